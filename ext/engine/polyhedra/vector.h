/* Vectors of exact integers. */
#ifndef SG_ENGINE_POLYHEDRA_VECTOR_H
#define SG_ENGINE_POLYHEDRA_VECTOR_H

#include "engine/base/number.h"

static inline sg_number sg_dot(sg_arena *arena, const sg_number *a, const sg_number *b,
                               size_t size) {
  sg_number sum = sg_word(0);
  for (size_t i = 0; i < size; i++) sum = sg_plus_times(arena, sum, a[i], b[i]);
  arena->work += size;
  return sum;
}

/* In lexicographic order. */
static inline bool sg_vector_precedes(const sg_number *a, const sg_number *b, size_t size) {
  for (size_t i = 0; i < size; i++)
    if (!sg_equal(a[i], b[i])) return sg_less(a[i], b[i]);
  return false;
}

/* Divides by the gcd of the entries. */
void sg_make_primitive(sg_arena *arena, sg_number *vector, size_t size);
/* out = p·a − q·b, made primitive. It may be a or b. */
void sg_eliminate(sg_arena *arena, sg_number p, const sg_number *a, sg_number q, const sg_number *b,
                  size_t size, sg_number *out);
void sg_negate(sg_arena *arena, sg_number *vector, size_t size);
void sg_swap_vectors(sg_number *a, sg_number *b, size_t size);

#endif
