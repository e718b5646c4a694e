/* From bounds to jobs (job.h), and from the jobs' counts to cells and totals.
 *
 * A pair (m, F) needs a search only if F > 2m, and all the pairs with the same F − 2m < m share
 * one. What a pair has beyond its search is some integers that are in S or not, at will.
 */
#include "engine/count/count.h"

#include "engine/count/run.h"

/* How the semigroups of one pair (m, F) are counted: by (1 + y)^loose · y^genus · J(y), where y
 * marks a gap and J(y) counts the holes of a job, or is 1. */
typedef struct {
  int genus;
  int loose;
  int multiplicity, frobenius; /* of the job; 0 for none */
  int member;                  /* of the job */
  size_t place;                /* tells the job from the others */
} decomposition;

typedef struct {
  int low, high;
} span;

typedef struct {
  span genus, multiplicity, frobenius; /* the bounds, cut to what can occur */
  int member;                          /* that every semigroup must hold, or 0 */
  sg_wide *triangle;
  sg_count_job *jobs;
  size_t job_count;
  uint16_t *job_numbers; /* from 1, at job_place; 0 for none */
} plan;

/* False if no semigroup has that pair. */
static bool find_plain_decomposition(int multiplicity, int frobenius, decomposition *out) {
  if (multiplicity == 1) {
    *out = (decomposition){0};
    return frobenius == -1;
  }
  if (multiplicity > frobenius + 1 || frobenius % multiplicity == 0) return false;
  int excess = frobenius - 2 * multiplicity;
  if (multiplicity == frobenius + 1)
    *out = (decomposition){.genus = frobenius};
  else if (excess < 0) /* any set of the integers between m and F will do */
    *out = (decomposition){.genus = multiplicity, .loose = frobenius - multiplicity - 1};
  else if (excess < multiplicity) /* those between F − m and 2m are no sum, and in none up to F */
    *out = (decomposition){.genus = frobenius / 2 + 1,
                           .loose = multiplicity - excess - 1,
                           .multiplicity = excess + 1,
                           .frobenius = 3 * excess + 2};
  else
    *out = (decomposition){
        .genus = frobenius / 2 + 1, .multiplicity = multiplicity, .frobenius = frobenius};
  return true;
}

/* For a pair with F > 2m. The next place is the pair's too. */
static size_t job_place(const plan *work, int multiplicity, int frobenius) {
  return 2 * ((size_t)frobenius * (size_t)(work->frobenius.high / 2 + 1) + (size_t)multiplicity);
}

/* The same for the semigroups that hold the plan's member. A job with a member is not shared. */
static bool find_decomposition(const plan *work, int multiplicity, int frobenius,
                               decomposition *out) {
  int member = work->member;
  if (!find_plain_decomposition(multiplicity, frobenius, out)) return false;
  out->place = job_place(work, out->multiplicity, out->frobenius);
  if (member > frobenius || member % multiplicity == 0) return true;
  if (member < multiplicity || member == frobenius) return false;
  if (member > frobenius - multiplicity && member < 2 * multiplicity) {
    out->loose--;
    return true;
  }
  /* A shared job moves m + a to its own m, and 2m + a to its own 2m. */
  out->member = member - (multiplicity - out->multiplicity) * (member / multiplicity);
  out->place = job_place(work, multiplicity, frobenius) + 1;
  return true;
}

/* Planning */

static span cut(sg_count_range range, int64_t low, int64_t high) {
  low = sg_max(low, range.low);
  high = sg_min(high, range.high);
  return low <= high ? (span){(int)low, (int)high} : (span){1, 0};
}

static sg_status refuse(sg_context *context, const sg_count_bounds *bounds) {
  if (sg_count_has_end(bounds->genus))
    return SG_FAIL(context, SG_LIMIT, "genus %" PRId64 " is past the limit of %d for counting",
                   bounds->genus.high, SG_COUNT_GENUS_LIMIT);
  return SG_FAIL(context, SG_LIMIT,
                 "the Frobenius number %" PRId64 " is past the limit of %d for counting",
                 bounds->frobenius.high, SG_COUNT_FROBENIUS_LIMIT);
}

/* Apart from ℕ, m − 1 ≤ g ≤ F ≤ 2g − 1. */
static sg_status cut_bounds(sg_context *context, const sg_count_bounds *bounds, plan *out) {
  sg_count_range genus = bounds->genus, multiplicity = bounds->multiplicity;
  sg_wide least = sg_max(bounds->frobenius.low, -1), most = bounds->frobenius.high;
  if (genus.low > 0 && genus.low > least) least = genus.low;
  if (multiplicity.low > 1 && multiplicity.low - 1 > least) least = multiplicity.low - 1;
  if (2 * (sg_wide)genus.high - 1 < most) most = 2 * (sg_wide)genus.high - 1;
  if (multiplicity.high <= 1 && most > -1) most = -1;
  if (least > most || genus.low > genus.high || multiplicity.low > multiplicity.high ||
      multiplicity.low > (sg_wide)genus.high + 1) {
    *out = (plan){.genus = {1, 0}, .multiplicity = {1, 0}, .frobenius = {1, 0}};
    return SG_OK;
  }
  if (most > SG_COUNT_FROBENIUS_LIMIT) return refuse(context, bounds);
  *out = (plan){.frobenius = {(int)least, (int)most}};
  out->genus = cut(genus, 0, sg_max(out->frobenius.high, 0));
  out->multiplicity = cut(multiplicity, 1, out->genus.high + 1);
  return SG_OK;
}

static sg_count_job *find_job(const plan *work, const decomposition *how) {
  size_t number = work->job_numbers[how->place];
  return number ? &work->jobs[number - 1] : NULL;
}

/* Makes the decomposition's job cover the numbers of holes that lead to a wanted genus. */
static void require_job(plan *work, const decomposition *how) {
  /* The multiples of m below F are in S, and each rules out one u from 1 … ⌊(F − 1)/2⌋. */
  int open = (how->frobenius - 1) / 2 - how->frobenius / how->multiplicity;
  int fewest = (int)sg_max(work->genus.low - how->genus - how->loose, 0);
  int most = (int)sg_min(work->genus.high - how->genus, open);
  if (fewest > most) return;
  sg_count_job *job = find_job(work, how);
  if (job) {
    job->fewest_holes = (int)sg_min(job->fewest_holes, fewest);
    job->most_holes = (int)sg_max(job->most_holes, most);
    return;
  }
  work->jobs[work->job_count++] =
      (sg_count_job){how->multiplicity, how->frobenius, fewest, most, NULL, how->member};
  work->job_numbers[how->place] = (uint16_t)work->job_count;
}

static sg_status plan_jobs(sg_context *context, plan *work) {
  size_t places = job_place(work, 0, work->frobenius.high + 1) + 1;
  SG_NEW_ZEROED(context, work->job_numbers, places);
  SG_NEW(context, work->jobs, places / 2 + 1);
  decomposition how;
  for (int frobenius = work->frobenius.low; frobenius <= work->frobenius.high; frobenius++)
    for (int least = work->multiplicity.low; least <= work->multiplicity.high; least++)
      if (find_decomposition(work, least, frobenius, &how) && how.multiplicity)
        require_job(work, &how);

  int size = 0;
  for (size_t i = 0; i < work->job_count; i++) size += sg_job_size(&work->jobs[i]);
  sg_wide *counts;
  SG_NEW_ZEROED(context, counts, size);
  for (size_t i = 0; i < work->job_count; counts += sg_job_size(&work->jobs[i++]))
    work->jobs[i].counts = counts;
  return SG_OK;
}

/* An entry of row n is at most 2^n. */
sg_status sg_count_triangle(sg_context *context, int64_t frobenius, sg_wide **out) {
  int rows = (int)frobenius / 2 + 1;
  SG_NEW(context, *out, rows * (rows + 1) / 2);
  sg_wide *entry = *out;
  *entry++ = 1;
  for (int row = 1; row < rows; row++)
    for (int column = 0; column <= row; column++)
      *entry++ = sg_binomial(*out, row - 1, column - 1) + sg_binomial(*out, row - 1, column);
  return SG_OK;
}

/* Cells */

static sg_status count_cell(sg_context *context, const plan *work, sg_count_cell *cell) {
  decomposition how;
  if (!find_decomposition(work, cell->multiplicity, cell->frobenius, &how)) return SG_OK;
  int gaps = cell->genus - how.genus;
  if (!how.multiplicity) {
    cell->count = sg_binomial(work->triangle, how.loose, gaps);
    return SG_OK;
  }
  const sg_count_job *job = find_job(work, &how);
  if (!job) return SG_OK;
  int last = (int)sg_min(job->most_holes, gaps);
  for (int holes = (int)sg_max(job->fewest_holes, gaps - how.loose); holes <= last; holes++)
    if (!sg_add_product(&cell->count, job->counts[holes - job->fewest_holes],
                        sg_binomial(work->triangle, how.loose, gaps - holes)))
      return sg_count_overflow(context);
  return SG_OK;
}

/* Adds the cells of one genus, in room for `capacity` that it enlarges as needed. */
static sg_status list_cells(sg_context *context, const plan *work, int genus, sg_count_cells *cells,
                            size_t *capacity) {
  int first = (int)sg_max(work->frobenius.low, genus ? genus : -1);
  int last = (int)sg_min(work->frobenius.high, 2 * genus - 1);
  for (int least = work->multiplicity.low; least <= work->multiplicity.high; least++)
    for (int frobenius = first; frobenius <= last; frobenius++) {
      sg_count_cell cell = {genus, least, frobenius, 0};
      SG_TRY(count_cell(context, work, &cell));
      SG_TRY(sg_tick(context, 16));
      if (!cell.count) continue;
      if (cells->count == *capacity) {
        *capacity *= 2;
        SG_RESIZE(context, cells->items, *capacity);
      }
      cells->items[cells->count++] = cell;
    }
  return SG_OK;
}

sg_status sg_count_by_cell_on(sg_context *context, const sg_count_kernel *kernel,
                              const sg_count_bounds *bounds, int member, sg_count_cells *out) {
  plan work;
  SG_TRY(cut_bounds(context, bounds, &work));
  work.member = member;
  sg_count_cells cells = {0};
  size_t capacity = 4;
  SG_NEW(context, cells.items, capacity);

  uint64_t mark = sg_mark(context);
  SG_TRY(sg_count_triangle(context, work.frobenius.high, &work.triangle));
  SG_TRY(plan_jobs(context, &work));
  SG_TRY(sg_count_run(context, kernel, work.jobs, work.job_count, work.triangle));
  for (int genus = work.genus.low; genus <= work.genus.high; genus++)
    SG_TRY(list_cells(context, &work, genus, &cells, &capacity));
  sg_rewind(context, mark);
  *out = cells;
  return SG_OK;
}

sg_status sg_count_by_cell(sg_context *context, const sg_count_bounds *bounds,
                           sg_count_cells *out) {
  return sg_count_by_cell_on(context, sg_count_best_kernel(), bounds, 0, out);
}

sg_status sg_count_cut(sg_context *context, const sg_count_bounds *bounds, sg_count_bounds *out) {
  plan work;
  SG_TRY(cut_bounds(context, bounds, &work));
  *out = (sg_count_bounds){{work.genus.low, work.genus.high},
                           {work.multiplicity.low, work.multiplicity.high},
                           {work.frobenius.low, work.frobenius.high}};
  return SG_OK;
}

/* Totals */

static sg_status count_all(sg_context *context, sg_count_bounds bounds, sg_integer *out) {
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell(context, &bounds, &cells));
  sg_wide total = 0;
  for (size_t i = 0; i < cells.count; i++)
    if (!sg_add_product(&total, cells.items[i].count, 1)) return sg_count_overflow(context);
  sg_free(context, cells.items);
  return sg_integer_from_wide(context, total, out);
}

sg_status sg_count_by_genus(sg_context *context, int64_t genus, sg_integer *out) {
  return count_all(context, (sg_count_bounds){{genus, genus}, SG_COUNT_ANY, SG_COUNT_ANY}, out);
}

sg_status sg_count_by_frobenius(sg_context *context, int64_t frobenius, sg_integer *out) {
  sg_count_bounds bounds = {SG_COUNT_ANY, SG_COUNT_ANY, {frobenius, frobenius}};
  return count_all(context, bounds, out);
}
