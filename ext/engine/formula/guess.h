/* Quasi-polynomials that fit the tail of a table of values. */
#ifndef SG_ENGINE_FORMULA_GUESS_H
#define SG_ENGINE_FORMULA_GUESS_H

#include "engine/base/number.h"

enum { SG_MOST_DEGREE = 200 };

typedef struct {
  sg_number n, value;
} sg_sample;

typedef struct {
  size_t period; /* 0 if there is no formula */
  size_t degree;
  size_t points;   /* of the tail */
  sg_number start; /* its least n */
  /* For each class of n, degree + 1 numerators, the constant first, and then their positive
   * denominator. That is 0 for a class with no samples. */
  sg_number *classes;
} sg_formula;

/* The formula with the fewest coefficients for a tail that holds half of the distinct samples, and
 * 2·degree + 3 of each class that has any. Of two such, that with the longer tail or else the
 * shorter period. */
sg_status sg_guess_formula(sg_arena *arena, const sg_sample *samples, size_t count,
                           sg_formula *out);

#endif
