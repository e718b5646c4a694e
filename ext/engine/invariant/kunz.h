/* The Kunz poset, which is the Apéry set under ≤_S, and the face of the Kunz cone that S is in. */
#ifndef SG_ENGINE_INVARIANT_KUNZ_H
#define SG_ENGINE_INVARIANT_KUNZ_H

#include "engine/core/apery.h"

/* The pairs of residues with w_upper − w_lower a minimal generator, in lexicographic order. */
typedef struct {
  int64_t lower, upper;
  /* The rest is private. */
  const sg_residues *table;
  sg_list residues;    /* of the generators, ascending */
  size_t first, tried; /* the place among those where `lower` starts, and how many it has tried */
} sg_kunz_poset;

/* The semigroup must outlast the walk. */
sg_status sg_kunz_poset_start(sg_context *context, sg_semigroup *s, sg_kunz_poset *out);
sg_status sg_kunz_poset_next(sg_context *context, sg_kunz_poset *walk, bool *found);

#endif
