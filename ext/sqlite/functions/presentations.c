/* Betti elements, minimal presentations, and the numerator of the Hilbert series. */
#include "engine/factorization/factorization.h"
#include "sqlite/function.h"

/* minimal_presentation */

static sg_status relations_open(sg_context *context, void *state, const sql_request *request) {
  return sg_presentation_new(context, request->arguments[0].semigroup, state);
}

static sg_status relations_next(sg_context *context, void *state, bool *found) {
  return sg_presentation_next(context, *(sg_presentation **)state, found);
}

static sg_status relations_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { ELEMENT, LHS, RHS };
  const sg_presentation *relation = *(sg_presentation **)state;
  (void)context;
  if (column == ELEMENT) return sql_word(out, relation->element);
  int64_t *side = column == LHS ? relation->lhs : relation->rhs;
  return sql_array(out, (sg_list){.items = side, .count = relation->size});
}

static const sql_table RELATIONS = {.takes = "S",
                                    .columns = "element INTEGER, lhs TEXT, rhs TEXT",
                                    .state_size = sizeof(sg_presentation *),
                                    .open = relations_open,
                                    .next = relations_next,
                                    .column = relations_column};

/* hilbert_numerator */

typedef struct {
  sg_list columns[2]; /* the exponents and the coefficients */
  size_t read;        /* rows so far */
} term_rows;

static sg_status terms_open(sg_context *context, void *state, const sql_request *request) {
  term_rows *rows = state;
  return sg_hilbert_numerator(context, request->arguments[0].semigroup, &rows->columns[0],
                              &rows->columns[1]);
}

static sg_status terms_next(sg_context *context, void *state, bool *found) {
  term_rows *rows = state;
  *found = rows->read++ < rows->columns[0].count;
  return sg_tick(context, 1);
}

static sg_status terms_column(sg_context *context, void *state, int column, sql_value *out) {
  const term_rows *rows = state;
  (void)context;
  return sql_integer(out, sg_list_at(&rows->columns[column], rows->read - 1));
}

static const sql_table TERMS = {.takes = "S",
                                .columns = "exponent, coefficient",
                                .state_size = sizeof(term_rows),
                                .open = terms_open,
                                .next = terms_next,
                                .column = terms_column};

const sql_function sg_sql_presentations[] = {
    {"betti_elements", "S",
     "The elements whose factorizations are not all linked by chains that share a generator at "
     "each step. They are the degrees of the relations in every minimal presentation.",
     "SELECT betti_elements('3,5,7')", "10,12,14", .call = CALL(sg_betti_elements),
     .table = &sg_sql_list_table},
    {"minimal_presentation", "S",
     "The relations of one minimal presentation, by ascending Betti `element`. `lhs` and `rhs` are "
     "two of its factorizations, as JSON arrays over the minimal generators.",
     "SELECT * FROM minimal_presentation('3,5,7')",
     "10|[1,0,1]|[0,2,0]\n12|[4,0,0]|[0,1,1]\n14|[3,1,0]|[0,0,2]", .table = &RELATIONS},
    {"is_complete_intersection", "S", "Whether a minimal presentation has just e − 1 relations.",
     "SELECT is_complete_intersection('6,9,20')", "1", .call = CALL(sg_is_complete_intersection)},
    {"is_uniquely_presented", "S",
     "Whether S has only one minimal presentation, up to the order of each relation's sides.",
     "SELECT is_uniquely_presented('3,5,7')", "1", .call = CALL(sg_is_uniquely_presented)},
    {"hilbert_numerator", "S",
     "The nonzero terms of H_S(x)·Π(1 − x^a), by ascending `exponent`. H_S(x) is Σ x^s over S, "
     "and the product is over the minimal generators.",
     "SELECT * FROM hilbert_numerator('6,9,20')", "0|1\n18|-1\n60|-1\n78|1", .table = &TERMS},
    {0}};
