/* Membership, minimal generators and the factorizations of one vector. */
#include "engine/affine/box.h"
#include "engine/affine/solver.h"
#include "engine/base/iterator.h"

static sg_status count_sums(sg_context *context, sg_affine *a, const sg_list *v, sg_wide enough,
                            sg_wide *out) {
  uint64_t mark = sg_mark(context);
  sg_sums sums;
  SG_TRY(sg_sums_start(context, a, v, SG_COUNT_SUMS, &sums));
  SG_TRY(sg_sums_count(&sums, enough));
  *out = sums.found;
  sg_rewind(context, mark);
  return SG_OK;
}

sg_status sg_affine_contains(sg_context *context, sg_affine *a, const sg_list *v, bool *out) {
  sg_wide count;
  SG_TRY(count_sums(context, a, v, 1, &count));
  *out = count > 0;
  return SG_OK;
}

sg_status sg_affine_denumerant(sg_context *context, sg_affine *a, const sg_list *v,
                               sg_integer *out) {
  sg_wide count;
  SG_TRY(count_sums(context, a, v, (sg_wide)1 << 126, &count));
  return sg_integer_from_wide(context, count, out);
}

sg_status sg_affine_length_set(sg_context *context, sg_affine *a, const sg_list *v, sg_list *out) {
  uint64_t mark = sg_mark(context);
  sg_sums sums;
  *out = (sg_list){0};
  SG_TRY(sg_sums_start(context, a, v, SG_EACH_LENGTH, &sums));
  for (size_t distinct = 0;;) {
    bool found;
    SG_TRY(sg_sums_next(&sums, &found));
    if (found) SG_TRY(sg_list_push(context, out, sums.length));
    if (found && out->count < 2 * distinct + 1024) continue;
    SG_TRY(sg_list_sort_unique(context, out));
    distinct = out->count;
    if (!found) break;
  }
  sg_rewind_sparing(context, mark, out->items);
  if (out->count) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "[%s] is not in the semigroup",
                 sg_list_excerpt(v->items, v->count).text);
}

static sg_status next_factorization(sg_context *context, void *state, sg_iterator_row *row,
                                    bool *found) {
  (void)context;
  sg_sums *sums = state;
  SG_TRY(sg_sums_next(sums, found));
  row->list = (sg_list){.items = sums->counts, .count = sg_vector_count(&sums->a->generators)};
  row->number = sums->length;
  return SG_OK;
}

sg_status sg_affine_factorizations_iterator_new(sg_context *context, sg_affine *a, const sg_list *v,
                                                sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, next_factorization, sizeof(sg_sums), &iterator));
  return sg_iterator_finish(context, iterator,
                            sg_sums_start(context, a, v, SG_EACH_SUM, iterator->state), out);
}

/* A sum of others comes after each of them in lexicographic order. */
static sg_status sift_in_box(sg_context *context, const sg_vectors *given, const int64_t *corner,
                             sg_vectors *out) {
  sg_box_of_sums box;
  SG_TRY(sg_box_start(context, corner, given->width, &box));
  for (size_t i = 0; i < sg_vector_count(given); i++) {
    if (sg_box_has(&box, sg_vector_at(given, i))) continue;
    SG_TRY(sg_box_add(context, &box, sg_vector_at(given, i)));
    SG_TRY(sg_vectors_push(context, out, sg_vector_at(given, i)));
  }
  return SG_OK;
}

static bool is_above_another(const sg_vectors *vectors, const int64_t *vector) {
  for (size_t i = 0; i < sg_vector_count(vectors); i++) {
    size_t j = 0;
    while (j < vectors->width && sg_vector_at(vectors, i)[j] <= vector[j]) j++;
    if (j == vectors->width) return true;
  }
  return false;
}

/* A minimal generator has no other factorization. */
static sg_status sift_by_search(sg_context *context, sg_vectors *given, sg_vectors *out) {
  sg_affine *all;
  sg_vectors copy;
  uint64_t mark = sg_mark(context);
  SG_TRY(sg_vectors_copy(context, given, &copy));
  SG_TRY(sg_affine_of_minimal(context, mark, &copy, &all));
  for (size_t i = 0; i < sg_vector_count(given); i++) {
    sg_list vector = {.items = sg_vector_at(given, i), .count = given->width};
    sg_wide count = 1;
    if (is_above_another(out, vector.items)) SG_TRY(count_sums(context, all, &vector, 2, &count));
    if (count == 1) SG_TRY(sg_vectors_push(context, out, vector.items));
    SG_TRY(sg_tick(context, i));
  }
  return SG_OK;
}

sg_status sg_affine_semigroup(sg_context *context, const sg_vectors *generators, sg_affine **out) {
  uint64_t mark = sg_mark(context);
  size_t width = generators->width;
  sg_vectors given = {.width = width}, minimal = {.width = width};
  int64_t *corner;
  SG_TRY(sg_require_natural(context, generators, "generator"));
  SG_NEW_ZEROED(context, corner, width + 1);
  for (size_t i = 0; i < sg_vector_count(generators); i++) {
    const int64_t *vector = sg_vector_at(generators, i);
    int64_t largest = 0;
    for (size_t j = 0; j < width; j++) {
      corner[j] = sg_max(corner[j], vector[j]);
      largest = sg_max(largest, vector[j]);
    }
    if (largest) SG_TRY(sg_vectors_push(context, &given, vector));
  }
  SG_TRY(sg_vectors_sort_unique(context, &given));
  /* For each generator, a box costs its words, and a search about the square of their number. */
  double count = (double)sg_vector_count(&given), words = 1;
  for (size_t j = 0; j < width; j++)
    words *= (double)(j + 1 < width ? corner[j] : corner[j] / 64) + 1;
  if (count > 0 && words < 8 * count * count && words < 1 << 24 &&
      sg_memory_fits(context, (uint64_t)words, 16))
    SG_TRY(sift_in_box(context, &given, corner, &minimal));
  else
    SG_TRY(sift_by_search(context, &given, &minimal));
  return sg_affine_of_minimal(context, mark, &minimal, out);
}
