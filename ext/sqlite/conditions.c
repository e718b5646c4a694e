/* Turns the conditions of a plan, with their values, into the ranges and matches of a request. */
#include "sqlite/plan.h"

#include <math.h>

/* The integers low … high, whose ends may lie past 64 bits. */
typedef struct {
  sg_wide low, high;
} interval;

/* The integers that pass a comparison with a value, as in a column of INTEGER affinity, where text
 * and blobs lie above all numbers. SQLite lets xFilter change the type of a value. It must not be a
 * copy from sqlite3_value_dup: 3.52 and 3.53 would lock the connection that a copy lacks. */
static interval passing(sql_comparison comparison, sqlite3_value *value) {
  const double beyond = 0x1p64;
  int type = sqlite3_value_numeric_type(value);
  sg_wide below = sqlite3_value_int64(value), above = below;
  if (type != SQLITE_INTEGER) {
    double real = type == SQLITE_FLOAT ? sqlite3_value_double(value) : beyond;
    real = fmax(-beyond, fmin(beyond, real));
    below = (sg_wide)floor(real);
    above = (sg_wide)ceil(real);
  }
  switch (comparison) {
  case SQL_BELOW: return (interval){INT64_MIN, above - 1};
  case SQL_AT_MOST: return (interval){INT64_MIN, below};
  case SQL_ABOVE: return (interval){below + 1, INT64_MAX};
  case SQL_AT_LEAST: return (interval){above, INT64_MAX};
  default: return (interval){above, below};
  }
}

/* An infinite table has rows for `genus = 1e30`, so an empty result would be wrong. Such a bound
 * becomes INT64_MAX, which the source refuses. */
static interval asked_of(const sql_column *column, sql_comparison comparison,
                         sqlite3_value *value) {
  interval wanted = passing(comparison, value);
  bool is_beyond = (column->traits & (SQL_BOUNDING | SQL_HINTED)) == SQL_BOUNDING &&
                   wanted.low > INT64_MAX && sqlite3_value_type(value) <= SQLITE_FLOAT;
  return is_beyond ? (interval){INT64_MAX, INT64_MAX} : wanted;
}

static bool narrow(sql_range *range, interval by) {
  if (by.low < range->low) by.low = range->low;
  if (by.high > range->high) by.high = range->high;
  if (by.low <= by.high) *range = (sql_range){(int64_t)by.low, (int64_t)by.high};
  return by.low <= by.high;
}

/* Checks the spelling of each value of an IN, or finds the least and greatest of its integers. */
static sg_status read_list(sg_context *context, const sql_column *column, sqlite3_value *list,
                           interval *span) {
  sqlite3_value *item;
  *span = (interval){INT64_MAX, INT64_MIN};
  int code = sqlite3_vtab_in_first(list, &item);
  for (uint64_t mark = sg_mark(context); code == SQLITE_OK;
       code = sqlite3_vtab_in_next(list, &item)) {
    if (sqlite3_value_type(item) == SQLITE_NULL) continue;
    if (sql_holds_numbers_as_text(column)) {
      SG_TRY(sg_sql_read_compared(context, column, item, &(sql_value){0}));
      sg_rewind(context, mark);
      continue;
    }
    interval one = asked_of(column, SQL_EQUAL, item);
    if (one.low != one.high || one.low < INT64_MIN || one.low > INT64_MAX) continue;
    if (one.low < span->low) span->low = one.low;
    if (one.high > span->high) span->high = one.high;
  }
  return code == SQLITE_DONE ? SG_OK : SG_FAIL(context, SG_NO_MEMORY, "out of memory");
}

sg_status sg_sql_apply_condition(sg_context *context, const sql_column *column, sql_term term,
                                 sqlite3_value *value, sql_request *request, bool *possible) {
  SG_ASSERT(!term.is_argument && term.comparison != SQL_OTHER);
  bool text = sql_holds_numbers_as_text(column), ignored = true;
  if (column->traits & SQL_HINTED) possible = &ignored;
  if (term.comparison == SQL_AMONG) {
    interval span;
    SG_TRY(read_list(context, column, value, &span));
    if (!text) *possible &= narrow(&request->ranges[term.index], span);
  } else if (sqlite3_value_type(value) == SQLITE_NULL) {
    *possible &= term.comparison == SQL_UNEQUAL; /* which may be IS NOT */
  } else if (text) {
    sql_value match;
    SG_TRY(sg_sql_read_compared(context, column, value, &match));
    if (term.comparison == SQL_UNEQUAL) return SG_OK;
    request->matches[term.index] = match;
    *possible &= match.kind != SQL_NULL;
  } else {
    *possible &= narrow(&request->ranges[term.index], asked_of(column, term.comparison, value));
  }
  return SG_OK;
}
