/* The search for small Wilf and Eliahou numbers, against filtering a census that has no such bound.
 */
#include "engine/census/census.h"
#include "engine/core/semigroup.h"
#include "support/columns.h"

#define OF(name) of[SG_COLUMN_##name]

/* Each row as its Wilf number, its Eliahou number and a hash of its generators. */
static sg_list rows_of(sg_census_query query) {
  sg_list rows = {0};
  sg_census *census;
  const sg_census_row *row;
  MUST(sg_census_new(context, &query, &census));
  for (;;) {
    MUST(sg_census_next(context, census, &row));
    if (!row) break;
    sg_semigroup *s;
    sg_list generators = {0};
    int64_t items[3];
    uint64_t hash = 0;
    MUST(sg_census_semigroup(context, row, &s));
    MUST(sg_census_measure(context, s, SG_COLUMN_wilf_number, &items[0]));
    MUST(sg_census_measure(context, s, SG_COLUMN_eliahou_number, &items[1]));
    MUST(sg_minimal_generators(context, s, &generators));
    for (size_t i = 0; i < generators.count; i++)
      hash = hash * 1000003 + (uint64_t)generators.items[i];
    items[2] = (int64_t)(hash >> 1);
    MUST(sg_list_append(context, &rows, items, 3));
    sg_list_free(context, &generators);
    sg_free(context, s);
  }
  sg_free(context, census);
  return rows;
}

/* `all` are the rows without the two bounds. Returns the number of rows with them. */
static size_t compare(sg_census_query query, const sg_list *all, sg_bounds wilf,
                      sg_bounds eliahou) {
  sg_list want = {0};
  for (size_t i = 0; i < all->count; i += 3)
    if (sg_within(wilf, all->items[i]) && sg_within(eliahou, all->items[i + 1]))
      MUST(sg_list_append(context, &want, all->items + i, 3));
  query.OF(wilf_number) = wilf;
  query.OF(eliahou_number) = eliahou;
  sg_list got = rows_of(query);
  CHECK_LIST(&got, &want);
  size_t count = want.count / 3;
  sg_list_free(context, &got);
  sg_list_free(context, &want);
  return count;
}

static const sg_bounds ANY = {INT64_MIN, INT64_MAX};

static sg_bounds up_to(int64_t high) {
  return (sg_bounds){INT64_MIN, high};
}

static sg_bounds exactly(int64_t value) {
  return (sg_bounds){value, value};
}

/* A bound that is too high by 1 loses a row only if the row lies on it, so the bounds are the least
 * values that occur, and some at random. */
static void compare_on_the_edge(sg_census_query query, int rounds) {
  sg_list all = rows_of(query);
  for (size_t number = 0; number < 2 && all.count; number++) {
    int64_t bound = INT64_MIN;
    for (int round = 0; round < rounds; round++) {
      int64_t next = INT64_MAX;
      for (size_t i = number; i < all.count; i += 3)
        if (all.items[i] > bound) next = sg_min(next, all.items[i]);
      bound = round < rounds - 1
                  ? next
                  : all.items[3 * random_between(0, (int64_t)all.count / 3 - 1) + (int64_t)number];
      CHECK(compare(query, &all, number ? ANY : up_to(bound), number ? up_to(bound) : ANY) > 0);
    }
  }
  compare(query, &all, up_to(-1), ANY);
  compare(query, &all, ANY, up_to(-1));
  int64_t low = random_between(0, 20);
  compare(query, &all, (sg_bounds){low, low + random_between(0, 40)}, up_to(random_between(0, 30)));
  sg_list_free(context, &all);
}

static void each_bound_alone_matches_filtering(void) {
  sg_census_query query = sg_census_everything();
  query.OF(genus) = up_to(17);
  compare_on_the_edge(query, 25);
  query = sg_census_everything();
  query.OF(frobenius) = (sg_bounds){27, 28};
  compare_on_the_edge(query, 20);
}

static void extreme_bounds_do_not_overflow(void) {
  sg_census_query query = sg_census_everything();
  query.OF(genus) = up_to(9);
  sg_list all = rows_of(query);
  const int64_t bounds[] = {INT64_MIN, INT64_MIN + 1, -1000, INT64_C(1) << 59, INT64_MAX - 1};
  for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++) {
    compare(query, &all, up_to(bounds[i]), up_to(1));
    compare(query, &all, up_to(1), up_to(bounds[i]));
  }
}

/* Sets and windows of one word and of several, and a cell that holds a negative Eliahou number. */
static void large_cells_match_filtering(void) {
  const int cells[][3] = {{55, 14, 13},  {63, 16, 9},   {67, 13, 14},  {123, 5, 60}, {190, 4, 99},
                          {301, 3, 160}, {127, 63, 5},  {130, 64, 5},  {191, 65, 6}, {250, 64, 7},
                          {255, 128, 4}, {380, 129, 5}, {121, 20, 13}, {119, 23, 10}};
  for (size_t i = 0; i < sizeof cells / sizeof *cells; i++) {
    sg_census_query query = sg_census_everything();
    query.OF(frobenius) = exactly(cells[i][0]);
    query.OF(multiplicity) = exactly(cells[i][1]);
    query.OF(left_count) = up_to(cells[i][2]);
    tap_case("F = %d, m = %d", cells[i][0], cells[i][1]);
    compare_on_the_edge(query, 5);
  }
}

static void bounds_combine_with_other_columns_and_shards(void) {
  for (int round = 0; round < 250; round++) {
    sg_census_query query = sg_census_everything();
    if (round % 2)
      query.OF(genus) = (sg_bounds){random_between(0, 13), random_between(13, 15)};
    else
      query.OF(frobenius) = exactly(random_between(15, 24));
    for (int64_t left = random_between(1, 2); left > 0; left--) {
      int64_t column = random_planned_column(), value = random_between(2, 14);
      if (column == SG_COLUMN_wilf_number || column == SG_COLUMN_eliahou_number) continue;
      sg_bounds *bounds = &query.of[column];
      if (is_predicate(column))
        *bounds = exactly(value > 4);
      else if (random_between(0, 1))
        bounds->low = value;
      else
        bounds->high = sg_min(
            bounds->high,
            column == SG_COLUMN_weight || column == SG_COLUMN_max_primitive ? 2 * value : value);
    }
    if (round % 3 == 0) {
      query.shards = random_between(2, 9);
      query.shard = exactly(random_between(0, query.shards - 1));
    }
    tap_case("round %d", round);
    compare_on_the_edge(query, 3);
  }
}

/* The first search has few rows for its work. The second has so many that the stores fill. */
static void threads_and_shards_change_no_row(void) {
  const int cases[][2] = {{75, -1}, {30, 12}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    sg_census_query query = sg_census_everything();
    query.OF(genus) = up_to(cases[i][0]);
    query.OF(eliahou_number) = up_to(cases[i][1]);
    context->options.threads = 1;
    sg_list alone = rows_of(query);
    context->options.threads = 3;
    size_t rows = compare(query, &alone, ANY, query.OF(eliahou_number)), in_shards = 0;
    query.shards = 3;
    for (int shard = 0; shard < query.shards; shard++) {
      query.shard = exactly(shard);
      in_shards += rows_of(query).count / 3;
    }
    CHECK(rows > 10);
    CHECK_EQUAL(in_shards, rows);
  }
}

/* The first bound leaves every row to the tree. The second takes the walk of sets of generators. */
static void bounds_on_the_largest_generator_match_the_tree(void) {
  const int64_t cases[][2] = {{12, 12}, {19, 19}, {26, 26}, {34, 34}, {70, 4}, {128, 3}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    sg_census_query query = sg_census_everything();
    query.OF(max_primitive).high = cases[i][0];
    query.OF(embedding_dimension).high = cases[i][1];
    if (cases[i][1] < 5) query.OF(multiplicity).high = 12;
    sg_list all = rows_of(query);
    for (int64_t most = -1; most <= cases[i][0]; most += 1 + sg_max(most, 0)) {
      tap_case("generators up to %" PRId64 ", at most %" PRId64, cases[i][0], most);
      sg_bounds small = {INT64_MIN, most}, any = {INT64_MIN, INT64_MAX};
      compare(query, &all, small, any);
      compare(query, &all, any, small);
    }
  }
}

int main(void) {
  RUN(bounds_on_the_largest_generator_match_the_tree);
  RUN(each_bound_alone_matches_filtering);
  RUN(extreme_bounds_do_not_overflow);
  RUN(large_cells_match_filtering);
  RUN(bounds_combine_with_other_columns_and_shards);
  RUN(threads_and_shards_change_no_row);
  return tap_finish();
}
