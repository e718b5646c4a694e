/* Primes by Miller and Rabin's test, and Garner's form of the Chinese remainder theorem. */
#include "engine/base/modular.h"

static uint64_t power(const sg_field *field, uint64_t base, uint64_t exponent) {
  uint64_t result = sg_field_word(field, 1);
  for (; exponent; exponent /= 2, base = sg_field_times(field, base, base))
    if (exponent % 2) result = sg_field_times(field, result, base);
  return result;
}

uint64_t sg_field_inverse(const sg_field *field, uint64_t x) {
  return power(field, x, field->prime - 2);
}

/* No composite number within 64 bits passes for all of the first twelve primes. */
static bool is_prime(const sg_field *field) {
  static const uint64_t BASES[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  uint64_t one = sg_field_word(field, 1), minus_one = field->prime - one;
  int twos = __builtin_ctzll(field->prime - 1);
  for (size_t i = 0; i < sizeof BASES / sizeof *BASES; i++) {
    uint64_t x = power(field, sg_field_word(field, BASES[i]), field->prime >> twos);
    if (x == one) continue;
    for (int k = 1; k < twos && x != minus_one; k++) x = sg_field_times(field, x, x);
    if (x != minus_one) return false;
  }
  return true;
}

sg_field sg_field_below(uint64_t bound) {
  enum { SMALL_PRIMES = 3 * 5 * 7 * 11 * 13 };
  for (uint64_t odd = (bound - 2) | 1;; odd -= 2) {
    if (sg_gcd(SMALL_PRIMES, (int64_t)odd) > 1) continue;
    sg_unsigned_wide unit = ((sg_unsigned_wide)1 << 64) % odd;
    sg_field field = {odd, odd, (uint64_t)(unit * unit % odd)};
    for (int i = 0; i < 5; i++) field.inverse *= 2 - odd * field.inverse; /* 3 bits, doubling */
    if (is_prime(&field)) return field;
  }
}

/* Each residue becomes a digit in the mixed radix of the primes. */
sg_status sg_from_residues(sg_arena *arena, const sg_field *fields, uint64_t *residues,
                           size_t count, sg_number *out) {
  for (size_t i = 0; i < count; i++) {
    const sg_field *field = &fields[i];
    uint64_t rest = residues[i], radix = sg_field_word(field, 1);
    for (size_t k = 0; k < i; k++) {
      rest = sg_field_minus(field, rest,
                            sg_field_times(field, radix, sg_field_word(field, residues[k])));
      radix = sg_field_times(field, radix, sg_field_word(field, fields[k].prime));
    }
    residues[i] =
        sg_field_times(field, sg_field_times(field, rest, sg_field_inverse(field, radix)), 1);
    SG_TRY(sg_tick(arena->context, 4 * i + 128));
  }
  sg_arena scratch = {.context = arena->context};
  sg_number value = sg_word(0);
  for (size_t i = count; i--;) {
    value = sg_plus_times(&scratch, sg_word((int64_t)residues[i]), value,
                          sg_word((int64_t)fields[i].prime));
    SG_TRY(sg_arena_collect(&scratch, &value, 1));
  }
  *out = sg_number_copy(arena, value);
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(arena);
}
