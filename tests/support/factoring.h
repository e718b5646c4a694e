/* Factorizations by exhaustion, to test the engine against. All allocate from the test's context.
 */
#ifndef TESTS_FACTORING_H
#define TESTS_FACTORING_H

#include "support/oracle.h"

typedef struct {
  size_t size, count; /* exponents a row, and rows */
  sg_list exponents;  /* ascending by the last exponent, then the one before, … */
} factoring;

factoring factoring_of(const oracle *s, int64_t x);

static inline const int64_t *factoring_row(const factoring *all, size_t i) {
  return all->exponents.items + i * all->size;
}

int64_t factoring_length(const factoring *all, size_t i);
int64_t factoring_distance(const factoring *all, size_t i, size_t k);
/* The least N such that steps of distance up to N link all the rows. */
int64_t factoring_catenary_degree(const factoring *all);
/* F + m + M. Past it, any x − a_j − m is in S, so there is no Betti element. */
int64_t factoring_bound(const oracle *s);

#endif
