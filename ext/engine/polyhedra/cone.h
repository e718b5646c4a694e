/* The generators of a cone {x : a·x ≥ 0 for each a}, as the inequalities come one at a time. This
 * is Motzkin's double description method. With generators for the a, it gives the facets of their
 * cone.
 */
#ifndef SG_ENGINE_POLYHEDRA_CONE_H
#define SG_ENGINE_POLYHEDRA_CONE_H

#include "engine/polyhedra/vector.h"

/* The first `lines` vectors are a basis of the subspace in the cone, and the rest are its extreme
 * rays. All are primitive. */
typedef struct {
  sg_arena arena;
  size_t size; /* of a vector */
  size_t lines, count, capacity;
  sg_number *vectors;
  size_t inequalities, words;
  uint64_t *tight; /* `words` for each vector: the inequalities that are 0 on it */
  int64_t *marks;  /* the caller's, for each vector; −1 for a new or changed one */
} sg_cone;

/* The whole space. Its blocks are the context's to sweep. */
sg_status sg_cone_start(sg_context *context, size_t size, sg_cone *out);
sg_status sg_cone_cut(sg_cone *cone, const sg_number *inequality);
/* The cone of some inequalities, which lie one after another. */
sg_status sg_cone_of(sg_context *context, const sg_list *inequalities, size_t size, sg_cone *out);

/* Puts the rays of a pointed cone in lexicographic order, and forgets their marks. */
sg_status sg_cone_sort(sg_cone *cone);

static inline sg_number *sg_cone_vector(const sg_cone *cone, size_t i) {
  return cone->vectors + i * cone->size;
}

#endif
