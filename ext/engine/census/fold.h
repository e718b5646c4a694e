/* Visits the rows of a census on all threads, in no order. Each worker has a state of its own, and
 * the states are merged at the end.
 */
#ifndef SG_ENGINE_CENSUS_FOLD_H
#define SG_ENGINE_CENSUS_FOLD_H

#include "engine/census/batch.h"

typedef struct {
  void *shared;
  /* These run on a worker, in its own context. `visit` may drop rows from the batch. */
  sg_status (*start)(sg_context *context, void *shared, void **state);
  sg_status (*visit)(sg_context *context, void *state, sg_census_batch *batch);
  /* Runs on the calling thread. */
  sg_status (*merge)(void *shared, void *state);
} sg_census_visitor;

/* Refuses what sg_census_new does. */
sg_status sg_census_fold(sg_context *context, const sg_census_query *query,
                         const sg_census_visitor *visitor);

#endif
