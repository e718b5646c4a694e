/* The minimal generators, the table and the solver of a semigroup, each computed when first needed.
 * The semigroup owns what these point to.
 */
#ifndef SG_ENGINE_CORE_REPRESENTATION_H
#define SG_ENGINE_CORE_REPRESENTATION_H

#include "engine/core/semigroup.h"

/* The minimal generators, ascending. SG_OVERFLOW if one is past 64 bits. */
sg_status sg_generators_of(sg_context *context, sg_semigroup *s, const sg_list **out);
/* A copy of generators of any size that cost no work. They ascend from m, and may be redundant. */
sg_status sg_generators_at_hand(sg_context *context, sg_semigroup *s, sg_list *out);
/* The table modulo m. */
sg_status sg_residues_of(sg_context *context, sg_semigroup *s, const sg_residues **out);
/* For a semigroup that is not small: afterwards it has its table, or else `large`. */
sg_status sg_choose_representation(sg_context *context, sg_semigroup *s);
/* Refuses at once unless `bytes` for each of the m residues fit in memory. */
sg_status sg_require_residues(sg_context *context, const sg_semigroup *s, uint64_t bytes);
/* The table modulo m of ⟨m, a_j − m⟩, for ascending generators a_j from m. `needed` is as for
 * sg_residues_build. */
sg_status sg_shifted_table(sg_context *context, const sg_list *generators, sg_residues *out,
                           sg_list *needed);

#endif
