/* The table sharp_inequalities. */
#ifndef SG_SQLITE_ROWS_INEQUALITIES_H
#define SG_SQLITE_ROWS_INEQUALITIES_H

#include "sqlite/function.h"

extern const sql_table sg_sql_inequalities_table;

#endif
