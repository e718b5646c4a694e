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
