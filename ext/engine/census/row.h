/* One semigroup of a census. */
#ifndef SG_ENGINE_CENSUS_ROW_H
#define SG_ENGINE_CENSUS_ROW_H

#include "engine/core/bits.h"

typedef struct {
  int genus, frobenius, multiplicity;
  uint64_t holes, sums; /* as in forms.h, if it is packed; or else 0 */
  sg_list generators;   /* if not: the minimal ones, ascending, which it borrows */
} sg_census_row;

/* The minimal generators as a set, which is empty if they may pass 127. */
sg_bits sg_census_generator_bits(const sg_census_row *row);
/* Appends the minimal generators. */
sg_status sg_census_generators(sg_context *context, const sg_census_row *row, sg_list *out);
sg_status sg_census_semigroup(sg_context *context, const sg_census_row *row, sg_semigroup **out);
/* The row that borrows these minimal generators. */
sg_status sg_census_row_of(sg_context *context, const sg_list *generators, sg_census_row *out);

/* Appends a row to a list of words, and gives the one that starts at such a word. */
sg_status sg_store_row(sg_context *context, const sg_census_row *row, sg_list *words);
sg_census_row sg_stored_row(const int64_t *words);

/* For two semigroups with one F and one m: whether the first comes before the second. It then
 * holds the least integer on which they differ, which is one of its minimal generators. */
static inline bool sg_holes_precede(uint64_t first, uint64_t second) {
  uint64_t differing = first ^ second;
  return differing & -differing & second;
}

bool sg_generators_precede(const sg_list *first, const sg_list *second);

#endif
