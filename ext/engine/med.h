/* Why a MED closure is what it is: the steps of §4 and the witnesses of §5. */
#ifndef SG_ENGINE_MED_H
#define SG_ENGINE_MED_H

#include "engine/core.h"

/* ⟨S, added⟩, the next term of the sequence of Apéry saturations. */
sg_status sg_saturation_step(sg_context *context, sg_semigroup *s, const sg_list *added,
                             sg_semigroup **out);

/* generator = Σ k_j a_j − (K − 1)m over the minimal generators a_j, with K = Σ k_j. */
typedef struct {
  int64_t generator;     /* of MED(S) */
  int64_t length;        /* K */
  sg_list factorization; /* the k_j; its block is reused from one call to the next */
} sg_med_witness;

/* `shifted` is the sg_shifted_table of these minimal generators. */
sg_status sg_find_med_witness(sg_context *context, const sg_list *generators,
                              const sg_table *shifted, int64_t residue, sg_med_witness *witness);

#endif
