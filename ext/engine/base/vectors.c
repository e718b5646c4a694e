#include "engine/base/vectors.h"

static bool precedes(const void *vectors, int64_t first, int64_t second) {
  const int64_t *a = sg_vector_at(vectors, (size_t)first),
                *b = sg_vector_at(vectors, (size_t)second);
  for (size_t i = 0; i < ((const sg_vectors *)vectors)->width; i++)
    if (a[i] != b[i]) return a[i] < b[i];
  return false;
}

sg_status sg_vectors_sort_unique(sg_context *context, sg_vectors *vectors) {
  sg_list order = {0}, sorted = {0};
  for (size_t i = 0; i < sg_vector_count(vectors); i++)
    SG_TRY(sg_list_push(context, &order, (int64_t)i));
  SG_TRY(sg_list_sort_by(context, &order, precedes, vectors));
  for (size_t i = 0; i < order.count; i++)
    if (!i || precedes(vectors, order.items[i - 1], order.items[i]))
      SG_TRY(sg_list_append(context, &sorted, sg_vector_at(vectors, (size_t)order.items[i]),
                            vectors->width));
  sg_list_free(context, &order);
  sg_list_free(context, &vectors->items);
  vectors->items = sorted;
  return SG_OK;
}

sg_status sg_vectors_grow(sg_context *context, sg_vectors *vectors, int64_t **out) {
  for (size_t i = 0; i < vectors->width; i++) SG_TRY(sg_list_push(context, &vectors->items, 0));
  *out = vectors->items.items + vectors->items.count - vectors->width;
  return sg_tick(context, vectors->width);
}

sg_status sg_vectors_copy(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  *out = (sg_vectors){.width = vectors->width};
  return sg_list_append(context, &out->items, vectors->items.items, vectors->items.count);
}

sg_status sg_vectors_columns(sg_context *context, const sg_vectors *vectors, size_t first,
                             size_t count, sg_vectors *out) {
  *out = (sg_vectors){.width = count};
  for (size_t i = 0; i < sg_vector_count(vectors); i++)
    SG_TRY(sg_vectors_push(context, out, sg_vector_at(vectors, i) + first));
  return SG_OK;
}

bool sg_vectors_contain(const sg_vectors *sorted, const int64_t *vector) {
  for (size_t low = 0, high = sg_vector_count(sorted); low < high;) {
    size_t middle = (low + high) / 2, i = 0;
    const int64_t *other = sg_vector_at(sorted, middle);
    while (i < sorted->width && other[i] == vector[i]) i++;
    if (i == sorted->width) return true;
    if (other[i] < vector[i])
      low = middle + 1;
    else
      high = middle;
  }
  return false;
}

sg_status sg_vectors_permute(sg_context *context, sg_vectors *vectors, const int64_t *places) {
  int64_t *old;
  SG_NEW(context, old, vectors->width + 1);
  for (size_t i = 0; i < sg_vector_count(vectors); i++) {
    int64_t *vector = sg_vector_at(vectors, i);
    for (size_t j = 0; j < vectors->width; j++) old[j] = vector[j];
    for (size_t j = 0; j < vectors->width; j++) vector[places[j]] = old[j];
    SG_TRY(sg_tick(context, vectors->width));
  }
  sg_free(context, old);
  return SG_OK;
}
