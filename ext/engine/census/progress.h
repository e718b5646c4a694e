/* How far a search has come, by a rough estimate of the rows in each cell. */
#ifndef SG_ENGINE_CENSUS_PROGRESS_H
#define SG_ENGINE_CENSUS_PROGRESS_H

#include "engine/census/cell.h"

/* Starts as {0}. */
typedef struct {
  uint64_t start; /* the context's work at the first report, and 1 more */
  double total, passed;
  sg_census_cell cursor; /* the last cell in `passed` */
} sg_meter;

/* About the rows of the plan's cells, or else the number of its values of F if those are large. */
double sg_plan_weight(const sg_census_plan *plan);
/* Sets the context's progress, for a search that has reached this cell. */
void sg_report_cell(sg_context *context, const sg_census_plan *plan, sg_meter *meter,
                    const sg_census_cell *cell);

#endif
