#include "engine/affine/region.h"

#include <string.h>

/* Appends each point from this coordinate on, with its degree before it. */
static sg_status list_points(sg_context *context, int64_t *point, size_t first, int64_t bound,
                             sg_vectors *out) {
  for (size_t j = first; j < out->width; j++) {
    for (point[j] = 1; point[j] < bound; point[j]++) {
      if (sg_vector_count(out) == SG_MOST_POINTS)
        return SG_FAIL(context, SG_LIMIT,
                       "more than %d points could be gaps or generators, which is past the limit",
                       SG_MOST_POINTS);
      point[0] += point[j];
      SG_TRY(sg_vectors_push(context, out, point));
      SG_TRY(list_points(context, point, j + 1, bound / (point[j] + 1), out));
      point[0] -= point[j];
    }
    point[j] = 0;
  }
  return SG_OK;
}

size_t sg_number_of_point(const sg_region *region, const int64_t *point) {
  const int64_t *entry = sg_dictionary_find(&region->numbers, point, region->points.width);
  return entry ? (size_t)entry[SG_ENTRY_NUMBER] : region->count;
}

/* Goes through the parts of a point, which is then the sum of `part` and `rest`. */
static void note_splits(sg_region *region, size_t sum, int64_t *part, int64_t *rest) {
  size_t width = region->points.width, words = region->words;
  const int64_t *point = sg_vector_at(&region->points, sum);
  memcpy(rest, point, width * sizeof *rest);
  for (;;) {
    size_t j = 0;
    for (; j < width && !rest[j]; j++) rest[j] = point[j], part[j] = 0;
    if (j == width) return;
    part[j]++, rest[j]--;
    size_t a = sg_number_of_point(region, part), b = sg_number_of_point(region, rest);
    region->below[sum * words + a / 64] |= UINT64_C(1) << a % 64;
    if (b == region->count) continue;
    region->above[a * words + sum / 64] |= UINT64_C(1) << sum % 64;
    region->sums[a * region->count + b] = (sg_point_number)sum;
    region->splits[sum] += a <= b;
    region->starts[a + 1]++;
  }
}

sg_status sg_region_of(sg_context *context, int64_t dimension, int64_t bound, sg_region *out) {
  enum { MOST_DIMENSIONS = 100 };
  if (dimension > MOST_DIMENSIONS)
    return SG_FAIL(context, SG_LIMIT, "the dimension is past the limit of %d", MOST_DIMENSIONS);
  size_t width = (size_t)dimension;
  sg_vectors graded = {.width = width + 1};
  int64_t *room;
  SG_NEW_ZEROED(context, room, 2 * width + 1);
  SG_TRY(list_points(context, room, 1, bound, &graded));
  SG_TRY(sg_vectors_sort_unique(context, &graded));
  size_t count = sg_vector_count(&graded), words = count / 64 + 1;
  *out = (sg_region){.count = count, .words = words};
  SG_TRY(sg_vectors_columns(context, &graded, 1, width, &out->points));
  SG_NEW(context, out->degrees, count);
  SG_NEW_ZEROED(context, out->starts, count + 1);
  SG_NEW_ZEROED(context, out->splits, count);
  SG_NEW_ZEROED(context, out->above, count * words);
  SG_NEW_ZEROED(context, out->below, count * words);
  SG_NEW(context, out->sums, count * count);
  for (size_t i = 0; i < count; i++) {
    out->degrees[i] = *sg_vector_at(&graded, i);
    for (size_t j = 0; j < count; j++) out->sums[i * count + j] = (sg_point_number)count;
    SG_TRY(sg_dictionary_add(context, &out->numbers, sg_vector_at(&out->points, i), width, 0,
                             &(int64_t *){NULL}));
    SG_TRY(sg_tick(context, count));
  }
  for (size_t i = 0; i < count; i++) {
    note_splits(out, i, room, room + width);
    SG_TRY(sg_tick(context, (uint64_t)bound * width));
  }
  for (size_t i = 0; i < count; i++) out->starts[i + 1] += out->starts[i];
  SG_NEW(context, out->summands, out->starts[count] + 1);
  for (size_t i = 0, next = 0; i < count; i++)
    for (size_t j = 0; next < out->starts[i + 1]; j++)
      if (out->sums[i * count + j] < count)
        out->summands[next++] = (sg_summand){(sg_point_number)j, out->sums[i * count + j]};
  return SG_OK;
}

sg_status sg_descent_start(sg_context *context, const sg_region *region, size_t planes,
                           sg_descent *out) {
  size_t words = region->words;
  *out = (sg_descent){region, planes};
  SG_NEW_ZEROED(context, out->sets, (planes + 1) * planes * words);
  SG_NEW(context, out->above, region->count * words);
  for (size_t i = 0; i < region->count; i++)
    for (size_t j = (size_t)region->splits[i]; j < planes; j++)
      out->sets[j * words + i / 64] |= UINT64_C(1) << i % 64;
  return sg_copy(context, out->above, region->above, region->count * words * sizeof *out->above);
}
