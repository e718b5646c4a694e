/* Tables whose rows are choices of factorizations: the minimal relations, and RF-matrices. */
#ifndef SG_ENGINE_FACTORIZATION_RELATIONS_H
#define SG_ENGINE_FACTORIZATION_RELATIONS_H

#include "engine/factorization/factorization.h"

/* The factorizations of one element over some of the generators, each found when first asked for.
 */
typedef struct {
  sg_factorizations *walk;
  sg_list used; /* the indexes of those generators */
  sg_list rows; /* e exponents each */
  size_t at;    /* the current row */
} sg_choices;

/* The union of the minimal presentations, by ascending element. */
typedef struct {
  size_t size;        /* e */
  int64_t element;    /* a Betti element */
  int64_t *lhs, *rhs; /* two factorizations of it, in different components */
  /* The rest is private. */
  const sg_list *generators;
  sg_graphs *graphs;
  sg_list betti, component;
  size_t next_element;
  int64_t components, left, right; /* their number, and those of the two sides */
  sg_choices *choices;             /* for each component */
} sg_minimal_relations;

/* The semigroup must outlast the rows. */
sg_status sg_minimal_relations_start(sg_context *context, sg_semigroup *s,
                                     sg_minimal_relations *out);
sg_status sg_minimal_relations_next(sg_context *context, sg_minimal_relations *rows, bool *found);

/* The matrices whose row i is a factorization of f + a_i, with −1 at i. The last row changes first.
 */
typedef struct {
  size_t size;    /* e */
  sg_list matrix; /* row after row */
  /* The rest is private. */
  sg_choices *choices; /* for each row */
  bool started, ended;
} sg_rf_matrices;

/* It refuses an f that is not a pseudo-Frobenius number. */
sg_status sg_rf_matrices_start(sg_context *context, sg_semigroup *s, int64_t f,
                               sg_rf_matrices *out);
sg_status sg_rf_matrices_next(sg_context *context, sg_rf_matrices *rows, bool *found);

#endif
