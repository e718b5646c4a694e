/* Inserts rows many to a statement, so that SQLite opens the table and finds its end once for all
 * of them. A row that is refused fails the whole load.
 */
#ifndef SG_SQLITE_CATALOG_BATCH_H
#define SG_SQLITE_CATALOG_BATCH_H

#include "sqlite/catalog/statements.h"

typedef struct {
  int type; /* SQLITE_INTEGER, SQLITE_FLOAT, SQLITE_TEXT or SQLITE_NULL */
  union {
    int64_t integer;
    double real;
    size_t start; /* of the text, in `texts` */
  };
  size_t length;
} sql_cell;

typedef struct {
  sg_context *context;
  sqlite3_stmt *one, *many;
  int width, capacity, count; /* in cells */
  sql_cell *cells;
  sg_buffer texts;
} sql_batch;

/* `target` is a table with the list of its `width` columns. If it has triggers of the user's, each
 * row is a plain INSERT of its own. */
sg_status sg_batch_open(sg_context *context, const char *target, int width, bool has_user_triggers,
                        sql_batch *out);

/* Each of these adds the next cell of a row. */

static inline void sql_batch_integer(sql_batch *batch, int64_t value) {
  batch->cells[batch->count++] = (sql_cell){.type = SQLITE_INTEGER, .integer = value};
}

/* Copies the text. A span that starts at NULL gives NULL. */
static inline sg_status sql_batch_text(sql_batch *batch, sg_span text) {
  size_t length = text.at ? sg_span_length(text) : 0;
  batch->cells[batch->count++] = (sql_cell){
      .type = text.at ? SQLITE_TEXT : SQLITE_NULL, .start = batch->texts.length, .length = length};
  return length ? sg_buffer_append(batch->context, &batch->texts, text.at, length) : SG_OK;
}

/* An integer past 64 bits goes as its digits, which an INTEGER column turns into a REAL. */
sg_status sg_batch_value(sql_batch *batch, const sql_value *value);

/* After each row: inserts the rows if there are enough of them. */
sg_status sg_batch_end_row(sql_batch *batch);
/* Inserts the rows that wait. */
sg_status sg_batch_flush(sql_batch *batch);

#endif
