/* Counts the generalized numerical semigroups of a genus.
 *
 * The last three levels of the tree are counted from the planes of their root. Permuting
 * coordinates keeps degrees. So once the gaps of a degree are all chosen, one choice of each orbit
 * goes on for all.
 */
#include "engine/affine/region.h"
#include "engine/base/number.h"
#include "engine/base/parallel.h"
#include "engine/base/processor.h"

#include <string.h>

enum { PERMUTED_AXES = 5, MOST_SYMMETRIES = 120, MOST_WORDS = SG_MOST_POINTS / 64 + 1 };

typedef struct {
  sg_region region;
  size_t genus, symmetry_count;
  sg_point_number *images; /* of the points, under each symmetry */
  size_t job_levels, jobs; /* a job is a subtree of so many levels */
  sg_wide total;
} counting;

typedef struct {
  const counting *all;
  sg_worker *worker; /* NULL while the jobs are only numbered */
  sg_context *context;
  sg_descent path;
  size_t group[MOST_SYMMETRIES];
  size_t passed, job; /* the jobs so far, and the one that it has taken, from 1 */
  sg_wide total;
} counter;

/* The last levels */

#define FOR_EACH_POINT(point, set, first_word, words)                                              \
  for (size_t point##_word = (first_word), point; point##_word < (words); point##_word++)          \
    for (uint64_t point##_rest = (set)[point##_word];                                              \
         point##_rest &&                                                                           \
         ((point) = 64 * point##_word + (size_t)__builtin_ctzll(point##_rest), true);              \
         point##_rest &= point##_rest - 1)

/* Removing a and then b leaves the later generators, and makes new ones of the points that had one
 * split and lose it with b. */
static inline __attribute__((always_inline)) uint64_t three_levels(const sg_descent *path,
                                                                   size_t words) {
  const sg_region *region = path->region;
  const uint64_t *planes = sg_planes_at(path, path->depth);
  uint64_t open[MOST_WORDS], next[MOST_WORDS], single[MOST_WORDS], total = 0;
  size_t start = path->depth ? path->gaps[path->depth - 1] + 1u : 0;
  for (size_t i = 0; i < words; i++)
    open[i] = i < start / 64   ? 0
              : i > start / 64 ? planes[i]
                               : planes[i] >> start % 64 << start % 64;
  FOR_EACH_POINT(a, open, start / 64, words) {
    const uint64_t *hit = path->above + a * words;
    const sg_point_number *sums = region->sums + a * region->count;
    uint64_t earlier = 0;
    open[a / 64] &= open[a / 64] - 1;
    for (size_t i = 0; i < words; i++) {
      uint64_t one = planes[words + i] & ~planes[i];
      next[i] = open[i] | (one & hit[i]);
      single[i] = (one & ~hit[i]) | (planes[2 * words + i] & ~planes[words + i] & hit[i]);
    }
    FOR_EACH_POINT(b, next, a / 64, words) {
      total += earlier++ - (single[sums[b] / 64] >> sums[b] % 64 & 1);
      for (size_t i = 0; i < words; i++)
        total += (uint64_t)__builtin_popcountll(path->above[b * words + i] & single[i]);
    }
  }
  return total;
}

static inline __attribute__((always_inline)) uint64_t of_any_width(const sg_descent *path) {
  switch (path->region->words) {
  case 2: return three_levels(path, 2);
  case 3: return three_levels(path, 3);
  case 4: return three_levels(path, 4);
  default: return three_levels(path, path->region->words);
  }
}

SG_BIT_INSTRUCTIONS static uint64_t with_bit_instructions(const sg_descent *path) {
  return of_any_width(path);
}

static uint64_t without_them(const sg_descent *path) {
  return of_any_width(path);
}

/* The tree */

/* The symmetries that keep the gaps below a degree, and how many choices this one stands for. */
typedef struct {
  int64_t degree;
  size_t size;
  sg_wide weight;
  bool is_in_job;
} orbit;

/* Returns false unless the gaps are the least of their images. Those that keep them move to the
 * front. */
static bool close_degree(counter *self, orbit *own) {
  const sg_region *region = &self->all->region;
  uint64_t gaps[MOST_WORDS], image[MOST_WORDS];
  size_t kept = 0, bytes = region->words * sizeof *gaps;
  memset(gaps, 0, bytes);
  for (size_t i = 0; i < self->path.depth; i++)
    gaps[self->path.gaps[i] / 64] |= UINT64_C(1) << self->path.gaps[i] % 64;
  for (size_t k = 0; k < own->size; k++) {
    size_t symmetry = self->group[k];
    memset(image, 0, bytes);
    for (size_t i = 0; i < self->path.depth; i++) {
      size_t point = self->all->images[symmetry * region->count + self->path.gaps[i]];
      image[point / 64] |= UINT64_C(1) << point % 64;
    }
    int order = memcmp(image, gaps, bytes);
    if (order < 0) return false;
    if (order) continue;
    self->group[k] = self->group[kept];
    self->group[kept++] = symmetry;
  }
  SG_ASSERT(kept);
  own->weight *= (int64_t)(own->size / kept);
  own->size = kept;
  return true;
}

static bool takes_job(counter *self) {
  size_t next;
  if (self->worker && self->job <= self->passed)
    self->job = sg_take_job(self->worker, self->all->jobs, &next) ? next + 1 : SIZE_MAX;
  return ++self->passed == self->job;
}

static sg_status count_below(counter *self, orbit own) {
  sg_descent *path = &self->path;
  const sg_region *region = path->region;
  size_t levels = self->all->genus - path->depth;
  if (!own.is_in_job && levels <= self->all->job_levels) {
    if (!(own.is_in_job = takes_job(self))) return sg_tick(self->context, 32);
    self->context->progress =
        (sg_progress){"count", (double)self->passed / (double)self->all->jobs};
  }
  if (levels == 3 || !levels) {
    self->total += own.weight * (!levels                     ? 1
                                 : sg_has_bit_instructions() ? with_bit_instructions(path)
                                                             : without_them(path));
    return sg_tick(self->context, 16 * region->words);
  }
  const uint64_t *generators = sg_planes_at(path, path->depth);
  bool is_closed = own.size == 1;
  for (size_t gap = sg_first_child(path); gap < SIZE_MAX;
       gap = sg_next_point(generators, region->words, gap + 1)) {
    if (!is_closed && region->degrees[gap] > own.degree) {
      if (!close_degree(self, &own)) break;
      is_closed = true;
    }
    sg_step_down(path, gap);
    if (sg_first_child(path) < SIZE_MAX || levels == 1) {
      sg_toggle_gap(path);
      SG_TRY(count_below(self, (orbit){region->degrees[gap], own.size, own.weight, own.is_in_job}));
      sg_toggle_gap(path);
    }
    path->depth--;
  }
  return SG_OK;
}

static sg_status traverse(counter *self) {
  SG_TRY(sg_descent_start(self->context, &self->all->region, self->all->genus + 1, &self->path));
  for (size_t k = 0; k < self->all->symmetry_count; k++) self->group[k] = k;
  return count_below(self, (orbit){0, self->all->symmetry_count, 1});
}

static sg_status work(sg_worker *worker, void *shared) {
  counter *self;
  SG_NEW(worker->context, self, 1);
  *self = (counter){shared, worker, worker->context};
  worker->state = self;
  return traverse(self);
}

static sg_status merge(void *shared, void *state) {
  ((counting *)shared)->total += ((const counter *)state)->total;
  return SG_OK;
}

/* The symmetry numbered k swaps each axis with one up to it, by the digits of k in bases 1, 2, 3,
 * …. */
static sg_status find_symmetries(sg_context *context, counting *all) {
  const sg_region *region = &all->region;
  size_t width = region->points.width, axes = width < PERMUTED_AXES ? width : PERMUTED_AXES;
  int64_t *image;
  all->symmetry_count = 1;
  for (size_t j = 1; j <= axes; j++) all->symmetry_count *= j;
  SG_NEW(context, image, width);
  SG_NEW(context, all->images, all->symmetry_count * region->count);
  for (size_t i = 0; i < all->symmetry_count * region->count; i++) {
    memcpy(image, sg_vector_at(&region->points, i % region->count), width * sizeof *image);
    for (size_t j = 0, digits = i / region->count; j < axes; digits /= ++j) {
      int64_t held = image[j];
      image[j] = image[digits % (j + 1)];
      image[digits % (j + 1)] = held;
    }
    all->images[i] = (sg_point_number)sg_number_of_point(region, image);
    SG_TRY(sg_tick(context, 4 * width));
  }
  return SG_OK;
}

static sg_status count_in(sg_context *context, int64_t dimension, int64_t genus, sg_number *out) {
  uint64_t mark = sg_mark(context);
  counting all = {.genus = (size_t)genus, .job_levels = (size_t)sg_max(3, sg_min(genus / 2, 12))};
  counter numbering = {&all, NULL, context};
  SG_TRY(sg_region_of(context, dimension, 2 * genus, &all.region));
  SG_TRY(find_symmetries(context, &all));
  SG_TRY(traverse(&numbering));
  all.jobs = numbering.passed;
  size_t bytes = all.region.count * all.region.words * sizeof(uint64_t);
  SG_TRY(sg_run_parallel(context,
                         &(sg_parallel){sg_pool_size(context, bytes), false, &all, work, merge}));
  *out = sg_pack(all.total);
  sg_rewind(context, mark);
  return SG_OK;
}

/* The gaps touch at most g axes, so the count is a polynomial of degree g in d, which is 0 at 0. */
sg_status sg_count_generalized(sg_context *context, int64_t dimension, int64_t genus,
                               sg_integer *out) {
  sg_number counts[SG_GENERALIZED_GENUS_LIMIT + 1] = {{{0}, 0}}, total = sg_word(!genus);
  sg_arena arena = {context};
  if (dimension < 1) return SG_FAIL(context, SG_INVALID, "the dimension must be at least 1");
  if (dimension == 1) return sg_count_by_genus(context, genus, out);
  if (genus > SG_GENERALIZED_GENUS_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "genus %" PRId64 " is past the limit of %d", genus,
                   SG_GENERALIZED_GENUS_LIMIT);
  if (dimension <= genus) SG_TRY(count_in(context, dimension, genus, &total));
  for (int64_t d = genus; dimension > genus && d > 0; d--)
    SG_TRY(count_in(context, d, genus, &counts[d]));
  sg_number binomial = sg_word(1);
  for (int64_t k = 1; dimension > genus && k <= genus; k++) {
    for (int64_t d = genus; d >= k; d--) counts[d] = sg_minus(&arena, counts[d], counts[d - 1]);
    binomial = sg_over(&arena, sg_times(&arena, binomial, sg_word(dimension - k + 1)), sg_word(k));
    total = sg_plus_times(&arena, total, binomial, counts[k]);
  }
  SG_TRY(sg_number_to_integer(&arena, total, out));
  return sg_arena_finish(&arena);
}
