/* How a table function meets the query planner.
 *
 * SQLite sees a table's arguments as hidden columns, then the source's columns, and then the exact
 * ones of column.h.
 *
 * A plan is text, which EXPLAIN QUERY PLAN shows. It has a term for each value that xFilter
 * receives, as in "genus=? AND type<=?" or "argument1=?", and then any order that the source must
 * give, as in " ORDER BY genus DESC". Its number has a bit for each argument that the query
 * mentions.
 */
#ifndef SG_SQLITE_PLAN_H
#define SG_SQLITE_PLAN_H

#include "sqlite/workspace.h"

typedef struct {
  sqlite3_vtab base;
  const sqlite3_api_routines *api; /* SQLite may destroy the binding before it disconnects */
  const sql_binding *binding;
  const sql_table *source;
  const char *takes;  /* one letter an argument */
  int argument_count; /* with the optional ones */
  int required_count;
  int column_count;               /* the source's */
  unsigned traits;                /* that any of them has */
  uint8_t exact[SQL_MAX_COLUMNS]; /* for each exact column, the source's that it shows */
} sql_vtab;

static inline const sqlite3_api_routines *sql_api_of(const sqlite3_vtab *vtab) {
  return ((const sql_vtab *)vtab)->api;
}

typedef enum {
  SQL_EQUAL,
  SQL_BELOW,
  SQL_AT_MOST,
  SQL_ABOVE,
  SQL_AT_LEAST,
  SQL_UNEQUAL,
  SQL_AMONG, /* an IN, with all of its values at once */
  SQL_OTHER
} sql_comparison;

typedef struct {
  bool is_argument;
  int index; /* of the argument, or of the source's column */
  sql_comparison comparison;
} sql_term;

/* plan.c */

int sg_sql_best_index(sqlite3_vtab *vtab, sqlite3_index_info *info);
/* Reads the next term of a plan. */
sql_term sg_sql_read_term(const sql_vtab *table, const char **plan);
/* Reads what follows the terms. */
void sg_sql_read_order(const sql_vtab *table, const char *plan, sql_request *request);

/* compared.c */

/* Reads a value that a query compares with such a column. SQL compares text letter by letter, so
 * another spelling would silently equal no row: that is an error, which shows the right one. `out`
 * is the semigroup or list, or SQL_NULL if no row can equal the value. */
sg_status sg_sql_read_compared(sg_context *context, const sql_column *column, sqlite3_value *value,
                               sql_value *out);

/* conditions.c */

/* Narrows the request by a term about a column. Clears `possible` if no row can meet the term. */
sg_status sg_sql_apply_condition(sg_context *context, const sql_column *column, sql_term term,
                                 sqlite3_value *value, sql_request *request, bool *possible);

#endif
