#include "engine/invariant/kunz_cone.h"

#include "engine/core/representation.h"

sg_status sg_kunz_pairs(sg_context *context, int64_t m, sg_list *out) {
  for (int64_t i = 1; i < m; i++)
    for (int64_t j = i; j < m; j++)
      if (i + j != m) SG_TRY(sg_list_append(context, out, (int64_t[]){i, j}, 2));
  return SG_OK;
}

sg_status sg_kunz_face(sg_context *context, sg_semigroup *s, sg_vectors *out) {
  enum { LIMIT = 50000 };
  const sg_residues *table;
  int64_t m = s->multiplicity;
  *out = (sg_vectors){.width = 2};
  if (m > LIMIT)
    return SG_FAIL(context, SG_LIMIT, "the multiplicity is past the limit of %d", LIMIT);
  SG_TRY(sg_residues_of(context, s, &table));
  for (int64_t i = 1; i < m; i++) {
    for (int64_t j = i; j < m; j++)
      if (sg_residues_at(table, sg_add_residues(i, j, m)) - sg_residues_at(table, i) ==
          sg_residues_at(table, j))
        SG_TRY(sg_list_append(context, &out->items, (int64_t[]){i, j}, 2));
    SG_TRY(sg_tick(context, (uint64_t)(m - i)));
  }
  return SG_OK;
}

/* For m = 2 there is no inequality, and the cone is taken to be x ≥ 0, as it is for every other m.
 */
sg_status sg_kunz_faces_start(sg_context *context, int64_t m, sg_kunz_faces *out) {
  *out = (sg_kunz_faces){.walk.context = context};
  if (m < 1) return SG_FAIL(context, SG_INVALID, "m is %" PRId64 "; it must be at least 1", m);
  if (m > SG_KUNZ_CONE_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "m is %" PRId64 ", past the limit of %d", m,
                   SG_KUNZ_CONE_LIMIT);
  if (m == 1) return SG_OK;
  SG_TRY(sg_kunz_pairs(context, m, &out->pairs));
  SG_TRY(sg_cone_start(context, (size_t)m - 1, &out->cone));
  if (m == 2) SG_TRY(sg_cone_cut(&out->cone, (sg_number[]){sg_word(1)}));
  for (size_t k = 0; k < out->pairs.count; k += 2) {
    int64_t i = out->pairs.items[k], j = out->pairs.items[k + 1];
    sg_number row[SG_KUNZ_CONE_LIMIT];
    for (int64_t x = 1; x < m; x++) row[x - 1] = sg_word((x == i) + (x == j) - (x == (i + j) % m));
    SG_TRY(sg_cone_cut(&out->cone, row));
  }
  SG_TRY(sg_cone_sort(&out->cone));
  return sg_face_walk_start(&out->cone, &out->walk);
}

sg_status sg_kunz_face_pairs(const sg_kunz_faces *faces, sg_bits tight, sg_vectors *out) {
  *out = (sg_vectors){.width = 2};
  SG_TRY(sg_list_reserve(faces->walk.context, &out->items, faces->pairs.count));
  for (; tight; tight &= tight - 1)
    for (size_t i = 0; i < 2; i++)
      out->items.items[out->items.count++] =
          faces->pairs.items[2 * (size_t)sg_least_bit(tight) + i];
  return SG_OK;
}

sg_status sg_kunz_face_rays(const sg_kunz_faces *faces, sg_bits tight, sg_vectors *out) {
  sg_context *context = faces->walk.context;
  int64_t *places;
  SG_NEW(context, places, faces->walk.ray_count);
  size_t count = sg_rays_of_face(&faces->walk, tight, places);
  *out = (sg_vectors){.width = faces->cone.size};
  SG_TRY(sg_list_reserve(context, &out->items, count * out->width));
  for (size_t k = 0; k < count; k++)
    for (size_t i = 0; i < out->width;
         i++) /* a minor of order 15 with rows of length ≤ √5 is small */
      out->items.items[out->items.count++] =
          (int64_t)sg_cone_vector(&faces->cone, (size_t)places[k])[i].low;
  sg_free(context, places);
  return sg_tick(context, out->items.count);
}
