/* Many points of few coordinates, for finding the one at which a linear form is least. */
#ifndef SG_ENGINE_POLYHEDRA_CLOUD_H
#define SG_ENGINE_POLYHEDRA_CLOUD_H

#include "engine/polyhedra/vector.h"

enum { SG_CLOUD_DIMENSION = 5, SG_CLOUD_RECENT = 1 << 13 };

/* Starts as {.arena.context, .dimension}. The limbs of the points must be in that arena. */
typedef struct {
  sg_arena arena;
  size_t dimension, count, capacity;
  sg_number *points; /* the coordinates of each, and then how often it was given */
  size_t *recent;    /* by a hash: a point that the next may repeat */
  struct sg_box *root;
} sg_cloud;

sg_status sg_cloud_add(sg_cloud *cloud, const sg_number *point);
/* For the form a·x + b, given as a and then b, and a cloud that is not empty: the point where it is
 * least, if it is negative there, which lasts until the next call. Otherwise NULL, and the number
 * of points where it is 0. */
sg_status sg_cloud_search(sg_cloud *cloud, const sg_number *form, const sg_number **point,
                          int64_t *zeros);

#endif
