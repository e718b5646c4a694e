/* The integer points of a pointed cone of full dimension, each once.
 *
 * The cone is cut into simplicial ones, each of which lacks some of its facets. A point of one is,
 * in one way, a point of its parallelepiped plus a sum of its generators (Stanley).
 */
#ifndef SG_ENGINE_POLYHEDRA_SIMPLEX_H
#define SG_ENGINE_POLYHEDRA_SIMPLEX_H

#include "engine/polyhedra/cone.h"

enum { SG_SIMPLEX_SIZE = 16 };

typedef int64_t sg_short_vector[SG_SIMPLEX_SIZE];

typedef struct {
  size_t size;
  const int64_t *generators[SG_SIMPLEX_SIZE];
  int64_t volume;
  sg_short_vector weights; /* the point at hand is Σ weight·generator / volume */
  /* The rest is private. */
  sg_short_vector least; /* weight: 1 where a facet is lacking, else 0 */
  size_t levels;
  sg_short_vector steps[SG_SIMPLEX_SIZE], orders, counters;
} sg_simplex;

/* Gets a simplex at the first point of its parallelepiped. */
typedef sg_status sg_simplex_visit(void *shared, sg_simplex *simplex);

/* The cone has at most 128 inequalities. */
sg_status sg_triangulate(const sg_cone *cone, sg_simplex_visit *visit, void *shared);

/* Goes to the first point of a simplex that has only its size and generators, and lacks no facet.
 */
sg_status sg_simplex_start(sg_context *context, sg_simplex *simplex);

/* Moves to the next point, if there is one. A step leads to the next coset of the later steps. */
static inline bool sg_simplex_next(sg_simplex *simplex) {
  size_t level = simplex->levels;
  for (; level && ++simplex->counters[level - 1] == simplex->orders[level - 1]; level--)
    simplex->counters[level - 1] = 0;
  for (size_t j = 0; level && j < simplex->size; j++) {
    int64_t weight = simplex->weights[j] + simplex->steps[level - 1][j];
    simplex->weights[j] =
        weight - (weight - simplex->least[j] >= simplex->volume ? simplex->volume : 0);
  }
  return level > 0;
}

#endif
