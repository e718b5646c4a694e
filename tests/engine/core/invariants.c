/* Invariants, membership, Apéry sets and families, against their definitions. */
#include "engine/core/invariants.h"
#include "engine/core/apery.h"
#include "engine/core/elements.h"
#include "support/oracle.h"

static int64_t invariant(sg_semigroup *s, sg_invariant which) {
  int64_t value;
  MUST(sg_word_invariant(context, s, which, &value));
  return value;
}

static void check_numbers(const oracle *naive, sg_semigroup *s) {
  sg_list numbers, want = oracle_pseudo_frobenius(naive);
  CHECK_EQUAL(invariant(s, SG_MULTIPLICITY), naive->multiplicity);
  CHECK_EQUAL(invariant(s, SG_FROBENIUS), naive->frobenius);
  CHECK_EQUAL(invariant(s, SG_CONDUCTOR), naive->conductor);
  CHECK_EQUAL(invariant(s, SG_GENUS), naive->genus);
  CHECK_EQUAL(invariant(s, SG_LEFT_COUNT), naive->conductor - naive->genus);
  CHECK_EQUAL(invariant(s, SG_EMBEDDING_DIMENSION), naive->generators.count);
  CHECK_EQUAL(invariant(s, SG_TYPE), want.count);
  MUST(sg_pseudo_frobenius(context, s, &numbers));
  CHECK_LIST(&numbers, &want);
  CHECK_SEMIGROUP(s, naive);
}

static void check_walk(const oracle *naive, sg_semigroup *s, sg_elements_kind kind) {
  sg_list got = {0}, want = {0};
  sg_elements walk;
  bool found;
  for (int64_t x = 0; x < naive->conductor + (kind == SG_SMALL_ELEMENTS); x++)
    if (oracle_has(naive, x) == (kind != SG_GAPS)) MUST(sg_list_push(context, &want, x));
  MUST(sg_elements_start(context, s, kind, &walk));
  do {
    MUST(sg_elements_next(context, &walk, &found));
    if (found) MUST(sg_list_push(context, &got, walk.item));
  } while (found);
  CHECK_LIST(&got, &want);
  CHECK_EQUAL(walk.count, want.count);
}

static void check_elements(const oracle *naive, sg_semigroup *s) {
  for (int trial = 0; trial < 20; trial++) {
    sg_integer a = {.word = random_between(-5, 50)};
    sg_integer b = {.word = a.word + random_between(-2, naive->conductor + 2)};
    bool below;
    MUST(sg_le(context, s, &a, &b, &below));
    CHECK_EQUAL(below, oracle_has(naive, b.word - a.word));
  }
  check_walk(naive, s, SG_GAPS);
  check_walk(naive, s, SG_LEFT_ELEMENTS);
  check_walk(naive, s, SG_SMALL_ELEMENTS);
}

static void check_apery(const oracle *naive, sg_semigroup *s) {
  int64_t element = random_between(1, 3 * naive->multiplicity);
  sg_list got;
  if (!oracle_has(naive, element)) {
    CHECK_EQUAL(sg_apery(context, s, element, &got), SG_INVALID);
    element = naive->multiplicity;
  }
  sg_list want = oracle_apery(naive, element);
  MUST(sg_apery(context, s, element, &got));
  CHECK_LIST(&got, &want);
  sg_residues table;
  sg_apery_order order;
  MUST(sg_apery_table(context, s, element, &table));
  MUST(sg_apery_order_start(context, s, &table, &order));
  for (size_t i = 0; i < want.count; i++) {
    bool maximal, none_above = true;
    for (size_t j = 0; j < want.count; j++)
      none_above &= j == i || !oracle_has(naive, want.items[j] - want.items[i]);
    MUST(sg_is_maximal(context, &order, (int64_t)i, &maximal));
    CHECK_EQUAL(maximal, none_above);
  }
}

static void check_ideal_conductor(const oracle *naive, sg_semigroup *s) {
  int64_t items[] = {random_between(-20, 60), random_between(-20, 60)}, got;
  int64_t want = items[0] + naive->conductor;
  while (oracle_has(naive, want - 1 - items[0]) || oracle_has(naive, want - 1 - items[1])) want--;
  MUST(sg_ideal_conductor(context, s, &(sg_list){.items = items, .count = 2}, &got));
  CHECK_EQUAL(got, want);
}

static void check_families(const oracle *naive, sg_semigroup *s) {
  sg_list numbers = oracle_pseudo_frobenius(naive);
  bool symmetric = true, pseudo = naive->frobenius % 2 == 0, almost = true;
  for (int64_t x = 0; x < naive->conductor; x++) {
    if (oracle_has(naive, x) || oracle_has(naive, naive->frobenius - x)) continue;
    symmetric = false;
    pseudo &= 2 * x == naive->frobenius;
    almost &= sg_sorted_contains(numbers.items, numbers.count, x);
  }
  CHECK_EQUAL(holds(sg_is_symmetric, s), symmetric);
  CHECK_EQUAL(holds(sg_is_pseudo_symmetric, s), pseudo);
  CHECK_EQUAL(holds(sg_is_irreducible, s), symmetric || pseudo);
  CHECK_EQUAL(holds(sg_is_almost_symmetric, s), almost);
  CHECK_EQUAL(holds(sg_is_med, s), naive->generators.count == (size_t)naive->multiplicity);
}

/* Its small elements give it back, and one more element is accepted only if the set is closed. */
static void check_small_elements(const oracle *naive, sg_semigroup *s) {
  int64_t extra = random_between(0, naive->conductor), size = naive->conductor + 1;
  bool *flags = oracle_flags(naive, size), closed = true, inside;
  sg_list elements = {0};
  flags[extra] = true;
  for (int64_t x = 0; x < size; x++) {
    if (!flags[x]) continue;
    MUST(sg_list_push(context, &elements, x));
    closed &= x + extra >= size || flags[x + extra];
  }
  sg_semigroup *made;
  if (!CHECK_EQUAL(sg_semigroup_from_small_elements(context, &elements, &made),
                   closed ? SG_OK : SG_INVALID) ||
      !closed)
    return;
  oracle want = oracle_from_flags(flags, size);
  CHECK_SEMIGROUP(made, &want);
  MUST(sg_is_subsemigroup(context, s, made, &inside));
  CHECK(inside);
  MUST(sg_is_subsemigroup(context, made, s, &inside));
  CHECK_EQUAL(inside, oracle_has(naive, extra));
}

static void check_all(const oracle *naive, sg_semigroup *s) {
  check_numbers(naive, s);
  check_elements(naive, s);
  check_apery(naive, s);
  check_numbers(naive, s); /* again, now that it has a table */
  check_ideal_conductor(naive, s);
  check_families(naive, s);
  check_small_elements(naive, s);
}

static void every_semigroup_up_to_genus_12(void) {
  for_all_up_to_genus(12, check_all);
}

static void random_semigroups(void) {
  for_random(600, 6, 40, check_all);
  for_random(200, 5, 200, check_all);
  for_random(60, 80, 600, check_all);
}

/* m and c + m on both sides of 32, 64 and 128, and cells on both sides of 8 and 16 bits. */
static void word_boundaries(void) {
  for (int64_t m = 1; m <= 130; m++)
    for (int64_t start = 0; start <= 130; start++) {
      int64_t generators[131] = {m}, reach = start + m;
      if (start < m || (reach > 3 && (reach + 2) % 64 > 4 && start != m)) continue;
      for (int64_t j = 0; j < m; j++) generators[j + 1] = start + j;
      for_generators(generators, (size_t)m + 1, check_all);
    }
  for (int64_t cell = 253; cell <= 257; cell++) {
    for_generators((int64_t[]){4, 4 * cell + 1, 4 * cell + 2, 4 * cell + 3}, 4, check_all);
    for_generators((int64_t[]){2, 2 * (cell + 65280) + 1}, 2, check_all);
  }
}

int main(void) {
  RUN(every_semigroup_up_to_genus_12);
  RUN(random_semigroups);
  RUN(word_boundaries);
  return tap_finish();
}
