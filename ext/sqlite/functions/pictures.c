/* Pictures. */
#include "sqlite/function.h"

const sql_function sg_sql_pictures[] = {{0}};
