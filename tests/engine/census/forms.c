/* Each form on bit sets, against the function of its invariant, on each kind of processor. */
#include "engine/base/processor.h"
#include "engine/census/walk.h"
#include "support/columns.h"

static int64_t decided[SG_COLUMN_COUNT][2]; /* by whether the value is 0 */

static void check_batch(sg_census_batch *batch) {
  static sg_batch_values got;
  for (sg_census_column column = 0; column < SG_COLUMN_COUNT; column++) {
    if (!sg_columns[column].form) continue;
    batch->rows.has_sums = false;
    sg_columns[column].form(&batch->rows, got);
    for (size_t i = 0; i < batch->rows.count; i++) {
      sg_census_row row = sg_batch_row(batch, i);
      sg_list generators = {0};
      sg_semigroup *s;
      int64_t want;
      bool holds;
      if (got[i] == SG_UNDECIDED) continue;
      uint64_t mark = sg_mark(context);
      MUST(sg_census_generators(context, &row, &generators));
      MUST(sg_semigroup_from_list(context, &generators, &s));
      if (is_predicate(column)) {
        MUST(sg_columns[column].function.PREDICATE(context, s, &holds));
        want = holds;
      } else {
        MUST(sg_census_measure(context, s, column, &want));
      }
      if (got[i] != want)
        tap_case("%s of %s", sg_columns[column].name,
                 sg_list_excerpt(generators.items, generators.count).text);
      CHECK_EQUAL(got[i], want);
      decided[column][!want]++;
      sg_rewind(context, mark);
    }
  }
}

static void check_every_semigroup(int64_t genus) {
  sg_census_query query = sg_census_everything();
  sg_census_plan plan;
  sg_census_batch *batch;
  query.of[SG_COLUMN_genus].high = genus;
  MUST(sg_census_make_plan(context, &query, &plan));
  MUST(sg_batch_new(context, &plan, &batch));
  batch->capacity = SG_PACKED_ROWS;
  sg_walk *walk = sg_walk_init(sg_allocate(context, 1, sg_walk_size(&plan)), &plan);
  for (size_t work = 0; !walk->is_done;) {
    sg_walk_advance(walk, batch, &work);
    if (sg_batch_is_packed(batch) && batch->rows.count) check_batch(batch);
  }
}

static void check_one(sg_census_batch *batch, const sg_list *generators, int64_t conductor) {
  sg_semigroup *s;
  sg_list gaps;
  uint64_t mark = sg_mark(context);
  sg_list all = {0};
  MUST(sg_list_append(context, &all, generators->items, generators->count));
  for (int64_t x = 0; x < *generators->items; x++) MUST(sg_list_push(context, &all, conductor + x));
  MUST(sg_semigroup_from_list(context, &all, &s));
  MUST(sg_gaps(context, s, &gaps));
  sg_packed *rows = &batch->rows;
  *rows = (sg_packed){(int)gaps.items[gaps.count - 1], (int)*generators->items, 1};
  batch->listed.generators.count = 0;
  if (sg_can_pack(rows->frobenius, rows->multiplicity)) {
    for (size_t i = (size_t)rows->multiplicity - 1; i < gaps.count; i++)
      *rows->holes |= UINT64_C(1) << (gaps.items[i] - rows->multiplicity);
    check_batch(batch);
  }
  sg_rewind(context, mark);
}

/* F − m is often 63, and m on both sides of 64. */
static void check_random_semigroups(int count) {
  static sg_census_batch batch;
  int64_t decreasing[] = {13, 14, 17, 29, 32, 33, 35, 36, 37, 38};
  check_one(&batch, &(sg_list){decreasing, .count = 10}, 64);
  for (int trial = 0; trial < count; trial++) {
    int64_t items[40], m = items[0] = trial % 4 ? random_between(2, 30) : random_between(31, 70);
    size_t size = (size_t)random_between(2, trial % 3 ? 6 : 40);
    for (size_t j = 1; j < size; j++) items[j] = m + random_between(1, trial % 2 ? m : 63);
    check_one(&batch, &(sg_list){items, .count = size},
              m + (trial % 5 ? random_between(2, 64) : 64));
  }
}

static void forms_give_the_values_of_functions(void) {
  check_every_semigroup(16);
  check_random_semigroups(4000);
  for (sg_census_column column = 0; column < SG_COLUMN_COUNT; column++) {
    tap_case("%s", sg_columns[column].name);
    if (sg_columns[column].form) CHECK(decided[column][0] + decided[column][1] > 1000);
  }
  CHECK(decided[SG_COLUMN_has_decreasing_hilbert_function][0] > 0);
}

static void so_they_do_with_fewer_instructions(void) {
#ifdef __x86_64__
  for (; sg_processor > SG_BASELINE; check_random_semigroups(300)) sg_processor--;
#endif
  check_every_semigroup(11);
}

int main(void) {
  RUN(forms_give_the_values_of_functions);
  RUN(so_they_do_with_fewer_instructions);
  return tap_finish();
}
