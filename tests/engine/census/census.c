/* The census against a plain walk of the tree of semigroups, filtered row by row. */
#include "engine/census/census.h"

#include "engine/census/children.h"
#include "engine/census/shard.h"
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "support/columns.h"

#include <stdlib.h>

enum { MOST_GENERATORS = 16, MOST_ENTRIES = 120000 };

#define OF(name) of[SG_COLUMN_##name]

typedef struct {
  int32_t of[SG_PLANNED_COLUMNS];
  int16_t generators[MOST_GENERATORS], pseudo_frobenius[MOST_GENERATORS]; /* then zeros */
} entry;

/* Every semigroup within some bounds, in the documented order. */
static entry catalog[MOST_ENTRIES];
static size_t catalog_count;

static int64_t measure(sg_semigroup *s, sg_census_column column) {
  int64_t value;
  MUST(sg_census_measure(context, s, column, &value));
  return value;
}

/* From the generators alone, so that nothing else of `given` is trusted. */
static entry describe(sg_semigroup *given) {
  const sg_list *generators;
  sg_list numbers = {0};
  sg_semigroup *s;
  entry out = {0};
  MUST(sg_generators_of(context, given, &generators));
  MUST(sg_semigroup_new(context, generators->items, generators->count, &s));
  MUST(sg_pseudo_frobenius(context, s, &numbers));
  for (size_t j = 0; j < generators->count; j++) out.generators[j] = (int16_t)generators->items[j];
  for (size_t j = 0; j < numbers.count; j++) out.pseudo_frobenius[j] = (int16_t)numbers.items[j];
  for (sg_census_column column = 0; (int)column < SG_PLANNED_COLUMNS; column++)
    if (sg_is_integral(column)) out.of[column] = (int32_t)measure(s, column);
  CHECK_EQUAL(generators->count, out.OF(embedding_dimension));
  sg_list_free(context, &numbers);
  sg_free(context, s);
  return out;
}

static sg_list list_of(const int16_t *items, int count) {
  sg_list list = {0};
  MUST(sg_list_push(context, &list, items[0]));
  for (int j = 1; j < count; j++) MUST(sg_list_push(context, &list, items[j]));
  return list;
}

static sg_semigroup *semigroup_of(const entry *e) {
  sg_list generators = list_of(e->generators, e->OF(embedding_dimension));
  sg_semigroup *s;
  MUST(sg_semigroup_adopt(context, &generators, false, &s));
  return s;
}

static void collect(sg_semigroup *s, int64_t genus, int64_t multiplicity) {
  if (s->multiplicity > multiplicity || !CHECK(catalog_count < MOST_ENTRIES)) return;
  catalog[catalog_count++] = describe(s);
  if (genus == 0) return;
  sg_list removable;
  MUST(sg_generators_above_frobenius(context, s, &removable));
  for (size_t j = 0; j < removable.count; j++) {
    sg_semigroup *child;
    MUST(sg_child(context, s, removable.items[j], &child));
    collect(child, genus - 1, multiplicity);
    sg_free(context, child);
  }
  sg_list_free(context, &removable);
}

/* The least integer in just one of two semigroups is a generator of it. Each 0 counts as large. */
static int compare(const void *left, const void *right) {
  const entry *a = left, *b = right;
  int order = a->OF(frobenius) - b->OF(frobenius);
  for (int j = 0; !order && j < MOST_GENERATORS; j++)
    order = (uint16_t)(a->generators[j] - 1) - (uint16_t)(b->generators[j] - 1);
  return order;
}

static void fill_catalog(int64_t genus, int64_t multiplicity) {
  sg_semigroup *natural;
  MUST(sg_semigroup_new(context, (int64_t[]){1}, 1, &natural));
  catalog_count = 0;
  collect(natural, genus, multiplicity);
  qsort(catalog, catalog_count, sizeof *catalog, compare);
}

static bool is_between(const sg_census_query *query, const entry *e) {
  sg_semigroup *s = semigroup_of(e);
  bool above, below;
  MUST(sg_is_subsemigroup(context, query->inner, s, &above));
  MUST(sg_is_subsemigroup(context, s, query->outer, &below));
  sg_free(context, s);
  return above && below;
}

static bool matches(const sg_census_query *query, const entry *e) {
  const sg_list *numbers = query->pseudo_frobenius;
  for (int column = 0; column < SG_PLANNED_COLUMNS; column++)
    if (!sg_within(query->of[column], e->of[column])) return false;
  if (numbers && (int)numbers->count != e->OF(type)) return false;
  for (size_t j = 0; numbers && j < numbers->count; j++)
    if (numbers->items[j] != e->pseudo_frobenius[j]) return false;
  return !query->inner || is_between(query, e);
}

/* The rule of docs/methods/census.md, written out again. */
static int64_t shard_of(const entry *e, int64_t shards) {
  int64_t f = e->OF(frobenius), m = e->generators[0], budget = 10, low = 0;
  for (int64_t rest = shards; rest > 1; rest /= 2) budget += 2;
  uint64_t key = (uint64_t)f;
  for (int j = 0; j < e->OF(embedding_dimension) && e->generators[j] < f; j++) {
    int64_t a = e->generators[j];
    if (j < 3 || a - m + sg_max(0, a - sg_max(m, f - m)) + 3 * low < budget)
      key = key * 0x9e3779b97f4a7c15 + (uint64_t)a;
    low += j > 0 && a < f - m;
  }
  key = (key ^ key >> 30) * 0xbf58476d1ce4e5b9;
  key = (key ^ key >> 27) * 0x94d049bb133111eb;
  return (int64_t)((key ^ key >> 31) % (uint64_t)shards);
}

static bool row_is(sg_census *census, const sg_census_row *row, const entry *want) {
  sg_semigroup *s;
  const sg_list *generators;
  int64_t genus, dimension;
  MUST(sg_census_value(context, census, SG_COLUMN_embedding_dimension, &dimension));
  MUST(sg_census_semigroup(context, row, &s));
  MUST(sg_generators_of(context, s, &generators));
  bool same = (int64_t)generators->count == want->OF(embedding_dimension);
  for (size_t j = 0; same && j < generators->count; j++)
    same = generators->items[j] == want->generators[j];
  genus = want->OF(genus);
  if (sg_is_small(s)) MUST(sg_word_invariant(context, s, SG_GENUS, &genus));
  sg_free(context, s);
  return same && genus == want->OF(genus) && row->genus == want->OF(genus) &&
         row->frobenius == want->OF(frobenius) && row->multiplicity == want->generators[0] &&
         dimension == want->OF(embedding_dimension);
}

/* The query must stay within the catalog. Returns the number of rows. */
static size_t check_against_catalog(const sg_census_query *query) {
  sg_census *census;
  const sg_census_row *row;
  size_t rows = 0;
  bool agrees = true;
  MUST(sg_census_new(context, query, &census));
  for (const entry *want = catalog; agrees && want < catalog + catalog_count; want++) {
    if (!matches(query, want) || !sg_within(query->shard, shard_of(want, query->shards))) continue;
    MUST(sg_census_next(context, census, &row));
    agrees = CHECK(row && row_is(census, row, want) &&
                   sg_census_shard(row, query->shards) == shard_of(want, query->shards));
    rows++;
  }
  MUST(sg_census_next(context, census, &row));
  CHECK(!agrees || !row);
  sg_free(context, census);
  return rows;
}

static const entry *random_entry(void) {
  /* Most of a catalog has the largest F, so half the time an early part is drawn from. */
  size_t count = random_between(0, 1) ? catalog_count : catalog_count >> random_between(0, 12);
  return &catalog[random_between(0, (int64_t)count - (count > 0))];
}

/* Bounds that mostly hold a value, and are often tight at one end. */
static sg_bounds bounds_near(int64_t value, bool is_flag) {
  int64_t low = value - random_between(-1, 4) / 2, high = value + random_between(-1, 4) / 2;
  if (is_flag) value |= random_between(0, 3) == 0;
  if (!is_flag && random_between(0, 7) == 0) value += random_between(-2, 2);
  const sg_bounds kinds[] = {{value, value}, {low, high}, {INT64_MIN, high}, {low, INT64_MAX}};
  return kinds[is_flag ? 0 : random_between(0, 3)];
}

/* Two semigroups that mostly have the entry between them. */
static void choose_ends(const entry *near, sg_census_query *query) {
  sg_list inner = {0}, outer = list_of(near->generators, near->OF(embedding_dimension));
  for (size_t j = 0; j < outer.count; j++)
    MUST(sg_list_push(context, &inner,
                      outer.items[j] + outer.items[0] * (random_between(0, 2) / 2)));
  MUST(sg_list_push(context, &inner, 2 * outer.items[0]));
  MUST(sg_list_push(context, &inner, 2 * outer.items[0] * (near->OF(depth) + 1) + 1));
  for (int64_t more = random_between(0, 3); more; more--)
    MUST(sg_list_push(context, &outer, random_between(1, near->OF(conductor) + 1)));
  MUST(sg_semigroup_adopt(context, &inner, false, &query->inner));
  MUST(sg_semigroup_adopt(context, &outer, false, &query->outer));
  if (random_between(0, 9) == 0) query->outer = semigroup_of(random_entry());
}

/* Each trial bounds one column in turn, and often some more, around a semigroup of the catalog. */
static void check_random_queries(int64_t genus, int64_t multiplicity, int trials) {
  int with_rows = 0;
  for (int trial = 0; trial < trials; trial++) {
    uint64_t mark = sg_mark(context);
    const entry *near = random_entry();
    sg_census_query query = sg_census_everything();
    sg_list numbers = list_of(near->pseudo_frobenius, near->OF(type));
    sg_census_column column = (sg_census_column)(trial % SG_PLANNED_COLUMNS);
    for (int64_t left = random_between(1, 3); left && sg_is_integral(column); left--) {
      query.of[column] = bounds_near(near->of[column], is_predicate(column));
      column = random_planned_column();
    }
    if (random_between(0, 7) == 0) choose_ends(near, &query);
    if (random_between(0, 7) == 0) query.pseudo_frobenius = &numbers;
    if (random_between(0, 3) == 0) numbers.items[0] -= random_between(0, 2);
    sg_bounds_narrow(&query.OF(genus), INT64_MIN, genus);
    sg_bounds_narrow(&query.OF(multiplicity), INT64_MIN, multiplicity);
    if (random_between(0, 2) == 0) query.shards = random_between(2, trial % 2 ? 5 : 70);
    query.shard.low = random_between(0, query.shards - 1);
    query.shard.high = query.shard.low + trial % 4 / 3;
    tap_case("trial %d", trial);
    with_rows += check_against_catalog(&query) > 0;
    sg_rewind(context, mark);
  }
  CHECK(with_rows > trials / 3);
}

/* More for a long run by hand, as in TRIALS=100. */
static int scaled(int trials) {
  const char *factor = getenv("TRIALS");
  return trials * (factor ? (int)strtol(factor, NULL, 10) : 1);
}

static void pruning_is_filtering(void) {
  fill_catalog(15, 16);
  CHECK_EQUAL(catalog_count, 6964);
  check_random_queries(15, 16, scaled(1500));
}

static void pruning_is_filtering_in_two_words(void) {
  fill_catalog(36, 7);
  check_random_queries(36, 7, scaled(92));
}

/* F reaches 279, so the walk changes from bit sets to residues. */
static void pruning_is_filtering_in_both_walks(void) {
  fill_catalog(140, 4);
  check_random_queries(140, 4, scaled(46));
}

typedef struct {
  int64_t rows;
  uint64_t digest; /* of the generators, whatever the order of the rows */
} tally;

/* Of the rows of a query that lie in a family, if that is a predicate. */
static tally tally_of(const sg_census_query *query, sg_census_column family) {
  sg_census *census;
  const sg_census_row *row;
  tally out = {0};
  MUST(sg_census_new(context, query, &census));
  for (;;) {
    sg_semigroup *s;
    const sg_list *generators;
    MUST(sg_census_next(context, census, &row));
    if (!row) break;
    MUST(sg_census_semigroup(context, row, &s));
    if (!is_predicate(family) || measure(s, family)) {
      uint64_t digest = 0;
      MUST(sg_generators_of(context, s, &generators));
      for (size_t j = 0; j < generators->count; j++)
        digest = digest * 1000003 + (uint64_t)generators->items[j];
      out = (tally){out.rows + 1, out.digest + digest};
    }
    sg_free(context, s);
  }
  sg_free(context, census);
  return out;
}

static sg_census_query with_frobenius(int64_t frobenius, sg_census_column family) {
  sg_census_query query = sg_census_everything();
  query.OF(frobenius) = (sg_bounds){frobenius, frobenius};
  if (is_predicate(family)) query.of[family].low = 1;
  return query;
}

static void check_same(tally got, tally want) {
  CHECK(want.rows > 0);
  CHECK_EQUAL(got.rows, want.rows);
  CHECK(got.digest == want.digest);
}

static void each_family_filters_the_next_larger(void) {
  const struct {
    int frobenius, multiplicity;
    sg_census_column family, larger;
  } cases[] = {{75, 76, SG_COLUMN_is_saturated, SG_COLUMN_is_arf},
               {263, 24, SG_COLUMN_is_saturated, SG_COLUMN_is_arf},
               {45, 46, SG_COLUMN_is_arf, SG_COLUMN_is_med},
               {131, 6, SG_COLUMN_is_arf, SG_COLUMN_is_med},
               {259, 6, SG_COLUMN_is_arf, SG_COLUMN_is_med},
               {28, 29, SG_COLUMN_is_med, 0},
               {258, 5, SG_COLUMN_is_med, 0},
               {28, 29, SG_COLUMN_is_pseudo_symmetric, 0},
               {29, 30, SG_COLUMN_is_almost_symmetric, 0},
               {127, 5, SG_COLUMN_is_symmetric, 0},
               {79, 80, SG_COLUMN_is_complete_intersection, SG_COLUMN_is_symmetric},
               {263, 8, SG_COLUMN_is_complete_intersection, SG_COLUMN_is_symmetric},
               {211, 212, SG_COLUMN_is_free, SG_COLUMN_is_complete_intersection},
               {211, 212, SG_COLUMN_is_telescopic, SG_COLUMN_is_free}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    tap_case("case %zu", i);
    sg_census_query query = with_frobenius(cases[i].frobenius, cases[i].family);
    sg_census_query larger = with_frobenius(cases[i].frobenius, cases[i].larger);
    query.OF(multiplicity).high = larger.OF(multiplicity).high = cases[i].multiplicity;
    check_same(tally_of(&query, 0), tally_of(&larger, cases[i].family));
  }
}

static void gluing_heeds_bounds_on_the_generators(void) {
  for (int trial = 0; trial < 36; trial++) {
    tap_case("trial %d", trial);
    sg_census_column family = (sg_census_column)(SG_COLUMN_is_complete_intersection + trial % 3);
    sg_census_query query = with_frobenius(2 * random_between(50, 110) + 1, family), narrow = query;
    narrow.OF(max_primitive).high = random_between(45, 130);
    narrow.OF(embedding_dimension).high = random_between(3, 6);
    sg_census *census;
    const sg_census_row *row;
    int64_t rows = 0;
    MUST(sg_census_new(context, &query, &census));
    for (;;) {
      sg_semigroup *s;
      MUST(sg_census_next(context, census, &row));
      if (!row) break;
      MUST(sg_census_semigroup(context, row, &s));
      rows += measure(s, SG_COLUMN_max_primitive) <= narrow.OF(max_primitive).high &&
              measure(s, SG_COLUMN_embedding_dimension) <= narrow.OF(embedding_dimension).high;
      sg_free(context, s);
    }
    sg_free(context, census);
    CHECK(rows > 0);
    CHECK_EQUAL(tally_of(&narrow, 0).rows, rows);
  }
}

/* Forcing changes one node again after each of its children, and its trail must not grow for that.
 */
static void forcing_stays_within_its_trail(void) {
  sg_census_query query = with_frobenius(2001, SG_COLUMN_is_almost_symmetric);
  sg_census_query plain = with_frobenius(2001, 0);
  query.OF(multiplicity).high = plain.OF(multiplicity).high = 4;
  check_same(tally_of(&query, 0), tally_of(&plain, SG_COLUMN_is_almost_symmetric));
}

static void shards_add_up_past_one_word(void) {
  const sg_census_query queries[] = {with_frobenius(140, SG_COLUMN_is_saturated),
                                     with_frobenius(70, SG_COLUMN_is_arf),
                                     with_frobenius(67, SG_COLUMN_is_symmetric)};
  for (size_t i = 0; i < sizeof queries / sizeof *queries; i++) {
    sg_census_query query = queries[i];
    tally whole = tally_of(&query, 0), sum = {0};
    query.shards = 4;
    for (int64_t shard = 0; shard < query.shards; shard++) {
      query.shard = (sg_bounds){shard, shard};
      tally part = tally_of(&query, 0);
      CHECK(part.rows * 4 < whole.rows * 3 / 2);
      sum = (tally){sum.rows + part.rows, sum.digest + part.digest};
    }
    check_same(sum, whole);
  }
}

/* ⟨a, b⟩ has genus (a − 1)(b − 1)/2. */
static void two_generators_follow_sylvester(void) {
  for (int64_t genus = 56; genus <= 20000; genus += genus / 4) {
    sg_census_query query = sg_census_everything();
    query.OF(genus) = (sg_bounds){genus, genus};
    query.OF(embedding_dimension) = (sg_bounds){2, 2};
    int64_t pairs = 0;
    for (int64_t d = 1; d * d < 2 * genus; d++)
      pairs += 2 * genus % d == 0 && sg_gcd(d + 1, 2 * genus / d + 1) == 1;
    CHECK_EQUAL(tally_of(&query, 0).rows, pairs);
  }
}

static bool always(void *host) {
  (void)host;
  return true;
}

static void a_stretch_without_rows_can_be_stopped(void) {
  sg_context *stopping = sg_context_new(&(sg_options){.should_stop = always});
  sg_census_query query = with_frobenius(200, 0);
  sg_census *census;
  const sg_census_row *row;
  query.shards = INT64_MAX;
  query.shard.high = 0;
  MUST(sg_census_new(stopping, &query, &census));
  CHECK_EQUAL(sg_census_next(stopping, census, &row), SG_INTERRUPTED);
  sg_context_free(stopping);
}

static void extreme_bounds_do_not_overflow(void) {
  const int64_t ends[] = {INT64_MIN, -1, 0, 3, INT64_C(1) << 40, INT64_MAX - 1, INT64_MAX};
  for (int trial = 0; trial < 20000; trial++) {
    sg_census_query query = sg_census_everything();
    for (int i = 0; i < 5; i++) {
      sg_census_column column = random_planned_column();
      while (i && is_predicate(column)) column = random_planned_column();
      query.of[column] =
          (sg_bounds){ends[random_between(0, 2 + trial % 5)], ends[random_between(3, 6)]};
    }
    uint64_t mark = sg_mark(context);
    sg_census *census;
    const sg_census_row *row;
    if (sg_census_new(context, &query, &census) == SG_OK)
      MUST(sg_census_next(context, census, &row));
    else
      CHECK(query.OF(genus).high > 3 && query.OF(frobenius).high > 3);
    sg_rewind(context, mark);
  }
}

int main(void) {
  RUN(pruning_is_filtering);
  RUN(pruning_is_filtering_in_two_words);
  RUN(pruning_is_filtering_in_both_walks);
  RUN(each_family_filters_the_next_larger);
  RUN(gluing_heeds_bounds_on_the_generators);
  RUN(forcing_stays_within_its_trail);
  RUN(shards_add_up_past_one_word);
  RUN(two_generators_follow_sylvester);
  RUN(a_stretch_without_rows_can_be_stopped);
  RUN(extreme_bounds_do_not_overflow);
  return tap_finish();
}
