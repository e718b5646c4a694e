/* Adds the semigroups that a query gives, in bulk.
 *
 *   SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 20');
 *
 * The values first go to a temporary database of their own, many to a row and each ended by a NUL.
 * So the query may read the catalog, and has ended when the indexes are set aside.
 */
#include "sqlite/catalog/bulk.h"
#include "sqlite/catalog/loader.h"
#include "sqlite/query.h"
#include "text/format.h"

enum { SPOOLED_BYTES = 1 << 14 };

typedef struct {
  const char *query;
  sql_counts *counts;
  sqlite3 *spool;
  int64_t total;
} addition;

/* The query */

static sg_status find_column(sg_context *context, sqlite3_stmt *query, int *out) {
  int count = sqlite3_column_count(query), found = 0;
  *out = 0;
  for (int i = 0; count > 1 && i < count; i++) {
    const char *name = sqlite3_column_name(query, i);
    if (!name) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
    if (sqlite3_stricmp(name, "gens") != 0) continue;
    *out = i;
    found++;
  }
  if (count == 1 || found == 1) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "the query must give one column, or one named gens");
}

/* Text is kept as it is, and read later. */
static sg_status append_value(sg_context *context, sqlite3_value *value, sg_buffer *out) {
  int type = sqlite3_value_type(value);
  if (type == SQLITE_NULL) return SG_FAIL(context, SG_INVALID, "it is NULL");
  const char *text = type == SQLITE_TEXT ? (const char *)sqlite3_value_text(value) : NULL;
  if (text && strlen(text) == (size_t)sqlite3_value_bytes(value))
    return sg_buffer_append(context, out, text, strlen(text) + 1);
  sql_workspace *workspace = sql_workspace_of(context);
  uint64_t mark = sg_mark(context);
  sg_semigroup *s;
  SG_TRY(sg_sql_read_semigroup(workspace, 0, value, &s));
  SG_TRY(sg_format_semigroup(context, s, out));
  sg_rewind(context, mark);
  return sg_buffer_append(context, out, "", 1);
}

/* The spool */

static void close_spool(sg_context *context, void *block) {
  (void)context;
  sqlite3_close(*(sqlite3 **)block);
}

/* With no name, SQLite keeps it in memory while it is small, and deletes it on closing. */
static sg_status open_spool(sg_context *context, sqlite3 **out) {
  sqlite3 **spool;
  SG_ASSIGN_BLOCK(context, spool, sg_allocate_zeroed(context, 1, sizeof(sqlite3 *)));
  sg_set_finalizer(spool, close_spool);
  int code = sqlite3_open_v2("", spool, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
  *out = *spool;
  if (code == SQLITE_OK)
    code = sqlite3_exec(*out, "BEGIN; CREATE TABLE spool(bytes)", NULL, NULL, NULL);
  return sg_sql_check(context, *out, code);
}

static sg_status spool_query(sg_context *context, addition *job) {
  sqlite3_stmt *query, *insert;
  int column;
  SG_TRY(sg_sql_prepare_query(context, job->query, &query));
  SG_TRY(find_column(context, query, &column));
  SG_TRY(open_spool(context, &job->spool));
  SG_TRY(sg_sql_prepare(context, job->spool, "INSERT INTO spool VALUES (?)", &insert, NULL));
  sg_buffer values = {0};
  SG_TRY(sg_buffer_reserve(context, &values, SPOOLED_BYTES));
  for (bool found = true; found;) {
    SG_TRY(sg_sql_step(context, query, &found));
    if (found) {
      sg_status status = append_value(context, sqlite3_column_value(query, column), &values);
      SG_TRY(sg_sql_in_row(context, status, ++job->total));
      if (values.length < SPOOLED_BYTES) continue;
    }
    SG_TRY(
        sg_sql_check(context, job->spool,
                     sqlite3_bind_blob64(insert, 1, values.bytes, values.length, SQLITE_STATIC)));
    SG_TRY(sg_sql_step_once(context, insert, NULL));
    values.length = 0;
  }
  return SG_OK;
}

/* The catalog */

/* As the trigger catalog_claim does, `claim` takes a semigroup from the files that have it. */
static sg_status add_row(sql_loader *loader, sqlite3_stmt *claim) {
  sg_span gens = sql_span_of_text(&loader->row->values[0]);
  bool found;
  SG_TRY(sg_loader_find(loader, gens, &found));
  if (!found) SG_TRY(sg_loader_add(loader));
  if (!claim) return SG_OK;
  SG_TRY(sg_sql_bind_text(loader->context, claim, 1, gens));
  return sg_sql_step_once(loader->context, claim, NULL);
}

static sg_status add_rows(sg_context *context, const addition *job, sql_loader *loader) {
  sqlite3_stmt *rows, *claim = NULL;
  int64_t imported;
  SG_TRY(sg_sql_ask(context, &imported, "SELECT 1 FROM catalog_records LIMIT 1"));
  if (imported)
    SG_TRY(sql_prepare(
        context, "UPDATE catalog_records SET owns_row = 0 WHERE gens = ? AND owns_row", &claim));
  SG_TRY(
      sg_sql_prepare(context, job->spool, "SELECT bytes FROM spool ORDER BY rowid", &rows, NULL));
  sg_span values = {0};
  for (int64_t done = 1; done <= job->total; done++) {
    if (values.at == values.end) {
      SG_TRY(sg_sql_step(context, rows, &(bool){false}));
      values.at = sqlite3_column_blob(rows, 0);
      if (!values.at) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
      values.end = values.at + sqlite3_column_bytes(rows, 0);
    }
    sg_span gens = sg_span_of(sql_next_text(&values.at));
    SG_TRY(sg_sql_in_row(context, sg_loader_compute(loader, gens, false), done));
    SG_TRY(add_row(loader, claim));
    if (done % SG_PROGRESS_ROWS == 0) SG_TRY(sg_loader_report(loader, "rows", done, job->total));
  }
  return SG_OK;
}

static sg_status run_addition(sg_context *context, const sql_catalog *catalog, void *data) {
  addition *job = data;
  sql_loader loader;
  SG_TRY(spool_query(context, job));
  SG_TRY(sg_loader_open(context, catalog, &loader));
  SG_TRY(add_rows(context, job, &loader));
  job->counts->added = loader.added;
  job->counts->duplicates = job->total - loader.added;
  return sg_loader_close(&loader);
}

sg_status sg_catalog_add(sg_context *context, const char *query, sql_counts *out) {
  *out = (sql_counts){0};
  return sg_with_catalog(context, run_addition, &(addition){.query = query, .counts = out});
}
