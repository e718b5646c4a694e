/* Walks the sets of minimal generators up to a bound, for all F at once, and sorts what it finds.
 *
 *   SELECT gens FROM semigroups WHERE max_primitive <= 60 AND wilf_number < 0;
 *
 * A child adds a generator above the others. A semigroup below a node holds the node's elements, so
 * with k generators below its conductor c, it has W ≥ E ≥ k·N(c) − c, where N(x) counts the node's
 * elements below x. A branch ends if that is too large for every c. docs/methods/wilf.md has more.
 */
#include "engine/census/subsets.h"

#include "engine/base/parallel.h"
#include "engine/census/batch.h"
#include "engine/census/set.h"

#include <math.h>

enum { LARGEST_GENERATOR = SG_SET_END / 4, NODE_WORK = 32 };

typedef struct {
  const sg_census_plan *plan;
  sg_context *context;   /* the calling thread's */
  sg_list words, places; /* stored rows */
  size_t given;
} search;

typedef struct {
  const sg_census_plan *plan;
  sg_context *context;
  sg_census_batch *batch;
  int multiplicity, largest;
  int64_t most_wilf, most_eliahou;
  sg_list generators; /* of the node, in `items` */
  int64_t items[LARGEST_GENERATOR];
  sg_list words, places;
} walker;

/* The bound */

static int count_below(const sg_set *members, int x) {
  int count = 0;
  for (int i = 0; 64 * i < x; i++) count += sg_word_count(members->word[i] & sg_word_below(x, i));
  return count;
}

/* Whether k·N(c) − c ≤ most for some c ≥ first. A value that is d too large rules out the next d.
 * Once m integers in a row hold m/k elements, so do all later ones, and no later value is less. */
static bool may_be_within(const walker *self, const sg_set *members, int64_t k, int first,
                          int64_t most) {
  int m = self->multiplicity;
  for (int c = first;;) {
    int count = count_below(members, c);
    if (k * count - c <= most) return true;
    if (c >= first + m && k * (count - count_below(members, c - m)) >= m) return false;
    if (c == SG_SET_END) return true;
    c = (int)sg_min(k * count - most, SG_SET_END);
  }
}

/* Of the semigroups that hold the node, with `more` generators at least and a conductor from
 * `first` on. Eliahou: E ≥ 0 if c ≤ 3m. */
static bool may_be_small(const walker *self, const sg_set *members, int more, int first) {
  if (self->most_eliahou < 0) first = (int)sg_max(first, 3 * self->multiplicity + 1);
  int64_t all = (int64_t)self->generators.count + more;
  if (!may_be_within(self, members, all, first, self->most_wilf)) return false;
  if (self->most_wilf == self->most_eliahou) return true;
  int64_t early = self->largest < first
                      ? all
                      : (int64_t)sg_sorted_place(self->items, self->generators.count, first);
  return may_be_within(self, members, early, first, self->most_eliahou);
}

/* One past the last gap below `end`. */
static int conductor_below(const sg_set *members, int end) {
  for (int i = (end - 1) / 64;; i--) {
    uint64_t gaps = ~members->word[i] & sg_word_below(end, i);
    if (gaps) return 64 * i + 64 - __builtin_clzll(gaps);
  }
}

/* The walk */

static sg_status try_row(walker *self) {
  sg_census_row row;
  SG_TRY(sg_census_row_of(self->context, &self->generators, &row));
  sg_batch_hold(self->batch, &row);
  SG_TRY(sg_batch_test(self->context, self->batch, self->plan, 0));
  if (!self->batch->rows.count) return SG_OK;
  SG_TRY(sg_list_push(self->context, &self->places, (int64_t)self->words.count));
  return sg_store_row(self->context, &row, &self->words);
}

/* Visits the child that adds the generator a, and all below it. `divisor` is the parent's gcd. */
static sg_status descend(walker *self, sg_set members, int64_t divisor, int a) {
  sg_set_spread_up(&members, a, SG_SET_END - 1, SG_SET_WORDS);
  if (divisor > 1) divisor = sg_gcd(divisor, a);
  self->items[self->generators.count++] = a;
  SG_TRY(sg_tick(self->context, NODE_WORK));
  if (divisor == 1 && may_be_small(self, &members, 0, conductor_below(&members, SG_SET_END)))
    SG_TRY(try_row(self));
  if (a < self->largest &&
      (int64_t)self->generators.count < self->plan->of[SG_COLUMN_embedding_dimension].high &&
      may_be_small(self, &members, 1, conductor_below(&members, a)))
    for (int next = a + 1; next <= self->largest; next++)
      if (!sg_set_has(&members, next)) SG_TRY(descend(self, members, divisor, next));
  self->generators.count--;
  return SG_OK;
}

/* A job is the first two generators. */
static sg_status work(sg_worker *worker, void *shared) {
  const sg_census_plan *plan = ((const search *)shared)->plan;
  const sg_bounds *of = plan->of, multiplicities = of[SG_COLUMN_multiplicity];
  walker *self;
  SG_NEW(worker->context, self, 1);
  worker->state = self;
  *self = (walker){plan, worker->context, .largest = (int)of[SG_COLUMN_max_primitive].high,
                   .most_wilf = sg_max(of[SG_COLUMN_wilf_number].high, INT32_MIN),
                   .generators = {self->items, .count = 1}};
  self->most_eliahou =
      sg_min(sg_max(of[SG_COLUMN_eliahou_number].high, INT32_MIN), self->most_wilf);
  SG_TRY(sg_batch_new(worker->context, plan, &self->batch));
  size_t width = (size_t)self->largest + 1,
         count = (size_t)(multiplicities.high - multiplicities.low + 1) * width;
  for (size_t job; sg_take_job(worker, count, &job);) {
    int m = (int)multiplicities.low + (int)(job / width), second = (int)(job % width);
    if (second <= m || second % m == 0) continue;
    worker->context->progress = (sg_progress){"search", (double)job / (double)count};
    sg_set multiples = {{1}};
    sg_set_spread_up(&multiples, m, SG_SET_END - 1, SG_SET_WORDS);
    self->items[0] = self->multiplicity = m;
    SG_TRY(descend(self, multiples, m, second));
  }
  return SG_OK;
}

/* The source */

static sg_status merge(void *shared, void *state) {
  search *all = shared;
  const walker *from = state;
  for (size_t i = 0; i < from->places.count; i++)
    SG_TRY(sg_list_push(all->context, &all->places,
                        (int64_t)all->words.count + from->places.items[i]));
  return sg_list_append(all->context, &all->words, from->words.items, from->words.count);
}

static bool precedes(const void *words, int64_t first, int64_t second) {
  sg_census_row a = sg_stored_row((const int64_t *)words + first),
                b = sg_stored_row((const int64_t *)words + second);
  return a.frobenius != b.frobenius ? a.frobenius < b.frobenius
                                    : sg_generators_precede(&a.generators, &b.generators);
}

static void release(sg_context *context, void *block) {
  search *all = block;
  sg_list_free(context, &all->words);
  sg_list_free(context, &all->places);
}

static sg_status open_search(sg_context *context, const sg_census_plan *plan, void **state) {
  search found = {plan, context}, *all;
  size_t workers = sg_pool_size(context, sizeof(walker) + sg_batch_size(plan));
  SG_TRY(sg_run_parallel(context, &(sg_parallel){workers, false, &found, work, merge}));
  SG_TRY(sg_list_sort_by(context, &found.places, precedes, found.words.items));
  SG_NEW(context, all, 1);
  *all = found;
  sg_keep(all->words.items);
  sg_keep(all->places.items);
  sg_set_finalizer(all, release);
  *state = all;
  return SG_OK;
}

static sg_status next_row(sg_context *context, void *state, sg_list *generators) {
  search *all = state;
  if (all->given == all->places.count) return SG_OK;
  sg_census_row row = sg_stored_row(all->words.items + all->places.items[all->given++]);
  return sg_census_generators(context, &row, generators);
}

/* Its rows are kept, so they must be few: either number is at most about the largest generator. */
static double cost(const sg_census_plan *plan) {
  int64_t largest = plan->of[SG_COLUMN_max_primitive].high,
          most =
              sg_min(plan->of[SG_COLUMN_wilf_number].high, plan->of[SG_COLUMN_eliahou_number].high);
  if (largest > LARGEST_GENERATOR || most > largest || plan->rule != SG_RULE_SUMS) return INFINITY;
  double steps = exp2((double)largest / 4 + (most < 0 ? 12 : 14 + (double)most / 8)), sets = 100;
  for (int64_t k = 1; k < sg_min(plan->of[SG_COLUMN_embedding_dimension].high, largest / 2); k++)
    sets *= (double)largest / (double)k;
  return fmin(steps, sets * (double)plan->of[SG_COLUMN_multiplicity].high);
}

static unsigned settles(const sg_census_plan *plan) {
  return plan->asked;
}

const sg_census_source sg_subsets_source = {cost, open_search, next_row, settles, true};
