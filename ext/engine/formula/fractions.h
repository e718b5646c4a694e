/* Power series in t and u that are sums of fractions N/∏(1 − t^d·u^e), where N has natural numbers
 * for coefficients and each d is positive.
 */
#ifndef SG_ENGINE_FORMULA_FRACTIONS_H
#define SG_ENGINE_FORMULA_FRACTIONS_H

#include "engine/base/dictionary.h"
#include "engine/base/modular.h"

enum { SG_MOST_FACTORS = 16 };

typedef struct {
  int64_t t, u; /* the exponents */
} sg_monomial;

/* Starts as {0}. */
typedef struct {
  sg_dictionary denominators; /* each with the place of its last term */
  sg_dictionary
      terms; /* by denominator and monomial: a coefficient, and the place of the term before */
} sg_fractions;

/* The place of a denominator, for adding terms. It sorts the factors. */
sg_status sg_fractions_over(sg_context *context, sg_fractions *sum, sg_monomial *factors,
                            size_t count, int64_t *place);
sg_status sg_fractions_add(sg_context *context, sg_fractions *sum, int64_t place, sg_monomial term);

/* The coefficients of u^low … u^high, modulo a prime. */
typedef struct {
  int64_t low, high;
  uint64_t *residues;
} sg_coefficients;

/* Adds to each row the coefficients that it has room for. Row i is for t^(first + i). */
sg_status sg_fractions_expand(sg_context *context, const sg_fractions *sum, uint64_t prime,
                              sg_number first, const sg_coefficients *rows, size_t count);

#endif
