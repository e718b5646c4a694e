/* The number of factorizations of x: the coefficient of t^x in 1/Π(1 − t^a_j).
 *
 * Three generators within 64 bits take O(log x) steps. Otherwise the cheapest of three methods is
 * chosen: a walk through the factorizations, O(e·Σa_j·log x) additions, or Barvinok's cones.
 */
#include "engine/factorization/denumerant.h"

#include "engine/core/representation.h"
#include "engine/factorization/cones.h"
#include "engine/factorization/enumerate.h"
#include "engine/large/approximation.h"

#include <math.h>
#include <string.h>

enum { MOST_DIGITS = 10000 };

/* Σ ⌊(slope·i + offset)/modulus⌋ over 0 ≤ i < count, modulo 2^128, by Euclid's algorithm. */
static sg_unsigned_wide floor_sum(sg_unsigned_wide count, sg_unsigned_wide modulus,
                                  sg_unsigned_wide slope, sg_unsigned_wide offset) {
  sg_unsigned_wide sum = 0;
  for (;;) {
    sum += count * (count - 1) / 2 * (slope / modulus) + count * (offset / modulus);
    slope %= modulus;
    sg_unsigned_wide last = slope * count + offset % modulus;
    if (last < modulus) return sum;
    count = last / modulus;
    offset = last % modulus;
    last = modulus;
    modulus = slope;
    slope = last;
  }
}

/* For coprime a, b with ua − vb = 1, y ≥ 0 has ⌊yu/b⌋ − ⌈yv/a⌉ + 1 factorizations. What a third
 * generator c leaves of x, over gcd(a, b), is a progression of such y. The sum is below 2^127. */
static sg_wide count_three(const int64_t *generators, int64_t x) {
  int64_t gcd = sg_gcd(generators[0], generators[1]);
  int64_t a = generators[0] / gcd, b = generators[1] / gcd, c = generators[2];
  sg_congruence third = sg_congruence_of(c, gcd);
  int64_t least = sg_least_solution(&third, x);
  if (least > x / c) return 0;
  int64_t largest = (x - least * c) / gcd;
  sg_unsigned_wide count = (uint64_t)(largest / c) + 1, first = (uint64_t)(largest % c);
  sg_unsigned_wide u = (uint64_t)sg_congruence_of(a, b).inverse;
  /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): the gcd divides a positive generator */
  sg_unsigned_wide v = (u * (uint64_t)a - 1) / (uint64_t)b;
  return (sg_wide)(count + floor_sum(count, (uint64_t)b, u * (uint64_t)c, u * first) -
                   floor_sum(count, (uint64_t)a, v * (uint64_t)c, v * first + (uint64_t)a - 1));
}

/* Nanoseconds for one step of a walk. */
static double step_cost(const sg_equation *equation) {
  return sg_equation_is_small(equation) ? 15 : 100 + sg_bit_length(equation->x) / 4.0;
}

static sg_status walk_in_words(sg_context *context, const sg_equation *equation, int64_t steps,
                               sg_number *out) {
  sg_factorizations *walk;
  sg_list generators;
  sg_wide count = 0;
  SG_TRY(sg_equation_words(context, equation, &generators));
  SG_TRY(sg_factorizations_new(context, &generators, (int64_t)equation->x.low, &walk));
  walk->budget = steps;
  for (bool found = true; found;) {
    SG_TRY(sg_factorizations_next(context, walk, &found));
    if (found) count += (sg_wide)sg_factorizations_skip(walk) + 1;
  }
  *out = sg_pack(walk->budget < 0 ? -1 : count);
  sg_free(context, walk);
  sg_list_free(context, &generators);
  return SG_OK;
}

/* Gives −1 if it takes more than `budget` nanoseconds. */
static sg_status count_by_walking(sg_arena *arena, const sg_equation *equation, double budget,
                                  sg_number *out) {
  int64_t steps = (int64_t)fmin(budget / step_cost(equation), 0x1p62) + 16;
  if (sg_equation_is_small(equation)) return walk_in_words(arena->context, equation, steps, out);
  sg_arena scratch = {.context = arena->context};
  sg_equation_walk *walk;
  sg_number count = sg_word(0);
  SG_TRY(sg_equation_walk_new(arena->context, equation, &walk));
  walk->budget = steps;
  for (bool found = true; found;) {
    SG_TRY(sg_equation_walk_next(walk, &found));
    if (found)
      count =
          sg_plus(&scratch, sg_offset(&scratch, count, 1), sg_equation_walk_skip(&scratch, walk));
    SG_TRY(sg_arena_collect(&scratch, &count, 1));
  }
  *out = walk->budget < 0 ? sg_word(-1) : sg_number_copy(arena, count);
  sg_free(arena->context, walk);
  return sg_arena_finish(&scratch);
}

/* A polynomial modulo 2^(64·width). Only sums are taken, so the answer alone must fit. */
typedef struct {
  uint64_t *limbs;  /* `width` for each term, the lowest first */
  size_t width;     /* limbs a coefficient */
  size_t terms;     /* all later ones are 0 */
  size_t doublings; /* no coefficient is above 2 to this power */
} polynomial;

/* Multiplies by 1 + t^shift, and drops the terms past t^x. */
static sg_status multiply(sg_context *context, polynomial *p, int64_t shift, int64_t x) {
  size_t width = p->width, used = (size_t)sg_min((int64_t)width, (int64_t)++p->doublings / 64 + 1);
  p->terms = (size_t)sg_min((int64_t)p->terms - 1 + shift, x) + 1;
  for (size_t i = p->terms; i-- > (size_t)shift;) {
    uint64_t *to = p->limbs + i * width;
    const uint64_t *from = to - (size_t)shift * width;
    sg_unsigned_wide sum = 0;
    for (size_t limb = 0; limb < used; limb++, sum >>= 64)
      to[limb] = (uint64_t)(sum += (sg_unsigned_wide)to[limb] + from[limb]);
    if (i % 256 == 0) SG_TRY(sg_tick(context, 256 * used));
  }
  return sg_tick(context, 256);
}

/* Keeps the terms t^(2i + parity), as t^i. */
static sg_status halve(sg_context *context, polynomial *p, size_t parity) {
  size_t kept = (p->terms + 1 - parity) / 2, bytes = p->width * sizeof *p->limbs;
  for (size_t i = 0; i < kept; i++) {
    memmove(p->limbs + i * p->width, p->limbs + (2 * i + parity) * p->width, bytes);
    SG_TRY(sg_tick(context, 2 + p->width));
  }
  SG_TRY(sg_fill(context, p->limbs + kept * p->width, 0, (p->terms - kept) * bytes));
  p->terms = kept;
  return SG_OK;
}

static sg_status constant_term(sg_arena *home, const polynomial *p, sg_number *out) {
  sg_arena arena = {.context = home->context};
  sg_number value = sg_word(0);
  for (size_t limb = p->width; limb--;) {
    if (!sg_is_zero(value)) value = sg_times(&arena, value, sg_pack((sg_wide)1 << 64));
    value = sg_plus(&arena, value, sg_pack(p->limbs[limb]));
    SG_TRY(sg_arena_collect(&arena, &value, 1));
  }
  *out = sg_number_copy(home, value);
  return sg_arena_finish(&arena);
}

/* The degree stays below 2·Σa_j. */
static double halving_terms(const sg_equation *equation) {
  if (!sg_is_word(equation->generators[equation->count - 1])) return INFINITY;
  double sum = 0;
  for (size_t j = 0; j < equation->count; j++) sum += (double)equation->generators[j].low;
  return fmin(2 * sum, sg_is_word(equation->x) ? (double)equation->x.low : INFINITY) + 1;
}

static size_t halving_width(const sg_equation *equation) {
  return (size_t)((sg_equation_log_choices(equation, 1) + 1) / 64) + 1;
}

/* Infinite if the polynomial does not fit. The rounds at the end have ever fewer terms. */
static double halving_cost(const sg_context *context, const sg_equation *equation) {
  double terms = halving_terms(equation);
  size_t width = halving_width(equation);
  if (terms > 0x1p50 || !sg_memory_fits(context, (uint64_t)terms, width * sizeof(uint64_t)))
    return INFINITY;
  double rounds = sg_bit_length(equation->x) - log2(terms) + 2;
  return rounds * terms * (double)(equation->count + 2) * (1 + 0.4 * (double)width);
}

/* Bostan and Mori's halving. Multiplying above and below by 1 + t^w, for each odd w, leaves only
 * even powers below; so only the terms above with the parity of x count, and t² becomes t. */
static sg_status count_by_halving(sg_arena *home, const sg_equation *equation, sg_number *out) {
  sg_context *context = home->context;
  sg_arena arena = {.context = context};
  sg_number rest = equation->x, two = sg_word(2);
  polynomial p = {.width = halving_width(equation), .terms = 1};
  sg_list weights;
  SG_ASSIGN_BLOCK(
      context, p.limbs,
      sg_allocate_zeroed(context, (uint64_t)halving_terms(equation), p.width * sizeof *p.limbs));
  SG_TRY(sg_equation_words(context, equation, &weights));
  for (p.limbs[0] = 1; !sg_is_zero(rest); rest = sg_over(&arena, rest, two)) {
    int64_t x = sg_is_word(rest) ? (int64_t)rest.low : INT64_MAX;
    for (size_t j = 0; j < weights.count; j++) {
      if (weights.items[j] % 2 == 0)
        weights.items[j] /= 2;
      else if (weights.items[j] <= x)
        SG_TRY(multiply(context, &p, weights.items[j], x));
    }
    SG_TRY(halve(context, &p, !sg_is_zero(sg_modulo(&arena, rest, two))));
    SG_TRY(sg_arena_collect(&arena, &rest, 1));
  }
  SG_TRY(sg_arena_finish(&arena));
  SG_TRY(constant_term(home, &p, out));
  sg_free(context, p.limbs);
  sg_list_free(context, &weights);
  return SG_OK;
}

/* For two generators or more, with gcd 1 and none above x. */
static sg_status count_cheaply(sg_arena *arena, const sg_equation *equation, double budget,
                               sg_number *out) {
  /* The bound on a walk is often far too high, so one is tried for a part of the time. */
  enum { TRIAL_SHARE = 16, LONGEST_TRIAL = 200000000, LEAST_CONES = 30000 };
  sg_context *context = arena->context;
  double size = (double)equation->count, digits = sg_equation_log_choices(equation, 1) * log10(2);
  if (digits > MOST_DIGITS)
    return SG_FAIL(context, SG_LIMIT, "the count could have %.0f digits, over the limit of %d",
                   ceil(digits), MOST_DIGITS);
  double walking = 3 * step_cost(equation) * exp2(sg_equation_log_choices(equation, 2));
  double halving = halving_cost(context, equation), cones = INFINITY;
  double best = fmin(fmin(walking, halving), budget);
  if (equation->count <= SG_MAX_LATTICE_GENERATORS &&
      best > LEAST_CONES * size * exp2(size / 2 - 2))
    SG_TRY(sg_cones_cost(context, equation, best, &cones));
  best = fmin(best, cones);
  SG_TRY(count_by_walking(
      arena, equation, walking == best ? INFINITY : fmin(best / TRIAL_SHARE, LONGEST_TRIAL), out));
  if (sg_sign(*out) >= 0) return SG_OK;
  if (halving == best) return count_by_halving(arena, equation, out);
  if (cones == best) return sg_count_by_cones(arena, equation, out);
  return SG_FAIL(context, SG_LIMIT,
                 "with %zu generators of this size, every way to count that fits in memory would "
                 "take over the limit of about a minute",
                 equation->count);
}

sg_status sg_count_within(sg_arena *arena, const sg_equation *equation, double budget,
                          sg_number *out) {
  sg_arena scratch = {.context = arena->context};
  sg_equation reduced = *equation;
  while (reduced.count > 1 && sg_less(reduced.x, reduced.generators[reduced.count - 1]))
    reduced.count--;
  sg_number gcd = reduced.generators[0], *divided;
  for (size_t j = 1; j < reduced.count && !sg_equal(gcd, sg_word(1)); j++) {
    gcd = sg_number_gcd(&scratch, gcd, reduced.generators[j], NULL);
    SG_TRY(sg_arena_check(&scratch));
  }
  *out = sg_word(sg_is_zero(sg_modulo(&scratch, reduced.x, gcd)));
  if (reduced.count == 1 || sg_is_zero(*out)) return sg_arena_finish(&scratch);
  if (!sg_equal(gcd, sg_word(1))) {
    SG_ARENA_NEW(&scratch, divided, reduced.count);
    for (size_t j = 0; j < reduced.count; j++)
      divided[j] = sg_over(&scratch, reduced.generators[j], gcd);
    reduced = (sg_equation){divided, reduced.count, sg_over(&scratch, reduced.x, gcd)};
    SG_TRY(sg_arena_check(&scratch));
  }
  if (reduced.count == 3 && sg_equation_is_small(&reduced)) {
    const sg_number *a = reduced.generators;
    int64_t words[] = {(int64_t)a[0].low, (int64_t)a[1].low, (int64_t)a[2].low};
    *out = sg_pack(count_three(words, (int64_t)reduced.x.low));
  } else {
    SG_TRY(count_cheaply(arena, &reduced, budget, out));
  }
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(arena);
}

sg_status sg_count_solutions(sg_context *context, const sg_list *generators, const sg_integer *x,
                             sg_integer *out) {
  sg_arena arena = {.context = context};
  sg_equation equation;
  sg_number count = sg_word(0);
  if (x->word >= 0) {
    SG_TRY(sg_check_operand(context, x));
    SG_TRY(sg_equation_of(&arena, generators, x, &equation));
    SG_TRY(sg_count_within(&arena, &equation, SG_LONGEST_COUNT, &count));
  }
  SG_TRY(sg_number_to_integer(&arena, count, out));
  return sg_arena_finish(&arena);
}

/* With few large generators, membership may need a huge Gröbner basis where a count is quick. */
sg_status sg_is_plain_gap(sg_context *context, sg_semigroup *s, size_t dimension,
                          const sg_integer *x, bool *out) {
  enum { FEW_GENERATORS = 6, SMALL_MULTIPLICITY = 1 << 20 };
  bool member = true;
  if (!x->decimal && (dimension > FEW_GENERATORS || s->multiplicity <= SMALL_MULTIPLICITY))
    SG_TRY(sg_contains(context, s, x->word, &member));
  *out = !member;
  return SG_OK;
}

sg_status sg_denumerant_of_integer(sg_context *context, sg_semigroup *s, const sg_integer *x,
                                   sg_integer *out) {
  sg_list generators;
  bool gap;
  *out = (sg_integer){.word = x->word == 0};
  if (x->word < s->multiplicity) return SG_OK;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  SG_TRY(sg_is_plain_gap(context, s, generators.count, x, &gap));
  if (!gap) SG_TRY(sg_count_solutions(context, &generators, x, out));
  sg_list_free(context, &generators);
  return SG_OK;
}

sg_status sg_denumerant(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out) {
  return sg_denumerant_of_integer(context, s, &(sg_integer){.word = x}, out);
}
