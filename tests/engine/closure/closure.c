/* The closures, Arf elements and lengths, against their definitions. */
#include "engine/closure/excess.h"
#include "engine/closure/med.h"
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "support/oracle.h"

typedef sg_status closure(sg_context *, sg_semigroup *, sg_semigroup **);

/* Adds x + y − z for elements x ≥ y ≥ z, with z up to `last_z`. One ascending pass is enough, as
 * a new element is no less than x. */
static oracle arf_hull(const oracle *naive, int64_t last_z) {
  int64_t size = naive->conductor + 1;
  bool *has = oracle_flags(naive, size);
  for (int64_t x = 0; x < size; x++)
    for (int64_t z = 0; has[x] && z <= sg_min(x, last_z); z++)
      for (int64_t y = z; has[z] && y <= x && x + y - z < size; y++) has[x + y - z] |= has[y];
  return oracle_from_flags(has, size);
}

static oracle saturated_hull(const oracle *naive) {
  int64_t size = naive->conductor + 1, gcd = 0;
  bool *has = oracle_flags(naive, size);
  for (int64_t x = 1; x < size; x++) {
    if (!has[x]) continue;
    gcd = sg_gcd(gcd, x);
    if (x + gcd < size) has[x + gcd] = true;
  }
  return oracle_from_flags(has, size);
}

static sg_semigroup *check_closure(closure *close, sg_semigroup *s, const oracle *want) {
  sg_semigroup *closed;
  int64_t genus;
  MUST(close(context, s, &closed));
  CHECK_SEMIGROUP(closed, want);
  MUST(sg_word_invariant(context, closed, SG_GENUS, &genus));
  CHECK_EQUAL(genus, want->genus);
  return closed;
}

static void check_witnesses(const oracle *naive, const oracle *med) {
  const sg_list *generators = &naive->generators;
  int64_t m = naive->multiplicity;
  sg_residues shifted;
  MUST(sg_shifted_table(context, generators, &shifted, NULL));
  for (size_t i = 0; i < med->generators.count; i++) {
    sg_med_witness witness;
    int64_t generator = med->generators.items[i], sum = 0, length = 0;
    MUST(sg_find_med_witness(context, generators, &shifted, generator % m, &witness));
    for (size_t j = 0; j < generators->count; j++) {
      sum += witness.factorization.items[j] * generators->items[j];
      length += witness.factorization.items[j];
    }
    CHECK_EQUAL(witness.length, length);
    CHECK_EQUAL(sum - (length - 1) * m, generator);
  }
}

/* They give the closure back, and none but m can be spared. */
static void check_med_generators(sg_semigroup *closed, const oracle *med) {
  sg_list least;
  sg_semigroup *s;
  MUST(sg_med_generators(context, closed, &least));
  MUST(sg_semigroup_from_list(context, &least, &s));
  check_closure(sg_med_closure, s, med);
  for (size_t j = 1; j < least.count; j++) {
    int64_t spared = least.items[j];
    bool inside;
    least.items[j] = least.items[0];
    if (sg_semigroup_from_list(context, &least, &s) == SG_OK) {
      MUST(sg_med_closure(context, s, &s));
      MUST(sg_contains(context, s, spared, &inside));
      CHECK(!inside);
    }
    least.items[j] = spared;
  }
}

static void check_med(const oracle *naive, sg_semigroup *s) {
  oracle med = arf_hull(naive, naive->multiplicity);
  check_closure(sg_med_closure_by_saturation, s, &med);
  check_closure(sg_med_closure_effective, s, &med);
  check_med_generators(check_closure(sg_med_closure, s, &med), &med);
  check_witnesses(naive, &med);
}

static void check_arf_and_saturated(const oracle *naive, sg_semigroup *s) {
  oracle arf = arf_hull(naive, INT64_MAX), saturated = saturated_hull(naive);
  bool holds;
  MUST(sg_is_arf(context, s, &holds));
  CHECK_EQUAL(holds, arf.genus == naive->genus);
  MUST(sg_is_saturated(context, s, &holds));
  CHECK_EQUAL(holds, saturated.genus == naive->genus);
  MUST(sg_is_saturated(context, check_closure(sg_arf_closure, s, &arf), &holds));
  CHECK_EQUAL(holds, saturated.genus == arf.genus);
  MUST(sg_is_arf(context, check_closure(sg_saturated_closure, s, &saturated), &holds));
  CHECK(holds);
}

static int64_t random_element(const oracle *naive) {
  int64_t x = random_between(0, naive->conductor + 3);
  while (!oracle_has(naive, x)) x++;
  return x;
}

static void check_arf_element(const oracle *naive, sg_semigroup *s) {
  int64_t z = random_element(naive);
  bool arf = true;
  sg_list pair;
  for (int64_t x = z; x < naive->conductor; x++)
    for (int64_t y = z; oracle_has(naive, x) && y <= x; y++)
      arf &= !oracle_has(naive, y) || oracle_has(naive, x + y - z);
  MUST(sg_arf_witness(context, s, z, &pair));
  if (!CHECK_EQUAL(pair.count, arf ? 0 : 2) || arf) return;
  int64_t x = pair.items[0], y = pair.items[1];
  CHECK(z <= x && x <= y && oracle_has(naive, x) && oracle_has(naive, y));
  CHECK(!oracle_has(naive, x + y - z));
}

static void check_saturation(const oracle *naive, sg_semigroup *s) {
  int64_t element = sg_max(random_element(naive), naive->multiplicity);
  sg_list hat = oracle_apery(naive, element), got, want = {0};
  hat.items[0] = element;
  for (size_t i = 0; i < hat.count; i++)
    for (size_t j = 0; j <= i; j++) {
      int64_t sum = hat.items[i] + hat.items[j];
      if (sum > element && hat.items[sum % element] == sum)
        MUST(sg_list_push(context, &want, sum - element));
    }
  MUST(sg_list_sort_unique(context, &want));
  MUST(sg_apery_saturation(context, s, element, &got));
  CHECK_LIST(&got, &want);
}

static void check_max_length(const oracle *naive, sg_semigroup *s) {
  sg_list longest = {0};
  int64_t size = 2 * naive->conductor + 3 * naive->multiplicity, got;
  MUST(sg_list_repeat(context, &longest, 0, (size_t)size));
  for (int64_t x = 0; x < size; x++) {
    if (!oracle_has(naive, x)) continue;
    for (size_t j = 0; j < naive->generators.count; j++)
      if (oracle_has(naive, x - naive->generators.items[j]))
        longest.items[x] =
            sg_max(longest.items[x], longest.items[x - naive->generators.items[j]] + 1);
    if (random_between(0, size) > 30) continue;
    MUST(sg_max_length(context, s, x, &got));
    CHECK_EQUAL(got, longest.items[x]);
    MUST(sg_max_length_by_classes(context, s, x, &got));
    CHECK_EQUAL(got, longest.items[x]);
  }
}

static void check_all(const oracle *naive, sg_semigroup *s) {
  check_med(naive, s);
  check_arf_and_saturated(naive, s);
  check_arf_element(naive, s);
  check_saturation(naive, s);
  check_max_length(naive, s);
}

static void check_with_its_med_closure(const oracle *naive, sg_semigroup *s) {
  check_all(naive, s);
  oracle med = arf_hull(naive, naive->multiplicity);
  for_generators(med.generators.items, med.generators.count, check_all);
}

static void every_semigroup_up_to_genus_12(void) {
  for_all_up_to_genus(12, check_all);
}

static void random_semigroups(void) {
  for_random(300, 6, 30, check_with_its_med_closure);
  for_random(40, 12, 70, check_with_its_med_closure);
}

/* Too large for the oracle, so the three methods check each other. */
static void methods_agree_on_large_semigroups(void) {
  for (int trial = 0; trial < 40; trial++) {
    int64_t m = random_between(100, 3000), spread = (int64_t)1 << random_between(4, 45);
    int64_t generators[5] = {m};
    for (int j = 1; j < 5; j++) generators[j] = m + random_between(1, spread);
    sg_semigroup *s, *closed;
    if (sg_semigroup_new(context, generators, 5, &s) != SG_OK) continue;
    tap_case("%s", sg_list_excerpt(generators, 5).text);
    oracle want = {0};
    MUST(sg_med_closure(context, s, &closed));
    MUST(sg_minimal_generators(context, closed, &want.generators));
    MUST(sg_word_invariant(context, closed, SG_GENUS, &want.genus));
    check_closure(sg_med_closure_by_saturation, s, &want);
    check_closure(sg_med_closure_effective, s, &want);
    sg_rewind(context, 0);
  }
}

int main(void) {
  RUN(every_semigroup_up_to_genus_12);
  RUN(random_semigroups);
  RUN(methods_agree_on_large_semigroups);
  return tap_finish();
}
