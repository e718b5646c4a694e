/* The spelling of polynomials, such as "t^4, t^6 + 1/2*t^7" or "(y^2 - x^3)^2 - 4x^5y". */
#ifndef SG_TEXT_POLYNOMIALS_H
#define SG_TEXT_POLYNOMIALS_H

#include "engine/curve/polynomial.h"
#include "text/span.h"

typedef struct {
  sg_polynomial *items;
  size_t count;
} sg_polynomials;

/* A list with commas, which may be in brackets. The first letter that it has is x, and a second is
 * y, if `variables` is 2. */
sg_status sg_parse_polynomials(sg_arena *arena, sg_span text, size_t variables,
                               sg_polynomials *out);

#endif
