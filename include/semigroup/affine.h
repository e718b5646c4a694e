/* Affine semigroups: the sums of some vectors of natural numbers. Entries are within 64 bits, and a
 * set of vectors is in lexicographic order. A vector v is a list with an entry for each dimension.
 */
#ifndef SEMIGROUP_AFFINE_H
#define SEMIGROUP_AFFINE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* It remembers what it has found. sg_free releases it. */
typedef struct sg_affine sg_affine;

/* From any generators. */
sg_status sg_affine_semigroup(sg_context *context, const sg_vectors *generators, sg_affine **out);
/* All of ℕ^d but these. */
sg_status sg_affine_from_gaps(sg_context *context, const sg_vectors *given, sg_affine **out);
/* The x in ℕ^d whose product with each row is 0; or is not negative. */
sg_status sg_affine_from_equations(sg_context *context, const sg_vectors *rows, sg_affine **out);
sg_status sg_affine_from_inequalities(sg_context *context, const sg_vectors *rows, sg_affine **out);
/* The points of its cone within its group. */
sg_status sg_affine_normalization(sg_context *context, sg_affine *a, sg_affine **out);

sg_status sg_affine_generators(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_embedding_dimension(sg_context *context, sg_affine *a, int64_t *out);
sg_status sg_affine_contains(sg_context *context, sg_affine *a, const sg_list *v, bool *out);

/* Gaps are the integer points of the cone that are not in A. SG_INVALID if they have no end. */
sg_status sg_affine_gaps(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_genus(sg_context *context, sg_affine *a, int64_t *out);
sg_status sg_affine_pseudo_frobenius(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_special_gaps(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_type(sg_context *context, sg_affine *a, int64_t *out);

/* As `list`, each factorization of v, with its length as `number`. */
sg_status sg_affine_factorizations_iterator_new(sg_context *context, sg_affine *a, const sg_list *v,
                                                sg_iterator **out);
sg_status sg_affine_denumerant(sg_context *context, sg_affine *a, const sg_list *v,
                               sg_integer *out);
sg_status sg_affine_length_set(sg_context *context, sg_affine *a, const sg_list *v, sg_list *out);

/* Each vector is a Betti element, and then its two factorizations. */
sg_status sg_affine_minimal_presentation(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_betti_elements(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_is_generic(sg_context *context, sg_affine *a, bool *out);
sg_status sg_affine_is_uniquely_presented(sg_context *context, sg_affine *a, bool *out);
sg_status sg_affine_catenary_degree(sg_context *context, sg_affine *a, int64_t *out);
sg_status sg_affine_delta_set(sg_context *context, sg_affine *a, sg_list *out);
sg_status sg_affine_primitive_elements(sg_context *context, sg_affine *a, sg_vectors *out);
sg_status sg_affine_tame_degree(sg_context *context, sg_affine *a, int64_t *out);
sg_status sg_affine_omega_primality(sg_context *context, sg_affine *a, int64_t *out);

/* The number of submonoids of ℕ^d with so many gaps.
 * Only in SQL: generalized_semigroups, affine_svg, affine_tikz. */
sg_status sg_count_generalized(sg_context *context, int64_t dimension, int64_t genus,
                               sg_integer *out);

#ifdef __cplusplus
}
#endif

#endif
