/* Arithmetic modulo primes just below 2^62, in Montgomery's form, and the way back to integers. */
#ifndef SG_ENGINE_BASE_MODULAR_H
#define SG_ENGINE_BASE_MODULAR_H

#include "engine/base/number.h"

enum { SG_PRIME_BITS = 61 }; /* each prime has more */

/* The residue of x is held as x·2^64 mod p. */
typedef struct {
  uint64_t prime;
  uint64_t inverse; /* of the prime, modulo 2^64 */
  uint64_t square;  /* 2^128 mod p */
} sg_field;

/* Of the greatest prime below `bound`, which is at most 2^62. */
sg_field sg_field_below(uint64_t bound);

static inline uint64_t sg_field_minus(const sg_field *field, uint64_t a, uint64_t b) {
  return a - b + (a < b ? field->prime : 0);
}

static inline uint64_t sg_field_plus(const sg_field *field, uint64_t a, uint64_t b) {
  return sg_field_minus(field, a, field->prime - b);
}

/* One factor may be any 64 bits. */
static inline uint64_t sg_field_times(const sg_field *field, uint64_t a, uint64_t b) {
  sg_unsigned_wide product = (sg_unsigned_wide)a * b;
  uint64_t multiple = (uint64_t)product * field->inverse;
  return sg_field_minus(field, (uint64_t)(product >> 64),
                        (uint64_t)((sg_unsigned_wide)multiple * field->prime >> 64));
}

static inline uint64_t sg_field_word(const sg_field *field, uint64_t x) {
  return sg_field_times(field, x, field->square);
}

static inline uint64_t sg_field_number(sg_arena *arena, const sg_field *field, sg_number x) {
  if (!sg_is_word(x)) x = sg_modulo(arena, x, sg_word((int64_t)field->prime));
  return x.high ? sg_field_minus(field, 0, sg_field_word(field, -x.low))
                : sg_field_word(field, x.low);
}

/* It is 0 for 0. */
uint64_t sg_field_inverse(const sg_field *field, uint64_t x);

/* The least natural number with these residues, which it overwrites. */
sg_status sg_from_residues(sg_arena *arena, const sg_field *fields, uint64_t *residues,
                           size_t count, sg_number *out);

#endif
