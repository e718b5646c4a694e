/* Builds a table of residues by min-plus sweeps. It serves any number of generators,
 * and a modulus up to about 10^9.
 *
 * Let n be the least count for which n·a is already in the semigroup. Adding the generator a then
 * means adding 0, a, …, (n − 1)a to every element, which is one sweep. A redundant generator has n
 * = 1, and costs one look-up.
 *
 * Cells saturate, and one below the cap is exact. So the narrowest plausible cells are tried first,
 * and wider ones only if a cell ends at the cap.
 */
#include "engine/base/congruence.h"
#include "engine/base/pool.h"
#include "engine/residues/short.h"
#include "engine/residues/sweep.h"

enum {
  SLICE = 1 << 16,     /* cells between ticks */
  SCATTER_COST = 8,    /* sequential writes that one scattered write costs */
  FIRST_CEILING = 16,  /* generators added before it pays to look for a ceiling */
  MARGIN_TO_COVER = 4, /* elements a class below the cap, for a width to be worth trying */
  DIMENSIONS_ESTIMATED = 64
};

static sg_position position_of(int64_t x, int64_t modulus) {
  return (sg_position){(uint64_t)(x / modulus), x % modulus};
}

/* Whether a cell could hold it. */
static bool in_range(const sg_residues *table, sg_position x) {
  return x.quotient < sg_cell_cap(table->width) && x.quotient <= INT64_MAX;
}

static bool would_lower(const sg_residues *table, sg_position x) {
  return in_range(table, x) && x.quotient < sg_residues_cell(table, x.residue);
}

/* The first generator meets only 0, so its multiples are just written. Unless few of them are in
 * range, that is done in residue order: from one class to the next, k·a gains u·a for the inverse u
 * of a, and loses n·a when k passes the order n. Every such cell is below a. */
static sg_status write_multiples(sg_context *context, sg_residues *table, int64_t generator) {
  int64_t modulus = table->modulus;
  uint64_t cap = sg_cell_cap(table->width);
  if ((uint64_t)generator / SCATTER_COST > cap) {
    sg_position step = position_of(generator, modulus);
    for (sg_position x = step; would_lower(table, x); x = sg_position_sum(x, step, modulus)) {
      sg_residues_set_cell(table, x.residue, x.quotient);
      SG_TRY(sg_tick(context, 4));
    }
    return SG_OK;
  }
  sg_congruence classes = sg_congruence_of(generator, modulus);
  uint64_t gain = (uint64_t)((sg_wide)classes.inverse * generator / modulus);
  uint64_t loss = (uint64_t)(generator / classes.gcd), cell = 0;
  for (int64_t residue = 0, k = 0; residue < modulus;) {
    sg_residues slice = *table; /* a local, which the stores cannot alias */
    for (int left = SLICE; left && residue < modulus; left--, residue += classes.gcd) {
      sg_residues_set_cell(&slice, residue, cell < cap ? cell : cap);
      int64_t wraps = -(int64_t)(k >= classes.step - classes.inverse);
      k += classes.inverse - (classes.step & wraps);
      cell += gain - (loss & (uint64_t)wraps);
    }
    SG_TRY(sg_tick(context, (size_t)sg_min(SLICE, classes.step)));
  }
  return SG_OK;
}

static sg_status add_generator(sg_context *context, sg_sweep sweep, sg_position generator) {
  const sg_residues *table = sweep.table;
  sweep.generator = generator;
  sweep.order = 1;
  for (sg_position x = generator; would_lower(table, x); sweep.order++) {
    x = sg_position_sum(x, generator, table->modulus);
    SG_TRY(sg_tick(context, 4));
  }
  return sg_sweep_table(context, &sweep);
}

/* Lowers `ceiling` to the largest w_i there would be if the generators from `next` on were only
 * written into their own cells. No sum above that matters. */
static sg_status lower_ceiling(sg_context *context, const sg_residues *table,
                               const sg_list *generators, size_t next, int64_t *ceiling) {
  if (!sg_memory_fits(context, (uint64_t)table->modulus, (uint64_t)table->width) ||
      table->width == 8)
    return SG_OK;
  sg_residues copy = *table;
  SG_ASSIGN_BLOCK(context, copy.cells,
                  sg_allocate(context, (uint64_t)table->modulus, (uint64_t)table->width));
  SG_TRY(sg_copy(context, copy.cells, table->cells, (size_t)(table->modulus * table->width)));
  for (size_t j = next; j < generators->count; j++) {
    sg_position x = position_of(generators->items[j], table->modulus);
    if (would_lower(&copy, x)) sg_residues_set_cell(&copy, x.residue, x.quotient);
    SG_TRY(sg_tick(context, 8));
  }
  sg_status status = sg_residues_summarize(context, &copy);
  if (status == SG_OK) *ceiling = copy.largest;
  sg_free(context, copy.cells);
  return status == SG_OVERFLOW ? SG_OK : status;
}

typedef struct {
  sg_sweep sweep;
  const sg_list *generators;
  sg_list *needed;
} filling;

static sg_status fill(sg_context *context, void *argument) {
  const filling *task = argument;
  const sg_list *generators = task->generators;
  sg_list *needed = task->needed;
  sg_residues *table = task->sweep.table;
  SG_TRY(sg_residues_forget(context, table));
  sg_residues_set_cell(table, 0, 0);
  int64_t least = 0, ceiling = INT64_MAX;
  size_t added = 0, next_ceiling = FIRST_CEILING;
  for (size_t j = 0; j < generators->count; j++) {
    int64_t generator = generators->items[j];
    sg_position x = position_of(generator, table->modulus);
    SG_TRY(sg_tick(context, 8));
    if (!would_lower(table, x)) continue;
    if (needed) SG_TRY(sg_list_push(context, needed, generator));
    if (!least) least = generator;
    if (generator > ceiling - least) {
      sg_residues_set_cell(table, x.residue, x.quotient);
      continue;
    }
    SG_TRY(added ? add_generator(context, task->sweep, x)
                 : write_multiples(context, table, generator));
    if (++added == next_ceiling && generators->count - j > added) {
      SG_TRY(lower_ceiling(context, table, generators, j + 1, &ceiling));
      next_ceiling *= 2;
    }
  }
  return sg_residues_summarize(context, table);
}

sg_status sg_residues_build_with(sg_context *context, sg_relax *relax, int width, int64_t modulus,
                                 const sg_list *generators, sg_residues *out, sg_list *needed) {
  for (size_t already = needed ? needed->count : 0;; width *= 2) {
    sg_residues table = {.width = width, .modulus = modulus};
    SG_ASSIGN_BLOCK(context, table.cells, sg_allocate(context, (uint64_t)modulus, (uint64_t)width));
    size_t threads = sg_residues_threads(context, &table);
    filling task = {{.relax = relax, .threads = threads, .table = &table}, generators, needed};
    sg_status status = sg_pool_keep(context, threads, fill, &task);
    if (status == SG_OK) *out = table;
    if (status != SG_OVERFLOW || width == 8) return status;
    sg_free(context, table.cells);
    if (needed) needed->count = already;
  }
}

/* The sums below x of the k least generators number about the volume of a simplex,
 * (x + Σ a_j/2)^k / (k! Π a_j). A wrong guess only costs time. */
static bool likely_to_cover(int64_t modulus, const sg_list *generators, int width) {
  double reach = (double)sg_cell_cap(width) * (double)modulus, side = reach, volume = 1;
  for (size_t j = 0, k = 0; j < generators->count && k < DIMENSIONS_ESTIMATED; j++) {
    double generator = (double)generators->items[j];
    if (generator >= reach) return false;
    if (generators->items[j] % modulus == 0) continue;
    side += generator / 2;
    volume *= side / ((double)++k * generator);
    if (volume >= MARGIN_TO_COVER * (double)modulus) return true;
  }
  return generators->count > DIMENSIONS_ESTIMATED;
}

sg_status sg_residues_build(sg_context *context, int64_t modulus, const sg_list *generators,
                            sg_residues *out, sg_list *needed) {
  sg_short_residues table;
  if (sg_short_build(modulus, generators->items, generators->count, &table)) {
    for (uint64_t rest = needed ? table.needed : 0; rest; rest &= rest - 1)
      SG_TRY(sg_list_push(context, needed, generators->items[__builtin_ctzll(rest)]));
    SG_TRY(sg_tick(context, (size_t)modulus));
    return sg_residues_from_short(context, &table, out);
  }
  sg_kernel kernels[SG_MAX_KERNELS];
  sg_kernels(kernels);
  int width = 1;
  while (width < 4 && !likely_to_cover(modulus, generators, width)) width *= 2;
  return sg_residues_build_with(context, kernels[0].relax, width, modulus, generators, out, needed);
}
