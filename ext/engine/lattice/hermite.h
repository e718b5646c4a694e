/* A lattice in Hermite's normal form, as its generators come one at a time. Each row starts with a
 * positive pivot, further right than that of the row before, and the entries above it are less.
 */
#ifndef SG_ENGINE_LATTICE_HERMITE_H
#define SG_ENGINE_LATTICE_HERMITE_H

#include "engine/base/vectors.h"
#include "engine/polyhedra/vector.h"

/* Its blocks are the context's to sweep. */
typedef struct {
  sg_arena arena;
  size_t width, rank;
  sg_number *rows; /* and after them the spare one */
  size_t *pivots;  /* the column of each */
} sg_hermite;

/* Of the zero lattice, with room for that rank. */
sg_status sg_hermite_start(sg_context *context, size_t width, size_t most_rank, sg_hermite *out);

static inline sg_number *sg_hermite_row(const sg_hermite *form, size_t i) {
  return form->rows + i * form->width;
}

/* Room for a vector to add or to reduce, set to some entries and then zeros. */
sg_number *sg_hermite_spare(const sg_hermite *form, const int64_t *entries, size_t count);
/* Adds the spare row to the lattice. */
sg_status sg_hermite_add(sg_hermite *form);
/* Subtracts the rows from `first` on whose pivots are before column `end`, so as to leave the least
 * natural number at each of those pivots. */
void sg_hermite_reduce(sg_hermite *form, size_t first, size_t end, sg_number *vector);

/* The lattice of the x with Σ x_i·a_i = 0, over the vectors a_i in this order of their places. */
sg_status sg_relation_lattice(sg_context *context, const sg_vectors *vectors, const int64_t *order,
                              sg_hermite *out);

/* SG_OVERFLOW past 62 bits, which leaves room for a sum. */
sg_status sg_narrow_entry(sg_context *context, sg_number x, int64_t *out);

#endif
