/* The context from the inside: errors, memory and interruption.
 *
 * Every block is listed in its context. A function frees its scratch blocks when it succeeds, and
 * when it fails it just returns: whoever owns the context sweeps up. So SG_TRY and SG_NEW may
 * return from anywhere.
 */
#ifndef SG_ENGINE_BASE_CONTEXT_H
#define SG_ENGINE_BASE_CONTEXT_H

#include "engine/base/assert.h"
#include "engine/base/thread.h"
#include "semigroup.h"

#include <inttypes.h>
#include <stdatomic.h>

/* Runs just before its block is freed, to release what the block owns. */
typedef void sg_finalizer(sg_context *context, void *block);

/* The header in front of every block. */
typedef struct sg_block {
  struct sg_block *previous, *next; /* a ring in order of allocation; both itself once kept */
  size_t size;                      /* in bytes, with this header */
  uint64_t serial;                  /* its place in that order */
  sg_finalizer *finalize;           /* or NULL */
} sg_block;

enum { SG_MESSAGE_SIZE = 512, SG_SPARE_BLOCKS = 8, SG_POLL_INTERVAL = 1 << 18 };

/* How far the search or count at hand has come. It is an estimate. */
typedef struct {
  const char *stage; /* NULL if none is running */
  double fraction;
} sg_progress;

struct sg_context {
  sg_options options;
  size_t memory_used;          /* bytes in live blocks, kept ones too */
  size_t largest_block;        /* that the allocator ever gives */
  atomic_size_t *total_memory; /* of all the contexts that share one limit, or NULL */
  size_t reserved;             /* this one's part of that, a little over `memory_used` */
  int64_t until_poll;          /* units of work before should_stop is next asked */
  uint64_t work;               /* up to the last poll */
  sg_progress progress;        /* for should_stop to read */
  bool (*start_thread)(pthread_t *, void *(*)(void *), void *); /* sg_start_thread, but in tests */
  struct sg_standing_pool *pool;                                /* during sg_pool_keep, else NULL */
  void *counts;     /* a kept block of count/multiplicity.c, or NULL */
  sg_block scratch; /* the head of the ring */
  uint64_t serial;  /* of the next block */
  size_t spare_count;
  sg_block
      *spare[SG_SPARE_BLOCKS];   /* freed small blocks, so that a loop over rows allocates none */
  sg_status status;              /* of the last failure */
  char message[SG_MESSAGE_SIZE]; /* its cause */
};

/* Errors */

#define SG_TRY(call)                                                                               \
  do {                                                                                             \
    sg_status tried_ = (call);                                                                     \
    if (tried_ != SG_OK) return tried_;                                                            \
  } while (0)

/* Records a cause, printf-style, and yields `status`. The binding adds the function's name. */
#define SG_FAIL(context, status, ...) (sg_set_error(context, status, __VA_ARGS__), status)
void sg_set_error(sg_context *context, sg_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4), cold));

/* The status to return after an allocation gave NULL. A macro, so that the static analyzer sees at
 * any depth that it is a failure. */
#define SG_ALLOCATION_FAILURE(context)                                                             \
  ((context)->status == SG_OK ? SG_NO_MEMORY : (context)->status)

/* Memory. Blocks are 8-byte aligned and no more. Only the calling thread may allocate.
 *
 * A size that is asked for is a uint64_t, since size_t may have 32 bits. It fits a size_t only once
 * its block exists, or the limit has allowed it. */

void *sg_allocate(sg_context *context, uint64_t count, uint64_t size);
void *sg_allocate_zeroed(sg_context *context, uint64_t count, uint64_t size);
/* As realloc. The block keeps its place, and is untouched on failure. */
void *sg_reallocate(sg_context *context, void *block, uint64_t count, uint64_t size);

#define SG_ASSIGN_BLOCK(context, pointer, allocation)                                              \
  do {                                                                                             \
    void *block_ = (allocation);                                                                   \
    if (!block_) return SG_ALLOCATION_FAILURE(context);                                            \
    (pointer) = block_;                                                                            \
  } while (0)
#define SG_NEW(context, pointer, count)                                                            \
  SG_ASSIGN_BLOCK(context, pointer, sg_allocate(context, (uint64_t)(count), sizeof *(pointer)))
#define SG_NEW_ZEROED(context, pointer, count)                                                     \
  SG_ASSIGN_BLOCK(context, pointer,                                                                \
                  sg_allocate_zeroed(context, (uint64_t)(count), sizeof *(pointer)))
#define SG_RESIZE(context, pointer, count)                                                         \
  SG_ASSIGN_BLOCK(context, pointer,                                                                \
                  sg_reallocate(context, pointer, (uint64_t)(count), sizeof *(pointer)))

/* Whether count·size more bytes are within the limit. */
bool sg_memory_fits(const sg_context *context, uint64_t count, uint64_t size);
/* Refuses now what an allocation of that size would refuse after long work. */
sg_status sg_require_memory(sg_context *context, uint64_t count, uint64_t size);

void sg_set_finalizer(void *block, sg_finalizer *finalize);
/* Takes a block (or NULL) out of the ring: no sweep frees it, and its new owner must. An object
 * keeps its parts and frees them in its finalizer. */
void sg_keep(void *block);

/* Takes a block out of the context for good, and gives its first `size` bytes, with room for one
 * more, as a block of the host's allocator. NULL if interrupted. */
void *sg_hand_over(sg_context *context, void *block, size_t size);

/* sg_rewind frees the blocks allocated since the mark and not kept. Mark 0 stands for all. */
static inline uint64_t sg_mark(const sg_context *context) {
  return context->serial;
}

/* Whether sg_rewind to the mark would free this block. */
static inline bool sg_is_since(const void *block, uint64_t mark) {
  const sg_block *header = (const sg_block *)block - 1;
  return header->next != header && header->serial >= mark;
}

static inline void sg_rewind(sg_context *context, uint64_t mark) {
  sg_block *last;
  while ((last = context->scratch.previous) != &context->scratch && last->serial >= mark)
    sg_free(context, last + 1);
}

/* The same, but for one block (or NULL) since the mark, which stays. */
void sg_rewind_sparing(sg_context *context, uint64_t mark, void *block);

/* Interruption */

sg_status sg_poll(sg_context *context);

/* Every loop that can run long reports its work, in units of a few nanoseconds. */
static inline sg_status sg_tick(sg_context *context, uint64_t work) {
  context->until_poll -= (int64_t)work;
  return context->until_poll < 0 ? sg_poll(context) : SG_OK;
}

/* All the work so far, in those units. */
static inline uint64_t sg_work_done(const sg_context *context) {
  return context->work + (uint64_t)(SG_POLL_INTERVAL - context->until_poll);
}

/* memset and memcpy, for blocks so large that they must be interruptible. */
sg_status sg_fill(sg_context *context, void *block, int byte, size_t size);
sg_status sg_copy(sg_context *context, void *to, const void *from, size_t size);

/* The number of threads to use: the option, or every core that the process may use. */
unsigned sg_thread_count(const sg_options *options);

#endif
