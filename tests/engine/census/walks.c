/* The ways to walk one query agree: by bit sets and by residues, whole and in pieces, and on one
 * thread and several.
 */
#include "engine/census/census.h"
#include "engine/census/shard.h"
#include "engine/core/representation.h"
#include "support/columns.h"

#include <stdlib.h>

#define OF(name) of[SG_COLUMN_##name]

typedef struct {
  int64_t rows;
  uint64_t digest; /* of the generators, in order */
} listing;

static void note_row(listing *out, const int64_t *generators, size_t count) {
  out->rows++;
  for (size_t j = 0; j < count; j++) out->digest = out->digest * 1000003 + (uint64_t)generators[j];
}

static void check_same(listing got, listing want) {
  CHECK_EQUAL(got.rows, want.rows);
  CHECK(got.digest == want.digest);
}

/* One F, and up to three more bounds, which are wide enough to leave rows as a rule. */
static sg_census_query random_query(void) {
  static const struct {
    sg_census_column family;
    int frobenius;
  } SIZES[] = {{SG_COLUMN_is_med, 34},         {SG_COLUMN_is_arf, 62},
               {SG_COLUMN_is_saturated, 90},   {SG_COLUMN_is_almost_symmetric, 36},
               {SG_COLUMN_is_irreducible, 50}, {SG_COLUMN_genus, 26}};
  sg_census_query query = sg_census_everything();
  int64_t kind = sg_min(random_between(0, 7), 5), f = random_between(5, SIZES[kind].frobenius);
  query.OF(frobenius) = (sg_bounds){f - random_between(0, 2), f};
  query.of[SIZES[kind].family].low = 1;
  for (int64_t left = random_between(0, 3); left; left--) {
    sg_census_column column = random_planned_column();
    int64_t value = random_between(1, column >= SG_COLUMN_weight ? 2 * f : f / 2 + 2);
    if (column == SG_COLUMN_frobenius || is_predicate(column)) continue;
    if (random_between(0, 2)) query.of[column].high = value;
    if (!random_between(0, 2)) query.of[column].low = value - random_between(0, 2);
  }
  if (!random_between(0, 2)) query.shards = random_between(2, 9);
  query.shard.low = query.shard.high = random_between(0, query.shards - 1);
  return query;
}

static sg_walk *new_walk(const sg_census_plan *plan) {
  void *memory = sg_allocate(context, 1, sg_walk_size(plan));
  if (!memory) abort();
  return sg_walk_init(memory, plan);
}

/* Cuts the walk after a random step now and then, while `cuts` last. */
static void walk_in_pieces(sg_walk *walk, int *cuts, listing *out) {
  enum { MOST = 512 };
  sg_walk *later[MOST];
  sg_census_batch *batch;
  sg_list generators = {0};
  MUST(sg_batch_new(context, walk->plan, &batch));
  size_t work = 0, count = 0;
  while (!walk->is_done) {
    batch->capacity = random_between(0, 1) ? SG_PACKED_ROWS : (size_t)random_between(1, 9);
    sg_walk_advance(walk, batch, &work);
    MUST(sg_batch_test(context, batch, walk->plan, sg_walk_settled(walk->plan, batch)));
    for (size_t i = 0; i < batch->rows.count; i++) {
      sg_census_row row = sg_batch_row(batch, i);
      generators.count = 0;
      MUST(sg_census_generators(context, &row, &generators));
      note_row(out, generators.items, generators.count);
    }
    if (!*cuts || random_between(0, 3)) continue;
    --*cuts;
    later[count] = new_walk(walk->plan);
    count += sg_walk_split(walk, later[count]);
  }
  while (count) walk_in_pieces(later[--count], cuts, out);
}

static listing list_by_walk(const sg_census_plan *plan, int cuts) {
  listing out = {0};
  walk_in_pieces(new_walk(plan), &cuts, &out);
  return out;
}

static void residues_and_pieces_give_the_rows_of_bit_sets(void) {
  enum { TRIALS = 600 };
  int with_rows = 0;
  for (int trial = 0; trial < TRIALS; trial++) {
    uint64_t mark = sg_mark(context);
    sg_census_query query = random_query();
    sg_census_plan plan;
    tap_case("trial %d", trial);
    MUST(sg_census_make_plan(context, &query, &plan));
    if (sg_bounds_are_empty(plan.OF(frobenius))) continue;
    listing want = list_by_walk(&plan, 0);
    with_rows += want.rows > 0;
    check_same(list_by_walk(&plan, 40), want);
    plan.required = &(sg_list){0}; /* it requires nothing, but takes the walk by residues */
    check_same(list_by_walk(&plan, 0), want);
    check_same(list_by_walk(&plan, 40), want);
    sg_rewind(context, mark);
  }
  CHECK(with_rows > TRIALS / 3);
}

static listing list_on_threads(const sg_census_query *query, unsigned threads, size_t memory) {
  sg_context *own = sg_context_new(&(sg_options){.threads = threads, .memory_limit = memory});
  sg_census *census;
  const sg_census_row *row;
  listing out = {0};
  MUST(sg_census_new(own, query, &census));
  for (;;) {
    sg_semigroup *s;
    const sg_list *generators;
    MUST(sg_census_next(own, census, &row));
    if (!row) break;
    MUST(sg_census_semigroup(own, row, &s));
    MUST(sg_generators_of(own, s, &generators));
    note_row(&out, generators->items, generators->count);
    note_row(&out, (int64_t[]){row->genus, row->frobenius, sg_census_shard(row, query->shards)}, 3);
    int64_t value;
    MUST(sg_census_value(own, census, SG_COLUMN_is_generalized_gorenstein, &value));
    note_row(&out, &value, 1);
    sg_free(own, s);
  }
  sg_free(own, census);
  CHECK_EQUAL(own->memory_used, 0);
  sg_context_free(own);
  return out;
}

static void threads_change_nothing(void) {
  sg_census_query queries[4];
  for (int i = 0; i < 4; i++) queries[i] = sg_census_everything();
  queries[0].OF(genus).high = 24; /* scarce rows in many cells */
  queries[0].OF(wilf_number) = (sg_bounds){100, INT64_MAX};
  queries[0].OF(eliahou_number) = (sg_bounds){40, INT64_MAX};
  queries[0].OF(type) = (sg_bounds){4, 4};
  queries[1].OF(frobenius) = (sg_bounds){43, 43}; /* in one cell, enough to fill the buffers */
  queries[1].OF(multiplicity) = (sg_bounds){22, 22};
  queries[1].OF(type) = (sg_bounds){7, 7};
  queries[1].shard.high = 0;
  queries[1].shards = 2;
  queries[2].OF(frobenius) = (sg_bounds){700, 703}; /* by residues */
  queries[2].OF(embedding_dimension).high = 3;
  queries[3].OF(max_primitive) = (sg_bounds){27, 27}; /* both walks */
  for (int i = 0; i < 4; i++) {
    tap_case("query %d", i);
    listing want = list_on_threads(&queries[i], 1, 0);
    CHECK(want.rows > 100);
    check_same(list_on_threads(&queries[i], 7, 0), want);
    check_same(list_on_threads(&queries[i], 3, 5000000), want);
  }
}

int main(void) {
  RUN(residues_and_pieces_give_the_rows_of_bit_sets);
  RUN(threads_change_nothing);
  return tap_finish();
}
