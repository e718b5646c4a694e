/* Counts past the limits of count.h, where the multiplicity is bounded. */
#ifndef SG_ENGINE_COUNT_MULTIPLICITY_H
#define SG_ENGINE_COUNT_MULTIPLICITY_H

#include "engine/count/cells.h"

/* As sg_count_by_cell, by any method that reaches the bounds. */
sg_status sg_count_any_cells(sg_context *context, const sg_count_bounds *bounds,
                             sg_count_cells *out);

#endif
