/* Contexts: accounted memory, error messages and polling. */
#include "engine/base/context.h"

#include "engine/base/cores.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

/* Every smaller block is rounded up to this, so that any spare block serves for it. Under
 * AddressSanitizer blocks are exact and never reused, since it would miss faults in them. */
#if defined(__SANITIZE_ADDRESS__) || defined(SG_EXACT_BLOCKS)
enum { SMALL_BLOCK = 0 };
#else
enum { SMALL_BLOCK = 256 };
#endif

enum { HUGE_BLOCK = 8 << 20, RESERVE_STEP = 1 << 14 };

static void *default_reallocate(void *host, void *block, size_t size) {
  (void)host;
  if (size) return realloc(block, size);
  free(block);
  return NULL;
}

static void *host_reallocate(sg_context *context, void *block, size_t size) {
  return context->options.reallocate(context->options.host, block, size);
}

sg_context *sg_context_new(const sg_options *options) {
  sg_options chosen = options ? *options : (sg_options){0};
  if (!chosen.reallocate) chosen.reallocate = default_reallocate;
  if (!chosen.memory_limit) chosen.memory_limit = SG_DEFAULT_MEMORY_LIMIT;
  sg_context *context = chosen.reallocate(chosen.host, NULL, sizeof *context);
  if (!context) return NULL;
  *context = (sg_context){.options = chosen,
                          .largest_block = SIZE_MAX,
                          .until_poll = SG_POLL_INTERVAL,
                          .start_thread = sg_start_thread};
  context->scratch.previous = context->scratch.next = &context->scratch;
  return context;
}

static void reserve(sg_context *context, size_t bytes) {
  atomic_fetch_add_explicit(context->total_memory, bytes - context->reserved, memory_order_relaxed);
  context->reserved = bytes;
}

void sg_context_free(sg_context *context) {
  if (!context) return;
  SG_ASSERT(!context->pool);
  sg_rewind(context, 0);
  sg_free(context, context->counts);
  SG_ASSERT(context->memory_used == 0); /* each kept block has been freed by its owner */
  if (context->total_memory) reserve(context, 0);
  while (context->spare_count) host_reallocate(context, context->spare[--context->spare_count], 0);
  host_reallocate(context, context, 0);
}

const char *sg_error_message(const sg_context *context) {
  return context->message;
}

void sg_set_error(sg_context *context, sg_status status, const char *format, ...) {
  char message[SG_MESSAGE_SIZE]; /* apart, since an argument may be the previous message */
  SG_ASSERT(status != SG_OK);
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  if (length >= SG_MESSAGE_SIZE) {
    size_t end = SG_MESSAGE_SIZE - sizeof "...";
    while (end && (message[end] & 0xC0) == 0x80) end--; /* cut between UTF-8 characters */
    memcpy(message + end, "...", sizeof "...");
  }
  memcpy(context->message, message, strlen(message) + 1);
  context->status = status;
}

/* The bytes of a block with its header, or SIZE_MAX if a size_t cannot hold them. */
static size_t block_size(uint64_t count, uint64_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes) ||
      __builtin_add_overflow(bytes, sizeof(sg_block), &bytes))
    return SIZE_MAX;
  return bytes > SMALL_BLOCK ? bytes : SMALL_BLOCK;
}

static size_t held_elsewhere(const sg_context *context) {
  if (!context->total_memory) return 0;
  return atomic_load_explicit(context->total_memory, memory_order_relaxed) - context->reserved;
}

static bool within_limit(const sg_context *context, size_t held, size_t bytes) {
  size_t total;
  return !__builtin_add_overflow(held + held_elsewhere(context), bytes, &total) &&
         total < SIZE_MAX && total <= context->options.memory_limit;
}

/* Memory is reserved in steps, so that threads seldom write to their total. Another may have done
 * so since the first check. */
static bool claim(sg_context *context, size_t held, size_t bytes) {
  if (!within_limit(context, held, bytes)) return false;
  if (!context->total_memory || context->reserved - (held + bytes) <= 2 * (size_t)RESERVE_STEP)
    return true;
  reserve(context, held + bytes + RESERVE_STEP);
  return within_limit(context, held, bytes);
}

static sg_status refuse(sg_context *context, size_t held, uint64_t count, uint64_t size) {
  double needed = (double)(held + held_elsewhere(context)) + (double)count * (double)size +
                  (double)sizeof(sg_block);
  return SG_FAIL(context, SG_MEMORY_LIMIT,
                 "this needs at least %.0f bytes, over the memory limit of %zu bytes", needed,
                 context->options.memory_limit);
}

bool sg_memory_fits(const sg_context *context, uint64_t count, uint64_t size) {
  return within_limit(context, context->memory_used, block_size(count, size));
}

sg_status sg_require_memory(sg_context *context, uint64_t count, uint64_t size) {
  if (sg_memory_fits(context, count, size)) return SG_OK;
  return refuse(context, context->memory_used, count, size);
}

/* Page faults are most of the cost of filling a large block. This is only a hint. */
static void prefer_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
  size_t offset = (uintptr_t)block % (uintptr_t)sysconf(_SC_PAGESIZE);
  madvise((char *)block - offset, bytes + offset, MADV_HUGEPAGE);
#else
  (void)block, (void)bytes;
#endif
}

/* Moves `old` (or nothing) to a block of the new size, and accounts for it. */
static sg_block *obtain(sg_context *context, sg_block *old, uint64_t count, uint64_t size) {
  size_t bytes = block_size(count, size);
  size_t held = context->memory_used - (old ? old->size : 0);
  if (!claim(context, held, bytes)) {
    refuse(context, held, count, size);
    return NULL;
  }
  if (bytes > context->largest_block) {
    sg_set_error(context, SG_LIMIT,
                 "this needs one block of %zu bytes, over the limit of %zu bytes", bytes,
                 context->largest_block);
    return NULL;
  }
  sg_block *block = !old && bytes == SMALL_BLOCK && context->spare_count
                        ? context->spare[--context->spare_count]
                        : host_reallocate(context, old, bytes);
  if (!block) {
    sg_set_error(context, SG_NO_MEMORY, "out of memory for a block of %zu bytes", bytes);
    return NULL;
  }
  if (bytes >= HUGE_BLOCK) prefer_huge_pages(block, bytes);
  block->size = bytes;
  context->memory_used = held + bytes;
  return block;
}

void *sg_allocate(sg_context *context, uint64_t count, uint64_t size) {
  sg_block *block = obtain(context, NULL, count, size);
  if (!block) return NULL;
  block->serial = context->serial++;
  block->finalize = NULL;
  block->next = &context->scratch;
  block->previous = context->scratch.previous;
  block->previous->next = block->next->previous = block;
  return block + 1;
}

void *sg_allocate_zeroed(sg_context *context, uint64_t count, uint64_t size) {
  void *block = sg_allocate(context, count, size);
  if (block && sg_fill(context, block, 0, (size_t)(count * size)) != SG_OK) return NULL;
  return block;
}

void *sg_reallocate(sg_context *context, void *block, uint64_t count, uint64_t size) {
  if (!block) return sg_allocate(context, count, size);
  sg_block *old = (sg_block *)block - 1;
  bool kept = old->next == old;
  sg_block *moved = obtain(context, old, count, size);
  if (!moved) return NULL;
  if (kept) moved->previous = moved->next = moved;
  moved->previous->next = moved->next->previous = moved;
  return moved + 1;
}

void sg_set_finalizer(void *block, sg_finalizer *finalize) {
  ((sg_block *)block - 1)->finalize = finalize;
}

void sg_keep(void *block) {
  if (!block) return;
  sg_block *header = (sg_block *)block - 1;
  SG_ASSERT(header->previous->next == header && header->next->previous == header);
  header->previous->next = header->next;
  header->next->previous = header->previous;
  header->previous = header->next = header;
}

void sg_rewind_sparing(sg_context *context, uint64_t mark, void *block) {
  SG_ASSERT(!block || sg_is_since(block, mark));
  sg_keep(block);
  sg_rewind(context, mark);
  if (!block) return;
  sg_block *header = (sg_block *)block - 1;
  header->previous = context->scratch.previous;
  header->next = &context->scratch;
  header->previous->next = context->scratch.previous = header;
}

void sg_free(sg_context *context, void *block) {
  if (!block) return;
  sg_block *header = (sg_block *)block - 1;
  sg_keep(block);
  if (header->finalize) header->finalize(context, block);
  SG_ASSERT(header->serial < context->serial && header->size <= context->memory_used);
  context->memory_used -= header->size;
  if (header->size == SMALL_BLOCK && context->spare_count < SG_SPARE_BLOCKS)
    context->spare[context->spare_count++] = header;
  else
    host_reallocate(context, header, 0);
}

sg_status sg_poll(sg_context *context) {
  context->work = sg_work_done(context);
  context->until_poll = SG_POLL_INTERVAL;
  if (context->options.should_stop && context->options.should_stop(context->options.host))
    return SG_FAIL(context, SG_INTERRUPTED, "interrupted");
  return SG_OK;
}

/* The first touch of a fresh page is slow, so bulk work ticks after each slice. */
enum { SLICE = 1 << 20 };

sg_status sg_fill(sg_context *context, void *block, int byte, size_t size) {
  for (size_t done = 0, part; done < size; done += part) {
    part = size - done < SLICE ? size - done : SLICE;
    memset((char *)block + done, byte, part);
    SG_TRY(sg_tick(context, part / 8));
  }
  return SG_OK;
}

sg_status sg_copy(sg_context *context, void *to, const void *from, size_t size) {
  for (size_t done = 0, part; done < size; done += part) {
    part = size - done < SLICE ? size - done : SLICE;
    memcpy((char *)to + done, (const char *)from + done, part);
    SG_TRY(sg_tick(context, part / 8));
  }
  return SG_OK;
}

/* The bytes move down over the header. */
void *sg_hand_over(sg_context *context, void *block, size_t size) {
  sg_block *header = (sg_block *)block - 1;
  SG_ASSERT(!header->finalize && size <= header->size - sizeof *header);
  sg_keep(block);
  context->memory_used -= header->size;
  for (size_t done = 0, part; done < size; done += part) {
    part = size - done < SLICE ? size - done : SLICE;
    memmove((char *)header + done, (char *)block + done, part);
    if (sg_tick(context, part / 8) == SG_OK) continue;
    host_reallocate(context, header, 0);
    return NULL;
  }
  return header;
}

unsigned sg_thread_count(const sg_options *options) {
  return options->threads ? options->threads : sg_usable_cores("");
}
