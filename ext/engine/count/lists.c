/* Counts and tallies as the lists of semigroup/count.h. */
#include "engine/base/list.h"
#include "engine/census/columns.h"
#include "engine/count/multiplicity.h"
#include "engine/count/tally.h"

static sg_count_range range_of(const sg_bounds *bounds) {
  return bounds ? (sg_count_range){bounds->low, bounds->high} : SG_COUNT_ANY;
}

static bool is_empty(const sg_bounds *bounds) {
  return bounds && sg_bounds_are_empty(*bounds);
}

static sg_status push_cell(sg_context *context, const sg_count_cell *cell, sg_counts *counts) {
  SG_TRY(sg_list_push(context, &counts->genus, cell->genus));
  SG_TRY(sg_list_push(context, &counts->multiplicity, cell->multiplicity));
  SG_TRY(sg_list_push(context, &counts->frobenius, cell->frobenius));
  SG_TRY(sg_list_push_wide(context, &counts->count, cell->count));
  return sg_tick(context, 4);
}

void sg_counts_free(sg_context *context, sg_counts *counts) {
  sg_list_free(context, &counts->genus);
  sg_list_free(context, &counts->multiplicity);
  sg_list_free(context, &counts->frobenius);
  sg_list_free(context, &counts->value);
  sg_list_free(context, &counts->count);
}

sg_status sg_semigroup_counts(sg_context *context, const sg_bounds *genus,
                              const sg_bounds *multiplicity, const sg_bounds *frobenius,
                              sg_counts *out) {
  sg_count_bounds bounds = {range_of(genus), range_of(multiplicity), range_of(frobenius)};
  sg_count_cells cells = {0};
  sg_counts counts = {0};
  if (!is_empty(genus) && !is_empty(multiplicity) && !is_empty(frobenius))
    SG_TRY(sg_count_any_cells(context, &bounds, &cells));
  for (size_t i = 0; i < cells.count; i++) SG_TRY(push_cell(context, &cells.items[i], &counts));
  sg_free(context, cells.items);
  *out = counts;
  return SG_OK;
}

sg_status sg_semigroup_tally(sg_context *context, sg_census_column column, const sg_bounds *genus,
                             const sg_bounds *multiplicity, const sg_bounds *frobenius,
                             const sg_bounds *value, sg_counts *out) {
  sg_count_bounds bounds = {range_of(genus), range_of(multiplicity), range_of(frobenius)};
  sg_bounds values = value ? *value : (sg_bounds){INT64_MIN, INT64_MAX};
  sg_tally_rows rows = {0};
  sg_counts counts = {0};
  SG_TRY(sg_require_column(context, column));
  if (!is_empty(genus) && !is_empty(multiplicity) && !is_empty(frobenius) && !is_empty(value))
    SG_TRY(sg_tally_by_cell(context, column, &bounds, values, &rows));
  for (size_t i = 0; i < rows.count; i++) {
    SG_TRY(push_cell(context, &rows.items[i].cell, &counts));
    SG_TRY(sg_list_push(context, &counts.value, rows.items[i].value));
  }
  sg_free(context, rows.items);
  sg_list_free(context, &rows.examples);
  *out = counts;
  return SG_OK;
}
