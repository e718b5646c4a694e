/* Which of several disjoint parts a semigroup falls in. */
#ifndef SG_ENGINE_CENSUS_SHARD_H
#define SG_ENGINE_CENSUS_SHARD_H

#include "engine/census/plan.h"
#include "engine/census/row.h"
#include "engine/census/set.h"

enum { SG_SHARD_UNSETTLED = -1 };
/* The shard of the semigroups with a row's F and m whose generators below `end` ≤ F are the given
 * ones, if they all have the same. They do if `end` is F. */
int64_t sg_shard_of(const sg_census_row *row, const sg_set *generators, int end, int64_t shards);
/* The same from an ascending list, for any F. */
int64_t sg_shard_of_list(const sg_census_row *row, const sg_list *generators, int end,
                         int64_t shards);

int64_t sg_census_shard(const sg_census_row *row, int64_t shards);

typedef enum { SG_OWNER_UNKNOWN, SG_OWNER_THIS, SG_OWNER_OTHER } sg_owner;

static inline sg_owner sg_owner_of(const sg_census_plan *plan, int64_t shard) {
  if (shard == SG_SHARD_UNSETTLED) return SG_OWNER_UNKNOWN;
  return sg_within(plan->shard, shard) ? SG_OWNER_THIS : SG_OWNER_OTHER;
}

#endif
