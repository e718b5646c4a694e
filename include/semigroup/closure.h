/* The MED, Arf, saturated and pattern closures. Section numbers are those of Jiménez-Urroz and
 * Tornero, "On the computation of the MED closure of a numerical semigroup". */
#ifndef SEMIGROUP_CLOSURE_H
#define SEMIGROUP_CLOSURE_H

#include "base.h"

#ifdef __cplusplus
extern "C" {
#endif

/* MED(S), from one Apéry set. */
sg_status sg_med_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* MED(S), by repeated Apéry saturation (§4). */
sg_status sg_med_closure_by_saturation(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* MED(S), from the longest factorization of one large element in each class (§5). */
sg_status sg_med_closure_effective(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* The Frobenius number of MED(S). S may be of any size. */
sg_status sg_med_frobenius(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The genus of MED(S), for S of any size. */
sg_status sg_med_genus(sg_context *context, sg_semigroup *s, sg_integer *out);
/* Whether x is in MED(S), for S and x of any size. */
sg_status sg_med_contains(sg_context *context, sg_semigroup *s, const sg_integer *x, bool *out);
/* The positive integers that one Apéry saturation with respect to `element` adds. */
sg_status sg_apery_saturation(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out);
/* For a MED semigroup, the least set that holds m and has MED closure S. */
sg_status sg_med_generators(sg_context *context, sg_semigroup *s, sg_list *out);
/* The least Arf semigroup that contains S. */
sg_status sg_arf_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* The Frobenius number of the Arf closure. S may be of any size. */
sg_status sg_arf_frobenius(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The genus of the Arf closure, for S of any size. */
sg_status sg_arf_genus(sg_context *context, sg_semigroup *s, sg_integer *out);
/* The least saturated semigroup that contains S. */
sg_status sg_saturated_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* S with its `count` largest pseudo-Frobenius numbers (§3). */
sg_status sg_adjoin_pseudo_frobenius(sg_context *context, sg_semigroup *s, int64_t count,
                                     sg_semigroup **out);
/* Selmer: c ≤ 2·a_e·⌊m/e⌋ − m + 1. S must not be ℕ. */
sg_status sg_selmer_bound(sg_context *context, sg_semigroup *s, sg_integer *out);
/* d(S), Selmer's bound over a_2 − m. S must not be ℕ. */
sg_status sg_med_length_bound(sg_context *context, sg_semigroup *s, double *out);
/* Whether x + y − z is in S for all elements x ≥ y ≥ z. */
sg_status sg_is_arf(sg_context *context, sg_semigroup *s, bool *out);
/* Whether s + gcd{x ∈ S : x ≤ s} is in S for every nonzero element s. */
sg_status sg_is_saturated(sg_context *context, sg_semigroup *s, bool *out);
/* Whether the element z is Arf: x + y − z is in S for all elements x, y ≥ z. */
sg_status sg_is_arf_element(sg_context *context, sg_semigroup *s, int64_t z, bool *out);
/* Elements x, y ≥ z with x + y − z ∉ S; the empty list if z is Arf. */
sg_status sg_arf_witness(sg_context *context, sg_semigroup *s, int64_t z, sg_list *out);
/* For an Arf semigroup, the least set whose Arf closure is S. */
sg_status sg_arf_generators(sg_context *context, sg_semigroup *s, sg_list *out);
/* Whether Σ p_i·x_i is in S for all elements x_1 ≥ … ≥ x_n, for the pattern p_1, …, p_n. */
sg_status sg_admits_pattern(sg_context *context, sg_semigroup *s, const sg_list *pattern,
                            bool *out);
/* The least semigroup that contains S and admits the pattern. There is none if some p₁ + … + pⱼ is
 * negative. */
sg_status sg_pattern_closure(sg_context *context, sg_semigroup *s, const sg_list *pattern,
                             sg_semigroup **out);

/* Iterators */

/* The Apéry saturations from S to MED(S). `semigroup` is term `number`, from 1, and `list` is what
 * the next term adds. */
sg_status sg_med_steps_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out);
/* Each generator `number` of MED(S), in residue order, as Σ k_j a_j − (Σ k_j − 1)m over the minimal
 * generators a_j of S. `list` holds the k_j, and `other` the residue and Σ k_j. */
sg_status sg_med_witnesses_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out);

#ifdef __cplusplus
}
#endif

#endif
