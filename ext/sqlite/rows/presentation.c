#include "sqlite/rows/presentation.h"

#include "engine/factorization/factorization.h"
#include "engine/factorization/large_presentation.h"

typedef struct {
  sg_presentation *words; /* or NULL, if the Betti elements need `large` */
  sg_large_presentation *large;
  size_t read; /* rows of that so far */
} relation_rows;

enum { ELEMENT, LHS, RHS };

static sg_status relations_open(sg_context *context, void *state, const sql_request *request) {
  relation_rows *rows = state;
  sg_semigroup *s = request->arguments[0].semigroup;
  uint64_t mark = sg_mark(context);
  sg_status status = sg_presentation_new(context, s, &rows->words);
  if (status != SG_OVERFLOW) return status;
  sg_rewind(context, mark);
  return sg_large_presentation_new(context, s, &rows->large);
}

static sg_status relations_next(sg_context *context, void *state, bool *found) {
  relation_rows *rows = state;
  if (rows->words) return sg_presentation_next(context, rows->words, found);
  *found = rows->read++ < rows->large->count;
  return sg_tick(context, 1);
}

static sg_status large_column(sg_context *context, const relation_rows *rows, int column,
                              sql_value *out) {
  const sg_large_relation *relation = &rows->large->relations[rows->read - 1];
  if (column == ELEMENT) {
    sg_arena arena = {.context = context};
    out->kind = SQL_INTEGER;
    return sg_number_to_integer(&arena, relation->element, &out->integer);
  }
  sg_list side = {0};
  SG_TRY(sg_list_append_numbers(context, &side, column == LHS ? relation->lhs : relation->rhs,
                                rows->large->size));
  return sql_array(out, side);
}

static sg_status relations_column(sg_context *context, void *state, int column, sql_value *out) {
  const sg_presentation *relation = ((relation_rows *)state)->words;
  if (!relation) return large_column(context, state, column, out);
  if (column == ELEMENT) return sql_word(out, relation->element);
  int64_t *side = column == LHS ? relation->lhs : relation->rhs;
  return sql_array(out, (sg_list){.items = side, .count = relation->size});
}

const sql_table sg_sql_presentation_table = {.takes = "S",
                                             .columns = SQL_COLUMNS({"element", SQL_HOLDS_LARGE},
                                                                    {"lhs", SQL_HOLDS_ARRAY},
                                                                    {"rhs", SQL_HOLDS_ARRAY}),
                                             .state_size = sizeof(relation_rows),
                                             .open = relations_open,
                                             .next = relations_next,
                                             .column = relations_column};
