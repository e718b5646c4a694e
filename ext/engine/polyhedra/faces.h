/* The faces of a pointed cone with at most 128 inequalities. A face, and so a ray, is known by the
 * set of the inequalities that are tight on it.
 */
#ifndef SG_ENGINE_POLYHEDRA_FACES_H
#define SG_ENGINE_POLYHEDRA_FACES_H

#include "engine/core/bits.h"
#include "engine/polyhedra/cone.h"

/* It also stands for those of its own faces on which only open inequalities become tight. */
typedef struct {
  sg_bits tight, open;
} sg_face;

static inline sg_bits sg_tight_on_ray(const sg_cone *cone, size_t i) {
  SG_ASSERT(!cone->lines && cone->inequalities <= SG_BITS);
  const uint64_t *words = cone->tight + i * cone->words;
  return words[0] | (cone->words > 1 ? (sg_bits)words[1] << 64 : 0);
}

/* The whole cone, with every inequality open. */
sg_face sg_whole_face(const sg_bits *rays, size_t count);
/* Lists the facets that a face with these rays stands for, and returns how many they are. They
 * stand for each of its other faces once. This is the step of Kliem and Stump's face iterator. */
size_t sg_facets(sg_face face, const sg_bits *rays, size_t count, sg_face out[SG_BITS]);

#endif
