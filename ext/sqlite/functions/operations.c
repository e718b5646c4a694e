/* Operations and constructors. */
#include "sqlite/function.h"

const sql_function sg_sql_operations[] = {{0}};
