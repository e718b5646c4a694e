#include "engine/census/progress.h"

#include "engine/census/set.h"

#include <math.h>

/* A search that has done less work reports nothing, and so need not weigh its cells. */
enum { SILENT_WORK = 1 << 23 };

static bool has_small_cells(const sg_census_plan *plan) {
  return plan->of[SG_COLUMN_frobenius].high <= SG_SET_FROBENIUS_LIMIT;
}

/* About min(F/2, F − m) integers are free to be elements or gaps. Each step of m below F/2 forces
 * about half an element, and loses a part of the rows. */
static double weight_of(const sg_census_cell *cell) {
  if (sg_cell_is_empty(cell)) return 0;
  double half = cell->frobenius / 2.0, depth = fmax(half - cell->multiplicity, 0);
  double choices = fmax(fmin(half, cell->frobenius - cell->multiplicity), 1),
         forced = 2 + depth / 2;
  double size = fmin(fmax(forced + choices / 2, cell->least_size), cell->most_size);
  double share = fmin(fmax((size - forced) / choices, 0.01), 0.99);
  double entropy = -share * log2(share) - (1 - share) * log2(1 - share);
  return exp2(choices * entropy - depth / 3) *
         fmin((cell->most_size - cell->least_size + 1) / sqrt(choices), 1);
}

double sg_plan_weight(const sg_census_plan *plan) {
  sg_bounds frobenius = plan->of[SG_COLUMN_frobenius];
  if (!has_small_cells(plan)) return (double)(frobenius.high - frobenius.low + 1);
  double weight = 0;
  for (sg_census_cell cell = {0}; sg_census_step_cell(plan, &cell);) weight += weight_of(&cell);
  return weight;
}

static bool precedes(const sg_census_cell *a, const sg_census_cell *b) {
  return a->frobenius != b->frobenius ? a->frobenius < b->frobenius
                                      : a->multiplicity < b->multiplicity;
}

/* A query that cannot be planned only spoils the estimate. */
static double weight_of_query(sg_context *context, const sg_census_query *query) {
  sg_census_plan plan;
  return sg_census_make_plan(context, query, &plan) == SG_OK ? sg_plan_weight(&plan) : 0;
}

void sg_report_cell(sg_context *context, const sg_census_plan *plan, sg_meter *meter,
                    const sg_census_cell *cell) {
  const sg_census_query *query = plan->query;
  if (!meter->start) meter->start = sg_work_done(context) + 1;
  if (sg_work_done(context) < meter->start + SILENT_WORK) return;
  if (meter->total == 0) {
    meter->total =
        fmax(query->whole ? weight_of_query(context, query->whole) : sg_plan_weight(plan), 1);
    meter->passed = query->whole ? weight_of_query(context, query->earlier) : 0;
  }
  if (!has_small_cells(plan))
    meter->passed = (double)sg_max(cell->frobenius - plan->of[SG_COLUMN_frobenius].low, 0);
  for (sg_census_cell next = meter->cursor;
       has_small_cells(plan) && sg_census_step_cell(plan, &next) && precedes(&next, cell);
       meter->cursor = next)
    meter->passed += weight_of(&next);
  context->progress = (sg_progress){"search", fmin(meter->passed / meter->total, 1)};
}
