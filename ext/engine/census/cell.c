/* Turns the bounds of a plan into bounds on m for each F, and on n for each F and m. */
#include "engine/census/cell.h"

#define OF(name) (plan->of[SG_COLUMN_##name])

/* From g = c − n and the asymmetry c − 2n. */
static sg_bounds sizes_for(const sg_census_plan *plan, int64_t conductor, sg_bounds asymmetry) {
  sg_bounds size = OF(left_count);
  sg_bounds_narrow(&size, conductor - OF(genus).high, conductor - OF(genus).low);
  sg_bounds_narrow(&size, (conductor + 1 - asymmetry.high) / 2, (conductor - asymmetry.low) / 2);
  return size;
}

/* The multiples of m are elements, (q − 1)m < c ≤ qm, and the weight is at least F − m. */
static sg_bounds multiplicities_for(const sg_census_plan *plan, int64_t f) {
  sg_bounds m = OF(multiplicity), size = sizes_for(plan, f + 1, plan->asymmetry);
  if (sg_bounds_are_empty(size) || (plan->inner && sg_residues_contains(plan->inner, f)))
    return (sg_bounds){1, 0};
  sg_bounds_narrow(&m, f / sg_min(size.high, OF(depth).high) + 1, f + 2 - size.low);
  if (OF(depth).low > 1) sg_bounds_narrow(&m, 2, f / (OF(depth).low - 1));
  sg_bounds_narrow(&m, sg_max(f - OF(weight).high, OF(max_primitive).low - f), f + 1);
  if (OF(max_primitive).high < f) sg_bounds_narrow(&m, f / (OF(max_primitive).high - 1) + 2, f);
  if (sg_plan_wants(plan, SG_COLUMN_is_med)) sg_bounds_narrow(&m, 2, OF(max_primitive).high - f);
  return m;
}

/* The m elements of the Apéry set are at most F + m, and are sums of the e − 1 other generators. */
static bool needs_more_generators(const sg_census_plan *plan, int f, int m) {
  int64_t others = OF(embedding_dimension).high - 1;
  return others < m - 1 && sg_count_sums(others, (f + m) / (m + 1), m) < m;
}

static sg_bounds sizes_in_cell(const sg_census_plan *plan, int f, int m) {
  if (f % m == 0 || (plan->outer && !sg_residues_contains(plan->outer, m)))
    return (sg_bounds){1, 0};
  if (OF(embedding_dimension).high == 2 && (f + m) % (m - 1))
    return (sg_bounds){1, 0}; /* Sylvester */
  bool is_med = sg_plan_wants(plan, SG_COLUMN_is_med);
  int64_t most_type = sg_min(OF(type).high, m - 1);
  sg_bounds asymmetry = plan->asymmetry;
  if (is_med) sg_bounds_narrow(&asymmetry, m - 2, f);
  if (sg_plan_wants(plan, SG_COLUMN_is_almost_symmetric))
    sg_bounds_narrow(&asymmetry, 0, most_type - 1);
  sg_bounds size = sizes_for(plan, f + 1, asymmetry);
  sg_bounds_narrow(&size, f / m + 1, sg_max(f + 1 - m, 0) + 1);
  if (most_type < m - 1) sg_bounds_narrow(&size, f / (most_type + 1) + 1, f); /* g ≤ tn */
  int64_t dimension = is_med ? m : sg_max(OF(embedding_dimension).low, 2);    /* W = en − c */
  if (OF(wilf_number).high < (int64_t)f * m)
    sg_bounds_narrow(&size, 0, (sg_max(OF(wilf_number).high, -f) + f + 1) / dimension);
  return size;
}

bool sg_census_step_cell(const sg_census_plan *plan, sg_census_cell *cell) {
  cell->least_size = 1;
  cell->most_size = 0;
  if (cell->multiplicity < cell->last_multiplicity) {
    cell->multiplicity++;
  } else {
    int64_t f = sg_max(cell->frobenius + 1, OF(frobenius).low);
    if (f > OF(frobenius).high) return false;
    sg_bounds m = multiplicities_for(plan, f);
    cell->frobenius = (int)f;
    cell->multiplicity = cell->last_multiplicity = 0;
    if (sg_bounds_are_empty(m)) return true;
    cell->multiplicity = (int)m.low;
    cell->last_multiplicity = (int)m.high;
  }
  if (needs_more_generators(plan, cell->frobenius, cell->multiplicity)) {
    cell->last_multiplicity = cell->multiplicity; /* a larger m needs them too */
    return true;
  }
  sg_bounds size = sizes_in_cell(plan, cell->frobenius, cell->multiplicity);
  if (sg_bounds_are_empty(size)) return true;
  cell->least_size = (int)size.low;
  cell->most_size = (int)size.high;
  return true;
}
