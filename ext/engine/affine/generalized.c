/* One thread walks the top of the tree, and lists each node as a task. The last of those levels
 * take their subtrees with them. A round shares out some tasks, and puts their rows in order.
 */
#include "engine/affine/generalized.h"

#include "engine/base/parallel.h"
#include "engine/core/bits.h"

#include <string.h>

enum { TASK_LEVELS = 3, MOST_TASKS = 4096, CHUNK = 16, ROUND_WORDS = 1 << 18, UNHASHED_GAPS = 6 };

/* A descent, with what each of its nodes has. */
typedef struct {
  sg_descent path;
  uint64_t hashes[SG_GENERALIZED_GENUS_LIMIT + 1]; /* of the gaps */
  uint64_t *gaps, *covered; /* a set for each depth; the points below a gap */
  size_t toggled;           /* the depth that `above` is that of */
  sg_list rows;             /* each is its columns, its generators and its gaps */
  sg_list spans;            /* a chunk of tasks, and the end of its rows */
} walker;

struct sg_generalized {
  sg_generalized_query query;
  sg_region region;
  uint64_t *point_hashes;
  size_t genus, task_depth; /* the greatest of each */
  sg_context *context;
  walker top;
  bool has_started, has_ended;
  sg_vectors tasks; /* each is its depth, and its gaps */
  size_t round_size;
  sg_list rows, chunks; /* of the round; the start and end of each chunk's */
  size_t chunk;         /* the one that is being read */
};

static bool is_within(sg_bounds bounds, int64_t value) {
  return bounds.low <= value && value <= bounds.high;
}

/* Walking */

static sg_status start_walker(sg_context *context, const sg_generalized *all, walker *out) {
  *out = (walker){0};
  SG_NEW_ZEROED(context, out->gaps, (all->genus + 1) * all->region.words);
  SG_NEW_ZEROED(context, out->covered, (all->genus + 1) * all->region.words);
  return sg_descent_start(context, &all->region, all->genus + 1, &out->path);
}

/* Most leaves fail a condition before they need `above`. */
static void toggle(walker *self) {
  if (self->toggled < self->path.depth) sg_toggle_gap(&self->path);
  self->toggled = self->path.depth;
}

static void step_down(const sg_generalized *all, walker *self, size_t gap) {
  size_t words = all->region.words, from = self->path.depth * words;
  toggle(self);
  self->hashes[self->path.depth + 1] = self->hashes[self->path.depth] + all->point_hashes[gap];
  for (size_t i = 0; i < words; i++) {
    self->gaps[from + words + i] = self->gaps[from + i];
    self->covered[from + words + i] = self->covered[from + i] | all->region.below[gap * words + i];
  }
  self->gaps[from + words + gap / 64] |= UINT64_C(1) << gap % 64;
  sg_step_down(&self->path, gap);
}

static size_t step_up(walker *self) {
  if (self->toggled == self->path.depth) sg_toggle_gap(&self->path);
  self->toggled = --self->path.depth;
  return self->path.gaps[self->path.depth];
}

/* A semigroup has the shard of an ancestor, so that a shard skips whole subtrees. */
static size_t hashed_gaps(size_t genus) {
  return genus - (genus / 2 < UNHASHED_GAPS ? genus / 2 : UNHASHED_GAPS);
}

static int64_t shard_of(const sg_generalized *all, const walker *self, size_t genus) {
  return all->query.shards == 1
             ? 0
             : (int64_t)((self->hashes[hashed_gaps(genus)] >> 16) % (uint64_t)all->query.shards);
}

static bool may_have_rows_below(const sg_generalized *all, const walker *self) {
  size_t depth = self->path.depth;
  if (hashed_gaps(all->genus) > depth) return true;
  for (size_t genus = all->genus; genus > depth; genus--)
    if (is_within(all->query.of[SG_GENERALIZED_GENUS], (int64_t)genus) &&
        is_within(all->query.of[SG_GENERALIZED_SHARD], shard_of(all, self, genus)))
      return true;
  return false;
}

/* Moves to the next node that is deeper than `root`, and at most at `depth`. */
static bool advance(const sg_generalized *all, walker *self, size_t root, size_t depth) {
  size_t gap = self->path.depth < depth && may_have_rows_below(all, self)
                   ? sg_first_child(&self->path)
                   : SIZE_MAX;
  while (gap == SIZE_MAX && self->path.depth > root) {
    size_t last = step_up(self);
    gap = sg_next_point(sg_planes_at(&self->path, self->path.depth), all->region.words, last + 1);
  }
  if (gap < SIZE_MAX) step_down(all, self, gap);
  return gap < SIZE_MAX;
}

/* Rows */

static int64_t type_of(const sg_generalized *all, walker *self, const uint64_t *gaps) {
  size_t words = all->region.words;
  int64_t type = 0;
  toggle(self);
  for (size_t k = 0; k < self->path.depth; k++) {
    uint64_t sums = 0;
    for (size_t i = 0; i < words; i++)
      sums |= self->path.above[self->path.gaps[k] * words + i] & gaps[i];
    type += !sums;
  }
  return type;
}

/* c counts the points below some gap, with 0, and n = c − g. */
static sg_status visit(sg_context *context, const sg_generalized *all, walker *self) {
  size_t words = all->region.words, depth = self->path.depth;
  const uint64_t *gaps = self->gaps + depth * words, *plane = sg_planes_at(&self->path, depth);
  const sg_bounds *of = all->query.of;
  int64_t row[SG_GENERALIZED_COLUMNS] = {(int64_t)depth, -(int64_t)depth}, c = depth > 0;
  if (!is_within(of[SG_GENERALIZED_GENUS], (int64_t)depth)) return sg_tick(context, 4 * words);
  for (size_t i = 0; i < words; i++) {
    row[SG_GENERALIZED_DIMENSION] += __builtin_popcountll(plane[i] | gaps[i]);
    c += __builtin_popcountll(self->covered[depth * words + i]);
  }
  row[SG_GENERALIZED_WILF] =
      row[SG_GENERALIZED_DIMENSION] * (c - (int64_t)depth) - all->query.dimension * c;
  row[SG_GENERALIZED_SHARD] = shard_of(all, self, depth);
  bool passes = true;
  for (size_t k = 0; k < SG_GENERALIZED_COLUMNS; k++)
    passes &= k == SG_GENERALIZED_TYPE || is_within(of[k], row[k]);
  if (passes &&
      is_within(of[SG_GENERALIZED_TYPE], row[SG_GENERALIZED_TYPE] = type_of(all, self, gaps))) {
    SG_TRY(sg_list_append(context, &self->rows, row, SG_GENERALIZED_COLUMNS));
    for (size_t i = 0; i < 2 * words; i++)
      SG_TRY(sg_list_push(context, &self->rows,
                          (int64_t)(i < words ? plane[i] & ~gaps[i] : gaps[i - words])));
  }
  return sg_tick(context, 4 * words);
}

static sg_status run_task(sg_context *context, const sg_generalized *all, walker *self,
                          const int64_t *task) {
  size_t depth = (size_t)*task++, shared = 0;
  while (shared < depth && shared < self->path.depth && self->path.gaps[shared] == task[shared])
    shared++;
  while (self->path.depth > shared) step_up(self);
  while (self->path.depth < depth) step_down(all, self, (size_t)task[self->path.depth]);
  do SG_TRY(visit(context, all, self));
  while (depth == all->task_depth && advance(all, self, depth, all->genus));
  return SG_OK;
}

static sg_status work(sg_worker *worker, void *shared) {
  const sg_generalized *all = shared;
  size_t count = sg_vector_count(&all->tasks);
  walker *self;
  SG_NEW(worker->context, self, 1);
  SG_TRY(start_walker(worker->context, all, self));
  worker->state = self;
  for (size_t chunk; sg_take_job(worker, all->chunks.count / 2, &chunk);) {
    for (size_t i = chunk * CHUNK; i < count && i < (chunk + 1) * CHUNK; i++)
      SG_TRY(run_task(worker->context, all, self, sg_vector_at(&all->tasks, i)));
    SG_TRY(sg_list_append(worker->context, &self->spans,
                          (int64_t[]){(int64_t)chunk, (int64_t)self->rows.count}, 2));
  }
  return SG_OK;
}

static sg_status merge(void *shared, void *state) {
  sg_generalized *all = shared;
  const walker *self = state;
  for (size_t i = 0; i < self->spans.count; i += 2) {
    int64_t *span = all->chunks.items + 2 * self->spans.items[i];
    span[0] = (int64_t)all->rows.count + (i ? self->spans.items[i - 1] : 0);
    span[1] = (int64_t)all->rows.count + self->spans.items[i + 1];
  }
  return sg_list_append(all->context, &all->rows, self->rows.items, self->rows.count);
}

/* Rounds start small, so that the first rows come at once. */
static sg_status run_round(sg_context *context, sg_generalized *all) {
  walker *top = &all->top;
  all->round_size = all->rows.count > ROUND_WORDS
                        ? (all->round_size + 3) / 4
                        : (size_t)sg_min(2 * (int64_t)all->round_size + 1, MOST_TASKS);
  all->tasks.items.count = all->rows.count = all->chunks.count = all->chunk = 0;
  while (sg_vector_count(&all->tasks) < all->round_size &&
         !(all->has_ended = all->has_started && !advance(all, top, 0, all->task_depth))) {
    int64_t *task;
    all->has_started = true;
    SG_TRY(sg_vectors_grow(context, &all->tasks, &task));
    *task++ = (int64_t)top->path.depth;
    for (size_t i = 0; i < top->path.depth; i++) task[i] = top->path.gaps[i];
  }
  SG_TRY(sg_list_repeat(context, &all->chunks, 0,
                        (sg_vector_count(&all->tasks) + CHUNK - 1) / CHUNK * 2));
  size_t workers = sg_pool_size(context, all->region.count * all->region.words * sizeof(uint64_t));
  return sg_run_parallel(context,
                         &(sg_parallel){workers, all->round_size == MOST_TASKS, all, work, merge});
}

sg_status sg_generalized_next(sg_context *context, sg_generalized *all, const int64_t **out) {
  for (*out = NULL;; all->chunk++) {
    while (2 * all->chunk == all->chunks.count) {
      if (all->has_ended) return SG_OK;
      SG_TRY(run_round(context, all));
    }
    int64_t *span = all->chunks.items + 2 * all->chunk;
    if (span[0] == span[1]) continue;
    *out = all->rows.items + span[0];
    span[0] += SG_GENERALIZED_COLUMNS + 2 * (int64_t)all->region.words;
    return sg_tick(context, 4);
  }
}

sg_status sg_generalized_points(sg_context *context, const sg_generalized *all, const int64_t *row,
                                bool are_gaps, sg_vectors *out) {
  size_t words = all->region.words;
  const uint64_t *set = (const uint64_t *)row + SG_GENERALIZED_COLUMNS + (are_gaps ? words : 0);
  *out = (sg_vectors){.width = all->region.points.width};
  for (size_t i = 0; (i = sg_next_point(set, words, i)) < SIZE_MAX; i++)
    SG_TRY(sg_vectors_push(context, out, sg_vector_at(&all->region.points, i)));
  return sg_vectors_sort_unique(context, out);
}

/* Stored runs rely on this: see docs/methods/affine.md. */
static uint64_t hash_of(const int64_t *point, size_t dimension) {
  uint64_t hash = 0;
  for (size_t j = 0; j <= dimension; j++) {
    hash = (hash + (j < dimension ? (uint64_t)point[j] : 0) + 1) * UINT64_C(0x9e3779b97f4a7c15);
    hash ^= hash >> 29;
  }
  return hash;
}

sg_status sg_generalized_new(sg_context *context, const sg_generalized_query *query,
                             sg_generalized **out) {
  int64_t genus = query->of[SG_GENERALIZED_GENUS].high;
  sg_bounds shard = query->of[SG_GENERALIZED_SHARD];
  if (query->dimension < 1) return SG_FAIL(context, SG_INVALID, "the dimension must be at least 1");
  if (genus == INT64_MAX)
    return SG_FAIL(context, SG_INVALID,
                   "there are infinitely many; bound genus from above, as in WHERE genus <= 10");
  if (genus > SG_GENERALIZED_GENUS_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "genus %" PRId64 " is past the limit of %d", genus,
                   SG_GENERALIZED_GENUS_LIMIT);
  if (query->shards < 1 || shard.high < 0 || shard.low >= query->shards)
    return SG_FAIL(context, SG_INVALID, "shard must be from 0 to shards - 1");
  sg_generalized *all;
  SG_NEW(context, all, 1);
  *all = (sg_generalized){*query, .genus = (size_t)sg_max(genus, 0), .context = context};
  SG_TRY(sg_region_of(context, query->dimension, 2 * (int64_t)all->genus + 2, &all->region));
  all->task_depth = (size_t)sg_max(genus - TASK_LEVELS + (query->dimension > 3), 0);
  all->tasks.width = all->task_depth + 1;
  SG_NEW(context, all->point_hashes, all->region.count);
  for (size_t i = 0; i < all->region.count; i++)
    all->point_hashes[i] = hash_of(sg_vector_at(&all->region.points, i), (size_t)query->dimension);
  *out = all;
  return start_walker(context, all, &all->top);
}
