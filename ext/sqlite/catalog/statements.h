/* Runs SQL from inside a function, on the connection that called it. A failure keeps SQLite's
 * message and code. Formats are those of sqlite3_mprintf.
 */
#ifndef SG_SQLITE_CATALOG_STATEMENTS_H
#define SG_SQLITE_CATALOG_STATEMENTS_H

#include "sqlite/workspace.h"

static inline sqlite3 *sql_database_of(const sg_context *context) {
  return sql_workspace_of(context)->connection->db;
}

/* The status for what a call on `db` returned. */
sg_status sg_sql_check(sg_context *context, sqlite3 *db, int code);

/* SQLite's primary code for the last failure. */
static inline int sql_failure_of(const sg_context *context) {
  return sql_workspace_of(context)->failure_code & 0xFF;
}

/* Clears the saved error code of SQLite, for a failure that the caller ignores. */
static inline sg_status sql_ignore_failure(sg_context *context) {
  sql_workspace_of(context)->failure_code = 0;
  return SG_OK;
}

/* The text lasts until the context is swept. */
sg_status sg_sql_print(sg_context *context, const char **out, const char *format, ...);

sg_status sg_sql_run(sg_context *context, const char *format, ...);
/* The first value of a query, or 0 if it has none. */
sg_status sg_sql_ask(sg_context *context, int64_t *out, const char *format, ...);
/* Appends the values of each row, none of which may be NULL, with a NUL after each. */
sg_status sg_sql_ask_texts(sg_context *context, sg_buffer *out, const char *format, ...);

/* Takes the first of such texts. */
static inline const char *sql_next_text(const char **texts) {
  const char *text = *texts;
  *texts += strlen(text) + 1;
  return text;
}

/* The statement is finalized when the context is swept. `rest` may be NULL. */
sg_status sg_sql_prepare(sg_context *context, sqlite3 *db, const char *sql, sqlite3_stmt **out,
                         const char **rest);
/* The same on the calling connection. */
static inline sg_status sql_prepare(sg_context *context, const char *sql, sqlite3_stmt **out) {
  return sg_sql_prepare(context, sql_database_of(context), sql, out, NULL);
}
sg_status sg_sql_step(sg_context *context, sqlite3_stmt *statement, bool *found);
/* Steps once and resets. `out` may be NULL, and otherwise is as for sg_sql_ask. */
sg_status sg_sql_step_once(sg_context *context, sqlite3_stmt *statement, int64_t *out);
/* The text is not copied. */
sg_status sg_sql_bind_text(sg_context *context, sqlite3_stmt *statement, int index, sg_span text);

/* Drops the indexes or triggers of `main` for which the condition on sqlite_master holds, and
 * appends their definitions to `saved`, as sg_sql_ask_texts does. */
sg_status sg_sql_set_aside(sg_context *context, sg_buffer *saved, const char *condition);
/* Runs each of such texts, and empties the buffer. */
sg_status sg_sql_run_each(sg_context *context, sg_buffer *texts);

typedef sg_status sql_work(sg_context *context, void *job);
/* All or nothing, inside a transaction or outside. What `work` allocates is swept. */
sg_status sg_sql_atomically(sg_context *context, sql_work *work, void *job);

#endif
