#include "sqlite/rows/inequalities.h"

#include "engine/polyhedra/hull.h"
#include "sqlite/query.h"
#include "text/formula.h"

typedef struct {
  sg_span *names;
  sg_cloud cloud;
  sg_hull hull;
  size_t seen; /* the row at hand is the last of these */
} inequality_rows;

static sg_status read_point(sg_context *context, void *state, sqlite3_stmt *row) {
  inequality_rows *rows = state;
  sg_number point[SG_CLOUD_DIMENSION];
  for (int i = 0; i < (int)rows->cloud.dimension; i++) {
    sqlite3_value *value = sqlite3_column_value(row, i);
    sg_integer integer;
    if (sqlite3_value_type(value) == SQLITE_NULL)
      return SG_FAIL(context, SG_INVALID, "the column %s is NULL", rows->names[i].at);
    sg_status status = sg_sql_read_integer(context, value, &integer);
    if (status != SG_OK)
      return SG_FAIL(context, status, "in the column %s, %s", rows->names[i].at, context->message);
    point[i] = sg_number_from_integer(&rows->cloud.arena, &integer);
    if (integer.decimal) sg_free(context, integer.decimal);
  }
  return sg_cloud_add(&rows->cloud, point);
}

static sg_status open_rows(sg_context *context, void *state, const sql_request *request) {
  inequality_rows *rows = state;
  sqlite3_stmt *query;
  SG_TRY(sg_sql_prepare_query(context, request->arguments[0].text.bytes, &query));
  int count = sqlite3_column_count(query);
  if (count > SG_CLOUD_DIMENSION)
    return SG_FAIL(context, SG_LIMIT, "the query has %d columns, past the limit of %d", count,
                   SG_CLOUD_DIMENSION);
  rows->cloud = (sg_cloud){{context}, (size_t)count};
  SG_TRY(sg_sql_column_names(context, query, &rows->names));
  SG_TRY(sg_sql_read_rows(context, query, read_point, rows));
  return sg_hull_of(&rows->cloud, &rows->hull);
}

static sg_status next_row(sg_context *context, void *state, bool *found) {
  inequality_rows *rows = state;
  *found = rows->seen++ < rows->hull.order.count;
  return sg_tick(context, 1);
}

static sg_status read_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { INEQUALITY, COEFFICIENTS, TIGHT };
  const inequality_rows *rows = state;
  const sg_cone *forms = &rows->hull.forms;
  size_t i = (size_t)rows->hull.order.items[rows->seen - 1];
  if (column == TIGHT) return sql_word(out, forms->marks[i]);
  *out = (sql_value){.kind = column == COEFFICIENTS ? SQL_ARRAY : SQL_TEXT, .list = {0}};
  if (column == COEFFICIENTS)
    return sg_list_append_numbers(context, &out->list, sg_cone_vector(forms, i), forms->size);
  return sg_format_inequality(&(sg_arena){context}, sg_cone_vector(forms, i), rows->names,
                              rows->cloud.dimension, i < forms->lines, &out->text);
}

const sql_table sg_sql_inequalities_table = {
    .takes = "T",
    .columns = SQL_COLUMNS({"inequality", SQL_HOLDS_TEXT}, {"coefficients", SQL_HOLDS_ARRAY},
                           {"tight", SQL_HOLDS_INTEGER}),
    .state_size = sizeof(inequality_rows),
    .open = open_rows,
    .next = next_row,
    .column = read_column};
