/* How many numerical semigroups there are, without visiting each. docs/counting.md proves the
 * method. The answers are the same for any number of threads.
 */
#ifndef SG_ENGINE_COUNT_COUNT_H
#define SG_ENGINE_COUNT_COUNT_H

#include "engine/integer.h"

/* A count must keep within one of the two. F ≤ 2g − 1, so the first implies the second. */
enum { SG_COUNT_GENUS_LIMIT = 100, SG_COUNT_FROBENIUS_LIMIT = 2 * SG_COUNT_GENUS_LIMIT - 1 };

typedef struct {
  int64_t low, high; /* both included; INT64_MIN and INT64_MAX stand for no bound */
} sg_count_range;

#define SG_COUNT_ANY ((sg_count_range){INT64_MIN, INT64_MAX})

static inline bool sg_count_has_end(sg_count_range range) {
  return range.high < INT64_MAX || range.low == INT64_MAX;
}

typedef struct {
  sg_count_range genus, multiplicity, frobenius;
} sg_count_bounds;

typedef struct {
  int genus, multiplicity, frobenius;
  sg_wide count; /* positive */
} sg_count_cell;

typedef struct {
  sg_count_cell *items; /* a block of the context */
  size_t count;
} sg_count_cells;

/* The cells within the bounds that hold a semigroup, ascending by genus, then multiplicity, then
 * Frobenius number. ℕ is the cell (0, 1, −1). */
sg_status sg_count_by_cell(sg_context *context, const sg_count_bounds *bounds, sg_count_cells *out);

/* The totals; 0 for a value that no semigroup has. */
sg_status sg_count_by_genus(sg_context *context, int64_t genus, sg_integer *out);
sg_status sg_count_by_frobenius(sg_context *context, int64_t frobenius, sg_integer *out);

#endif
