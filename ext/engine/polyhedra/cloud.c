/* A k-d tree, whose boxes are split when a search first enters them. A search passes over each box
 * on which the form is too large, so the inside of the cloud is never sorted.
 */
#include "engine/polyhedra/cloud.h"

#include "engine/base/dictionary.h"

#include <string.h>

enum { LEAF_POINTS = 12 };

typedef struct sg_box {
  size_t first, count; /* its points */
  size_t axis;         /* along which its parent was split */
  struct sg_box *halves;
  sg_number low[SG_CLOUD_DIMENSION], high[SG_CLOUD_DIMENSION];
} box;

static sg_number *point_at(const sg_cloud *cloud, size_t i) {
  return cloud->points + i * (cloud->dimension + 1);
}

sg_status sg_cloud_add(sg_cloud *cloud, const sg_number *point) {
  sg_context *context = cloud->arena.context;
  size_t dimension = cloud->dimension, bytes = dimension * sizeof *point;
  if (!cloud->recent) SG_NEW_ZEROED(context, cloud->recent, SG_CLOUD_RECENT);
  int64_t key[SG_CLOUD_DIMENSION];
  for (size_t i = 0; i < dimension; i++) key[i] = (int64_t)point[i].low;
  size_t *recent = &cloud->recent[(sg_hash_words(key, dimension) >> 40) % SG_CLOUD_RECENT];
  if (!cloud->count || memcmp(point_at(cloud, *recent), point, bytes) != 0) {
    if (cloud->count == cloud->capacity) {
      cloud->capacity = 2 * cloud->capacity + 64;
      SG_RESIZE(context, cloud->points, (uint64_t)cloud->capacity * (dimension + 1));
    }
    memcpy(point_at(cloud, *recent = cloud->count++), point, bytes);
    point_at(cloud, *recent)[dimension] = sg_word(0);
  }
  point_at(cloud, *recent)[dimension].low++;
  return sg_arena_check(&cloud->arena);
}

static sg_status enclose(const sg_cloud *cloud, box *own) {
  for (size_t k = 0; k < cloud->dimension; k++)
    own->low[k] = own->high[k] = point_at(cloud, own->first)[k];
  for (size_t i = 1; i < own->count; i++) {
    const sg_number *point = point_at(cloud, own->first + i);
    for (size_t k = 0; k < cloud->dimension; k++) {
      if (sg_less(point[k], own->low[k])) own->low[k] = point[k];
      if (sg_less(own->high[k], point[k])) own->high[k] = point[k];
    }
    SG_TRY(sg_tick(cloud->arena.context, 4));
  }
  return SG_OK;
}

/* The median of three points that a hash picks, so that no order of the rows makes the tree deep.
 */
static sg_number pivot_of(const sg_cloud *cloud, const box *own, size_t axis) {
  sg_number picked[3];
  for (int64_t i = 0; i < 3; i++) {
    uint64_t hash = sg_hash_words((int64_t[]){(int64_t)own->first, (int64_t)own->count, i, i}, 4);
    picked[i] = point_at(cloud, own->first + (size_t)(hash >> 32) % own->count)[axis];
  }
  return sg_greatest(sg_least(picked[0], picked[1]),
                     sg_least(sg_greatest(picked[0], picked[1]), picked[2]));
}

/* A box whose points are all equal stays whole. */
static sg_status split(sg_cloud *cloud, box *own) {
  size_t axis = own->axis, tried = 0;
  do axis = (axis + 1) % cloud->dimension;
  while (sg_equal(own->low[axis], own->high[axis]) && ++tried < cloud->dimension);
  if (tried == cloud->dimension) return SG_OK;
  sg_number pivot = pivot_of(cloud, own, axis);
  bool is_least = sg_equal(pivot, own->low[axis]);
  size_t below = own->first;
  for (size_t i = own->first; i < own->first + own->count; i++) {
    sg_number value = point_at(cloud, i)[axis];
    if (is_least ? sg_equal(value, pivot) : sg_less(value, pivot))
      sg_swap_vectors(point_at(cloud, i), point_at(cloud, below++), cloud->dimension + 1);
  }
  SG_ARENA_NEW(&cloud->arena, own->halves, 2);
  own->halves[0] = (box){own->first, below - own->first, axis};
  own->halves[1] = (box){below, own->first + own->count - below, axis};
  SG_TRY(enclose(cloud, own->halves));
  return enclose(cloud, own->halves + 1);
}

typedef struct {
  sg_cloud *cloud;
  const sg_number *form;
  sg_arena arena;
  sg_number least; /* 0 until a point is found */
  const sg_number *point;
  int64_t zeros;
} search;

static sg_number value_at(const search *self, sg_arena *arena, const sg_number *point) {
  size_t dimension = self->cloud->dimension;
  return sg_plus(arena, sg_dot(arena, self->form, point, dimension), self->form[dimension]);
}

static sg_number least_on(search *self, const box *own) {
  sg_number corner[SG_CLOUD_DIMENSION];
  for (size_t k = 0; k < self->cloud->dimension; k++)
    corner[k] = sg_sign(self->form[k]) < 0 ? own->high[k] : own->low[k];
  return value_at(self, &self->arena, corner);
}

static sg_status search_points(search *self, const box *own) {
  for (size_t i = 0; i < own->count; i++) {
    sg_arena scratch = {self->arena.context};
    const sg_number *point = point_at(self->cloud, own->first + i);
    sg_number value = value_at(self, &scratch, point);
    if (sg_is_zero(value)) self->zeros += (int64_t)point[self->cloud->dimension].low;
    if (sg_less(value, self->least)) {
      self->least = sg_number_copy(&self->arena, value);
      self->point = point;
    }
    SG_TRY(sg_arena_finish(&scratch));
  }
  return SG_OK;
}

static sg_status search_box(search *self, box *own) {
  if (!own->halves && own->count > LEAF_POINTS) SG_TRY(split(self->cloud, own));
  if (!own->halves) return search_points(self, own);
  sg_number bounds[] = {least_on(self, own->halves), least_on(self, own->halves + 1)};
  SG_TRY(sg_arena_check(&self->arena));
  for (size_t step = 0, half = sg_less(bounds[1], bounds[0]); step < 2; step++, half ^= 1)
    if (self->point ? sg_less(bounds[half], self->least) : sg_sign(bounds[half]) <= 0)
      SG_TRY(search_box(self, own->halves + half));
  return SG_OK;
}

sg_status sg_cloud_search(sg_cloud *cloud, const sg_number *form, const sg_number **point,
                          int64_t *zeros) {
  if (!cloud->root) {
    SG_ARENA_NEW(&cloud->arena, cloud->root, 1);
    *cloud->root = (box){.count = cloud->count};
    SG_TRY(enclose(cloud, cloud->root));
  }
  search self = {cloud, form, {cloud->arena.context}};
  SG_TRY(search_box(&self, cloud->root));
  *point = self.point;
  *zeros = self.zeros;
  return sg_arena_finish(&self.arena);
}
