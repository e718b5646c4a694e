/* Each theorem and inequality of the paper, with its misprints corrected, on the engine's answers.
 * Its worked examples are in tests/sql/closure.sql.
 */
#include "engine/closure/med.h"
#include "engine/core/representation.h"
#include "support/oracle.h"

static oracle med_of(sg_semigroup *s) {
  sg_semigroup *closed;
  MUST(sg_med_closure(context, s, &closed));
  return oracle_of(closed);
}

/* §1: Ap(S, s) = {x ∈ S : x − s ∉ S} is closed under divisors, Âp holds the generators, and the
 * maximal elements give PF(S), whichever s is taken. */
static void apery_sets(const oracle *naive, sg_semigroup *s) {
  int64_t element = naive->generators.items[naive->generators.count - 1] + naive->multiplicity;
  sg_list apery, hat, numbers = {0}, want = oracle_pseudo_frobenius(naive);
  MUST(sg_apery(context, s, element, &apery));
  MUST(sg_apery_hat(context, s, naive->multiplicity, &hat));
  for (size_t i = 0; i < apery.count; i++) {
    int64_t w = apery.items[i];
    bool maximal = true, isolated = true;
    for (int64_t y = 0; y <= w; y++)
      isolated &=
          !oracle_has(naive, y) || !oracle_has(naive, w - y) || apery.items[y % element] == y;
    CHECK(oracle_has(naive, w) && !oracle_has(naive, w - element) && isolated);
    for (size_t j = 0; j < apery.count; j++)
      maximal &= i == j || !oracle_has(naive, apery.items[j] - w);
    if (maximal) MUST(sg_list_push(context, &numbers, w - element));
  }
  MUST(sg_list_sort(context, &numbers));
  CHECK_LIST(&numbers, &want);
  for (size_t j = 0; j < naive->generators.count; j++)
    CHECK_EQUAL(hat.items[naive->generators.items[j] % naive->multiplicity],
                naive->generators.items[j]);
}

/* §2: z is Arf exactly when Ap(S, z) is sum-free above z; S is MED exactly when m is Arf. */
static void arf_elements(const oracle *naive, sg_semigroup *s) {
  bool arf, all = true;
  for (int64_t z = 1; z <= naive->conductor + 1; z++) {
    if (!oracle_has(naive, z)) continue;
    sg_list apery = oracle_apery(naive, z);
    bool sum_free = true;
    for (int64_t i = 0; i < z; i++)
      for (int64_t j = 0; apery.items[i] > z && j <= i; j++)
        sum_free &=
            apery.items[j] < z || apery.items[i] + apery.items[j] != apery.items[(i + j) % z];
    MUST(sg_is_arf_element(context, s, z, &arf));
    CHECK_EQUAL(arf, sum_free);
    if (z == naive->multiplicity) CHECK_EQUAL(arf, naive->generators.count == (size_t)z);
    all &= arf;
  }
  MUST(sg_is_arf(context, s, &arf));
  CHECK_EQUAL(arf, all);
}

/* §2: F and g of a MED semigroup; MED(S) = {0} ∪ (m + ⟨m, a_j − m⟩); MED(⟨S, u⟩) = MED(S). */
static void med_semigroups(const oracle *naive, sg_semigroup *s) {
  oracle med = med_of(s);
  int64_t m = naive->multiplicity, sum = 0;
  CHECK_EQUAL(med.generators.count, m);
  for (int64_t j = 1; j < m; j++) sum += med.generators.items[j];
  CHECK_EQUAL(2 * m * med.genus, 2 * sum - m * (m - 1));
  if (m > 1) CHECK_EQUAL(med.frobenius, med.generators.items[m - 1] - m);
  sg_list generators;
  MUST(sg_minimal_generators(context, s, &generators));
  for (size_t j = 1; j < generators.count; j++) generators.items[j] -= m;
  oracle shifted = oracle_generated_by(generators.items, generators.count);
  for (int64_t x = 1; x <= naive->conductor; x++)
    CHECK_EQUAL(oracle_has(&med, x), oracle_has(&shifted, x - m));
  MUST(sg_minimal_generators(context, s, &generators));
  MUST(sg_list_push(context, &generators, med.generators.items[random_between(0, m - 1)]));
  sg_semigroup *larger;
  MUST(sg_semigroup_from_list(context, &generators, &larger));
  oracle same = med_of(larger);
  CHECK_LIST(&same.generators, &med.generators);
}

/* §3: S_r is a semigroup of genus g − r, c ≤ 2g − r + 1, 2n + t − 1 ≤ c, and the equality case. */
static void pseudo_frobenius_numbers(const oracle *naive, sg_semigroup *s) {
  if (!naive->genus) return;
  sg_list numbers = oracle_pseudo_frobenius(naive);
  int64_t t = (int64_t)numbers.count, g = naive->genus, c = naive->conductor, ideal_conductor;
  bool *flags = oracle_flags(naive, c), almost_symmetric, mirrored = true;
  oracle enlarged = *naive;
  for (int64_t r = 1; r <= t; r++) {
    sg_semigroup *got;
    flags[numbers.items[t - r]] = true;
    enlarged = oracle_from_flags(flags, c);
    MUST(sg_adjoin_pseudo_frobenius(context, s, r, &got));
    CHECK_SEMIGROUP(got, &enlarged);
    CHECK_EQUAL(oracle_of(got).genus, g - r);
  }
  MUST(sg_ideal_conductor(context, s, &naive->generators, &ideal_conductor));
  CHECK_EQUAL(ideal_conductor, c);
  CHECK(2 * (c - g) + t - 1 <= ideal_conductor && ideal_conductor <= 2 * g - t + 1);
  for (int64_t a = 0; a <= 2 * g; a++)
    mirrored &= (a == 0 || sg_sorted_contains(numbers.items, numbers.count, a)) ==
                (oracle_has(&enlarged, a) && oracle_has(&enlarged, 2 * g - t - a));
  MUST(sg_is_almost_symmetric(context, s, &almost_symmetric));
  CHECK_EQUAL(almost_symmetric, c == 2 * g - t + 1);
  CHECK_EQUAL(almost_symmetric, mirrored);
}

/* §4: each step keeps m and grows, by one integer for each element of Âp that is not minimal. */
static void saturation_steps(const oracle *naive, sg_semigroup *s) {
  sg_saturation saturation = {.term = s};
  oracle term = {.genus = naive->genus + 1}, med = med_of(s);
  for (;;) {
    bool found;
    int64_t genus_before = term.genus;
    MUST(sg_saturation_next(context, &saturation, &found));
    if (!found) break;
    term = oracle_of(saturation.term);
    CHECK(term.multiplicity == naive->multiplicity && term.genus < genus_before);
    CHECK_EQUAL(saturation.added.count, (size_t)term.multiplicity - term.generators.count);
  }
  CHECK_LIST(&term.generators, &med.generators);
}

/* §5: Σ k_j a_j − (K − 1)m ∈ MED(S); K ≤ c/(a_2 − m) ≤ d(S) for a generator; and
 * g_i = c_i − (K_i − 1)m for any c_i from d(S)·Σ a_j on. */
static void effective_bounds(const oracle *naive, sg_semigroup *s) {
  if (!naive->genus) return;
  const sg_list *a = &naive->generators;
  oracle med = med_of(s);
  int64_t m = naive->multiplicity, sum = 0, combination = m, longest;
  sg_integer selmer;
  sg_residues shifted;
  double d;
  MUST(sg_selmer_bound(context, s, &selmer));
  MUST(sg_med_length_bound(context, s, &d));
  MUST(sg_shifted_table(context, a, &shifted, NULL));
  CHECK(naive->conductor <= selmer.word);
  for (size_t j = 1; j < a->count; j++) {
    sum += a->items[j];
    combination += random_between(0, 2) * (a->items[j] - m);
  }
  CHECK(oracle_has(&med, combination));
  for (int64_t i = 1; i < m; i++) {
    sg_med_witness witness;
    MUST(sg_find_med_witness(context, a, &shifted, i, &witness));
    CHECK(witness.length * (a->items[1] - m) <= naive->conductor && (double)witness.length <= d);
    int64_t element = ((int64_t)(d + 1) * sum / m + random_between(1, 9)) * m + i;
    MUST(sg_max_length(context, s, element, &longest));
    CHECK(sg_sorted_contains(med.generators.items, (size_t)m, element - (longest - 1) * m));
  }
}

#define THEOREM(name)                                                                              \
  static void name##_hold(void) {                                                                  \
    for_all_up_to_genus(12, name);                                                                 \
    for_random(60, 6, 30, name);                                                                   \
  }
THEOREM(apery_sets)
THEOREM(arf_elements)
THEOREM(med_semigroups)
THEOREM(pseudo_frobenius_numbers)
THEOREM(saturation_steps)
THEOREM(effective_bounds)

int main(void) {
  RUN(apery_sets_hold);
  RUN(arf_elements_hold);
  RUN(med_semigroups_hold);
  RUN(pseudo_frobenius_numbers_hold);
  RUN(saturation_steps_hold);
  RUN(effective_bounds_hold);
  return tap_finish();
}
