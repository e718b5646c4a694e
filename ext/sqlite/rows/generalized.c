#include "sqlite/rows/generalized.h"

#include "engine/affine/generalized.h"

enum { SHARD, SHARDS, GENS, GAPS, FIRST_NUMBER };

typedef struct {
  sg_generalized *census;
  const int64_t *row;
  int64_t shards; /* 0 unless the query gives it */
} scan;

static sg_status refuse_without_shards(sg_context *context) {
  return SG_FAIL(context, SG_INVALID,
                 "shard needs one value of shards, as in WHERE shard = 0 AND shards = 8");
}

static sg_status open_rows(sg_context *context, void *state, const sql_request *request) {
  scan *self = state;
  const sql_range *ranges = request->ranges;
  sg_generalized_query query = {request->arguments[0].word, 1};
  for (int k = 0; k < SG_GENERALIZED_COLUMNS; k++) {
    sql_range range = ranges[k == SG_GENERALIZED_SHARD ? SHARD : FIRST_NUMBER + k];
    query.of[k] = (sg_bounds){range.low, range.high};
  }
  if (ranges[SHARDS].low == ranges[SHARDS].high) self->shards = query.shards = ranges[SHARDS].low;
  for (int k = SHARD; !self->shards && k <= SHARDS; k++)
    if (ranges[k].low != INT64_MIN || ranges[k].high != INT64_MAX)
      return refuse_without_shards(context);
  return sg_generalized_new(context, &query, &self->census);
}

static sg_status next_row(sg_context *context, void *state, bool *found) {
  scan *self = state;
  SG_TRY(sg_generalized_next(context, self->census, &self->row));
  *found = self->row != NULL;
  return SG_OK;
}

static sg_status read_column(sg_context *context, void *state, int column, sql_value *out) {
  const scan *self = state;
  if (column >= FIRST_NUMBER) return sql_word(out, self->row[column - FIRST_NUMBER]);
  if (column < GENS && !self->shards) return refuse_without_shards(context);
  if (column < GENS)
    return sql_word(out, column == SHARD ? self->row[SG_GENERALIZED_SHARD] : self->shards);
  out->kind = SQL_VECTORS;
  return sg_generalized_points(context, self->census, self->row, column == GAPS, &out->vectors);
}

const sql_table sg_sql_generalized_table = {
    .takes = "x",
    .columns = SQL_COLUMNS({"shard", SQL_HOLDS_INTEGER, SQL_HIDDEN | SQL_RANGED},
                           {"shards", SQL_HOLDS_INTEGER, SQL_HIDDEN | SQL_RANGED | SQL_PINNED},
                           {"gens", SQL_HOLDS_VECTORS}, {"gaps", SQL_HOLDS_VECTORS, SQL_KEY},
                           {"genus", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_BOUNDING},
                           {"embedding_dimension", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_SPANNED},
                           {"type", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_SPANNED},
                           {"wilf_number", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_SPANNED}),
    .state_size = sizeof(scan),
    .open = open_rows,
    .next = next_row,
    .column = read_column};
