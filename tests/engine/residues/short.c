/* Short tables and bit sets, and the semigroups made from them, against the round robin. */
#include "engine/residues/short.h"
#include "engine/core/representation.h"
#include "support/round_robin.h"
#include "support/tap.h"

/* Ascending and from m on, with any gcd. */
static sg_list random_generators(int64_t m, int64_t top) {
  sg_list generators = {0};
  MUST(sg_list_push(context, &generators, m));
  for (int64_t left = random_between(1, 12); left; left--)
    MUST(sg_list_push(context, &generators, random_between(m, top)));
  MUST(sg_list_sort_unique(context, &generators));
  tap_case("%s", sg_list_excerpt(generators.items, generators.count).text);
  return generators;
}

typedef struct {
  int64_t least[SG_SHORT_MODULUS], largest, genus;
  size_t needed; /* generators besides m */
} plain_table;

static bool plain_build(const sg_list *generators, plain_table *out) {
  int64_t m = generators->items[0], gcd = 0;
  for (size_t j = 0; j < generators->count; j++) gcd = sg_gcd(gcd, generators->items[j]);
  if (gcd != 1) return false;
  *out = (plain_table){0};
  out->needed = round_robin(m, generators->items, generators->count, out->least);
  for (int64_t i = 0; i < m; i++) {
    out->largest = sg_max(out->largest, out->least[i]);
    out->genus += out->least[i] / m;
  }
  return true;
}

static void both_forms_match_round_robin(void) {
  for (int trial = 0; trial < 8000; trial++) {
    int64_t m = 1 + trial / 2 % (trial % 4 < 2 ? 70 : SG_SHORT_MODULUS);
    sg_list generators = random_generators(m, m << random_between(1, 9));
    plain_table want = {0};
    sg_short_residues got = {.modulus = m};
    bool built = trial % 2 ? sg_short_build(m, generators.items, generators.count, &got)
                           : sg_short_build_portable(generators.items, generators.count, &got);
    if (CHECK_EQUAL(built, plain_build(&generators, &want) && want.largest / m < UINT8_MAX) &&
        built) {
      for (int64_t i = 0; i < m; i++) CHECK_EQUAL(got.cells[i] * m + i, want.least[i]);
      CHECK_EQUAL(got.largest, want.largest);
      CHECK_EQUAL(got.genus, want.genus);
      CHECK_EQUAL(__builtin_popcountll(got.needed), want.needed);
    }
    sg_rewind(context, 0);
  }
}

static void check_semigroup(sg_semigroup *s, const plain_table *want) {
  sg_list apery;
  int64_t dimension;
  CHECK_EQUAL(sg_is_small(s), want->largest < SG_BITS);
  MUST(sg_embedding_dimension(context, s, &dimension));
  CHECK_EQUAL(dimension, want->needed + 1);
  MUST(sg_apery(context, s, s->multiplicity, &apery));
  CHECK_LIST(&apery, (&(sg_list){.items = (int64_t *)want->least, .count = apery.count}));
}

static void a_reused_semigroup_is_as_a_new_one(void) {
  sg_semigroup *s, *fresh, *closure, *plain_closure;
  MUST(sg_semigroup_new(context, (int64_t[]){1}, 1, &s));
  uint64_t mark = sg_mark(context);
  for (int trial = 0; trial < 20000; trial++, sg_rewind(context, mark)) {
    int64_t m = random_between(1, trial % 2 ? 20 : 60);
    sg_list generators = random_generators(m, trial % 4 ? 63 : 200), got, expected;
    plain_table want = {0};
    bool valid = plain_build(&generators, &want), done;
    sg_bits given = 0;
    for (size_t j = 0; trial % 4 && j < generators.count; j++) given |= sg_bit(generators.items[j]);
    if (given) {
      done = sg_semigroup_reuse_bits(context, s, given);
      if (CHECK_EQUAL(done, valid && want.largest < SG_BITS) && done) check_semigroup(s, &want);
    }
    MUST(sg_semigroup_reuse_short(context, s, generators.items, generators.count, &done));
    if (!CHECK_EQUAL(done, valid) || !done) continue;
    check_semigroup(s, &want);
    if (trial % 10 > 1) continue;
    MUST(sg_semigroup_from_list(context, &generators, &fresh));
    MUST(sg_med_closure(context, s, &closure));
    MUST(sg_med_closure_by_saturation(context, fresh, &plain_closure));
    MUST(sg_minimal_generators(context, closure, &got));
    MUST(sg_minimal_generators(context, plain_closure, &expected));
    CHECK_LIST(&got, &expected);
    CHECK_EQUAL(sg_is_small(closure), got.items[got.count - 1] < SG_BITS);
  }
}

int main(void) {
  RUN(both_forms_match_round_robin);
  RUN(a_reused_semigroup_is_as_a_new_one);
  return tap_finish();
}
