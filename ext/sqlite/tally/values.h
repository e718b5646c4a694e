/* The distinct SQL values that a tally meets. A value is known by its place, an integer. */
#ifndef SG_SQLITE_TALLY_VALUES_H
#define SG_SQLITE_TALLY_VALUES_H

#include "engine/base/dictionary.h"
#include "sqlite/value.h"

/* Starts as {0}. */
typedef struct {
  sg_dictionary known;
  sg_list key;    /* scratch */
  sg_list places; /* by rank, once they are sorted */
} sql_values;

/* The place of the first column of a statement's row. */
sg_status sg_values_add(sg_context *context, sql_values *values, sqlite3_stmt *statement,
                        int64_t *place);
/* Moves a place among other values to one among these. As in GROUP BY, 2.0 is there the same as 2.
 */
sg_status sg_values_adopt(sg_context *context, sql_values *values, const sql_values *other,
                          int64_t *place);
/* Ranks the values as ORDER BY would. */
sg_status sg_values_sort(sg_context *context, sql_values *values);
int64_t sg_rank_of(const sql_values *values, int64_t place);
/* It borrows from `values`. Digits past 64 bits come as an integer. */
sql_value sg_value_of_rank(const sql_values *values, int64_t rank);
/* A blob that tells it from every other value, in any tally. */
sql_value sg_key_of_rank(const sql_values *values, int64_t rank);

#endif
