/* The cells of a census: the parts of it with one F and one m, in the order of the rows. */
#ifndef SG_ENGINE_CENSUS_CELL_H
#define SG_ENGINE_CENSUS_CELL_H

#include "engine/census/plan.h"

typedef struct {
  int frobenius, multiplicity;
  int least_size, most_size; /* bounds on n = c − g, the number of elements below F */
  int last_multiplicity;     /* that may go with this F */
} sg_census_cell;

/* Moves a cell that starts as {0} one place on, in a few operations. False after the last. */
bool sg_census_step_cell(const sg_census_plan *plan, sg_census_cell *cell);

/* Whether the place that a step reached plainly has no rows. */
static inline bool sg_cell_is_empty(const sg_census_cell *cell) {
  return cell->least_size > cell->most_size;
}

/* C(k + j, j), the number of sums of up to j terms from k generators, or at least `enough`. */
static inline int64_t sg_count_sums(int64_t k, int64_t j, int64_t enough) {
  int64_t count = 1, larger = sg_max(k, j);
  for (int64_t i = 1; i <= sg_min(k, j) && count < enough; i++) count = count * (larger + i) / i;
  return count;
}

#endif
