/* Betti elements, presentations and the Hilbert numerator, against what defines them. */
#include "engine/core/representation.h"
#include "engine/factorization/factorization.h"
#include "support/factoring.h"

#include <string.h>

static void merge(sg_list *classes, size_t i, size_t k) {
  int64_t from = classes->items[i], to = classes->items[k];
  for (size_t row = 0; row < classes->count; row++)
    if (classes->items[row] == from) classes->items[row] = to;
}

/* Labels the rows that chains of shared generators link. */
static sg_list classes_of(const factoring *all) {
  sg_list classes = {0};
  MUST(sg_list_repeat(context, &classes, 0, all->count));
  for (size_t i = 0; i < all->count; i++) classes.items[i] = (int64_t)i;
  for (size_t j = 0; j < all->size; j++) {
    for (size_t i = 0, first = SIZE_MAX; i < all->count; i++) {
      if (!factoring_row(all, i)[j]) continue;
      if (first == SIZE_MAX) first = i;
      if (classes.items[i] != classes.items[first]) merge(&classes, i, first);
    }
  }
  return classes;
}

static bool is_one_class(const sg_list *classes) {
  for (size_t i = 1; i < classes->count; i++)
    if (classes->items[i] != classes->items[0]) return false;
  return true;
}

/* The count, if it is no factorization. */
static size_t index_of(const factoring *all, const int64_t *row) {
  size_t i = 0;
  while (i < all->count && memcmp(factoring_row(all, i), row, all->size * sizeof *row) != 0) i++;
  return i;
}

/* Minimal: each relation joins two classes. A presentation: in the end each element has one. */
static void check_presentation(const oracle *naive, sg_semigroup *s) {
  sg_presentation *presentation;
  sg_list betti = {0}, got;
  size_t relations = 0;
  bool found, unique = true, answer;
  MUST(sg_presentation_new(context, s, &presentation));
  MUST(sg_presentation_next(context, presentation, &found));
  for (int64_t x = 1; x <= factoring_bound(naive); x++) {
    factoring all = factoring_of(naive, x);
    sg_list classes = classes_of(&all);
    if (!is_one_class(&classes)) {
      MUST(sg_list_push(context, &betti, x));
      unique &= all.count == 2;
    }
    for (; found && presentation->element == x; relations++) {
      size_t lhs = index_of(&all, presentation->lhs), rhs = index_of(&all, presentation->rhs);
      if (CHECK(lhs < classes.count && rhs < classes.count &&
                classes.items[lhs] != classes.items[rhs]))
        merge(&classes, lhs, rhs);
      MUST(sg_presentation_next(context, presentation, &found));
    }
    CHECK(is_one_class(&classes));
    sg_list_free(context, &classes);
    sg_list_free(context, &all.exponents);
  }
  CHECK(!found);
  MUST(sg_betti_elements(context, s, &got));
  CHECK_LIST(&got, &betti);
  MUST(sg_is_uniquely_presented(context, s, &answer));
  CHECK_EQUAL(answer, unique);
  MUST(sg_is_complete_intersection(context, s, &answer));
  CHECK_EQUAL(answer, relations == naive->generators.count - 1);
}

static void presentations_are_minimal(void) {
  for_all_up_to_genus(11, check_presentation);
  for_random(400, 8, 70, check_presentation);
  for_random(20, 6, 400, check_presentation);
  for_generators((int64_t[]){16, 24, 28, 30, 31}, 5, check_presentation);
  for_generators((int64_t[]){30, 42, 70, 105}, 4, check_presentation);
}

static void many_generators_fill_several_words(void) {
  int64_t generators[140];
  for (size_t count = 63; count < 140; count += 33) {
    for (size_t j = 0; j < count; j++) generators[j] = 150 + (int64_t)j;
    for (size_t j = count / 2; j < count; j += 7) generators[j] += 150;
    sg_semigroup *s;
    sg_graphs *graphs;
    sg_list betti, want = {0};
    MUST(sg_semigroup_new(context, generators, count, &s));
    MUST(sg_graphs_new(context, s, &graphs));
    MUST(sg_betti_elements(context, s, &betti));
    oracle naive = oracle_generated_by(generators, count);
    const int64_t *a = naive.generators.items;
    for (int64_t x = 150; x <= factoring_bound(&naive); x++) {
      sg_list classes = {0};
      sg_list vertices = {0};
      for (size_t j = 0; j < naive.generators.count; j++) {
        if (!oracle_has(&naive, x - a[j])) continue;
        MUST(sg_list_push(context, &classes, a[j]));
        MUST(sg_list_push(context, &vertices, a[j]));
        for (size_t i = 0, last = classes.count - 1; i < last; i++)
          if (classes.items[i] != classes.items[last] &&
              oracle_has(&naive, x - a[j] - vertices.items[i]))
            merge(&classes, i, last);
      }
      MUST(sg_list_sort_unique(context, &classes));
      if (classes.count > 1) MUST(sg_list_push(context, &want, x));
      int64_t component[140], components = 0;
      if (classes.count) MUST(sg_graph_components(context, graphs, x, component, &components));
      CHECK_EQUAL(components, classes.count);
    }
    CHECK_LIST(&betti, &want);
  }
}

/* The graph of x by membership alone, for up to 8 generators. */
static bool is_disconnected(const sg_residues *table, const sg_list *generators, int64_t x) {
  unsigned vertices = 0;
  for (size_t j = 0; j < generators->count; j++)
    vertices |= (unsigned)sg_residues_contains(table, x - generators->items[j]) << j;
  unsigned reached = vertices & -vertices;
  for (unsigned before = 0; before != reached && reached != vertices;) {
    before = reached;
    for (size_t i = 0; i < generators->count; i++)
      for (size_t j = 0; reached >> i & 1 && j < generators->count; j++)
        if (sg_residues_contains(table, x - generators->items[i] - generators->items[j]))
          reached |= 1U << j;
  }
  return reached != vertices;
}

/* A Betti element is a generator plus an Apéry element. */
static void the_lattice_agrees_with_the_table(void) {
  for (int round = 0; round < 21; round++) {
    size_t count = 3 + (size_t)(round % 4 == 0) + (size_t)(round % 20 == 0);
    int64_t m = 6 * random_between(400, 500) * (count == 3 ? 4 : count == 4 ? 8 : 32), a[5] = {m};
    for (size_t j = 1; j < count; j++) a[j] = random_between(m / 6, m) * (round % 3 ? 1 : 6) + m;
    while (sg_gcd(m, a[count - 1]) != 1) a[count - 1]++;
    tap_case("%s", sg_list_excerpt(a, count).text);
    sg_semigroup *s;
    const sg_residues *table;
    sg_list got, want = {0};
    MUST(sg_semigroup_new(context, a, count, &s));
    MUST(sg_residues_of(context, s, &table));
    /* With no room for the search of the table, only the lattice can answer. */
    context->options.memory_limit = context->memory_used + 8 * (size_t)m;
    MUST(sg_betti_elements(context, s, &got));
    context->options.memory_limit = SG_DEFAULT_MEMORY_LIMIT;
    for (int64_t residue = 0; residue < m; residue++) {
      for (size_t j = 1; j < s->generators.count; j++) {
        int64_t x = sg_residues_at(table, residue) + s->generators.items[j];
        if (is_disconnected(table, &s->generators, x)) MUST(sg_list_push(context, &want, x));
      }
    }
    MUST(sg_list_sort_unique(context, &want));
    CHECK_LIST(&got, &want);
  }
}

/* The series itself, multiplied out as far as F + Σa_j and a little beyond. */
static void check_numerator(const oracle *naive, sg_semigroup *s) {
  sg_list series = {0}, exponents = {0}, coefficients = {0}, got_exponents, got_coefficients;
  int64_t last = naive->conductor + 2;
  for (size_t j = 0; j < naive->generators.count; j++) last += naive->generators.items[j];
  MUST(sg_list_repeat(context, &series, 0, (size_t)last + 1));
  for (int64_t x = 0; x <= last; x++) series.items[x] = oracle_has(naive, x);
  for (size_t j = 0; j < naive->generators.count; j++)
    for (int64_t a = naive->generators.items[j], x = last; x >= a; x--)
      series.items[x] -= series.items[x - a];
  for (int64_t x = 0; x <= last; x++) {
    if (!series.items[x]) continue;
    MUST(sg_list_push(context, &exponents, x));
    MUST(sg_list_push(context, &coefficients, series.items[x]));
  }
  MUST(sg_hilbert_numerator(context, s, &got_exponents, &got_coefficients));
  CHECK_LIST(&got_exponents, &exponents);
  CHECK_LIST(&got_coefficients, &coefficients);
}

static void numerators_match_the_series(void) {
  for_all_up_to_genus(11, check_numerator);
  for_random(300, 12, 150, check_numerator);
}

/* For ⟨n, …, 2n − 1⟩ the Apéry set is 0 and the generators past n. Evaluate both sides at 3. */
static void coefficients_pass_64_bits(void) {
  enum { N = 170 };
  const int64_t prime = 1000000007;
  int64_t generators[N], apery = 1, product = 1, value = 0, power = 1, exponent = 0;
  for (int64_t x = 1; x < 2 * (int64_t)N; x++) {
    power = power * 3 % prime;
    if (x >= N) generators[x - N] = x;
    if (x <= N) continue;
    apery = (apery + power) % prime;
    product = product * (prime + 1 - power) % prime;
  }
  sg_semigroup *s;
  sg_list exponents, coefficients;
  MUST(sg_semigroup_new(context, generators, N, &s));
  sg_status status = sg_hilbert_numerator(context, s, &exponents, &coefficients);
  CHECK_EQUAL(status, SG_HAVE_GMP ? SG_OK : SG_OVERFLOW);
  if (status != SG_OK) return;
  CHECK(coefficients.decimals);
  power = 1;
  for (size_t i = 0; i < exponents.count; i++) {
    sg_integer term = sg_list_at(&coefficients, i);
    int64_t residue = term.decimal ? 0 : term.word % prime;
    for (const char *digit = term.decimal; digit && *digit; digit++)
      if (*digit != '-')
        residue = (residue * 10 + (term.word < 0 ? '0' - *digit : *digit - '0')) % prime;
    for (; exponent < exponents.items[i]; exponent++) power = power * 3 % prime;
    value = sg_residue(value + residue * power, prime);
  }
  CHECK_EQUAL(value, apery * product % prime);
}

int main(void) {
  RUN(presentations_are_minimal);
  RUN(many_generators_fill_several_words);
  RUN(the_lattice_agrees_with_the_table);
  RUN(numerators_match_the_series);
  RUN(coefficients_pass_64_bits);
  return tap_finish();
}
