/* Reading the function table, and the table form that list functions share. */
#include "sqlite/function.h"

#include "engine/base/vectors.h"

#include <string.h>

static const struct {
  const sql_function *rows;
  const char *title;
} TOPICS[] = {
#define TOPIC(name, title) {sg_sql_##name, title},
    SQL_TOPICS(TOPIC)};

bool sg_sql_next_function(sql_function_walk *walk) {
  walk->function = walk->function ? walk->function + 1 : TOPICS[0].rows;
  while (!walk->function->name) {
    if (++walk->topic == sizeof TOPICS / sizeof *TOPICS) return false;
    walk->function = TOPICS[walk->topic].rows;
  }
  walk->title = TOPICS[walk->topic].title;
  return true;
}

int sg_sql_argument_name(const sql_function *function, size_t index, const char **name) {
  const char *const separators = " ,[]", *at = function->arguments;
  for (size_t length = 0;; index--) {
    at += length + strspn(at + length, separators);
    length = strcspn(at, separators);
    *name = at;
    if (!index) return (int)length;
  }
}

typedef struct {
  sql_value result;
  size_t read; /* items so far */
} list_rows;

static sg_status list_open(sg_context *context, void *state, const sql_request *request) {
  const sql_function *function = request->function;
  bool longer =
      function->longer.invoke && request->arguments[strlen(function->call.takes)].kind != SQL_NULL;
  return sql_call(context, longer ? &function->longer : &function->call, request->arguments,
                  &((list_rows *)state)->result);
}

static sg_status list_next(sg_context *context, void *state, bool *found) {
  list_rows *rows = state;
  const sql_value *all = &rows->result;
  *found =
      rows->read++ < (all->kind == SQL_VECTORS ? sg_vector_count(&all->vectors) : all->list.count);
  return sg_tick(context, 1);
}

static sg_status list_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  const list_rows *rows = state;
  const sg_vectors *vectors = &rows->result.vectors;
  if (rows->result.kind == SQL_VECTORS)
    return sql_array(
        out, (sg_list){.items = sg_vector_at(vectors, rows->read - 1), .count = vectors->width});
  return sql_integer(out, sg_list_at(&rows->result.list, rows->read - 1));
}

const sql_table sg_sql_list_table = {.columns = SQL_COLUMNS({"value", SQL_HOLDS_LARGE}),
                                     .state_size = sizeof(list_rows),
                                     .open = list_open,
                                     .next = list_next,
                                     .column = list_column};

const sql_table sg_sql_vector_table = {.columns = SQL_COLUMNS({"value", SQL_HOLDS_ARRAY}),
                                       .state_size = sizeof(list_rows),
                                       .open = list_open,
                                       .next = list_next,
                                       .column = list_column};
