/* The indexes of the Gröbner step, each against a scan of all that it holds. */
#include "engine/large/monomials.h"
#include "engine/large/ranking.h"
#include "support/tap.h"

#include <string.h>

enum { MOST_ROWS = 1500 };

/* Rows near a plane, so that few divide others. Each variable is absent in `absent` of 4. */
static void draw_row(size_t variables, int64_t size, int64_t absent, sg_lanes *out) {
  int32_t *ranks = memset(out, 0, SG_MAX_ROW * sizeof *out);
  int64_t left = size;
  for (size_t j = 0; j < variables; j++) {
    if (random_between(1, 4) <= absent) continue;
    ranks[j] = (int32_t)(j + 1 < variables ? random_between(0, left) / 2 : left);
    left -= ranks[j];
  }
  ranks[random_between(0, (int64_t)variables - 1)] += (int32_t)left;
}

static void a_forest_finds_each_divisor_and_multiple(void) {
  for (int round = 0; round < 40; round++) {
    sg_arena arena = {.context = context};
    size_t variables = (size_t)random_between(1, 14);
    int64_t size = random_between(2, 1 << random_between(1, 30));
    sg_lanes row[SG_MAX_ROW];
    sg_forest forest;
    tap_case("round %d", round);
    MUST(sg_forest_new(&arena, variables, MOST_ROWS, &forest));
    for (uint32_t i = 0; i < MOST_ROWS; i++) {
      draw_row(variables, size, round % 3, row);
      sg_forest_add(&forest, row, i);
      MUST(sg_forest_rebalance(context, &forest));
      if (i % 41) continue;
      sg_forest_search search = {.row = row, .multiples = i % 2};
      draw_row(variables, search.multiples ? size / 8 : size + size / 2, 0, row);
      uint64_t sum = 0;
      for (uint32_t origin; sg_forest_next(&forest, &search, &origin);) sum += origin * origin + 1;
      for (size_t k = 0; k <= i; k++) {
        const sg_lanes *other = sg_row(&forest.rows, k);
        if (sg_row_divides(i % 2 ? row : other, i % 2 ? other : row, forest.rows.width))
          sum -= forest.rows.origins[k] * forest.rows.origins[k] + 1;
      }
      CHECK_EQUAL(sum, 0);
    }
    sg_arena_release(&arena);
  }
}

static bool covers_all(const sg_rows *divisors, const sg_rows *rows) {
  for (size_t k = 0; k < rows->count; k++)
    if (!sg_rows_cover(divisors, sg_row(rows, k), rows->width)) return false;
  return true;
}

static void a_monomials_gives_the_plain_quotient(void) {
  static uint32_t picked[MOST_ROWS];
  static bool removed[MOST_ROWS];
  for (int round = 0; round < 60; round++) {
    sg_arena arena = {.context = context};
    size_t variables = (size_t)random_between(2, 14);
    int64_t size = random_between(4, 1 << random_between(2, 20));
    sg_rows rows = sg_no_rows(variables), want = rows;
    sg_quotient_room got = {.rows = rows};
    sg_lanes by[SG_MAX_ROW];
    sg_bands bands;
    sg_monomials monomials;
    tap_case("round %d", round);
    MUST(sg_rows_reserve(&arena, &rows, MOST_ROWS));
    MUST(sg_rows_reserve(&arena, &want, MOST_ROWS));
    for (; rows.count < MOST_ROWS; rows.count++) {
      draw_row(variables, size, round % 3, by);
      memcpy(sg_row(&rows, rows.count), by, rows.width * sizeof *by);
      rows.origins[rows.count] = (uint32_t)rows.count;
      removed[rows.count] = !random_between(0, 9);
    }
    sg_bands_choose(&rows, variables, &bands);
    MUST(sg_monomials_new(&arena, variables, MOST_ROWS, removed, round % 2 ? &bands : NULL,
                          &monomials));
    for (uint32_t i = 0; i < MOST_ROWS; i++) {
      sg_monomials_add(&monomials, sg_row(&rows, i), i);
      MUST(sg_monomials_rebalance(context, &monomials));
    }
    for (int query = 0; query < 4; query++) {
      size_t count = (size_t)random_between(0, MOST_ROWS), live = 0;
      for (uint32_t i = 0; i < count; i++)
        if (!removed[i]) picked[live++] = i;
      draw_row(variables, size * query / 3, 1, by);
      sg_rows_quotient(&rows, picked, live, by, &want);
      MUST(sg_monomials_quotient(&arena, &monomials, count, by, &got));
      CHECK_EQUAL(got.rows.count, want.count);
      CHECK(covers_all(&want, &got.rows) && covers_all(&got.rows, &want));
    }
    sg_arena_release(&arena);
  }
}

/* Exponents come at random, or close in on one place until the ranks there run out. */
static void ranks_keep_the_order_of_exponents(void) {
  enum { COUNT = 400 };
  for (int round = 0; round < 20; round++) {
    sg_arena arena = {.context = context};
    sg_number exponents[COUNT + 1];
    int64_t values[COUNT], centre = (int64_t)1 << 61;
    int32_t ranks[COUNT];
    sg_ranking ranking;
    size_t count = 0;
    MUST(sg_ranking_new(&arena, exponents, 0, COUNT, &ranking));
    for (; count < COUNT; count++) {
      int64_t spread = round % 2 ? centre / 2 : centre >> (1 + count / 8);
      values[count] = centre + random_between(-spread, spread);
      if (!sg_ranking_add(&arena, &ranking, sg_word(values[count]))) break;
      ranks[count] = sg_rank(&ranking, sg_word(values[count]));
    }
    CHECK(round % 2 ? count == COUNT : count < COUNT);
    for (size_t i = 0; i < count; i++) {
      CHECK_EQUAL(sg_rank(&ranking, sg_word(values[i])), ranks[i]);
      CHECK(sg_rank(&ranking, sg_word(values[i] - 1)) < ranks[i]);
      CHECK(!i || (values[i] < values[i - 1]) == (ranks[i] < ranks[i - 1]));
    }
    sg_arena_release(&arena);
  }
}

int main(void) {
  RUN(a_forest_finds_each_divisor_and_multiple);
  RUN(a_monomials_gives_the_plain_quotient);
  RUN(ranks_keep_the_order_of_exponents);
  return tap_finish();
}
