/* The generalized numerical semigroups within some bounds, in the order of the tree: by their gaps
 * as lists, each ascending by degree and then lexicographically. The conditions are tested on all
 * threads.
 */
#ifndef SG_ENGINE_AFFINE_GENERALIZED_H
#define SG_ENGINE_AFFINE_GENERALIZED_H

#include "engine/affine/region.h"

typedef enum {
  SG_GENERALIZED_GENUS,
  SG_GENERALIZED_DIMENSION, /* the embedding dimension */
  SG_GENERALIZED_TYPE,
  SG_GENERALIZED_WILF,
  SG_GENERALIZED_SHARD,
  SG_GENERALIZED_COLUMNS
} sg_generalized_column;

typedef struct {
  int64_t dimension, shards;
  sg_bounds of[SG_GENERALIZED_COLUMNS];
} sg_generalized_query;

/* Its blocks are the context's to sweep. */
typedef struct sg_generalized sg_generalized;

sg_status sg_generalized_new(sg_context *context, const sg_generalized_query *query,
                             sg_generalized **out);
/* The columns of the next row, or NULL after the last. They last until the next call. */
sg_status sg_generalized_next(sg_context *context, sg_generalized *all, const int64_t **out);
/* The minimal generators of a row, or its gaps. */
sg_status sg_generalized_points(sg_context *context, const sg_generalized *all, const int64_t *row,
                                bool are_gaps, sg_vectors *out);

#endif
