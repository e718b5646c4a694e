/* A walk of the semigroups in one cell, by bit sets. */
#ifndef SG_ENGINE_CENSUS_TREE_H
#define SG_ENGINE_CENSUS_TREE_H

#include "engine/census/forms.h"
#include "engine/census/node.h"

void sg_tree_set_root(sg_tree *tree, const sg_census_plan *plan, const sg_census_cell *cell);
/* Stops at a row, at the end, or after a few microseconds. True at a row. Adds to `work`, in the
 * units of sg_tick. */
bool sg_tree_advance(sg_tree *tree, size_t *work);
/* For a cell whose rows can be packed: adds some, up to `capacity`, and stops as the above does.
 * The plan's tests are left to the caller. */
void sg_tree_pack(sg_tree *tree, sg_packed *rows, size_t capacity, size_t *work);
/* Hands the last part of what is left to another tree. False if too little is left. */
bool sg_tree_split(sg_tree *tree, sg_tree *taker);
/* Writes the current row's minimal generators, ascending, and returns how many: at most m. */
size_t sg_tree_generators(const sg_tree *tree, int64_t *out);

static inline bool sg_tree_is_done(const sg_tree *tree) {
  return tree->depth == tree->floor;
}

static inline const sg_node *sg_tree_row(const sg_tree *tree) {
  return &tree->path[tree->depth];
}

#endif
