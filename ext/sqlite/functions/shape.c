/* Further invariants and families. */
#include "sqlite/function.h"

const sql_function sg_sql_shape[] = {{0}};
