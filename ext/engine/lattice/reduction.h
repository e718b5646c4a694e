/* Short bases of a lattice. Floating point only chooses the steps, which are exact. */
#ifndef SG_ENGINE_LATTICE_REDUCTION_H
#define SG_ENGINE_LATTICE_REDUCTION_H

#include "engine/lattice/hermite.h"

/* A basis of short vectors, and then one vector that is positive at every pivot. */
sg_status sg_short_generators(sg_hermite *lattice, sg_vectors *out);

#endif
