/* What a count is asked for, and what it gives: a number for each genus, m and F. */
#ifndef SG_ENGINE_COUNT_CELLS_H
#define SG_ENGINE_COUNT_CELLS_H

#include "engine/base/integer.h"

/* A count must keep within one of the two. F ≤ 2g − 1, so the first implies the second. */
enum { SG_COUNT_GENUS_LIMIT = 100, SG_COUNT_FROBENIUS_LIMIT = 2 * SG_COUNT_GENUS_LIMIT - 1 };

typedef struct {
  int64_t low, high; /* both included; INT64_MIN and INT64_MAX stand for no bound */
} sg_count_range;

#define SG_COUNT_ANY ((sg_count_range){INT64_MIN, INT64_MAX})

static inline sg_bounds sg_bounds_of_range(sg_count_range range) {
  return (sg_bounds){range.low, range.high};
}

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

#endif
