/* Hemmecke and Malkin's project and lift.
 *
 * Without d independent columns the lattice has full rank, and any basis with a positive vector
 * generates its ideal. A Gröbner basis that makes one of those columns as large as it can generates
 * the ideal with that column too. The columns come from a flag of faces of the cone, one from each
 * face that the next lacks. The form of the next face then bounds that column, and grades the next
 * step.
 */
#include "engine/lattice/facets.h"
#include "engine/lattice/reduction.h"
#include "engine/lattice/relations.h"
#include "engine/lattice/steps.h"

typedef struct {
  sg_list chosen;     /* the vector for each face, from the whole cone down */
  sg_vectors degrees; /* for each face and then the apex: of each vector, 0 just if it is on it */
} flag;

/* The next face is the largest that a facet cuts from this one. */
static sg_status descend(sg_context *context, const sg_vectors *heights, size_t facets, flag *out,
                         bool *found) {
  size_t count = sg_vector_count(heights), best = 0, fewest = SIZE_MAX, chosen = SIZE_MAX;
  const int64_t *degrees = sg_vector_at(&out->degrees, out->chosen.count);
  for (size_t k = 0; k < facets; k++) {
    size_t off = 0;
    for (size_t i = 0; i < count; i++) off += !degrees[i] && sg_vector_at(heights, i)[k];
    if (off && off < fewest) fewest = off, best = k;
  }
  if (!(*found = fewest < SIZE_MAX)) return SG_OK;
  int64_t *next;
  SG_TRY(sg_vectors_grow(context, &out->degrees, &next));
  degrees = next - count;
  for (size_t i = 0; i < count; i++) {
    SG_TRY(sg_add(context, degrees[i], sg_vector_at(heights, i)[best], &next[i]));
    if (!degrees[i] && next[i] && (chosen == SIZE_MAX || next[i] < next[chosen])) chosen = i;
  }
  return sg_list_push(context, &out->chosen, (int64_t)chosen);
}

static sg_status find_flag(sg_context *context, const sg_vectors *vectors, flag *out) {
  sg_cone_forms forms;
  SG_TRY(sg_forms_of(context, vectors, &forms));
  size_t facets = sg_vector_count(&forms.facets), count = sg_vector_count(vectors);
  sg_vectors heights = {.width = facets + vectors->width};
  for (size_t i = 0; i < count; i++)
    SG_TRY(sg_push_with_values(context, &forms.facets, sg_vector_at(vectors, i), &heights));
  *out = (flag){.degrees.width = count};
  SG_TRY(sg_vectors_grow(context, &out->degrees, &(int64_t *){NULL}));
  for (bool found = true; found;) SG_TRY(descend(context, &heights, facets, out, &found));
  return SG_OK;
}

/* The first column goes to place `end` − 1, and those between move up. */
static sg_status rotate(sg_context *context, size_t end, sg_vectors *basis, sg_vectors *degrees,
                        sg_list *order) {
  sg_list places = {0};
  for (size_t j = 0; j < order->count; j++)
    SG_TRY(sg_list_push(context, &places, (int64_t)(j >= end ? j : j ? j - 1 : end - 1)));
  SG_TRY(sg_vectors_permute(context, basis, places.items));
  SG_TRY(sg_vectors_permute(context, degrees, places.items));
  SG_TRY(sg_vectors_permute(context, &(sg_vectors){*order, order->count}, places.items));
  sg_list_free(context, &places);
  return SG_OK;
}

/* The columns start as the chosen ones, and then the rest. */
static sg_status first_generators(sg_context *context, const sg_vectors *vectors, flag *faces,
                                  sg_list *order, sg_vectors *out) {
  size_t count = sg_vector_count(vectors), rank = faces->chosen.count;
  sg_list places = {0};
  sg_hermite lattice;
  SG_TRY(sg_list_repeat(context, &places, -1, count));
  for (size_t k = 0; k < rank; k++) places.items[faces->chosen.items[k]] = (int64_t)k;
  for (size_t i = 0; i < count; i++)
    if (places.items[i] < 0) {
      places.items[i] = (int64_t)(rank + order->count);
      SG_TRY(sg_list_push(context, order, (int64_t)i));
    }
  SG_TRY(sg_list_append(context, order, faces->chosen.items, rank));
  SG_TRY(sg_relation_lattice(context, vectors, order->items, &lattice));
  SG_TRY(sg_short_generators(&lattice, out));
  SG_TRY(sg_vectors_permute(context, out, order->items));
  SG_TRY(sg_vectors_permute(context, out, places.items));
  for (size_t i = 0; i < count; i++) order->items[places.items[i]] = (int64_t)i;
  return sg_vectors_permute(context, &faces->degrees, places.items);
}

sg_status sg_markov_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  flag faces;
  sg_list order = {0};
  *out = (sg_vectors){.width = sg_vector_count(vectors)};
  if (!out->width) return SG_OK;
  SG_TRY(sg_check_related(context, vectors));
  SG_TRY(find_flag(context, vectors, &faces));
  size_t rank = faces.chosen.count;
  if (rank == out->width) return SG_OK;
  SG_TRY(first_generators(context, vectors, &faces, &order, out));
  for (size_t k = 0; k <= rank; k++) {
    sg_vectors generators = *out;
    if (k) SG_TRY(rotate(context, rank - (k - 1), &generators, &faces.degrees, &order));
    sg_completion step = {&generators,
                          rank - k,
                          NULL,
                          sg_vector_at(&faces.degrees, k),
                          sg_vector_at(&faces.degrees, k + (k < rank)),
                          k == rank};
    SG_TRY(sg_complete(context, &step, out));
    sg_list_free(context, &generators.items);
  }
  return sg_vectors_permute(context, out, order.items);
}
