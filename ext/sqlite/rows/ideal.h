/* The tables of ideals and of the tangent cone. All of them stream. */
#ifndef SG_SQLITE_ROWS_IDEAL_H
#define SG_SQLITE_ROWS_IDEAL_H

#include "sqlite/function.h"

extern const sql_table sg_sql_ideal_small_table, sg_sql_torsion_table, sg_sql_type_sequence_table;

#endif
