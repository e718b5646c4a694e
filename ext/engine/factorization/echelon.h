/* The rank over ℚ of a sparse matrix of integers, one column at a time, with no rounding. */
#ifndef SG_ENGINE_FACTORIZATION_ECHELON_H
#define SG_ENGINE_FACTORIZATION_ECHELON_H

#include "engine/base/number.h"

typedef struct {
  size_t row;
  sg_number value; /* not 0 */
} sg_entry;

typedef struct {
  size_t count;
  sg_entry entries[]; /* by descending row */
} sg_sparse_column;

typedef struct {
  size_t rows;
  const sg_sparse_column *
      *pivots; /* by row: the reduced column whose first entry is there, or NULL */
  /* The rest is private. */
  sg_arena arena;
  sg_entry *scratch[2];
  size_t capacity; /* of each */
} sg_echelon;

sg_status sg_echelon_start(sg_context *context, size_t rows, sg_echelon *out);
/* Adds a column, by descending row, and tells whether the rank rose. */
sg_status sg_echelon_add(sg_echelon *matrix, const sg_entry *entries, size_t count,
                         bool *independent);
/* Removes every column. */
sg_status sg_echelon_clear(sg_echelon *matrix);
void sg_echelon_free(sg_echelon *matrix);

#endif
