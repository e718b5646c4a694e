/* Two ways to add 0, a, …, (n − 1)a to every element.
 *
 * Doubling makes passes with the shifts a, 2a, 4a, …, and so reads the table ⌈log2 n⌉ times.
 *
 * Towers read it once. They are the round robin with a block of cells in place of one cell: each
 * block lowers the block that lies a further on, and is still in the cache when it does. Let u·a ≡
 * x and v·a ≡ −y modulo m be two successive steps of Euclid's algorithm, so that v·x + u·y = m.
 * Then the v shifts of the classes [0, x) and the u shifts of [−y, 0) cover each class once, as in
 * the three-distance theorem. A tower is cut into segments, whose first blocks are made final from
 * the n − 1 blocks before them. After that a segment touches only its own cells, so threads can
 * share.
 */
#include "engine/residues/sweep.h"

#include "engine/base/pool.h"

#include <math.h>

enum {
  COLUMN = 1 << 14, /* the most bytes of a block */
  PAGE = 1 << 12,
  BLOCK_COST = 512, /* of starting a block, in bytes */
  SEGMENTS_A_THREAD = 2
};

/* Lowers the classes start + shift … from `count` classes start …, where both may wrap around. A
 * class that wraps carries 1. `onward` is how many classes past the target the next one lies. */
static void lower(const sg_sweep *sweep, sg_position shift, int64_t start, int64_t count,
                  int64_t onward) {
  const sg_residues *table = sweep->table;
  int64_t modulus = table->modulus, width = table->width;
  for (int64_t from = start, part; count; count -= part) {
    int64_t to = sg_add_residues(from, shift.residue, modulus);
    part = sg_min(count, modulus - sg_max(from, to));
    sweep->relax((char *)table->cells + to * width, (char *)table->cells + from * width,
                 (size_t)(part * width), shift.quotient + (to < from), table->width,
                 (ptrdiff_t)((sg_add_residues(to, onward, modulus) - to) * width));
    from = from + part == modulus ? 0 : from + part;
  }
}

sg_status sg_sweep_by_doubling(sg_context *context, const sg_sweep *sweep) {
  int64_t modulus = sweep->table->modulus, slice = COLUMN / sweep->table->width;
  int64_t onward = sg_min(PAGE / sweep->table->width, modulus - 1);
  sg_position shift = sweep->generator;
  for (int64_t covered = 1; covered < sweep->order; covered *= 2) {
    for (int64_t start = 0; start < modulus; start += slice) {
      int64_t count = sg_min(slice, modulus - start);
      lower(sweep, shift, start, count, onward);
      SG_TRY(sg_tick(context, (size_t)(count * sweep->table->width) / 16 + 1));
    }
    shift = sg_position_sum(shift, shift, modulus);
  }
  return SG_OK;
}

typedef struct {
  const sg_sweep *sweep;
  int64_t widths[2], heights[2]; /* x, y and v, u */
  int64_t segments;              /* of each tower */
  bool rising;                   /* false while the first blocks are made final */
  double cost;                   /* in bytes read */
} towers;

/* Early steps of Euclid's algorithm give wide towers, whose first blocks cost most. Late ones give
 * high towers of many small blocks. */
static towers cheapest_towers(const sg_sweep *sweep) {
  int64_t modulus = sweep->table->modulus, residue = sweep->generator.residue;
  towers best = {.cost = INFINITY};
  towers next = {sweep,
                 {residue, modulus - residue},
                 {1, 1},
                 .segments = sweep->threads > 1 ? SEGMENTS_A_THREAD * (int64_t)sweep->threads : 1};
  for (;;) {
    int64_t *widths = next.widths, *heights = next.heights;
    next.cost = (double)modulus * sweep->table->width;
    for (int i = 0; i < 2; i++) {
      if (!widths[i]) continue;
      double early = (double)sg_min(next.segments, heights[i]) * (double)(sweep->order - 1);
      next.cost += early * (double)widths[i] * sweep->table->width +
                   (early + (double)heights[i]) * BLOCK_COST;
    }
    if (next.cost < best.cost) best = next;
    if (!widths[0] || !widths[1]) return best;
    int wide = widths[1] > widths[0];
    heights[1 - wide] += widths[wide] / widths[1 - wide] * heights[wide];
    widths[wide] %= widths[1 - wide];
  }
}

/* Carries the block at `level` of a tower up by `steps`, a column at a time. */
static bool climb(sg_pool *pool, size_t worker, const towers *plan, int tower, int64_t level,
                  int64_t steps) {
  const sg_sweep *sweep = plan->sweep;
  int64_t modulus = sweep->table->modulus, residue = sweep->generator.residue;
  int64_t width = plan->widths[tower], column = COLUMN / sweep->table->width;
  int64_t corner =
      (int64_t)(((sg_wide)sg_residue(level, modulus) * residue + (tower ? modulus - width : 0)) %
                modulus);
  for (int64_t done = 0; done < width; done += column) {
    int64_t start = (corner + done) % modulus, count = sg_min(column, width - done);
    for (int64_t step = 0; step < steps; step++) {
      lower(sweep, sweep->generator, start, count, residue);
      start = sg_add_residues(start, residue, modulus);
      if (!sg_pool_tick(pool, worker, (size_t)(count * sweep->table->width) / 16 + 8)) return false;
    }
  }
  return true;
}

static void work(sg_pool *pool, size_t worker, void *shared) {
  const towers *plan = shared;
  for (int64_t job; (job = (int64_t)sg_pool_ticket(pool)) < 2 * plan->segments;) {
    /* The larger tower goes first, so that the small jobs even out the end. */
    int larger = plan->widths[1] * plan->heights[1] > plan->widths[0] * plan->heights[0];
    int tower = job < plan->segments ? larger : 1 - larger;
    int64_t height = plan->heights[tower], segment = job % plan->segments,
            early = plan->sweep->order - 1;
    int64_t first = height * segment / plan->segments,
            end = height * (segment + 1) / plan->segments;
    if (first < end && !(plan->rising ? climb(pool, worker, plan, tower, first, end - first - 1)
                                      : climb(pool, worker, plan, tower, first - early, early)))
      return;
  }
}

static sg_status run_towers(sg_context *context, towers plan) {
  SG_TRY(sg_pool_run(context, 1, work, &plan));
  plan.rising = true;
  return sg_pool_run(context, plan.sweep->threads, work, &plan);
}

sg_status sg_sweep_by_towers(sg_context *context, const sg_sweep *sweep) {
  return run_towers(context, cheapest_towers(sweep));
}

/* A pass reads two streams where a tower reads one. */
sg_status sg_sweep_table(sg_context *context, const sg_sweep *sweep) {
  double bytes = (double)sweep->table->modulus * sweep->table->width;
  if (bytes < 2 * COLUMN) return sg_sweep_by_doubling(context, sweep);
  towers plan = cheapest_towers(sweep);
  int passes = 64 - __builtin_clzll((uint64_t)sweep->order - 1);
  return plan.cost < 1.5 * passes * bytes ? run_towers(context, plan)
                                          : sg_sweep_by_doubling(context, sweep);
}
