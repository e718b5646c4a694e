/* Semigroups that hold every point of a lattice within a cone.
 *
 * For a cone of given generators, each minimal point is a ray's or lies in the parallelepiped of a
 * simplex. A point is the sum of two others just if it is at least another on every facet.
 */
#include "engine/affine/normal.h"

#include "engine/lattice/facets.h"
#include "engine/lattice/hermite.h"
#include "engine/lattice/relations.h"
#include "engine/lattice/steps.h"
#include "engine/polyhedra/simplex.h"

#include <string.h>

enum { BATCH = 1 << 12, MOST_FACETS = 128, SMALL_VOLUME = 32, MOST_TRIED = 1 << 16 };

typedef struct {
  sg_context *context;
  sg_vectors facets;
  sg_vectors points; /* their heights over the facets, and then their coordinates */
  size_t kept;       /* at the last sifting */
} collection;

static sg_status add_point(collection *all, const int64_t *point) {
  SG_TRY(sg_push_with_values(all->context, &all->facets, point, &all->points));
  if (all->points.items.count < 4 * all->kept + BATCH * all->points.width) return SG_OK;
  SG_TRY(sg_keep_minimal(all->context, &all->points, sg_vector_count(&all->facets)));
  all->kept = all->points.items.count;
  return SG_OK;
}

static void find_point(const sg_simplex *simplex, const int64_t *weights, int64_t *out) {
  for (size_t i = 0; i < simplex->size; i++) {
    sg_wide sum = 0;
    for (size_t j = 0; j < simplex->size; j++)
      sum += (sg_wide)weights[j] * simplex->generators[j][i];
    out[i] =
        (int64_t)sum == sum ? (int64_t)sum / simplex->volume : (int64_t)(sum / simplex->volume);
  }
}

/* Among the first points, the weights with the least sum, if that is well below the volume. */
static bool find_low_point(const sg_simplex *simplex, int64_t *weights) {
  sg_simplex moving = *simplex;
  int64_t bound = simplex->volume - simplex->volume / 4, least = bound;
  for (size_t tried = 0; tried < MOST_TRIED && sg_simplex_next(&moving); tried++) {
    int64_t sum = 0;
    for (size_t j = 0; j < moving.size; j++) sum += moving.weights[j];
    if (sum >= least) continue;
    least = sum;
    memcpy(weights, moving.weights, sizeof moving.weights);
  }
  return least < bound;
}

/* A point cuts a simplex into smaller ones, whose volumes are its weights. */
static sg_status add_simplex(void *shared, sg_simplex *simplex) {
  collection *all = shared;
  sg_short_vector weights, point;
  if (simplex->volume > SMALL_VOLUME) SG_TRY(sg_simplex_start(all->context, simplex));
  if (simplex->volume > SMALL_VOLUME && find_low_point(simplex, weights)) {
    find_point(simplex, weights, point);
    SG_TRY(add_point(all, point));
    SG_TRY(sg_tick(all->context, (size_t)sg_min(simplex->volume, MOST_TRIED)));
    for (size_t j = 0; j < simplex->size; j++) {
      sg_simplex part = *simplex;
      part.generators[j] = point;
      if (!weights[j]) continue;
      SG_TRY(sg_simplex_start(all->context, &part));
      SG_TRY(add_simplex(all, &part));
    }
    return SG_OK;
  }
  do {
    int64_t largest = 0;
    for (size_t j = 0; j < simplex->size; j++) largest = sg_max(largest, simplex->weights[j]);
    if (!largest || largest == simplex->volume) continue;
    find_point(simplex, simplex->weights, point);
    SG_TRY(add_point(all, point));
  } while (sg_simplex_next(simplex));
  return SG_OK;
}

/* For vectors that span the space. */
static sg_status minimal_points(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  sg_cone_forms forms;
  sg_cone cone;
  SG_TRY(sg_forms_of(context, vectors, &forms));
  size_t facets = sg_vector_count(&forms.facets), size = vectors->width;
  collection all = {context, forms.facets, {.width = facets + size}};
  if (size > SG_SIMPLEX_SIZE || facets > MOST_FACETS)
    return SG_FAIL(context, SG_LIMIT,
                   "the cone has dimension %zu and %zu facets, and the limits are %d and %d", size,
                   facets, SG_SIMPLEX_SIZE, MOST_FACETS);
  SG_TRY(sg_cone_of(context, &forms.facets.items, size, &cone));
  for (size_t i = 0; i < cone.count; i++) {
    sg_short_vector ray;
    for (size_t j = 0; j < size; j++)
      SG_TRY(sg_narrow_entry(context, sg_cone_vector(&cone, i)[j], &ray[j]));
    SG_TRY(add_point(&all, ray));
  }
  SG_TRY(sg_triangulate(&cone, add_simplex, &all));
  SG_TRY(sg_keep_minimal(context, &all.points, facets));
  return sg_vectors_columns(context, &all.points, facets, size, out);
}

/* In the coordinates of a basis of the lattice, the cone has full dimension. */
static sg_status within_lattice(sg_hermite *lattice, const sg_vectors *vectors, sg_vectors *out) {
  sg_arena *arena = &lattice->arena;
  sg_context *context = arena->context;
  sg_vectors inner = {.width = lattice->rank}, points;
  int64_t *vector;
  for (size_t k = 0; k < sg_vector_count(vectors); k++) {
    sg_number *rest = sg_hermite_spare(lattice, sg_vector_at(vectors, k), vectors->width);
    SG_TRY(sg_vectors_grow(context, &inner, &vector));
    for (size_t i = 0; i < lattice->rank; i++) {
      size_t pivot = lattice->pivots[i];
      sg_number times = sg_over(arena, rest[pivot], sg_hermite_row(lattice, i)[pivot]);
      SG_TRY(sg_narrow_entry(context, times, &vector[i]));
      sg_hermite_reduce(lattice, i, pivot + 1, rest);
    }
  }
  SG_TRY(minimal_points(context, &inner, &points));
  *out = (sg_vectors){.width = vectors->width};
  for (size_t k = 0; k < sg_vector_count(&points); k++) {
    SG_TRY(sg_vectors_grow(context, out, &vector));
    for (size_t j = 0; j < out->width; j++) {
      sg_number sum = sg_word(0);
      for (size_t i = 0; i < lattice->rank; i++)
        sum = sg_plus_times(arena, sum, sg_word(sg_vector_at(&points, k)[i]),
                            sg_hermite_row(lattice, i)[j]);
      SG_TRY(sg_narrow_entry(context, sum, &vector[j]));
    }
  }
  return sg_arena_check(arena);
}

sg_status sg_affine_normalization(sg_context *context, sg_affine *a, sg_affine **out) {
  uint64_t mark = sg_mark(context);
  sg_vectors basis = {.width = a->generators.width};
  sg_hermite group;
  SG_TRY(sg_hermite_start(context, basis.width, basis.width, &group));
  for (size_t k = 0; k < sg_vector_count(&a->generators); k++) {
    sg_hermite_spare(&group, sg_vector_at(&a->generators, k), basis.width);
    SG_TRY(sg_hermite_add(&group));
  }
  if (group.rank) SG_TRY(within_lattice(&group, &a->generators, &basis));
  return sg_affine_of_minimal(context, mark, &basis, out);
}

/* The columns of a matrix, and then those of the negated identity if there are slack variables.
 * Each has a 0 after it, so that none is empty. */
static sg_status columns_of(sg_context *context, const sg_vectors *rows, bool has_slack,
                            sg_vectors *out) {
  size_t count = sg_vector_count(rows);
  *out = (sg_vectors){.width = count + 1};
  for (size_t j = 0; j < rows->width + (has_slack ? count : 0); j++) {
    int64_t *column;
    SG_TRY(sg_vectors_grow(context, out, &column));
    for (size_t i = 0; i < count; i++)
      column[i] = j < rows->width ? sg_vector_at(rows, i)[j] : -(j - rows->width == i);
  }
  return SG_OK;
}

sg_status sg_saturation_of(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  sg_cone_forms forms;
  sg_vectors columns;
  sg_list order = {0};
  sg_hermite lattice;
  SG_TRY(sg_forms_of(context, vectors, &forms));
  SG_TRY(columns_of(context, &forms.equations, false, &columns));
  for (size_t j = 0; j < vectors->width; j++) SG_TRY(sg_list_push(context, &order, (int64_t)j));
  SG_TRY(sg_relation_lattice(context, &columns, order.items, &lattice));
  return within_lattice(&lattice, vectors, out);
}

static sg_status solutions(sg_context *context, const sg_vectors *rows, bool has_slack,
                           sg_affine **out) {
  uint64_t mark = sg_mark(context);
  sg_vectors columns, basis, generators;
  SG_TRY(sg_require_words(context, &rows->items));
  if (!sg_vector_count(rows))
    return SG_FAIL(context, SG_INVALID, "the matrix has no row, so its dimension is not known");
  SG_TRY(columns_of(context, rows, has_slack, &columns));
  SG_TRY(sg_hilbert_basis(context, &columns, &basis));
  SG_TRY(sg_vectors_columns(context, &basis, 0, rows->width, &generators));
  return sg_affine_of_minimal(context, mark, &generators, out);
}

sg_status sg_affine_from_equations(sg_context *context, const sg_vectors *rows, sg_affine **out) {
  return solutions(context, rows, false, out);
}

sg_status sg_affine_from_inequalities(sg_context *context, const sg_vectors *rows,
                                      sg_affine **out) {
  return solutions(context, rows, true, out);
}
