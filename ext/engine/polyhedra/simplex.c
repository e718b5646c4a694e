/* The triangulation pulls: a face is cut into the pyramids from its first ray over the facets that
 * lack that ray. Short rays come first, which keeps the volumes small. A simplex lacks the facets
 * that have a fixed inner point of the cone beyond them (Köppe and Verdoolaege).
 */
#include "engine/polyhedra/simplex.h"

#include "engine/polyhedra/faces.h"

#include <stdlib.h>
#include <string.h>

/* Products of two entries below it fit 64 bits, with room for a sum. */
static const int64_t ENTRY_LIMIT = INT64_C(1) << 31;

static sg_status refuse(sg_context *context) {
  return SG_FAIL(context, SG_LIMIT,
                 "the cone has a determinant of 2^31 or more, which is past the limit");
}

/* Finds the volume, and the forms that are the volume on one generator and 0 on the others, by
 * Bareiss's elimination. */
static sg_status invert(sg_context *context, sg_simplex *simplex, sg_short_vector *forms) {
  size_t size = simplex->size;
  int64_t rows[SG_SIMPLEX_SIZE][2 * SG_SIMPLEX_SIZE] = {{0}}, held[2 * SG_SIMPLEX_SIZE], last = 1,
                                    bits = 0;
  for (size_t i = 0; i < size; i++)
    for (size_t j = 0; j < size; j++)
      rows[i][j] = simplex->generators[j][i], rows[i][size + j] = i == j;
  for (size_t k = 0; k < size; k++) {
    size_t pivot = k;
    while (!rows[pivot][k]) pivot++;
    memcpy(held, rows[pivot], sizeof held);
    memmove(rows[pivot], rows[k], sizeof held);
    for (size_t j = k; j < 2 * size; j++) rows[k][j] = held[k] < 0 ? -held[j] : held[j];
    for (size_t i = 0; i < size; i++)
      for (size_t j = k + 1; i != k && (rows[i][k] || rows[k][k] != last) && j < 2 * size; j++) {
        int64_t entry = rows[k][k] * rows[i][j] - rows[i][k] * rows[k][j];
        rows[i][j] = last == 1 || !entry ? entry : entry / last;
        bits |= rows[i][j] < 0 ? -rows[i][j] : rows[i][j];
      }
    if (bits >= ENTRY_LIMIT) return refuse(context);
    last = rows[k][k];
  }
  simplex->volume = last;
  for (size_t i = 0; i < size; i++) memcpy(forms[i], rows[i] + size, size * sizeof(int64_t));
  return sg_tick(context, size * size * size);
}

/* The weights of the unit vectors generate those of all points, modulo the volume. Euclid's
 * algorithm puts them in echelon form. */
static void find_steps(sg_simplex *simplex, sg_short_vector *forms) {
  size_t size = simplex->size;
  int64_t volume = simplex->volume;
  sg_short_vector rows[SG_SIMPLEX_SIZE];
  simplex->levels = 0;
  if (volume <= 1) return;
  for (size_t i = 0; i < size; i++)
    for (size_t j = 0; j < size; j++) rows[i][j] = sg_residue(forms[j][i], volume);
  for (size_t j = 0, left = (size_t)volume; j < size && left > 1; j++) {
    int64_t *step = memset(simplex->steps[simplex->levels], 0, sizeof(sg_short_vector));
    step[j] = volume;
    for (size_t i = 0; i < size; i++)
      while (rows[i][j])
        for (int64_t quotient = step[j] / rows[i][j], k = (int64_t)j; k < (int64_t)size; k++) {
          int64_t rest = sg_residue(step[k] - quotient * rows[i][k], volume);
          step[k] = rows[i][k];
          rows[i][k] = rest;
        }
    if (step[j] == volume) continue;
    simplex->counters[simplex->levels] = 0;
    left /= (size_t)(simplex->orders[simplex->levels++] = volume / step[j]);
  }
}

sg_status sg_simplex_start(sg_context *context, sg_simplex *simplex) {
  sg_short_vector forms[SG_SIMPLEX_SIZE];
  for (size_t j = 0; j < simplex->size; j++) {
    simplex->least[j] = simplex->weights[j] = 0;
    for (size_t i = 0; i < simplex->size; i++)
      if (llabs(simplex->generators[j][i]) >= ENTRY_LIMIT) return refuse(context);
  }
  SG_TRY(invert(context, simplex, forms));
  find_steps(simplex, forms);
  return SG_OK;
}

typedef struct {
  sg_context *context;
  sg_simplex_visit *visit;
  void *shared;
  sg_short_vector *rays, inner;
  sg_simplex simplex;
} triangulation;

/* The inner point is moved a little along the first axis, far less along the second, and so on. */
static sg_status finish_simplex(triangulation *self) {
  sg_simplex *simplex = &self->simplex;
  sg_short_vector forms[SG_SIMPLEX_SIZE];
  SG_TRY(invert(self->context, simplex, forms));
  for (size_t j = 0; j < simplex->size; j++) {
    sg_wide side = 0;
    for (size_t i = 0; i < simplex->size; i++) side += (sg_wide)forms[j][i] * self->inner[i];
    for (size_t i = 0; !side && i < simplex->size; i++) side = forms[j][i];
    simplex->least[j] = side < 0;
    simplex->weights[j] = side < 0 ? simplex->volume : 0;
  }
  find_steps(simplex, forms);
  return self->visit(self->shared, simplex);
}

/* A ray has its tight set and its place. There is room after them for those of each smaller face.
 */
static sg_status pull(triangulation *self, sg_bits tight, size_t dimension, sg_bits *sets,
                      int64_t *places, size_t count) {
  for (size_t i = 0; i < dimension; i++)
    self->simplex.generators[dimension - 1 - i] = self->rays[places[i]];
  if (count == dimension) return finish_simplex(self);
  sg_face facets[SG_BITS];
  size_t facet_count = sg_facets((sg_face){tight, ~sets[0]}, sets, count, facets);
  for (const sg_face *facet = facets; facet < facets + facet_count; facet++) {
    size_t end = count;
    for (size_t k = 0; k < count; k++)
      if (!(facet->tight & ~sets[k])) sets[end] = sets[k], places[end++] = places[k];
    SG_TRY(pull(self, facet->tight, dimension - 1, sets + count, places + count, end - count));
  }
  return SG_OK;
}

static bool has_less(const void *keys, int64_t first, int64_t second) {
  return ((const sg_wide *)keys)[first] < ((const sg_wide *)keys)[second];
}

sg_status sg_triangulate(const sg_cone *cone, sg_simplex_visit *visit, void *shared) {
  sg_context *context = cone->arena.context;
  SG_ASSERT(cone->size <= SG_SIMPLEX_SIZE);
  triangulation self = {context, visit, shared, .simplex.size = cone->size};
  sg_list places = {0};
  sg_bits *sets;
  sg_wide *keys;
  SG_NEW(context, self.rays, cone->count);
  SG_NEW_ZEROED(context, keys, cone->count);
  SG_NEW(context, sets, cone->count * cone->size);
  SG_TRY(sg_list_reserve(context, &places, cone->count * cone->size));
  for (size_t k = 0; k < cone->count; k++) {
    for (size_t i = 0; i < cone->size; i++) {
      sg_number entry = sg_cone_vector(cone, k)[i];
      if (!sg_less(sg_word(-ENTRY_LIMIT), entry) || !sg_less(entry, sg_word(ENTRY_LIMIT)))
        return refuse(context);
      self.inner[i] += self.rays[k][i] = (int64_t)entry.low;
      keys[k] += llabs(self.rays[k][i]);
    }
    places.items[places.count++] = (int64_t)k;
  }
  SG_TRY(sg_list_sort_by(context, &places, has_less, keys));
  SG_TRY(sg_list_reserve(context, &places, cone->count * cone->size));
  for (size_t k = 0; k < cone->count; k++) sets[k] = sg_tight_on_ray(cone, (size_t)places.items[k]);
  SG_TRY(pull(&self, sg_whole_face(sets, cone->count).tight, cone->size, sets, places.items,
              cone->count));
  sg_free(context, self.rays);
  sg_free(context, keys);
  sg_free(context, sets);
  sg_list_free(context, &places);
  return SG_OK;
}
