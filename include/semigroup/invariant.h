/* Invariants and families that belong to no other topic. */
#ifndef SEMIGROUP_INVARIANT_H
#define SEMIGROUP_INVARIANT_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The gaps x with 2x, 3x ∈ S. Every gap divides one of them. */
sg_status sg_fundamental_gaps(sg_context *context, sg_semigroup *s, sg_list *out);
/* e·n(S) − c, which Wilf's conjecture says is never negative. */
sg_status sg_wilf_number(sg_context *context, sg_semigroup *s, sg_integer *out);
/* p·n(S) − q·d + qm − c, where q is the depth, p minimal generators are below c, and d of the m
 * integers from c on are not minimal generators. It is at most the Wilf number. */
sg_status sg_eliahou_number(sg_context *context, sg_semigroup *s, sg_integer *out);
/* ⌈c/m⌉. */
sg_status sg_depth(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The sum of the gaps, less g(g + 1)/2. */
sg_status sg_weight(sg_context *context, sg_semigroup *s, sg_integer *out);
/* Whether each minimal generator, in ascending order, is glued to the semigroup of those before
 * it. */
sg_status sg_is_telescopic(sg_context *context, sg_semigroup *s, bool *out);
/* Whether S is telescopic for some order of its minimal generators. */
sg_status sg_is_free(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the last run of gaps is no longer than the run before it, if there is one. */
sg_status sg_is_acute(sg_context *context, sg_semigroup *s, bool *out);
/* {y ∈ S : x − y ∈ S}, which is empty unless x ∈ S. */
sg_status sg_divisors(sg_context *context, sg_semigroup *s, int64_t x, sg_list *out);
/* The least number of divisors of an element from x on. */
sg_status sg_feng_rao_distance(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out);
/* The least number of divisors that r ≥ 1 elements from x on have among them. */
sg_status sg_higher_feng_rao_distance(sg_context *context, sg_semigroup *s, int64_t x, int64_t r,
                                      sg_integer *out);
/* The amount by which that exceeds x + 1 − 2g, which is the same for all x ≥ 2c − 1. */
sg_status sg_feng_rao_number(sg_context *context, sg_semigroup *s, int64_t r, sg_integer *out);
/* The element at this place in ascending order, from 1 for the element 0. */
sg_status sg_semigroup_element(sg_context *context, sg_semigroup *s, int64_t place,
                               sg_integer *out);
/* The place of the element x in ascending order, from 1 for the element 0. */
sg_status sg_element_number(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out);
/* The largest minimal generator. */
sg_status sg_max_primitive(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The gaps x for which F − x is a gap too. There are 2g − c of them. */
sg_status sg_holes(sg_context *context, sg_semigroup *s, sg_list *out);
/* The coefficients of the polynomial P(t) = (1 − t)·Σ t^s, over the elements s, from degree 0 to
 * degree c. */
sg_status sg_semigroup_polynomial(sg_context *context, sg_semigroup *s, sg_list *out);
/* e_1 … e_count, where P(t) = Π (1 − t^j)^e_j. */
sg_status sg_cyclotomic_exponents(sg_context *context, sg_semigroup *s, int64_t count,
                                  sg_list *out);
/* The Möbius function of the order ≤_S, from 0 to x. It is 0 unless x ∈ S. */
sg_status sg_moebius(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out);
/* The integer partition of S: for each gap, from the greatest down, the number of elements below
 * it. */
sg_status sg_semigroup_partition(sg_context *context, sg_semigroup *s, sg_list *out);
/* The semigroup whose partition has these parts, in any order. It names a missing sum if there is
 * none. */
sg_status sg_semigroup_from_partition(sg_context *context, const sg_list *parts,
                                      sg_semigroup **out);
/* Whether every integer from m on is in S. */
sg_status sg_is_ordinary(sg_context *context, sg_semigroup *s, bool *out);
/* Whether every root of sg_semigroup_polynomial is on the unit circle. */
sg_status sg_is_cyclotomic(sg_context *context, sg_semigroup *s, bool *out);
/* Whether adding m to an element always adds just 1 to its order, which is its sg_max_length. This
 * is the same as sg_is_tangent_cone_cm. */
sg_status sg_is_additive(sg_context *context, sg_semigroup *s, bool *out);
/* Whether each element of Ap(S, m) has factorizations of only one length. */
sg_status sg_is_homogeneous(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the elements of Ap(S, m) that are maximal under ≤_S all have the same order. */
sg_status sg_is_pure(sg_context *context, sg_semigroup *s, bool *out);
/* Whether each element of Ap(S, m) is part of a longest factorization of one that has the greatest
 * order there. Then S is pure. */
sg_status sg_is_m_pure(sg_context *context, sg_semigroup *s, bool *out);
/* Whether S is symmetric, additive and M-pure. */
sg_status sg_is_supersymmetric(sg_context *context, sg_semigroup *s, bool *out);
/* Whether Ap(S, m) is the set of all sums Σ kⱼaⱼ with 0 ≤ kⱼ ≤ αⱼ, where αⱼ is the greatest k for
 * which it holds k times the minimal generator aⱼ. */
sg_status sg_is_alpha_rectangular(sg_context *context, sg_semigroup *s, bool *out);
/* As sg_is_alpha_rectangular, with the greatest k for which kaⱼ is in Ap(S, m) and has order k. */
sg_status sg_is_beta_rectangular(sg_context *context, sg_semigroup *s, bool *out);
/* As sg_is_beta_rectangular, with the greatest k for which kaⱼ also has no other factorization of
 * length k. */
sg_status sg_is_gamma_rectangular(sg_context *context, sg_semigroup *s, bool *out);
/* Whether S is telescopic for every order of its minimal generators. */
sg_status sg_is_universally_free(sg_context *context, sg_semigroup *s, bool *out);
/* Whether S is the semigroup of an irreducible plane curve singularity: it is telescopic, and from
 * the third on each minimal generator exceeds the lcm of the one before and the gcd of all earlier
 * ones. */
sg_status sg_is_planar_singularity(sg_context *context, sg_semigroup *s, bool *out);
/* Whether g > 1 and the sums of n gaps number more than (2n − 1)(g − 1), for n ≥ 2. */
sg_status sg_is_buchweitz(sg_context *context, sg_semigroup *s, int64_t n, bool *out);
/* The number of pairs of a minimal generator and a greater gap. */
sg_status sg_effective_weight(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The number of elements from 1 to g. */
sg_status sg_ordinarization_number(sg_context *context, sg_semigroup *s, int64_t *out);
/* The dimension of the face of the Kunz cone that S lies inside: m − 1, less the rank of those
 * equations xᵢ + xⱼ = xᵢ₊ⱼ that Ap(S, m) satisfies. */
sg_status sg_kunz_face_dimension(sg_context *context, sg_semigroup *s, int64_t *out);
/* That face: the pairs i ≤ j of those equations, in lexicographic order. */
sg_status sg_kunz_face(sg_context *context, sg_semigroup *s, sg_vectors *out);

/* Iterators */

/* The cover relations of the Kunz poset. `list` holds two residues modulo m, the lower and then the
 * upper. The pairs come in lexicographic order. */
sg_status sg_kunz_poset_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out);

#ifdef __cplusplus
}
#endif

#endif
