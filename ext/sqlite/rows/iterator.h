/* A table whose rows are those of an iterator of the C API. */
#ifndef SG_SQLITE_ROWS_ITERATOR_H
#define SG_SQLITE_ROWS_ITERATOR_H

#include "sqlite/function.h"

typedef struct {
  const sql_column *columns;
  sg_iterator *iterator;
  const sg_iterator_row *row;
} sql_iteration;

sg_status sg_sql_iterate(sg_context *context, void *state, bool *found);
/* A column shows the field that its content suits. The second list of a table is `other`. */
sg_status sg_sql_field(sg_context *context, void *state, int column, sql_value *out);

/* Defines the table `name`. `start` makes the iterator from the last arguments, which are
 * expressions in a[], the table's own. `reader` gives a column of an sql_iteration. */
#define SQL_ITERATOR_READ_BY(reader, name, letters, declaration, start, ...)                       \
  static sg_status open_##name(sg_context *context, void *state, const sql_request *request) {     \
    const sql_value *a = request->arguments;                                                       \
    sql_iteration *rows = state;                                                                   \
    rows->columns = request->function->table->columns;                                             \
    return start(context, __VA_ARGS__, &rows->iterator);                                           \
  }                                                                                                \
  static const sql_table name = {.takes = (letters),                                               \
                                 .columns = (declaration),                                         \
                                 .state_size = sizeof(sql_iteration),                              \
                                 .open = open_##name,                                              \
                                 .next = sg_sql_iterate,                                           \
                                 .column = (reader)}
#define SQL_ITERATOR(name, letters, declaration, ...)                                              \
  SQL_ITERATOR_READ_BY(sg_sql_field, name, letters, (declaration), __VA_ARGS__)

static inline const sg_iterator_row *sql_row_of(const void *state) {
  return ((const sql_iteration *)state)->row;
}

#endif
