#include "engine/polyhedra/vector.h"

void sg_make_primitive(sg_arena *arena, sg_number *vector, size_t size) {
  sg_number gcd = sg_word(0), one = sg_word(1);
  for (size_t i = 0; i < size && !sg_equal(gcd, one); i++) {
    sg_number magnitude = sg_absolute(arena, vector[i]);
    if (!sg_is_zero(magnitude)) gcd = sg_number_gcd(arena, magnitude, gcd, NULL);
  }
  for (size_t i = 0; i < size && sg_less(one, gcd); i++) vector[i] = sg_over(arena, vector[i], gcd);
  arena->work += 8 * size;
}

void sg_eliminate(sg_arena *arena, sg_number p, const sg_number *a, sg_number q, const sg_number *b,
                  size_t size, sg_number *out) {
  for (size_t i = 0; i < size; i++)
    out[i] = sg_minus_times(arena, sg_times(arena, p, a[i]), q, b[i]);
  sg_make_primitive(arena, out, size);
}

void sg_negate(sg_arena *arena, sg_number *vector, size_t size) {
  for (size_t i = 0; i < size; i++) vector[i] = sg_negated(arena, vector[i]);
}

void sg_swap_vectors(sg_number *a, sg_number *b, size_t size) {
  for (size_t i = 0; i < size; i++) {
    sg_number held = a[i];
    a[i] = b[i];
    b[i] = held;
  }
}
