/* Rows of one cell, which are measured and tested together: many packed ones, or one other. */
#ifndef SG_ENGINE_CENSUS_BATCH_H
#define SG_ENGINE_CENSUS_BATCH_H

#include "engine/census/forms.h"
#include "engine/census/plan.h"
#include "engine/census/row.h"

typedef int64_t sg_batch_values[SG_PACKED_ROWS + SG_FORM_LANES];

typedef struct {
  sg_packed rows;       /* its F, m and count are those of any batch */
  sg_census_row listed; /* the row, unless it has no generators */
  size_t capacity;      /* the rows wanted at a time */
  sg_batch_values scratch;
  int64_t generators[]; /* room for those of a row */
} sg_census_batch;

size_t sg_batch_size(const sg_census_plan *plan);
sg_status sg_batch_new(sg_context *context, const sg_census_plan *plan, sg_census_batch **out);
/* Makes it hold one row. */
void sg_batch_hold(sg_census_batch *batch, const sg_census_row *row);
/* Sets the capacity by the work that the last rows took, so that no batch takes long. */
void sg_batch_pace(sg_census_batch *batch, uint64_t work);

static inline bool sg_batch_is_packed(const sg_census_batch *batch) {
  return !batch->listed.generators.count;
}

sg_census_row sg_batch_row(sg_census_batch *batch, size_t i);
sg_status sg_batch_measure(sg_context *context, sg_census_batch *batch, sg_census_column column,
                           sg_batch_values out);
/* Drops the rows whose values are out of bounds. */
void sg_batch_keep(sg_census_batch *batch, const int64_t *values, sg_bounds bounds);
/* Drops the rows that fail a test of the plan, apart from the `settled` columns. After a failure it
 * has at least the rows that pass. */
sg_status sg_batch_test(sg_context *context, sg_census_batch *batch, const sg_census_plan *plan,
                        unsigned settled);

#endif
