/* Quotients of monomial ideals: the inner loop of both the completion and the staircase. */
#include "engine/large/ranks.h"

sg_status sg_rows_new(sg_arena *arena, size_t variables, size_t capacity, sg_rows *out) {
  *out = (sg_rows){.width = sg_row_width(variables)};
  SG_ARENA_NEW(arena, out->lanes, capacity * out->width);
  SG_ARENA_NEW(arena, out->origins, capacity);
  return SG_OK;
}

enum { BATCH = 32 };

#define INLINED static inline __attribute__((always_inline))

INLINED void swap_rows(sg_rows *rows, size_t a, size_t b, size_t width) {
  for (size_t i = 0; i < width; i++) {
    sg_lanes lanes = rows->lanes[a * width + i];
    rows->lanes[a * width + i] = rows->lanes[b * width + i];
    rows->lanes[b * width + i] = lanes;
  }
  uint32_t origin = rows->origins[a];
  rows->origins[a] = rows->origins[b];
  rows->origins[b] = origin;
}

/* If the row is a power of one variable, lowers that variable's ceiling to just below it. */
INLINED void lower_ceiling(sg_lanes *ceiling, const sg_lanes *row, size_t width) {
  sg_lanes present = {0};
  for (size_t i = 0; i < width; i++) present -= row[i] > 0; /* true is −1 */
  if (present[0] + present[1] + present[2] + present[3] != 1) return;
  for (size_t i = 0; i < width; i++) ceiling[i] += (row[i] - 1 - ceiling[i]) & (row[i] > 0);
}

/* Most rows are multiples of a pure power, which one comparison with the ceiling shows. */
INLINED sg_status quotient(sg_context *context, const sg_rows *rows, const uint32_t *picked,
                           size_t count, const sg_lanes *by, sg_rows *out, size_t width) {
  sg_rows found = *out;
  found.count = 0;
  uint32_t batch[BATCH] = {0};
  sg_lanes ceiling[SG_MAX_ROW];
  for (size_t i = 0; i < width; i++) ceiling[i] = (sg_lanes){0} + INT32_MAX;
  for (size_t next = 0; next < count;) {
    size_t survivors = 0;
    for (size_t end = count - next > BATCH ? next + BATCH : count; next < end; next++) {
      batch[survivors] = picked[next];
      survivors += sg_row_divides(sg_row(rows, picked[next]), ceiling, width);
    }
    SG_TRY(sg_tick(context, (survivors + 1) * (found.count + 8)));
    for (size_t p = 0; p < survivors; p++) {
      const sg_lanes *source = sg_row(rows, batch[p]);
      sg_lanes row[SG_MAX_ROW];
      for (size_t i = 0; i < width; i++) row[i] = source[i] & (source[i] > by[i]);
      size_t k = 0;
      while (k < found.count && !sg_row_divides(found.lanes + k * width, row, width)) k++;
      if (k < found.count) {
        /* A few generators divide most rows, and so they drift to the front. */
        if (k > 1) swap_rows(&found, k, k / 2, width);
        continue;
      }
      while (k--)
        if (sg_row_divides(row, found.lanes + k * width, width))
          swap_rows(&found, k, --found.count, width);
      for (size_t i = 0; i < width; i++) found.lanes[found.count * width + i] = row[i];
      found.origins[found.count++] = rows->origins[batch[p]];
      if (next < count) lower_ceiling(ceiling, row, width);
    }
  }
  out->count = found.count;
  return SG_OK;
}

sg_status sg_rows_quotient(sg_context *context, const sg_rows *rows, const uint32_t *picked,
                           size_t count, const sg_lanes *by, sg_rows *out) {
  /* With a constant width, a row stays in registers. */
  switch (out->width) {
  case 1: return quotient(context, rows, picked, count, by, out, 1);
  case 2: return quotient(context, rows, picked, count, by, out, 2);
  case 3: return quotient(context, rows, picked, count, by, out, 3);
  default: return quotient(context, rows, picked, count, by, out, out->width);
  }
}
