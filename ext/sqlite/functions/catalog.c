/* Making and filling a catalog:
 *
 *   SELECT semigroup_catalog();
 *   SELECT semigroup_import('mine.csv', readfile('mine.csv'));
 *   SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus <= 20');
 */
#include "sqlite/catalog/bulk.h"
#include "sqlite/catalog/schema.h"

static sg_status catalog(sg_context *context, const sql_value *arguments, sql_value *out) {
  (void)arguments;
  SG_TRY(sg_with_catalog(context, NULL, NULL));
  return sql_word(out, SG_CATALOG_FORMAT);
}

/* Bulk loads */

static sg_status write_counts(sg_context *context, const sql_counts *counts, sql_value *out) {
  sg_buffer text = {0};
  SG_TRY(sg_buffer_print(context, &text, "{\"added\":%" PRId64 ",\"duplicates\":%" PRId64,
                         counts->added, counts->duplicates));
  if (counts->source_id)
    SG_TRY(sg_buffer_print(
        context, &text, ",\"rejected\":%" PRId64 ",\"warnings\":%" PRId64 ",\"source_id\":%" PRId64,
        counts->rejected, counts->warnings, counts->source_id));
  if (counts->withdrawn)
    SG_TRY(sg_buffer_print(context, &text, ",\"withdrawn\":%" PRId64, counts->withdrawn));
  SG_TRY(sg_buffer_print(context, &text, "%s}", counts->known ? ",\"known\":true" : ""));
  return sql_text(out, text.bytes, text.length);
}

static bool is_null(const sql_value *argument) {
  return sqlite3_value_type(argument->raw) == SQLITE_NULL;
}

static sg_status import(sg_context *context, const sql_value *arguments, sql_value *out) {
  if (is_null(&arguments[0])) return SG_FAIL(context, SG_INVALID, "the source needs a name");
  if (is_null(&arguments[1]))
    return SG_FAIL(context, SG_INVALID, "the content is NULL; readfile() found no such file");
  sg_span none = sg_span_of("");
  sql_file file = {
      none, {none, none, none, none}, sqlite3_value_type(arguments[1].raw) == SQLITE_BLOB};
  sg_span *given[] = {&file.source, &file.given.content, &file.given.column, &file.given.kind,
                      &file.given.layout};
  sql_counts counts;
  for (int i = 0; i < 5 && arguments[i].kind != SQL_NULL; i++)
    SG_TRY(sg_sql_bytes_of(context, &arguments[i], given[i]));
  SG_TRY(sg_catalog_import(context, &file, &counts));
  return write_counts(context, &counts, out);
}

static sg_status add(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_span text;
  sg_buffer query = {0};
  sql_counts counts;
  SG_TRY(sg_sql_bytes_of(context, &arguments[0], &text));
  if (sg_span_find(text, '\0') < text.end)
    return SG_FAIL(context, SG_INVALID, "the query has a NUL character");
  SG_TRY(sg_buffer_print(context, &query, "%.*s%c", (int)sg_span_length(text), text.at, '\0'));
  SG_TRY(sg_catalog_add(context, query.bytes, &counts));
  return write_counts(context, &counts, out);
}

/* Single values */

static sg_status stored(sg_context *context, const sql_value *arguments, sql_value *out) {
  sql_stored column;
  SG_TRY(sg_find_stored(context, sql_span_of_text(&arguments[1]), &column));
  return sg_stored_value(context, &column, arguments[0].semigroup, out);
}

/* It ends with the first column, which is the canonical form. */
static sg_status whole_row(sg_context *context, const sql_value *arguments, sql_value *out) {
  for (size_t i = SG_BUILT_IN_COLUMNS; i--;)
    SG_TRY(sg_stored_value(context, &sg_built_in_columns[i], arguments[0].semigroup, out));
  return SG_OK;
}

/* A call that meets the memory limit is made again with nothing remembered, so that the verdict
 * does not depend on the rows before it. */
static sg_status call_on(sg_context *context, const sql_callable *call, sqlite3_value *value,
                         sql_value *out) {
  sql_workspace *workspace = sql_workspace_of(context);
  sql_value arguments[] = {{.kind = SQL_SEMIGROUP}, {.kind = SQL_NULL}};
  for (uint64_t mark = sg_mark(context);; sg_rewind(context, mark)) {
    sg_status status = sg_sql_read_semigroup(workspace, 0, value, &arguments[0].semigroup);
    if (status == SG_OK) status = sql_call(context, call, arguments, out);
    if (status != SG_MEMORY_LIMIT || !sg_sql_forget_others(workspace)) return status;
  }
}

static sg_status attempt(sg_context *context, const sql_value *arguments, sql_value *out) {
  static const sql_callable WHOLE_ROW = CUSTOM("S", "semigroup", whole_row);
  const sql_callable *call = &WHOLE_ROW;
  if (!sg_sql_text_is(&arguments[1], "catalog"))
    SG_TRY(sg_find_function(context, sql_span_of_text(&arguments[1]), &call));
  bool reason = arguments[2].kind != SQL_NULL;
  if (reason && !sg_sql_text_is(&arguments[2], "error"))
    return SG_FAIL(context, SG_INVALID, "the third argument can only be 'error'");
  sg_status status = call_on(context, call, arguments[0].raw, out);
  if (reason || status != SG_OK) out->kind = SQL_NULL;
  if (!sg_is_bad_record(status)) return status;
  return reason ? sql_text(out, context->message, strlen(context->message)) : SG_OK;
}

const sql_function sg_sql_catalog[] = {
    {"semigroup_catalog", "",
     "Makes a [catalog](catalog.md) in this database, upgrades an older one, or repairs one whose "
     "triggers are missing, and returns its format. A view, trigger or index may not call it.",
     "SELECT semigroup_catalog()", "3", .call = CUSTOM("", "integer", catalog),
     .nature = SQL_DIRECT},
    {"semigroup_import", "source, content [, column [, kind [, layout]]]",
     "Imports a file into the catalog under the name `source`, in bulk and all or nothing, and "
     "returns its counts as JSON. The other arguments are those of `read_semigroups`.",
     "SELECT json_extract(semigroup_import('mine', '[[3, 5], [4, 6]]'), '$.rejected')", "1",
     .call = CUSTOM("VV", "text", import), .longer = CUSTOM("VVVVV", "text", import),
     .nature = SQL_BULK},
    {"semigroup_add", "query",
     "Adds the semigroups that a SELECT gives to the catalog, in bulk and all or nothing, and "
     "returns its counts as JSON. The query has one column, or one named `gens`.",
     "SELECT semigroup_add('SELECT gens FROM catalog WHERE genus < 0')",
     "{\"added\":0,\"duplicates\":0}", .call = CUSTOM("V", "text", add), .nature = SQL_BULK},
    {"semigroup_try", "value, name [, what]",
     "The function `name` of a semigroup, or NULL where that function would refuse the value. If `what` is `'error'`, "
     "it gives the reason instead, or NULL if there is none. The name `'catalog'` tries every column of a catalog, and gives the canonical form.",
     "SELECT semigroup_try('7,24,33', 'genus'), semigroup_try('4,6', 'genus') IS NULL", "42|1",
     .call = CUSTOM("VT", "text?", attempt), .longer = CUSTOM("VTT", "text?", attempt),
     .nature = SQL_VOLATILE},
    {"semigroup_stored", "S, column",
     "What a catalog stores for S in a built-in column, or in one that is annotated with the "
     "function of that name.",
     "SELECT semigroup_stored('7,24,33', 'type')", "2", .call = CUSTOM("ST", "text?", stored),
     .nature = SQL_VOLATILE},
    {0}};
