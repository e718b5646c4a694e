/* Lattice vectors as rows of lanes. */
#ifndef SG_ENGINE_LATTICE_ROWS_H
#define SG_ENGINE_LATTICE_ROWS_H

#include "engine/base/lanes.h"
#include "engine/lattice/steps.h"

static const scalar UNBOUNDED = (scalar)((UINT64_C(1) << (8 * sizeof(scalar) - 1)) - 1);

static inline bool is_at_most(const lanes *a, const lanes *b, size_t width) {
  lanes above = a[0] > b[0];
  for (size_t i = 1; i < width; i++) above |= a[i] > b[i];
  return !any(above);
}

/* Whether [low, high] and [other_low, other_high] meet in every column. */
static inline bool boxes_meet(const lanes *low, const lanes *high, const lanes *other_low,
                              const lanes *other_high, size_t width) {
  lanes apart = (low[0] > other_high[0]) | (other_low[0] > high[0]);
  for (size_t i = 1; i < width; i++) apart |= (low[i] > other_high[i]) | (other_low[i] > high[i]);
  return !any(apart);
}

static inline sg_status too_wide(sg_context *context) {
  return SG_FAIL(context, SG_OVERFLOW, "an entry of a vector is past 62 bits");
}

static inline sg_status check_row(sg_context *context, const lanes *row, size_t width) {
  lanes outside = {0};
  for (size_t i = 0; i < width; i++) outside |= (row[i] >= LIMIT) | (row[i] <= (scalar)-LIMIT);
  return any(outside) ? too_wide(context) : SG_OK;
}

static inline sg_status load_row(sg_context *context, const int64_t *vector, size_t columns,
                                 lanes *row, size_t width) {
  memset(row, 0, width * sizeof *row);
  for (size_t j = 0; j < columns; j++) {
    if (vector[j] >= LIMIT || vector[j] <= -LIMIT) return too_wide(context);
    entries(row)[j] = (scalar)vector[j];
  }
  return SG_OK;
}

static inline sg_status store_row(sg_context *context, const lanes *row, sg_vectors *out) {
  int64_t *vector;
  SG_TRY(sg_vectors_grow(context, out, &vector));
  for (size_t j = 0; j < out->width; j++) vector[j] = entry_at(row, j);
  return SG_OK;
}

#endif
