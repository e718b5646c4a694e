/* Tallies by any value, which visit each semigroup. */
#ifndef SG_ENGINE_COUNT_TALLY_FOLD_H
#define SG_ENGINE_COUNT_TALLY_FOLD_H

#include "engine/census/batch.h"
#include "engine/count/tally_rows.h"

/* Gives each row an integer. The first two run on a worker, in its own context. */
typedef struct {
  void *shared;
  sg_status (*start)(sg_context *context, void *shared, void **state);
  /* It may drop rows from the batch first. */
  sg_status (*classify)(sg_context *context, void *state, sg_census_batch *batch,
                        sg_batch_values out);
  /* On the calling thread: turns a worker's integer into one that all share. NULL if they do. */
  sg_status (*rename)(void *shared, void *state, int64_t *value);
} sg_classifier;

/* The rows have their examples, and are in no order. */
sg_status sg_tally_by_fold(sg_context *context, const sg_census_query *query,
                           const sg_classifier *classifier, sg_tally_rows *out);

#endif
