#include "sqlite/catalog/loader.h"

/* A small load leaves the schema alone. */
enum { FEWEST_WITHOUT_TRIGGERS = 128, FEWEST_FOR_REBUILD = 1024 };
/* Building an index costs about a quarter as much for a row as keeping it up does. */
enum { REBUILD_SHARE = 4 };

sg_status sg_loader_open(sg_context *context, const sql_catalog *catalog, sql_loader *out) {
  const sql_columns *columns = &catalog->columns;
  const char *target = "catalog(gens";
  *out = (sql_loader){.context = context, .catalog = catalog};
  for (size_t i = 1; i < columns->count; i++)
    SG_TRY(sg_sql_print(context, &target, "%s, \"%w\"%s", target, columns->items[i].name,
                        i + 1 < columns->count ? "" : ")"));
  SG_TRY(
      sg_batch_open(context, target, (int)columns->count, catalog->has_user_triggers, &out->rows));
  SG_TRY(sg_row_new(context, columns->items, columns->count, &out->row));
  SG_TRY(sg_sql_ask(context, &out->first_id, "SELECT max(id) FROM catalog"));
  SG_TRY(sql_prepare(context, "SELECT 1 FROM catalog WHERE gens = ?1", &out->find));
  SG_TRY(sql_prepare(context, "SELECT gens = ?1 FROM catalog WHERE id = ?2", &out->compare));
  sg_status status =
      sql_prepare(context, "SELECT semigroup_progress(?, ?, nullif(?, 0))", &out->progress);
  return status == SG_INVALID ? sql_ignore_failure(context) : status;
}

sg_status sg_loader_report(sql_loader *loader, const char *stage, int64_t done, int64_t total) {
  if (!loader->progress) return SG_OK;
  SG_TRY(sg_sql_bind_text(loader->context, loader->progress, 1, sg_span_of(stage)));
  sqlite3_bind_int64(loader->progress, 2, done);
  sqlite3_bind_int64(loader->progress, 3, total);
  return sg_sql_step_once(loader->context, loader->progress, NULL);
}

/* Repeats */

static uint32_t digest_of(sg_span gens) {
  return sg_digest(gens.at, sg_span_length(gens));
}

sg_status sg_loader_find(sql_loader *loader, sg_span gens, bool *found) {
  sg_context *context = loader->context;
  int64_t same = 0, id;
  if (!loader->gens_index.length) {
    SG_TRY(sg_sql_bind_text(context, loader->find, 1, gens));
    SG_TRY(sg_sql_step_once(context, loader->find, &same));
  }
  uint32_t digest = digest_of(gens);
  for (size_t probes = 0; !same && (id = sg_digests_next(&loader->digests, digest, &probes));) {
    int waiting = loader->rows.count / loader->rows.width;
    if (id > loader->last_id - waiting) SG_TRY(sg_batch_flush(&loader->rows));
    SG_TRY(sg_sql_bind_text(context, loader->compare, 1, gens));
    sqlite3_bind_int64(loader->compare, 2, id);
    SG_TRY(sg_sql_step_once(context, loader->compare, &same));
  }
  *found = same;
  return SG_OK;
}

static sg_status give_up_digests(sql_loader *loader) {
  SG_TRY(sg_batch_flush(&loader->rows));
  sg_free(loader->context, loader->digests.slots);
  loader->digests = (sql_digests){0};
  return sg_sql_run_each(loader->context, &loader->gens_index);
}

static sg_status digest_catalog(sql_loader *loader, bool *complete) {
  sg_context *context = loader->context;
  sqlite3_stmt *rows;
  SG_TRY(sql_prepare(context, "SELECT id, gens FROM catalog", &rows));
  *complete = true;
  for (bool found; *complete;) {
    SG_TRY(sg_sql_step(context, rows, &found));
    if (!found) break;
    const char *gens = (const char *)sqlite3_column_text(rows, 1);
    if (!gens) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
    SG_TRY(sg_digests_add(context, &loader->digests, sg_digest(gens, strlen(gens)),
                          sqlite3_column_int64(rows, 0), complete));
  }
  sqlite3_reset(rows);
  return SG_OK;
}

/* What is set aside */

/* The index on `gens` stays if a foreign key may need it. */
static sg_status change_to_digests(sql_loader *loader) {
  sg_context *context = loader->context;
  int64_t referenced;
  bool complete = false;
  SG_TRY(sg_sql_ask(context, &referenced,
                    "SELECT 1 FROM main.sqlite_master AS m, "
                    "  pragma_foreign_key_list(m.name, 'main') AS k "
                    "WHERE m.type = 'table' AND lower(k.\"table\") = 'catalog'"));
  if (!referenced) SG_TRY(digest_catalog(loader, &complete));
  if (complete) SG_TRY(sg_sql_set_aside(context, &loader->gens_index, "name = 'catalog_by_gens'"));
  return loader->gens_index.length ? SG_OK : give_up_digests(loader);
}

/* It acts each time the count doubles, and counts the table no further than it must. The user's
 * unique indexes stay. SQLite drops no index while a statement reads a table, and then all stay. */
sg_status sg_loader_defer_indexes(sql_loader *loader, const char *table, int64_t added) {
  sg_context *context = loader->context;
  int64_t most = REBUILD_SHARE * added, rows;
  const char *plain_indexes;
  if (added < FEWEST_WITHOUT_TRIGGERS || (added & (added - 1)) ||
      loader->catalog->has_user_triggers)
    return SG_OK;
  SG_TRY(sg_sql_set_aside(context, &loader->triggers, "name IN (" SG_INSERT_TRIGGERS ")"));
  if (added < FEWEST_FOR_REBUILD) return SG_OK;
  SG_TRY(
      sg_sql_print(context, &plain_indexes, "tbl_name = %Q AND sql LIKE 'CREATE INDEX %%'", table));
  SG_TRY(sg_sql_ask(context, &rows,
                    "SELECT count(*) FROM (SELECT 1 FROM %s LIMIT iif(EXISTS "
                    "  (SELECT 1 FROM main.sqlite_master WHERE %s), %lld, 0))",
                    table, plain_indexes, (long long)most));
  if (!rows || rows >= most) return SG_OK;
  size_t before = loader->indexes.length;
  sg_status status = sg_sql_set_aside(context, &loader->indexes, plain_indexes);
  if (status == SG_INVALID && sql_failure_of(context) == SQLITE_LOCKED) {
    loader->indexes.length = before;
    return sql_ignore_failure(context);
  }
  return status == SG_OK && !strcmp(table, "catalog") ? change_to_digests(loader) : status;
}

/* Rows */

/* The prefetch hides the wait for the digest's slot behind the work on the row. */
sg_status sg_loader_compute(sql_loader *loader, sg_span gens, bool canonical) {
  sg_digests_prefetch(&loader->digests, digest_of(gens));
  return sg_row_compute(loader->context, loader->row, gens, canonical);
}

/* A trigger of the user's may skip the row. */
static sg_status insert_now(sql_loader *loader) {
  sqlite3 *db = sql_database_of(loader->context);
  SG_TRY(sg_batch_flush(&loader->rows));
  loader->last_id = sqlite3_last_insert_rowid(db);
  loader->added += sqlite3_changes(db);
  return SG_OK;
}

/* With digests every id is small, so SQLite gives each row the id after the last. */
static sg_status insert_later(sql_loader *loader) {
  bool held;
  uint32_t digest = digest_of(sql_span_of_text(&loader->row->values[0]));
  loader->added++;
  SG_TRY(sg_digests_add(loader->context, &loader->digests, digest, ++loader->last_id, &held));
  return held ? sg_batch_end_row(&loader->rows) : give_up_digests(loader);
}

sg_status sg_loader_add(sql_loader *loader) {
  const sql_row *row = loader->row;
  for (size_t i = 0; i < row->width; i++) SG_TRY(sg_batch_value(&loader->rows, &row->values[i]));
  for (size_t i = SG_BUILT_IN_COLUMNS; i < row->width; i++)
    loader->incomplete |= row->values[i].kind == SQL_NULL && !row->columns[i].exact;
  SG_TRY(loader->gens_index.length ? insert_later(loader) : insert_now(loader));
  return sg_loader_defer_indexes(loader, "catalog", loader->added);
}

/* The triggers store why an annotated value is NULL. */
static sg_status explain_nulls(const sql_loader *loader) {
  const sql_row *row = loader->row;
  for (size_t i = SG_BUILT_IN_COLUMNS; loader->incomplete && i < row->width; i++)
    if (!row->columns[i].exact)
      SG_TRY(sg_sql_run(loader->context,
                        "UPDATE catalog SET embedding_dimension = NULL "
                        "WHERE id > %lld AND \"%w\" IS NULL",
                        (long long)loader->first_id, row->columns[i].name));
  return SG_OK;
}

sg_status sg_loader_close(sql_loader *loader) {
  const sg_buffer *indexes = &loader->indexes;
  int64_t done = 0, total = loader->gens_index.length > 0;
  for (size_t at = 0; at < indexes->length; at++) total += !indexes->bytes[at];
  if (loader->gens_index.length) {
    SG_TRY(sg_loader_report(loader, "indexes", done++, total));
    SG_TRY(give_up_digests(loader));
  }
  for (const char *rest = indexes->bytes; done < total;) {
    SG_TRY(sg_loader_report(loader, "indexes", done++, total));
    SG_TRY(sg_sql_run(loader->context, "%s", sql_next_text(&rest)));
  }
  if (total) SG_TRY(sg_loader_report(loader, "indexes", done, total));
  SG_TRY(sg_sql_run_each(loader->context, &loader->triggers));
  return explain_nulls(loader);
}
