/* The host's allocator may be called on the calling thread alone, so the others use the C
 * library's.
 */
#include "engine/base/parallel.h"

typedef struct slot {
  sg_worker worker; /* first, so that a worker leads to its slot */
  struct run *run;
  bool is_waiting;           /* its state is then the giver's to write */
  struct slot *next_waiting; /* in the run's list */
  pthread_cond_t wake;
} slot;

typedef struct run {
  sg_context *context;
  const sg_parallel *parallel;
  sg_options options; /* the context's */
  slot *slots;
  sg_pool *pool; /* NULL once it has ended */
  atomic_size_t total_memory;

  pthread_mutex_t lock;          /* over the rest, and the slots' waiting */
  size_t busy;                   /* workers that have started, and do not wait */
  _Atomic(slot *) first_waiting; /* also read without the lock */
  const sg_context *failed;
} run;

static slot *slot_of(sg_worker *worker) {
  return (slot *)worker;
}

/* Sharing */

bool sg_take_job(sg_worker *worker, size_t count, size_t *out) {
  return (*out = sg_pool_ticket(slot_of(worker)->run->pool)) < count;
}

static void stop_waiting(run *all, slot *self) {
  slot *before = all->first_waiting;
  while (before != self && before->next_waiting != self) before = before->next_waiting;
  if (before == self)
    all->first_waiting = self->next_waiting;
  else
    before->next_waiting = self->next_waiting;
  self->is_waiting = false;
}

sg_status sg_wait_for_share(sg_worker *worker, bool *given) {
  slot *self = slot_of(worker);
  run *all = self->run;
  sg_status status = SG_OK;
  pthread_mutex_lock(&all->lock);
  SG_ASSERT(all->busy > 0);
  if (!--all->busy)
    for (slot *other = all->first_waiting; other; other = other->next_waiting)
      pthread_cond_signal(&other->wake);
  self->is_waiting = true;
  self->next_waiting = all->first_waiting;
  all->first_waiting = self;
  while (self->is_waiting && all->busy && status == SG_OK) {
    sg_wait_briefly(&self->wake, &all->lock);
    pthread_mutex_unlock(&all->lock);
    status = sg_poll(worker->context);
    pthread_mutex_lock(&all->lock);
  }
  *given = !self->is_waiting;
  if (!*given) stop_waiting(all, self);
  pthread_mutex_unlock(&all->lock);
  return status;
}

void sg_offer_share(sg_worker *worker) {
  run *all = slot_of(worker)->run;
  if (!atomic_load_explicit(&all->first_waiting, memory_order_relaxed) ||
      pthread_mutex_trylock(&all->lock))
    return;
  slot *taker = all->first_waiting;
  if (taker && all->parallel->split(worker->state, taker->worker.state)) {
    stop_waiting(all, taker);
    all->busy++;
    pthread_cond_signal(&taker->wake);
  }
  pthread_mutex_unlock(&all->lock);
}

/* Running */

static void *reallocate_by_host(void *host, void *block, size_t size) {
  const sg_options *options = &((slot *)host)->run->options;
  return options->reallocate(options->host, block, size);
}

/* Worker 0 passes its progress on. */
static bool should_stop(void *host) {
  slot *self = host;
  if (!self->worker.index && self->worker.context->progress.stage)
    self->run->context->progress = self->worker.context->progress;
  return self->run->pool &&
         !sg_pool_tick(self->run->pool, self->worker.index, SG_POLL_INTERVAL + 1);
}

static bool open_slot(run *all, size_t index) {
  slot *self = &all->slots[index];
  *self = (slot){.worker.index = index, .run = all, .wake = PTHREAD_COND_INITIALIZER};
  sg_context *own = self->worker.context =
      sg_context_new(&(sg_options){.reallocate = index ? NULL : reallocate_by_host,
                                   .should_stop = should_stop,
                                   .host = self,
                                   .memory_limit = all->options.memory_limit,
                                   .threads = 1});
  if (!own) return false;
  own->total_memory = &all->total_memory;
  own->largest_block = all->context->largest_block;
  return true;
}

static void run_worker(sg_pool *pool, size_t index, void *shared) {
  run *all = shared;
  if (index && !open_slot(all, index)) return;
  pthread_mutex_lock(&all->lock);
  all->busy += index > 0;
  if (!all->pool) all->pool = pool;
  pthread_mutex_unlock(&all->lock);
  sg_worker *worker = &all->slots[index].worker;
  sg_status status = all->parallel->work(worker, all->parallel->shared);
  if (status == SG_OK) return;
  pthread_mutex_lock(&all->lock);
  if (!all->failed) all->failed = worker->context;
  pthread_mutex_unlock(&all->lock);
  sg_pool_stop(pool);
}

static sg_status run_and_merge(run *all) {
  sg_context *context = all->context;
  const sg_parallel *parallel = all->parallel;
  if (!open_slot(all, 0)) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  sg_status status = (parallel->is_long ? sg_pool_run : sg_pool_run_if_long)(
      context, parallel->workers, run_worker, all);
  all->pool = NULL;
  SG_TRY(status);
  if (all->failed) return SG_FAIL(context, all->failed->status, "%s", all->failed->message);
  for (const slot *each = all->slots; each < all->slots + parallel->workers; each++) {
    const sg_worker *worker = &each->worker;
    if (!worker->context) continue;
    SG_TRY(sg_tick(context,
                   sg_work_done(worker->context) - (worker->index ? 0 : worker->context->work)));
    if (parallel->merge && worker->state) SG_TRY(parallel->merge(parallel->shared, worker->state));
  }
  return SG_OK;
}

sg_status sg_run_parallel(sg_context *context, const sg_parallel *parallel) {
  run all = {.context = context,
             .parallel = parallel,
             .options = context->options,
             .lock = PTHREAD_MUTEX_INITIALIZER,
             .busy = 1};
  SG_NEW_ZEROED(context, all.slots, parallel->workers);
  all.total_memory = context->total_memory ? *context->total_memory : context->memory_used;
  sg_status status = run_and_merge(&all);
  for (slot *each = all.slots; each < all.slots + parallel->workers; each++) {
    sg_context_free(each->worker.context);
    if (each->run) pthread_cond_destroy(&each->wake);
  }
  sg_free(context, all.slots);
  pthread_mutex_destroy(&all.lock);
  return status;
}
