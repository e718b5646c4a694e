/* The one place where threads start: a function runs on several workers at once.
 *
 * The calling thread is worker 0, and the only one that touches the context. Work that allocates,
 * or that is shared out as it goes, runs on a pool through parallel.h.
 */
#ifndef SG_ENGINE_BASE_POOL_H
#define SG_ENGINE_BASE_POOL_H

#include "engine/base/context.h"

typedef struct sg_pool sg_pool;

typedef void sg_pool_work(sg_pool *pool, size_t worker, void *shared);

/* Runs `work` for worker 0, and for as many of 1 … size − 1 as the system starts a thread for. So
 * any one worker must be able to do it all. No thread outlives the call. */
sg_status sg_pool_run(sg_context *context, size_t size, sg_pool_work *work, void *shared);

/* The same, but the threads start only once worker 0 has ticked about a millisecond of work. */
sg_status sg_pool_run_if_long(sg_context *context, size_t size, sg_pool_work *work, void *shared);
/* Runs `task` on the calling thread, and keeps size − 1 threads for the runs that it makes. Those
 * have that size, whatever they ask for but 1. A new thread often starts on its parent's core, and
 * takes some milliseconds to move, so short runs gain nothing from threads of their own. */
sg_status sg_pool_keep(sg_context *context, size_t size, sg_status (*task)(sg_context *, void *),
                       void *argument);

/* Gives each of 0, 1, 2, … to one caller. */
size_t sg_pool_ticket(sg_pool *pool);
/* A worker's sg_tick. False once the run is interrupted, and the worker must then return. */
bool sg_pool_tick(sg_pool *pool, size_t worker, size_t work);

/* Ends the run, as an interrupt would, but with no failure. */
void sg_pool_stop(sg_pool *pool);

/* How many workers the options allow, if each but the first needs `bytes` of its own. */
size_t sg_pool_size(const sg_context *context, size_t bytes);

#endif
