/* A walk of the semigroups in one cell, by residues. Its functions are as in tree.h. */
#ifndef SG_ENGINE_CENSUS_APERY_TREE_H
#define SG_ENGINE_CENSUS_APERY_TREE_H

#include "engine/census/apery_node.h"

/* The bytes of a tree that fits every cell of a plan. */
size_t sg_apery_tree_size(const sg_census_plan *plan);
/* Makes a tree, with nothing to walk, in that many bytes. */
sg_apery_tree *sg_apery_tree_init(void *memory, const sg_census_plan *plan);

void sg_apery_tree_set_root(sg_apery_tree *tree, const sg_census_cell *cell);
/* At a row, the tree's classes are the row's. */
bool sg_apery_tree_advance(sg_apery_tree *tree, size_t *work);
bool sg_apery_tree_split(sg_apery_tree *tree, sg_apery_tree *taker);

static inline bool sg_apery_tree_is_done(const sg_apery_tree *tree) {
  return tree->depth == tree->floor;
}

#endif
