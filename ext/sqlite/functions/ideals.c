/* Ideals. */
#include "sqlite/function.h"

const sql_function sg_sql_ideals[] = {{0}};
