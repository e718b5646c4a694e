/* Lattice vectors in floating point, which choose the steps of a reduction. */
#ifndef SG_ENGINE_LARGE_APPROXIMATION_H
#define SG_ENGINE_LARGE_APPROXIMATION_H

#include "engine/base/integer.h"

enum { SG_MAX_LATTICE_GENERATORS = 32 };

/* A basis vector in floating point, with coordinate i weighted by a_i, over 2^exponent. */
typedef struct {
  double at[SG_MAX_LATTICE_GENERATORS];
  double direction[SG_MAX_LATTICE_GENERATORS]; /* of its Gram–Schmidt vector, of length 1 */
  double height;                               /* the length of that vector */
  int exponent;
} sg_approximation;

static inline double sg_dot(const double *a, const double *b, size_t size) {
  double sum = 0;
  for (size_t i = 0; i < size; i++) sum += a[i] * b[i];
  return sum;
}

static inline void sg_subtract_scaled(double *from, double times, const double *other,
                                      size_t size) {
  for (size_t i = 0; i < size; i++) from[i] -= times * other[i];
}

#endif
