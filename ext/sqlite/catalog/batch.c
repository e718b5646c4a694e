#include "sqlite/catalog/batch.h"

enum { MOST_ROWS = 64, MOST_BYTES = 1 << 16 };

static sg_status prepare(sql_batch *batch, const char *verb, const char *target, int cells,
                         sqlite3_stmt **out) {
  sg_context *context = batch->context;
  sg_buffer sql = {0};
  SG_TRY(sg_buffer_print(context, &sql, "%s INTO %s VALUES (?", verb, target));
  for (int cell = 1; cell < cells; cell++)
    SG_TRY(sg_buffer_print(context, &sql, "%s", cell % batch->width ? ",?" : "),(?"));
  SG_TRY(sg_buffer_append(context, &sql, ")", sizeof ")"));
  return sg_sql_prepare(context, sql_database_of(context), sql.bytes, out, NULL);
}

/* Under OR FAIL SQLite keeps no journal for the statement, and the load has a savepoint instead.
 * But the statements of a trigger would take on that clause. */
sg_status sg_batch_open(sg_context *context, const char *target, int width, bool has_user_triggers,
                        sql_batch *out) {
  const char *verb = has_user_triggers ? "INSERT" : "INSERT OR FAIL";
  int rows = sqlite3_limit(sql_database_of(context), SQLITE_LIMIT_VARIABLE_NUMBER, -1) / width;
  rows = has_user_triggers || !rows ? 1 : rows < MOST_ROWS ? rows : MOST_ROWS;
  *out = (sql_batch){.context = context, .width = width, .capacity = rows * width};
  SG_TRY(prepare(out, verb, target, width, &out->one));
  SG_TRY(prepare(out, verb, target, out->capacity, &out->many));
  SG_NEW(context, out->cells, (size_t)out->capacity);
  return sg_buffer_reserve(context, &out->texts, 1);
}

sg_status sg_batch_value(sql_batch *batch, const sql_value *value) {
  switch (value->kind) {
  case SQL_INTEGER:
    if (value->integer.decimal) return sql_batch_text(batch, sg_span_of(value->integer.decimal));
    sql_batch_integer(batch, value->integer.word);
    return SG_OK;
  case SQL_WORD: sql_batch_integer(batch, value->word); return SG_OK;
  case SQL_FLAG: sql_batch_integer(batch, value->flag); return SG_OK;
  case SQL_REAL:
    batch->cells[batch->count++] = (sql_cell){.type = SQLITE_FLOAT, .real = value->real};
    return SG_OK;
  case SQL_TEXT: return sql_batch_text(batch, sql_span_of_text(value));
  default: SG_ASSERT(value->kind == SQL_NULL); return sql_batch_text(batch, (sg_span){0});
  }
}

static int bind(const sql_batch *batch, sqlite3_stmt *insert, int index, const sql_cell *cell) {
  switch (cell->type) {
  case SQLITE_INTEGER: return sqlite3_bind_int64(insert, index, cell->integer);
  case SQLITE_FLOAT: return sqlite3_bind_double(insert, index, cell->real);
  case SQLITE_NULL: return sqlite3_bind_null(insert, index);
  default:
    return sqlite3_bind_text64(insert, index, batch->texts.bytes + cell->start, cell->length,
                               SQLITE_STATIC, SQLITE_UTF8);
  }
}

sg_status sg_batch_flush(sql_batch *batch) {
  SG_ASSERT(batch->count % batch->width == 0);
  bool full = batch->count == batch->capacity;
  sqlite3_stmt *insert = full ? batch->many : batch->one;
  int cells = full ? batch->capacity : batch->width;
  for (int first = 0; first < batch->count; first += cells) {
    int code = SQLITE_OK;
    for (int i = 0; i < cells && code == SQLITE_OK; i++)
      code = bind(batch, insert, i + 1, &batch->cells[first + i]);
    SG_TRY(sg_sql_check(batch->context, sqlite3_db_handle(insert), code));
    SG_TRY(sg_sql_step_once(batch->context, insert, NULL));
  }
  batch->count = 0;
  batch->texts.length = 0;
  return SG_OK;
}

sg_status sg_batch_end_row(sql_batch *batch) {
  bool enough = batch->count == batch->capacity || batch->texts.length > MOST_BYTES;
  return enough ? sg_batch_flush(batch) : SG_OK;
}
