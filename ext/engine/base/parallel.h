/* Work on a pool, for code that allocates and ticks as any other does.
 *
 * Each worker has a context of its own, and all share the caller's memory limit and interrupts. A
 * worker takes numbered jobs, or a share of what another has left, and keeps what it finds in its
 * state. The calling thread merges the states at the end.
 */
#ifndef SG_ENGINE_BASE_PARALLEL_H
#define SG_ENGINE_BASE_PARALLEL_H

#include "engine/base/pool.h"

typedef struct {
  sg_context *context;
  size_t index; /* 0 for the calling thread */
  void *state;  /* the work's to set, in that context */
} sg_worker;

typedef struct {
  size_t workers; /* at most. Any one of them must be able to do it all. */
  bool is_long;   /* so the threads start at once, and not after a millisecond */
  void *shared;
  sg_status (*work)(sg_worker *worker, void *shared);
  /* Runs on the calling thread for each state, once all the work is done. May be NULL. */
  sg_status (*merge)(void *shared, void *state);
  /* Moves some work to a state that has none. False if too little is left. May be NULL. */
  bool (*split)(void *giver, void *taker);
} sg_parallel;

/* The first failure stops the other workers. No thread outlives the call. */
sg_status sg_run_parallel(sg_context *context, const sg_parallel *parallel);

/* Takes one of 0 … count − 1 that no worker has taken, if there is one. */
bool sg_take_job(sg_worker *worker, size_t count, size_t *out);
/* For a worker that has run out: waits for a share. None is `given` once all have run out. */
sg_status sg_wait_for_share(sg_worker *worker, bool *given);
/* Splits this worker's state, if another waits. It costs about a load if none does. */
void sg_offer_share(sg_worker *worker);

#endif
