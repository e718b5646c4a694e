/* Fork and join. When member 0 has run out of work, it watches for an interrupt until all have. */
#include "engine/base/crew.h"

#include "engine/base/thread.h"

#include <sched.h>
#include <stdatomic.h>
#include <time.h>

enum { CREW_LIMIT = 1024 };

struct sg_crew {
  sg_context *context;
  pthread_t caller; /* member 0, the only thread that may touch the context */
  sg_status status; /* member 0's to write */
  size_t helpers;   /* the same */
  sg_crew_work *work;
  void *shared;
  size_t number; /* among the runs of a standing crew */
  atomic_bool stop;
  atomic_size_t tickets;
  pthread_mutex_t lock;
  pthread_cond_t all_done;
  size_t busy; /* under the lock: the threads still at work */
};

typedef struct {
  sg_crew *crew;
  size_t member;
  pthread_t thread;
} helper;

size_t sg_crew_helpers(const sg_crew *crew) {
  return crew->helpers;
}

size_t sg_crew_ticket(sg_crew *crew) {
  return atomic_fetch_add_explicit(&crew->tickets, 1, memory_order_relaxed);
}

bool sg_crew_tick(sg_crew *crew, size_t member, size_t work) {
  SG_ASSERT((member == 0) == !!pthread_equal(pthread_self(), crew->caller));
  if (member == 0 && crew->status == SG_OK) {
    crew->status = sg_tick(crew->context, work);
    if (crew->status != SG_OK) crew->stop = true;
  }
  return !atomic_load_explicit(&crew->stop, memory_order_relaxed);
}

size_t sg_crew_size(const sg_context *context, size_t bytes) {
  size_t size = sg_thread_count(&context->options);
  if (size > CREW_LIMIT) size = CREW_LIMIT;
  /* As much again stays free for the rest of the query. */
  while (size > 1 && !sg_memory_fits(context, 2 * size, bytes + sizeof(helper))) size--;
  return size;
}

static void *help(void *argument) {
  const helper *self = argument;
  sg_crew *crew = self->crew;
  crew->work(crew, self->member, crew->shared);
  pthread_mutex_lock(&crew->lock);
  SG_ASSERT(crew->busy > 0);
  if (!--crew->busy) pthread_cond_signal(&crew->all_done);
  pthread_mutex_unlock(&crew->lock);
  return NULL;
}

/* Returns how many started. */
static size_t start_helpers(sg_crew *crew, helper *helpers, size_t count) {
  pthread_mutex_lock(&crew->lock);
  size_t started = 0;
  for (; started < count; started++) {
    helpers[started] = (helper){.crew = crew, .member = started + 1};
    if (!sg_start_thread(&helpers[started].thread, help, &helpers[started])) break;
  }
  crew->busy = crew->helpers = started;
  pthread_mutex_unlock(&crew->lock);
  return started;
}

/* Waits for a moment, and tells whether a thread is still at work. */
static bool is_busy(sg_crew *crew) {
  pthread_mutex_lock(&crew->lock);
  if (crew->busy) sg_wait_briefly(&crew->all_done, &crew->lock);
  bool busy = crew->busy > 0;
  pthread_mutex_unlock(&crew->lock);
  return busy;
}

typedef struct sg_standing_crew {
  sg_status (*task)(sg_context *, void *);
  void *argument;
  sg_status status;
  _Atomic(sg_crew *) run; /* NULL between runs */
  atomic_size_t inside;   /* threads that may have seen `run` */
  size_t runs, helpers;   /* member 0's to write */
  atomic_bool done;
} standing_crew;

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
static void stand_by(sg_crew *crew, size_t member, void *shared) {
  standing_crew *standing = shared;
  if (member == 0) {
    standing->helpers = crew->helpers;
    crew->context->crew = standing;
    standing->status = standing->task(crew->context, standing->argument);
    crew->context->crew = NULL;
    standing->done = true;
  }
  size_t joined = 0;
  for (unsigned waits = 0; !standing->done; wait_a_moment(&waits)) {
    if (!standing->run) continue;
    standing->inside++;
    sg_crew *run = standing->run;
    if (run && run->number != joined) {
      joined = run->number;
      run->work(run, member, run->shared);
      waits = 0;
    }
    standing->inside--;
  }
}

static sg_status run_standing(standing_crew *standing, sg_crew *crew) {
  SG_ASSERT(!standing->run); /* runs do not nest */
  crew->number = ++standing->runs;
  crew->helpers = standing->helpers;
  standing->run = crew;
  crew->work(crew, 0, crew->shared);
  standing->run = NULL;
  for (unsigned waits = 0; standing->inside; wait_a_moment(&waits))
    sg_crew_tick(crew, 0, SG_POLL_INTERVAL / 256);
  return crew->status;
}

sg_status sg_crew_keep(sg_context *context, size_t size, sg_status (*task)(sg_context *, void *),
                       void *argument) {
  if (size == 1) return task(context, argument);
  standing_crew standing = {.task = task, .argument = argument};
  sg_status status = sg_crew_run(context, size, stand_by, &standing);
  return status == SG_OK ? standing.status : status;
}

sg_status sg_crew_run(sg_context *context, size_t size, sg_crew_work *work, void *shared) {
  SG_ASSERT(size >= 1);
  sg_crew crew = {.context = context,
                  .caller = pthread_self(),
                  .status = SG_OK,
                  .work = work,
                  .shared = shared,
                  .lock = PTHREAD_MUTEX_INITIALIZER,
                  .all_done = PTHREAD_COND_INITIALIZER};
  if (size == 1) {
    work(&crew, 0, shared);
    return crew.status;
  }
  if (context->crew) return run_standing(context->crew, &crew);
  helper *helpers;
  SG_NEW(context, helpers, size - 1);
  size_t started = start_helpers(&crew, helpers, size - 1);
  work(&crew, 0, shared);
  while (is_busy(&crew) && sg_crew_tick(&crew, 0, SG_POLL_INTERVAL + 1)) continue;
  for (size_t i = 0; i < started; i++) pthread_join(helpers[i].thread, NULL);
  SG_ASSERT(crew.busy == 0);
  pthread_cond_destroy(&crew.all_done);
  pthread_mutex_destroy(&crew.lock);
  sg_free(context, helpers);
  return crew.status;
}
