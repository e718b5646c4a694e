/* The shard of a semigroup: a hash of F and of its first few minimal generators.
 *
 * It depends on nothing but the semigroup and the number of shards. The first generators are chosen
 * near the root of the tree, so a shard leaves the others' subtrees there. Stored progress depends
 * on this rule, so it never changes.
 */
#include "engine/census/shard.h"

#include "engine/census/mix.h"
#include "engine/core/bits.h"

enum { KEY_GENERATORS = 3, BASE_BUDGET = 10, LOW_GENERATOR_COST = 3 };

/* About twice the bits of choice made below x. An integer above F − m is a free choice. A low one,
 * between m and F − m, is more often a gap, so it costs less as a gap and more as a generator. */
static int cost_below(const sg_census_row *row, int x, int low_generators) {
  int m = row->multiplicity, free_from = (int)sg_max(row->frobenius - m, m);
  return x - m + (int)sg_max(x - free_from, 0) + LOW_GENERATOR_COST * low_generators;
}

/* The generators are in `set`, or else in `list`. */
SG_INLINE int64_t find_shard(const sg_census_row *row, const sg_set *set, const sg_list *list,
                             int end, int64_t shards) {
  int f = row->frobenius, m = row->multiplicity, words = (f + m) / 64 + 1, low = 0;
  int budget = BASE_BUDGET + 2 * sg_greatest_bit((uint64_t)shards);
  uint64_t key = (uint64_t)f;
  size_t taken = 0;
  for (int x = (int)sg_min(m, end); x < f;) {
    if (taken >= KEY_GENERATORS && cost_below(row, x, low) >= budget) break;
    if (x == end) return SG_SHARD_UNSETTLED;
    key = key * SG_GOLDEN_STEP + (uint64_t)x;
    taken++;
    low += m < x && x < f - m;
    int64_t next = !list                 ? sg_set_next(set, x + 1, words)
                   : taken < list->count ? list->items[taken]
                                         : end;
    x = (int)sg_min(next, end);
  }
  return (int64_t)(sg_mix(key) % (uint64_t)shards);
}

int64_t sg_shard_of(const sg_census_row *row, const sg_set *generators, int end, int64_t shards) {
  return find_shard(row, generators, NULL, end, shards);
}

__attribute__((nonnull)) int64_t
sg_shard_of_list(const sg_census_row *row, const sg_list *generators, int end, int64_t shards) {
  return find_shard(row, NULL, generators, end, shards);
}

int64_t sg_census_shard(const sg_census_row *row, int64_t shards) {
  int f = row->frobenius, m = row->multiplicity;
  if (!row->holes) return sg_shard_of_list(row, &row->generators, f, shards);
  sg_set generators = {{0}};
  for (uint64_t rest = ~(row->holes | (m < 64 ? row->sums << m : 0)); rest; rest &= rest - 1)
    sg_set_add(&generators, m + __builtin_ctzll(rest));
  return sg_shard_of(row, &generators, f, shards);
}
