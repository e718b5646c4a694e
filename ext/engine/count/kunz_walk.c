/* F fixes one coordinate and bounds the others. Each that the walk fixes narrows the ranges of
 * those left, by the inequalities in which these are now the only unknown. The last two have a
 * known sum, so their choices are an interval.
 */
#include "engine/count/kunz_walk.h"

#include "engine/base/parallel.h"

enum { UNKNOWN = 1 << 28 }; /* above any coordinate */

/* The range of k_l, and how it depends on the value v of the coordinate i that is fixed next. */
typedef struct {
  int low, high;
  int above, below, total; /* v − below ≤ k_l ≤ v + above, and v + k_l ≥ total */
  int twice, half;         /* k_l ≤ 2v + twice, and v ≤ 2k_l + half */
} range;

typedef struct {
  sg_context *context;
  int m;
  int *order, *values; /* the residues as they are fixed; by residue, each value or UNKNOWN */
  range *ranges;       /* m for each level, by the place in that order */
  int64_t found;
} walk;

static int least(int a, int b) {
  return a < b ? a : b;
}

static int greatest(int a, int b) {
  return a > b ? a : b;
}

/* k_i + k_j + carry ≥ k_(i+j). Residue 0 stays unknown. */
static void relate(const walk *self, int i, int l, range *out) {
  int m = self->m, up = l - i + (l < i ? m : 0), sum = i + l - (i + l >= m ? m : 0);
  out->above = self->values[up] + (l < i);
  out->below = self->values[m - up] + (i < l);
  out->total = self->values[sum] == UNKNOWN ? 0 : self->values[sum] - (i + l > m);
  out->twice = up == i ? l < i : UNKNOWN;
  out->half = m - up == l ? i < l : UNKNOWN;
}

static inline void narrow(const range *from, int v, range *out) {
  out->low = greatest(greatest(from->low, v - from->below),
                      greatest(from->total - v, (v - from->half + 1) / 2));
  out->high = least(from->high, least(v + from->above, 2 * v + from->twice));
}

/* The x in the first range such that sum − x is in the second, and related to it. */
static inline int count_pairs(const range *x, const range *y, int sum) {
  int low = greatest(greatest(x->low, sum - y->high),
                     greatest((sum - y->above + 1) / 2, (sum - y->twice + 2) / 3));
  int high =
      least(least(x->high, sum - y->low), least((sum + y->below) / 2, (2 * sum + y->half) / 3));
  return sum < y->total ? 0 : greatest(high - low + 1, 0);
}

static sg_status descend(walk *self, int level, int sum) {
  int m = self->m, i = self->order[level], lows = 0, highs = 0;
  range *own = self->ranges + (size_t)level * (size_t)m, *next = own + m;
  for (int k = level + 1; k < m - 1; k++) {
    relate(self, i, self->order[k], &own[k]);
    lows += own[k].low;
    highs += own[k].high;
  }
  int first = greatest(own[level].low, sum - highs), last = least(own[level].high, sum - lows);
  for (int v = first; v <= last; v++) {
    bool is_open = true;
    self->values[i] = v;
    for (int k = level + 1; k < m - 1; k++) {
      narrow(&own[k], v, &next[k]);
      is_open &= next[k].low <= next[k].high;
    }
    if (!is_open) continue;
    if (level < m - 4) {
      SG_TRY(descend(self, level + 1, sum - v));
    } else {
      relate(self, self->order[m - 3], self->order[m - 2], &next[m - 2]);
      self->found += count_pairs(&next[m - 3], &next[m - 2], sum - v);
    }
  }
  self->values[i] = UNKNOWN;
  return sg_tick(self->context, (uint64_t)greatest(last - first + 2, 1) * (uint64_t)(m - level));
}

static sg_status count_cell(walk *self, sg_count_cell *cell) {
  int m = self->m, residue = cell->frobenius % m, depth = cell->frobenius / m + 1;
  for (int i = 0; i < m; i++) self->values[i] = UNKNOWN;
  for (int k = 0; k < m - 1; k++) {
    int i = self->order[k] = !k ? residue : k + (k >= residue);
    self->ranges[k] = (range){k ? 1 : depth, depth - (i > residue)};
  }
  self->found = 0;
  SG_TRY(descend(self, 0, cell->genus));
  cell->count = self->found;
  return SG_OK;
}

typedef struct {
  sg_tally_row *rows;
  size_t count;
} cells;

static sg_status work(sg_worker *worker, void *shared) {
  const cells *all = shared;
  walk self = {worker->context, all->rows->cell.multiplicity};
  SG_NEW(self.context, self.order, self.m);
  SG_NEW(self.context, self.values, self.m);
  SG_NEW(self.context, self.ranges, self.m * self.m);
  for (size_t job; sg_take_job(worker, all->count, &job);) {
    self.context->progress = (sg_progress){"count", (double)job / (double)all->count};
    SG_TRY(count_cell(&self, &all->rows[job].cell));
  }
  return SG_OK;
}

sg_status sg_count_by_walking(sg_context *context, sg_tally_row *rows, size_t count) {
  if (!count) return SG_OK;
  size_t m = (size_t)rows->cell.multiplicity;
  SG_ASSERT(4 <= m && m <= SG_WALK_MULTIPLICITY_LIMIT);
  return sg_run_parallel(context, &(sg_parallel){sg_pool_size(context, m * m * sizeof(range)),
                                                 false, &(cells){rows, count}, work});
}
