#include "engine/affine/affine.h"

static void release(sg_context *context, void *block) {
  sg_affine *a = block;
  sg_list_free(context, &a->generators.items);
  for (size_t i = 0; i < SG_MEMOS; i++) sg_list_free(context, &a->memos[i].items);
}

sg_status sg_affine_of_minimal(sg_context *context, uint64_t mark, sg_vectors *generators,
                               sg_affine **out) {
  SG_TRY(sg_vectors_sort_unique(context, generators));
  sg_rewind_sparing(context, mark, generators->items.items);
  SG_NEW_ZEROED(context, *out, 1);
  (*out)->generators = *generators;
  sg_keep(generators->items.items);
  sg_set_finalizer(*out, release);
  return SG_OK;
}

void sg_affine_remember(sg_affine *a, sg_memo memo, sg_vectors found) {
  SG_ASSERT(!a->knows[memo]);
  sg_keep(found.items.items);
  a->memos[memo] = found;
  a->knows[memo] = true;
}

sg_status sg_affine_recall(sg_context *context, sg_affine *a, sg_memo memo,
                           sg_affine_finder *find) {
  uint64_t mark = sg_mark(context);
  sg_vectors found = {0};
  if (a->knows[memo]) return SG_OK;
  if (a->generators.items.count) SG_TRY(find(context, &a->generators, &found));
  sg_affine_remember(a, memo, found);
  sg_rewind(context, mark);
  return SG_OK;
}

sg_status sg_require_natural(sg_context *context, const sg_vectors *vectors, const char *what) {
  SG_TRY(sg_require_words(context, &vectors->items));
  if (vectors->items.count && (!vectors->width || vectors->items.count % vectors->width))
    return SG_FAIL(context, SG_INVALID, "the entries do not make vectors of width %zu",
                   vectors->width);
  for (size_t i = 0; i < vectors->items.count; i++)
    if (vectors->items.items[i] < 0)
      return SG_FAIL(
          context, SG_INVALID, "the %s [%s] has a negative entry", what,
          sg_list_excerpt(sg_vector_at(vectors, i / vectors->width), vectors->width).text);
  return SG_OK;
}

sg_status sg_affine_generators(sg_context *context, sg_affine *a, sg_vectors *out) {
  return sg_vectors_copy(context, &a->generators, out);
}

sg_status sg_affine_embedding_dimension(sg_context *context, sg_affine *a, int64_t *out) {
  (void)context;
  *out = (int64_t)sg_vector_count(&a->generators);
  return SG_OK;
}
