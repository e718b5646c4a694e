/* Lehmer's idea for lattices: find many steps of a reduction from the leading bits alone. */
#ifndef SG_ENGINE_LARGE_LEHMER_H
#define SG_ENGINE_LARGE_LEHMER_H

#include "engine/large/approximation.h"

enum { SG_MAX_LEAP = 10 }; /* vectors */

/* A unimodular matrix, whose rows give shorter combinations of `count` vectors that are alike in
 * length and all but dependent. Returns false if rounding got in the way. */
bool sg_lehmer_leap(const sg_approximation *approximations, size_t count, size_t size,
                    int64_t matrix[SG_MAX_LEAP][SG_MAX_LEAP]);

#endif
