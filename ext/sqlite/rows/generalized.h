/* The table generalized_semigroups. */
#ifndef SG_SQLITE_ROWS_GENERALIZED_H
#define SG_SQLITE_ROWS_GENERALIZED_H

#include "sqlite/function.h"

extern const sql_table sg_sql_generalized_table;

#endif
