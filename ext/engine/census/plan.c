/* Narrows each bound of a census query by the others, and refuses what stays too wide. */
#include "engine/census/plan.h"

#include "engine/census/columns.h"
#include "engine/core/representation.h"

#include <string.h>

/* Bounds past FAR are loosened, the lower to FAR and the upper to SG_ENDLESS, so nothing overflows.
 * The weight and the numbers of Wilf and Eliahou may be larger, and stay as they are. */
static const int64_t FAR = INT64_C(1) << 40;
static const sg_bounds NOTHING = {1, 0};

#define OF(name) (&plan->of[SG_COLUMN_##name])
#define WANTS(name) (OF(name)->low > 0)
#define SHUNS(name) (OF(name)->high < 1)

static void loosen(sg_bounds *bounds, int64_t least) {
  if (sg_bounds_are_empty(*bounds) || bounds->high < least)
    *bounds = NOTHING;
  else
    *bounds = (sg_bounds){sg_min(sg_max(bounds->low, least), FAR),
                          bounds->high >= FAR ? SG_ENDLESS : bounds->high};
}

static void narrow(sg_bounds *bounds, int64_t low, int64_t high) {
  sg_bounds_narrow(bounds, low, high);
}

/* ⌊x/2⌋, for x of either sign. */
static int64_t half(int64_t x) {
  return (x - (x & 1)) / 2;
}

/* An upper bound on a product, from those on its factors. */
static int64_t times(int64_t a, int64_t b) {
  sg_wide product = (sg_wide)sg_max(a, 0) * sg_max(b, 0);
  return product < FAR ? (int64_t)product : SG_ENDLESS;
}

static void add_test(sg_census_plan *plan, sg_census_column column) {
  size_t place = plan->test_count++;
  for (; place && sg_columns[plan->tests[place - 1]].cost > sg_columns[column].cost; place--)
    plan->tests[place] = plan->tests[place - 1];
  plan->tests[place] = column;
}

static void read_bounds(sg_census_plan *plan, const sg_census_query *query) {
  memcpy(plan->of, query->of, sizeof plan->of);
  for (sg_census_column column = 0; column < SG_COLUMN_COUNT; column++) {
    sg_bounds bounds = query->of[column];
    if (bounds.low == INT64_MIN && bounds.high == INT64_MAX) continue;
    bool is_predicate = sg_columns[column].kind == SG_KIND_PREDICATE;
    if (is_predicate && bounds.low <= 0 && bounds.high >= 1) continue;
    add_test(plan, column);
    if (is_predicate) narrow(&bounds, 0, 1);
    if (sg_bounds_are_empty(bounds)) *OF(frobenius) = NOTHING;
    if (bounds.low > 0 && sg_columns[column].form == sg_form_symmetric_only)
      narrow(OF(is_symmetric), 1, 1);
    if ((int)column >= SG_PLANNED_COLUMNS) continue;
    plan->asked |= 1U << column;
    narrow(&plan->of[column], bounds.low, bounds.high);
  }
  loosen(OF(multiplicity), 2);
  loosen(OF(embedding_dimension), 2);
  loosen(OF(frobenius), 1);
  loosen(OF(conductor), 2);
  loosen(OF(genus), 1);
  loosen(OF(type), 1);
  loosen(OF(left_count), 1);
  loosen(OF(depth), 1);
  loosen(OF(max_primitive), 3);
  narrow(OF(frobenius), OF(conductor)->low - 1, OF(conductor)->high - 1);
  narrow(OF(weight), 0, INT64_MAX);
}

/* Each family is within the next. */
static void narrow_along(sg_census_plan *plan, const sg_census_column *chain, size_t length) {
  for (size_t i = 1; i < length; i++)
    if (sg_plan_wants(plan, chain[i - 1])) narrow(&plan->of[chain[i]], 1, 1);
}

static void narrow_by_families(sg_census_plan *plan) {
  static const sg_census_column closed[] = {SG_COLUMN_is_saturated, SG_COLUMN_is_arf,
                                            SG_COLUMN_is_med};
  static const sg_census_column glued[] = {SG_COLUMN_is_telescopic, SG_COLUMN_is_free,
                                           SG_COLUMN_is_complete_intersection};
  narrow_along(plan, closed, sizeof closed / sizeof *closed);
  narrow_along(plan, glued, sizeof glued / sizeof *glued);
  sg_bounds *asymmetry = &plan->asymmetry;
  if (WANTS(is_symmetric)) narrow(asymmetry, 0, 0);
  if (WANTS(is_pseudo_symmetric)) narrow(asymmetry, 1, 1);
  if (WANTS(is_irreducible)) narrow(asymmetry, 0, 1);
  if (SHUNS(is_symmetric)) narrow(asymmetry, 1, SG_ENDLESS);
  if (SHUNS(is_irreducible) || SHUNS(is_almost_symmetric)) narrow(asymmetry, 2, SG_ENDLESS);
  if (SHUNS(is_pseudo_symmetric)) {
    if (asymmetry->low == 1) asymmetry->low = 2;
    if (asymmetry->high == 1) asymmetry->high = 0;
  }
}

static void narrow_by_pseudo_frobenius(sg_census_plan *plan, const sg_list *numbers) {
  int64_t last = sg_max(numbers->items[numbers->count - 1], 0);
  narrow(OF(frobenius), sg_min(last, FAR), last < FAR ? last : SG_ENDLESS);
  narrow(OF(type), (int64_t)numbers->count, (int64_t)numbers->count);
  if (numbers->items[0] < 1) *OF(frobenius) = NOTHING;
  /* If f is another than F, the gap F − f lies under one that is not F. */
  if (numbers->count > 1 && last < FAR && numbers->items[numbers->count - 2] < last - last / 2)
    *OF(frobenius) = NOTHING;
}

static sg_status narrow_by_inner_and_outer(sg_context *context, sg_census_plan *plan,
                                           sg_semigroup *inner, sg_semigroup *outer) {
  sg_integer least, most;
  bool nested;
  SG_TRY(sg_is_subsemigroup(context, inner, outer, &nested));
  if (!nested) {
    *OF(frobenius) = NOTHING;
    return SG_OK;
  }
  SG_TRY(sg_frobenius(context, outer, &least));
  SG_TRY(sg_frobenius(context, inner, &most));
  narrow(OF(frobenius), sg_min(least.word, FAR), most.word < FAR ? most.word : SG_ENDLESS);
  SG_TRY(sg_genus(context, outer, &least));
  SG_TRY(sg_genus(context, inner, &most));
  narrow(OF(genus), sg_min(least.word, FAR), most.word < FAR ? most.word : SG_ENDLESS);
  narrow(OF(multiplicity), sg_min(outer->multiplicity, FAR), inner->multiplicity);
  return SG_OK;
}

/* With a the asymmetry: t ≤ m − 1, which is MED; t ≤ a + 1, which is almost symmetric; and t = 1
 * only if a = 0. Two generators give t = 1 (Sylvester), and three give t ≤ 2 (Herzog). A complete
 * intersection has m ≥ 2^(e − 1). */
static void narrow_by_type(sg_census_plan *plan) {
  sg_bounds *t = OF(type), *m = OF(multiplicity), *e = OF(embedding_dimension);
  sg_bounds *asymmetry = &plan->asymmetry;
  if (e->high <= 3) narrow(t, 1, e->high - 1);
  narrow(e, sg_min(t->low + 1, 4), m->high);
  if (WANTS(is_med)) {
    narrow(e, m->low, m->high);
    narrow(m, e->low, sg_min(e->high, t->high + 1));
    narrow(t, m->low - 1, SG_ENDLESS);
  }
  narrow(t, asymmetry->low > 0 ? 2 : 1, sg_min(m->high - 1, asymmetry->high + 1));
  narrow(m, t->low + 1, SG_ENDLESS);
  if (WANTS(is_complete_intersection)) narrow(m, INT64_C(1) << sg_min(e->low - 1, 40), SG_ENDLESS);
  narrow(asymmetry, t->low - 1, t->high == 1 ? 0 : SG_ENDLESS);
  if (WANTS(is_almost_symmetric)) narrow(asymmetry, 0, t->high - 1);
}

/* 2g = c + a = 2(c − n), g ≤ tn, c ≤ qm and q ≤ n. The largest generator p is from m + e − 1 to
 * F + m, and c ≤ (m − 1)(p − 1) (Schur). */
static void narrow_by_size(sg_census_plan *plan) {
  sg_bounds *g = OF(genus), *f = OF(frobenius), *m = OF(multiplicity), *n = OF(left_count);
  sg_bounds *e = OF(embedding_dimension), *q = OF(depth), *p = OF(max_primitive);
  sg_bounds *asymmetry = &plan->asymmetry;
  narrow(m, e->low, sg_min(g->high + 1, p->high + 1 - e->low));
  narrow(e, 2, sg_min(m->high, p->high + 1 - m->low));
  narrow(q, 1, n->high);
  narrow(n, q->low, g->high - asymmetry->low);
  narrow(f, p->low - m->high, sg_min(times(q->high, m->high), times(m->high - 1, p->high - 1)) - 1);
  narrow(f, g->low + n->low - 1, g->high + n->high - 1);
  narrow(g, sg_max(half(f->low + asymmetry->low + 2), m->low - 1),
         sg_min(half(f->high + asymmetry->high + 1), f->high + 1 - n->low));
  narrow(g, 1, times(OF(type)->high, n->high));
  narrow(f, 2 * g->low - 1 - asymmetry->high, 2 * g->high - 1 - asymmetry->low);
  narrow(asymmetry, 0, g->high);
}

static bool is_contradictory(const sg_census_plan *plan, unsigned columns) {
  for (; columns; columns &= columns - 1)
    if (sg_bounds_are_empty(plan->of[__builtin_ctz(columns)])) return true;
  return sg_bounds_are_empty(plan->asymmetry);
}

/* False if the bounds contradict each other. */
static bool narrow_by_each_other(sg_census_plan *plan, bool forced) {
  const unsigned narrowed = SG_COLUMN_BIT(frobenius) | SG_COLUMN_BIT(genus) |
                            SG_COLUMN_BIT(multiplicity) | SG_COLUMN_BIT(embedding_dimension) |
                            SG_COLUMN_BIT(type) | SG_COLUMN_BIT(left_count) | SG_COLUMN_BIT(depth);
  /* The longest chain is as from e to t to m to F to g. One bound alone reaches the rest sooner. */
  int rounds = forced || plan->test_count > 1 ? 5 : 2;
  if (is_contradictory(plan, plan->asked | SG_COLUMN_BIT(frobenius))) return false;
  while (rounds--) {
    narrow_by_size(plan);
    narrow_by_type(plan);
    if (is_contradictory(plan, narrowed)) return false;
  }
  return true;
}

static bool is_within_limits(const sg_census_plan *plan) {
  return OF(frobenius)->high <= (OF(multiplicity)->high <= SG_CENSUS_FAR_MULTIPLICITY_LIMIT
                                     ? SG_CENSUS_FAR_FROBENIUS_LIMIT
                                     : SG_CENSUS_FROBENIUS_LIMIT);
}

static sg_status refuse(sg_context *context, const sg_census_query *query) {
  static const struct {
    sg_census_column column;
    const char *name;
  } BOUNDING[] = {{SG_COLUMN_genus, "genus"},
                  {SG_COLUMN_frobenius, "frobenius"},
                  {SG_COLUMN_conductor, "conductor"},
                  {SG_COLUMN_max_primitive, "max_primitive"}};
  for (size_t i = 0; i < sizeof BOUNDING / sizeof *BOUNDING; i++) {
    sg_bounds bounds = query->of[BOUNDING[i].column];
    if (bounds.high < INT64_MAX || bounds.low == bounds.high)
      return SG_FAIL(context, SG_LIMIT,
                     "%s %" PRId64 " is past the limit; keep genus <= %d or frobenius <= %d, or "
                     "else multiplicity <= %d and frobenius <= %d",
                     BOUNDING[i].name, bounds.high, SG_CENSUS_FROBENIUS_LIMIT / 2,
                     SG_CENSUS_FROBENIUS_LIMIT, SG_CENSUS_FAR_MULTIPLICITY_LIMIT,
                     SG_CENSUS_FAR_FROBENIUS_LIMIT);
  }
  if (query->inner || query->pseudo_frobenius ||
      query->of[SG_COLUMN_frobenius].low > SG_CENSUS_FAR_FROBENIUS_LIMIT)
    return SG_FAIL(context, SG_LIMIT,
                   "the Frobenius number of a row may be past the limit of %d, or of %d for a "
                   "multiplicity up to %d",
                   SG_CENSUS_FROBENIUS_LIMIT, SG_CENSUS_FAR_FROBENIUS_LIMIT,
                   SG_CENSUS_FAR_MULTIPLICITY_LIMIT);
  return SG_FAIL(
      context, SG_INVALID,
      "there are infinitely many; bound genus or frobenius from above, as in "
      "WHERE genus <= 20. In a LEFT JOIN, the bound belongs in ON, and beside an OR it cannot be a BETWEEN");
}

/* A cell settles m, F, g, n, the depth and the asymmetry, and the rule settles its own family. */
static void share_out_tests(sg_census_plan *plan, bool forced) {
  unsigned open = plan->asked & ~(SG_COLUMN_BIT(multiplicity) | SG_COLUMN_BIT(frobenius) |
                                  SG_COLUMN_BIT(conductor) | SG_COLUMN_BIT(genus) |
                                  SG_COLUMN_BIT(left_count) | SG_COLUMN_BIT(depth) |
                                  SG_COLUMN_BIT(is_symmetric) | SG_COLUMN_BIT(is_irreducible));
  plan->rule = forced || !WANTS(is_med) ? SG_RULE_SUMS
               : WANTS(is_saturated)    ? SG_RULE_SATURATED
               : WANTS(is_arf)          ? SG_RULE_ARF
                                        : SG_RULE_MED;
  if (plan->rule >= SG_RULE_MED)
    open &= ~(SG_COLUMN_BIT(is_med) | SG_COLUMN_BIT(embedding_dimension) | SG_COLUMN_BIT(type));
  if (plan->rule >= SG_RULE_ARF) open &= ~SG_COLUMN_BIT(is_arf);
  if (plan->rule >= SG_RULE_SATURATED) open &= ~SG_COLUMN_BIT(is_saturated);
  if (WANTS(is_pseudo_symmetric)) open &= ~SG_COLUMN_BIT(is_pseudo_symmetric);
  if (plan->asymmetry.high == 0) open &= ~SG_COLUMN_BIT(type);
  plan->settled = plan->asked & ~open;
  plan->tested =
      open & (SG_COLUMN_BIT(embedding_dimension) | SG_COLUMN_BIT(type) | SG_COLUMN_BIT(weight) |
              SG_COLUMN_BIT(wilf_number) | SG_COLUMN_BIT(eliahou_number) |
              SG_COLUMN_BIT(max_primitive) | SG_COLUMN_BIT(is_med) |
              SG_COLUMN_BIT(is_pseudo_symmetric) | SG_COLUMN_BIT(is_almost_symmetric));
}

static sg_status check_shard(sg_context *context, sg_bounds shard, int64_t shards) {
  if (shards < 1)
    return SG_FAIL(context, SG_INVALID, "shards is %" PRId64 "; it must be at least 1", shards);
  if (shard.high < 0 || shard.low >= shards)
    return SG_FAIL(context, SG_INVALID,
                   "shard %" PRId64 " is out of range; with shards = %" PRId64
                   " it runs from 0 to %" PRId64,
                   shard.high < 0 ? shard.high : shard.low, shards, shards - 1);
  return SG_OK;
}

sg_status sg_census_make_plan(sg_context *context, const sg_census_query *query,
                              sg_census_plan *out) {
  sg_census_plan *plan = out;
  SG_TRY(check_shard(context, query->shard, query->shards));
  *plan = (sg_census_plan){
      .query = query,
      .asymmetry = {0, SG_ENDLESS},
      .pseudo_frobenius = query->pseudo_frobenius,
      .shard = {sg_max(query->shard.low, 0), sg_min(query->shard.high, query->shards - 1)},
      .shards = query->shards};
  read_bounds(plan, query);
  narrow_by_families(plan);
  if (query->pseudo_frobenius) narrow_by_pseudo_frobenius(plan, query->pseudo_frobenius);
  if (query->inner) SG_TRY(narrow_by_inner_and_outer(context, plan, query->inner, query->outer));
  /* One pseudo-Frobenius number says no more than F and the type. */
  if (query->pseudo_frobenius && query->pseudo_frobenius->count == 1) plan->pseudo_frobenius = NULL;
  bool forced = query->inner || plan->pseudo_frobenius;
  bool is_possible = narrow_by_each_other(plan, forced);
  share_out_tests(plan, forced);
  if (!is_possible) {
    *OF(frobenius) = NOTHING;
    return SG_OK;
  }
  if (!is_within_limits(plan)) return refuse(context, query);
  if (!query->inner) return SG_OK;
  SG_TRY(sg_generators_of(context, query->inner, &plan->required));
  SG_TRY(sg_residues_of(context, query->inner, &plan->inner));
  return sg_residues_of(context, query->outer, &plan->outer);
}
