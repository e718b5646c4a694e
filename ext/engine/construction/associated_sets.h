/* The numerical sets whose atom monoid is S, one at a time. */
#ifndef SG_ENGINE_CONSTRUCTION_ASSOCIATED_SETS_H
#define SG_ENGINE_CONSTRUCTION_ASSOCIATED_SETS_H

#include "engine/core/semigroup.h"

typedef struct {
  const sg_residues *table;
  sg_list special; /* the special gaps below F */
  sg_list stack;   /* of nodes, as associated_sets.c lays them out */
  bool started;    /* whether the top node has been given out */
} sg_associated_sets;

/* The semigroup must outlast the walk. */
sg_status sg_associated_sets_start(sg_context *context, sg_semigroup *s, sg_associated_sets *out);
sg_status sg_associated_sets_next(sg_context *context, sg_associated_sets *walk, bool *found);
/* The gaps of the current set, ascending. */
sg_status sg_associated_set_gaps(sg_context *context, const sg_associated_sets *walk, sg_list *out);

#endif
