/* Counting semigroups. */
#include "sqlite/function.h"

const sql_function sg_sql_counts[] = {{0}};
