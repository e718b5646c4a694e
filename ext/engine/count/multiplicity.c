/* For a small multiplicity the counts are coefficients of a series, which are found modulo enough
 * primes. For a larger one, or a small genus, it is quicker to walk their Kunz coordinates.
 */
#include "engine/count/multiplicity.h"

#include "engine/count/count.h"
#include "engine/count/job.h"
#include "engine/count/kunz_series.h"
#include "engine/count/kunz_walk.h"

#include <math.h>
#include <string.h>

enum { GENUS_LIMIT = 1000000000, MOST_KEPT_GENUS = 1 << 18 };
static const double MOST_VISITS = 1e12; /* about an hour of one core */

/* The choice */

/* About how many semigroups there are: a fitted part of all vectors with that sum, and for a small
 * genus those of ones and twos, each of which takes a long descent. */
static double estimate(double genus, int64_t m) {
  double vectors = 1, shallow = 1, twos = fmin(genus - (double)m + 1, 2 * (double)m - 2 - genus);
  if (genus < (double)m - 1) return 0;
  if (m > SG_WALK_MULTIPLICITY_LIMIT) return INFINITY;
  if (twos < 0) twos = genus > 2 * (double)m ? (double)m / 2 : genus - (double)m + 1;
  for (int64_t k = 1; k <= m - 2 && isfinite(vectors) && vectors > 0; k++)
    vectors *= 0.37 * (genus - (double)k) / (double)k;
  for (int64_t k = 1; (double)k <= twos && isfinite(shallow); k++)
    shallow *= (double)(m - k) / (double)k;
  return fmax(vectors, shallow * (double)m * (double)m / (twos + 1));
}

/* A series costs as much as so many visits. */
static bool has_series(int64_t m, double visits) {
  static const double COSTS[SG_SERIES_MULTIPLICITY_LIMIT + 1] = {[8] = 1e8, [9] = 1e10};
  return 2 <= m && m <= SG_SERIES_MULTIPLICITY_LIMIT && visits >= COSTS[m];
}

static sg_status check_visits(sg_context *context, int64_t m, double visits) {
  if (visits <= MOST_VISITS) return SG_OK;
  return SG_FAIL(
      context, SG_LIMIT,
      "multiplicity %" PRId64
      " is past the limit at this genus; keep the genus within %d, or the multiplicity within %d",
      m, SG_COUNT_GENUS_LIMIT, SG_SERIES_MULTIPLICITY_LIMIT);
}

/* Coefficients */

/* Coefficients that are below 2^bits. */
typedef struct {
  size_t primes, size;
  sg_field *fields;
  uint64_t *residues; /* `size` for each prime */
} residue_table;

static sg_status expand(sg_context *context, const sg_fractions *sum, sg_number first,
                        sg_coefficients *rows, size_t count, double bits, residue_table *out) {
  uint64_t size = 0;
  for (size_t i = 0; i < count; i++) size += (uint64_t)sg_max(rows[i].high - rows[i].low + 1, 0);
  *out = (residue_table){(size_t)(bits / SG_PRIME_BITS) + 1, (size_t)size};
  SG_NEW(context, out->fields, out->primes);
  SG_NEW_ZEROED(context, out->residues, size * out->primes + 1);
  uint64_t *room = out->residues;
  for (size_t k = 0; k < out->primes; k++) {
    out->fields[k] = sg_field_below(k ? out->fields[k - 1].prime : UINT64_C(1) << 62);
    for (size_t i = 0; i < count; room += sg_max(rows[i].high - rows[i].low + 1, 0), i++)
      rows[i].residues = room;
    SG_TRY(sg_fractions_expand(context, sum, out->fields[k].prime, first, rows, count));
  }
  return SG_OK;
}

static sg_status coefficient(sg_arena *arena, const residue_table *table, size_t i,
                             sg_number *out) {
  uint64_t *residues;
  *out = sg_word((int64_t)table->residues[i]);
  if (table->primes == 1) return SG_OK;
  SG_NEW(arena->context, residues, table->primes);
  for (size_t k = 0; k < table->primes; k++)
    residues[k] = sg_field_word(&table->fields[k], table->residues[k * table->size + i]);
  SG_TRY(sg_from_residues(arena, table->fields, residues, table->primes, out));
  sg_free(arena->context, residues);
  return SG_OK;
}

/* Of the number of ways to write g as a sum of `parts` positive integers, at most. */
static double bits_of_sums(sg_number genus, int64_t parts) {
  int exponent;
  double bits = 1, length = log2(fmax(sg_number_fraction(genus, &exponent), 0.5)) + exponent;
  for (int64_t k = 1; k < parts; k++) bits += fmax(length - log2((double)k), 0);
  return bits;
}

/* Cells */

/* For F = (q − 1)·m + residue: q ≤ g ≤ q·(m − 1), and F < 2g. */
static sg_bounds depths_of(sg_bounds genus, int64_t m, int64_t residue, sg_bounds depths) {
  sg_bounds_narrow(&depths, (genus.low + m - 2) / (m - 1), (2 * genus.high - 1 - residue + m) / m);
  return depths;
}

static sg_bounds genera_of(sg_bounds depths, int64_t m, int64_t residue, sg_bounds genus) {
  sg_bounds_narrow(&genus, ((depths.low - 1) * m + residue + 2) / 2, depths.high * (m - 1));
  return genus;
}

static sg_status add_cells_of_residue(sg_context *context, const sg_count_bounds *bounds, int64_t m,
                                      int64_t residue, sg_tally_rows *out) {
  sg_bounds depths = {(bounds->frobenius.low - residue + 2 * m - 1) / m,
                      (bounds->frobenius.high - residue + m) / m};
  sg_bounds genus = genera_of(depths, m, residue, sg_bounds_of_range(bounds->genus));
  if (sg_bounds_are_empty(depths) || sg_bounds_are_empty(genus)) return SG_OK;
  if (sg_bounds_are_empty(depths = depths_of(genus, m, residue, depths))) return SG_OK;
  bool by_depth = depths.high - depths.low < genus.high - genus.low;
  sg_bounds outer = by_depth ? depths : genus;
  size_t count = (size_t)(outer.high - outer.low + 1), place = 0;
  sg_coefficients *rows;
  SG_NEW(context, rows, count);
  for (size_t i = 0; i < count; i++) {
    sg_bounds one = {outer.low + (int64_t)i, outer.low + (int64_t)i};
    sg_bounds inner =
        by_depth ? genera_of(one, m, residue, genus) : depths_of(one, m, residue, depths);
    rows[i] = (sg_coefficients){inner.low, inner.high};
  }
  sg_fractions sum;
  residue_table table;
  sg_arena arena = {context};
  SG_TRY(sg_kunz_series(context, m, residue, by_depth, &sum));
  SG_TRY(expand(context, &sum, sg_word(outer.low), rows, count,
                bits_of_sums(sg_word(genus.high), m - 2), &table));
  for (size_t i = 0; i < count; i++)
    for (int64_t t = outer.low + (int64_t)i, u = rows[i].low; u <= rows[i].high; u++) {
      sg_number found;
      SG_TRY(coefficient(&arena, &table, place++, &found));
      if (sg_is_big(found)) return sg_count_overflow(context);
      sg_count_cell cell = {(int)(by_depth ? u : t), (int)m,
                            (int)(((by_depth ? t : u) - 1) * m + residue), sg_unpack(found)};
      SG_TRY(sg_tally_add(context, out, cell, 0));
    }
  return SG_OK;
}

static sg_status add_walked_cells(sg_context *context, const sg_count_bounds *bounds, int64_t m,
                                  sg_tally_rows *out) {
  size_t first = out->count, kept = first;
  for (int64_t g = sg_max(bounds->genus.low, m - 1); g <= bounds->genus.high; g++)
    for (int64_t f = sg_max(bounds->frobenius.low, g);
         f <= sg_min(bounds->frobenius.high, 2 * g - 1); f++)
      if (f % m) SG_TRY(sg_tally_add(context, out, (sg_count_cell){(int)g, (int)m, (int)f, 1}, 0));
  SG_TRY(sg_count_by_walking(context, out->items + first, out->count - first));
  for (size_t i = first; i < out->count; i++)
    if (out->items[i].cell.count) out->items[kept++] = out->items[i];
  out->count = kept;
  return SG_OK;
}

/* For one F, a fixed part of a genus's semigroups stands in for each of the genera that it has. */
static double visits_of(const sg_count_bounds *bounds, int64_t m) {
  double genus =
      fmin((double)bounds->genus.high, 0.65 * (double)bounds->frobenius.high + (double)m);
  double spread = (double)sg_min(bounds->genus.high - bounds->genus.low,
                                 bounds->frobenius.high - bounds->frobenius.low);
  return estimate(genus, m) * (1 + fmin(spread, genus / (double)m));
}

static sg_status count_far_cells(sg_context *context, sg_count_bounds bounds, sg_tally_rows *out) {
  bounds.genus = (sg_count_range){sg_max(bounds.genus.low, 0),
                                  sg_min(bounds.genus.high, bounds.frobenius.high)};
  if (bounds.genus.high > GENUS_LIMIT)
    return SG_FAIL(context, SG_LIMIT,
                   "the genus may be past the limit of %d; count_by_genus(g, m) has none",
                   GENUS_LIMIT);
  bounds.frobenius = (sg_count_range){sg_max(bounds.frobenius.low, -1),
                                      sg_min(bounds.frobenius.high, 2 * bounds.genus.high)};
  if (bounds.genus.low > bounds.genus.high || bounds.frobenius.low > bounds.frobenius.high)
    return SG_OK;
  int64_t first = sg_max(bounds.multiplicity.low, 1),
          last = sg_min(bounds.multiplicity.high, bounds.genus.high + 1);
  for (int64_t m = sg_max(first, SG_SERIES_MULTIPLICITY_LIMIT + 1); m <= last; m++)
    SG_TRY(check_visits(context, m, visits_of(&bounds, m)));
  SG_NEW(context, out->items, out->capacity = 1);
  if (first == 1 && last >= 1 && !bounds.genus.low && bounds.frobenius.low < 0)
    SG_TRY(sg_tally_add(context, out, (sg_count_cell){0, 1, -1, 1}, 0));
  for (int64_t m = sg_max(first, 2); m <= last; m++) {
    uint64_t mark = sg_mark(context);
    bool is_expanded = has_series(m, visits_of(&bounds, m));
    if (!is_expanded) SG_TRY(add_walked_cells(context, &bounds, m, out));
    for (int64_t residue = 1; is_expanded && residue < m; residue++) {
      SG_TRY(add_cells_of_residue(context, &bounds, m, residue, out));
      sg_rewind(context, mark);
    }
    sg_rewind(context, mark);
  }
  return sg_tally_sort(context, out);
}

sg_status sg_count_any_cells(sg_context *context, const sg_count_bounds *bounds,
                             sg_count_cells *out) {
  if (!sg_count_has_end(bounds->multiplicity) || bounds->genus.high <= SG_COUNT_GENUS_LIMIT ||
      bounds->frobenius.high <= SG_COUNT_FROBENIUS_LIMIT ||
      !(sg_count_has_end(bounds->genus) || sg_count_has_end(bounds->frobenius)))
    return sg_count_by_cell(context, bounds, out);
  sg_tally_rows rows = {0};
  SG_TRY(count_far_cells(context, *bounds, &rows));
  *out = (sg_count_cells){(sg_count_cell *)rows.items, rows.count};
  for (size_t i = 0; i < rows.count; i++)
    memmove(&out->items[i], &rows.items[i].cell, sizeof(sg_count_cell));
  return SG_OK;
}

/* Totals */

/* A context keeps the counts of the first genera, for a table of them that is asked row by row. */
typedef struct {
  bool was_asked[SG_SERIES_MULTIPLICITY_LIMIT + 1];
  residue_table counts[SG_SERIES_MULTIPLICITY_LIMIT + 1];
} memo;

static void release_memo(sg_context *context, void *block) {
  for (size_t m = 0; m <= SG_SERIES_MULTIPLICITY_LIMIT; m++) {
    sg_free(context, ((memo *)block)->counts[m].fields);
    sg_free(context, ((memo *)block)->counts[m].residues);
  }
}

static sg_status total_by_series(sg_arena *arena, sg_number genus, int64_t m, sg_number *out) {
  sg_context *context = arena->context;
  if (!context->counts) {
    SG_ASSIGN_BLOCK(context, context->counts, sg_allocate_zeroed(context, 1, sizeof(memo)));
    sg_keep(context->counts);
    sg_set_finalizer(context->counts, release_memo);
  }
  memo *kept = context->counts;
  residue_table table, *known = &kept->counts[m];
  if (sg_less(genus, sg_word((int64_t)known->size)))
    return coefficient(arena, known, (size_t)genus.low, out);
  bool keeps = kept->was_asked[m] &&
               sg_less(genus, sg_word(sg_min(MOST_KEPT_GENUS, 2 * (int64_t)known->size + 4096))) &&
               sg_memory_fits(context, genus.low + 256, 4096);
  size_t count = keeps ? 2 * (size_t)genus.low + 256 : 1;
  sg_fractions sum;
  sg_coefficients *rows;
  kept->was_asked[m] = true;
  SG_NEW_ZEROED(context, rows, count);
  SG_TRY(sg_kunz_series(context, m, 0, false, &sum));
  SG_TRY(expand(context, &sum, keeps ? sg_word(0) : genus, rows, count,
                bits_of_sums(keeps ? sg_word((int64_t)count) : genus, m - 1), &table));
  if (!keeps) return coefficient(arena, &table, 0, out);
  sg_free(context, known->fields);
  sg_free(context, known->residues);
  *known = table;
  sg_keep(known->fields);
  sg_keep(known->residues);
  return coefficient(arena, known, (size_t)genus.low, out);
}

static sg_status total_of_cells(sg_arena *arena, int64_t genus, int64_t m, sg_number *out) {
  sg_count_cells cells;
  SG_TRY(sg_count_any_cells(arena->context,
                            &(sg_count_bounds){{genus, genus}, {m, m}, SG_COUNT_ANY}, &cells));
  for (size_t i = 0; i < cells.count; i++)
    *out = sg_plus(arena, *out, sg_pack(cells.items[i].count));
  return SG_OK;
}

/* Kaplan: N(g, m) = N(g − 1, m − 1) + N(g − 2, m − 1) if 2g < 3m. So with the excess k = g − m + 1,
 * Pascal's rule leads down to any multiplicity from 2k − 2 on. */
static int64_t least_multiplicity_of(int64_t excess) {
  return sg_max(2 * excess - 2, 2);
}

static sg_status total_by_pascal(sg_arena *arena, int64_t excess, int64_t m, sg_number *out) {
  int64_t base = least_multiplicity_of(excess), top = base - 1 + excess;
  sg_count_cells cells;
  SG_TRY(sg_count_by_cell(arena->context, &(sg_count_bounds){{0, top}, {base, base}, SG_COUNT_ANY},
                          &cells));
  sg_number binomial = sg_word(1);
  for (int64_t j = 0, i = (int64_t)cells.count; i > 0; j++) {
    for (; i > 0 && cells.items[i - 1].genus == top - j; i--)
      *out = sg_plus_times(arena, *out, binomial, sg_pack(cells.items[i - 1].count));
    if (j < excess)
      binomial = sg_over(arena, sg_times(arena, binomial, sg_word(m - base - j)), sg_word(j + 1));
  }
  return SG_OK;
}

sg_status sg_count_by_genus_and_multiplicity(sg_context *context, const sg_integer *genus,
                                             int64_t m, sg_integer *out) {
  uint64_t mark = sg_mark(context);
  sg_arena arena = {context};
  sg_number total = sg_word(m == 1 && !genus->word);
  if (m > 1 && genus->word >= m - 1) {
    int64_t excess = genus->word - (m - 1);
    double visits = estimate((double)genus->word, m);
    if (!genus->decimal && excess <= SG_COUNT_GENUS_LIMIT / 3 + 1 &&
        m > least_multiplicity_of(excess)) {
      SG_TRY(total_by_pascal(&arena, excess, m, &total));
    } else if (has_series(m, visits)) {
      SG_TRY(total_by_series(&arena, sg_number_from_integer(&arena, genus), m, &total));
    } else {
      if (genus->word > SG_COUNT_GENUS_LIMIT) SG_TRY(check_visits(context, m, visits));
      SG_TRY(total_of_cells(&arena, genus->word, m, &total));
    }
  }
  sg_arena own = {context, .kept = true};
  total = sg_number_copy(&own, total);
  sg_status status = arena.status;
  sg_rewind(context, mark);
  if (status == SG_OK) status = sg_number_to_integer(&own, total, out);
  sg_arena_release(&own);
  return status;
}
