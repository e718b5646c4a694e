#include "sqlite/rows/ideal.h"

#include "engine/ideal/apery_table.h"
#include "engine/ideal/duality.h"
#include "engine/ideal/normalized.h"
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

/* ideal_components */

typedef struct {
  sg_ideal_components components;
  size_t read; /* rows so far */
} component_rows;

static sg_status components_open(sg_context *context, void *state, const sql_request *request) {
  return sg_ideal_components_start(context, request->arguments[0].semigroup,
                                   &request->arguments[1].list,
                                   &((component_rows *)state)->components);
}

static sg_status components_next(sg_context *context, void *state, bool *found) {
  component_rows *rows = state;
  *found = rows->read++ < rows->components.count;
  return sg_tick(context, 1);
}

static sg_status components_column(sg_context *context, void *state, int column, sql_value *out) {
  const component_rows *rows = state;
  (void)column;
  out->kind = SQL_LIST;
  return sg_ideal_component(context, &rows->components, rows->read - 1, &out->list);
}

const sql_table sg_sql_ideal_components_table = {.takes = "SL",
                                                 .columns = SQL_COLUMNS({"ideal", SQL_HOLDS_SET}),
                                                 .state_size = sizeof(component_rows),
                                                 .open = components_open,
                                                 .next = components_next,
                                                 .column = components_column};

/* normalized_ideals */

static sg_status normalized_open(sg_context *context, void *state, const sql_request *request) {
  return sg_normalized_ideals_start(context, request->arguments[0].semigroup, state);
}

static sg_status normalized_next(sg_context *context, void *state, bool *found) {
  return sg_normalized_ideals_next(context, state, found);
}

static sg_status normalized_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  return sql_list(out, ((const sg_normalized_ideals *)state)->generators);
}

const sql_table sg_sql_normalized_ideals_table = {.takes = "S",
                                                  .columns = SQL_COLUMNS({"ideal", SQL_HOLDS_SET}),
                                                  .state_size = sizeof(sg_normalized_ideals),
                                                  .open = normalized_open,
                                                  .next = normalized_next,
                                                  .column = normalized_column};

/* apery_table */

static sg_status powers_open(sg_context *context, void *state, const sql_request *request) {
  return sg_apery_rows_start(context, request->arguments[0].semigroup, state);
}

static sg_status powers_next(sg_context *context, void *state, bool *found) {
  return sg_apery_rows_next(context, state, found);
}

static sg_status powers_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { POWER, APERY };
  const sg_apery_rows *rows = state;
  if (column == POWER) return sql_word(out, rows->power);
  out->kind = SQL_LIST;
  return sg_apery_row(context, rows, &out->list);
}

const sql_table sg_sql_apery_rows_table = {
    .takes = "S",
    .columns = SQL_COLUMNS({"power", SQL_HOLDS_INTEGER}, {"apery", SQL_HOLDS_LIST}),
    .state_size = sizeof(sg_apery_rows),
    .open = powers_open,
    .next = powers_next,
    .column = powers_column};
