/* The divisors of an element under ≤_S, and the Feng–Rao distance.
 *
 * The divisors of x in class i run from w_i to x − w_(x−i). So they are counted in time O(m).
 */
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/invariant/class_ranges.h"
#include "engine/invariant/size_bounds.h"

static sg_range divisor_range(const sg_residues *table, int64_t residue, int64_t x) {
  int64_t cofactor = sg_residues_at(table, sg_residue(x - residue, table->modulus));
  return (sg_range){sg_residues_at(table, residue), x - cofactor};
}

sg_status sg_divisors(sg_context *context, sg_semigroup *s, int64_t x, sg_list *out) {
  bool member = true;
  uint64_t fewest;
  *out = (sg_list){0};
  if (x < 0) return SG_OK;
  SG_TRY(sg_fewest_divisors(context, s, x, &fewest));
  if (!fewest) SG_TRY(sg_contains(context, s, x, &member));
  if (!member) return SG_OK;
  if (x / 2 < s->multiplicity) return sg_list_append(context, out, (int64_t[]){0, x}, x ? 2 : 1);
  return sg_list_ranges(context, s, divisor_range, x, fewest, out);
}

enum { SLICE = 1024 };

/* Adds max(0, rows − k_i − k_j) to `count` for all i + j = low + high with i and j in low … high,
 * on the cells k. It stops early once the count reaches `enough`. */
static sg_status count_pairs(sg_context *context, const int64_t *cells, int64_t low, int64_t high,
                             int64_t rows, sg_wide enough, sg_wide *count) {
  while (low < high && *count < enough) {
    int64_t sum = 0, pairs = sg_min(SLICE, (high - low + 1) / 2);
    for (int64_t i = 0; i < pairs; i++) sum += sg_max(0, rows - cells[low + i] - cells[high - i]);
    *count += 2 * (sg_wide)sum;
    low += pairs;
    high -= pairs;
    SG_TRY(sg_tick(context, (uint64_t)pairs));
  }
  if (low == high) *count += sg_max(0, rows - cells[low] - cells[low]);
  return SG_OK;
}

/* Whether y − a is an element from x on, for a minimal generator a. */
static sg_status is_dominated(sg_context *context, const sg_residues *table,
                              const sg_list *generators, int64_t x, sg_wide y, bool *out) {
  size_t j = 1;
  *out = false;
  for (; !*out && j < generators->count && y - generators->items[j] >= x; j++)
    *out = sg_residues_contains(table, (int64_t)(y - generators->items[j]));
  return sg_tick(context, 8 * j);
}

/* y + a has more divisors than y, so only the minimal elements from x on matter, at most one in
 * each class. And y has at least y + 1 − 2g divisors. */
static sg_status least_count(sg_context *context, sg_semigroup *s, int64_t x, sg_wide *least) {
  const sg_residues *table;
  const sg_list *generators;
  int64_t m = s->multiplicity, *cells;
  SG_TRY(sg_require_residues(context, s, sizeof *cells));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_NEW(context, cells, m);
  for (int64_t i = 0; i < m; i++) {
    cells[i] = (int64_t)sg_residues_cell(table, i);
    SG_TRY(sg_tick(context, 1));
  }
  *least = (sg_wide)x + m + 1;
  for (int64_t tried = 0, residue = x % m, row = x / m; tried < m; tried++) {
    int64_t own_row = sg_max(row, cells[residue]);
    sg_wide count = 0, y = (sg_wide)own_row * m + residue;
    bool dominated;
    SG_TRY(is_dominated(context, table, generators, x, y, &dominated));
    if (!dominated && y + 1 - 2 * (sg_wide)table->genus < *least) {
      SG_TRY(count_pairs(context, cells, 0, residue, own_row + 1, *least, &count));
      SG_TRY(count_pairs(context, cells, residue + 1, m - 1, own_row, *least, &count));
      if (count < *least) *least = count;
    }
    if (++residue == m) {
      residue = 0;
      row++;
    }
  }
  sg_free(context, cells);
  return SG_OK;
}

sg_status sg_feng_rao_distance(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out) {
  if (x <= 0) return sg_integer_from_wide(context, 1, out);
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (x <= generators->items[generators->count - 1]) return sg_integer_from_wide(context, 2, out);
  int64_t frobenius, genus;
  sg_wide least;
  SG_TRY(sg_word_invariant(context, s, SG_FROBENIUS, &frobenius));
  SG_TRY(sg_word_invariant(context, s, SG_GENUS, &genus));
  if (x > 2 * (sg_wide)frobenius) /* no two gaps sum to x or more */
    least = (sg_wide)x + 1 - 2 * (sg_wide)genus;
  else
    SG_TRY(least_count(context, s, x, &least));
  return sg_integer_from_wide(context, least, out);
}
