/* Cutting a staircase into boxes, one variable at a time.
 *
 * Order the generators by their last variable. Raising that variable from a point of the staircase
 * meets one generator z first. The points that meet z form a prism, whose base is again a
 * staircase: that of the lower generators divided by z, in the other variables. For a generic
 * ideal this gives one box for each corner. The recursion is as deep as there are variables.
 */
#include "engine/large/staircase.h"

#include <string.h>

/* The staircase in the first j + 1 variables. */
typedef struct {
  sg_rows generators;
  uint32_t *order;
  sg_lanes floor[SG_MAX_ROW]; /* its least point */
} storey;

typedef struct {
  sg_context *context;
  storey *storeys;
  uint32_t *spare; /* for sorting */
  sg_box box;
  sg_box_visitor *visit;
  void *state;
} walk;

static void insertion_sort(const sg_rows *rows, size_t variable, uint32_t *order, size_t count) {
  for (size_t i = 1; i < count; i++) {
    uint32_t row = order[i];
    int32_t rank = sg_ranks(rows, row)[variable];
    size_t k = i;
    for (; k && sg_ranks(rows, order[k - 1])[variable] < rank; k--) order[k] = order[k - 1];
    order[k] = row;
  }
}

/* By descending rank in one variable. */
static sg_status sort_rows(walk *work, const sg_rows *rows, size_t variable, uint32_t *order,
                           size_t count) {
  if (count <= 24) {
    insertion_sort(rows, variable, order, count);
    return SG_OK;
  }
  size_t half = count / 2;
  SG_TRY(sort_rows(work, rows, variable, order, half));
  SG_TRY(sort_rows(work, rows, variable, order + half, count - half));
  const uint32_t *lower = memcpy(work->spare, order, half * sizeof *order);
  for (size_t left = 0, right = half, i = 0; left < half; i++) {
    bool take_right = right < count && sg_ranks(rows, order[right])[variable] >
                                           sg_ranks(rows, lower[left])[variable];
    order[i] = take_right ? order[right++] : lower[left++];
  }
  return sg_tick(work->context, 2 * count);
}

static sg_status descend(walk *work, size_t j) {
  storey *here = &work->storeys[j];
  const sg_rows *rows = &here->generators;
  for (size_t i = 0; i < rows->count; i++) here->order[i] = (uint32_t)i;
  SG_TRY(sort_rows(work, rows, j, here->order, rows->count));
  work->box.low[j] = ((const int32_t *)here->floor)[j];
  for (size_t k = 0; k < rows->count; k++) {
    size_t row = here->order[k];
    work->box.high[j] = sg_ranks(rows, row)[j];
    work->box.stop[j] = rows->origins[row];
    if (!work->box.high[j]) break; /* the rest are on the floor, so their prisms are flat */
    if (!j) return work->visit(work->state, &work->box);
    storey *below = here - 1;
    for (size_t i = 0; i < rows->width; i++) {
      sg_lanes ranks = sg_row(rows, row)[i];
      below->floor[i] = ranks | (here->floor[i] & (ranks == 0));
    }
    ((int32_t *)below->floor)[j] = INT32_MAX;
    SG_TRY(sg_rows_quotient(work->context, rows, here->order + k + 1, rows->count - k - 1,
                            below->floor, &below->generators));
    SG_TRY(descend(work, j - 1));
  }
  return SG_OK;
}

sg_status sg_staircase_walk(sg_context *context, const sg_rows *generators, size_t variables,
                            sg_box_visitor *visit, void *state) {
  sg_arena arena = {.context = context};
  walk work = {.context = context, .visit = visit, .state = state};
  SG_ARENA_NEW(&arena, work.storeys, variables);
  SG_ARENA_NEW(&arena, work.spare, generators->count);
  for (size_t j = 0; j < variables; j++) {
    storey *next = &work.storeys[j];
    *next = (storey){.generators = *generators};
    SG_ARENA_NEW(&arena, next->order, generators->count);
    if (j + 1 < variables) SG_TRY(sg_rows_new(&arena, j + 1, generators->count, &next->generators));
  }
  SG_TRY(descend(&work, variables - 1));
  return sg_arena_finish(&arena);
}
