/* The quotient of two sparse polynomials as a power series, one nonzero term at a time. */
#ifndef SG_ENGINE_INVARIANT_SERIES_H
#define SG_ENGINE_INVARIANT_SERIES_H

#include "engine/base/number.h"
#include "engine/residues/residues.h"

enum { SG_MAX_SERIES_DIGITS = 10000 };

/* Its nonzero terms, by ascending degree. */
typedef struct {
  sg_list degrees, coefficients;
} sg_polynomial;

void sg_polynomial_free(sg_context *context, sg_polynomial *p);
/* Multiplies by 1 − t^shift, and drops the terms past `limit`. */
sg_status sg_polynomial_times_binomial(sg_context *context, sg_polynomial *p, int64_t shift,
                                       int64_t limit);

typedef struct {
  /* The caller sets these, and zeroes the rest. All lists are within 64 bits. */
  sg_arena arena;
  const sg_polynomial *numerator;   /* NULL for t times the derivative of the denominator */
  const sg_polynomial *denominator; /* its first term is 1 */
  int64_t limit;                    /* on the degree */
  const sg_residues *semigroup;     /* if set, only degrees d with limit − d in it are computed */
  /* The current term. Its coefficient lasts until the next. */
  int64_t degree;
  sg_number coefficient;
  /* The rest is private. */
  sg_list degrees;   /* of the terms that are still needed */
  sg_number *values; /* their coefficients */
  sg_list cursors;   /* for each term of the denominator, the next of those to multiply it by */
  size_t read;       /* terms of the numerator */
  uint64_t upcoming; /* the next degree that a product has */
} sg_series;

sg_status sg_series_next(sg_series *series, bool *found);
void sg_series_free(sg_series *series);

#endif
