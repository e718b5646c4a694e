/* Presentations. */
#include "sqlite/function.h"

const sql_function sg_sql_presentations[] = {{0}};
