/* Every face of a pointed cone but its apex, depth first, on all threads and in little memory. */
#ifndef SG_ENGINE_POLYHEDRA_FACE_WALK_H
#define SG_ENGINE_POLYHEDRA_FACE_WALK_H

#include "engine/polyhedra/faces.h"

typedef struct {
  sg_face face;
  int64_t dimension;
} sg_found_face;

typedef struct {
  sg_context *context;
  size_t dimension, ray_count, words;
  sg_bits *rays;
  uint64_t *incidences; /* for each inequality, `words` with a bit for each ray that is tight */
  sg_found_face
      *stack; /* what is left, last face first. Each is followed by those it stands for. */
  size_t count, capacity;
} sg_face_walk;

/* The rays are the cone's, which must have full dimension. */
sg_status sg_face_walk_start(const sg_cone *cone, sg_face_walk *out);
/* NULL after the last. The order is the same on any number of threads. */
sg_status sg_face_walk_next(sg_face_walk *walk, const sg_found_face **out);
/* Writes the places of the rays of a face, ascending, and returns how many they are. */
size_t sg_rays_of_face(const sg_face_walk *walk, sg_bits tight, int64_t *out);

#endif
