/* Tallies, against measuring each semigroup of a census. */
#include "engine/count/tally.h"

#include "engine/census/census.h"
#include "support/columns.h"

static const sg_bounds ANY = {INT64_MIN, INT64_MAX};

/* Ascends as the rows do. */
static int64_t key_of(int genus, int multiplicity, int frobenius, int64_t value) {
  return (((int64_t)genus * 256 + multiplicity) * 256 + frobenius + 1) * 65536 + value + 256;
}

/* Each row as its key and its count. */
static sg_list tally(sg_census_column column, sg_count_bounds bounds, sg_bounds values) {
  sg_tally_rows rows;
  sg_list list = {0};
  MUST(sg_tally_by_cell(context, column, &bounds, values, &rows));
  for (size_t i = 0; i < rows.count; i++) {
    sg_count_cell cell = rows.items[i].cell;
    int64_t items[] = {key_of(cell.genus, cell.multiplicity, cell.frobenius, rows.items[i].value),
                       (int64_t)cell.count};
    MUST(sg_list_append(context, &list, items, 2));
  }
  return list;
}

/* For each column, the key of each semigroup. */
static void measure_all(sg_count_bounds bounds, sg_bounds values,
                        sg_list keys[SG_PLANNED_COLUMNS]) {
  sg_census_query query = sg_census_everything();
  query.of[SG_COLUMN_genus] = (sg_bounds){bounds.genus.low, bounds.genus.high};
  query.of[SG_COLUMN_multiplicity] = (sg_bounds){bounds.multiplicity.low, bounds.multiplicity.high};
  query.of[SG_COLUMN_frobenius] = (sg_bounds){bounds.frobenius.low, bounds.frobenius.high};
  sg_census *census;
  const sg_census_row *row;
  MUST(sg_census_new(context, &query, &census));
  for (;;) {
    MUST(sg_census_next(context, census, &row));
    if (!row) break;
    sg_semigroup *s;
    MUST(sg_census_semigroup(context, row, &s));
    for (sg_census_column column = 0; (int)column < SG_PLANNED_COLUMNS; column++) {
      if (!sg_is_integral(column)) continue;
      int64_t value;
      MUST(sg_census_measure(context, s, column, &value));
      if (sg_within(values, value))
        MUST(sg_list_push(context, &keys[column],
                          key_of(row->genus, row->multiplicity, row->frobenius, value)));
    }
    sg_free(context, s);
  }
}

static void compare(sg_count_bounds bounds, sg_bounds values) {
  uint64_t mark = sg_mark(context);
  sg_list keys[SG_PLANNED_COLUMNS] = {{0}};
  measure_all(bounds, values, keys);
  for (sg_census_column column = 0; (int)column < SG_PLANNED_COLUMNS; column++) {
    if (!sg_is_integral(column)) continue;
    sg_list want = {0}, got = tally(column, bounds, values);
    MUST(sg_list_sort(context, &keys[column]));
    for (size_t i = 0; i < keys[column].count; i++) {
      int64_t items[] = {keys[column].items[i], 0};
      if (!i || items[0] != keys[column].items[i - 1])
        MUST(sg_list_append(context, &want, items, 2));
      want.items[want.count - 1]++;
    }
    tap_case("column %d, g ≤ %" PRId64 ", m ≤ %" PRId64 ", F ≤ %" PRId64, (int)column,
             bounds.genus.high, bounds.multiplicity.high, bounds.frobenius.high);
    CHECK_LIST(&got, &want);
  }
  sg_rewind(context, mark);
}

static void small_genera_and_frobenius_numbers_match_the_census(void) {
  compare((sg_count_bounds){{INT64_MIN, 16}, SG_COUNT_ANY, SG_COUNT_ANY}, ANY);
  compare((sg_count_bounds){{19, 19}, SG_COUNT_ANY, SG_COUNT_ANY}, ANY);
  compare((sg_count_bounds){SG_COUNT_ANY, SG_COUNT_ANY, {INT64_MIN, 24}}, ANY);
}

static sg_count_range random_range(int64_t least, int64_t greatest) {
  int64_t low = random_between(least, greatest);
  return (sg_count_range){random_between(0, 3) ? low : INT64_MIN, low + random_between(-1, 4)};
}

static void narrow_bounds_and_values_match_the_census(void) {
  for (int round = 0; round < 300; round++) {
    int64_t low = random_between(-1, round % 2 ? 1 : 20);
    compare((sg_count_bounds){random_range(-1, 12), round % 3 ? random_range(0, 9) : SG_COUNT_ANY,
                              round % 5 ? SG_COUNT_ANY : random_range(-2, 20)},
            round % 4 ? (sg_bounds){low, low + random_between(0, 3)} : ANY);
  }
}

/* F − m on both sides of 64 and of 128, with few elements or few gaps. */
static void wide_pairs_match_the_census(void) {
  const int cases[][3] = {{5, 68, 99},  {5, 69, 99},  {4, 131, 99}, {4, 133, 99},  {3, 199, 99},
                          {30, 93, 7},  {30, 94, 7},  {63, 127, 5}, {64, 127, 4},  {65, 129, 4},
                          {40, 167, 8}, {40, 168, 8}, {70, 199, 5}, {150, 199, 4}, {200, 199, 1}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int m = cases[i][0], f = cases[i][1];
    compare((sg_count_bounds){{f + 1 - cases[i][2], INT64_MAX}, {m, m}, {f, f}}, ANY);
  }
  compare((sg_count_bounds){{68, 70}, {68, 71}, SG_COUNT_ANY}, ANY);
}

/* Single pairs of depth 2, 3 and 4, each large enough to be shared. */
static void threads_change_no_row(void) {
  const sg_count_bounds cases[] = {{SG_COUNT_ANY, {22, 22}, {43, 43}},
                                   {SG_COUNT_ANY, {20, 20}, {47, 47}},
                                   {SG_COUNT_ANY, {15, 15}, {53, 53}},
                                   {{37, 37}, {23, 23}, {53, 53}}};
  const sg_census_column columns[] = {SG_COLUMN_type, SG_COLUMN_weight, SG_COLUMN_eliahou_number,
                                      SG_COLUMN_max_primitive};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    for (size_t j = 0; j < sizeof columns / sizeof *columns; j++) {
      context->options.threads = 1;
      sg_list alone = tally(columns[j], cases[i], ANY);
      context->options.threads = 4;
      sg_list together = tally(columns[j], cases[i], ANY);
      tap_case("case %zu, column %d", i, (int)columns[j]);
      CHECK_LIST(&together, &alone);
      int64_t total = 0;
      for (size_t row = 1; row < alone.count; row += 2) total += alone.items[row];
      CHECK(total > 1 << 19);
    }
}

/* The census walks the MED semigroups by a rule of their own. */
static void med_counts_match_the_listed_family(void) {
  sg_list rows = tally(SG_COLUMN_is_med, (sg_count_bounds){{38, 38}, SG_COUNT_ANY, SG_COUNT_ANY},
                       (sg_bounds){1, 1});
  int64_t counted = 0, listed = -1;
  for (size_t i = 1; i < rows.count; i += 2) counted += rows.items[i];
  sg_census_query query = sg_census_everything();
  query.of[SG_COLUMN_genus] = (sg_bounds){38, 38};
  query.of[SG_COLUMN_is_med] = (sg_bounds){1, 1};
  sg_census *census;
  const sg_census_row *row;
  MUST(sg_census_new(context, &query, &census));
  do {
    MUST(sg_census_next(context, census, &row));
    listed++;
  } while (row);
  CHECK_EQUAL(counted, listed);
}

int main(void) {
  RUN(small_genera_and_frobenius_numbers_match_the_census);
  RUN(narrow_bounds_and_values_match_the_census);
  RUN(wide_pairs_match_the_census);
  RUN(threads_change_no_row);
  RUN(med_counts_match_the_listed_family);
  return tap_finish();
}
