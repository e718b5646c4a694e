/* Runs counting jobs on all threads. */
#ifndef SG_ENGINE_COUNT_RUN_H
#define SG_ENGINE_COUNT_RUN_H

#include "engine/count/batch.h"
#include "engine/count/cells.h"

/* The fastest that this processor runs. No kernel changes an answer. */
const sg_count_kernel *sg_count_best_kernel(void);

/* Adds to each job's counts. `triangle` must reach row ⌊F/2⌋. */
sg_status sg_count_run(sg_context *context, const sg_count_kernel *kernel, const sg_count_job *jobs,
                       size_t job_count, const sg_wide *triangle);

/* sg_count_by_cell, with the given kernel, of the semigroups that hold `member`. All hold 0. */
sg_status sg_count_by_cell_on(sg_context *context, const sg_count_kernel *kernel,
                              const sg_count_bounds *bounds, int member, sg_count_cells *out);

#endif
