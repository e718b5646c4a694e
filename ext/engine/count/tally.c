/* The choice of a method for each column, and the tallies that follow from counts.
 *
 *   SELECT value, sum(count) FROM semigroup_tally('is_med') WHERE genus = 50 GROUP BY 1;
 */
#include "engine/count/tally.h"

#include "engine/census/census.h"
#include "engine/census/choice.h"
#include "engine/census/columns.h"
#include "engine/census/progress.h"
#include "engine/core/semigroup.h"
#include "engine/count/count.h"
#include "engine/count/run.h"
#include "engine/count/tally_fold.h"
#include "engine/count/tally_pairs.h"

sg_census_query sg_query_of_bounds(const sg_count_bounds *bounds) {
  sg_census_query query = sg_census_everything();
  query.of[SG_COLUMN_genus] = sg_bounds_of_range(bounds->genus);
  query.of[SG_COLUMN_multiplicity] = sg_bounds_of_range(bounds->multiplicity);
  query.of[SG_COLUMN_frobenius] = sg_bounds_of_range(bounds->frobenius);
  return query;
}

/* Columns that a cell fixes */

/* False for the other columns. */
static bool find_fixed_value(sg_census_column column, const sg_count_cell *cell, int64_t *out) {
  int conductor = cell->frobenius + 1, asymmetry = 2 * cell->genus - conductor;
  switch (column) {
  case SG_COLUMN_genus: *out = cell->genus; break;
  case SG_COLUMN_multiplicity: *out = cell->multiplicity; break;
  case SG_COLUMN_frobenius: *out = cell->frobenius; break;
  case SG_COLUMN_conductor: *out = conductor; break;
  case SG_COLUMN_left_count: *out = conductor - cell->genus; break;
  case SG_COLUMN_depth: *out = (conductor + cell->multiplicity - 1) / cell->multiplicity; break;
  case SG_COLUMN_is_symmetric: *out = asymmetry == 0; break;
  case SG_COLUMN_is_pseudo_symmetric: *out = asymmetry == 1; break;
  case SG_COLUMN_is_irreducible: *out = asymmetry <= 1; break;
  default: return false;
  }
  return true;
}

static sg_status tally_cells(sg_context *context, sg_census_column column, sg_count_bounds bounds,
                             sg_tally_rows *rows) {
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell(context, &bounds, &cells));
  int64_t value;
  for (size_t i = 0; i < cells.count; i++)
    if (find_fixed_value(column, &cells.items[i], &value))
      SG_TRY(sg_tally_add(context, rows, cells.items[i], value));
  sg_free(context, cells.items);
  return SG_OK;
}

/* Families */

/* S is MED exactly when T = (S ∖ {0}) − m is a semigroup, which then holds m. Apart from S = ℕ,
 * T has m − 1 gaps fewer and the Frobenius number F − m. */
static sg_status count_med_of(sg_context *context, const sg_count_bounds *bounds, int multiplicity,
                              sg_tally_rows *members) {
  sg_count_bounds shifted = {
      {bounds->genus.low - multiplicity + 1, bounds->genus.high - multiplicity + 1},
      {1, multiplicity},
      {bounds->frobenius.low - multiplicity, bounds->frobenius.high - multiplicity}};
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell_on(context, sg_count_best_kernel(), &shifted, multiplicity, &cells));
  for (size_t i = 0; i < cells.count;) {
    sg_wide totals[SG_COUNT_FROBENIUS_LIMIT + 1] = {0}; /* by the conductor of T */
    int genus = cells.items[i].genus;
    for (; i < cells.count && cells.items[i].genus == genus; i++)
      if (!sg_add_product(&totals[cells.items[i].frobenius + 1], cells.items[i].count, 1))
        return sg_count_overflow(context);
    for (int conductor = 0; conductor <= SG_COUNT_FROBENIUS_LIMIT; conductor++) {
      sg_count_cell cell = {genus + multiplicity - 1, multiplicity, conductor + multiplicity - 1,
                            totals[conductor]};
      SG_TRY(sg_tally_add(context, members, cell, 1));
    }
  }
  sg_free(context, cells.items);
  return SG_OK;
}

static sg_status count_med(sg_context *context, const sg_count_bounds *bounds,
                           sg_tally_rows *members) {
  if (bounds->genus.low == 0 && bounds->multiplicity.low == 1 && bounds->frobenius.low == -1)
    SG_TRY(sg_tally_add(context, members, (sg_count_cell){0, 1, -1, 1}, 1));
  for (int64_t m = sg_max(bounds->multiplicity.low, 2); m <= bounds->multiplicity.high; m++)
    SG_TRY(count_med_of(context, bounds, (int)m, members));
  return SG_OK;
}

/* The census gives the rows of one F and one m together. */
static sg_status count_listed(sg_context *context, sg_census_column column,
                              const sg_count_bounds *bounds, sg_tally_rows *members) {
  sg_census_query query = sg_query_of_bounds(bounds);
  query.of[column] = (sg_bounds){1, 1};
  sg_census *census;
  const sg_census_row *row;
  SG_TRY(sg_census_new(context, &query, &census));
  SG_TRY(sg_census_next(context, census, &row));
  while (row) {
    int64_t counts[SG_COUNT_FROBENIUS_LIMIT + 1] = {0}; /* by genus */
    sg_count_cell cell = {0, row->multiplicity, row->frobenius, 0};
    while (row && row->multiplicity == cell.multiplicity && row->frobenius == cell.frobenius) {
      counts[row->genus]++;
      SG_TRY(sg_census_next(context, census, &row));
    }
    for (cell.genus = (int)bounds->genus.low; cell.genus <= bounds->genus.high; cell.genus++) {
      cell.count = counts[cell.genus];
      SG_TRY(sg_tally_add(context, members, cell, 1));
    }
  }
  sg_free(context, census);
  return SG_OK;
}

static bool is_same_cell(const sg_count_cell *a, const sg_count_cell *b) {
  return a->genus == b->genus && a->multiplicity == b->multiplicity && a->frobenius == b->frobenius;
}

/* Counts the members. The others are the rest of their cell, which is counted only if wanted. */
static sg_status tally_family(sg_context *context, sg_census_column column,
                              const sg_count_bounds *bounds, sg_tally_rows *rows) {
  if (!sg_within(rows->values, 0) && !sg_within(rows->values, 1)) return SG_OK;
  sg_tally_rows members = {.values = {1, 1}};
  SG_TRY(column == SG_COLUMN_is_med ? count_med(context, bounds, &members)
                                    : count_listed(context, column, bounds, &members));
  SG_TRY(sg_tally_sort(context, &members));
  if (!sg_within(rows->values, 0)) {
    *rows = members;
    return SG_OK;
  }
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell(context, bounds, &cells));
  for (size_t i = 0, next = 0; i < cells.count; i++) {
    sg_count_cell inside = cells.items[i], outside = inside;
    bool has_members = next < members.count && is_same_cell(&members.items[next].cell, &inside);
    inside.count = has_members ? members.items[next++].cell.count : 0;
    outside.count -= inside.count;
    SG_TRY(sg_tally_add(context, rows, outside, 0));
    SG_TRY(sg_tally_add(context, rows, inside, 1));
  }
  sg_free(context, cells.items);
  sg_free(context, members.items);
  return SG_OK;
}

/* The other integers */

static sg_status tally_natural(sg_context *context, sg_census_column column, sg_tally_rows *rows) {
  sg_small small;
  sg_semigroup *natural;
  int64_t value;
  sg_small_generate(sg_bit(1), &small);
  SG_TRY(sg_semigroup_from_small(context, small, &natural));
  SG_TRY(sg_census_measure(context, natural, column, &value));
  sg_free(context, natural);
  return sg_tally_add(context, rows, (sg_count_cell){0, 1, -1, 1}, value);
}

static sg_status tally_by_walking(sg_context *context, sg_census_column column,
                                  const sg_count_bounds *bounds, sg_tally_rows *rows) {
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell(context, bounds, &cells));
  if (cells.count && !cells.items[0].genus) SG_TRY(tally_natural(context, column, rows));
  SG_TRY(sg_tally_pairs(context, column, &cells, rows));
  sg_free(context, cells.items);
  return sg_tally_sort(context, rows);
}

/* Any column */

static sg_status start_measuring(sg_context *context, void *shared, void **state) {
  (void)context;
  *state = shared;
  return SG_OK;
}

static sg_status measure(sg_context *context, void *state, sg_census_batch *batch,
                         sg_batch_values out) {
  return sg_batch_measure(context, batch, *(const sg_census_column *)state, out);
}

static sg_status tally_by_visiting(sg_context *context, const sg_census_query *query,
                                   sg_census_column column, sg_tally_rows *out) {
  SG_TRY(
      sg_tally_by_fold(context, query, &(sg_classifier){&column, start_measuring, measure}, out));
  return sg_tally_sort(context, out);
}

/* The choice */

/* A walk of tails takes this part of a nanosecond for each semigroup that it stands for. */
static const double TAIL_COST = 0.2;

static bool is_fixed(sg_census_column column) {
  return find_fixed_value(column, &(sg_count_cell){0, 1, -1, 1}, &(int64_t){0});
}

static bool is_counted(sg_census_column column) {
  return (int)column < SG_PLANNED_COLUMNS || sg_columns[column].form == sg_form_symmetric_only;
}

static bool is_visited_sooner(const sg_census_plan *plan, sg_census_column column,
                              const sg_count_bounds *bounds) {
  if (sg_bounds_are_empty(plan->of[SG_COLUMN_frobenius])) return true;
  if (plan->of[SG_COLUMN_frobenius].high > SG_COUNT_FROBENIUS_LIMIT)
    return sg_count_has_end(bounds->multiplicity) ||
           (!is_fixed(column) && sg_set_has_column(plan->asked, column));
  if (is_fixed(column) || sg_columns[column].kind == SG_KIND_PREDICATE ||
      !sg_set_has_column(plan->asked, column))
    return false;
  return sg_census_cost(plan) < TAIL_COST * sg_plan_weight(plan);
}

/* A plan leaves out ℕ, whose value is the least. */
static sg_count_range narrowed(sg_count_range range, sg_bounds planned, bool keeps_natural) {
  return (sg_count_range){keeps_natural ? range.low : planned.low, planned.high};
}

sg_status sg_tally_by_cell(sg_context *context, sg_census_column column,
                           const sg_count_bounds *bounds, sg_bounds values, sg_tally_rows *out) {
  sg_census_query query = sg_query_of_bounds(bounds);
  sg_census_plan plan;
  sg_bounds_narrow(&query.of[column], values.low, values.high);
  SG_TRY(sg_census_make_plan(context, &query, &plan));
  if (!is_counted(column) || is_visited_sooner(&plan, column, bounds))
    return tally_by_visiting(context, &query, column, out);
  bool natural =
      bounds->genus.low <= 0 && bounds->multiplicity.low <= 1 && bounds->frobenius.low <= -1;
  sg_count_bounds cut = {narrowed(bounds->genus, plan.of[SG_COLUMN_genus], natural),
                         narrowed(bounds->multiplicity, plan.of[SG_COLUMN_multiplicity], natural),
                         narrowed(bounds->frobenius, plan.of[SG_COLUMN_frobenius], natural)};
  if (cut.frobenius.high > SG_COUNT_FROBENIUS_LIMIT &&
      (sg_count_has_end(bounds->genus) || sg_count_has_end(bounds->frobenius)))
    cut = *bounds; /* so that the refusal names what the user gave */
  SG_TRY(sg_count_cut(context, &cut, &cut));
  *out = (sg_tally_rows){.values = values};
  if (is_fixed(column)) return tally_cells(context, column, cut, out);
  return sg_columns[column].kind == SG_KIND_PREDICATE
             ? tally_family(context, column, &cut, out)
             : tally_by_walking(context, column, &cut, out);
}

sg_status sg_tally_example(sg_context *context, const sg_tally_rows *rows, const sg_tally_row *row,
                           sg_census_column column, sg_semigroup **out) {
  if (row->example) {
    sg_census_row first = sg_stored_row(rows->examples.items + row->example - 1);
    return sg_census_semigroup(context, &first, out);
  }
  sg_count_cell cell = row->cell;
  sg_census_query query =
      sg_query_of_bounds(&(sg_count_bounds){{cell.genus, cell.genus},
                                            {cell.multiplicity, cell.multiplicity},
                                            {cell.frobenius, cell.frobenius}});
  sg_census *census;
  const sg_census_row *first;
  query.of[column] = (sg_bounds){row->value, row->value};
  SG_TRY(sg_census_new(context, &query, &census));
  SG_TRY(sg_census_next(context, census, &first));
  SG_ASSERT(first);
  SG_TRY(sg_census_semigroup(context, first, out));
  sg_free(context, census);
  return SG_OK;
}
