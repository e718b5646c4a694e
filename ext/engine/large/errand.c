/* Only the calling thread may call the host. So each hand works in a context whose allocator hands
 * its requests to that thread, which does nothing but serve them and watch for an interrupt. All
 * the memory then counts towards the one limit.
 */
#include "engine/large/errand.h"

#include "engine/base/crew.h"
#include "engine/base/thread.h"

#include <stdatomic.h>

enum { SHELF = 16, SHELVED_BYTES = 1 << 17, HAND_BYTES = 1 << 22 };

struct sg_jobs {
  struct office *office;
  sg_context *own;
  bool direct; /* whether the calling thread is the one that uses `own` */
  void *share; /* NULL until the hand has started */
  bool asking; /* for `block` to be given `size` bytes */
  void *block;
  size_t size;
  void *shelf[SHELF]; /* freed blocks, so that a loop in limbs need not ask for them again */
  size_t shelved;
};
typedef sg_jobs hand;

typedef struct office {
  sg_context *context;
  const sg_errand *errand;
  hand *hands; /* by member */
  size_t size;
  atomic_size_t next_job;
  atomic_bool stop;
  sg_status failure;    /* of the calling thread's context */
  const hand *culprit;  /* a hand that failed of itself */
  pthread_mutex_t lock; /* over the rest, `culprit` and the requests */
  pthread_cond_t called, served;
  size_t busy;
  bool closed; /* nobody serves any more, so a hand that comes late does nothing */
} office;

bool sg_take_job(sg_jobs *jobs, size_t *out) {
  *out = atomic_fetch_add_explicit(&jobs->office->next_job, 1, memory_order_relaxed);
  return *out < jobs->office->errand->job_count && !jobs->office->stop;
}

static void note_failure(office *desk, sg_status status) {
  if (status == SG_OK) return;
  desk->failure = status;
  desk->stop = true;
}

/* On the calling thread. The blocks are kept, since the hand's context frees them. */
static void *serve(office *desk, void *block, size_t size) {
  if (!size) {
    sg_free(desk->context, block);
    return NULL;
  }
  block = sg_reallocate(desk->context, block, size, 1);
  sg_keep(block);
  if (!block) note_failure(desk, SG_ALLOCATION_FAILURE(desk->context));
  return block;
}

static size_t size_of(const void *block) {
  return ((const sg_block *)block - 1)->size - sizeof(sg_block);
}

static void *reallocate(void *host, void *block, size_t size) {
  hand *self = host;
  office *desk = self->office;
  if (self->direct) return serve(desk, block, size);
  if (!size && self->shelved < SHELF && size_of(block) <= SHELVED_BYTES) {
    self->shelf[self->shelved++] = block;
    return NULL;
  }
  for (size_t i = 0; !block && i < self->shelved; i++) {
    if (size_of(self->shelf[i]) != size) continue;
    block = self->shelf[i];
    self->shelf[i] = self->shelf[--self->shelved];
    return block;
  }
  pthread_mutex_lock(&desk->lock);
  SG_ASSERT(!self->asking && !desk->closed); /* or nobody would serve it */
  self->block = block;
  self->size = size;
  self->asking = true;
  pthread_cond_signal(&desk->called);
  while (self->asking) pthread_cond_wait(&desk->served, &desk->lock);
  pthread_mutex_unlock(&desk->lock);
  return self->block;
}

static bool should_stop(void *host) {
  const hand *self = host;
  if (self->direct) note_failure(self->office, sg_poll(self->office->context));
  return self->office->stop;
}

/* With the lock, which it gives up while it works. */
static void lend_a_hand(office *desk, hand *self) {
  desk->busy++;
  self->direct = self == desk->hands;
  pthread_mutex_unlock(&desk->lock);
  sg_status status = desk->errand->work(self->own, desk->errand->state, self, &self->share);
  pthread_mutex_lock(&desk->lock);
  self->direct = true;
  if (status != SG_OK && !desk->stop) {
    desk->culprit = self;
    desk->stop = true;
  }
  desk->busy--;
  pthread_cond_signal(&desk->called);
}

/* With the lock: waits for a moment, and then serves the requests. */
static void attend(office *desk) {
  sg_wait_briefly(&desk->called, &desk->lock);
  if (!desk->stop) note_failure(desk, sg_poll(desk->context));
  for (hand *asker = desk->hands; asker < desk->hands + desk->size; asker++) {
    if (!asker->asking) continue;
    asker->block = serve(desk, asker->block, asker->size);
    asker->asking = false;
    pthread_cond_broadcast(&desk->served);
  }
}

/* Member 0 attends to the others, and does the jobs itself only if there are none. */
static void work(sg_crew *crew, size_t member, void *shared) {
  office *desk = shared;
  pthread_mutex_lock(&desk->lock);
  if (member) {
    if (!desk->closed) lend_a_hand(desk, &desk->hands[member]);
  } else {
    bool helped = sg_crew_helpers(crew) > 0;
    while (desk->busy || (helped && !desk->stop && desk->next_job < desk->errand->job_count))
      attend(desk);
    desk->closed = true;
    if (!helped) lend_a_hand(desk, desk->hands);
  }
  pthread_mutex_unlock(&desk->lock);
}

static sg_status run(office *desk) {
  sg_context *context = desk->context;
  for (hand *next = desk->hands; next < desk->hands + desk->size; next++) {
    *next = (hand){.office = desk, .direct = true};
    next->own = sg_context_new(&(sg_options){.reallocate = reallocate,
                                             .should_stop = should_stop,
                                             .host = next,
                                             .memory_limit = SIZE_MAX,
                                             .threads = 1});
    if (!next->own) return SG_ALLOCATION_FAILURE(context);
  }
  SG_TRY(sg_crew_run(context, desk->size, work, desk));
  SG_ASSERT(desk->busy == 0);
  SG_TRY(desk->failure);
  if (desk->culprit)
    return SG_FAIL(context, desk->culprit->own->status, "%s", desk->culprit->own->message);
  for (const hand *next = desk->hands; next < desk->hands + desk->size; next++) {
    SG_TRY(sg_tick(context, (size_t)(SG_POLL_INTERVAL - next->own->until_poll)));
    if (next->share) SG_TRY(desk->errand->gather(desk->errand->state, next->share));
  }
  return SG_OK;
}

sg_status sg_run_errand(sg_context *context, const sg_errand *errand) {
  size_t hands = errand->shared ? sg_crew_size(context, HAND_BYTES) : 1;
  if (hands > errand->job_count) hands = errand->job_count;
  office desk = {.context = context,
                 .errand = errand,
                 .size = hands > 1 ? hands + 1 : 1,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .called = PTHREAD_COND_INITIALIZER,
                 .served = PTHREAD_COND_INITIALIZER};
  SG_NEW_ZEROED(context, desk.hands, desk.size);
  sg_status status = run(&desk);
  for (hand *done = desk.hands; done < desk.hands + desk.size; done++) {
    sg_context_free(done->own);
    while (done->shelved) sg_free(context, done->shelf[--done->shelved]);
  }
  sg_free(context, desk.hands);
  pthread_cond_destroy(&desk.called);
  pthread_cond_destroy(&desk.served);
  pthread_mutex_destroy(&desk.lock);
  return status;
}
