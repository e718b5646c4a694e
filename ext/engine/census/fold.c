/* Workers take whole cells while there are any, and then parts of each other's walks. */
#include "engine/census/fold.h"

#include "engine/base/parallel.h"
#include "engine/census/census.h"
#include "engine/census/choice.h"
#include "engine/census/progress.h"

typedef struct {
  const sg_census_visitor *visitor;
  const sg_census_plan *plan;
  unsigned threads; /* the option, for a source, which has one worker and starts its own */
  bool is_walked;
  sg_meter meter;       /* worker 0's */
  pthread_mutex_t lock; /* over the next */
  sg_census_cell cell;  /* the last that was taken */
} folding;

typedef struct {
  sg_walk *walk;
  sg_census_batch *batch;
  void *state; /* the visitor's */
} folder;

static sg_status finish_walk(sg_worker *worker, const folding *fold) {
  sg_context *context = worker->context;
  const folder *self = worker->state;
  sg_census_batch *batch = self->batch;
  while (!self->walk->is_done) {
    size_t work = 0;
    sg_walk_advance(self->walk, batch, &work);
    SG_TRY(sg_tick(context, work));
    sg_offer_share(worker);
    if (!batch->rows.count) continue;
    uint64_t start = sg_work_done(context);
    SG_TRY(sg_batch_test(context, batch, fold->plan, sg_walk_settled(fold->plan, batch)));
    if (batch->rows.count) SG_TRY(fold->visitor->visit(context, self->state, batch));
    sg_batch_pace(batch, sg_work_done(context) - start);
  }
  return SG_OK;
}

static sg_status walk_cells(sg_worker *worker, folding *fold) {
  folder *self = worker->state;
  sg_context *context = worker->context;
  SG_ASSIGN_BLOCK(context, self->walk, sg_allocate(context, 1, sg_walk_size(fold->plan)));
  sg_walk_init(self->walk, fold->plan);
  for (;;) {
    pthread_mutex_lock(&fold->lock);
    bool found = sg_census_step_cell(fold->plan, &fold->cell);
    sg_census_cell cell = fold->cell;
    pthread_mutex_unlock(&fold->lock);
    if (!found) break;
    SG_TRY(sg_tick(context, 32));
    if (sg_cell_is_empty(&cell)) continue;
    if (!worker->index) sg_report_cell(context, fold->plan, &fold->meter, &cell);
    sg_walk_set_root(self->walk, &cell);
    SG_TRY(finish_walk(worker, fold));
  }
  for (bool given;;) {
    SG_TRY(sg_wait_for_share(worker, &given));
    if (!given) return SG_OK;
    SG_TRY(finish_walk(worker, fold));
  }
}

/* ℕ, and all the rows of a source. */
static sg_status visit_unwalked(sg_context *context, const folding *fold, const folder *self) {
  sg_census_query query = *fold->plan->query;
  sg_census *census;
  if (fold->is_walked) sg_bounds_narrow(&query.of[SG_COLUMN_frobenius], -1, -1);
  SG_TRY(sg_census_new(context, &query, &census));
  for (const sg_census_row *row;;) {
    SG_TRY(sg_census_next(context, census, &row));
    if (!row) return SG_OK;
    sg_batch_hold(self->batch, row);
    SG_TRY(fold->visitor->visit(context, self->state, self->batch));
  }
}

static sg_status work(sg_worker *worker, void *shared) {
  folding *fold = shared;
  sg_context *context = worker->context;
  folder *self;
  SG_NEW_ZEROED(context, self, 1);
  worker->state = self;
  SG_TRY(sg_batch_new(context, fold->plan, &self->batch));
  SG_TRY(fold->visitor->start(context, fold->visitor->shared, &self->state));
  if (!fold->is_walked) context->options.threads = fold->threads;
  if (!worker->index) SG_TRY(visit_unwalked(context, fold, self));
  return fold->is_walked ? walk_cells(worker, fold) : SG_OK;
}

static sg_status merge(void *shared, void *state) {
  const sg_census_visitor *visitor = ((const folding *)shared)->visitor;
  return visitor->merge(visitor->shared, ((const folder *)state)->state);
}

static bool split(void *giver, void *taker) {
  return sg_walk_split(((folder *)giver)->walk, ((folder *)taker)->walk);
}

sg_status sg_census_fold(sg_context *context, const sg_census_query *query,
                         const sg_census_visitor *visitor) {
  enum { STATE_BYTES = 1 << 20 };
  sg_census_plan plan;
  SG_TRY(sg_census_make_plan(context, query, &plan));
  folding fold = {visitor, &plan, context->options.threads,
                  !sg_bounds_are_empty(plan.of[SG_COLUMN_frobenius]) && !sg_choose_source(&plan),
                  .lock = PTHREAD_MUTEX_INITIALIZER};
  size_t workers =
      fold.is_walked
          ? sg_pool_size(context, sg_walk_size(&plan) + sg_batch_size(&plan) + STATE_BYTES)
          : 1;
  sg_status status =
      sg_run_parallel(context, &(sg_parallel){workers, false, &fold, work, merge, split});
  pthread_mutex_destroy(&fold.lock);
  return status;
}
