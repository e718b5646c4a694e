/* Counts the semigroups of some cells by a walk through their Kunz coordinates, on all threads. */
#ifndef SG_ENGINE_COUNT_KUNZ_WALK_H
#define SG_ENGINE_COUNT_KUNZ_WALK_H

#include "engine/count/tally_rows.h"

enum { SG_WALK_MULTIPLICITY_LIMIT = 1000 };

/* Sets the count of each cell. They have one multiplicity, at least 4, which does not divide F. */
sg_status sg_count_by_walking(sg_context *context, sg_tally_row *rows, size_t count);

#endif
