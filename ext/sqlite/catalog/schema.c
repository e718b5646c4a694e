#include "sqlite/catalog/schema.h"
#include "sqlite/catalog/migration.h"
#include "sqlite/catalog/scripts.h"

#define TRIGGERS                                                                                   \
  SG_INSERT_TRIGGERS ", 'catalog_before_update', 'catalog_after_update', 'catalog_compute', "      \
                     "'catalog_mark', 'catalog_sources_delete'"
#define TABLES                                                                                     \
  "'catalog', 'catalog_format', 'catalog_annotations', 'catalog_sources', 'catalog_files', "       \
  "'catalog_records', 'catalog_pending'"
/* What keeps the rows right: those triggers, and the index that refuses a repeat. */
#define GUARDS "name IN (" TRIGGERS ", 'catalog_by_gens')"
enum { GUARD_COUNT = 9 };

/* 0 if there is no catalog. */
static sg_status find_format(sg_context *context, int64_t *out) {
  SG_TRY(sg_sql_ask(context, out,
                    "SELECT 1 FROM sqlite_temp_master WHERE lower(name) IN (" TABLES ")"));
  if (*out) return SG_FAIL(context, SG_INVALID, "a temporary table has a name of the catalog");
  SG_TRY(
      sg_sql_ask(context, out, "SELECT 1 FROM main.sqlite_master WHERE name = 'catalog_format'"));
  if (*out) SG_TRY(sg_sql_ask(context, out, "SELECT max(version) FROM catalog_format"));
  if (*out >= 0 && *out <= SG_CATALOG_FORMAT) return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "the catalog has format %" PRId64 ", and this version knows formats up to %d",
                 *out, SG_CATALOG_FORMAT);
}

/* SQLite stores a definition as it was given, from its name on. */
static sg_status is_guarded(sg_context *context, bool *out) {
  int64_t count;
  SG_TRY(sg_sql_ask(context, &count,
                    "SELECT count(*) FROM main.sqlite_master WHERE " GUARDS
                    " AND instr(%Q, substr(sql, instr(sql, name)) || ';')",
                    sg_script_catalog));
  *out = count == GUARD_COUNT;
  return SG_OK;
}

/* While a guard was missing, anything may have been written. */
static sg_status repair(sg_context *context) {
  sg_buffer dropped = {0};
  SG_TRY(sg_sql_set_aside(context, &dropped, GUARDS));
  SG_TRY(sg_sql_run(context, "%s", sg_script_catalog));
  return sg_columns_mend(context);
}

static sg_status count_triggers(sg_context *context, int64_t *out) {
  /* One of `annotate` that computes nothing only empties a cell when its row changes. */
  return sg_sql_ask(context, out,
                    "SELECT count(*) FROM (SELECT * FROM main.sqlite_master "
                    "                      UNION ALL SELECT * FROM sqlite_temp_master) "
                    "WHERE type = 'trigger' AND lower(tbl_name) IN (" TABLES ") AND NOT " GUARDS
                    "  AND (name NOT GLOB 'catalog_annotate_*' OR instr(sql, 'semigroup_stored'))");
}

typedef struct {
  sql_catalog_work *work;
  void *job;
  bool
      writes; /* for certain. Otherwise a sound catalog is only read, as a read-only file allows. */
} request;

static sg_status open_and_work(sg_context *context, void *data) {
  const request *asked = data;
  sql_catalog catalog;
  int64_t format, uncomputed, triggers;
  bool guarded;
  /* A transaction that has read cannot wait for the write lock, so it is taken first. This pragma
   * takes it in any database, and changes no data. */
  if (asked->writes) SG_TRY(sg_sql_run(context, "PRAGMA main.incremental_vacuum(1)"));
  SG_TRY(find_format(context, &format));
  if (!format) SG_TRY(sg_sql_run(context, "%s", sg_script_catalog));
  if (format && format < SG_CATALOG_FORMAT) SG_TRY(sg_catalog_migrate(context));
  SG_TRY(sg_columns_check_names(context, SG_BUILT_IN_COLUMNS));
  SG_TRY(is_guarded(context, &guarded));
  if (!guarded) SG_TRY(repair(context));
  SG_TRY(sg_columns_open(context, !guarded, &catalog.columns));
  /* A trigger of the user's that ends in FAIL can stop a statement before its row is computed. */
  SG_TRY(sg_sql_ask(context, &uncomputed,
                    "SELECT 1 FROM catalog WHERE embedding_dimension IS NULL "
                    "UNION ALL SELECT 1 FROM catalog_pending"));
  if (uncomputed) SG_TRY(sg_columns_mend(context));
  SG_TRY(count_triggers(context, &triggers));
  catalog.has_user_triggers = triggers > catalog.columns.triggers;
  return asked->work ? asked->work(context, &catalog, asked->job) : SG_OK;
}

sg_status sg_with_catalog(sg_context *context, sql_catalog_work *work, void *job) {
  int64_t format;
  SG_TRY(find_format(context, &format));
  request asked = {work, job, work || format != SG_CATALOG_FORMAT};
  SG_TRY(sg_sql_atomically(context, open_and_work, &asked));
  return format && format < SG_CATALOG_FORMAT ? sg_migration_tidy(context) : SG_OK;
}
