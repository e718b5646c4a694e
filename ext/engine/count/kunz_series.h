/* The semigroups of one multiplicity, as the integer points of Kunz's polyhedron. */
#ifndef SG_ENGINE_COUNT_KUNZ_SERIES_H
#define SG_ENGINE_COUNT_KUNZ_SERIES_H

#include "engine/formula/fractions.h"

enum { SG_SERIES_MULTIPLICITY_LIMIT = 9 };

/* Σ t^g over the semigroups of multiplicity m ≥ 2. If `residue` is not 0, it is Σ t^g·u^q over
 * those with F = (q − 1)·m + residue, or Σ t^q·u^g if `by_depth`. */
sg_status sg_kunz_series(sg_context *context, int64_t m, int64_t residue, bool by_depth,
                         sg_fractions *out);

#endif
