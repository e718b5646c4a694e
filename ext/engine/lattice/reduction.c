/* Lenstra, Lenstra and Lovász's reduction, and Babai's nearest plane, both in the projection onto
 * the columns of the pivots. */
#include "engine/lattice/reduction.h"

#include <math.h>

typedef struct {
  sg_hermite *lattice; /* whose rows are no longer in the normal form */
  double *orthogonal;  /* `rank` entries for each row, and for one more */
  double *norms;       /* their squares */
} basis;

static double real_of(sg_number x) {
  int exponent;
  double fraction = sg_number_fraction(x, &exponent);
  return ldexp(fraction, exponent);
}

static double product(const double *a, const double *b, size_t size) {
  double sum = 0;
  for (size_t i = 0; i < size; i++) sum += a[i] * b[i];
  return sum;
}

/* Moves row k near to the vector with `target` at each pivot, by the rows before it, and finds its
 * orthogonal part. `last` gets its component along the row just before. */
static sg_status approach(const basis *self, size_t k, double target, double *last) {
  sg_hermite *lattice = self->lattice;
  sg_arena *arena = &lattice->arena;
  size_t rank = lattice->rank;
  sg_number *row = sg_hermite_row(lattice, k);
  double *own = self->orthogonal + k * rank;
  for (int pass = 0, moved = 1; moved && pass < 64; pass++) {
    moved = 0;
    for (size_t j = 0; j < rank; j++) own[j] = real_of(row[lattice->pivots[j]]) - target;
    for (size_t i = k; i--;) {
      const sg_number *other = sg_hermite_row(lattice, i);
      double part = product(own, self->orthogonal + i * rank, rank) / self->norms[i];
      if (!isfinite(part)) return sg_overflow(arena->context, "a relation");
      double times = fabs(part) > 0.51 ? round(part) : 0;
      if (i + 1 == k) *last = part - times;
      if (times == 0) continue;
      sg_number exact = sg_number_from_double(arena, times, 0);
      for (size_t j = 0; j < lattice->width; j++)
        row[j] = sg_minus_times(arena, row[j], exact, other[j]);
      for (size_t j = 0; j < rank; j++) own[j] -= times * real_of(other[lattice->pivots[j]]);
      moved |= fabs(times) > 0x1p20;
    }
    arena->work += k * lattice->width;
    SG_TRY(sg_arena_check(arena));
  }
  for (size_t i = 0; i < k; i++) {
    const double *other = self->orthogonal + i * rank;
    double part = product(own, other, rank) / self->norms[i];
    for (size_t j = 0; j < rank; j++) own[j] -= part * other[j];
  }
  self->norms[k] = product(own, own, rank);
  return SG_OK;
}

static bool is_positive(const sg_hermite *lattice, const sg_number *row) {
  for (size_t j = 0; j < lattice->rank; j++)
    if (sg_sign(row[lattice->pivots[j]]) <= 0) return false;
  return true;
}

sg_status sg_short_generators(sg_hermite *lattice, sg_vectors *out) {
  sg_context *context = lattice->arena.context;
  size_t rank = lattice->rank;
  basis self = {lattice};
  double last = 0;
  SG_NEW(context, self.orthogonal, (rank + 1) * rank + 1);
  SG_NEW(context, self.norms, rank + 1);
  for (size_t k = 0; k < rank;) {
    SG_TRY(approach(&self, k, 0, &last));
    if (!k || self.norms[k] >= (0.75 - last * last) * self.norms[k - 1]) {
      k++;
      continue;
    }
    sg_swap_vectors(sg_hermite_row(lattice, k), sg_hermite_row(lattice, k - 1), lattice->width);
    k--;
  }
  const sg_number *positive = sg_hermite_spare(lattice, NULL, 0);
  for (int exponent = 0; !is_positive(lattice, positive); exponent++)
    SG_TRY(approach(&self, rank, ldexp(1, exponent), &last));
  *out = (sg_vectors){.width = lattice->width};
  for (size_t i = 0; rank && i <= rank; i++) {
    int64_t *vector;
    SG_TRY(sg_vectors_grow(context, out, &vector));
    for (size_t j = 0; j < lattice->width; j++)
      SG_TRY(sg_narrow_entry(context, sg_hermite_row(lattice, i)[j], &vector[j]));
  }
  sg_free(context, self.orthogonal);
  sg_free(context, self.norms);
  return SG_OK;
}
