/* Barvinok's method. By Brion's theorem, Σ e^(t·y(k)) over the solutions k is the sum of the same
 * over the cones at the vertices, for a linear objective y. Each of those is a signed sum of
 * unimodular cones, which give e^(αt)/Π(1 − e^(β_j·t)). The count is the constant term in t.
 *
 * The constant terms are fractions with huge denominators, so they are summed modulo enough primes.
 */
#include "engine/factorization/cones.h"

#include "engine/base/modular.h"
#include "engine/factorization/splitting.h"

#include <math.h>

enum { MOST = SG_MAX_LATTICE_GENERATORS };

/* What one prime needs, and its part of the sum. */
typedef struct {
  uint64_t reciprocals[MOST]; /* 1/n */
  uint64_t logarithm[MOST];   /* n times the coefficient of u^n in log(u/(e^u − 1)) */
  uint64_t scale;             /* 1/a, for the generator of the vertex */
  uint64_t above, below;      /* the sum so far; `below` stays 0 once anything was divided by 0 */
} account;

typedef struct {
  sg_context *context;
  size_t size, primes;
  sg_field *fields;
  account *accounts;
} counter;

static size_t primes_needed(const sg_equation *equation) {
  return (size_t)((sg_equation_log_choices(equation, 1) + 1) / SG_PRIME_BITS) + 1;
}

/* With h = (e^u − 1)/u = Σ u^n/(n + 1)!, the logarithm l = −log h has u·l′·h = −u·h′. */
static void open_account(const sg_field *field, size_t size, account *out) {
  uint64_t series[MOST + 1], factorial = sg_field_word(field, 1);
  *out = (account){.below = factorial};
  for (size_t n = 2; n <= size; n++)
    factorial = sg_field_times(field, factorial, sg_field_word(field, n));
  series[size - 1] = sg_field_inverse(field, factorial);
  for (size_t n = size - 1; n--;)
    series[n] = sg_field_times(field, series[n + 1], sg_field_word(field, n + 2));
  factorial = out->below;
  for (size_t n = 1; n < size; n++) {
    out->reciprocals[n] = sg_field_times(field, factorial, series[n - 1]);
    factorial = sg_field_times(field, factorial, sg_field_word(field, n));
    uint64_t sum = sg_field_times(field, series[n], sg_field_word(field, n));
    for (size_t k = 1; k < n; k++)
      sum = sg_field_plus(field, sum, sg_field_times(field, out->logarithm[k], series[n - k]));
    out->logarithm[n] = sg_field_minus(field, 0, sum);
  }
}

/* An objective is its value at the vertex, and then its slope β_j along each form. The one solution
 * in the cone's first cell has each form at phase/a. */
static void add_cone(sg_arena *arena, const sg_field *field, account *sum, const sg_cone *cone,
                     const uint64_t *objective, bool negative) {
  size_t d = cone->size - 1;
  uint64_t offset = 0, below = sg_field_word(field, 1), terms[MOST], exponential[MOST];
  exponential[0] = below;
  terms[1] = 0;
  for (size_t n = 2; n <= d; n += 2) terms[n] = 0;
  for (size_t j = 1; j <= d; j++) {
    uint64_t slope = objective[j], square = sg_field_times(field, slope, slope), power = square;
    uint64_t phase = sg_field_number(arena, field, cone->phases[j]);
    offset = sg_field_plus(field, offset, sg_field_times(field, phase, slope));
    below = sg_field_times(field, below, slope);
    terms[1] = sg_field_plus(field, terms[1], slope);
    for (size_t n = 2; n <= d; n += 2, power = sg_field_times(field, power, square))
      terms[n] = sg_field_plus(field, terms[n], power);
  }
  /* The term is (−1)^d/Πβ times that of t^d in exp(αt + Σ l(β_j·t)). Past u, l is even. */
  for (size_t n = 1; n <= d; n += n == 1 ? 1 : 2)
    terms[n] = sg_field_times(field, terms[n], sum->logarithm[n]);
  offset = sg_field_plus(field, objective[0], sg_field_times(field, offset, sum->scale));
  terms[1] = sg_field_plus(field, terms[1], offset);
  for (size_t n = 1; n <= d; n++) {
    uint64_t total = sg_field_times(field, terms[1], exponential[n - 1]);
    for (size_t k = 2; k <= n; k += 2)
      total = sg_field_plus(field, total, sg_field_times(field, terms[k], exponential[n - k]));
    exponential[n] = sg_field_times(field, total, sum->reciprocals[n]);
  }
  uint64_t old = sg_field_times(field, sum->above, below);
  uint64_t added = sg_field_times(field, exponential[d], sum->below);
  sum->above =
      negative == d % 2 ? sg_field_plus(field, old, added) : sg_field_minus(field, old, added);
  sum->below = sg_field_times(field, sum->below, below);
}

/* The objective in the forms of part j, times cut[j]. Scaling t changes no constant term. */
static sg_status restate(sg_arena *arena, const counter *work, const sg_cone *cone, size_t j,
                         const uint64_t *old, uint64_t *out) {
  size_t size = work->size;
  for (size_t p = 0; p < work->primes; p++, old += size, out += size) {
    const sg_field *field = &work->fields[p];
    uint64_t scale = sg_field_number(arena, field, cone->cut[j]);
    if (!scale) work->accounts[p].below = 0;
    out[0] = sg_field_times(field, old[0], scale);
    for (size_t k = 1; k < size; k++) {
      uint64_t factor = sg_field_number(arena, field, k == j ? cone->index : cone->cut[k]);
      out[k] = sg_field_times(field, old[j], factor);
      if (k != j) out[k] = sg_field_minus(field, sg_field_times(field, old[k], scale), out[k]);
    }
    arena->work += size * size;
    SG_TRY(sg_arena_collect(arena, NULL, 0));
  }
  return SG_OK;
}

/* `objectives` has one for each prime. The depth is about d·log log of the index. */
static sg_status add_parts(const counter *work, const sg_cone *cone, const uint64_t *objectives,
                           bool negative) {
  sg_arena scratch = {.context = work->context};
  if (sg_is_unimodular(cone)) {
    for (size_t p = 0; p < work->primes; p++) {
      add_cone(&scratch, &work->fields[p], &work->accounts[p], cone, objectives + p * work->size,
               negative);
      SG_TRY(sg_arena_collect(&scratch, NULL, 0));
    }
    return sg_arena_finish(&scratch);
  }
  struct {
    sg_cone cone;
    uint64_t objectives[];
  } * part;
  SG_ASSIGN_BLOCK(
      work->context, part,
      sg_allocate(work->context, 1,
                  sizeof *part + (uint64_t)work->primes * work->size * sizeof *objectives));
  for (size_t j = 1; j < work->size; j++) {
    if (sg_is_zero(cone->cut[j])) continue;
    SG_TRY(restate(&scratch, work, cone, j, objectives, part->objectives));
    SG_TRY(sg_cone_part(&scratch, cone, j, &part->cone));
    SG_TRY(add_parts(work, &part->cone, part->objectives, negative != (sg_sign(cone->cut[j]) < 0)));
  }
  sg_free(work->context, part);
  return sg_arena_finish(&scratch);
}

/* A number with no pattern, as in Steele, Lea and Flood's SplitMix. */
static uint64_t scramble(uint64_t seed) {
  seed *= 0x9E3779B97F4A7C15U;
  seed = (seed ^ seed >> 30) * 0xBF58476D1CE4E5B9U;
  seed = (seed ^ seed >> 27) * 0x94D049BB133111EBU;
  return seed ^ seed >> 31;
}

/* The objective is Σ η_j·a_j·k_j. At vertex i that is η_i·x + Σ (η_j − η_i)·a_j·k_j. */
static sg_status add_vertex(const counter *work, const sg_equation *equation, size_t vertex) {
  sg_arena arena = {.context = work->context};
  uint64_t *objectives;
  sg_cone cone;
  SG_ARENA_NEW(&arena, objectives, (uint64_t)work->primes * work->size);
  for (size_t p = 0; p < work->primes; p++) {
    const sg_field *field = &work->fields[p];
    uint64_t *objective = objectives + p * work->size;
    uint64_t own = sg_field_word(field, scramble(field->prime + vertex));
    objective[0] = sg_field_times(field, own, sg_field_number(&arena, field, equation->x));
    for (size_t j = 0; j < work->size; j++) {
      uint64_t generator = sg_field_number(&arena, field, equation->generators[j]);
      uint64_t slope = sg_field_minus(field, sg_field_word(field, scramble(field->prime + j)), own);
      if (j == vertex)
        work->accounts[p].scale = sg_field_inverse(field, generator);
      else
        objective[j + (j < vertex)] = sg_field_times(field, slope, generator);
    }
    SG_TRY(sg_arena_check(&arena));
  }
  SG_TRY(sg_vertex_cone(&arena, equation, vertex, &cone));
  SG_TRY(add_parts(work, &cone, objectives, false));
  return sg_arena_finish(&arena);
}

/* A prime that divides a denominator spoils the sum, and then all is done again with other primes.
 */
sg_status sg_count_by_cones(sg_arena *arena, const sg_equation *equation, sg_number *out) {
  sg_arena scratch = {.context = arena->context};
  counter work = {
      .context = arena->context, .size = equation->count, .primes = primes_needed(equation)};
  uint64_t *residues, bound = (uint64_t)1 << (SG_PRIME_BITS + 1);
  SG_ARENA_NEW(&scratch, work.fields, work.primes);
  SG_ARENA_NEW(&scratch, work.accounts, work.primes);
  SG_ARENA_NEW(&scratch, residues, work.primes);
  for (bool spoilt = true; spoilt;) {
    for (size_t p = 0; p < work.primes; p++) {
      work.fields[p] = sg_field_below(bound);
      bound = work.fields[p].prime;
      open_account(&work.fields[p], work.size, &work.accounts[p]);
      SG_TRY(sg_tick(work.context, 4096));
    }
    for (size_t vertex = 0; vertex < work.size; vertex++)
      SG_TRY(add_vertex(&work, equation, vertex));
    spoilt = false;
    for (size_t p = 0; p < work.primes; p++) {
      const account *sum = &work.accounts[p];
      spoilt |= !sum->below;
      residues[p] = sg_field_times(&work.fields[p], sum->above,
                                   sg_field_inverse(&work.fields[p], sum->below));
    }
  }
  SG_TRY(sg_from_residues(arena, work.fields, residues, work.primes, out));
  return sg_arena_finish(&scratch);
}

/* Nanoseconds for one cone, beside those of its parts. */
static double cone_cost(const sg_cone *cone, double primes) {
  double size = (double)cone->size, limbs = sg_bit_length(cone->modulus) / 64.0;
  double residues = primes * size * (limbs < 1 ? 12 + size : 100 + 5 * limbs);
  if (sg_is_unimodular(cone)) return 200 + residues;
  double bits = sg_bit_length(cone->index);
  return residues + size * size * size * (limbs < 1 ? 50 : 150) * (1 + bits / 64 + limbs / 16);
}

/* Knuth's estimate of the size of a tree, from one random path down it. */
static sg_status probe(sg_context *context, const sg_cone *root, double primes, uint64_t seed,
                       double most, double *out) {
  sg_arena arena = {.context = context};
  sg_cone cones[2];
  const sg_cone *cone = root;
  double breadth = 1;
  *out = cone_cost(root, primes);
  for (size_t depth = 0; !sg_is_unimodular(cone) && *out <= most; depth++) {
    size_t choices[MOST] = {0}, count = 0;
    for (size_t j = 1; j < cone->size; j++)
      if (!sg_is_zero(cone->cut[j])) choices[count++] = j;
    seed = scramble(seed + 1);
    SG_TRY(sg_cone_part(&arena, cone, choices[(seed >> 32) * count >> 32], &cones[depth % 2]));
    cone = &cones[depth % 2];
    breadth *= (double)count;
    *out += breadth * cone_cost(cone, primes);
  }
  return sg_arena_finish(&arena);
}

sg_status sg_cones_cost(sg_context *context, const sg_equation *equation, double most,
                        double *out) {
  enum { PROBES = 4, PRIME_COST = 20000 };
  double primes = (double)primes_needed(equation);
  *out = primes * PRIME_COST;
  for (size_t vertex = equation->count; vertex-- && *out <= most;) {
    sg_arena arena = {.context = context};
    sg_cone root;
    SG_TRY(sg_vertex_cone(&arena, equation, vertex, &root));
    for (size_t k = 0; k < PROBES && *out <= most; k++) {
      double cost;
      SG_TRY(probe(context, &root, primes, vertex * PROBES + k, PROBES * most, &cost));
      *out += cost / PROBES;
    }
    SG_TRY(sg_arena_finish(&arena));
  }
  if (*out > most) *out = INFINITY;
  return SG_OK;
}
