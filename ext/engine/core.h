/* A semigroup from the inside, and the pieces that every topic builds on.
 *
 * It is held in one of three ways: as bits if it is small, else as a table of residues or as an
 * sg_large, whichever costs less. The last two are computed when first needed.
 */
#ifndef SG_ENGINE_CORE_H
#define SG_ENGINE_CORE_H

#include "engine/bits.h"
#include "engine/large/large.h"
#include "engine/table/table.h"

/* It keeps its parts, so they outlast any sg_rewind that the semigroup itself outlasts. */
struct sg_semigroup {
  sg_small small;        /* all 0 unless it is small */
  int64_t multiplicity;  /* INT64_MAX if past 64 bits */
  sg_list generators;    /* ascending and within 64 bits; may be empty beside `small` or `large` */
  bool minimal;          /* `generators` is the minimal system */
  sg_table table;        /* modulo m; no cells until built */
  sg_large *large;       /* or NULL */
  int64_t large_queries; /* membership tests put to `large` */
  int64_t type;          /* 0 until known */
};

static inline bool sg_is_small(const sg_semigroup *s) {
  return s->small.members != 0;
}

/* semigroup.c: construction */

sg_status sg_semigroup_from_small(sg_context *context, sg_small small, sg_semigroup **out);
/* Turns a semigroup into another, small one, with no allocation. */
void sg_semigroup_reuse(sg_context *context, sg_semigroup *s, const sg_small *small);
/* Takes over a list of generators within 64 bits, in any order, and leaves it empty. `minimal`
 * promises that they are the minimal system, which saves finding it. */
sg_status sg_semigroup_adopt(sg_context *context, sg_list *generators, bool minimal,
                             sg_semigroup **out);

/* method.c: the parts, computed on demand. The semigroup owns what these point to. */

/* The minimal generators, ascending. SG_OVERFLOW if one is past 64 bits. */
sg_status sg_generators_of(sg_context *context, sg_semigroup *s, const sg_list **out);
/* The table modulo m. */
sg_status sg_table_of(sg_context *context, sg_semigroup *s, const sg_table **out);
/* For a semigroup that is not small: afterwards it has its table, or else `large`. */
sg_status sg_choose_method(sg_context *context, sg_semigroup *s);
/* Refuses at once unless `bytes` for each of the m residues fit in memory. */
sg_status sg_require_residues(sg_context *context, const sg_semigroup *s, size_t bytes);
/* The table modulo m of ⟨m, a_j − m⟩, for ascending generators a_j from m. `needed` is as for
 * sg_table_build. */
sg_status sg_shifted_table(sg_context *context, const sg_list *generators, sg_table *out,
                           sg_list *needed);

/* invariants.c */

sg_status sg_invariant_of(sg_context *context, sg_semigroup *s, sg_invariant which,
                          sg_integer *out);
/* SG_OVERFLOW if it is past 64 bits. */
sg_status sg_word_invariant(sg_context *context, sg_semigroup *s, sg_invariant which, int64_t *out);

/* membership.c */

/* SG_INVALID, with a message that says so, unless x ∈ S. */
sg_status sg_require_element(sg_context *context, sg_semigroup *s, int64_t x);

/* apery.c */

/* The table modulo a nonzero element. Unless that is m, its cells are the caller's to free. */
sg_status sg_apery_table(sg_context *context, sg_semigroup *s, int64_t element, sg_table *out);
/* Whether an element of the table's Apéry set is maximal in it under ≤_S. */
sg_status sg_is_maximal(sg_context *context, const sg_table *table, const sg_list *generators,
                        int64_t element, bool *out);
/* The least element of ideal + S in each class modulo m, in residue order. */
sg_status sg_ideal_classes(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                           sg_list *out);

/* effective.c */

/* The longest factorization of x ∈ S, in memory proportional to m however large the generators. */
sg_status sg_max_length_by_classes(sg_context *context, sg_semigroup *s, int64_t x, int64_t *out);

/* closed.c. `least` holds the least element of a set in each class modulo n = least->count, in
 * residue order and from 0, and the set is those plus the multiples of n. */

/* Sets `pair` to two elements whose sum the set lacks. If there are none, it sets `pair` to the
 * empty list and `out` to the set as a semigroup. */
sg_status sg_find_missing_sum(sg_context *context, const sg_list *least, sg_list *pair,
                              sg_semigroup **out);
/* SG_INVALID, with a message that names a + b. */
sg_status sg_refuse_missing_sum(sg_context *context, int64_t a, int64_t b);
/* The set as a semigroup, or an error that names a missing sum. */
sg_status sg_semigroup_from_classes(sg_context *context, const sg_list *least, sg_semigroup **out);

#endif
