/* Feng–Rao distances and numbers, against every choice of r elements. */
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/invariant/fewest_low.h"
#include "support/oracle.h"

static sg_bits divisors[SG_BITS];

/* Lowers `best` over the ways to add `left` more elements from x on. An element y has at least
 * y + 1 − 2g divisors. */
static void search(const oracle *naive, sg_bits covered, int64_t x, int64_t left, int64_t *best) {
  if (sg_count_bits(covered) + left >= *best) return;
  if (!left) *best = sg_count_bits(covered);
  for (int64_t y = x; left && y < SG_BITS && y + 1 - 2 * naive->genus < *best; y++)
    if (divisors[y]) search(naive, covered | divisors[y], y + 1, left - 1, best);
}

static int64_t naive_distance(const oracle *naive, int64_t x, int64_t r) {
  int64_t best = SG_BITS;
  search(naive, 0, x, r, &best);
  return best;
}

static void check(const oracle *naive, sg_semigroup *s) {
  if (naive->conductor > 36) return;
  for (int64_t y = 0; y < SG_BITS; y++) {
    divisors[y] = 0;
    for (int64_t d = 0; d <= y; d++)
      if (oracle_has(naive, d) && oracle_has(naive, y - d)) divisors[y] |= sg_bit(d);
  }
  for (int64_t r = 1; r <= (naive->genus < 6 ? 11 : 5); r++) {
    sg_integer got;
    int64_t x = random_between(0, 2 * naive->conductor + 1), far = 2 * naive->conductor;
    MUST(sg_higher_feng_rao_distance(context, s, x, r, &got));
    CHECK_EQUAL(got.word, naive_distance(naive, x, r));
    int64_t narrow, wide;
    sg_low_question asked = {NULL, s->multiplicity, x, r};
    MUST(sg_residues_of(context, s, &asked.table));
    MUST(sg_fewest_low_16(context, &asked, &narrow));
    MUST(sg_fewest_low_64(context, &asked, &wide));
    CHECK_EQUAL(narrow, wide);
    MUST(sg_feng_rao_number(context, s, r, &got));
    CHECK_EQUAL(got.word, naive_distance(naive, far, r) - (far + 1 - 2 * naive->genus));
  }
}

static void definitions(void) {
  for_all_up_to_genus(10, check);
  for_random(300, 6, 20, check);
}

int main(void) {
  RUN(definitions);
  return tap_finish();
}
