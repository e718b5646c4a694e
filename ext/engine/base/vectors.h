/* Lists of vectors within 64 bits. */
#ifndef SG_ENGINE_BASE_VECTORS_H
#define SG_ENGINE_BASE_VECTORS_H

#include "engine/base/list.h"

static inline size_t sg_vector_count(const sg_vectors *vectors) {
  return vectors->width ? vectors->items.count / vectors->width : 0;
}

static inline int64_t *sg_vector_at(const sg_vectors *vectors, size_t i) {
  return vectors->items.items + i * vectors->width;
}

static inline sg_status sg_vectors_push(sg_context *context, sg_vectors *vectors,
                                        const int64_t *vector) {
  return sg_list_append(context, &vectors->items, vector, vectors->width);
}

/* Appends a vector of zeros, which lasts until the next is added. */
sg_status sg_vectors_grow(sg_context *context, sg_vectors *vectors, int64_t **out);
sg_status sg_vectors_copy(sg_context *context, const sg_vectors *vectors, sg_vectors *out);
/* The columns first … first + count − 1. */
sg_status sg_vectors_columns(sg_context *context, const sg_vectors *vectors, size_t first,
                             size_t count, sg_vectors *out);
/* Moves each column j to place `places[j]`. */
sg_status sg_vectors_permute(sg_context *context, sg_vectors *vectors, const int64_t *places);
/* Whether a set in lexicographic order has the vector. */
bool sg_vectors_contain(const sg_vectors *sorted, const int64_t *vector);

static inline sg_wide sg_inner_product(const int64_t *a, const int64_t *b, size_t size) {
  sg_wide sum = 0;
  for (size_t i = 0; i < size; i++) sum += (sg_wide)a[i] * b[i];
  return sum;
}

/* In lexicographic order, without repeats. */
sg_status sg_vectors_sort_unique(sg_context *context, sg_vectors *vectors);

#endif
