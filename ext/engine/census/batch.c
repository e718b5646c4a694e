#include "engine/census/batch.h"

#include "engine/census/columns.h"
#include "engine/census/set.h"

enum { FIRST_CAPACITY = 16, BATCH_WORK = 1 << 18 };

size_t sg_batch_size(const sg_census_plan *plan) {
  bool has_cells = !sg_bounds_are_empty(plan->of[SG_COLUMN_frobenius]);
  size_t generators = has_cells ? (size_t)plan->of[SG_COLUMN_multiplicity].high : 0;
  return sizeof(sg_census_batch) + generators * sizeof(int64_t);
}

sg_status sg_batch_new(sg_context *context, const sg_census_plan *plan, sg_census_batch **out) {
  SG_ASSIGN_BLOCK(context, *out, sg_allocate(context, 1, sg_batch_size(plan)));
  (*out)->capacity = FIRST_CAPACITY;
  return SG_OK;
}

void sg_batch_hold(sg_census_batch *batch, const sg_census_row *row) {
  batch->listed = *row;
  batch->rows.holes[0] = row->holes;
  batch->rows.has_sums = false;
  batch->rows.frobenius = row->frobenius;
  batch->rows.multiplicity = row->multiplicity;
  batch->rows.count = 1;
}

void sg_batch_pace(sg_census_batch *batch, uint64_t work) {
  if (work > BATCH_WORK && batch->capacity > 1) batch->capacity /= 2;
  if (work < BATCH_WORK / 4 && batch->capacity < SG_PACKED_ROWS) batch->capacity *= 2;
}

sg_census_row sg_batch_row(sg_census_batch *batch, size_t i) {
  sg_packed *rows = &batch->rows;
  if (!sg_batch_is_packed(batch)) return batch->listed;
  if (!rows->has_sums) sg_find_sums(rows);
  return (sg_census_row){rows->multiplicity - 1 + sg_word_count(rows->holes[i]), rows->frobenius,
                         rows->multiplicity, rows->holes[i], rows->sums[i]};
}

sg_status sg_batch_measure(sg_context *context, sg_census_batch *batch, sg_census_column column,
                           sg_batch_values out) {
  const sg_column *invariant = &sg_columns[column];
  size_t count = batch->rows.count;
  bool by_form = invariant->form && sg_batch_is_packed(batch);
  if (by_form) {
    invariant->form(&batch->rows, out);
    SG_TRY(sg_tick(context, count * invariant->cost));
  }
  for (size_t i = 0; i < count; i++) {
    if (by_form && out[i] != SG_UNDECIDED) continue;
    sg_census_row row = sg_batch_row(batch, i);
    SG_TRY(sg_census_measure_row(context, &row, column, &out[i]));
  }
  return SG_OK;
}

void sg_batch_keep(sg_census_batch *batch, const int64_t *values, sg_bounds bounds) {
  sg_packed *rows = &batch->rows;
  size_t kept = 0;
  for (size_t i = 0, count = rows->count; i < count; i++) {
    rows->holes[kept] = rows->holes[i];
    kept += (bounds.low <= values[i]) & (values[i] <= bounds.high);
  }
  if (kept < rows->count) rows->has_sums = false;
  rows->count = kept;
}

sg_status sg_batch_test(sg_context *context, sg_census_batch *batch, const sg_census_plan *plan,
                        unsigned settled) {
  for (size_t i = 0; i < plan->test_count && batch->rows.count; i++) {
    sg_census_column column = plan->tests[i];
    if (sg_set_has_column(settled, column)) continue;
    SG_TRY(sg_batch_measure(context, batch, column, batch->scratch));
    sg_batch_keep(batch, batch->scratch, plan->query->of[column]);
  }
  return SG_OK;
}
