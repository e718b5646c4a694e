/* What a census is asked for. */
#ifndef SG_ENGINE_CENSUS_QUERY_H
#define SG_ENGINE_CENSUS_QUERY_H

#include "engine/base/integer.h"

/* F may reach the first limit, or the second if the multiplicity stays within the third. */
enum {
  SG_CENSUS_FROBENIUS_LIMIT = 50000,
  SG_CENSUS_FAR_FROBENIUS_LIMIT = 500000000,
  SG_CENSUS_FAR_MULTIPLICITY_LIMIT = 2000
};

static inline bool sg_within(sg_bounds bounds, int64_t value) {
  return bounds.low <= value && value <= bounds.high;
}

static inline bool sg_bounds_are_empty(sg_bounds bounds) {
  return bounds.low > bounds.high;
}

static inline void sg_bounds_narrow(sg_bounds *bounds, int64_t low, int64_t high) {
  *bounds = (sg_bounds){sg_max(bounds->low, low), sg_min(bounds->high, high)};
}

/* A plan reasons about these first columns. A set of them has a bit for each. */
enum { SG_PLANNED_COLUMNS = SG_COLUMN_max_primitive + 1 };
#define SG_COLUMN_BIT(name) (1U << SG_COLUMN_##name)

static inline bool sg_set_has_column(unsigned set, sg_census_column column) {
  return (int)column < SG_PLANNED_COLUMNS && set >> column & 1;
}

/* What the pointers lead to must outlast the census. */
typedef struct sg_census_query {
  sg_bounds of[SG_COLUMN_COUNT];   /* for the integers and predicates */
  sg_semigroup *inner, *outer;     /* rows lie between these; both or neither are NULL */
  const sg_list *pseudo_frobenius; /* of every row, ascending and not empty; or NULL */
  sg_bounds shard;                 /* which of the parts, from 0 */
  int64_t shards;                  /* how many disjoint parts the semigroups are cut into */
  /* For the report of progress: the search that this is a part of, and the parts before; or NULL.
   */
  const struct sg_census_query *whole, *earlier;
} sg_census_query;

/* The query that excludes nothing, for the caller to narrow. */
static inline sg_census_query sg_census_everything(void) {
  sg_census_query query = {.shard = {INT64_MIN, INT64_MAX}, .shards = 1};
  for (int column = 0; column < SG_COLUMN_COUNT; column++) query.of[column] = query.shard;
  return query;
}

#endif
