/* The lattice of relations: the integer vectors v with Σ v_i·a_i = 0, and a reduced basis of it. */
#ifndef SG_ENGINE_LARGE_LATTICE_H
#define SG_ENGINE_LARGE_LATTICE_H

#include "engine/base/number.h"
#include "engine/large/approximation.h"

typedef struct {
  size_t size;                                 /* e, the number of coordinates */
  const sg_number *generators;                 /* a_0 = m, a_1, … */
  sg_number *basis;                            /* e − 1 vectors, end to end */
  sg_number *unit;                             /* a vector with Σ v_i·a_i ≡ 1 (mod m) */
  sg_approximation *approximations;            /* of the basis */
  double fractions[SG_MAX_LATTICE_GENERATORS]; /* a_i ≈ fraction·2^exponent */
  int exponents[SG_MAX_LATTICE_GENERATORS];
} sg_lattice;

/* For ascending generators with gcd 1. */
sg_status sg_lattice_build(sg_arena *home, const sg_number *generators, size_t count,
                           sg_lattice *out);

/* Reduces any basis of size − 1 vectors, end to end, for which coordinate 0 is only carried along
 * and the rest weigh alike. The new numbers go to the arena. */
sg_status sg_reduce_labelled_basis(sg_arena *home, sg_number *basis, size_t size);

/* log₂ of the height of basis vector k over those before it. */
double sg_lattice_log_height(const sg_lattice *lattice, size_t k);

/* Whether two of the first `rank` basis vectors are much longer than another. The relations may
 * then come in long chains, each a short vector from the one before. */
bool sg_lattice_has_chains(const sg_lattice *lattice, size_t rank);

/* Moves a vector near to `target` by a combination of the first `rank` basis vectors. */
sg_status sg_lattice_approach(sg_arena *arena, const sg_lattice *lattice, size_t rank,
                              const sg_number *target, sg_number *vector);

/* A vector with Σ v_i·a_i = x whose coordinates past the first are positive, and no larger in
 * weight than a few basis vectors. */
sg_status sg_lattice_represent(sg_arena *arena, const sg_lattice *lattice, sg_number x,
                               sg_number *out);

/* Σ v_i·a_i over the positive coordinates past the first. */
static inline sg_number sg_lead_weight(sg_arena *arena, const sg_number *vector,
                                       const sg_number *generators, size_t size) {
  sg_number weight = sg_word(0);
  for (size_t i = 1; i < size; i++)
    if (sg_sign(vector[i]) > 0) weight = sg_plus_times(arena, weight, vector[i], generators[i]);
  return weight;
}

static inline void sg_negate_vector(sg_arena *arena, sg_number *vector, size_t size) {
  for (size_t i = 0; i < size; i++) vector[i] = sg_negated(arena, vector[i]);
}

/* vector −= times·other. */
static inline void sg_subtract_multiple(sg_arena *arena, sg_number *vector, sg_number times,
                                        const sg_number *other, size_t size) {
  if (sg_equal(times, sg_word(1)))
    for (size_t i = 0; i < size; i++) vector[i] = sg_minus(arena, vector[i], other[i]);
  else
    for (size_t i = 0; i < size; i++) vector[i] = sg_minus_times(arena, vector[i], times, other[i]);
}

#endif
