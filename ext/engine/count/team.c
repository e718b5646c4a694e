/* Threads for counting jobs of any size.
 *
 * The calling thread starts alone, so a small count starts no thread. If the count lasts, it hands
 * its search to a worker, starts the others, and only watches for an interrupt. Workers take whole
 * jobs while there are any. Then they wait, and a busy worker that sees one waiting gives it a part
 * of its own search. Workers never touch the context.
 */
#include "engine/count/team.h"

#include "engine/count/search.h"

#include <stdatomic.h>

enum { SOLO_WORK = 1 << 19 }; /* in the units of sg_tick: about a millisecond */

typedef struct worker {
  struct team *team;
  sg_search *search;
  pthread_t thread;
  pthread_cond_t wake;
  bool waiting;                /* for a share; its search is then the giver's to write */
  struct worker *next_waiting; /* in the team's list */
} worker;

typedef struct team {
  const sg_count_machine *machine;
  const sg_count_job *jobs;
  size_t job_count;
  const sg_wide *triangle;
  size_t bins; /* enough for the histogram of any job */

  pthread_mutex_t lock; /* over the rest, the jobs' counts and the workers' `waiting` */
  pthread_cond_t all_waiting;
  size_t next_job;
  size_t busy; /* workers started and not waiting; the count is done at 0 */
  bool overflowed;
  _Atomic(worker *) first_waiting; /* this and `stop` are also read without the lock */
  atomic_bool stop;
} team;

sg_count_machine sg_count_this_machine(void) {
  const sg_count_kernel *kernel = sg_count_kernel_avx512();
  if (!kernel) kernel = sg_count_kernel_avx2();
  if (!kernel) kernel = sg_count_kernel_portable();
  return (sg_count_machine){kernel, sg_start_thread};
}

/* Delivers what a finished search found, and starts it on the next job if there is one. */
static bool take_job(team *crew, sg_search *search) {
  if (!sg_search_deliver(search)) crew->overflowed = true;
  if (crew->next_job == crew->job_count) return false;
  sg_search_start(search, &crew->jobs[crew->next_job++]);
  return true;
}

/* Workers */

static void find_work(worker *self) {
  team *crew = self->team;
  pthread_mutex_lock(&crew->lock);
  if (!take_job(crew, self->search)) {
    SG_ASSERT(!self->waiting && crew->busy > 0);
    self->waiting = true;
    self->next_waiting = crew->first_waiting;
    crew->first_waiting = self;
    if (!--crew->busy) pthread_cond_signal(&crew->all_waiting);
    while (self->waiting && !crew->stop) pthread_cond_wait(&self->wake, &crew->lock);
  }
  pthread_mutex_unlock(&crew->lock);
}

static void offer_work(worker *self) {
  team *crew = self->team;
  if (pthread_mutex_trylock(&crew->lock)) return; /* the next step offers again */
  worker *taker = crew->first_waiting;
  if (taker && !crew->stop) {
    SG_ASSERT(taker->waiting && taker != self);
    crew->first_waiting = taker->next_waiting;
    sg_search_share(self->search, taker->search);
    taker->waiting = false;
    crew->busy++;
    pthread_cond_signal(&taker->wake);
  }
  pthread_mutex_unlock(&crew->lock);
}

static void *work(void *argument) {
  worker *self = argument;
  team *crew = self->team;
  while (!atomic_load_explicit(&crew->stop, memory_order_relaxed)) {
    if (!sg_search_step(self->search))
      find_work(self);
    else if (atomic_load_explicit(&crew->first_waiting, memory_order_relaxed) &&
             sg_search_can_share(self->search))
      offer_work(self);
  }
  return NULL;
}

/* The calling thread */

static sg_status new_search(sg_context *context, const team *crew, sg_search **out) {
  size_t size = sg_search_size(crew->bins);
  SG_ASSIGN_BLOCK(context, *out, sg_allocate(context, 1, size));
  sg_search_init(*out, crew->bins, crew->machine->kernel, crew->triangle);
  return sg_tick(context, crew->bins);
}

/* Works until the count is done or `limit` units are spent. */
static sg_status work_alone(sg_context *context, team *crew, sg_search *search, uint64_t limit,
                            bool *done) {
  for (uint64_t spent = 0; spent < limit && !*done;) {
    size_t units = sg_search_step(search);
    if (!units) *done = !take_job(crew, search);
    spent += units;
    SG_TRY(sg_tick(context, units));
  }
  return SG_OK;
}

/* Returns how many started. */
static size_t start_workers(team *crew, worker *workers, size_t count) {
  size_t started = 0;
  for (; started < count; started++) {
    worker *next = &workers[started];
    if (pthread_cond_init(&next->wake, NULL)) break;
    if (!crew->machine->start_thread(&next->thread, work, next)) {
      pthread_cond_destroy(&next->wake);
      break;
    }
  }
  return started;
}

/* Waits, with the lock, until the count is done or interrupted. */
static sg_status watch(sg_context *context, team *crew) {
  sg_status status = SG_OK;
  while (crew->busy && status == SG_OK) {
    sg_wait_briefly(&crew->all_waiting, &crew->lock);
    pthread_mutex_unlock(&crew->lock);
    status = sg_poll(context);
    pthread_mutex_lock(&crew->lock);
  }
  return status;
}

/* Finishes the count on up to `threads` workers: as many as the memory limit and the system allow.
 * If none starts, the search is left as it was and `done` stays false. */
static sg_status work_together(sg_context *context, team *crew, sg_search *search, size_t threads,
                               bool *done) {
  worker *workers;
  SG_NEW(context, workers, threads);
  workers[0] = (worker){.team = crew, .search = search};
  size_t count = 1;
  for (; count < threads && sg_memory_fits(context, 1, sg_search_size(crew->bins)); count++) {
    workers[count] = (worker){.team = crew};
    SG_TRY(new_search(context, crew, &workers[count].search));
  }

  pthread_mutex_lock(&crew->lock); /* holds the workers back until `busy` is right */
  size_t started = crew->busy = start_workers(crew, workers, count);
  sg_status status = watch(context, crew);
  crew->stop = true;
  for (size_t i = 0; i < started; i++) pthread_cond_signal(&workers[i].wake);
  pthread_mutex_unlock(&crew->lock);
  for (size_t i = 0; i < started; i++) {
    pthread_join(workers[i].thread, NULL);
    pthread_cond_destroy(&workers[i].wake);
  }
  *done = started > 0;
  return status;
}

sg_status sg_count_run(sg_context *context, const sg_count_machine *machine,
                       const sg_count_job *jobs, size_t job_count, const sg_wide *triangle) {
  if (!job_count) return SG_OK;
  uint64_t mark = sg_mark(context);
  team crew = {.machine = machine,
               .jobs = jobs,
               .job_count = job_count,
               .triangle = triangle,
               .lock = PTHREAD_MUTEX_INITIALIZER,
               .all_waiting = PTHREAD_COND_INITIALIZER};
  for (size_t i = 0; i < job_count; i++)
    if (sg_histogram_size(&jobs[i]) > crew.bins) crew.bins = sg_histogram_size(&jobs[i]);
  sg_search *search;
  SG_TRY(new_search(context, &crew, &search));

  bool done = false;
  SG_TRY(work_alone(context, &crew, search, SOLO_WORK, &done));
  size_t threads =
      done ? 1 : (size_t)sg_min(sg_thread_count(&context->options), SG_COUNT_THREAD_LIMIT);
  if (threads > 1) {
    sg_status status = work_together(context, &crew, search, threads, &done);
    pthread_cond_destroy(&crew.all_waiting);
    pthread_mutex_destroy(&crew.lock);
    SG_TRY(status);
  }
  SG_TRY(work_alone(context, &crew, search, UINT64_MAX, &done));
  sg_rewind(context, mark);
  return crew.overflowed ? sg_count_overflow(context) : SG_OK;
}
