/* The Hilbert basis of a cone. */
#ifndef SG_ENGINE_AFFINE_NORMAL_H
#define SG_ENGINE_AFFINE_NORMAL_H

#include "engine/affine/affine.h"

/* The minimal generators of all integer points in the cone of some vectors, which are not none. */
sg_status sg_saturation_of(sg_context *context, const sg_vectors *vectors, sg_vectors *out);

#endif
