/* What the minimal and the primitive relations tell. A relation is the difference of its sides. */
#include "engine/affine/affine.h"
#include "engine/lattice/relations.h"
#include "engine/lattice/steps.h"

/* Appends the element that both sides give. */
static sg_status push_element(sg_context *context, const sg_affine *a, const int64_t *relation,
                              sg_list *out) {
  for (size_t j = 0; j < a->generators.width; j++) {
    sg_wide sum = 0;
    for (size_t i = 0; i < sg_vector_count(&a->generators) && sum <= INT64_MAX; i++)
      sum += (sg_wide)sg_max(relation[i], 0) * sg_vector_at(&a->generators, i)[j];
    if (sum > INT64_MAX) return sg_overflow(context, "the element of a relation");
    SG_TRY(sg_list_push(context, out, (int64_t)sum));
  }
  return sg_tick(context, a->generators.items.count);
}

static sg_status push_side(sg_context *context, const int64_t *relation, size_t size, int sign,
                           sg_list *out) {
  for (size_t i = 0; i < size; i++)
    SG_TRY(sg_list_push(context, out, sg_max(sign * relation[i], 0)));
  return sg_tick(context, size);
}

static sg_status length_of_side(sg_context *context, const int64_t *relation, size_t size, int sign,
                                int64_t *out) {
  *out = 0;
  for (size_t i = 0; i < size; i++)
    SG_TRY(sg_add(context, *out, sg_max(sign * relation[i], 0), out));
  return SG_OK;
}

static sg_status elements_of(sg_context *context, const sg_affine *a, const sg_vectors *relations,
                             sg_vectors *out) {
  *out = (sg_vectors){.width = a->generators.width};
  for (size_t i = 0; i < sg_vector_count(relations); i++)
    SG_TRY(push_element(context, a, sg_vector_at(relations, i), &out->items));
  return sg_vectors_sort_unique(context, out);
}

/* Minimal relations */

sg_status sg_affine_minimal_presentation(sg_context *context, sg_affine *a, sg_vectors *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  const sg_vectors *relations = &a->memos[SG_MARKOV];
  *out = (sg_vectors){.width = a->generators.width + 2 * relations->width};
  for (size_t i = 0; i < sg_vector_count(relations); i++) {
    const int64_t *relation = sg_vector_at(relations, i), *last = relation + relations->width - 1;
    while (!*last) last--;
    SG_TRY(push_element(context, a, relation, &out->items));
    SG_TRY(push_side(context, relation, relations->width, *last < 0 ? 1 : -1, &out->items));
    SG_TRY(push_side(context, relation, relations->width, *last < 0 ? -1 : 1, &out->items));
  }
  return sg_vectors_sort_unique(context, out);
}

sg_status sg_affine_betti_elements(sg_context *context, sg_affine *a, sg_vectors *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  return elements_of(context, a, &a->memos[SG_MARKOV], out);
}

sg_status sg_affine_is_generic(sg_context *context, sg_affine *a, bool *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  const sg_list *entries = &a->memos[SG_MARKOV].items;
  *out = true;
  for (size_t i = 0; i < entries->count; i++) *out &= entries->items[i] != 0;
  return SG_OK;
}

/* A Betti element has a third factorization just if a side of another relation divides one of its.
 */
sg_status sg_affine_is_uniquely_presented(sg_context *context, sg_affine *a, bool *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  const sg_vectors *relations = &a->memos[SG_MARKOV];
  sg_vectors sides = {.width = relations->width};
  for (size_t i = 0; i < 2 * sg_vector_count(relations); i++)
    SG_TRY(push_side(context, sg_vector_at(relations, i / 2), sides.width, i % 2 ? 1 : -1,
                     &sides.items));
  SG_TRY(sg_keep_minimal(context, &sides, sides.width));
  *out = sides.items.count == 2 * relations->items.count;
  sg_list_free(context, &sides.items);
  return SG_OK;
}

/* Each generator's degree is the sum of its entries. The lists have `extra` zeros first. */
static sg_status degrees_and_ones(sg_context *context, const sg_affine *a, size_t extra,
                                  sg_list *degrees, sg_list *ones) {
  *degrees = *ones = (sg_list){0};
  SG_TRY(sg_list_repeat(context, degrees, 0, extra));
  SG_TRY(sg_list_repeat(context, ones, 0, extra));
  for (size_t i = 0; i < sg_vector_count(&a->generators); i++) {
    int64_t degree;
    SG_TRY(
        length_of_side(context, sg_vector_at(&a->generators, i), a->generators.width, 1, &degree));
    SG_TRY(sg_list_push(context, degrees, degree));
    SG_TRY(sg_list_push(context, ones, 1));
  }
  return SG_OK;
}

/* It is the greatest length of a shortest factorization in a class of a Betti element (Chapman,
 * García-Sánchez, Llena, Ponomarenko and Rosales). When longer ones lead, those are the leads. */
sg_status sg_affine_catenary_degree(sg_context *context, sg_affine *a, int64_t *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  uint64_t mark = sg_mark(context);
  sg_list degrees, ones;
  sg_vectors reduced;
  *out = 0;
  if (!a->memos[SG_MARKOV].items.count) return SG_OK;
  SG_TRY(degrees_and_ones(context, a, 0, &degrees, &ones));
  sg_completion asked = {&a->memos[SG_MARKOV], 0, ones.items, degrees.items, NULL, true};
  SG_TRY(sg_complete(context, &asked, &reduced));
  for (size_t i = 0; i < sg_vector_count(&reduced); i++) {
    int64_t length;
    SG_TRY(length_of_side(context, sg_vector_at(&reduced, i), reduced.width, 1, &length));
    *out = sg_max(*out, length);
  }
  sg_rewind(context, mark);
  return SG_OK;
}

/* With a first variable z that evens the lengths, the set is the exponents of z in the leads of a
 * minimal basis that eliminates it (García-Sánchez, O'Neill and Webb). */
sg_status sg_affine_delta_set(sg_context *context, sg_affine *a, sg_list *out) {
  SG_TRY(sg_affine_recall(context, a, SG_MARKOV, sg_markov_basis));
  const sg_vectors *relations = &a->memos[SG_MARKOV];
  uint64_t mark = sg_mark(context);
  sg_list degrees, lengths, of_z = {0};
  sg_vectors even = {.width = relations->width + 1}, lifted, basis;
  *out = (sg_list){0};
  if (!relations->items.count) return SG_OK;
  for (size_t i = 0; i < sg_vector_count(relations); i++) {
    int64_t left, right;
    SG_TRY(length_of_side(context, sg_vector_at(relations, i), relations->width, 1, &left));
    SG_TRY(length_of_side(context, sg_vector_at(relations, i), relations->width, -1, &right));
    SG_TRY(sg_list_push(context, &even.items, right - left));
    SG_TRY(sg_list_append(context, &even.items, sg_vector_at(relations, i), relations->width));
  }
  SG_TRY(degrees_and_ones(context, a, 1, &degrees, &lengths));
  SG_TRY(sg_complete(context, &(sg_completion){&even, 1, NULL, degrees.items}, &lifted));
  SG_TRY(sg_list_repeat(context, &of_z, 0, even.width));
  of_z.items[0] = lengths.items[0] = 1;
  SG_TRY(sg_complete(context, &(sg_completion){&lifted, 0, of_z.items, lengths.items}, &basis));
  for (size_t i = 0; i < sg_vector_count(&basis); i++)
    if (*sg_vector_at(&basis, i)) SG_TRY(sg_list_push(context, out, *sg_vector_at(&basis, i)));
  sg_rewind_sparing(context, mark, out->items);
  return sg_list_sort_unique(context, out);
}

/* Primitive relations */

sg_status sg_affine_primitive_elements(sg_context *context, sg_affine *a, sg_vectors *out) {
  SG_TRY(sg_affine_recall(context, a, SG_GRAVER, sg_graver_basis));
  return elements_of(context, a, &a->memos[SG_GRAVER], out);
}

/* The least sums of other generators that generator k divides, each followed by the least length of
 * a factorization of it that has k. The two make a primitive relation. */
static sg_status bullets_of(sg_context *context, const sg_vectors *graver, size_t k,
                            sg_vectors *out) {
  sg_list lengths = {0}, places = {0}, ranks;
  for (size_t i = 0; i < sg_vector_count(graver); i++) {
    const int64_t *relation = sg_vector_at(graver, i);
    int64_t length;
    if (!relation[k]) continue;
    SG_TRY(length_of_side(context, relation, graver->width, relation[k] > 0 ? 1 : -1, &length));
    SG_TRY(sg_list_push(context, &lengths, length));
    SG_TRY(sg_list_push(context, &places, (int64_t)i));
  }
  SG_TRY(sg_list_ranks(context, &lengths, &ranks));
  *out = (sg_vectors){.width = graver->width + 1};
  SG_TRY(sg_list_repeat(context, &out->items, 0, (uint64_t)places.count * out->width));
  for (size_t i = 0; i < places.count; i++) {
    const int64_t *relation = sg_vector_at(graver, (size_t)places.items[i]);
    int64_t *bullet = sg_vector_at(out, (size_t)ranks.items[i]);
    for (size_t j = 0; j < graver->width; j++)
      bullet[j] = sg_max(relation[k] > 0 ? -relation[j] : relation[j], 0);
    bullet[graver->width] = lengths.items[i];
  }
  return sg_keep_minimal(context, out, graver->width);
}

static sg_status longest_bullet(sg_context *context, sg_affine *a, bool is_tame, int64_t *out) {
  SG_TRY(sg_affine_recall(context, a, SG_GRAVER, sg_graver_basis));
  const sg_vectors *graver = &a->memos[SG_GRAVER];
  *out = !is_tame && a->generators.items.count;
  for (size_t k = 0; k < graver->width; k++) {
    uint64_t mark = sg_mark(context);
    sg_vectors bullets;
    SG_TRY(bullets_of(context, graver, k, &bullets));
    for (size_t i = 0; i < sg_vector_count(&bullets); i++) {
      int64_t length;
      SG_TRY(length_of_side(context, sg_vector_at(&bullets, i), graver->width, 1, &length));
      *out = sg_max(*out, sg_max(length, is_tame ? sg_vector_at(&bullets, i)[graver->width] : 0));
    }
    sg_rewind(context, mark);
  }
  return SG_OK;
}

sg_status sg_affine_tame_degree(sg_context *context, sg_affine *a, int64_t *out) {
  return longest_bullet(context, a, true, out);
}

sg_status sg_affine_omega_primality(sg_context *context, sg_affine *a, int64_t *out) {
  return longest_bullet(context, a, false, out);
}
