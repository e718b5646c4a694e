/* A queue that gives its least task first. */
#ifndef SG_ENGINE_BASE_HEAP_H
#define SG_ENGINE_BASE_HEAP_H

#include "engine/base/context.h"

typedef struct {
  int64_t major, minor; /* its key */
  size_t first, second; /* the caller's */
} sg_heap_item;

/* Starts as {0}. */
typedef struct {
  sg_heap_item *items;
  size_t count, capacity;
} sg_heap;

sg_status sg_heap_push(sg_context *context, sg_heap *heap, sg_heap_item item);
/* It must not be empty. */
sg_heap_item sg_heap_pop(sg_heap *heap);

#endif
