/* The monomials outside an ideal that holds a power of each variable, as disjoint boxes. */
#ifndef SG_ENGINE_LARGE_STAIRCASE_H
#define SG_ENGINE_LARGE_STAIRCASE_H

#include "engine/large/ranks.h"

/* The exponents of variable j from rank low[j] up to, but without, rank high[j]. No box is empty.
 * Generator stop[j] has rank high[j] in variable j, and no rank above `high`. */
typedef struct {
  int32_t low[SG_MAX_LATTICE_GENERATORS], high[SG_MAX_LATTICE_GENERATORS];
  uint32_t stop[SG_MAX_LATTICE_GENERATORS];
} sg_box;

typedef sg_status sg_box_visitor(void *state, const sg_box *box);

/* `generators` are the minimal generators of the ideal. */
sg_status sg_staircase_walk(sg_context *context, const sg_rows *generators, size_t variables,
                            sg_box_visitor *visit, void *state);

#endif
