/* Fork and join. When worker 0 has run out of work, it watches for an interrupt until all have. */
#include "engine/base/pool.h"

#include <sched.h>
#include <stdatomic.h>
#include <time.h>

enum { POOL_LIMIT = 1024, SOLO_WORK = 1 << 19 };

typedef struct {
  sg_pool *pool;
  size_t worker;
  pthread_t thread;
} helper;

struct sg_pool {
  sg_context *context;
  pthread_t caller; /* worker 0, the only thread that may touch the context and the next five */
  sg_status status;
  helper *helpers;
  size_t wanted, started; /* of those */
  int64_t solo_work;      /* that is left before they start */
  sg_pool_work *work;
  void *shared;
  size_t number; /* among the runs of a standing pool */
  atomic_bool stop;
  atomic_size_t tickets;
  pthread_mutex_t lock;
  pthread_cond_t all_done;
  size_t busy; /* under the lock: the threads still at work */
};

size_t sg_pool_ticket(sg_pool *pool) {
  return atomic_fetch_add_explicit(&pool->tickets, 1, memory_order_relaxed);
}

void sg_pool_stop(sg_pool *pool) {
  pool->stop = true;
}

size_t sg_pool_size(const sg_context *context, size_t bytes) {
  size_t size = sg_thread_count(&context->options);
  if (size > POOL_LIMIT) size = POOL_LIMIT;
  /* As much again stays free for the rest of the query. */
  while (size > 1 && !sg_memory_fits(context, 2 * size, bytes + sizeof(helper))) size--;
  return size;
}

static void *help(void *argument) {
  const helper *self = argument;
  sg_pool *pool = self->pool;
  pool->work(pool, self->worker, pool->shared);
  pthread_mutex_lock(&pool->lock);
  SG_ASSERT(pool->busy > 0);
  if (!--pool->busy) pthread_cond_signal(&pool->all_done);
  pthread_mutex_unlock(&pool->lock);
  return NULL;
}

static void start_helpers(sg_pool *pool) {
  pthread_mutex_lock(&pool->lock);
  for (; pool->started < pool->wanted; pool->started++) {
    helper *next = &pool->helpers[pool->started];
    *next = (helper){.pool = pool, .worker = pool->started + 1};
    if (!pool->context->start_thread(&next->thread, help, next)) break;
  }
  pool->busy = pool->started;
  pool->wanted = 0;
  pthread_mutex_unlock(&pool->lock);
}

bool sg_pool_tick(sg_pool *pool, size_t worker, size_t work) {
  SG_ASSERT((worker == 0) == !!pthread_equal(pthread_self(), pool->caller));
  if (worker == 0 && pool->status == SG_OK) {
    pool->status = sg_tick(pool->context, work);
    if (pool->status != SG_OK)
      pool->stop = true;
    else if (pool->wanted && (pool->solo_work -= (int64_t)work) < 0)
      start_helpers(pool);
  }
  return !atomic_load_explicit(&pool->stop, memory_order_relaxed);
}

/* Waits for a moment, and tells whether a thread is still at work. */
static bool is_busy(sg_pool *pool) {
  pthread_mutex_lock(&pool->lock);
  if (pool->busy) sg_wait_briefly(&pool->all_done, &pool->lock);
  bool busy = pool->busy > 0;
  pthread_mutex_unlock(&pool->lock);
  return busy;
}

typedef struct sg_standing_pool {
  sg_status (*task)(sg_context *, void *);
  void *argument;
  sg_status status;
  _Atomic(sg_pool *) run; /* NULL between runs */
  atomic_size_t inside;   /* threads that may have seen `run` */
  size_t runs;            /* worker 0's to write */
  atomic_bool done;
} standing_pool;

/* A short wait keeps the core, and a long one leaves it. */
static void wait_a_moment(unsigned *waits) {
  enum { SHORT_WAITS = 2000, LONG_WAIT_NANOSECONDS = 100000 };
  if (*waits < SHORT_WAITS) {
    ++*waits;
    sched_yield();
  } else {
    nanosleep(&(struct timespec){.tv_nsec = LONG_WAIT_NANOSECONDS}, NULL);
  }
}

/* A thread joins each run at most once, and none that ends before it comes. */
static void stand_by(sg_pool *pool, size_t worker, void *shared) {
  standing_pool *standing = shared;
  if (worker == 0) {
    pool->context->pool = standing;
    standing->status = standing->task(pool->context, standing->argument);
    pool->context->pool = NULL;
    standing->done = true;
  }
  size_t joined = 0;
  for (unsigned waits = 0; !standing->done; wait_a_moment(&waits)) {
    if (!standing->run) continue;
    standing->inside++;
    sg_pool *run = standing->run;
    if (run && run->number != joined) {
      joined = run->number;
      run->work(run, worker, run->shared);
      waits = 0;
    }
    standing->inside--;
  }
}

static sg_status run_standing(standing_pool *standing, sg_pool *pool) {
  SG_ASSERT(!standing->run); /* runs do not nest */
  pool->number = ++standing->runs;
  standing->run = pool;
  pool->work(pool, 0, pool->shared);
  standing->run = NULL;
  for (unsigned waits = 0; standing->inside; wait_a_moment(&waits))
    sg_pool_tick(pool, 0, SG_POLL_INTERVAL / 256);
  return pool->status;
}

sg_status sg_pool_keep(sg_context *context, size_t size, sg_status (*task)(sg_context *, void *),
                       void *argument) {
  if (size == 1) return task(context, argument);
  standing_pool standing = {.task = task, .argument = argument};
  sg_status status = sg_pool_run(context, size, stand_by, &standing);
  return status == SG_OK ? standing.status : status;
}

static sg_status run_pool(sg_context *context, size_t size, bool at_once, sg_pool_work *work,
                          void *shared) {
  SG_ASSERT(size >= 1);
  sg_pool pool = {.context = context,
                  .caller = pthread_self(),
                  .status = SG_OK,
                  .solo_work = SOLO_WORK,
                  .work = work,
                  .shared = shared,
                  .lock = PTHREAD_MUTEX_INITIALIZER,
                  .all_done = PTHREAD_COND_INITIALIZER};
  if (size == 1) {
    work(&pool, 0, shared);
    return pool.status;
  }
  if (context->pool) return run_standing(context->pool, &pool);
  SG_NEW(context, pool.helpers, size - 1);
  pool.wanted = size - 1;
  if (at_once) start_helpers(&pool);
  work(&pool, 0, shared);
  while (is_busy(&pool) && sg_pool_tick(&pool, 0, SG_POLL_INTERVAL + 1)) continue;
  for (size_t i = 0; i < pool.started; i++) pthread_join(pool.helpers[i].thread, NULL);
  SG_ASSERT(pool.busy == 0);
  pthread_cond_destroy(&pool.all_done);
  pthread_mutex_destroy(&pool.lock);
  sg_free(context, pool.helpers);
  return pool.status;
}

sg_status sg_pool_run(sg_context *context, size_t size, sg_pool_work *work, void *shared) {
  return run_pool(context, size, true, work, shared);
}

sg_status sg_pool_run_if_long(sg_context *context, size_t size, sg_pool_work *work, void *shared) {
  return run_pool(context, size, false, work, shared);
}
