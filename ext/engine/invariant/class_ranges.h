/* Sets that have one range of integers in each class modulo m. */
#ifndef SG_ENGINE_INVARIANT_CLASS_RANGES_H
#define SG_ENGINE_INVARIANT_CLASS_RANGES_H

#include "engine/core/semigroup.h"

/* first, first + m, … as far as `last`. Empty if first > last. */
typedef struct {
  sg_wide first, last;
} sg_range;
typedef sg_range sg_range_finder(const sg_residues *table, int64_t residue, int64_t argument);

/* A set with one range in each class modulo m. It is counted, and so refused, before it is listed.
 * `fewest` is a lower bound on its size, by which it is refused before the table is built. */
sg_status sg_list_ranges(sg_context *context, sg_semigroup *s, sg_range_finder *find,
                         int64_t argument, uint64_t fewest, sg_list *out);

#endif
