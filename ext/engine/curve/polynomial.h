/* Polynomials in two variables with rational coefficients. Their memory is the context's to sweep.
 */
#ifndef SG_ENGINE_CURVE_POLYNOMIAL_H
#define SG_ENGINE_CURVE_POLYNOMIAL_H

#include "engine/base/list.h"
#include "engine/base/number.h"

enum { SG_MOST_EXPONENT = 1000000 };

typedef struct {
  int64_t x, y; /* the exponents */
  sg_number coefficient;
} sg_term;

/* The terms are not 0, and ascend by x and then y. Their sum is over a positive denominator. */
typedef struct {
  sg_term *terms;
  size_t count;
  sg_number denominator;
} sg_polynomial;

sg_status sg_monomial_of(sg_arena *arena, sg_term term, sg_polynomial *out);
/* Puts terms in that form, and divides them and the denominator by their gcd. One of 0 takes no
 * part. */
sg_status sg_polynomial_tidy(sg_arena *arena, sg_polynomial *f);
/* Each replaces f, whose terms it frees. */
sg_status sg_polynomial_add(sg_arena *arena, sg_polynomial *f, int sign, const sg_polynomial *g);
sg_status sg_polynomial_multiply(sg_arena *arena, sg_polynomial *f, const sg_polynomial *g);
sg_status sg_polynomial_raise(sg_arena *arena, sg_polynomial *f, int64_t exponent);

#endif
