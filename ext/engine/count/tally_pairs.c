/* Runs a kernel (tally_counters.h) on each pair (m, F), and turns its counters into rows. */
#include "engine/count/tally_pairs.h"

#include "engine/base/processor.h"
#include "engine/count/count.h"
#include "engine/count/tally_counters.h"

#include <limits.h>

/* A thread is worth starting for this many semigroups. */
enum { THREAD_SHARE = 1 << 18 };

typedef struct {
  int least_genus, most_genus;
  int threads;  /* worth starting; 0 if the pair has no cell */
  double share; /* of all the semigroups */
} pair;

typedef struct {
  sg_census_column column;
  int multiplicities, frobenius_numbers; /* more than the greatest of each */
  pair *pairs;                           /* by m, then F */
  sg_wide *triangle;
  sg_counters *counter_sets; /* empty between jobs */
  size_t counters_count;
  sg_tally_job job;
  sg_tally_kernel *kernel;
} tally;

static pair *pair_at(const tally *work, int multiplicity, int frobenius) {
  return &work->pairs[multiplicity * work->frobenius_numbers + frobenius];
}

static sg_status find_pairs(sg_context *context, const sg_count_cells *cells, tally *work) {
  const sg_count_cell *end = cells->items + cells->count;
  double total = 0;
  for (const sg_count_cell *cell = cells->items; cell < end; cell++) {
    total += (double)cell->count;
    work->multiplicities = (int)sg_max(work->multiplicities, cell->multiplicity + 1);
    work->frobenius_numbers = (int)sg_max(work->frobenius_numbers, cell->frobenius + 1);
  }
  SG_NEW_ZEROED(context, work->pairs, work->multiplicities * work->frobenius_numbers + 1);
  for (const sg_count_cell *cell = cells->items; cell < end; cell++) {
    if (!cell->genus) continue;
    pair *at = pair_at(work, cell->multiplicity, cell->frobenius);
    if (!at->threads) *at = (pair){.least_genus = cell->genus, .threads = 1};
    at->most_genus = cell->genus;
    at->share += (double)cell->count / total;
    at->threads += cell->count / THREAD_SHARE < THREAD_SHARE ? (int)(cell->count / THREAD_SHARE)
                                                             : THREAD_SHARE;
  }
  return sg_tick(context, 4 * cells->count);
}

static sg_tally_job job_of(const tally *work, int m, int f) {
  const pair *at = pair_at(work, m, f);
  int c = f + 1;
  sg_tally_job job = {.column = work->column,
                      .multiplicity = m,
                      .frobenius = f,
                      .least_size = c - at->most_genus,
                      .most_size = c - at->least_genus,
                      .width = c + m,
                      .triangle = work->triangle};
  if (work->column == SG_COLUMN_wilf_number || work->column == SG_COLUMN_eliahou_number) {
    job.offset = c; /* 0 ≤ E + c ≤ W + c = en */
    job.width = m * job.most_size + 1;
  } else if (work->column == SG_COLUMN_weight) {
    job.width = c * c / 4 + 1; /* the weight counts pairs of an element and a greater gap */
    job.first_skipped = (int)sg_max(f - m, m) + 1;
    job.end_skipped = (int)sg_max(sg_min(INT64_C(2) * m, f), job.first_skipped);
    job.least_size = (int)sg_max(job.least_size - (job.end_skipped - job.first_skipped), 1);
  }
  return job;
}

static void empty_line(sg_counters *counters, int size) {
  counters->used[size].first = INT_MAX;
  counters->used[size].end = 0;
}

/* As many as any job can use and memory allows, each with room for any job. */
static sg_status make_counter_sets(sg_context *context, tally *work) {
  size_t entries = 1, threads = 1;
  for (int m = 2; m < work->multiplicities; m++)
    for (int f = 1; f < work->frobenius_numbers; f++) {
      if (!pair_at(work, m, f)->threads) continue;
      sg_tally_job job = job_of(work, m, f);
      entries = (size_t)sg_max((int64_t)entries,
                               (int64_t)(job.most_size - job.least_size + 1) * job.width);
      threads = (size_t)sg_max((int64_t)threads, pair_at(work, m, f)->threads);
    }
  size_t allowed = threads > 1 ? sg_pool_size(context, entries * sizeof(sg_wide)) : 1;
  work->counters_count = threads < allowed ? threads : allowed;
  SG_NEW(context, work->counter_sets, work->counters_count);
  for (sg_counters *counters = work->counter_sets;
       counters < work->counter_sets + work->counters_count; counters++) {
    SG_NEW(context, counters->entries, entries);
    SG_TRY(sg_fill(context, counters->entries, 0, entries * sizeof(sg_wide)));
    for (int size = 0; size < SG_COUNTERS_LINES; size++) empty_line(counters, size);
  }
  return SG_OK;
}

static void run_kernel(sg_pool *pool, size_t worker, void *shared) {
  tally *work = shared;
  work->kernel(&work->job, &work->counter_sets[worker], pool, worker);
}

static sg_status gather(sg_context *context, const sg_tally_job *job, sg_counters *from,
                        sg_counters *to) {
  for (int size = job->least_size; size <= job->most_size; size++) {
    sg_wide *line = sg_counters_line(from, job, size);
    for (int place = from->used[size].first; place < from->used[size].end; place++) {
      sg_counters_add(to, job, size, place, line[place]);
      line[place] = 0;
    }
    SG_TRY(sg_tick(context, (size_t)from->used[size].end));
    empty_line(from, size);
  }
  return SG_OK;
}

/* Each skipped x is a gap or not at will. As the element number n + 1 it lies below F − x integers,
 * and makes one pair of elements with each of the n − 1 that are not 0. A line is not extended if
 * it cannot reach `least_size` any more, and is final if it has. */
static sg_status add_skipped(sg_context *context, const sg_tally_job *job, int least_size,
                             sg_counters *counters) {
  for (int x = job->first_skipped; x < job->end_skipped; x++) {
    int least = (int)sg_max(job->least_size, least_size - (job->end_skipped - x));
    for (int size = job->most_size - 1; size >= least; size--) {
      const sg_wide *line = sg_counters_line(counters, job, size);
      int rise = job->frobenius - x - (size - 1);
      for (int weight = counters->used[size].first; weight < counters->used[size].end; weight++)
        if (line[weight]) sg_counters_add(counters, job, size + 1, weight + rise, line[weight]);
      SG_TRY(sg_tick(context, (size_t)counters->used[size].end));
    }
  }
  return SG_OK;
}

static sg_status tally_pair(sg_context *context, tally *work, int m, int f, sg_tally_rows *rows) {
  const pair *at = pair_at(work, m, f);
  size_t threads = (size_t)sg_min(at->threads, (int64_t)work->counters_count);
  const sg_tally_job *job = &work->job;
  work->job = job_of(work, m, f);
  work->job.shared = threads > 1;
  work->kernel = f - m >= 128 || !sg_has_bit_instructions() ? sg_tally_kernel_256
                 : f - m >= 64                              ? sg_tally_kernel_128
                                                            : sg_tally_kernel_64;
  SG_TRY(sg_pool_run(context, threads, run_kernel, work));

  context->progress.fraction += at->share;
  sg_counters *counters = work->counter_sets;
  for (size_t i = 1; i < threads; i++) SG_TRY(gather(context, job, counters + i, counters));
  SG_TRY(add_skipped(context, job, f + 1 - at->most_genus, counters));
  for (int size = job->least_size; size <= job->most_size; size++) {
    sg_wide *line = sg_counters_line(counters, job, size);
    sg_count_cell cell = {f + 1 - size, m, f, 0};
    for (int place = counters->used[size].first; place < counters->used[size].end; place++) {
      cell.count = line[place];
      line[place] = 0;
      if (cell.count && cell.genus <= at->most_genus)
        SG_TRY(sg_tally_add(context, rows, cell, place - job->offset));
    }
    empty_line(counters, size);
  }
  return SG_OK;
}

sg_status sg_tally_pairs(sg_context *context, sg_census_column column, const sg_count_cells *cells,
                         sg_tally_rows *rows) {
  tally work = {.column = column};
  SG_TRY(find_pairs(context, cells, &work));
  SG_TRY(sg_count_triangle(context, work.frobenius_numbers - 1, &work.triangle));
  SG_TRY(make_counter_sets(context, &work));
  context->progress = (sg_progress){"tally", 0};
  for (int m = 2; m < work.multiplicities; m++)
    for (int f = 1; f < work.frobenius_numbers; f++)
      if (pair_at(&work, m, f)->threads) SG_TRY(tally_pair(context, &work, m, f, rows));
  for (size_t i = 0; i < work.counters_count; i++) sg_free(context, work.counter_sets[i].entries);
  sg_free(context, work.counter_sets);
  sg_free(context, work.triangle);
  sg_free(context, work.pairs);
  return SG_OK;
}
