/* One thread's tally of a pair (m, F), and the kernels that fill it. */
#ifndef SG_ENGINE_COUNT_TALLY_COUNTERS_H
#define SG_ENGINE_COUNT_TALLY_COUNTERS_H

#include "engine/base/pool.h"
#include "engine/census/query.h"
#include "engine/count/cells.h"

/* n ≤ (F + 1)/2. */
enum { SG_COUNTERS_LINES = (SG_COUNT_FROBENIUS_LIMIT + 1) / 2 + 1 };

typedef struct {
  sg_census_column column;
  int multiplicity, frobenius;
  int least_size, most_size; /* bounds on n = c − g */
  /* The walk leaves the integers from `first_skipped` to `end_skipped` − 1 as gaps. */
  int first_skipped, end_skipped;
  int offset, width;       /* every value + offset is in 0 … width − 1 */
  bool shared;             /* among threads */
  const sg_wide *triangle; /* up to row ⌊F/2⌋ */
} sg_tally_job;

/* A line for each n, with an entry for each value. No entry passes the count of one of the
 * job's cells, so none overflows. */
typedef struct {
  sg_wide *entries;
  struct {
    int first, end;
  } used[SG_COUNTERS_LINES]; /* outside these, the entries are 0 */
} sg_counters;

static inline sg_wide *sg_counters_line(const sg_counters *counters, const sg_tally_job *job,
                                        int size) {
  return counters->entries + (size_t)(size - job->least_size) * (size_t)job->width;
}

static inline void sg_counters_add(sg_counters *counters, const sg_tally_job *job, int size,
                                   int place, sg_wide count) {
  sg_counters_line(counters, job, size)[place] += count;
  if (place < counters->used[size].first) counters->used[size].first = place;
  if (place >= counters->used[size].end) counters->used[size].end = place + 1;
}

/* Adds one worker's share of a job to its counters. */
typedef void sg_tally_kernel(const sg_tally_job *job, sg_counters *counters, sg_pool *pool,
                             size_t worker);

/* Each is for F − m below its number. The first two use instructions that an x86 may lack. */
sg_tally_kernel sg_tally_kernel_64, sg_tally_kernel_128, sg_tally_kernel_256;

#endif
