/* A way to find the rows of some queries that is far faster than walking the tree. */
#ifndef SG_ENGINE_CENSUS_SOURCE_H
#define SG_ENGINE_CENSUS_SOURCE_H

#include "engine/census/cell.h"

/* It gives the rows other than ℕ in the census's order, and may give others among them: the census
 * tests the conditions, that inner ⊆ S ⊆ outer, and the shard. */
typedef struct {
  /* About the nanoseconds that all its rows take, or INFINITY if it cannot find them. */
  double (*cost)(const sg_census_plan *plan);
  /* `state` is one block, with a finalizer if it has parts. The plan outlasts it. */
  sg_status (*open)(sg_context *context, const sg_census_plan *plan, void **state);
  /* Fills an empty list with the minimal generators, ascending. After the last row it stays empty.
   */
  sg_status (*next)(sg_context *context, void *state, sg_list *generators);
  /* The columns that need no test, as SG_COLUMN_BIT gives them. NULL if there are none. */
  unsigned (*settles)(const sg_census_plan *plan);
  bool is_eager; /* `open` finds all the rows */
} sg_census_source;

/* For estimates: about the part of a search that the bounds on m leave. */
static inline double sg_multiplicity_share(const sg_census_plan *plan) {
  sg_bounds m = plan->of[SG_COLUMN_multiplicity];
  return (double)sg_min(m.high - m.low + 1, 32) / 32;
}

#endif
