/* The cone of some vectors, by the linear forms that are not negative on it. */
#ifndef SG_ENGINE_LATTICE_FACETS_H
#define SG_ENGINE_LATTICE_FACETS_H

#include "engine/base/vectors.h"
#include "engine/polyhedra/cone.h"

/* The forms of the facets, and a basis of those that are 0 on the whole cone. */
typedef struct {
  sg_vectors facets, equations;
} sg_cone_forms;

/* Of the cone that is dual to this one, which the vectors have cut. */
sg_status sg_forms_of_dual(const sg_cone *dual, sg_cone_forms *out);
sg_status sg_forms_of(sg_context *context, const sg_vectors *vectors, sg_cone_forms *out);
/* Appends the value of each form, and then the vector itself. */
sg_status sg_push_with_values(sg_context *context, const sg_vectors *forms, const int64_t *vector,
                              sg_vectors *out);

#endif
