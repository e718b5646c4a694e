/* From the engine's values and failures to SQL's. */
#include "engine/affine/affine.h"
#include "sqlite/workspace.h"
#include "text/format.h"
#include "text/utf8.h"

#include <string.h>

enum { SHORT_LIST = 128, LONG_TEXT = 1 << 16 };

sg_status sg_sql_check_length(sql_workspace *workspace, sg_wide length) {
  int limit = sqlite3_limit(workspace->connection->db, SQLITE_LIMIT_LENGTH, -1);
  if (length <= limit) return SG_OK;
  return SG_FAIL(workspace->context, SG_LIMIT,
                 "the result is too big: at least %.0f bytes, over SQLITE_LIMIT_LENGTH, %d bytes",
                 (double)length, limit);
}

static sg_status set_text(sql_workspace *workspace, sqlite3_context *call, const char *bytes,
                          size_t length) {
  SG_TRY(sg_sql_check_length(workspace, length));
  sqlite3_result_text(call, length ? bytes : "", (int)length, SQLITE_TRANSIENT);
  return SG_OK;
}

/* A long text that this call made is handed over, since a copy would double the call's memory. It
 * goes with its NUL, or SQLite would copy it to add one. */
static sg_status set_buffer(sql_workspace *workspace, sqlite3_context *call, sg_buffer text) {
  sg_context *context = workspace->context;
  if (text.length < LONG_TEXT) return set_text(workspace, call, text.bytes, text.length);
  SG_TRY(sg_sql_check_length(workspace, text.length));
  if (!text.capacity || !sg_is_since(text.bytes, workspace->mark) ||
      memchr(text.bytes, '\0', text.length)) {
    SG_TRY(sg_require_memory(context, text.length, 1));
    return set_text(workspace, call, text.bytes, text.length);
  }
  char *bytes;
  SG_ASSIGN_BLOCK(context, bytes, sg_hand_over(context, text.bytes, text.length));
  bytes[text.length] = '\0';
  sqlite3_result_text(call, bytes, -1, sqlite3_free);
  return SG_OK;
}

sg_status sg_sql_format(sg_context *context, const sql_value *value, sg_buffer *out) {
  if (value->kind == SQL_SEMIGROUP) return sg_format_semigroup(context, value->semigroup, out);
  if (value->kind == SQL_AFFINE) return sg_format_vectors(context, &value->affine->generators, out);
  if (value->kind == SQL_VECTORS) return sg_format_vectors(context, &value->vectors, out);
  SG_ASSERT(value->kind == SQL_LIST || value->kind == SQL_ARRAY);
  bool array = value->kind == SQL_ARRAY;
  if (array) SG_TRY(sg_buffer_append(context, out, "[", 1));
  SG_TRY(sg_format_list(context, &value->list, out));
  return array ? sg_buffer_append(context, out, "]", 1) : SG_OK;
}

static sg_status set_formatted(sql_workspace *workspace, sqlite3_context *call,
                               const sql_value *value) {
  sg_buffer text = {0};
  SG_TRY(sg_sql_format(workspace->context, value, &text));
  return set_buffer(workspace, call, text);
}

/* With its NUL, SQLite need not grow the text again before another function reads it. */
static sg_status set_terminated(sql_workspace *workspace, sqlite3_context *call, char *text,
                                size_t length) {
  if (length >= SQL_SHORT_TEXT) SG_TRY(sg_sql_check_length(workspace, length));
  text[length] = '\0';
  SQL_API(workspace->connection->api, result_text)(call, text, -1, SQLITE_TRANSIENT);
  return SG_OK;
}

static sg_status set_small(sql_workspace *workspace, sqlite3_context *call, sg_bits generators) {
  char text[SG_BITS_TEXT_SIZE];
  return set_terminated(workspace, call, text, sg_format_bits(generators, text));
}

static sg_status set_short(sql_workspace *workspace, sqlite3_context *call,
                           const sg_list *generators) {
  char text[SHORT_LIST * SG_WORD_TEXT_SIZE];
  char *end = sg_format_words(generators->items, generators->count, text);
  return set_terminated(workspace, call, text, (size_t)(end - text) - 1);
}

sg_status sg_sql_set_other_result(sql_workspace *workspace, sqlite3_context *call,
                                  const sql_value *value) {
  switch (value->kind) {
  case SQL_REAL: sqlite3_result_double(call, value->real); return SG_OK;
  case SQL_INTEGER:
    return set_text(workspace, call, value->integer.decimal, strlen(value->integer.decimal));
  case SQL_TEXT: return set_buffer(workspace, call, value->text);
  case SQL_BLOB:
    sqlite3_result_blob64(call, value->text.bytes, value->text.length, SQLITE_TRANSIENT);
    return SG_OK;
  case SQL_SEMIGROUP:
    return sg_is_small(value->semigroup)
               ? set_small(workspace, call, value->semigroup->small.generators)
           : value->semigroup->minimal && value->semigroup->generators.count <= SHORT_LIST
               ? set_short(workspace, call, &value->semigroup->generators)
               : set_formatted(workspace, call, value);
  case SQL_AFFINE:
  case SQL_LIST:
  case SQL_VECTORS:
  case SQL_ARRAY: return set_formatted(workspace, call, value);
  default: sqlite3_result_null(call); return SG_OK;
  }
}

sg_status sg_sql_status(sg_context *context, sqlite3 *db, int code) {
  switch (code & 0xFF) {
  case SQLITE_OK:
  case SQLITE_ROW:
  case SQLITE_DONE: return SG_OK;
  case SQLITE_NOMEM: return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  case SQLITE_INTERRUPT: return SG_FAIL(context, SG_INTERRUPTED, "interrupted");
  default: return SG_FAIL(context, SG_INVALID, "%s", sqlite3_errmsg(db));
  }
}

/* SQLite's own messages quote a user's bytes as they are, and a host may fail to decode those. */
static void mend_utf8(char *text) {
  uint32_t character;
  for (const char *end = text + strlen(text); text < end;) {
    size_t length = sg_utf8_decode(text, end, &character);
    if (!length) *text++ = '?';
    text += length;
  }
}

int sg_sql_describe_failure(const sql_workspace *workspace, const sql_function *function,
                            sg_status status, char **message) {
  *message = NULL;
  if (status == SG_NO_MEMORY) return SQLITE_NOMEM;
  if (status == SG_INTERRUPTED) return SQLITE_INTERRUPT;
  *message = sqlite3_mprintf(
      "%s: %s%s", function->name, sg_error_message(workspace->context),
      status == SG_MEMORY_LIMIT ? "; semigroup_config('memory_limit', bytes) sets the limit" : "");
  if (!*message) return SQLITE_NOMEM;
  mend_utf8(*message);
  return SQLITE_ERROR;
}

void sg_sql_set_failure(const sql_workspace *workspace, sqlite3_context *call,
                        const sql_function *function, sg_status status) {
  char *message;
  int code = sg_sql_describe_failure(workspace, function, status, &message);
  if (message) sqlite3_result_error(call, message, -1);
  if (code == SQLITE_NOMEM)
    sqlite3_result_error_nomem(call);
  else
    sqlite3_result_error_code(call,
                              message && workspace->failure_code ? workspace->failure_code : code);
  sqlite3_free(message);
}
