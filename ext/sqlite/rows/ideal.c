#include "sqlite/rows/ideal.h"

#include "engine/ideal/duality.h"
#include "engine/ideal/torsion.h"
#include "engine/ideal/type_sequence.h"

/* ideal_small_elements and tangent_cone_torsion */

static sg_status small_open(sg_context *context, void *state, const sql_request *request) {
  return sg_ideal_small_elements_start(context, request->arguments[0].semigroup,
                                       &request->arguments[1].list, state);
}

static sg_status torsion_open(sg_context *context, void *state, const sql_request *request) {
  return sg_tangent_cone_torsion_start(context, request->arguments[0].semigroup, state);
}

static sg_status walk_next(sg_context *context, void *state, bool *found) {
  return sg_class_walk_next(context, state, found);
}

static sg_status walk_column(sg_context *context, void *state, int column, sql_value *out) {
  const sg_class_walk *walk = state;
  sg_integer value;
  (void)column;
  SG_TRY(sg_integer_from_wide(context, walk->offset + walk->item, &value));
  return sql_integer(out, value);
}

const sql_table sg_sql_ideal_small_table = {.columns = SQL_COLUMNS({"value", SQL_HOLDS_LARGE}),
                                            .state_size = sizeof(sg_class_walk),
                                            .open = small_open,
                                            .next = walk_next,
                                            .column = walk_column};

const sql_table sg_sql_torsion_table = {
    .columns = SQL_COLUMNS({"value", SQL_HOLDS_INTEGER, SQL_ASCENDING}),
    .state_size = sizeof(sg_class_walk),
    .open = torsion_open,
    .next = walk_next,
    .column = walk_column};

/* type_sequence */

static sg_status types_open(sg_context *context, void *state, const sql_request *request) {
  return sg_type_sequence_start(context, request->arguments[0].semigroup, state);
}

static sg_status types_next(sg_context *context, void *state, bool *found) {
  return sg_type_sequence_next(context, state, found);
}

static sg_status types_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  return sql_word(out, ((const sg_type_walk *)state)->term);
}

const sql_table sg_sql_type_sequence_table = {.columns = SQL_COLUMNS({"value", SQL_HOLDS_INTEGER}),
                                              .state_size = sizeof(sg_type_walk),
                                              .open = types_open,
                                              .next = types_next,
                                              .column = types_column};
