/* Factorizations. */
#include "sqlite/function.h"

const sql_function sg_sql_factorizations[] = {{0}};
