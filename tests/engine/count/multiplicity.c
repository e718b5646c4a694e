/* The series, the walk of Kunz coordinates and Pascal's rule, against the general count. */
#include "engine/count/multiplicity.h"

#include "engine/count/count.h"
#include "engine/count/kunz_walk.h"
#include "support/tap.h"

#include <inttypes.h>

static sg_count_cells cells_of(sg_count_range genus, int64_t m, sg_count_range frobenius) {
  sg_count_cells cells;
  MUST(sg_count_by_cell(context, &(sg_count_bounds){genus, {m, m}, frobenius}, &cells));
  return cells;
}

/* Bounds that pass the general count's take the other methods, for the near cells too. */
static void compare(sg_count_range genus, int64_t m, sg_count_range frobenius) {
  sg_count_cells far, near = cells_of(genus, m, (sg_count_range){frobenius.low, 199});
  size_t next = 0;
  MUST(sg_count_any_cells(context, &(sg_count_bounds){genus, {m, m}, frobenius}, &far));
  for (const sg_count_cell *cell = far.items; cell < far.items + far.count; cell++) {
    if (cell->frobenius > 199) continue;
    tap_case("g = %d, m = %" PRId64 ", F = %d", cell->genus, m, cell->frobenius);
    if (!CHECK(next < near.count)) return;
    sg_count_cell want = near.items[next++];
    CHECK(cell->genus == want.genus && cell->frobenius == want.frobenius);
    CHECK_EQUAL(cell->count, want.count);
  }
  CHECK_EQUAL(next, near.count);
}

static void series_give_the_cells(void) {
  for (int64_t m = 1; m <= 6; m++) {
    compare((sg_count_range){0, 110}, m, SG_COUNT_ANY);
    compare((sg_count_range){120, 120}, m, SG_COUNT_ANY);
    compare(SG_COUNT_ANY, m, (sg_count_range){197, 201});
  }
}

static void walks_give_the_cells(void) {
  for (int64_t m = 4; m <= 20; m++) {
    sg_count_cells cells = cells_of((sg_count_range){0, 24}, m, SG_COUNT_ANY);
    for (size_t i = 0; i < cells.count; i++) {
      sg_tally_row row = {cells.items[i]};
      tap_case("g = %d, m = %" PRId64 ", F = %d", row.cell.genus, m, row.cell.frobenius);
      row.cell.count = 0;
      MUST(sg_count_by_walking(context, &row, 1));
      CHECK_EQUAL(row.cell.count, cells.items[i].count);
    }
  }
}

static void totals_are_sums_of_cells(void) {
  for (int64_t m = 1; m <= 32; m++)
    for (int64_t genus = 0; genus <= (m <= 6 ? 70 : 30); genus++) {
      sg_count_cells cells = cells_of((sg_count_range){genus, genus}, m, SG_COUNT_ANY);
      sg_integer total;
      int64_t want = 0;
      for (size_t i = 0; i < cells.count; i++) want += (int64_t)cells.items[i].count;
      tap_case("g = %" PRId64 ", m = %" PRId64, genus, m);
      MUST(sg_count_by_genus_and_multiplicity(context, &(sg_integer){.word = genus}, m, &total));
      CHECK_EQUAL(total.word, want);
    }
}

int main(void) {
  RUN(series_give_the_cells);
  RUN(walks_give_the_cells);
  RUN(totals_are_sums_of_cells);
  return tap_finish();
}
