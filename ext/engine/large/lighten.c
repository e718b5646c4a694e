/* Least absolute deviations by the simplex method, in exact integers, then Babai's rounding.
 *
 * The tableau has `rank` directions and then the point, which is over a common denominator. Each
 * direction moves one coordinate off 0 and keeps those of the others there. Edmonds's pivoting
 * leaves every entry a determinant, so its divisions are exact.
 */
#include "engine/large/lighten.h"

#include <string.h>

typedef struct {
  sg_arena arena;
  const sg_lattice *lattice;
  size_t rank;
  sg_number *rows; /* end to end, and after them the denominator */
  sg_number *point, *denominator;
} tableau;

static sg_number absolute(sg_arena *arena, sg_number x) {
  return sg_sign(x) < 0 ? sg_negated(arena, x) : x;
}

/* Whether the weight is least, along a direction, where coordinate c is 0: whether that place is a
 * weighted median of those where each coordinate is. */
static bool is_lowest(tableau *work, const sg_number *direction, size_t c) {
  sg_arena *arena = &work->arena;
  if (sg_is_zero(direction[c])) return false;
  sg_number slope = sg_word(0), kink = sg_word(0);
  for (size_t i = 0; i < work->lattice->size; i++) {
    if (sg_is_zero(direction[i])) continue;
    sg_number weight = sg_times(arena, direction[i], work->lattice->generators[i]);
    int side = sg_sign(sg_minus_times(arena, sg_times(arena, work->point[i], direction[c]),
                                      work->point[c], direction[i]));
    slope = sg_plus_times(arena, slope, sg_word(side), weight);
    if (!side) kink = sg_plus(arena, kink, absolute(arena, weight));
  }
  arena->work += 8 * work->lattice->size;
  return !sg_less(kink, absolute(arena, slope));
}

static sg_status collect(tableau *work) {
  return sg_arena_collect(&work->arena, work->rows, (size_t)(work->denominator - work->rows) + 1);
}

/* Clears coordinate c from the point and from all directions but this one. */
static sg_status pivot(tableau *work, sg_number *direction, size_t c) {
  sg_arena *arena = &work->arena;
  size_t size = work->lattice->size;
  if (sg_sign(direction[c]) < 0) sg_negate_vector(arena, direction, size);
  for (sg_number *row = work->rows; row <= work->point; row += size) {
    sg_number times = row[c];
    for (size_t i = 0; i < size && row != direction; i++) {
      sg_number entry =
          sg_minus_times(arena, sg_times(arena, row[i], direction[c]), times, direction[i]);
      row[i] = sg_over(arena, entry, *work->denominator);
    }
    arena->work += 8 * size;
    SG_TRY(collect(work));
  }
  *work->denominator = direction[c];
  return SG_OK;
}

/* The first round reaches a vertex. Each pivot after it lowers the weight, so the rounds end. */
static sg_status minimize(tableau *work) {
  size_t size = work->lattice->size, cleared[SG_MAX_LATTICE_GENERATORS];
  for (size_t turn = 0, settled = 0; settled < work->rank; turn++) {
    size_t k = turn % work->rank, c = 0;
    sg_number *direction = work->rows + k * size;
    if (turn >= work->rank && is_lowest(work, direction, cleared[k])) {
      settled++;
      continue;
    }
    for (; c + 1 < size && !is_lowest(work, direction, c); c++) SG_TRY(collect(work));
    SG_TRY(pivot(work, direction, c));
    cleared[k] = c;
    settled = 0;
  }
  return collect(work);
}

sg_status sg_lighten(sg_arena *arena, const sg_lattice *lattice, size_t rank, sg_number *vector) {
  sg_context *context = arena->context;
  size_t size = lattice->size;
  tableau work = {.arena = {.context = context}, .lattice = lattice, .rank = rank};
  SG_NEW(context, work.rows, (rank + 1) * size + 1);
  memcpy(work.rows, lattice->basis, rank * size * sizeof *vector);
  work.point = memcpy(work.rows + rank * size, vector, size * sizeof *vector);
  work.denominator = work.point + size;
  *work.denominator = sg_word(1);
  SG_TRY(minimize(&work));
  for (size_t i = 0; i < size; i++)
    work.point[i] = sg_over(&work.arena, work.point[i], *work.denominator);
  SG_TRY(sg_arena_check(&work.arena));
  SG_TRY(sg_lattice_approach(arena, lattice, rank, work.point, vector));
  sg_free(context, work.rows);
  return sg_arena_finish(&work.arena);
}
