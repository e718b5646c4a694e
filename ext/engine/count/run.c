/* Workers take whole jobs while there are any, and then parts of each other's searches. */
#include "engine/count/run.h"

#include "engine/base/parallel.h"
#include "engine/count/search.h"

typedef struct {
  const sg_count_kernel *kernel;
  const sg_count_job *jobs;
  size_t job_count;
  const sg_wide *triangle;
  size_t bins;          /* enough for the histogram of any job */
  pthread_mutex_t lock; /* over the jobs' counts */
} counting;

const sg_count_kernel *sg_count_best_kernel(void) {
  const sg_count_kernel *kernel = sg_count_kernel_avx512();
  if (!kernel) kernel = sg_count_kernel_avx2();
  return kernel ? kernel : sg_count_kernel_portable();
}

static bool split(void *giver, void *taker) {
  if (!sg_search_can_share(giver)) return false;
  sg_search_share(giver, taker);
  return true;
}

static sg_status finish_search(sg_worker *worker, counting *count) {
  for (size_t units; (units = sg_search_step(worker->state));) {
    SG_TRY(sg_tick(worker->context, units));
    sg_offer_share(worker);
  }
  pthread_mutex_lock(&count->lock);
  bool fits = sg_search_deliver(worker->state);
  pthread_mutex_unlock(&count->lock);
  return fits ? SG_OK : sg_count_overflow(worker->context);
}

static sg_status work(sg_worker *worker, void *shared) {
  counting *count = shared;
  sg_context *context = worker->context;
  SG_ASSIGN_BLOCK(context, worker->state, sg_allocate(context, 1, sg_search_size(count->bins)));
  sg_search_init(worker->state, count->bins, count->kernel, count->triangle);
  SG_TRY(sg_tick(context, count->bins));
  for (size_t job; sg_take_job(worker, count->job_count, &job);) {
    context->progress = (sg_progress){"count", (double)job / (double)count->job_count};
    sg_search_start(worker->state, &count->jobs[job]);
    SG_TRY(finish_search(worker, count));
  }
  for (bool given;;) {
    SG_TRY(sg_wait_for_share(worker, &given));
    if (!given) return SG_OK;
    SG_TRY(finish_search(worker, count));
  }
}

sg_status sg_count_run(sg_context *context, const sg_count_kernel *kernel, const sg_count_job *jobs,
                       size_t job_count, const sg_wide *triangle) {
  if (!job_count) return SG_OK;
  counting count = {kernel, jobs, job_count, triangle, .lock = PTHREAD_MUTEX_INITIALIZER};
  for (size_t i = 0; i < job_count; i++)
    if (sg_histogram_size(&jobs[i]) > count.bins) count.bins = sg_histogram_size(&jobs[i]);
  size_t workers = sg_pool_size(context, sg_search_size(count.bins));
  sg_status status = sg_run_parallel(
      context, &(sg_parallel){workers, .shared = &count, .work = work, .split = split});
  pthread_mutex_destroy(&count.lock);
  return status;
}
