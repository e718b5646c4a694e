/* Operations, constructors, families and ideals. docs/structure.md has the methods and their costs.
 *
 * Lists are ascending unless stated. A given list may be in any order, and is within 64 bits.
 */
#ifndef SG_ENGINE_STRUCTURE_H
#define SG_ENGINE_STRUCTURE_H

#include "engine/core.h"

/* gaps.c */

/* The pseudo-Frobenius numbers x with 2x ∈ S. */
sg_status sg_special_gaps(sg_context *context, sg_semigroup *s, sg_list *out);
/* The gaps x with 2x, 3x ∈ S. */
sg_status sg_fundamental_gaps(sg_context *context, sg_semigroup *s, sg_list *out);
/* Σ gaps − g(g + 1)/2. */
sg_status sg_weight(sg_context *context, sg_semigroup *s, sg_integer *out);
/* Whether the last run of gaps is no longer than the one before, if there is one. */
sg_status sg_is_acute(sg_context *context, sg_semigroup *s, bool *out);

/* wilf.c */

/* ⌈c/m⌉. */
sg_status sg_depth(sg_context *context, sg_semigroup *s, sg_integer *out);
sg_status sg_wilf_number(sg_context *context, sg_semigroup *s, sg_integer *out);
sg_status sg_eliahou_number(sg_context *context, sg_semigroup *s, sg_integer *out);

/* operations.c. Each result is a new semigroup. */

sg_status sg_sum(sg_context *context, sg_semigroup *a, sg_semigroup *b, sg_semigroup **out);
sg_status sg_intersection(sg_context *context, sg_semigroup *a, sg_semigroup *b,
                          sg_semigroup **out);
/* {x : divisor·x ∈ S}. */
sg_status sg_quotient(sg_context *context, sg_semigroup *s, int64_t divisor, sg_semigroup **out);
sg_status sg_adjoin(sg_context *context, sg_semigroup *s, int64_t x, sg_semigroup **out);
sg_status sg_remove(sg_context *context, sg_semigroup *s, int64_t generator, sg_semigroup **out);

/* blowup.c */

sg_status sg_blowup(sg_context *context, sg_semigroup *s, sg_semigroup **out);
/* Descending, and ending in one 1. */
sg_status sg_multiplicity_sequence(sg_context *context, sg_semigroup *s, sg_list *out);
/* For an Arf semigroup, the least set whose Arf closure is S. */
sg_status sg_arf_generators(sg_context *context, sg_semigroup *s, sg_list *out);

/* constructors.c */

sg_status sg_semigroup_from_gaps(sg_context *context, const sg_list *gaps, sg_semigroup **out);
/* From Ap(S, n), where n is the length of the list. */
sg_status sg_semigroup_from_apery(sg_context *context, const sg_list *apery, sg_semigroup **out);
/* From (w_i − i)/n for i = 1 … n − 1, in that order. */
sg_status sg_semigroup_from_kunz(sg_context *context, const sg_list *coordinates,
                                 sg_semigroup **out);

/* inequality.c */

/* {x : ax mod b ≤ cx}. */
sg_status sg_semigroup_from_inequality(sg_context *context, int64_t a, int64_t b, int64_t c,
                                       sg_semigroup **out);

/* free.c */

sg_status sg_is_telescopic(sg_context *context, sg_semigroup *s, bool *out);
sg_status sg_is_free(sg_context *context, sg_semigroup *s, bool *out);

/* tangent_cone.c */

sg_status sg_is_tangent_cone_cm(sg_context *context, sg_semigroup *s, bool *out);
/* The number of elements whose longest factorization has this length. */
sg_status sg_hilbert_function(sg_context *context, sg_semigroup *s, int64_t length, int64_t *out);

/* divisors.c */

/* {y ∈ S : x − y ∈ S}. */
sg_status sg_divisors(sg_context *context, sg_semigroup *s, int64_t x, sg_list *out);
/* The least number of divisors of an element from x on. */
sg_status sg_feng_rao_distance(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out);

/* ideals.c. A list I stands for the ideal I + S, and a result is an ideal's minimal generators. */

sg_status sg_ideal_generators(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                              sg_list *out);
sg_status sg_ideal_contains(sg_context *context, sg_semigroup *s, const sg_list *ideal, int64_t x,
                            bool *out);
sg_status sg_ideal_sum(sg_context *context, sg_semigroup *s, const sg_list *left,
                       const sg_list *right, sg_list *out);
/* {z : z + right ⊆ left}. */
sg_status sg_ideal_difference(sg_context *context, sg_semigroup *s, const sg_list *left,
                              const sg_list *right, sg_list *out);
sg_status sg_ideal_intersection(sg_context *context, sg_semigroup *s, const sg_list *left,
                                const sg_list *right, sg_list *out);

/* canonical.c */

/* K = {F − x : x ∉ S}. */
sg_status sg_canonical_ideal(sg_context *context, sg_semigroup *s, sg_list *out);
/* K + (S − K). */
sg_status sg_trace_ideal(sg_context *context, sg_semigroup *s, sg_list *out);
/* Whether the trace ideal holds every nonzero element. */
sg_status sg_is_nearly_gorenstein(sg_context *context, sg_semigroup *s, bool *out);

#endif
