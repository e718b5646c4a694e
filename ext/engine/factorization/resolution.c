/* The Betti numbers are the homology of a Koszul complex.
 *
 * Dividing by t^m keeps them, and leaves a ring whose basis is the Apéry set. So the complex has a
 * cell for each Apéry element w and each set F of the other generators, at step |F| and degree
 * w + ΣF. In one class of degrees modulo m, F settles w, so a class has 2^(e − 1) cells. The
 * boundary of F is the alternating sum of those of its facets that have its degree.
 */
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/factorization/echelon.h"
#include "engine/factorization/factorization.h"

enum { LOG_MOST_CELLS = 29 };

/* The degrees at one step, which are distinct, with their counts. */
typedef struct {
  sg_list degrees, counts;
} graded;

typedef struct {
  size_t variables; /* e − 1. A set F is a mask of that many bits. */
  const sg_table *table;
  int64_t *sums;     /* ΣF */
  int64_t *residues; /* of w, in the current class */
  int64_t *degrees;  /* there */
  sg_echelon matrix;
  sg_list cycles; /* scratch: degrees */
} complex_of_class;

/* The next mask with as many bits, after Gosper. */
static size_t next_set(size_t set) {
  size_t carried = set + (set & -set);
  return carried | (set ^ carried) >> 2 >> __builtin_ctzll(set);
}

/* Adds the runs of the cycles' degrees, and empties them. */
static sg_status add_runs(sg_context *context, sg_list *cycles, graded *out) {
  SG_TRY(sg_list_sort(context, cycles));
  for (size_t i = 0; i < cycles->count; i++) {
    if (!i || cycles->items[i] != cycles->items[i - 1]) {
      SG_TRY(sg_list_push(context, &out->degrees, cycles->items[i]));
      SG_TRY(sg_list_push(context, &out->counts, 0));
    }
    out->counts.items[out->counts.count - 1]++;
    SG_TRY(sg_tick(context, 2));
  }
  cycles->count = 0;
  return SG_OK;
}

/* The step above is done. A cell that leads one of its reduced boundaries has a boundary that the
 * smaller cells span, and is passed over. Each other cell that adds no rank is a class of homology.
 */
static sg_status find_homology(sg_context *context, complex_of_class *cells, size_t step,
                               graded *out) {
  for (size_t set = ((size_t)1 << step) - 1; !(set >> cells->variables); set = next_set(set)) {
    sg_entry boundary[LOG_MOST_CELLS];
    size_t count = 0;
    int64_t sign = 1;
    bool independent;
    SG_TRY(sg_tick(context, 2 * step));
    if (cells->matrix.pivots[set]) continue;
    for (size_t rest = set; rest; rest &= rest - 1, sign = -sign) {
      size_t facet = set ^ (rest & -rest);
      if (cells->degrees[facet] == cells->degrees[set])
        boundary[count++] = (sg_entry){facet, sg_word(sign)};
    }
    SG_TRY(sg_echelon_add(&cells->matrix, boundary, count, &independent));
    if (!independent) SG_TRY(sg_list_push(context, &cells->cycles, cells->degrees[set]));
  }
  return add_runs(context, &cells->cycles, out);
}

static sg_status require_cells(sg_context *context, const sg_semigroup *s, size_t variables) {
  enum { BYTES_A_CELL = 3 * sizeof(int64_t) + sizeof(sg_sparse_column *) + sizeof(sg_entry) };
  if (variables >= LOG_MOST_CELLS || s->multiplicity > INT64_C(1) << (LOG_MOST_CELLS - variables))
    return SG_FAIL(context, SG_LIMIT,
                   "the complex has m·2^(e − 1) = %" PRId64 "·2^%zu cells, over the limit of 2^%d",
                   s->multiplicity, variables, LOG_MOST_CELLS);
  return sg_require_memory(context, (uint64_t)1 << variables, BYTES_A_CELL);
}

/* Sets the cells of class 0. */
static sg_status start_complex(sg_context *context, sg_semigroup *s, complex_of_class *out) {
  const int64_t *a = s->generators.items;
  *out = (complex_of_class){.variables = s->generators.count - 1};
  size_t sets = (size_t)1 << out->variables;
  SG_TRY(sg_table_of(context, s, &out->table));
  int64_t top = out->table->largest;
  for (size_t j = 1; j <= out->variables; j++) SG_TRY(sg_add(context, top, a[j], &top));
  SG_NEW(context, out->sums, sets);
  SG_NEW(context, out->residues, sets);
  SG_NEW(context, out->degrees, sets);
  for (size_t set = 0; set < sets; set++) {
    out->sums[set] = set ? out->sums[set & (set - 1)] + a[__builtin_ctzll(set) + 1] : 0;
    out->residues[set] = sg_residue(-out->sums[set], a[0]);
    SG_TRY(sg_tick(context, 8));
  }
  return sg_echelon_start(context, sets, &out->matrix);
}

/* Fills the steps from 1 on. */
static sg_status resolve(sg_context *context, sg_semigroup *s, graded *steps) {
  complex_of_class cells;
  int64_t m = s->multiplicity;
  SG_TRY(start_complex(context, s, &cells));
  for (int64_t done = 0; done < m; done++) {
    for (size_t set = 0; !(set >> cells.variables); set++) {
      cells.degrees[set] = cells.sums[set] + sg_table_at(cells.table, cells.residues[set]);
      if (++cells.residues[set] == m) cells.residues[set] = 0;
      SG_TRY(sg_tick(context, 2));
    }
    for (size_t step = cells.variables; step; step--)
      SG_TRY(find_homology(context, &cells, step, &steps[step]));
    SG_TRY(sg_echelon_clear(&cells.matrix));
  }
  sg_echelon_free(&cells.matrix);
  sg_list_free(context, &cells.cycles);
  sg_free(context, cells.sums);
  sg_free(context, cells.residues);
  sg_free(context, cells.degrees);
  return SG_OK;
}

typedef struct {
  sg_list steps, degrees, counts;
} rows;

static sg_status add_row(sg_context *context, rows *out, size_t step, sg_integer degree,
                         int64_t count) {
  SG_TRY(sg_list_push(context, &out->steps, (int64_t)step));
  SG_TRY(sg_list_push_integer(context, &out->degrees, degree));
  SG_TRY(sg_list_push(context, &out->counts, count));
  return sg_tick(context, 8);
}

static sg_status add_by_complex(sg_context *context, sg_semigroup *s, rows *out) {
  size_t e = s->generators.count;
  graded steps[LOG_MOST_CELLS] = {0};
  SG_TRY(require_cells(context, s, e - 1));
  SG_TRY(resolve(context, s, steps));
  for (size_t step = 1; step < e; step++) {
    graded *found = &steps[step];
    sg_list ranks;
    size_t *sorted, count = found->degrees.count;
    SG_TRY(sg_list_ranks(context, &found->degrees, &ranks));
    SG_NEW_ZEROED(context, sorted, count);
    for (size_t i = 0; i < count; i++) sorted[ranks.items[i]] = i;
    for (size_t i = 0; i < count; i++)
      SG_TRY(add_row(context, out, step, sg_list_at(&found->degrees, sorted[i]),
                     found->counts.items[sorted[i]]));
    sg_free(context, sorted);
    sg_list_free(context, &ranks);
    sg_list_free(context, &found->degrees);
    sg_list_free(context, &found->counts);
  }
  return SG_OK;
}

/* Adds a row for each number plus the shift, and frees the numbers. */
static sg_status add_shifted(sg_context *context, rows *out, size_t step, sg_list *numbers,
                             sg_wide shift, int64_t count) {
  sg_arena arena = {.context = context};
  for (size_t i = 0; i < numbers->count; i++) {
    sg_integer degree;
    SG_TRY(sg_number_to_integer(
        &arena, sg_plus(&arena, sg_item_number(&arena, numbers, i), sg_pack(shift)), &degree));
    SG_TRY(add_row(context, out, step, degree, count));
  }
  sg_list_free(context, numbers);
  return sg_arena_finish(&arena);
}

/* For two or three generators, with no table. The last step is at f + Σa_j for the pseudo-Frobenius
 * numbers f. Three generators have two or three relations, which share a degree only if all do. */
static sg_status add_by_formula(sg_context *context, sg_semigroup *s, rows *out) {
  size_t e = s->generators.count;
  sg_list numbers;
  sg_wide sum = 0;
  for (size_t j = 0; j < e; j++) sum += s->generators.items[j];
  if (e == 3) {
    SG_TRY(sg_betti_elements(context, s, &numbers));
    SG_TRY(add_shifted(context, out, 1, &numbers, 0, numbers.count == 1 ? 2 : 1));
  }
  SG_TRY(sg_pseudo_frobenius(context, s, &numbers));
  return add_shifted(context, out, e - 1, &numbers, sum, 1);
}

sg_status sg_graded_betti_numbers(sg_context *context, sg_semigroup *s, sg_list *steps,
                                  sg_list *degrees, sg_list *counts) {
  const sg_list *generators;
  rows all = {0};
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(add_row(context, &all, 0, (sg_integer){0}, 1));
  if (generators->count > 3)
    SG_TRY(add_by_complex(context, s, &all));
  else if (generators->count > 1)
    SG_TRY(add_by_formula(context, s, &all));
  *steps = all.steps;
  *degrees = all.degrees;
  *counts = all.counts;
  return SG_OK;
}

/* Up to three generators, the type t tells them: their alternating sum is 0. */
sg_status sg_betti_numbers(sg_context *context, sg_semigroup *s, sg_list *out) {
  int64_t e;
  rows all;
  *out = (sg_list){0};
  SG_TRY(sg_embedding_dimension(context, s, &e));
  if (e <= 3) {
    bool symmetric;
    SG_TRY(sg_is_symmetric(context, s, &symmetric));
    int64_t type = symmetric ? 1 : 2;
    return sg_list_append(context, out, (int64_t[]){1, e == 3 ? type + 1 : 1, type}, (size_t)e);
  }
  SG_TRY(sg_graded_betti_numbers(context, s, &all.steps, &all.degrees, &all.counts));
  SG_TRY(sg_list_repeat(context, out, 0, (uint64_t)e));
  for (size_t i = 0; i < all.steps.count; i++)
    out->items[all.steps.items[i]] += all.counts.items[i];
  sg_list_free(context, &all.steps);
  sg_list_free(context, &all.degrees);
  sg_list_free(context, &all.counts);
  return SG_OK;
}
