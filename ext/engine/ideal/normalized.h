/* The ideals whose least element is 0, in the lexicographic order of their minimal generators. */
#ifndef SG_ENGINE_IDEAL_NORMALIZED_H
#define SG_ENGINE_IDEAL_NORMALIZED_H

#include "engine/core/semigroup.h"

typedef struct {
  sg_list generators; /* of the current ideal */
  /* The rest is private. */
  int64_t modulus;
  sg_list stack; /* for each first part of the generators: its m classes, and then its last gap */
} sg_normalized_ideals;

sg_status sg_normalized_ideals_start(sg_context *context, sg_semigroup *s,
                                     sg_normalized_ideals *out);
sg_status sg_normalized_ideals_next(sg_context *context, sg_normalized_ideals *walk, bool *found);

#endif
