/* How many semigroups there are, without listing them. It uses the context's threads. */
#ifndef SEMIGROUP_COUNT_H
#define SEMIGROUP_COUNT_H

#include "census.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The number of numerical semigroups of a genus up to 100. */
sg_status sg_count_by_genus(sg_context *context, int64_t genus, sg_integer *out);
/* Those with a multiplicity, of any genus if that is at most 9. SQL: count_by_genus. */
sg_status sg_count_by_genus_and_multiplicity(sg_context *context, const sg_integer *genus,
                                             int64_t multiplicity, sg_integer *out);
/* The number of numerical semigroups with a Frobenius number up to 199. */
sg_status sg_count_by_frobenius(sg_context *context, int64_t frobenius, sg_integer *out);

/* The columns of a table, as lists of one length. No count is 0. */
typedef struct {
  sg_list genus, multiplicity, frobenius;
  sg_list value; /* empty unless it is a tally */
  sg_list count;
} sg_counts;

void sg_counts_free(sg_context *context, sg_counts *counts);

/* The number of semigroups with each genus, multiplicity and F within the bounds, in that order.
 * NULL is no bound, but the genus must stay within 100 or F within 199, unless m is small. */
sg_status sg_semigroup_counts(sg_context *context, const sg_bounds *genus,
                              const sg_bounds *multiplicity, const sg_bounds *frobenius,
                              sg_counts *out);
/* The same, split by the value of an integer or predicate column, for the values within `value`. */
sg_status sg_semigroup_tally(sg_context *context, sg_census_column column, const sg_bounds *genus,
                             const sg_bounds *multiplicity, const sg_bounds *frobenius,
                             const sg_bounds *value, sg_counts *out);

#ifdef __cplusplus
}
#endif

#endif
