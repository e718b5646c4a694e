/* The semigroups with a small Wilf or Eliahou number, in order, on all threads.
 *
 *   SELECT gens FROM semigroups WHERE genus <= 100 AND eliahou_number < 0;
 *
 * The cells are cut into parts (wilf_walk.h), which wait in a queue. The calling thread walks the
 * first part as its rows are read. Once the search has lasted, threads walk ahead in rounds, and
 * each keeps what it finds in a store of its own. A round ends when a store is full. The part that
 * overfilled it is left to the calling thread, so memory does not grow with the rows.
 */
#include "engine/census/wilf.h"

#include "engine/base/pool.h"
#include "engine/census/progress.h"
#include "engine/census/wilf_walk.h"

#include <math.h>
#include <stdatomic.h>
#include <string.h>

enum {
  SOLO_WORK = 1 << 19, /* in the units of sg_tick: about a millisecond */
  QUEUED_PARTS = 1 << 13,
  STORE_ITEMS = 1 << 13,
  MOST_WALK_BYTES = 1 << 23
};

/* What a round found in a part: each row as its number of generators, and then these. It is aligned
 * for the words that follow it in its block. */
typedef struct {
  _Alignas(8) const int64_t *items; /* NULL if the part is yet to be walked */
  size_t count;
  bool taken; /* by a walker */
} findings;

typedef struct {
  sg_wilf_walk *walk;
  int64_t *store; /* STORE_ITEMS, and room for one row more */
} walker;

typedef struct {
  const sg_census_plan *plan;
  sg_wilf_goal goal;
  sg_census_cell cell; /* the last one divided */
  bool divided_all;
  sg_meter meter;

  sg_wilf_part *parts;
  findings *found;        /* for each part; NULL before the first round */
  size_t next, end;       /* the parts that wait */
  size_t round_end;       /* those before it were taken in a round */
  bool walking;           /* the calling thread is within parts[next] */
  size_t work;            /* done by the calling thread alone */
  atomic_bool store_full; /* ends the round */

  sg_wilf_walk *walk; /* the calling thread's */
  walker *walkers;
  size_t walker_count;
} wilf_search;

/* The goal */

static sg_wilf_goal goal_of(const sg_census_plan *plan) {
  const sg_bounds *of = plan->of;
  int64_t conductor = sg_max(of[SG_COLUMN_frobenius].high, 0) + 1;
  int64_t multiplicity = sg_max(sg_min(of[SG_COLUMN_multiplicity].high, conductor), 1);
  sg_wilf_goal goal = {
      .most_wilf = of[SG_COLUMN_wilf_number].high,
      .most_eliahou = sg_min(of[SG_COLUMN_eliahou_number].high, of[SG_COLUMN_wilf_number].high),
      .least_dimension = of[SG_COLUMN_embedding_dimension].low,
      .most_dimension = of[SG_COLUMN_embedding_dimension].high,
      .plan = plan,
      .is_med = plan->rule != SG_RULE_SUMS,
      .top = (int)(conductor + multiplicity)};
  /* Neither number is below −c or above c², so these bounds mean the same, and nothing overflows.
   */
  goal.most_wilf = sg_max(sg_min(goal.most_wilf, conductor * conductor), -conductor);
  goal.most_eliahou = sg_max(sg_min(goal.most_eliahou, conductor * conductor), -conductor);
  /* k ≤ n, and kn ≤ c + E. */
  int64_t root = (int64_t)sqrt((double)(conductor + goal.most_eliahou)) + 1;
  goal.levels = (int)sg_max(sg_min(sg_min(root, multiplicity), goal.most_dimension), 1);
  return goal;
}

/* Whether the tree is cut by a column that this search would only filter by. */
static bool has_other_pruning(const sg_census_plan *plan) {
  unsigned columns = SG_COLUMN_BIT(type) | SG_COLUMN_BIT(weight) | SG_COLUMN_BIT(max_primitive);
  return plan->asked & columns || sg_plan_wants(plan, SG_COLUMN_is_almost_symmetric);
}

/* A row costs several times less in the tree, which is therefore better where a good part of the
 * semigroups keep to the bound. Both numbers are about F²/20 as a rule. */
static double cost(const sg_census_plan *plan) {
  int64_t frobenius = plan->of[SG_COLUMN_frobenius].high;
  if (frobenius < 1 || frobenius > SG_CENSUS_FROBENIUS_LIMIT) return INFINITY;
  sg_wilf_goal goal = goal_of(plan);
  bool is_tight = has_other_pruning(plan)
                      ? goal.most_eliahou < 0 || goal.most_wilf <= frobenius
                      : goal.most_eliahou <= frobenius * frobenius / (goal.is_med ? 120 : 40);
  if (!is_tight || sg_wilf_walk_size(&goal) > MOST_WALK_BYTES) return INFINITY;
  double by_size = fmin(1e6 * pow((double)plan->of[SG_COLUMN_genus].high / 40, 5),
                        6e6 * pow((double)frobenius / 80, 7));
  double slack = (double)sg_max(goal.most_eliahou + 1, 0);
  return by_size * sg_multiplicity_share(plan) * (1 + slack) * pow(1 + slack / 16, 2);
}

/* Rounds */

/* Walks a part into the store from `*used` on. False if the store is full or the run is stopped. */
static bool store_part(wilf_search *search, sg_pool *pool, size_t worker, size_t part,
                       size_t *used) {
  const walker *self = &search->walkers[worker];
  size_t first = *used;
  sg_wilf_walk_start(self->walk, &search->parts[part]);
  for (sg_wilf_event event = SG_WILF_PAUSE; event != SG_WILF_END;) {
    size_t work = 0;
    event = sg_wilf_walk_on(self->walk, &work);
    if (event == SG_WILF_ROW) {
      size_t count = sg_wilf_walk_generators(self->walk, self->store + *used + 1);
      self->store[*used] = (int64_t)count;
      *used += count + 1;
    }
    if (*used >= STORE_ITEMS || !sg_pool_tick(pool, worker, work)) return false;
  }
  search->found[part] = (findings){self->store + first, *used - first, true};
  return true;
}

static void walk_ahead(sg_pool *pool, size_t worker, void *shared) {
  wilf_search *search = shared;
  size_t used = 0;
  while (!atomic_load_explicit(&search->store_full, memory_order_relaxed)) {
    size_t part = search->next + sg_pool_ticket(pool);
    if (part >= search->end) return;
    search->found[part].taken = true;
    if (!store_part(search, pool, worker, part, &used)) search->store_full = true;
  }
}

static size_t queue_size(const wilf_search *search) {
  return QUEUED_PARTS + (size_t)search->goal.top;
}

/* One block holds the walkers, the findings, and then the store and the walk of each walker. */
static sg_status hire_walkers(sg_context *context, wilf_search *search) {
  size_t store = (STORE_ITEMS + (size_t)search->goal.top) * sizeof(int64_t);
  size_t each = store + sg_wilf_walk_size(&search->goal),
         found = queue_size(search) * sizeof(findings);
  size_t count = search->walker_count =
      sg_pool_size(context, each + found + queue_size(search) * sizeof(sg_wilf_part));
  if (count == 1) return SG_OK;
  SG_RESIZE(context, search->parts, queue_size(search));
  SG_ASSIGN_BLOCK(context, search->walkers,
                  sg_allocate(context, 1, found + count * (sizeof(walker) + each)));
  sg_keep(search->walkers);
  search->found = (findings *)(search->walkers + count);
  char *room = (char *)search->found + found;
  for (size_t i = 0; i < count; i++, room += each) {
    search->walkers[i] = (walker){(sg_wilf_walk *)(room + store), (int64_t *)room};
    sg_wilf_walk_init(search->walkers[i].walk, &search->goal);
  }
  return SG_OK;
}

static sg_status run_round(sg_context *context, wilf_search *search) {
  memset(search->found + search->next, 0, (search->end - search->next) * sizeof *search->found);
  search->store_full = false;
  SG_TRY(sg_pool_run(context, search->walker_count, walk_ahead, search));
  search->round_end = search->next;
  while (search->round_end < search->end && search->found[search->round_end].taken)
    search->round_end++;
  return SG_OK;
}

/* Rows */

/* Refills the empty queue: with one cell's parts while the calling thread works alone. */
static sg_status divide_cells(sg_context *context, wilf_search *search) {
  size_t wanted = search->walkers ? QUEUED_PARTS : 1;
  search->next = search->end = search->round_end = 0;
  while (search->end < wanted && !search->divided_all) {
    sg_census_cell *cell = &search->cell;
    search->divided_all = !sg_census_step_cell(search->plan, cell);
    SG_TRY(sg_tick(context, 16));
    /* Eliahou: E ≥ 0 if c ≤ 3m. */
    if (search->divided_all || sg_cell_is_empty(cell) ||
        (search->goal.most_eliahou < 0 && cell->frobenius < 3 * cell->multiplicity))
      continue;
    search->end += sg_wilf_walk_divide(search->walk, cell, search->parts + search->end);
    SG_TRY(sg_tick(context, 16 * (size_t)cell->frobenius));
  }
  return SG_OK;
}

/* Gives the next row of the first part that waits, or else takes a step towards it. */
static sg_status take_step(sg_context *context, wilf_search *search, sg_list *generators) {
  if (search->next < search->round_end && search->found[search->next].items) {
    findings *found = &search->found[search->next];
    if (!found->count) {
      search->next++;
      return SG_OK;
    }
    size_t count = (size_t)*found->items;
    SG_TRY(sg_list_append(context, generators, found->items + 1, count));
    *found = (findings){found->items + count + 1, found->count - count - 1, true};
    return sg_tick(context, count);
  }
  if (!search->walking) {
    if (!search->walker_count && search->work > SOLO_WORK) SG_TRY(hire_walkers(context, search));
    if (search->walkers && search->next >= search->round_end) return run_round(context, search);
    sg_wilf_walk_start(search->walk, &search->parts[search->next]);
  }
  size_t work = 0;
  sg_wilf_event event = sg_wilf_walk_on(search->walk, &work);
  search->work += work;
  search->walking = event != SG_WILF_END;
  search->next += !search->walking;
  if (event == SG_WILF_ROW) {
    SG_TRY(sg_list_reserve(context, generators,
                           (size_t)search->parts[search->next].cell.multiplicity));
    generators->count = sg_wilf_walk_generators(search->walk, generators->items);
  }
  return sg_tick(context, work);
}

static sg_status next_row(sg_context *context, void *state, sg_list *generators) {
  wilf_search *search = state;
  while (!generators->count) {
    if (search->next == search->end) SG_TRY(divide_cells(context, search));
    if (search->next == search->end) break;
    sg_report_cell(context, search->plan, &search->meter, &search->parts[search->next].cell);
    SG_TRY(take_step(context, search, generators));
  }
  return SG_OK;
}

static void finalize(sg_context *context, void *block) {
  wilf_search *search = block;
  sg_free(context, search->walkers);
  sg_free(context, search->parts);
  sg_free(context, search->walk);
}

static sg_status open_search(sg_context *context, const sg_census_plan *plan, void **state) {
  wilf_search *search;
  SG_NEW_ZEROED(context, search, 1);
  sg_set_finalizer(search, finalize);
  search->plan = plan;
  search->goal = goal_of(plan);
  SG_ASSIGN_BLOCK(context, search->walk, sg_allocate(context, 1, sg_wilf_walk_size(&search->goal)));
  sg_keep(search->walk);
  sg_wilf_walk_init(search->walk, &search->goal);
  SG_NEW(context, search->parts, search->goal.top);
  sg_keep(search->parts);
  *state = search;
  return SG_OK;
}

const sg_census_source sg_wilf_source = {cost, open_search, next_row, NULL};
