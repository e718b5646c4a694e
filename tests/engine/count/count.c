/* Counting, against walks that visit every semigroup, on every kernel this processor runs. */
#include "engine/count/count.h"

#include "engine/count/run.h"
#include "support/tap.h"
#include "support/tree_walk.h"

#include <string.h>

enum { LIMIT = TREE_LIMIT, WALKED_GENUS = 28, WALKED_FROBENIUS = 40 };

static const sg_count_kernel *kernel;
static tree_cells walked;

static bool within(sg_count_range range, int64_t value) {
  return range.low <= value && value <= range.high;
}

static sg_count_range exactly(int64_t value) {
  return (sg_count_range){value, value};
}

static sg_count_range up_to(int64_t value) {
  return (sg_count_range){INT64_MIN, value};
}

/* Fills `walked` up to the upper bounds. */
static void walk(sg_count_bounds bounds) {
  memset(walked, 0, sizeof walked);
  tree_walk(walked, bounds.genus.high, bounds.multiplicity.high, bounds.frobenius.high);
}

/* The cells must be those of `walked` within the bounds, in order. */
static void compare(sg_count_bounds bounds) {
  sg_count_cells cells;
  MUST(sg_count_by_cell_on(context, kernel, &bounds, 0, &cells));
  size_t next = 0;
  for (int genus = 0; genus <= LIMIT; genus++)
    for (int least = 1; within(bounds.genus, genus) && least <= genus + 1; least++)
      for (int last = -1; within(bounds.multiplicity, least) && last <= LIMIT; last++) {
        if (!within(bounds.frobenius, last) || !walked[genus][least][last + 1]) continue;
        tap_case("%s: g = %d, m = %d, F = %d", kernel->name, genus, least, last);
        if (!CHECK(next < cells.count)) return;
        sg_count_cell cell = cells.items[next++];
        if (!CHECK(cell.genus == genus && cell.multiplicity == least && cell.frobenius == last))
          return;
        CHECK_EQUAL(cell.count, walked[genus][least][last + 1]);
      }
  CHECK_EQUAL(cells.count, next);
  sg_free(context, cells.items);
}

static void on_each_kernel(void (*check)(sg_count_bounds), sg_count_bounds bounds) {
  const sg_count_kernel *kernels[] = {sg_count_kernel_portable(), sg_count_kernel_avx2(),
                                      sg_count_kernel_avx512()};
  kernel = sg_count_best_kernel();
  for (size_t i = 0; i < sizeof kernels / sizeof *kernels; i++)
    if ((kernel = kernels[i])) check(bounds);
}

/* One value, a few, a half-line or nothing, within a range that has an upper bound. */
static sg_count_range random_part(sg_count_range range, int64_t least, int64_t greatest) {
  int64_t low = random_between(least, greatest), high = low + random_between(-1, 6);
  switch (random_between(0, 3)) {
  case 0: high = low; break;
  case 1: low = INT64_MIN; break;
  case 2: high = INT64_MAX; break;
  default: break;
  }
  return (sg_count_range){sg_max(low, range.low), sg_min(high, range.high)};
}

/* Narrow bounds prune the search and change which pairs share one. */
static void compare_parts(sg_count_bounds bounds) {
  compare(bounds);
  int64_t genus = sg_min(bounds.genus.high, bounds.frobenius.high);
  for (int round = 0; round < 100; round++)
    compare((sg_count_bounds){
        random_part(bounds.genus, -1, genus),
        random_part(bounds.multiplicity, 0, sg_min(bounds.multiplicity.high, genus)),
        random_part(bounds.frobenius, -2, sg_min(bounds.frobenius.high, 2 * genus))});
}

static void compare_each_cell_alone(sg_count_bounds bounds) {
  for (int64_t genus = 1; genus <= bounds.genus.high; genus += 7)
    for (int64_t least = 2; least <= genus + 1; least++)
      for (int64_t last = genus; last < 2 * genus; last++)
        compare((sg_count_bounds){exactly(genus), exactly(least), exactly(last)});
}

static void cells_by_genus_match_the_tree(void) {
  sg_count_bounds bounds = {up_to(WALKED_GENUS), SG_COUNT_ANY, SG_COUNT_ANY};
  walk(bounds);
  on_each_kernel(compare_parts, bounds);
  on_each_kernel(compare_each_cell_alone, bounds);
}

static void cells_by_frobenius_match_the_tree(void) {
  sg_count_bounds bounds = {SG_COUNT_ANY, SG_COUNT_ANY, up_to(WALKED_FROBENIUS)};
  walk(bounds);
  on_each_kernel(compare_parts, bounds);
}

/* From F = 128 + 2m on, a poset does not fit a word. */
static void small_multiplicities_match_the_tree_up_to_the_limit(void) {
  sg_count_bounds bounds = {SG_COUNT_ANY, up_to(5), up_to(LIMIT)};
  walk(bounds);
  on_each_kernel(compare, bounds);
  for (int64_t genus = 70; genus <= 130; genus += 15)
    on_each_kernel(compare, (sg_count_bounds){exactly(genus), up_to(5), up_to(LIMIT)});
}

/* The elements of a semigroup from 0 to F, and how many of them are positive. */
typedef struct {
  bool has[LIMIT + 1];
  int size;
} left_part;

/* Adds a generator, and then each greater one in turn, while the size stays within `most`. */
static void walk_sparse(left_part part, int generator, int least, int frobenius, int most) {
  for (int x = generator; x <= frobenius && part.size <= most; x++)
    if (part.has[x - generator] && !part.has[x]) part.has[x] = true, part.size++;
  if (part.has[frobenius] || part.size > most) return;
  walked[frobenius - part.size][least][frobenius + 1]++;
  for (int next = generator + 1; part.size < most && next < frobenius; next++)
    if (!part.has[next]) walk_sparse(part, next, least, frobenius, most);
}

/* Large F, with m and H − m on both sides of what a word holds. The semigroups have few elements
 * below F besides the multiples of m, but enough for a second generator in the base. */
static void sparse_semigroups_match_a_search_by_generators(void) {
  const struct {
    int multiplicity, frobenius, others;
  } cases[] = {{9, 175, 12}, {12, 163, 9}, {16, 157, 7}, {16, 159, 7}, {16, 161, 7}, {16, 162, 7},
               {35, 199, 4}, {36, 199, 4}, {36, 198, 4}, {62, 188, 3}, {63, 188, 3}, {63, 199, 3},
               {64, 191, 3}, {64, 199, 3}, {66, 197, 3}, {99, 199, 2}, {150, 199, 3}};
  memset(walked, 0, sizeof walked);
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int least = cases[i].multiplicity, frobenius = cases[i].frobenius;
    int most = frobenius / least + cases[i].others;
    walk_sparse((left_part){.has = {true}}, least, least, frobenius, most);
    on_each_kernel(compare, (sg_count_bounds){
                                {frobenius - most, INT64_MAX}, exactly(least), exactly(frobenius)});
  }
}

static sg_wide total_holding(sg_count_bounds bounds, int member) {
  sg_count_cells cells;
  MUST(sg_count_by_cell_on(context, kernel, &bounds, member, &cells));
  sg_wide sum = 0;
  for (size_t i = 0; i < cells.count; i++) sum += cells.items[i].count;
  sg_free(context, cells.items);
  return sum;
}

static sg_wide total(sg_count_bounds bounds) {
  return total_holding(bounds, 0);
}

static int64_t holders[LIMIT + 2]; /* by element, in the pair at hand */

static void walk_holders(left_part part, int generator, int frobenius) {
  for (int x = generator; x <= frobenius; x++) part.has[x] |= part.has[x - generator];
  if (part.has[frobenius]) return;
  for (int x = 0; x <= frobenius + 1; x++) holders[x] += x > frobenius || part.has[x];
  for (int next = generator + 1; next < frobenius; next++)
    if (!part.has[next]) walk_holders(part, next, frobenius);
}

static void compare_members(sg_count_bounds pair) {
  for (int member = 1; member <= pair.frobenius.high + 1; member++) {
    tap_case("%s: m = %" PRId64 ", F = %" PRId64 ", %d", kernel->name, pair.multiplicity.high,
             pair.frobenius.high, member);
    CHECK_EQUAL(total_holding(pair, member), holders[member]);
  }
}

/* Pairs of each depth, with a shared search and without, and one that does not fit a word. */
static void semigroups_that_hold_an_element_match_a_search_by_generators(void) {
  const int pairs[][2] = {{2, 9},   {7, 6},   {9, 15}, {9, 19}, {11, 26}, {10, 29},
                          {10, 31}, {11, 36}, {8, 47}, {7, 60}, {4, 139}};
  for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
    memset(holders, 0, sizeof holders);
    walk_holders((left_part){.has = {true}}, pairs[i][0], pairs[i][1]);
    on_each_kernel(compare_members,
                   (sg_count_bounds){SG_COUNT_ANY, exactly(pairs[i][0]), exactly(pairs[i][1])});
  }
}

static void check_published(sg_count_bounds bounds) {
  const int64_t published[][2] = {{30, 5646773}, {42, 2058356522}, {45, 8888486816}};
  for (size_t i = 0; i < sizeof published / sizeof *published; i++) {
    bounds.genus = exactly(published[i][0]);
    tap_case("%s: g = %" PRId64, kernel->name, published[i][0]);
    CHECK_EQUAL(total(bounds), published[i][1]);
  }
}

static void totals_match_the_published_ones(void) {
  on_each_kernel(check_published,
                 (sg_count_bounds){.multiplicity = SG_COUNT_ANY, .frobenius = SG_COUNT_ANY});
  sg_integer count;
  MUST(sg_count_by_genus(context, 50, &count));
  CHECK_EQUAL(count.word, 101090300128);
  MUST(sg_count_by_frobenius(context, 39, &count));
  CHECK_EQUAL(count.word, 1156012);
}

/* With 2m > F, any set of the integers between m and F will do. */
static void counts_pass_64_bits(void) {
  kernel = sg_count_best_kernel();
  CHECK(total((sg_count_bounds){SG_COUNT_ANY, exactly(100), exactly(199)}) == (sg_wide)1 << 98);
  /* With F = 2m + 1, m + 1 is out and 2m is in. */
  CHECK(total((sg_count_bounds){SG_COUNT_ANY, exactly(99), exactly(199)}) == (sg_wide)1 << 97);

  sg_wide sum = 1, large = (sg_wide)1 << 126;
  CHECK(sg_add_product(&sum, large, 1) && sum == large + 1);
  CHECK(!sg_add_product(&sum, large, 1));
  CHECK(!sg_add_product(&sum, large, 2));
  CHECK(!sg_add_product(&sum, large, 4));
}

static void edges_count_one_or_none(void) {
  const int64_t cases[][3] = {{INT64_MIN, 0, 0}, {-2, 0, 0}, {-1, 0, 1}, {0, 1, 0}, {1, 1, 1}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    sg_integer count;
    tap_case("%" PRId64, cases[i][0]);
    MUST(sg_count_by_genus(context, cases[i][0], &count));
    CHECK_EQUAL(count.word, cases[i][1]);
    MUST(sg_count_by_frobenius(context, cases[i][0], &count));
    CHECK_EQUAL(count.word, cases[i][2]);
  }
  kernel = sg_count_best_kernel();
  CHECK(total((sg_count_bounds){exactly(500), SG_COUNT_ANY, exactly(20)}) == 0);
  CHECK(total((sg_count_bounds){exactly(500), exactly(INT64_MAX), SG_COUNT_ANY}) == 0);
  CHECK(total((sg_count_bounds){up_to(500), exactly(1), SG_COUNT_ANY}) == 1);
}

static void the_limits_are_named(void) {
  sg_integer count;
  CHECK_EQUAL(sg_count_by_genus(context, 101, &count), SG_LIMIT);
  CHECK_TEXT(sg_error_message(context), "genus 101 is past the limit of 100 for counting");
  CHECK_EQUAL(sg_count_by_frobenius(context, 200, &count), SG_LIMIT);
  CHECK_TEXT(sg_error_message(context),
             "the Frobenius number 200 is past the limit of 199 for counting");
  CHECK_EQUAL(sg_count_by_genus(context, INT64_MAX, &count), SG_LIMIT);
  CHECK_EQUAL(sg_count_by_frobenius(context, INT64_MAX, &count), SG_LIMIT);
}

int main(void) {
  RUN(cells_by_genus_match_the_tree);
  RUN(cells_by_frobenius_match_the_tree);
  RUN(small_multiplicities_match_the_tree_up_to_the_limit);
  RUN(sparse_semigroups_match_a_search_by_generators);
  RUN(semigroups_that_hold_an_element_match_a_search_by_generators);
  RUN(totals_match_the_published_ones);
  RUN(counts_pass_64_bits);
  RUN(edges_count_one_or_none);
  RUN(the_limits_are_named);
  return tap_finish();
}
