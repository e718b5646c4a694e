#include "sqlite/rows/iterator.h"

sg_status sg_sql_iterate(sg_context *context, void *state, bool *found) {
  sql_iteration *rows = state;
  SG_TRY(sg_iterator_next(context, rows->iterator, &rows->row));
  *found = rows->row != NULL;
  return sg_tick(context, 1);
}

sg_status sg_sql_field(sg_context *context, void *state, int column, sql_value *out) {
  (void)context;
  const sql_column *columns = ((const sql_iteration *)state)->columns;
  const sg_iterator_row *row = sql_row_of(state);
  sql_content content = columns[column].content;
  if (content == SQL_HOLDS_SEMIGROUP) return sql_semigroup(out, row->semigroup);
  if (content <= SQL_HOLDS_LARGE) return sql_integer(out, (sg_integer){row->number, row->decimal});
  sg_list list = column && columns[column - 1].content == content ? row->other : row->list;
  return content == SQL_HOLDS_ARRAY ? sql_array(out, list) : sql_list(out, list);
}
