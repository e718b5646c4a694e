#include "sqlite/rows/representations.h"

#include "engine/factorization/representations.h"

enum { EXPONENTS, LENGTH };

static sg_status factorizations_open(sg_context *context, void *state, const sql_request *request) {
  const sql_value *arguments = request->arguments;
  return sg_listing_of_factorizations(context, arguments[0].semigroup, &arguments[1].integer,
                                      state);
}

static sg_status representations_open(sg_context *context, void *state,
                                      const sql_request *request) {
  const sql_value *arguments = request->arguments;
  return sg_representations_new(context, &arguments[0].list, &arguments[1].integer, state);
}

static sg_status rows_next(sg_context *context, void *state, bool *found) {
  return sg_listing_next(context, *(sg_listing **)state, found);
}

static sg_status rows_column(sg_context *context, void *state, int column, sql_value *out) {
  const sg_listing *listing = *(sg_listing **)state;
  out->kind = column == EXPONENTS ? SQL_ARRAY : SQL_INTEGER;
  return column == EXPONENTS ? sg_listing_row(context, listing, &out->list)
                             : sg_listing_length(context, listing, &out->integer);
}

const sql_table sg_sql_factorizations_table = {
    .takes = "SX",
    .columns = SQL_COLUMNS({"factorization", SQL_HOLDS_ARRAY}, {"length", SQL_HOLDS_LARGE}),
    .state_size = sizeof(sg_listing *),
    .open = factorizations_open,
    .next = rows_next,
    .column = rows_column};

const sql_table sg_sql_representations_table = {
    .takes = "GX",
    .columns = SQL_COLUMNS({"representation", SQL_HOLDS_ARRAY}, {"length", SQL_HOLDS_LARGE}),
    .state_size = sizeof(sg_listing *),
    .open = representations_open,
    .next = rows_next,
    .column = rows_column};
