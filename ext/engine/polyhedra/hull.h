/* The facets and equations of the convex hull of a cloud. */
#ifndef SG_ENGINE_POLYHEDRA_HULL_H
#define SG_ENGINE_POLYHEDRA_HULL_H

#include "engine/polyhedra/cloud.h"
#include "engine/polyhedra/cone.h"

/* A vector of the cone is a and then b, for a·x + b ≥ 0, or = 0 if it is a line. Its mark is the
 * number of points with equality. Each equation is solved for a last coordinate, which is then 0 in
 * all other vectors. */
typedef struct {
  sg_cone forms;
  sg_list order; /* of the vectors that are facets or equations: by falling mark, then ascending */
} sg_hull;

sg_status sg_hull_of(sg_cloud *cloud, sg_hull *out);

#endif
