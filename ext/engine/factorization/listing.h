/* The solutions of Σ k_j a_j = x, of any size, in the order of sg_factorizations. */
#ifndef SG_ENGINE_FACTORIZATION_LISTING_H
#define SG_ENGINE_FACTORIZATION_LISTING_H

#include "engine/core/semigroup.h"
#include "engine/factorization/enumerate.h"
#include "engine/factorization/equation.h"

typedef struct {
  size_t size;
  sg_number *exponents; /* the current solution */
  int64_t patience;     /* steps of walking after which to try a leap */
  size_t *places; /* NULL, or a kept block, which it frees: where each item of a row is in those */
  /* The rest is private. */
  sg_equation equation;         /* without the generators above x */
  sg_factorizations *word_walk; /* one of these two is NULL */
  sg_equation_walk *walk;
  bool started, ended;
  sg_arena home, values; /* the latter for `exponents` */
} sg_listing;

/* For ascending positive generators, which may repeat, and any x. sg_free releases it. */
sg_status sg_listing_new(sg_context *context, const sg_list *generators, const sg_integer *x,
                         sg_listing **out);
/* The same over the minimal generators. */
sg_status sg_listing_of_factorizations(sg_context *context, sg_semigroup *s, const sg_integer *x,
                                       sg_listing **out);
sg_status sg_listing_next(sg_context *context, sg_listing *listing, bool *found);
/* Appends the current solution, and gives its sum. */
sg_status sg_listing_row(sg_context *context, const sg_listing *listing, sg_list *out,
                         sg_integer *length);

#endif
