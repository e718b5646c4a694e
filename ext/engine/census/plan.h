/* What a census query implies of its rows other than ℕ. */
#ifndef SG_ENGINE_CENSUS_PLAN_H
#define SG_ENGINE_CENSUS_PLAN_H

#include "engine/census/query.h"
#include "engine/residues/residues.h"

/* What the rows are closed under. Each rule implies those before it. */
typedef enum {
  SG_RULE_SUMS,     /* x + y */
  SG_RULE_MED,      /* x + y − m, for x, y ≥ m */
  SG_RULE_ARF,      /* x + y − z, for x, y ≥ z */
  SG_RULE_SATURATED /* x + gcd(the elements up to x) */
} sg_census_rule;

/* An upper bound from here on is none. */
#define SG_ENDLESS (INT64_C(1) << 60)

/* If the query is contradictory, the bounds on F are empty. Otherwise those on F, g, m, e, t and n
 * fit an int. Threads share a plan, and none writes to it. */
typedef struct {
  const sg_census_query *query;
  sg_bounds of[SG_PLANNED_COLUMNS];
  sg_bounds asymmetry; /* 2g − F − 1: 0 if symmetric, 1 if pseudo-symmetric */
  sg_census_rule rule;
  sg_census_column
      tests[SG_COLUMN_COUNT]; /* the columns that the query constrains, cheapest first */
  size_t test_count;
  unsigned asked;          /* the planned ones among them */
  unsigned settled;        /* those that every row of a walk meets */
  unsigned tested;         /* those that a walk prunes by, and tests if the row is not packed */
  const sg_list *required; /* generators that every row holds, or NULL */
  const sg_residues *inner, *outer; /* with `required`: what rows lie between */
  const sg_list *pseudo_frobenius;
  sg_bounds shard; /* within 0 … shards − 1 */
  int64_t shards;
} sg_census_plan;

/* Refuses a query that leaves F unbounded or past the limit. The query must outlast the plan. */
sg_status sg_census_make_plan(sg_context *context, const sg_census_query *query,
                              sg_census_plan *out);

/* Whether every row must be in the family of a predicate column. */
static inline bool sg_plan_wants(const sg_census_plan *plan, sg_census_column family) {
  return plan->of[family].low > 0;
}

/* Whether the rows must hold given elements, which only the walk by residues can see to. */
static inline bool sg_plan_forces(const sg_census_plan *plan) {
  return plan->required || plan->pseudo_frobenius;
}

static inline bool sg_plan_has_every_shard(const sg_census_plan *plan) {
  return plan->shard.high - plan->shard.low == plan->shards - 1;
}

#endif
