/* Monomials as rows of small integers, which are ordered as their exponents are.
 *
 * Divisibility and least common multiples depend on that order alone, so they cost a few vector
 * instructions however large the exponents. Rank 0 is exponent 0.
 */
#ifndef SG_ENGINE_LARGE_RANKS_H
#define SG_ENGINE_LARGE_RANKS_H

#include "engine/large/lattice.h"

enum { SG_LANES = 4, SG_MAX_ROW = SG_MAX_LATTICE_GENERATORS / SG_LANES };
typedef int32_t sg_lanes __attribute__((vector_size(SG_LANES * sizeof(int32_t)), aligned(8)));

/* Rows end to end, each padded with zeros. */
typedef struct {
  sg_lanes *lanes;
  size_t width;      /* of a row, in sg_lanes */
  uint32_t *origins; /* for each row, the relation that it comes from */
  size_t count;
} sg_rows;

static inline size_t sg_row_width(size_t variables) {
  return (variables + SG_LANES - 1) / SG_LANES;
}

static inline sg_lanes *sg_row(const sg_rows *rows, size_t i) {
  return rows->lanes + i * rows->width;
}

static inline int32_t *sg_ranks(const sg_rows *rows, size_t i) {
  return (int32_t *)sg_row(rows, i);
}

static inline bool sg_any_lane(sg_lanes lanes) {
  typedef int64_t halves __attribute__((vector_size(sizeof(sg_lanes))));
  return (((halves)lanes)[0] | ((halves)lanes)[1]) != 0;
}

static inline bool sg_row_divides(const sg_lanes *a, const sg_lanes *b, size_t width) {
  sg_lanes above = a[0] > b[0];
  for (size_t i = 1; i < width; i++) above |= a[i] > b[i];
  return !sg_any_lane(above);
}

/* Room for `capacity` rows. */
sg_status sg_rows_new(sg_arena *arena, size_t variables, size_t capacity, sg_rows *out);

/* The minimal generators of the ideal of the picked rows, divided by the monomial `by`. A rank
 * above that of `by` stays as it is and any other becomes 0. `out` has room for `count` rows, and
 * if its rows are narrower, the variables that they lack are left out. It is quickest if the rows
 * likeliest to be minimal are picked first. */
sg_status sg_rows_quotient(sg_context *context, const sg_rows *rows, const uint32_t *picked,
                           size_t count, const sg_lanes *by, sg_rows *out);

#endif
