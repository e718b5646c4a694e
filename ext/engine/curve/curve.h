/* The semigroups of curves over ℚ. */
#ifndef SG_ENGINE_CURVE_CURVE_H
#define SG_ENGINE_CURVE_CURVE_H

#include "engine/base/vectors.h"
#include "engine/curve/polynomial.h"

/* For polynomials in x alone: the orders of the power series that they generate, or else the
 * degrees of the polynomials. */
sg_status sg_semigroup_of_algebra(sg_arena *arena, const sg_polynomial *generators, size_t count,
                                  bool by_degree, sg_semigroup **out);
/* Of the one branch of f = 0 at the origin. */
sg_status sg_semigroup_of_branch(sg_arena *arena, const sg_polynomial *f, sg_semigroup **out);

/* The generators of the degrees of a plane curve with one place at infinity, in Abhyankar and Moh's
 * order. */
sg_status sg_is_delta_sequence(sg_context *context, const sg_list *list, bool *out);
/* Those whose semigroup has this Frobenius number, in lexicographic order, each padded with zeros.
 */
sg_status sg_delta_sequences(sg_context *context, int64_t frobenius, sg_vectors *out);

#endif
