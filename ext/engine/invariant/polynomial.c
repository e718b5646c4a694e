/* The semigroup polynomial, its cyclotomic exponents, and the Möbius function.
 *
 * H = N/Π (1 − t^a) in two ways: over a = m alone, with a term of N for each element of the Apéry
 * set, or over all minimal generators, where N has few terms if they are few.
 */
#include "engine/invariant/polynomial.h"

#include "engine/core/elements.h"
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "engine/factorization/factorization.h"
#include "engine/factorization/representations.h"
#include "engine/invariant/series.h"
#include "engine/invariant/size_bounds.h"

enum {
  FEW_GENERATORS = 10,
  TOTIENT_RATIO = 8 /* exceeds n/φ(n) for every n within 64 bits */
};

sg_status sg_semigroup_polynomial(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_elements gaps;
  bool found;
  *out = (sg_list){0};
  SG_TRY(sg_require_listing(context, sg_fewest_gaps(s, false), 1));
  SG_TRY(sg_elements_start(context, s, SG_GAPS, &gaps));
  SG_TRY(sg_require_listing(context, (uint64_t)gaps.last + 2, 1));
  SG_TRY(sg_list_repeat(context, out, 0, (uint64_t)gaps.last + 2));
  out->items[0] = 1;
  for (int64_t i = 0; i < gaps.count; i++) { /* P = 1 + (t − 1)·Σ t^gap */
    SG_TRY(sg_elements_next(context, &gaps, &found));
    out->items[gaps.item]--;
    out->items[gaps.item + 1]++;
  }
  return SG_OK;
}

typedef struct {
  sg_polynomial numerator; /* N */
  sg_list periods;         /* the a */
} fraction;

static void fraction_free(sg_context *context, fraction *h) {
  sg_polynomial_free(context, &h->numerator);
  sg_list_free(context, &h->periods);
}

/* H as far as degree `limit`. */
static sg_status hilbert_series(sg_context *context, sg_semigroup *s, int64_t limit,
                                fraction *out) {
  const sg_list *generators;
  const sg_residues *table;
  sg_polynomial *top = &out->numerator;
  int64_t m = s->multiplicity;
  *out = (fraction){0};
  SG_TRY(sg_generators_of(context, s, &generators));
  size_t periods = generators->count;
  if (periods > FEW_GENERATORS || m >> periods < 2) periods = 1;
  SG_TRY(sg_list_append(context, &out->periods, generators->items, periods));
  if (periods == 2) { /* N = 1 − t^(a_0·a_1) */
    SG_TRY(sg_list_push(context, &top->degrees, 0));
    SG_TRY(sg_list_push(context, &top->coefficients, 1));
    if (generators->items[1] > limit / m) return SG_OK;
    return sg_polynomial_times_binomial(context, top, m * generators->items[1], limit);
  }
  SG_TRY(sg_residues_of(context, s, &table));
  for (int64_t residue = 0; residue < m; residue++) {
    int64_t element = sg_residues_at(table, residue);
    if (element <= limit) SG_TRY(sg_list_push(context, &top->degrees, element));
    SG_TRY(sg_tick(context, 2));
  }
  SG_TRY(sg_list_sort(context, &top->degrees));
  SG_TRY(sg_list_repeat(context, &top->coefficients, 1, top->degrees.count));
  for (size_t j = 1; j < periods; j++)
    SG_TRY(sg_polynomial_times_binomial(context, top, generators->items[j], limit));
  return SG_OK;
}

/* If N = Π (1 − t^j)^f_j, then the coefficient of t^n in t·N′/N is −Σ j·f_j over the divisors j of
 * n. This sets sums[n] to it, with limbs in `arena`. */
static sg_status divisor_sums(sg_arena *arena, const sg_polynomial *numerator, int64_t count,
                              sg_number *sums) {
  sg_series series = {.arena.context = arena->context, .denominator = numerator, .limit = count};
  for (bool found;;) {
    SG_TRY(sg_series_next(&series, &found));
    if (!found) break;
    sums[series.degree] = sg_number_copy(arena, series.coefficient);
    SG_TRY(sg_arena_check(arena));
  }
  sg_series_free(&series);
  return SG_OK;
}

sg_status sg_cyclotomic_exponents(sg_context *context, sg_semigroup *s, int64_t count,
                                  sg_list *out) {
  if (count < 0)
    return SG_FAIL(context, SG_INVALID, "k is %" PRId64 "; it must not be negative", count);
  sg_arena arena = {.context = context};
  fraction h = {0};
  sg_number *sums;
  *out = (sg_list){0};
  SG_TRY(sg_require_memory(context, (uint64_t)count, sizeof *sums + sizeof *out->items));
  SG_NEW_ZEROED(context, sums, count + 1);
  if (count >= s->multiplicity) {
    SG_TRY(hilbert_series(context, s, count, &h));
    SG_TRY(divisor_sums(&arena, &h.numerator, count, sums));
  }
  SG_TRY(sg_list_reserve(context, out, (uint64_t)count));
  for (int64_t j = 1; j <= count; j++) {
    for (int64_t n = 2 * j; !sg_is_zero(sums[j]) && n <= count; n += j) {
      sums[n] = sg_minus(&arena, sums[n], sums[j]);
      SG_TRY(sg_arena_check(&arena));
    }
    int change = (j == 1) - sg_sorted_contains(h.periods.items, h.periods.count, j);
    sg_number exponent = sg_minus(&arena, sg_word(change), sg_over(&arena, sums[j], sg_word(j)));
    sg_integer item;
    SG_TRY(sg_number_to_integer(&arena, exponent, &item));
    SG_TRY(sg_list_push_integer(context, out, item));
    SG_TRY(sg_arena_collect(&arena, sums + j + 1, (size_t)(count - j)));
  }
  fraction_free(context, &h);
  sg_free(context, sums);
  return sg_arena_finish(&arena);
}

/* The coefficients of t·N′/N are power sums of its roots. On the unit circle they never exceed the
 * degree of N, and otherwise they soon do. */
static sg_status has_bounded_power_sums(sg_context *context, sg_semigroup *s, int64_t limit,
                                        bool *out) {
  fraction h;
  SG_TRY(hilbert_series(context, s, INT64_MAX, &h));
  sg_series series = {.arena.context = context, .denominator = &h.numerator, .limit = limit};
  sg_integer conductor;
  SG_TRY(sg_conductor(context, s, &conductor));
  sg_wide degree = conductor.word - 1;
  for (size_t j = 0; j < h.periods.count; j++) degree += h.periods.items[j];
  if (degree > INT64_MAX) return sg_overflow(context, "the degree of the Hilbert numerator");
  bool found = true;
  for (*out = true; *out && found;) {
    SG_TRY(sg_series_next(&series, &found));
    *out = !found || (!sg_less(sg_pack(degree), series.coefficient) &&
                      !sg_less(series.coefficient, sg_pack(-degree)));
  }
  sg_series_free(&series);
  fraction_free(context, &h);
  return SG_OK;
}

/* A cyclotomic factor Φ_n of P has n < 8c. The product of the first 8c factors (1 − t^j)^e_j holds
 * Φ_n to the power Σ e_j over the multiples j of n. If no power is negative and the degree is c,
 * then the product is a polynomial that agrees with P beyond its degree. */
sg_status sg_is_cyclotomic_by_roots(sg_context *context, sg_semigroup *s, bool *out) {
  int64_t conductor;
  SG_TRY(sg_word_invariant(context, s, SG_CONDUCTOR, &conductor));
  int64_t count = conductor > INT64_MAX / TOTIENT_RATIO ? INT64_MAX : conductor * TOTIENT_RATIO;
  SG_TRY(has_bounded_power_sums(context, s, count, out));
  if (!*out) return SG_OK;
  sg_list exponents;
  sg_wide degree = 0;
  SG_TRY(sg_cyclotomic_exponents(context, s, count, &exponents));
  for (int64_t n = 1; *out && n <= count; n++) {
    sg_wide power = 0;
    for (int64_t j = n; j <= count; j += n) power += exponents.items[j - 1];
    degree += (sg_wide)n * exponents.items[n - 1];
    *out = power >= 0;
    SG_TRY(sg_tick(context, (size_t)(count / n)));
  }
  *out &= degree == conductor;
  sg_list_free(context, &exponents);
  return SG_OK;
}

/* A complete intersection is cyclotomic, and a cyclotomic semigroup is symmetric. That each is a
 * complete intersection is only a conjecture. */
sg_status sg_is_cyclotomic(sg_context *context, sg_semigroup *s, bool *out) {
  SG_TRY(sg_is_symmetric(context, s, out));
  if (!*out) return SG_OK;
  SG_TRY(sg_is_complete_intersection(context, s, out));
  return *out ? SG_OK : sg_is_cyclotomic_by_roots(context, s, out);
}

/* Π (1 − t^a), as far as degree `limit`. */
static sg_status expand(sg_context *context, const sg_list *periods, int64_t limit,
                        sg_polynomial *out) {
  *out = (sg_polynomial){0};
  SG_TRY(sg_list_push(context, &out->degrees, 0));
  SG_TRY(sg_list_push(context, &out->coefficients, 1));
  for (size_t j = 0; j < periods->count; j++)
    SG_TRY(sg_polynomial_times_binomial(context, out, periods->items[j], limit));
  return SG_OK;
}

/* The degree of each relation in a minimal presentation. */
static sg_status relation_degrees(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_presentation *relations;
  *out = (sg_list){0};
  SG_TRY(sg_presentation_new(context, s, &relations));
  for (bool found;;) {
    SG_TRY(sg_presentation_next(context, relations, &found));
    if (!found) break;
    SG_TRY(sg_list_push(context, out, relations->element));
  }
  sg_free(context, relations);
  return SG_OK;
}

/* For a complete intersection N = Π (1 − t^b) over the degrees b of its relations. So 1/N counts
 * the ways to pay with those, for which x may be of any size. */
static sg_status moebius_by_counting(sg_context *context, sg_semigroup *s, int64_t x,
                                     sg_integer *out) {
  const sg_list *generators;
  sg_arena arena = {.context = context};
  sg_polynomial top;
  sg_list coins;
  sg_number sum = sg_word(0);
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(expand(context, generators, x, &top));
  SG_TRY(relation_degrees(context, s, &coins));
  for (size_t i = 0; i < top.degrees.count; i++) {
    sg_integer rest = {.word = x - top.degrees.items[i]}, ways = {.word = rest.word == 0};
    if (coins.count) SG_TRY(sg_count_representations(context, &coins, &rest, &ways));
    sum = sg_plus_times(&arena, sum, sg_word(top.coefficients.items[i]),
                        sg_number_from_integer(&arena, &ways));
    sg_free(context, ways.decimal);
  }
  sg_list_free(context, &coins);
  sg_polynomial_free(context, &top);
  SG_TRY(sg_number_to_integer(&arena, sum, out));
  return sg_arena_finish(&arena);
}

/* Only the divisors of x under ≤_S bear on the value at x. */
static sg_status moebius_by_series(sg_context *context, sg_semigroup *s, int64_t x,
                                   sg_integer *out) {
  fraction h;
  sg_polynomial top;
  SG_TRY(hilbert_series(context, s, x, &h));
  SG_TRY(expand(context, &h.periods, x, &top));
  sg_series series = {.arena.context = context,
                      .numerator = &top,
                      .denominator = &h.numerator,
                      .limit = x,
                      .semigroup = s->table.cells ? &s->table : NULL};
  bool found = true;
  while (found && series.degree < x) SG_TRY(sg_series_next(&series, &found));
  SG_TRY(sg_number_to_integer(&series.arena, found ? series.coefficient : sg_word(0), out));
  sg_series_free(&series);
  sg_polynomial_free(context, &top);
  fraction_free(context, &h);
  return SG_OK;
}

sg_status sg_moebius(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out) {
  bool member, counted = false;
  SG_TRY(sg_contains(context, s, x, &member));
  if (!member || x / 2 < s->multiplicity) /* then x is 0 or a minimal generator */
    return sg_integer_from_wide(context, x ? -member : 1, out);
  int64_t dimension;
  sg_integer conductor;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  SG_TRY(sg_conductor(context, s, &conductor));
  sg_free(context, conductor.decimal);
  if (dimension <= FEW_GENERATORS && x / 16 > conductor.word)
    SG_TRY(sg_is_complete_intersection(context, s, &counted));
  return counted ? moebius_by_counting(context, s, x, out) : moebius_by_series(context, s, x, out);
}
