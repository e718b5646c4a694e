/* The Kunz cone: the x_1, …, x_(m−1) with x_i + x_j ≥ x_(i+j), where indices are modulo m and not
 * 0. */
#ifndef SG_ENGINE_INVARIANT_KUNZ_CONE_H
#define SG_ENGINE_INVARIANT_KUNZ_CONE_H

#include "engine/polyhedra/face_walk.h"

enum { SG_KUNZ_CONE_LIMIT = 17 }; /* the last m with at most 128 inequalities */

/* Appends i and j for each inequality, with i ≤ j, in lexicographic order. */
sg_status sg_kunz_pairs(sg_context *context, int64_t m, sg_list *out);

typedef struct {
  sg_list pairs;
  sg_cone cone;
  sg_face_walk walk; /* which has no face for m = 1 */
} sg_kunz_faces;

sg_status sg_kunz_faces_start(sg_context *context, int64_t m, sg_kunz_faces *out);
/* The pairs of a face, as sg_kunz_face gives them, and its rays in lexicographic order. */
sg_status sg_kunz_face_pairs(const sg_kunz_faces *faces, sg_bits tight, sg_vectors *out);
sg_status sg_kunz_face_rays(const sg_kunz_faces *faces, sg_bits tight, sg_vectors *out);

#endif
