#include "sqlite/query.h"

sg_status sg_sql_prepare_query(sg_context *context, const char *sql, sqlite3_stmt **out) {
  sqlite3 *db = sql_database_of(context);
  sqlite3_stmt *second;
  SG_TRY(sg_sql_prepare(context, db, sql, out, &sql));
  SG_TRY(sg_sql_prepare(context, db, sql, &second, NULL));
  if (!*out || second || !sqlite3_stmt_readonly(*out) || !sqlite3_column_count(*out))
    return SG_FAIL(context, SG_INVALID, "the query must be a single SELECT");
  if (sqlite3_bind_parameter_count(*out))
    return SG_FAIL(context, SG_INVALID, "the query has a parameter; write its value instead");
  return SG_OK;
}

sg_status sg_sql_in_row(sg_context *context, sg_status status, int64_t row) {
  if (!sg_is_bad_record(status)) return status;
  return SG_FAIL(context, status, "in row %" PRId64 " of the query, %s", row, context->message);
}

static sg_status read_each(sg_context *context, sqlite3_stmt *query, sql_row_reader *read,
                           void *state) {
  bool found;
  for (int64_t row = 1;; row++) {
    SG_TRY(sg_sql_step(context, query, &found));
    if (!found) return SG_OK;
    SG_TRY(sg_sql_in_row(context, read(context, state, query), row));
  }
}

/* A query that is stored in a table could run itself without end. */
sg_status sg_sql_read_rows(sg_context *context, sqlite3_stmt *query, sql_row_reader *read,
                           void *state) {
  enum { MOST_NESTED = 4 };
  sql_connection *connection = sql_workspace_of(context)->connection;
  if (connection->queries == MOST_NESTED)
    return SG_FAIL(context, SG_LIMIT, "queries run within each other more than %d deep",
                   MOST_NESTED);
  connection->queries++;
  sg_status status = read_each(context, query, read, state);
  connection->queries--;
  return status;
}

sg_status sg_sql_column_names(sg_context *context, sqlite3_stmt *query, sg_span **out) {
  SG_NEW(context, *out, sqlite3_column_count(query));
  for (int i = 0; i < sqlite3_column_count(query); i++) {
    const char *name = sqlite3_column_name(query, i);
    if (!name) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
    SG_TRY(sg_sql_print(context, &name, "%s", name));
    (*out)[i] = sg_span_of(name);
  }
  return SG_OK;
}
