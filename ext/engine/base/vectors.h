/* Lists of vectors within 64 bits. */
#ifndef SG_ENGINE_BASE_VECTORS_H
#define SG_ENGINE_BASE_VECTORS_H

#include "engine/base/list.h"

static inline size_t sg_vector_count(const sg_vectors *vectors) {
  return vectors->items.count ? vectors->items.count / vectors->width : 0;
}

static inline int64_t *sg_vector_at(const sg_vectors *vectors, size_t i) {
  return vectors->items.items + i * vectors->width;
}

/* In lexicographic order, without repeats. */
sg_status sg_vectors_sort_unique(sg_context *context, sg_vectors *vectors);

#endif
