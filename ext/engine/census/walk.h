/* A walk of a stretch of the census, cell after cell, each by the tree that suits it. It uses no
 * context, so any thread may run it.
 */
#ifndef SG_ENGINE_CENSUS_WALK_H
#define SG_ENGINE_CENSUS_WALK_H

#include "engine/census/apery_tree.h"
#include "engine/census/batch.h"
#include "engine/census/tree.h"

typedef struct {
  const sg_census_plan *plan;
  sg_census_cell cell; /* the walk ends with the `last_multiplicity` of `last_frobenius` */
  int last_frobenius;
  bool is_done;
  bool by_residues;          /* in this cell */
  sg_apery_tree *apery_tree; /* NULL if no cell needs it */
  sg_tree tree;
} sg_walk;

size_t sg_walk_size(const sg_census_plan *plan);
/* Makes a walk of the whole plan, in that many bytes. */
sg_walk *sg_walk_init(void *memory, const sg_census_plan *plan);
/* Makes it a walk of one cell, which is not plainly empty. */
void sg_walk_set_root(sg_walk *walk, const sg_census_cell *cell);
/* Walks for some microseconds, and fills the batch with the next rows, if it meets any. Adds to
 * `work`, in the units of sg_tick. */
void sg_walk_advance(sg_walk *walk, sg_census_batch *batch, size_t *work);
/* Hands a last part of what is left to another walk of the plan. False if too little is left. */
bool sg_walk_split(sg_walk *walk, sg_walk *taker);

/* The columns on which the rows of such a batch need no test. */
static inline unsigned sg_walk_settled(const sg_census_plan *plan, const sg_census_batch *batch) {
  return plan->settled | (sg_batch_is_packed(batch) ? 0 : plan->tested);
}

#endif
