/* Iterators over semigroups: all of them, those between two, children, and random ones. */
#ifndef SEMIGROUP_CENSUS_H
#define SEMIGROUP_CENSUS_H

#include "base.h"
#include "columns.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Both ends are included. INT64_MIN and INT64_MAX stand for no bound. */
typedef struct {
  int64_t low, high;
} sg_bounds;

/* On a column of integers, or on a predicate, which is 1 or 0. */
typedef struct {
  sg_census_column column;
  sg_bounds bounds;
} sg_condition;

/* What every row must satisfy. A zero field asks nothing. */
typedef struct {
  const sg_condition *conditions;
  size_t condition_count;
  sg_semigroup *med_class;         /* a semigroup with the same MED closure as the rows */
  const sg_list *pseudo_frobenius; /* all the pseudo-Frobenius numbers of a row */
  int64_t shard, shards;           /* one of `shards` disjoint parts, from 0 */
} sg_census_request;

/* Each `semigroup` that meets the request, in order of F and then of the elements. The request must
 * bound the genus, F, the conductor or the largest generator from above, or give `med_class` or
 * `pseudo_frobenius`. */
sg_status sg_semigroups_iterator_new(sg_context *context, const sg_census_request *request,
                                     sg_iterator **out);
/* Each `semigroup` T with inner ⊆ T ⊆ outer, in the same order. */
sg_status sg_semigroups_between_iterator_new(sg_context *context, sg_semigroup *inner,
                                             sg_semigroup *outer, sg_iterator **out);
/* Each `semigroup` with the same MED closure as S, in the same order. */
sg_status sg_med_class_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out);
/* Each child in the tree of semigroups: `semigroup` is S without `number`, a minimal generator
 * above F. */
sg_status sg_semigroup_children_iterator_new(sg_context *context, sg_semigroup *s,
                                             sg_iterator **out);
/* `count` times, a random `semigroup`: each integer in 2 … bound is a generator with this
 * probability, and a set whose gcd is not 1 is drawn again. A seed gives the same rows on every
 * platform. */
sg_status sg_random_semigroups_iterator_new(sg_context *context, int64_t count, int64_t bound,
                                            double probability, int64_t seed, sg_iterator **out);

#ifdef __cplusplus
}
#endif

#endif
