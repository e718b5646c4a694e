/* An affine semigroup from the inside. */
#ifndef SG_ENGINE_AFFINE_AFFINE_H
#define SG_ENGINE_AFFINE_AFFINE_H

#include "engine/base/vectors.h"

/* What it may remember. The last three are the parts of its solver. */
typedef enum { SG_GAPS, SG_MARKOV, SG_GRAVER, SG_LEVELS, SG_FORMS, SG_GROUP, SG_MEMOS } sg_memo;

/* Its lists are kept blocks. The semigroup {0} has no generators, and its width may be 0. */
struct sg_affine {
  sg_vectors generators; /* minimal, in lexicographic order */
  sg_vectors memos[SG_MEMOS];
  bool knows[SG_MEMOS];
};

/* Of generators that are known to be minimal, in any order. It frees the blocks since the mark. */
sg_status sg_affine_of_minimal(sg_context *context, uint64_t mark, sg_vectors *generators,
                               sg_affine **out);

/* Finds a memo from the generators, unless it is known, and frees whatever else that leaves. */
typedef sg_status sg_affine_finder(sg_context *context, const sg_vectors *generators,
                                   sg_vectors *out);
sg_status sg_affine_recall(sg_context *context, sg_affine *a, sg_memo memo, sg_affine_finder *find);
void sg_affine_remember(sg_affine *a, sg_memo memo, sg_vectors found);

/* SG_INVALID if a vector has a negative entry. `what` names one of them. */
sg_status sg_require_natural(sg_context *context, const sg_vectors *vectors, const char *what);

#endif
