#include "engine/base/heap.h"

static bool precedes(const sg_heap_item *a, const sg_heap_item *b) {
  return a->major != b->major ? a->major < b->major : a->minor < b->minor;
}

sg_status sg_heap_push(sg_context *context, sg_heap *heap, sg_heap_item item) {
  if (heap->count == heap->capacity) {
    SG_RESIZE(context, heap->items, 2 * (uint64_t)heap->capacity + 16);
    heap->capacity = 2 * heap->capacity + 16;
  }
  size_t i = heap->count++;
  for (; i && precedes(&item, &heap->items[(i - 1) / 2]); i = (i - 1) / 2)
    heap->items[i] = heap->items[(i - 1) / 2];
  heap->items[i] = item;
  return sg_tick(context, 8);
}

sg_heap_item sg_heap_pop(sg_heap *heap) {
  SG_ASSERT(heap->count);
  sg_heap_item *items = heap->items, first = items[0], last = items[--heap->count];
  size_t i = 0;
  for (size_t child = 1; child < heap->count; i = child, child = 2 * i + 1) {
    child += child + 1 < heap->count && precedes(&items[child + 1], &items[child]);
    if (!precedes(&items[child], &last)) break;
    items[i] = items[child];
  }
  items[i] = last;
  return first;
}
