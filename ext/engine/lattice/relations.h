/* The relations Σ x_i·a_i = 0 among some integer vectors a_i, as the vectors x. */
#ifndef SG_ENGINE_LATTICE_RELATIONS_H
#define SG_ENGINE_LATTICE_RELATIONS_H

#include "engine/base/vectors.h"

enum { SG_MOST_RELATED = 256 }; /* vectors */

/* Those with no other between them and 0, one of each two that are opposite. */
sg_status sg_graver_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out);
/* Those of them with no negative entry. */
sg_status sg_hilbert_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out);
/* For nonzero vectors of natural numbers: as few as link any two ways to write a sum. */
sg_status sg_markov_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out);

static inline sg_status sg_check_related(sg_context *context, const sg_vectors *vectors) {
  if (sg_vector_count(vectors) <= SG_MOST_RELATED) return SG_OK;
  return SG_FAIL(context, SG_LIMIT, "there are %zu generators, over the limit of %d for relations",
                 sg_vector_count(vectors), SG_MOST_RELATED);
}

#endif
