/* The gaps of a semigroup in its cone, and the semigroup of some gaps in ℕ^d.
 *
 * A point x ≠ 0 is a gap just if each x − a that is in the cone is a gap, for the generators a. So
 * a gap is a gap plus a least generator, or else is above none. Those are reached from 0 by the
 * Hilbert basis.
 */
#include "engine/affine/normal.h"
#include "engine/base/dictionary.h"
#include "engine/base/heap.h"
#include "engine/lattice/facets.h"
#include "engine/lattice/steps.h"

#include <string.h>

/* A point is its heights over the facets, and then its coordinates. */
typedef struct {
  sg_context *context;
  size_t facets, dimension;
  sg_vectors generators, least, basis;
  sg_dictionary seen; /* points, each with whether it is a gap */
  sg_heap queue;      /* of their places there, by the sum of their heights */
  int64_t *point, *other;
} search;

static sg_status with_heights(sg_context *context, const sg_vectors *facets,
                              const sg_vectors *vectors, sg_vectors *out) {
  *out = (sg_vectors){.width = sg_vector_count(facets) + vectors->width};
  for (size_t i = 0; i < sg_vector_count(vectors); i++)
    SG_TRY(sg_push_with_values(context, facets, sg_vector_at(vectors, i), out));
  return SG_OK;
}

/* Whether a point is at most another on the facets through a ray, and not 0 on all of them. */
static bool is_below_beside(const search *self, const int64_t *ray, const int64_t *point,
                            const int64_t *other) {
  bool is_off = false;
  for (size_t k = 0; k < self->facets; k++) {
    if (ray[k]) continue;
    if (point[k] > other[k]) return false;
    is_off |= point[k] > 0;
  }
  return is_off;
}

/* The gaps have an end along a ray just if the generators on it have gcd 1, and the others give all
 * points modulo the ray. For a point of the basis that is not on a ray, this finds nothing. */
static sg_status check_ray(const search *self, const int64_t *ray) {
  const int64_t *missed = NULL, *direction = ray + self->facets;
  size_t axis = 0, count = sg_vector_count(&self->generators);
  int64_t divisor = 0;
  for (size_t i = 0; i < sg_vector_count(&self->basis); i++) {
    const int64_t *point = sg_vector_at(&self->basis, i);
    if (point != ray && !is_below_beside(self, ray, point, point)) return SG_OK;
  }
  while (!direction[axis]) axis++;
  for (size_t i = 0; i < count; i++) {
    const int64_t *generator = sg_vector_at(&self->generators, i);
    if (!is_below_beside(self, ray, generator, generator))
      divisor = sg_gcd(divisor, generator[self->facets + axis] / direction[axis]);
  }
  if (divisor != 1) missed = ray;
  for (size_t i = 0; !missed && i < sg_vector_count(&self->basis); i++) {
    const int64_t *point = sg_vector_at(&self->basis, i);
    size_t k = 0;
    while (k < count && !is_below_beside(self, ray, sg_vector_at(&self->generators, k), point)) k++;
    if (k == count && point != ray) missed = point;
    SG_TRY(sg_tick(self->context, k));
  }
  if (!missed) return SG_OK;
  sg_excerpt along = sg_list_excerpt(direction, self->dimension);
  if (missed == ray)
    return SG_FAIL(self->context, SG_INVALID,
                   "there are infinitely many gaps: the generators along [%s] have gcd %" PRId64,
                   along.text, divisor);
  return SG_FAIL(self->context, SG_INVALID,
                 "there are infinitely many gaps: [%s] plus any multiple of [%s] is one",
                 sg_list_excerpt(missed + self->facets, self->dimension).text, along.text);
}

static sg_status offer_sums(search *self, const sg_vectors *steps) {
  for (size_t i = 0; i < sg_vector_count(steps); i++) {
    int64_t *entry, degree = 0;
    for (size_t j = 0; j < steps->width; j++)
      SG_TRY(sg_add(self->context, self->point[j], sg_vector_at(steps, i)[j], &self->other[j]));
    if (sg_dictionary_find(&self->seen, self->other, steps->width)) continue;
    for (size_t j = 0; j < self->facets; j++)
      SG_TRY(sg_add(self->context, degree, self->other[j], &degree));
    SG_TRY(sg_dictionary_add(self->context, &self->seen, self->other, steps->width, 1, &entry));
    size_t place = (size_t)(entry - self->seen.entries.items) + SG_ENTRY_KEY;
    SG_TRY(sg_heap_push(self->context, &self->queue, (sg_heap_item){degree, 0, place}));
  }
  return sg_tick(self->context, steps->items.count);
}

static bool is_gap(search *self, bool *is_above_none) {
  size_t width = self->generators.width;
  *is_above_none = true;
  for (size_t i = 0, j; i < sg_vector_count(&self->generators); i++) {
    const int64_t *generator = sg_vector_at(&self->generators, i);
    for (j = 0; j < width && (self->other[j] = self->point[j] - generator[j]) >= 0;) j++;
    if (j < width) continue;
    const int64_t *entry = sg_dictionary_find(&self->seen, self->other, width);
    *is_above_none = false;
    if (!entry || !entry[SG_ENTRY_KEY + width]) return false;
  }
  return true;
}

static sg_status find_gaps(sg_context *context, const sg_vectors *generators, sg_vectors *out) {
  sg_cone_forms forms;
  sg_vectors basis;
  SG_TRY(sg_forms_of(context, generators, &forms));
  SG_TRY(sg_saturation_of(context, generators, &basis));
  search self = {context, sg_vector_count(&forms.facets), generators->width};
  size_t width = self.facets + self.dimension;
  SG_TRY(with_heights(context, &forms.facets, &basis, &self.basis));
  SG_TRY(with_heights(context, &forms.facets, generators, &self.generators));
  for (size_t i = 0; i < sg_vector_count(&basis); i++)
    SG_TRY(check_ray(&self, sg_vector_at(&self.basis, i)));
  SG_TRY(sg_vectors_copy(context, &self.generators, &self.least));
  SG_TRY(sg_keep_minimal(context, &self.least, self.facets));
  SG_NEW_ZEROED(context, self.point, width);
  SG_NEW(context, self.other, width);
  SG_TRY(offer_sums(&self, &self.basis));
  *out = (sg_vectors){.width = self.dimension};
  while (self.queue.count) {
    int64_t *stored = self.seen.entries.items + sg_heap_pop(&self.queue).first;
    bool is_above_none;
    memcpy(self.point, stored, width * sizeof *stored);
    SG_TRY(sg_tick(context, sg_vector_count(generators)));
    if (!(stored[width] = is_gap(&self, &is_above_none))) continue;
    SG_TRY(sg_vectors_push(context, out, self.point + self.facets));
    SG_TRY(offer_sums(&self, &self.least));
    if (is_above_none) SG_TRY(offer_sums(&self, &self.basis));
  }
  return sg_vectors_sort_unique(context, out);
}

sg_status sg_affine_gaps(sg_context *context, sg_affine *a, sg_vectors *out) {
  SG_TRY(sg_affine_recall(context, a, SG_GAPS, find_gaps));
  return sg_vectors_copy(context, &a->memos[SG_GAPS], out);
}

sg_status sg_affine_genus(sg_context *context, sg_affine *a, int64_t *out) {
  SG_TRY(sg_affine_recall(context, a, SG_GAPS, find_gaps));
  *out = (int64_t)sg_vector_count(&a->memos[SG_GAPS]);
  return SG_OK;
}

/* Whether a + sign·b is one of the gaps. A sum past 64 bits is none. */
static bool gives_gap(const sg_vectors *gaps, const int64_t *a, int sign, const int64_t *b,
                      int64_t *room) {
  for (size_t j = 0; j < gaps->width; j++)
    if (__builtin_add_overflow(a[j], sign * b[j], &room[j])) return false;
  return sg_vectors_contain(gaps, room);
}

static sg_status maximal_gaps(sg_context *context, sg_affine *a, bool is_special, sg_vectors *out) {
  SG_TRY(sg_affine_recall(context, a, SG_GAPS, find_gaps));
  const sg_vectors *gaps = &a->memos[SG_GAPS];
  size_t count = sg_vector_count(&a->generators);
  int64_t *room;
  SG_NEW(context, room, gaps->width + 1);
  *out = (sg_vectors){.width = gaps->width};
  for (size_t i = 0, k; i < sg_vector_count(gaps); i++) {
    const int64_t *gap = sg_vector_at(gaps, i);
    for (k = 0; k < count && !gives_gap(gaps, gap, 1, sg_vector_at(&a->generators, k), room);) k++;
    if (k == count && !(is_special && gives_gap(gaps, gap, 1, gap, room)))
      SG_TRY(sg_vectors_push(context, out, gap));
    SG_TRY(sg_tick(context, 16 * (k + 1)));
  }
  sg_free(context, room);
  return SG_OK;
}

sg_status sg_affine_pseudo_frobenius(sg_context *context, sg_affine *a, sg_vectors *out) {
  return maximal_gaps(context, a, false, out);
}

sg_status sg_affine_special_gaps(sg_context *context, sg_affine *a, sg_vectors *out) {
  return maximal_gaps(context, a, true, out);
}

sg_status sg_affine_type(sg_context *context, sg_affine *a, int64_t *out) {
  sg_vectors found;
  SG_TRY(maximal_gaps(context, a, false, &found));
  *out = (int64_t)sg_vector_count(&found);
  sg_list_free(context, &found.items);
  return SG_OK;
}

/* From gaps */

/* The steps, and their sums with gaps, that are no gaps. */
static sg_status add_candidates(sg_context *context, const sg_vectors *gaps,
                                const sg_vectors *steps, sg_vectors *out) {
  *out = (sg_vectors){.width = gaps->width};
  for (size_t k = 0; k < sg_vector_count(steps); k++)
    for (size_t i = 0; i <= sg_vector_count(gaps); i++) {
      int64_t *sum;
      SG_TRY(sg_vectors_grow(context, out, &sum));
      for (size_t j = 0; j < gaps->width; j++)
        SG_TRY(sg_add(context, i ? sg_vector_at(gaps, i - 1)[j] : 0, sg_vector_at(steps, k)[j],
                      &sum[j]));
      if (sg_vectors_contain(gaps, sum)) out->items.count -= out->width;
    }
  return sg_vectors_sort_unique(context, out);
}

/* A generator whose difference from the point is in ℕ^d and no gap, which is left in `rest`. */
static const int64_t *summand_of(const sg_vectors *gaps, const sg_vectors *generators,
                                 const int64_t *point, int64_t *rest) {
  for (size_t i = 0, j; i < sg_vector_count(generators); i++) {
    const int64_t *generator = sg_vector_at(generators, i);
    for (j = 0; j < gaps->width && generator[j] <= point[j];) j++;
    if (j == gaps->width && !gives_gap(gaps, point, -1, generator, rest)) return generator;
  }
  return NULL;
}

sg_status sg_affine_from_gaps(sg_context *context, const sg_vectors *given, sg_affine **out) {
  uint64_t mark = sg_mark(context);
  size_t width = given->width;
  sg_vectors gaps, units = {.width = width}, least, candidates, generators = {.width = width};
  int64_t *rest;
  SG_TRY(sg_require_natural(context, given, "gap"));
  if (!given->items.count)
    return SG_FAIL(context, SG_INVALID, "there is no gap, so the dimension is not known");
  SG_TRY(sg_vectors_copy(context, given, &gaps));
  SG_TRY(sg_vectors_sort_unique(context, &gaps));
  for (size_t j = 0; j < width; j++) {
    SG_TRY(sg_vectors_grow(context, &units, &rest));
    rest[j] = 1;
  }
  SG_NEW_ZEROED(context, rest, width);
  if (sg_vectors_contain(&gaps, rest)) return SG_FAIL(context, SG_INVALID, "0 cannot be a gap");
  SG_TRY(add_candidates(context, &gaps, &units, &least));
  SG_TRY(sg_keep_minimal(context, &least, width));
  SG_TRY(add_candidates(context, &gaps, &least, &candidates));
  for (size_t i = 0; i < sg_vector_count(&candidates); i++) {
    if (!summand_of(&gaps, &generators, sg_vector_at(&candidates, i), rest))
      SG_TRY(sg_vectors_push(context, &generators, sg_vector_at(&candidates, i)));
    SG_TRY(sg_tick(context, generators.items.count));
  }
  for (size_t i = 0; i < sg_vector_count(&gaps); i++) {
    const int64_t *gap = sg_vector_at(&gaps, i),
                  *summand = summand_of(&gaps, &generators, gap, rest);
    if (summand)
      return SG_FAIL(context, SG_INVALID,
                     "the gap [%s] is the sum of [%s] and [%s], which are no gaps",
                     sg_list_excerpt(gap, width).text, sg_list_excerpt(summand, width).text,
                     sg_list_excerpt(rest, width).text);
    SG_TRY(sg_tick(context, generators.items.count));
  }
  return sg_affine_of_minimal(context, mark, &generators, out);
}
