#include "sqlite/catalog/migration.h"
#include "sqlite/catalog/columns.h"
#include "sqlite/catalog/scripts.h"

#define OLD_TABLES                                                                                 \
  "'catalog', 'catalog_sources', 'catalog_records', 'catalog_whole_records', 'catalog_origins', "  \
  "'catalog_rejects', 'catalog_warnings', 'catalog_readings'"
/* The index on med_closure is no part of format 3, and stays as if it were the user's. */
#define OLD_INDEXES_AND_TRIGGERS                                                                   \
  "'catalog_by_gens', 'catalog_by_genus', 'catalog_by_frobenius', 'catalog_by_multiplicity', "     \
  "'catalog_by_embedding_dimension', 'catalog_sources_by_name', "                                  \
  "'catalog_records_by_source', 'catalog_records_by_gens', 'catalog_before_insert', "              \
  "'catalog_before_update', 'catalog_after_insert', 'catalog_after_update', 'catalog_compute', "   \
  "'catalog_sources_delete', 'catalog_readings_delete', 'catalog_patterns_delete', "               \
  "'catalog_unpack_deleted', 'catalog_unpack_replaced', 'catalog_unpack_updated', "                \
  "'catalog_records_insert', 'catalog_records_update', 'catalog_records_delete'"

/* A table that users may have added columns to. */
typedef struct {
  const char *name, *copy;
  int width;                    /* of the old formats' own columns */
  const char *last;             /* the last of those */
  const char *targets, *values; /* how the new format's own columns are filled from the copy */
} old_table;

/* Rows past 64 bits had their digits in the INTEGER columns, and are computed again afterwards. */
#define INVARIANTS                                                                                 \
  "id, gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf, "          \
  "is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, "         \
  "med_closure"
#define SOURCE "id, source, imported_at, added, duplicates, rejected, "
#define RECORD "id, source_id, line, input, gens, error, fields, "
enum { TABLE_COUNT = 3, OLD_INVARIANTS = 14 };

static const old_table TABLES[TABLE_COUNT] = {
    {"catalog", "semigroup_old_catalog", 15, "med_closure", INVARIANTS, INVARIANTS},
    {"catalog_sources", "semigroup_old_sources", 7, "rejected",
     SOURCE "gens_column, kind, warnings",
     SOURCE "semigroup_column, semigroup_kind, semigroup_warnings"},
    {"catalog_records", "semigroup_old_records", 7, "fields", RECORD "warning",
     RECORD "semigroup_warning"}};

/* The definitions of the user's columns, with the closing bracket, and the names of those that are
 * stored. Each starts with a comma. */
typedef struct {
  const char *definitions, *names;
} own_columns;

/* Packed records are a view, which has no columns of the user's. */
static sg_status find_own_columns(sg_context *context, const old_table *table, own_columns *out) {
  sg_buffer texts = {0};
  SG_TRY(sg_sql_ask_texts(
      context, &texts,
      "SELECT iif(type = 'table', replace(replace(substr(sql, instr(sql, %Q)), char(13), ''), "
      "                                   ',\n  UNIQUE (source_id, id),\n  UNIQUE (gens, id)', ''), ')'), "
      "  (SELECT coalesce(group_concat(printf(', \"%%w\"', name), ''), '') "
      "   FROM pragma_table_xinfo(%Q, 'main') WHERE cid >= %d AND NOT hidden) "
      "FROM main.sqlite_master WHERE name = %Q",
      table->last, table->name, table->width, table->name));
  if (!texts.length) return SG_FAIL(context, SG_INVALID, "the table %s is missing", table->name);
  const char *rest = texts.bytes, *from_last = sql_next_text(&rest);
  *out = (own_columns){from_last + strcspn(from_last, ",)"), rest};
  return SG_OK;
}

/* An annotated column lost its type if it had a value past 64 bits, and now gets it back. */
static sg_status restore_types(sg_context *context, own_columns *columns) {
  sg_buffer text = {0};
  SG_TRY(sg_sql_ask_texts(
      context, &text,
      "WITH RECURSIVE untyped(number, name) AS (SELECT row_number() OVER (), ', `' || name || '`' "
      "  FROM temp.semigroup_old_annotations WHERE function IN "
      "    (SELECT name FROM semigroup_functions WHERE result_kind GLOB 'integer*')), "
      "steps(number, sql) AS (SELECT 0, %Q UNION ALL SELECT u.number, "
      "    replace(replace(sql, name || ',', name || ' INTEGER,'), name || ')', name || ' INTEGER)') "
      "  FROM steps JOIN untyped AS u ON u.number = steps.number + 1) "
      "SELECT sql FROM steps ORDER BY number DESC LIMIT 1",
      columns->definitions));
  columns->definitions = text.bytes;
  return SG_OK;
}

/* Makes the table of sql/catalog.sql once more, with the user's columns, and fills it. */
static sg_status refill(sg_context *context, const old_table *table, own_columns own) {
  sg_buffer plain = {0};
  SG_TRY(sg_sql_ask_texts(context, &plain,
                          "SELECT substr(sql, 1, length(sql) - 1) FROM main.sqlite_master "
                          "WHERE name = %Q",
                          table->name));
  sg_status status =
      sg_sql_run(context, "DROP TABLE %s; %s%s", table->name, plain.bytes, own.definitions);
  if (status == SG_INVALID && sql_failure_of(context) == SQLITE_ERROR)
    return SG_FAIL(context, status, "a column of yours in %s is in the way, so rename it: %s",
                   table->name, context->message);
  SG_TRY(status);
  return sg_sql_run(context, "INSERT INTO %s(%s%s) SELECT %s%s FROM temp.%s", table->name,
                    table->targets, own.names, table->values, own.names, table->copy);
}

/* A name that this layout does not use is the user's, and would be dropped or taken for ours. */
static sg_status check_free_names(sg_context *context) {
  sg_buffer name = {0};
  SG_TRY(sg_sql_ask_texts(
      context, &name,
      "SELECT name FROM main.sqlite_master WHERE lower(name) IN ('catalog_annotations', "
      "  'catalog_latest', 'catalog_withdrawn', 'catalog_claim', 'catalog_mark') "
      "OR lower(name) IN ('catalog_readings', 'catalog_record_warnings', 'catalog_warnings', "
      "  'catalog_pending', 'catalog_unsettled', 'catalog_import_parts') "
      "  AND (SELECT max(version) FROM catalog_format) = 1 "
      "OR lower(name) IN ('catalog_whole_records', 'catalog_packed_records', 'catalog_patterns', "
      "  'catalog_unpacked_records', 'catalog_own_keys') "
      "  AND (SELECT type FROM main.sqlite_master WHERE name = 'catalog_records') = 'table'"));
  if (!name.length) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "the name %s is taken by a table of yours, so rename that",
                 name.bytes);
}

/* The user's indexes and triggers come last, so that the triggers see none of this. */
static sg_status rebuild(sg_context *context) {
  sg_buffer kept = {0}, drop = {0};
  own_columns own[TABLE_COUNT];
  SG_TRY(sg_columns_check_names(context, OLD_INVARIANTS));
  SG_TRY(check_free_names(context));
  SG_TRY(sg_sql_ask_texts(
      context, &kept,
      "SELECT sql FROM main.sqlite_master WHERE type IN ('index', 'trigger') AND sql NOT NULL "
      "  AND lower(tbl_name) IN (" OLD_TABLES ") AND name NOT IN (" OLD_INDEXES_AND_TRIGGERS ") "
      "  AND NOT (name GLOB 'catalog_annotate_*' AND instr(sql, ' NOT GLOB ')) ORDER BY rowid; "
      "SELECT 'CREATE TEMP' || substr(sql, 7) FROM sqlite_temp_master "
      "WHERE lower(tbl_name) IN (" OLD_TABLES ") ORDER BY rowid"));
  for (size_t i = 0; i < TABLE_COUNT; i++) SG_TRY(find_own_columns(context, &TABLES[i], &own[i]));
  SG_TRY(sg_sql_run(context, "%s", sg_script_take_apart));
  SG_TRY(sg_sql_set_aside(context, &drop, "name = 'catalog_records'"));
  SG_TRY(restore_types(context, &own[0]));
  SG_TRY(sg_sql_run(context, "%s", sg_script_catalog));
  for (size_t i = 0; i < TABLE_COUNT; i++) SG_TRY(refill(context, &TABLES[i], own[i]));
  SG_TRY(sg_sql_run(context, "%s%s", sg_script_catalog, sg_script_finish));
  SG_TRY(sg_columns_mend(context));
  SG_TRY(sg_columns_open(context, true, &(sql_columns){0}));
  return sg_sql_run_each(context, &kept);
}

/* Foreign keys are off meanwhile, or DROP TABLE would delete the rows that refer to the catalog. */
sg_status sg_catalog_migrate(sg_context *context) {
  sqlite3 *db = sql_database_of(context);
  int enforced = 0;
  sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_FKEY, -1, &enforced);
  sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_FKEY, 0, (int *)NULL);
  sg_status status = rebuild(context);
  sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_FKEY, enforced, (int *)NULL);
  if (status != SG_INVALID || sql_failure_of(context) != SQLITE_LOCKED) return status;
  return SG_FAIL(context, status,
                 "a catalog cannot be upgraded while a statement reads a table; "
                 "run SELECT semigroup_catalog() by itself");
}

sg_status sg_migration_tidy(sg_context *context) {
  for (size_t i = 0; i < TABLE_COUNT; i++)
    SG_TRY(sg_sql_run(context, "DROP TABLE IF EXISTS temp.%s", TABLES[i].copy));
  return sg_sql_run(context, "DROP TABLE IF EXISTS temp.semigroup_old_annotations");
}
