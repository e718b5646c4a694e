/* The steps on large sets of lattice vectors. Each is compiled for entries of 16, 32 and 64 bits,
 * and runs on the narrowest that its numbers turn out to fit.
 */
#ifndef SG_ENGINE_LATTICE_STEPS_H
#define SG_ENGINE_LATTICE_STEPS_H

#include "engine/base/vectors.h"

/* Say u is within v if each u_j lies between 0 and v_j. */
typedef struct {
  /* The vectors with no other within them on all columns but the last, each with an entry there. */
  const sg_vectors *seeds;
  int64_t period; /* the least positive last entry of a vector that is 0 before it; or 0 */
  bool is_signed; /* they stand for their negatives too. Otherwise no entry may be negative. */
} sg_lift;

/* A vector v stands for the binomial x^(v+) − x^(v−) in the active columns. Its lead is v+ if
 * `weights`·v is positive, or if that is 0 and its first nonzero entry is negative. */
typedef struct {
  const sg_vectors *generators; /* of the whole ideal of the lattice */
  size_t inactive;              /* the first columns, which are only carried along */
  const int64_t *weights;       /* or NULL */
  const int64_t *degrees;       /* of the columns: natural numbers, with `degrees`·v = 0 */
  const int64_t *sizes;         /* natural numbers, which order the pairs of one degree */
  bool is_minimal; /* so it gives those generators that are needed, reduced. No degree may be 0. */
} sg_completion;

/* The vectors with no other within them on all the columns. */
sg_status sg_lift_column(sg_context *context, const sg_lift *lift, sg_vectors *out);
/* A Gröbner basis. The order must have a least monomial in each fibre. */
sg_status sg_complete(sg_context *context, const sg_completion *completion, sg_vectors *out);
/* Sorts vectors by the sum of their first columns, stably, and drops each that is at least an
 * earlier one in all of those. They are natural numbers. */
sg_status sg_keep_minimal(sg_context *context, sg_vectors *vectors, size_t columns);

/* For one size of entry. Each gives SG_OVERFLOW if that is too small. */
typedef struct {
  sg_status (*lift)(sg_context *, const sg_lift *, sg_vectors *);
  sg_status (*complete)(sg_context *, const sg_completion *, sg_vectors *);
  sg_status (*sift)(sg_context *, const sg_vectors *, const sg_list *order, size_t, sg_vectors *);
} sg_lattice_steps;

extern const sg_lattice_steps sg_steps_16, sg_steps_32, sg_steps_64;

#endif
