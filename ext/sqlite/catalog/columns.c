#include "sqlite/catalog/columns.h"
#include "sqlite/catalog/statements.h"

sg_status sg_columns_check_names(sg_context *context, int count) {
  sg_buffer names = {0};
  SG_TRY(sg_sql_ask_texts(context, &names,
                          "SELECT name FROM pragma_table_info('catalog', 'main') ORDER BY cid"));
  const char *rest = names.bytes;
  for (int i = -1; i < count; i++) {
    const char *wanted = i < 0 ? "id" : sg_built_in_columns[i].name;
    if (rest == names.bytes + names.length)
      return SG_FAIL(context, SG_INVALID, "the table catalog has lost its column %s", wanted);
    const char *name = sql_next_text(&rest);
    if (sqlite3_stricmp(name, wanted))
      return SG_FAIL(context, SG_INVALID,
                     "the column %s of the table catalog has been renamed or moved; if it is now "
                     "\"%.100s\", give it its name back with ALTER TABLE … RENAME COLUMN",
                     wanted, name);
  }
  return SG_OK;
}

sg_status sg_columns_mend(sg_context *context) {
  sg_buffer wrong = {0};
  for (size_t i = 0; i < SG_BUILT_IN_COLUMNS; i++)
    SG_TRY(sg_buffer_print(context, &wrong, " OR %s IS NOT semigroup_stored(gens, '%s')",
                           sg_built_in_columns[i].name, sg_built_in_columns[i].name));
  sg_status status = sg_sql_run(
      context,
      "INSERT INTO catalog_pending SELECT id FROM catalog WHERE embedding_dimension IS NULL; "
      "DELETE FROM catalog_pending; "
      "UPDATE OR ABORT catalog SET embedding_dimension = NULL WHERE 0%.*s",
      (int)wrong.length, wrong.bytes);
  int code = sql_failure_of(context);
  if (status != SG_INVALID || (code != SQLITE_ERROR && code != SQLITE_CONSTRAINT)) return status;
  return SG_FAIL(context, status,
                 "a row of the catalog cannot be computed, so mend or delete it: %s",
                 context->message);
}

/* Annotations */

typedef struct {
  const char *name, *function, *error_column;
  sql_stored stored;
  const char *exact_name; /* or NULL, if the values fit 64 bits */
  /* SQL: the column with its exact one, their values in a row of `catalog`, and the setting of the
   * error column, which other annotations may share. */
  const char *targets, *values, *explanation;
} annotation;

static sg_status describe(sg_context *context, annotation *it) {
  const char *name = it->name, *function = it->function, *error = it->error_column, *reason;
  SG_TRY(sg_find_stored(context, sg_span_of(function), &it->stored));
  it->stored.name = name;
  bool large = sg_may_be_large(it->stored.call);
  if (large) SG_TRY(sg_sql_print(context, &it->exact_name, SQL_EXACT_PREFIX "%s", name));
  SG_TRY(sg_sql_print(context, &it->targets, large ? "\"%w\", \"%w\"" : "\"%w\"", name,
                      it->exact_name));
  SG_TRY(sg_sql_print(context, &it->values,
                      large ? "semigroup_stored(gens, %Q), semigroup_stored(gens, 'exact_%q')"
                            : "semigroup_stored(gens, %Q)",
                      function, function));
  SG_TRY(sg_sql_print(context, &reason,
                      it->stored.optional ? "semigroup_try(gens, %Q, 'error')"
                                          : "'not stored, since it is too large'",
                      function));
  return sg_sql_print(context, &it->explanation,
                      "\"%w\" = coalesce(iif(\"%w\" IS NULL, '%q: ' || %s, NULL),\n"
                      "    iif(\"%w\" GLOB '%q: *', NULL, \"%w\"))",
                      error, name, function, reason, error, function, error);
}

/* Reading the columns of NEW makes SQLite refuse to drop one while the trigger is there. */
static sg_status write_trigger(sg_context *context, const annotation *it, const char **out) {
  const char *name = it->name, *exact = it->exact_name ? it->exact_name : name;
  return sg_sql_print(
      context, out,
      "CREATE TRIGGER \"catalog_annotate_%w\" AFTER UPDATE OF embedding_dimension, %s ON catalog\n"
      "WHEN NEW.embedding_dimension IS NOT NULL\nBEGIN\n"
      "  SELECT RAISE(ABORT, 'catalog: %q is computed from gens, and takes no other value')\n"
      "  FROM catalog WHERE id = NEW.id AND OLD.embedding_dimension IS NOT NULL\n"
      "    AND (NEW.\"%w\", NEW.\"%w\") IS NOT (OLD.\"%w\", OLD.\"%w\") AND (%s) IS NOT (%s);\n"
      "  UPDATE catalog SET (%s) = (%s)\n  WHERE id = NEW.id AND OLD.embedding_dimension IS NULL;\n"
      "  UPDATE catalog SET %s\n  WHERE id = NEW.id AND OLD.embedding_dimension IS NULL\n"
      "    AND (\"%w\" IS NULL OR NEW.\"%w\" IS NOT NULL);\nEND",
      name, it->targets, name, name, exact, name, exact, it->targets, it->values, it->targets,
      it->values, it->explanation, name, it->error_column);
}

static sg_status has_column(sg_context *context, const char *name, int64_t *out) {
  return sg_sql_ask(
      context, out,
      "SELECT 1 FROM pragma_table_info('catalog', 'main') WHERE name = %Q COLLATE NOCASE", name);
}

static sg_status add_text_column(sg_context *context, const char *name) {
  int64_t present = 1;
  if (name) SG_TRY(has_column(context, name, &present));
  return present ? SG_OK : sg_sql_run(context, "ALTER TABLE catalog ADD \"%w\" TEXT", name);
}

/* Fills the column and makes its trigger, or else forgets the annotation. */
static sg_status attach(sg_context *context, const annotation *it, const char *trigger,
                        bool damaged, int64_t *attached) {
  int64_t edited = 0;
  SG_TRY(has_column(context, it->name, attached));
  if (*attached && !damaged)
    SG_TRY(sg_sql_ask(context, &edited,
                      "SELECT 1 FROM catalog WHERE \"%w\" NOT NULL "
                      "AND \"%w\" IS NOT semigroup_stored(gens, %Q) LIMIT 1",
                      it->name, it->name, it->function));
  if (edited) *attached = 0;
  if (!*attached)
    return sg_sql_run(context, "DELETE FROM catalog_annotations WHERE name = %Q", it->name);
  SG_TRY(add_text_column(context, it->exact_name));
  SG_TRY(add_text_column(context, it->error_column));
  return sg_sql_run(context,
                    "UPDATE OR ABORT catalog SET (%s) = (%s); "
                    "UPDATE OR ABORT catalog SET %s WHERE \"%w\" IS NULL OR \"%w\" NOT NULL; %s",
                    it->targets, it->values, it->explanation, it->name, it->error_column, trigger);
}

/* A trigger with other text, as after a column is renamed, counts as one of the user's. */
static sg_status add_annotation(sg_context *context, annotation *it, const char *found,
                                bool damaged, sql_columns *out) {
  const char *trigger;
  SG_TRY(describe(context, it));
  SG_TRY(write_trigger(context, it, &trigger));
  int64_t known = !strcmp(found, trigger);
  if (!*found) SG_TRY(attach(context, it, trigger, damaged, &known));
  if (!known) return SG_OK;
  out->triggers++;
  SG_RESIZE(context, out->items, out->count + 2);
  out->items[out->count++] = it->stored;
  if (it->exact_name)
    out->items[out->count++] = (sql_stored){it->exact_name, it->stored.call, .exact = true};
  return SG_OK;
}

sg_status sg_columns_open(sg_context *context, bool damaged, sql_columns *out) {
  sg_buffer texts = {0};
  *out = (sql_columns){.count = SG_BUILT_IN_COLUMNS};
  SG_NEW(context, out->items, out->count);
  memcpy(out->items, sg_built_in_columns, sizeof sg_built_in_columns);
  SG_TRY(sg_sql_ask_texts(context, &texts,
                          "SELECT a.name, function, error_column, coalesce(sql, '') "
                          "FROM catalog_annotations AS a LEFT JOIN main.sqlite_master AS t "
                          "  ON t.name = 'catalog_annotate_' || a.name COLLATE NOCASE "
                          "ORDER BY a.rowid"));
  for (const char *rest = texts.bytes; rest < texts.bytes + texts.length;) {
    annotation it = {.name = sql_next_text(&rest)};
    it.function = sql_next_text(&rest);
    it.error_column = sql_next_text(&rest);
    SG_TRY(add_annotation(context, &it, sql_next_text(&rest), damaged, out));
  }
  return SG_OK;
}
