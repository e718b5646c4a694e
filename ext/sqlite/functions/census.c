/* Enumerating semigroups. */
#include "sqlite/function.h"

const sql_function sg_sql_census[] = {{0}};
