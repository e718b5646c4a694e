/* Checks the text that a query compares with a column of semigroups or lists. */
#include "sqlite/plan.h"
#include "text/format.h"
#include "text/spelling.h"
#include "text/vectors.h"

#include <string.h>

/* A list that is no semigroup, such as 4,6, is understood: it equals no row. */
static sg_status parse(sg_context *context, sql_content content, sg_span text, sql_value *out) {
  size_t length = sg_span_length(text);
  if (content == SQL_HOLDS_SEMIGROUP) {
    out->kind = SQL_SEMIGROUP;
    sg_status status = sg_parse_semigroup(context, text.at, length, &out->semigroup);
    if (status != SG_INVALID) return status;
    out->kind = SQL_NULL;
    return sg_parse_list(context, text.at, length, &out->list, NULL);
  }
  if (content >= SQL_HOLDS_MATRIX) {
    out->kind = SQL_VECTORS;
    SG_TRY(sg_parse_vectors(context, text, &out->vectors));
    return content == SQL_HOLDS_VECTORS ? sg_vectors_sort_unique(context, &out->vectors) : SG_OK;
  }
  out->kind = content == SQL_HOLDS_ARRAY ? SQL_ARRAY : SQL_LIST;
  SG_TRY(sg_parse_list(context, text.at, length, &out->list, NULL));
  bool sorts = content == SQL_HOLDS_SET && !out->list.decimals;
  return sorts ? sg_list_sort_unique(context, &out->list) : SG_OK;
}

sg_status sg_sql_read_compared(sg_context *context, const sql_column *column, sqlite3_value *value,
                               sql_value *out) {
  SG_ASSERT(sql_holds_numbers_as_text(column));
  sg_span text;
  sg_buffer written = {0};
  SG_TRY(sg_sql_bytes_of(context, &(sql_value){.kind = SQL_RAW, .raw = value}, &text));
  size_t length = sg_span_length(text);
  sg_status status = parse(context, column->content, text, out);
  if (status != SG_OK)
    return SG_FAIL(context, status, "in the condition on %s, %s", column->name, context->message);
  if (out->kind == SQL_NULL) return SG_OK;
  SG_TRY(sg_sql_format(context, out, &written));
  if (sqlite3_value_type(value) != SQLITE_BLOB && written.length == length &&
      (!length || !memcmp(written.bytes, text.at, length)))
    return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "%s is compared letter by letter, so '%s' would equal no row; write '%s'%s",
                 column->name, sg_text_excerpt(text.at, length).text,
                 sg_text_excerpt(written.bytes, written.length).text,
                 out->kind == SQL_SEMIGROUP ? ", or put semigroup(…) around the value" : "");
}
