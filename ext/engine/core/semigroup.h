/* A semigroup from the inside.
 *
 * It is held in one of three ways: as bits if it is small, else as a table of residues or as an
 * sg_large, whichever costs less. The last two are computed when first needed.
 */
#ifndef SG_ENGINE_CORE_SEMIGROUP_H
#define SG_ENGINE_CORE_SEMIGROUP_H

#include "engine/core/bits.h"
#include "engine/large/large.h"
#include "engine/residues/residues.h"

/* It keeps its parts, so they outlast any sg_rewind that the semigroup itself outlasts. */
struct sg_semigroup {
  sg_small small;        /* all 0 unless it is small */
  int64_t multiplicity;  /* INT64_MAX if past 64 bits */
  sg_list generators;    /* ascending and within 64 bits; may be empty beside `small` or `large` */
  bool minimal;          /* `generators` is the minimal system */
  sg_residues table;     /* modulo m; no cells until built */
  sg_large *large;       /* or NULL */
  sg_semigroup *blowup;  /* or NULL */
  int64_t large_queries; /* membership tests put to `large` */
  int64_t type;          /* 0 until known */
};

static inline bool sg_is_small(const sg_semigroup *s) {
  return s->small.members != 0;
}

sg_status sg_semigroup_from_small(sg_context *context, sg_small small, sg_semigroup **out);
/* Turns a semigroup into the small one that these bits generate, with no allocation. If they
 * generate no small semigroup, this returns false, and `s` may only be reused or freed. */
bool sg_semigroup_reuse_bits(sg_context *context, sg_semigroup *s, sg_bits generators);
/* The same for ascending generators with a short table, which is built at once. If they have none,
 * `done` is false. Then, or on failure, `s` may only be reused or freed. */
sg_status sg_semigroup_reuse_short(sg_context *context, sg_semigroup *s, const int64_t *generators,
                                   size_t count, bool *done);
/* Takes over the minimal generators, ascending, of a semigroup that is not small. */
sg_status sg_semigroup_from_minimal(sg_context *context, sg_list *generators, sg_semigroup **out);
/* Takes over a list of generators within 64 bits, in any order, and leaves it empty. `minimal`
 * promises that they are the minimal system, which saves finding it. */
sg_status sg_semigroup_adopt(sg_context *context, sg_list *generators, bool minimal,
                             sg_semigroup **out);

#endif
