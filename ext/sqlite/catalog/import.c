/* Imports a file: its bytes, each of its records, and the semigroups that the catalog lacks.
 *
 *   SELECT semigroup_import('mine.csv', readfile('mine.csv'));
 */
#include "sqlite/catalog/bulk.h"
#include "sqlite/catalog/loader.h"
#include "text/files/decode.h"
#include "text/files/reader.h"

typedef struct {
  const sql_file *file;
  sql_counts *counts;
  sql_loader loader;
  sg_reader *reader;
  sg_record record; /* the one at hand; its `line` is 0 at the end */
  sg_buffer fields;
  char error[SG_MESSAGE_SIZE];
} import;

/* The source */

/* Binds ?1 to the source's name, ?2 to the column, ?3 to the kind, and any ?4 to the content. */
static sg_status prepare_on_file(sg_context *context, const sql_file *file, const char *sql,
                                 sqlite3_stmt **out) {
  SG_TRY(sql_prepare(context, sql, out));
  SG_TRY(sg_sql_bind_text(context, *out, 1, file->source));
  SG_TRY(sg_sql_bind_text(context, *out, 2, file->given.column));
  SG_TRY(sg_sql_bind_text(context, *out, 3, sg_trim(file->given.kind)));
  if (sqlite3_bind_parameter_count(*out) < 4) return SG_OK;
  if (!file->is_blob) return sg_sql_bind_text(context, *out, 4, file->given.content);
  return sg_sql_check(context, sql_database_of(context),
                      sqlite3_bind_blob64(*out, 4, file->given.content.at,
                                          sg_span_length(file->given.content), SQLITE_STATIC));
}

/* The latest import under the name, if it had these bytes and read them in this way. */
static sg_status find_same_file(sg_context *context, const import *job) {
  sqlite3_stmt *find;
  sql_counts *counts = job->counts;
  SG_TRY(
      prepare_on_file(context, job->file,
                      "SELECT id, added, duplicates, rejected, warnings FROM catalog_sources AS s "
                      "WHERE id = (SELECT max(id) FROM catalog_sources WHERE source = ?1) "
                      "  AND gens_column = ?2 AND kind = lower(?3) AND CAST(?4 AS BLOB) = "
                      "  (SELECT CAST(content AS BLOB) FROM catalog_files WHERE source_id = s.id)",
                      &find));
  SG_TRY(sg_sql_step(context, find, &counts->known));
  int64_t *values[] = {&counts->source_id, &counts->added, &counts->duplicates, &counts->rejected,
                       &counts->warnings};
  for (int i = 0; counts->known && i < 5; i++) *values[i] = sqlite3_column_int64(find, i);
  sqlite3_reset(find);
  return SG_OK;
}

/* Bytes that are written into a zeroblob are not first copied into a row in memory. */
static sg_status stream_file(sg_context *context, const import *job) {
  sqlite3 *db = sql_database_of(context);
  int length = (int)sg_span_length(job->file->given.content);
  sqlite3_blob *blob;
  SG_TRY(sg_sql_run(context,
                    "INSERT INTO catalog_files(source_id, content) VALUES (%lld, zeroblob(%d))",
                    (long long)job->counts->source_id, length));
  SG_TRY(sg_sql_check(
      context, db,
      sqlite3_blob_open(db, "main", "catalog_files", "content", job->counts->source_id, 1, &blob)));
  sg_status status =
      sg_sql_check(context, db, sqlite3_blob_write(blob, job->file->given.content.at, length, 0));
  int code = sqlite3_blob_close(blob);
  return status == SG_OK ? sg_sql_check(context, db, code) : status;
}

static sg_status add_source(sg_context *context, const import *job) {
  enum { STREAMED = 1 << 20 };
  const sql_file *file = job->file;
  sqlite3_stmt *insert;
  SG_TRY(prepare_on_file(
      context, file,
      "INSERT INTO catalog_sources(source, gens_column, kind) VALUES (?, ?, lower(?))", &insert));
  SG_TRY(sg_sql_step_once(context, insert, NULL));
  job->counts->source_id = sqlite3_last_insert_rowid(sql_database_of(context));
  if (file->is_blob && sg_span_length(file->given.content) > STREAMED &&
      !job->loader.catalog->has_user_triggers)
    return stream_file(context, job);
  SG_TRY(prepare_on_file(context, file,
                         "INSERT INTO catalog_files(source_id, content) VALUES (?5, ?4)", &insert));
  sqlite3_bind_int64(insert, 5, job->counts->source_id);
  return sg_sql_step_once(context, insert, NULL);
}

/* The records */

static sg_status open_reader(sg_context *context, import *job) {
  return sg_reader_open(context, &job->file->given, &job->reader);
}

/* Reads the next record. `is_new` says that the loader has its row, which the catalog lacks. One
 * whose row is past a limit is rejected. */
static sg_status next_record(sg_context *context, import *job, bool *is_new) {
  sg_record *record = &job->record;
  bool found = true;
  *is_new = false;
  SG_TRY(sg_reader_next(job->reader, record));
  if (!record->line) return SG_OK;
  job->fields.length = 0;
  SG_TRY(sg_reader_fields(job->reader, &job->fields));
  if (record->error) {
    record->gens = (sg_span){0};
    return SG_OK;
  }
  sg_status status = sg_loader_compute(&job->loader, record->gens, true);
  if (status != SG_OK && !sg_is_bad_record(status)) return status;
  SG_TRY(sg_loader_find(&job->loader, record->gens, &found));
  *is_new = !found && status == SG_OK;
  if (found || status == SG_OK) return SG_OK;
  record->error = memcpy(job->error, sg_error_message(context), SG_MESSAGE_SIZE);
  record->warning = NULL;
  return SG_OK;
}

/* Rereads a file that was imported before. Clears `known` if a record now reads differently or its
 * row is missing, as after a DELETE, a higher limit or a fix to the reader. */
static sg_status check_known(sg_context *context, import *job) {
  sqlite3_stmt *stored;
  SG_TRY(open_reader(context, job));
  SG_TRY(sql_prepare(context,
                     "SELECT iif(error IS NULL, gens, '') FROM catalog_records "
                     "WHERE source_id = ? ORDER BY id",
                     &stored));
  sqlite3_bind_int64(stored, 1, job->counts->source_id);
  for (bool is_new, found = true; found && job->counts->known;) {
    SG_TRY(next_record(context, job, &is_new));
    SG_TRY(sg_sql_step(context, stored, &found));
    const char *gens = found ? (const char *)sqlite3_column_text(stored, 0) : "";
    if (!gens) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
    job->counts->known =
        !is_new && found == (job->record.line > 0) &&
        (!found ||
         (job->record.error ? !*gens : sg_span_equals(job->record.gens, sg_span_of(gens))));
  }
  sqlite3_reset(stored);
  return SG_OK;
}

static sg_span span_or_null(const char *text) {
  return text ? sg_span_of(text) : (sg_span){0};
}

static sg_status store_record(const import *job, bool is_new, sql_batch *records) {
  const sg_record *record = &job->record;
  job->counts->rejected += record->error != NULL;
  job->counts->warnings += record->warning != NULL;
  sql_batch_integer(records, job->counts->source_id);
  sql_batch_integer(records, record->line);
  SG_TRY(sql_batch_text(records, record->input));
  SG_TRY(sql_batch_text(records, record->gens));
  SG_TRY(sql_batch_text(records, span_or_null(record->error)));
  SG_TRY(sql_batch_text(records,
                        (sg_span){job->fields.bytes, job->fields.bytes + job->fields.length}));
  SG_TRY(sql_batch_text(records, span_or_null(record->warning)));
  sql_batch_integer(records, is_new);
  return sg_batch_end_row(records);
}

static sg_status refuse_unless_blank(sg_context *context, sg_span content) {
  sg_decoded file;
  SG_TRY(sg_decode(context, content, &file));
  if (!sg_span_length(sg_trim(file.text))) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "no record was found in the file, though it has text in it");
}

/* A record is stored before its row, so that a trigger of the user's can read it. */
static sg_status store_records(sg_context *context, import *job) {
  sql_loader *loader = &job->loader;
  sql_batch records;
  int64_t count = 0;
  SG_TRY(sg_batch_open(
      context, "catalog_records(source_id, line, input, gens, error, fields, warning, owns_row)", 8,
      loader->catalog->has_user_triggers, &records));
  for (bool is_new;;) {
    SG_TRY(next_record(context, job, &is_new));
    if (!job->record.line) break;
    SG_TRY(store_record(job, is_new, &records));
    if (is_new) SG_TRY(sg_loader_add(loader));
    SG_TRY(sg_loader_defer_indexes(loader, "catalog_records", ++count));
    if (count % SG_PROGRESS_ROWS == 0)
      SG_TRY(sg_loader_report(loader, "lines", job->record.line, 0));
  }
  if (!count) SG_TRY(refuse_unless_blank(context, job->file->given.content));
  SG_TRY(sg_batch_flush(&records));
  job->counts->added = loader->added;
  job->counts->duplicates = count - job->counts->rejected - loader->added;
  return sg_loader_close(loader);
}

static sg_status store_file(sg_context *context, import *job) {
  sql_counts *counts = job->counts;
  *counts = (sql_counts){0};
  SG_TRY(open_reader(context, job));
  SG_TRY(add_source(context, job));
  SG_TRY(store_records(context, job));
  return sg_sql_run(context,
                    "UPDATE catalog_sources SET (added, duplicates, rejected, warnings) = "
                    "(%lld, %lld, %lld, %lld) WHERE id = %lld",
                    (long long)counts->added, (long long)counts->duplicates,
                    (long long)counts->rejected, (long long)counts->warnings,
                    (long long)counts->source_id);
}

static sg_status run_import(sg_context *context, const sql_catalog *catalog, void *data) {
  import *job = data;
  sg_span source = job->file->source;
  SG_TRY(sg_buffer_reserve(context, &job->fields, 1));
  SG_TRY(sg_loader_open(context, catalog, &job->loader));
  SG_TRY(find_same_file(context, job));
  if (job->counts->known) SG_TRY(check_known(context, job));
  if (!job->counts->known) SG_TRY(store_file(context, job));
  return sg_sql_ask(context, &job->counts->withdrawn,
                    "SELECT count(*) FROM catalog_withdrawn WHERE source = '%.*q'",
                    (int)sg_span_length(source), source.at);
}

sg_status sg_catalog_import(sg_context *context, const sql_file *file, sql_counts *out) {
  *out = (sql_counts){0};
  return sg_with_catalog(context, run_import, &(import){.file = file, .counts = out});
}
