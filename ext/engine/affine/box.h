/* The sums of some vectors that lie in a box, as bits. */
#ifndef SG_ENGINE_AFFINE_BOX_H
#define SG_ENGINE_AFFINE_BOX_H

#include "engine/base/vectors.h"

/* A row runs along the last coordinate. */
typedef struct {
  size_t dimension, words; /* of a row */
  const int64_t *corner;   /* the greatest point */
  int64_t *place;          /* room for one */
  uint64_t *bits;
} sg_box_of_sums;

/* It starts with 0 alone, and borrows the corner. */
sg_status sg_box_start(sg_context *context, const int64_t *corner, size_t dimension,
                       sg_box_of_sums *out);
/* For points of the box. A generator must not be 0. */
sg_status sg_box_add(sg_context *context, sg_box_of_sums *box, const int64_t *generator);
bool sg_box_has(const sg_box_of_sums *box, const int64_t *point);

#endif
