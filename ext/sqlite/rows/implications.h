/* The table implications, and its picture. */
#ifndef SG_SQLITE_ROWS_IMPLICATIONS_H
#define SG_SQLITE_ROWS_IMPLICATIONS_H

#include "sqlite/function.h"

extern const sql_table sg_sql_implications_table;
sql_custom sg_sql_implications_dot;

#endif
