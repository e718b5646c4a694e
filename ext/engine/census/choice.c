/* The estimates are fitted to timings. They need only be right where two ways differ many times. */
#include "engine/census/choice.h"

#include "engine/census/gluing.h"
#include "engine/census/subsets.h"
#include "engine/census/wilf.h"

#include <math.h>

#define OF(name) (plan->of[SG_COLUMN_##name])

/* By bounds on the rows. Those up to a largest generator p, or up to F, double with each two steps,
 * those of one genus are Kunz vectors with that sum, and those between two semigroups double with
 * about each two gaps that tell these apart. */
static double walk_cost(const sg_census_plan *plan) {
  double cost =
      1000 * exp2((double)sg_min(sg_min(OF(max_primitive).high, OF(frobenius).high), 1000) / 2);
  double vectors = 100 * (double)(OF(genus).high - OF(genus).low + 1);
  for (int64_t k = 1; k <= sg_min(OF(multiplicity).high - 2, 100); k++)
    vectors *= (double)(OF(genus).high + k) / (double)k;
  cost = fmin(cost, vectors);
  if (plan->inner)
    cost =
        fmin(cost, 200 * exp2((double)sg_min(plan->inner->genus - plan->outer->genus, 1000) / 2));
  return cost;
}

static const sg_census_source *choose(const sg_census_plan *plan, bool may_be_eager, double *cost) {
  static const sg_census_source *const SOURCES[] = {&sg_gluing_source, &sg_subsets_source,
                                                    &sg_wilf_source, NULL};
  const sg_census_source *best = NULL;
  *cost = walk_cost(plan);
  /* These leave the walk less to do than any source. */
  if (plan->pseudo_frobenius ||
      (plan->rule >= SG_RULE_ARF && OF(wilf_number).high >= 0 && OF(eliahou_number).high >= 0))
    return NULL;
  for (const sg_census_source *const *source = SOURCES; *source; source++) {
    double own = (*source)->cost(plan);
    if (own < *cost && (may_be_eager || !(*source)->is_eager)) *cost = own, best = *source;
  }
  return best;
}

const sg_census_source *sg_choose_source(const sg_census_plan *plan) {
  return choose(plan, true, &(double){0});
}

double sg_census_cost(const sg_census_plan *plan) {
  double cost;
  choose(plan, true, &cost);
  return cost;
}

int64_t sg_early_frobenius(const sg_census_plan *whole) {
  sg_census_plan part = *whole, *plan = &part;
  double most = sg_census_cost(whole) / 8, cost = 0;
  for (OF(frobenius).high = 0;
       cost < most && OF(frobenius).high < whole->of[SG_COLUMN_frobenius].high;) {
    OF(genus).high = sg_min(whole->of[SG_COLUMN_genus].high, ++OF(frobenius).high);
    choose(plan, false, &cost);
  }
  return OF(frobenius).high - 1;
}
