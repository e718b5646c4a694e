#include "sqlite/rows/relations.h"

#include "engine/factorization/relations.h"
#include "text/format.h"

/* minimal_relations */

static sg_status relations_open(sg_context *context, void *state, const sql_request *request) {
  return sg_minimal_relations_start(context, request->arguments[0].semigroup, state);
}

static sg_status relations_next(sg_context *context, void *state, bool *found) {
  return sg_minimal_relations_next(context, state, found);
}

static sg_status relations_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { ELEMENT, LHS, RHS };
  const sg_minimal_relations *rows = state;
  (void)context;
  if (column == ELEMENT) return sql_word(out, rows->element);
  return sql_array(out,
                   (sg_list){.items = column == LHS ? rows->lhs : rows->rhs, .count = rows->size});
}

const sql_table sg_sql_minimal_relations_table = {
    .takes = "S",
    .columns = SQL_COLUMNS({"element", SQL_HOLDS_INTEGER}, {"lhs", SQL_HOLDS_ARRAY},
                           {"rhs", SQL_HOLDS_ARRAY}),
    .state_size = sizeof(sg_minimal_relations),
    .open = relations_open,
    .next = relations_next,
    .column = relations_column};

/* rf_matrices */

static sg_status matrices_open(sg_context *context, void *state, const sql_request *request) {
  return sg_rf_matrices_start(context, request->arguments[0].semigroup, request->arguments[1].word,
                              state);
}

static sg_status matrices_next(sg_context *context, void *state, bool *found) {
  return sg_rf_matrices_next(context, state, found);
}

static sg_status matrices_column(sg_context *context, void *state, int column, sql_value *out) {
  const sg_rf_matrices *rows = state;
  sg_buffer text = {0};
  (void)column;
  for (size_t i = 0; i < rows->size; i++) {
    sg_list row = {.items = rows->matrix.items + i * rows->size, .count = rows->size};
    SG_TRY(sg_buffer_append(context, &text, i ? "],[" : "[[", i ? 3 : 2));
    SG_TRY(sg_format_list(context, &row, &text));
  }
  SG_TRY(sg_buffer_append(context, &text, "]]", 2));
  return sql_text(out, text.bytes, text.length);
}

const sql_table sg_sql_rf_matrices_table = {.takes = "Sx",
                                            .columns = SQL_COLUMNS({"matrix", SQL_HOLDS_MATRIX}),
                                            .state_size = sizeof(sg_rf_matrices),
                                            .open = matrices_open,
                                            .next = matrices_next,
                                            .column = matrices_column};
