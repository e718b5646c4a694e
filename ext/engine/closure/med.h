/* Why a MED closure is what it is: the steps of §4 and the witnesses of §5. */
#ifndef SG_ENGINE_CLOSURE_MED_H
#define SG_ENGINE_CLOSURE_MED_H

#include "engine/core/semigroup.h"

/* The sequence of Apéry saturations. Start from {.term = S}. */
typedef struct {
  sg_semigroup *term; /* from step 2 on, freed when the next one replaces it */
  int64_t step;       /* from 1 */
  sg_list added;      /* what the next term adds; empty at the MED closure */
} sg_saturation;

sg_status sg_saturation_next(sg_context *context, sg_saturation *saturation, bool *found);

/* generator = Σ k_j a_j − (K − 1)m over the minimal generators a_j, with K = Σ k_j. */
typedef struct {
  int64_t length;        /* K */
  sg_list factorization; /* the k_j */
} sg_med_witness;

/* `shifted` is the sg_shifted_table of these minimal generators. */
sg_status sg_find_med_witness(sg_context *context, const sg_list *generators,
                              const sg_residues *shifted, int64_t residue, sg_med_witness *witness);

#endif
