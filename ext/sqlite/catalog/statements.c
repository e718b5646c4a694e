#include "sqlite/catalog/statements.h"

#include <stdarg.h>

/* ALTER TABLE reports an interrupt as an error of its own. */
sg_status sg_sql_check(sg_context *context, sqlite3 *db, int code) {
  if (code == SQLITE_ERROR && !sqlite3_strglob("error in *: interrupted", sqlite3_errmsg(db)))
    code = SQLITE_INTERRUPT;
  sg_status status = sg_sql_status(context, db, code);
  if (status == SG_INVALID) sql_workspace_of(context)->failure_code = code;
  return status;
}

/* Once SQLite itself has run out of memory, it starts no statement until the calling one ends, and
 * so no ROLLBACK. But it rolls back by itself when a statement that reads is finalized in that
 * state. So one such, the rollback guard, is kept running. It reads `temp`, and holds no lock on
 * any file.
 */
static const char ROLLBACK_GUARD[] = "PRAGMA temp.schema_version";

static sg_status start_rollback_guard(sg_context *context) {
  return sg_sql_step(context, sql_workspace_of(context)->rollback_guard, &(bool){false});
}

/* Replaces the guard by a fresh statement that is not running. A restart of the old one would need
 * SQLite to compile it again, which may fail after an error. */
static sg_status reset_rollback_guard(sg_context *context) {
  sql_workspace *workspace = sql_workspace_of(context);
  sqlite3 *db = sql_database_of(context);
  sqlite3_stmt *next;
  SG_TRY(sg_sql_check(context, db, sqlite3_prepare_v2(db, ROLLBACK_GUARD, -1, &next, NULL)));
  sqlite3_finalize(workspace->rollback_guard);
  workspace->rollback_guard = next;
  return SG_OK;
}

/* SQLite drops no table or index while a statement reads. */
static sg_status step_script(sg_context *context, sqlite3_stmt *statement, bool *found) {
  if (!sql_workspace_of(context)->rollback_guard || sqlite3_stmt_readonly(statement) ||
      !strstr(sqlite3_sql(statement), "DROP "))
    return sg_sql_step(context, statement, found);
  SG_TRY(reset_rollback_guard(context));
  sg_status status = sg_sql_step(context, statement, found);
  SG_TRY(start_rollback_guard(context));
  return status;
}

/* Steps through every statement of the text, and gives each row to whichever of `number` and
 * `texts` is not NULL. */
static sg_status run_script(sg_context *context, const char *sql, int64_t *number,
                            sg_buffer *texts) {
  if (texts) SG_TRY(sg_buffer_reserve(context, texts, 1));
  uint64_t mark = sg_mark(context);
  while (*sql) {
    sqlite3_stmt *statement;
    SG_TRY(sg_sql_prepare(context, sql_database_of(context), sql, &statement, &sql));
    for (bool found = statement; found;) {
      SG_TRY(step_script(context, statement, &found));
      if (found && number) *number = sqlite3_column_int64(statement, 0);
      for (int i = 0; found && texts && i < sqlite3_column_count(statement); i++) {
        const char *text = (const char *)sqlite3_column_text(statement, i);
        if (!text) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
        SG_TRY(sg_buffer_append(context, texts, text, strlen(text) + 1));
      }
    }
    sg_rewind(context, mark);
  }
  return SG_OK;
}

static sg_status run_format(sg_context *context, const char *format, va_list values,
                            int64_t *number, sg_buffer *texts) {
  char *sql = sqlite3_vmprintf(format, values);
  if (!sql) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  sg_status status = run_script(context, sql, number, texts);
  sqlite3_free(sql);
  return status;
}

sg_status sg_sql_print(sg_context *context, const char **out, const char *format, ...) {
  va_list values;
  va_start(values, format);
  char *text = sqlite3_vmprintf(format, values);
  va_end(values);
  if (!text) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  sg_buffer copy = {0};
  sg_status status = sg_buffer_append(context, &copy, text, strlen(text) + 1);
  sqlite3_free(text);
  *out = copy.bytes;
  return status;
}

sg_status sg_sql_run(sg_context *context, const char *format, ...) {
  va_list values;
  va_start(values, format);
  sg_status status = run_format(context, format, values, NULL, NULL);
  va_end(values);
  return status;
}

sg_status sg_sql_ask(sg_context *context, int64_t *out, const char *format, ...) {
  *out = 0;
  va_list values;
  va_start(values, format);
  sg_status status = run_format(context, format, values, out, NULL);
  va_end(values);
  return status;
}

sg_status sg_sql_ask_texts(sg_context *context, sg_buffer *out, const char *format, ...) {
  va_list values;
  va_start(values, format);
  sg_status status = run_format(context, format, values, NULL, out);
  va_end(values);
  return status;
}

typedef struct {
  sqlite3_stmt *statement;
} owner;

static void finalize(sg_context *context, void *block) {
  (void)context;
  sqlite3_finalize(((owner *)block)->statement);
}

sg_status sg_sql_prepare(sg_context *context, sqlite3 *db, const char *sql, sqlite3_stmt **out,
                         const char **rest) {
  owner *held;
  SG_NEW_ZEROED(context, held, 1);
  sg_set_finalizer(held, finalize);
  int code = sqlite3_prepare_v2(db, sql, -1, &held->statement, rest);
  *out = held->statement;
  return sg_sql_check(context, db, code);
}

sg_status sg_sql_step(sg_context *context, sqlite3_stmt *statement, bool *found) {
  int code = sqlite3_step(statement);
  *found = code == SQLITE_ROW;
  return sg_sql_check(context, sqlite3_db_handle(statement), code);
}

sg_status sg_sql_step_once(sg_context *context, sqlite3_stmt *statement, int64_t *out) {
  bool found;
  SG_TRY(sg_sql_step(context, statement, &found));
  if (out) *out = found ? sqlite3_column_int64(statement, 0) : 0;
  return sg_sql_check(context, sqlite3_db_handle(statement), sqlite3_reset(statement));
}

sg_status sg_sql_bind_text(sg_context *context, sqlite3_stmt *statement, int index, sg_span text) {
  int code = sqlite3_bind_text64(statement, index, text.at, sg_span_length(text), SQLITE_STATIC,
                                 SQLITE_UTF8);
  return code == SQLITE_OK ? SG_OK : sg_sql_check(context, sqlite3_db_handle(statement), code);
}

sg_status sg_sql_set_aside(sg_context *context, sg_buffer *saved, const char *condition) {
  static const char QUERY[] =
      "SELECT %s FROM main.sqlite_master WHERE sql IS NOT NULL AND (%s) ORDER BY rowid";
  sg_buffer drops = {0};
  SG_TRY(sg_sql_ask_texts(context, saved, QUERY, "sql", condition));
  SG_TRY(sg_sql_ask_texts(context, &drops, QUERY, "printf('DROP %s main.\"%w\"', type, name)",
                          condition));
  return sg_sql_run_each(context, &drops);
}

sg_status sg_sql_run_each(sg_context *context, sg_buffer *texts) {
  for (size_t at = 0; at < texts->length; at += strlen(texts->bytes + at) + 1)
    SG_TRY(run_script(context, texts->bytes + at, NULL, NULL));
  texts->length = 0;
  return SG_OK;
}

/* An interrupt stops ROLLBACK too, for as long as the calling statement runs. But SQLite rolls
 * back by itself when it interrupts a statement that writes. "VACUUM;" is one that it can still
 * compile, having no space in it, and inside a transaction it never does any work. */
static void undo(sqlite3 *db, bool outermost) {
  const char *sql = outermost ? "ROLLBACK" : "ROLLBACK TO semigroup_work; RELEASE semigroup_work";
  if (sqlite3_get_autocommit(db)) return;
  int code = sqlite3_exec(db, sql, NULL, NULL, NULL);
  if ((code & 0xFF) == SQLITE_INTERRUPT && !sqlite3_get_autocommit(db))
    sqlite3_exec(db, "VACUUM;", NULL, NULL, NULL);
}

static sg_status work_in_savepoint(sg_context *context, sql_work *work, void *job) {
  sqlite3 *db = sql_database_of(context);
  bool outermost = sqlite3_get_autocommit(db);
  uint64_t mark = sg_mark(context);
  sg_status status = sg_sql_run(context, "SAVEPOINT semigroup_work");
  if (status == SG_INVALID && sql_failure_of(context) == SQLITE_BUSY) {
    sql_ignore_failure(context);
    return SG_FAIL(context, status, "it cannot run inside a statement that writes; SELECT it");
  }
  if (status == SG_OK) status = work(context, job);
  sg_rewind(context, mark);
  if (status == SG_OK) status = sg_sql_run(context, "RELEASE semigroup_work");
  sg_rewind(context, mark);
  if (status != SG_OK) undo(db, outermost);
  return status;
}

sg_status sg_sql_atomically(sg_context *context, sql_work *work, void *job) {
  sql_workspace *workspace = sql_workspace_of(context);
  /* A query that calls for itself would otherwise nest until the stack ran out. */
  if (workspace->connection->changing)
    return SG_FAIL(context, SG_INVALID, "it cannot run inside another call that changes a catalog");
  SG_TRY(reset_rollback_guard(context));
  workspace->connection->changing = true;
  sg_status status = start_rollback_guard(context);
  if (status == SG_OK) status = work_in_savepoint(context, work, job);
  workspace->connection->changing = false;
  sqlite3_finalize(workspace->rollback_guard);
  workspace->rollback_guard = NULL;
  return status;
}
