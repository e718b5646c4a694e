/* Ideals, blowups and the tangent cone. A given list, I or J, stands for the ideal that its
 * integers generate, and an ideal is returned as its minimal generators. K is the canonical ideal,
 * and M the maximal one. */
#ifndef SEMIGROUP_IDEAL_H
#define SEMIGROUP_IDEAL_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The minimal generators of I + S. */
sg_status sg_ideal_generators(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                              sg_list *out);
/* Whether x is in I + S. */
sg_status sg_ideal_contains(sg_context *context, sg_semigroup *s, const sg_list *ideal, int64_t x,
                            bool *out);
/* I + S as a semigroup. It is SG_INVALID unless its least element is 0 and it is closed. */
sg_status sg_semigroup_from_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                  sg_semigroup **out);
/* I + J = {x + y : x ∈ I, y ∈ J}. */
sg_status sg_ideal_sum(sg_context *context, sg_semigroup *s, const sg_list *left,
                       const sg_list *right, sg_list *out);
/* I − J = {z : z + J ⊆ I}. */
sg_status sg_ideal_difference(sg_context *context, sg_semigroup *s, const sg_list *left,
                              const sg_list *right, sg_list *out);
/* I ∩ J. */
sg_status sg_ideal_intersection(sg_context *context, sg_semigroup *s, const sg_list *left,
                                const sg_list *right, sg_list *out);
/* K = {F − x : x ∉ S}. */
sg_status sg_canonical_ideal(sg_context *context, sg_semigroup *s, sg_list *out);
/* K + (S − K), which is S itself exactly when S is symmetric. */
sg_status sg_trace_ideal(sg_context *context, sg_semigroup *s, sg_list *out);
/* The conductor of ideal + S. */
sg_status sg_ideal_conductor(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                             int64_t *out);
/* The elements of the ideal up to its conductor, which is the last. */
sg_status sg_ideal_small_elements(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                  sg_list *out);
/* nI = I + … + I, with n ≥ 0 terms. 0I is S. */
sg_status sg_ideal_multiple(sg_context *context, sg_semigroup *s, const sg_list *ideal, int64_t n,
                            sg_list *out);
/* The number of integers in nI and not in (n + 1)I, for n ≥ 0. */
sg_status sg_ideal_hilbert_function(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    int64_t n, sg_integer *out);
/* The least n ≥ 1 with (n + 1)I = nI + min I. */
sg_status sg_ideal_reduction_number(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    int64_t *out);
/* The reduction number of the maximal ideal M, which is the set of nonzero elements. */
sg_status sg_reduction_number(sg_context *context, sg_semigroup *s, int64_t *out);
/* The union of the nI − nI, as an ideal of S. */
sg_status sg_ideal_blowup(sg_context *context, sg_semigroup *s, const sg_list *ideal, sg_list *out);
/* The ideal of the elements of S that lie in some (n + 1)I − nI. */
sg_status sg_ratliff_rush_closure(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                  sg_list *out);
/* Whether S − (S − I) is I. */
sg_status sg_is_reflexive_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                bool *out);
/* Whether I − M = K − M, once I is moved to have the conductor of S. M is the maximal ideal, and K
 * the canonical one. */
sg_status sg_is_almost_canonical_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                       bool *out);
/* Let 0 = s₀ < s₁ < … < sₙ = c be the small elements, and Sᵢ the elements from sᵢ on. Term i, from
 * 1 to n, counts the integers in S − Sᵢ and not in S − Sᵢ₋₁. The first is the type, and their sum
 * is the genus. */
sg_status sg_type_sequence(sg_context *context, sg_semigroup *s, sg_list *out);
/* Whether the trace ideal holds every nonzero element of S. */
sg_status sg_is_nearly_gorenstein(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the semigroup ring R is generalized Gorenstein, in the sense of Goto and Kumashiro: K/R
 * is free over R/(R : R[K]), for the canonical ideal K. Every almost symmetric semigroup is. */
sg_status sg_is_generalized_gorenstein(sg_context *context, sg_semigroup *s, bool *out);
/* ⟨m, a₂ − m, …, aₑ − m⟩, the blowup of the maximal ideal. */
sg_status sg_blowup(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* The multiplicities of S and of its successive blowups, in that order, ending in one 1. */
sg_status sg_multiplicity_sequence(sg_context *context, sg_semigroup *s, sg_list *out);
/* Whether the associated graded ring of the semigroup ring is Cohen–Macaulay. */
sg_status sg_is_tangent_cone_cm(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the associated graded ring is Buchsbaum: adding any minimal generator to an element of
 * sg_tangent_cone_torsion raises its sg_max_length by more than 1. */
sg_status sg_is_tangent_cone_buchsbaum(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the associated graded ring is Gorenstein. */
sg_status sg_is_tangent_cone_gorenstein(sg_context *context, sg_semigroup *s, bool *out);
/* The elements x for which the sg_max_length of some x + km is more than k above that of x,
 * ascending. They are a basis of the torsion of the associated graded ring, so there are none
 * exactly when it is Cohen–Macaulay. */
sg_status sg_tangent_cone_torsion(sg_context *context, sg_semigroup *s, sg_list *out);
/* For each residue modulo m, from 0, the least element of S in that class less that of the
 * sg_blowup, over m. */
sg_status sg_microinvariants(sg_context *context, sg_semigroup *s, sg_list *out);
/* The number of elements whose longest factorization has this length. */
sg_status sg_hilbert_function(sg_context *context, sg_semigroup *s, int64_t length, int64_t *out);
/* Whether that is less at some length than at the one before. */
sg_status sg_has_decreasing_hilbert_function(sg_context *context, sg_semigroup *s, bool *out);
/* The gaps x for which I = {0, x} + S has 2(S − I) = S − 2I. */
sg_status sg_rigid_gaps(sg_context *context, sg_semigroup *s, sg_list *out);

/* Iterators */

/* As `list`, each of the fewest translates of K whose intersection is I. */
sg_status sg_ideal_components_iterator_new(sg_context *context, sg_semigroup *s,
                                           const sg_list *ideal, sg_iterator **out);
/* As `list`, each ideal whose least element is 0. */
sg_status sg_normalized_ideals_iterator_new(sg_context *context, sg_semigroup *s,
                                            sg_iterator **out);
/* For each `number` n from 0 to the reduction number, `list` is the least element of nM in each
 * class modulo m, in residue order. */
sg_status sg_apery_table_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out);

#ifdef __cplusplus
}
#endif

#endif
