/* Lenstra, Lenstra and Lovász's reduction of the lattice of relations, for up to 32 generators.
 *
 * Coordinate i is weighted by a_i, which makes the simplex of factorizations regular. Floating
 * point only chooses the steps: they are exact and unimodular, so rounding can cost time but never
 * an answer. Each vector has its own exponent, since lengths may differ by thousands of bits.
 */
#include "engine/large/lattice.h"

#include "engine/large/lehmer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LOVASZ = 0.9;
/* A component this small, relative to its vector, may be rounding error. */
static const double NOISE = 0x1p-30;

/* 2^exponent, kept within a range where it can be squared. */
static double power_of_two(int exponent) {
  uint64_t bits = (uint64_t)(1023 + sg_min(sg_max(exponent, -400), 400)) << 52;
  double power;
  memcpy(&power, &bits, sizeof power);
  return power;
}

static void cast_approximation(const sg_lattice *lattice, const sg_number *vector,
                               sg_approximation *approximation) {
  size_t size = lattice->size;
  int exponents[SG_MAX_LATTICE_GENERATORS];
  approximation->exponent = 0;
  for (size_t i = 0; i < size; i++) {
    approximation->at[i] = sg_number_fraction(vector[i], &exponents[i]) * lattice->fractions[i];
    exponents[i] = approximation->at[i] != 0 ? exponents[i] + lattice->exponents[i] : 0;
    if (exponents[i] > approximation->exponent) approximation->exponent = exponents[i];
  }
  for (size_t i = 0; i < size; i++)
    approximation->at[i] *= power_of_two(exponents[i] - approximation->exponent);
}

/* One pass of Babai's nearest plane against the first `rank` basis vectors, which gains up to 50
 * bits. Returns false, with the vector's approximation, if there was nothing to gain. */
static bool shorten(sg_arena *arena, const sg_lattice *lattice, size_t rank, sg_number *vector,
                    sg_approximation *approximation) {
  size_t size = lattice->size;
  bool moved = false;
  cast_approximation(lattice, vector, approximation);
  for (size_t j = rank; j--;) {
    const sg_approximation *other = &lattice->approximations[j];
    double along = sg_dot(approximation->at, other->direction, size), ratio = along / other->height;
    int shift = approximation->exponent - other->exponent;
    double times = ratio * power_of_two(shift);
    if (fabs(along) < NOISE || fabs(times) < 0.51) continue;
    sg_subtract_multiple(arena, vector, sg_number_from_double(arena, ratio, shift),
                         lattice->basis + j * size, size);
    if (fabs(times) < 0x1p53) ratio = rint(times) * power_of_two(-shift);
    sg_subtract_scaled(approximation->at, ratio, other->at, size);
    moved = true;
  }
  arena->work += (rank + 2) * size;
  return moved;
}

/* Completes approximation k, and tells whether it meets Lovász's condition. */
static bool orthogonalize(sg_lattice *lattice, size_t k) {
  size_t size = lattice->size;
  sg_approximation *approximation = &lattice->approximations[k];
  double along = 0;
  memcpy(approximation->direction, approximation->at, size * sizeof *approximation->at);
  for (size_t j = 0; j < k; j++) {
    along = sg_dot(approximation->direction, lattice->approximations[j].direction, size);
    sg_subtract_scaled(approximation->direction, along, lattice->approximations[j].direction, size);
  }
  double square = sg_dot(approximation->direction, approximation->direction, size);
  if (k) {
    double before = approximation[-1].height *
                    power_of_two(approximation[-1].exponent - approximation->exponent);
    if (square + along * along < LOVASZ * before * before) return false;
  }
  approximation->height = sqrt(square);
  for (size_t i = 0; i < size; i++) approximation->direction[i] /= approximation->height;
  return true;
}

/* Whether vector k, which failed Lovász's condition, lies so nearly in the span of the earlier
 * ones, and is so like them in length, that many swaps are to come. */
static bool is_worth_a_leap(const sg_lattice *lattice, size_t k) {
  const sg_approximation *approximation = &lattice->approximations[k];
  bool alike = k < SG_MAX_LEAP;
  for (size_t j = 0; j < k; j++)
    alike &= abs(lattice->approximations[j].exponent - approximation->exponent) < 8;
  return alike &&
         sg_dot(approximation->direction, approximation->direction, lattice->size) < NOISE * NOISE;
}

static bool leap(sg_arena *arena, sg_lattice *lattice, size_t count) {
  int64_t matrix[SG_MAX_LEAP][SG_MAX_LEAP];
  size_t size = lattice->size;
  arena->work += 64 * count * count;
  if (!sg_lehmer_leap(lattice->approximations, count, size, matrix)) return false;
  for (size_t i = 0; i < size; i++) {
    sg_number column[SG_MAX_LEAP];
    for (size_t j = 0; j < count; j++) column[j] = lattice->basis[j * size + i];
    for (size_t k = 0; k < count; k++)
      lattice->basis[k * size + i] = sg_combination(arena, matrix[k], column, count);
  }
  return true;
}

static void swap_vectors(sg_number *a, sg_number *b, size_t size) {
  for (size_t i = 0; i < size; i++) {
    sg_number entry = a[i];
    a[i] = b[i];
    b[i] = entry;
  }
}

static sg_status reduce_basis(sg_arena *arena, sg_lattice *lattice) {
  size_t size = lattice->size;
  /* A leap gains several bits, but is not proven to. This bound keeps the proof that LLL ends. */
  int leaps_left = lattice->exponents[size - 1];
  for (size_t k = 0; k < size - 1;) {
    sg_number *vector = lattice->basis + k * size;
    bool moved = shorten(arena, lattice, k, vector, &lattice->approximations[k]);
    SG_TRY(sg_arena_collect(arena, lattice->basis, (size - 1) * size));
    if (moved) continue;
    if (orthogonalize(lattice, k)) {
      k++;
    } else if (is_worth_a_leap(lattice, k) && leaps_left-- > 0 && leap(arena, lattice, k + 1)) {
      k = 0;
    } else {
      swap_vectors(vector, vector - size, size);
      k--;
    }
  }
  return SG_OK;
}

static sg_status reduce_at_home(sg_arena *home, sg_lattice *lattice) {
  sg_arena scratch = {.context = home->context};
  SG_TRY(reduce_basis(&scratch, lattice));
  for (size_t i = 0; i < (lattice->size - 1) * lattice->size; i++)
    lattice->basis[i] = sg_number_copy(home, lattice->basis[i]);
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(home);
}

/* Sets the first coordinate so that 0 ≤ Σ v_i·a_i − x < m. */
static void balance(sg_arena *arena, const sg_lattice *lattice, sg_number *vector, sg_number x) {
  const sg_number *generators = lattice->generators;
  /* Quotients and remainders are summed apart, so that 64-bit generators stay within 128 bits. */
  sg_number whole = sg_word(0), rest = sg_negated(arena, x);
  for (size_t i = 1; i < lattice->size; i++) {
    rest = sg_plus_times(arena, rest, vector[i], generators[i]);
    sg_number quotient = sg_over(arena, rest, generators[0]);
    rest = sg_minus_times(arena, rest, quotient, generators[0]);
    whole = sg_minus(arena, whole, quotient);
  }
  vector[0] = whole;
}

/* A triangular basis. With d = gcd(a_0, …, a_(k−1)), d′ = gcd(d, a_k), and `unit` of weight d
 * modulo m, relation k is (d/d′)·e_k − (a_k/d′)·unit. */
static sg_status start_basis(sg_arena *home, sg_lattice *lattice) {
  size_t size = lattice->size;
  sg_number m = lattice->generators[0], gcd = m, *unit = lattice->unit;
  for (size_t i = 0; i < size; i++) unit[i] = sg_word(0);
  for (size_t k = 1; k < size; k++) {
    sg_number generator = lattice->generators[k], *relation = lattice->basis + (k - 1) * size;
    sg_number inverse, next = sg_number_gcd(home, gcd, generator, &inverse);
    sg_number share = sg_negated(home, sg_over(home, generator, next));
    /* inverse·a_k + cofactor·d = d′. */
    sg_number cofactor = sg_over(home, sg_minus_times(home, next, inverse, generator), gcd);
    for (size_t i = 1; i < size; i++) {
      relation[i] = sg_modulo(home, sg_times(home, share, unit[i]), m);
      unit[i] = sg_modulo(home, sg_times(home, cofactor, unit[i]), m);
    }
    relation[k] = sg_over(home, gcd, next);
    unit[k] = inverse;
    balance(home, lattice, relation, sg_word(0));
    gcd = next;
    SG_TRY(sg_arena_check(home));
  }
  return SG_OK;
}

sg_status sg_lattice_build(sg_arena *home, const sg_number *generators, size_t count,
                           sg_lattice *out) {
  *out = (sg_lattice){.size = count, .generators = generators};
  SG_ARENA_NEW(home, out->basis, (count - 1) * count);
  SG_ARENA_NEW(home, out->unit, count);
  SG_ARENA_NEW(home, out->approximations, count - 1);
  for (size_t i = 0; i < count; i++)
    out->fractions[i] = sg_number_fraction(generators[i], &out->exponents[i]);
  SG_TRY(start_basis(home, out));
  return reduce_at_home(home, out);
}

sg_status sg_reduce_labelled_basis(sg_arena *home, sg_number *basis, size_t size) {
  sg_approximation approximations[SG_MAX_LATTICE_GENERATORS];
  sg_lattice lattice = {.size = size, .basis = basis, .approximations = approximations};
  int bits = 1; /* any common weight will do, and this one allows leaps in proportion */
  for (size_t k = 0; k < size - 1; k++)
    bits = (int)sg_max(bits, sg_bit_length(basis[k * size + size - 1]));
  for (size_t i = 1; i < size; i++) {
    lattice.fractions[i] = 0.5;
    lattice.exponents[i] = bits;
  }
  return reduce_at_home(home, &lattice);
}

double sg_lattice_log_height(const sg_lattice *lattice, size_t k) {
  return log2(lattice->approximations[k].height) + lattice->approximations[k].exponent;
}

bool sg_lattice_has_chains(const sg_lattice *lattice, size_t rank) {
  enum { CHAIN_BITS = 7 };
  return rank > 2 &&
         sg_lattice_log_height(lattice, rank - 2) > sg_lattice_log_height(lattice, 0) + CHAIN_BITS;
}

sg_status sg_lattice_approach(sg_arena *arena, const sg_lattice *lattice, size_t rank,
                              const sg_number *target, sg_number *vector) {
  sg_arena scratch = {.context = arena->context};
  sg_approximation approximation;
  sg_subtract_multiple(&scratch, vector, sg_word(1), target, lattice->size);
  while (shorten(&scratch, lattice, rank, vector, &approximation))
    SG_TRY(sg_arena_collect(&scratch, vector, lattice->size));
  for (size_t i = 0; i < lattice->size; i++) vector[i] = sg_plus(arena, vector[i], target[i]);
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(arena);
}

/* Aims at the point whose coordinates past the first all weigh `radius`. The radius starts at the
 * greatest height, and doubles until the rounding stays inside the orthant. */
sg_status sg_lattice_represent(sg_arena *arena, const sg_lattice *lattice, sg_number x,
                               sg_number *out) {
  size_t size = lattice->size;
  sg_number m = lattice->generators[0], residue = sg_modulo(arena, x, m);
  for (size_t i = 1; i < size; i++)
    out[i] = sg_modulo(arena, sg_times(arena, residue, lattice->unit[i]), m);
  balance(arena, lattice, out, residue);
  int log_radius = 0;
  for (size_t k = 0; k < size - 1; k++)
    log_radius = (int)sg_max(log_radius, (int)sg_lattice_log_height(lattice, k));
  for (bool inside = false; !inside; log_radius++) {
    sg_number centre[SG_MAX_LATTICE_GENERATORS];
    for (size_t i = 1; i < size; i++)
      centre[i] = sg_number_from_double(arena, 1, log_radius - lattice->exponents[i]);
    balance(arena, lattice, centre, residue);
    SG_TRY(sg_lattice_approach(arena, lattice, size - 1, centre, out));
    inside = true;
    for (size_t i = 1; i < size; i++) inside &= sg_sign(out[i]) > 0;
  }
  out[0] = sg_plus(arena, out[0], sg_over(arena, x, m));
  return sg_arena_check(arena);
}
