/* The Kunz coordinates are the k_1, …, k_(m−1) ≥ 1 with k_i + k_j ≥ k_(i+j), less 1 if i + j > m.
 * Their sum is g. A last coordinate, the height, turns the constants into a linear form, so that
 * these are the points of height 1 in a cone.
 */
#include "engine/count/kunz_series.h"

#include "engine/invariant/kunz_cone.h"
#include "engine/polyhedra/simplex.h"

/* k_i + k_j − k_l + constant·height ≥ 0, where an index of 0 is no term. */
static sg_status add_inequality(sg_context *context, int64_t m, int64_t i, int64_t j, int64_t l,
                                int64_t constant, sg_list *rows) {
  for (int64_t x = 1; x < m; x++)
    SG_TRY(sg_list_push(context, rows, (x == i) + (x == j) - (x == l)));
  return sg_list_push(context, rows, constant);
}

/* F + m is the greatest Apéry element, k_i·m + i. */
static sg_status list_inequalities(sg_context *context, int64_t m, int64_t residue, sg_list *rows) {
  sg_list pairs = {0};
  SG_TRY(add_inequality(context, m, 0, 0, 0, 1, rows));
  for (int64_t i = 1; i < m; i++) {
    SG_TRY(add_inequality(context, m, i, 0, 0, -1, rows));
    if (residue && i != residue)
      SG_TRY(add_inequality(context, m, residue, 0, i, -(i > residue), rows));
  }
  SG_TRY(sg_kunz_pairs(context, m, &pairs));
  for (size_t k = 0; k < pairs.count; k += 2) {
    int64_t i = pairs.items[k], j = pairs.items[k + 1];
    SG_TRY(add_inequality(context, m, i, j, (i + j) % m, i + j > m, rows));
  }
  return SG_OK;
}

typedef struct {
  sg_context *context;
  int64_t residue;
  bool by_depth;
  sg_fractions *sum;
} series;

static sg_monomial monomial_of(const series *self, const int64_t *point, size_t size) {
  int64_t genus = 0, depth = self->residue ? point[self->residue - 1] : 0;
  for (size_t i = 0; i + 1 < size; i++) genus += point[i];
  return self->by_depth ? (sg_monomial){depth, genus} : (sg_monomial){genus, depth};
}

/* A point of height 1 is a point of the parallelepiped, with one generator of height 1 if it has
 * height 0, plus any generators of height 0. */
static sg_status add_simplex(void *shared, sg_simplex *simplex) {
  const series *self = shared;
  size_t size = simplex->size, factor_count = 0;
  sg_monomial monomials[SG_SIMPLEX_SIZE], factors[SG_SIMPLEX_SIZE];
  sg_short_vector heights;
  int64_t place;
  for (size_t j = 0; j < size; j++) {
    monomials[j] = monomial_of(self, simplex->generators[j], size);
    if (!(heights[j] = simplex->generators[j][size - 1])) factors[factor_count++] = monomials[j];
  }
  SG_TRY(sg_fractions_over(self->context, self->sum, factors, factor_count, &place));
  do {
    int64_t height = 0;
    for (size_t j = 0; j < size; j++) height += simplex->weights[j] * heights[j];
    SG_TRY(sg_tick(self->context, 4));
    if (height > simplex->volume) continue;
    sg_monomial point = {0};
    for (size_t j = 0; j < size; j++) {
      point.t += simplex->weights[j] * monomials[j].t;
      point.u += simplex->weights[j] * monomials[j].u;
    }
    point = (sg_monomial){point.t / simplex->volume, point.u / simplex->volume};
    if (height) SG_TRY(sg_fractions_add(self->context, self->sum, place, point));
    for (size_t j = 0; !height && j < size; j++)
      if (heights[j] == 1)
        SG_TRY(sg_fractions_add(self->context, self->sum, place,
                                (sg_monomial){point.t + monomials[j].t, point.u + monomials[j].u}));
  } while (sg_simplex_next(simplex));
  return SG_OK;
}

sg_status sg_kunz_series(sg_context *context, int64_t m, int64_t residue, bool by_depth,
                         sg_fractions *out) {
  SG_ASSERT(2 <= m && m <= SG_SERIES_MULTIPLICITY_LIMIT);
  sg_list rows = {0};
  sg_cone cone;
  *out = (sg_fractions){0};
  SG_TRY(list_inequalities(context, m, residue, &rows));
  SG_TRY(sg_cone_of(context, &rows, (size_t)m, &cone));
  SG_TRY(sg_cone_sort(&cone));
  return sg_triangulate(&cone, add_simplex, &(series){context, residue, by_depth, out});
}
