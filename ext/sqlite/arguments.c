/* From SQL values to the engine's. */
#include "sqlite/workspace.h"
#include "text/spelling.h"
#include "text/vectors.h"

#include <math.h>
#include <string.h>

static bool is_number(int type) {
  return type == SQLITE_INTEGER || type == SQLITE_FLOAT;
}

/* readfile() gives a BLOB. It is UTF-8 whatever the database's encoding, and gains a NUL here. */
static sg_status read_blob(sg_context *context, sqlite3_value *value, sg_buffer *out) {
  const void *bytes = sqlite3_value_blob(value);
  out->length = (size_t)sqlite3_value_bytes(value);
  if (out->length && !bytes) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  SG_NEW(context, out->bytes, out->length + 1);
  out->bytes[out->length] = '\0';
  return sg_copy(context, out->bytes, bytes, out->length);
}

static inline sg_status read_text(sg_context *context, sqlite3_value *value, int type,
                                  sg_buffer *out) {
  if (type == SQLITE_BLOB) return read_blob(context, value, out);
  out->bytes = (char *)sqlite3_value_text(value);
  out->length = (size_t)sqlite3_value_bytes(value);
  return out->bytes ? SG_OK : SG_FAIL(context, SG_NO_MEMORY, "out of memory");
}

sg_status sg_sql_read_integer(sg_context *context, sqlite3_value *value, sg_integer *out) {
  const double exact_below = 0x1p53;
  sg_buffer text;
  int type = sqlite3_value_type(value);
  if (!is_number(type)) {
    SG_TRY(read_text(context, value, type, &text));
    return sg_parse_integer(context, text.bytes, text.length, out);
  }
  *out = (sg_integer){.word = sqlite3_value_int64(value)};
  if (type == SQLITE_INTEGER) return SG_OK;
  double real = sqlite3_value_double(value);
  if (fabs(real) >= exact_below)
    return SG_FAIL(context, SG_INVALID,
                   "the REAL %.17g may have been rounded; give so large an integer as text", real);
  if ((double)out->word != real)
    return SG_FAIL(context, SG_INVALID, "%.15g is not an integer", real);
  return SG_OK;
}

/* A number stands for the list of itself. */
static sg_status read_list(sg_context *context, sqlite3_value *value, sg_list *out, bool *arrow) {
  sg_buffer text;
  sg_integer item;
  *out = (sg_list){0};
  int type = sqlite3_value_type(value);
  if (is_number(type)) {
    SG_TRY(sg_sql_read_integer(context, value, &item));
    return sg_list_push_integer(context, out, item);
  }
  SG_TRY(read_text(context, value, type, &text));
  return sg_parse_list(context, text.bytes, text.length, out, arrow);
}

static sg_status read_spread(sg_context *context, int count, sqlite3_value **values, sg_list *out) {
  sg_list part;
  *out = (sg_list){0};
  for (int i = 0; i < count; i++) {
    SG_TRY(read_list(context, values[i], &part, NULL));
    if (!part.count) return SG_FAIL(context, SG_INVALID, "argument %d is empty", i + 1);
    for (size_t j = 0; j < part.count; j++) {
      SG_TRY(sg_list_push_integer(context, out, sg_list_at(&part, j)));
      SG_TRY(sg_tick(context, 2));
    }
  }
  return SG_OK;
}

static sg_status read_generators(sg_context *context, int count, sqlite3_value **values,
                                 sg_semigroup **out) {
  sg_list generators;
  SG_TRY(read_spread(context, count, values, &generators));
  return sg_semigroup_from_list(context, &generators, out);
}

sg_status sg_sql_read_semigroup(sql_workspace *workspace, size_t position, sqlite3_value *value,
                                sg_semigroup **out) {
  sg_buffer text;
  int type = sqlite3_value_type(value);
  if (is_number(type)) return read_generators(workspace->context, 1, &value, out);
  SG_TRY(read_text(workspace->context, value, type, &text));
  return sg_sql_cached_semigroup(workspace, position, text.bytes, text.length, out);
}

static sg_status refuse_big(sg_context *context, const sql_function *function, size_t index,
                            const char *what) {
  const char *name;
  int length = sg_sql_argument_name(function, index, &name);
  return SG_FAIL(context, SG_OVERFLOW, "%s%.*s is past 64 bits, which this function cannot handle",
                 what, length, name);
}

/* The adapter has turned a number in quotes into a number. */
static sg_status read_real(sg_context *context, const sql_function *function, size_t index,
                           sqlite3_value *value, sql_value *out) {
  const char *name;
  int length = sg_sql_argument_name(function, index, &name);
  *out = (sql_value){.kind = SQL_REAL, .real = sqlite3_value_double(value)};
  if (is_number(sqlite3_value_type(value))) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "%.*s must be a number, such as 0.1", length, name);
}

static sg_status read_argument(sql_workspace *workspace, const sql_function *function, size_t index,
                               char letter, sqlite3_value *value, sql_value *out) {
  sg_context *context = workspace->context;
  sg_integer integer;
  switch (letter) {
  case 'S':
    out->kind = SQL_SEMIGROUP;
    return sg_sql_read_semigroup(workspace, index, value, &out->semigroup);
  case 'x':
    SG_TRY(sg_sql_read_integer(context, value, &integer));
    return integer.decimal ? refuse_big(context, function, index, "") : sql_word(out, integer.word);
  case 'X': out->kind = SQL_INTEGER; return sg_sql_read_integer(context, value, &out->integer);
  case 'G': out->kind = SQL_LIST; return read_list(context, value, &out->list, NULL);
  case 'L':
  case 'E':
    out->kind = SQL_LIST;
    SG_TRY(read_list(context, value, &out->list, letter == 'E' ? &(bool){false} : NULL));
    return out->list.decimals ? refuse_big(context, function, index, "an item of ") : SG_OK;
  case 'A':
  case 'M': {
    sql_value text = {.kind = SQL_TEXT};
    SG_TRY(read_text(context, value, sqlite3_value_type(value), &text.text));
    if (letter == 'A')
      return sg_sql_cached_object(workspace, SQL_AFFINE, sql_span_of_text(&text), out);
    out->kind = SQL_VECTORS;
    return sg_parse_vectors(context, sql_span_of_text(&text), &out->vectors);
  }
  case 'R': return read_real(context, function, index, value, out);
  case 'T':
    out->kind = SQL_TEXT;
    return read_text(context, value, sqlite3_value_type(value), &out->text);
  default: *out = (sql_value){.kind = SQL_RAW, .raw = value}; return SG_OK;
  }
}

sg_status sg_sql_read_arguments(sql_workspace *workspace, const sql_function *function,
                                const char *takes, int count, sqlite3_value **values,
                                sql_value *out) {
  if (*takes == '*') {
    out->kind = SQL_SEMIGROUP;
    return count == 1 ? sg_sql_read_semigroup(workspace, 0, *values, &out->semigroup)
                      : read_generators(workspace->context, count, values, &out->semigroup);
  }
  if (*takes == '+') {
    out->kind = SQL_LIST;
    return read_spread(workspace->context, count, values, &out->list);
  }
  for (size_t i = 0; i < (size_t)count; i++)
    SG_TRY(read_argument(workspace, function, i, takes[i], values[i], &out[i]));
  return SG_OK;
}

sg_status sg_sql_bytes_of(sg_context *context, const sql_value *argument, sg_span *out) {
  *out = sg_span_of("");
  if (argument->kind == SQL_NULL || sqlite3_value_type(argument->raw) == SQLITE_NULL) return SG_OK;
  sqlite3_value *value = argument->raw;
  bool blob = sqlite3_value_type(value) == SQLITE_BLOB;
  if (blob && !sqlite3_value_bytes(value)) return SG_OK;
  const char *bytes = blob ? sqlite3_value_blob(value) : (const char *)sqlite3_value_text(value);
  if (!bytes) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  *out = (sg_span){bytes, bytes + sqlite3_value_bytes(value)};
  return SG_OK;
}

bool sg_sql_text_is(const sql_value *argument, const char *word) {
  return argument->text.length == strlen(word) && !sqlite3_stricmp(argument->text.bytes, word);
}
