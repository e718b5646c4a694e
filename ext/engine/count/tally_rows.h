/* What a tally gives: a number for each cell and value. */
#ifndef SG_ENGINE_COUNT_TALLY_ROWS_H
#define SG_ENGINE_COUNT_TALLY_ROWS_H

#include "engine/base/list.h"
#include "engine/census/query.h"
#include "engine/count/cells.h"

typedef struct {
  sg_count_cell cell;
  int64_t value;
  size_t example; /* where its first semigroup is stored, from 1; or 0 if that is not known */
} sg_tally_row;

typedef struct {
  sg_tally_row *items; /* a block of the context, or NULL */
  size_t count, capacity;
  sg_bounds values; /* the ones wanted */
  sg_list examples; /* as sg_store_row writes them */
} sg_tally_rows;

/* Appends a row, unless its count is 0 or its value is not wanted. */
sg_status sg_tally_add(sg_context *context, sg_tally_rows *rows, sg_count_cell cell, int64_t value);
/* By genus, multiplicity, Frobenius number and value. */
sg_status sg_tally_sort(sg_context *context, sg_tally_rows *rows);

#endif
