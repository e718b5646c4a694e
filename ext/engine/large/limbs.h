/* The part of sg_number that needs GMP. In a build without it, each of these fails its arena. */
#ifndef SG_ENGINE_LARGE_LIMBS_H
#define SG_ENGINE_LARGE_LIMBS_H

#include "engine/large/number.h"

/* limbs.c also defines sg_big_sign, sg_big_compare, sg_big_add and sg_big_copy. */
sg_number sg_limbs_multiply(sg_arena *arena, sg_number a, sg_number b);
sg_number sg_limbs_divide(sg_arena *arena, sg_number a, sg_number b);
sg_number sg_limbs_combination(sg_arena *arena, const int64_t *factors, const sg_number *terms,
                               size_t count);
/* For 0 < b < a: gcd(a, b), and a multiplier k with k·b ≡ gcd (mod a). */
sg_number sg_limbs_gcd(sg_arena *arena, sg_number a, sg_number b, sg_number *multiplier);
sg_number sg_limbs_power_of_two(sg_arena *arena, int exponent);
/* The two highest limbs of |x|, and the number of bits below them. */
sg_unsigned_wide sg_limbs_top(sg_number x, int *shift);
sg_number sg_limbs_from_decimal(sg_arena *arena, const char *decimal);
sg_status sg_limbs_to_integer(sg_arena *arena, sg_number x, sg_integer *out);

#endif
