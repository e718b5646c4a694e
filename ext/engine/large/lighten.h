/* The lightest relation of a class modulo short ones. */
#ifndef SG_ENGINE_LARGE_LIGHTEN_H
#define SG_ENGINE_LARGE_LIGHTEN_H

#include "engine/large/lattice.h"

/* Adds to a relation the combination of the first `rank` basis vectors that makes Σ a_i·|v_i|
 * least, to within a few of those vectors. */
sg_status sg_lighten(sg_arena *arena, const sg_lattice *lattice, size_t rank, sg_number *vector);

#endif
