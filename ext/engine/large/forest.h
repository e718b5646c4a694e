/* Rows in k-d trees, so that a search looks only at those near its answer. */
#ifndef SG_ENGINE_LARGE_FOREST_H
#define SG_ENGINE_LARGE_FOREST_H

#include "engine/large/rows.h"

enum { SG_LEAF = 16, SG_MAX_TREES = 40 }; /* the most rows of a leaf, and trees of a forest */

/* A run of rows. Nodes lie in preorder, so the first child of one is the next. */
typedef struct {
  uint32_t start, end;
  uint32_t after; /* the first node that is not below this one */
  uint32_t least_origin;
} sg_node;

typedef struct {
  sg_rows rows; /* in the order of the leaves, and then a few that are in no tree yet */
  size_t variables;
  sg_node *nodes;
  sg_lanes *boxes; /* for each node, a row of its least ranks and one of its greatest */
  size_t node_count;
  uint32_t roots[SG_MAX_TREES];
  size_t tree_count;
  size_t indexed; /* rows in the trees */
} sg_forest;

static inline sg_lanes *sg_node_box(const sg_forest *forest, size_t node) {
  return forest->boxes + 2 * node * forest->rows.width;
}

/* Empty, with room for `capacity` rows. */
sg_status sg_forest_new(sg_arena *arena, size_t variables, size_t capacity, sg_forest *out);
/* Takes out every row. */
static inline void sg_forest_clear(sg_forest *forest) {
  forest->rows.count = forest->node_count = forest->tree_count = forest->indexed = 0;
}
/* Searches find the row at once, but quickly only after sg_forest_rebalance. */
void sg_forest_add(sg_forest *forest, const sg_lanes *row, uint32_t origin);
sg_status sg_forest_rebalance(sg_context *context, sg_forest *forest);

/* A search for the rows that divide a given one, or for its multiples. The rest starts as 0. */
typedef struct {
  const sg_lanes *row;
  bool multiples;
  size_t work;
  size_t node, next, end; /* the node to visit, after rows next … end − 1 */
} sg_forest_search;

/* Gives the origin of one more such row, if there is one. */
bool sg_forest_next(const sg_forest *forest, sg_forest_search *search, uint32_t *out);

#endif
