#include "engine/lattice/facets.h"

#include "engine/lattice/hermite.h"

sg_status sg_forms_of_dual(const sg_cone *dual, sg_cone_forms *out) {
  *out = (sg_cone_forms){{.width = dual->size}, {.width = dual->size}};
  for (size_t i = 0; i < dual->count; i++) {
    int64_t *form;
    SG_TRY(sg_vectors_grow(dual->arena.context, i < dual->lines ? &out->equations : &out->facets,
                           &form));
    for (size_t j = 0; j < dual->size; j++)
      SG_TRY(sg_narrow_entry(dual->arena.context, sg_cone_vector(dual, i)[j], &form[j]));
  }
  return SG_OK;
}

sg_status sg_forms_of(sg_context *context, const sg_vectors *vectors, sg_cone_forms *out) {
  sg_cone dual;
  SG_TRY(sg_cone_of(context, &vectors->items, vectors->width, &dual));
  return sg_forms_of_dual(&dual, out);
}

sg_status sg_push_with_values(sg_context *context, const sg_vectors *forms, const int64_t *vector,
                              sg_vectors *out) {
  size_t count = sg_vector_count(forms);
  int64_t *row;
  SG_ASSERT(out->width == count + forms->width);
  SG_TRY(sg_vectors_grow(context, out, &row));
  for (size_t i = 0; i < count; i++) {
    sg_wide value = 0;
    for (size_t j = 0; j < forms->width; j++)
      if (__builtin_add_overflow(value, (sg_wide)sg_vector_at(forms, i)[j] * vector[j], &value))
        return sg_overflow(context, "the height of a vector over a facet");
    SG_TRY(sg_narrow_entry(context, sg_pack(value), &row[i]));
  }
  for (size_t j = 0; j < forms->width; j++) row[count + j] = vector[j];
  return SG_OK;
}
