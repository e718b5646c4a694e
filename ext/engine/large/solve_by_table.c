/* A table of residues, for any number of generators and a multiplicity that fits in memory.
 *
 * Where the Apéry set is within 64 bits, this is the engine's own table. Otherwise it holds one
 * exact number for each residue, found in O(m·e) additions by Böcker and Lipták's round robin.
 */
#include "engine/large/cost.h"
#include "engine/large/solution.h"
#include "engine/residues/residues.h"

#include <math.h>

typedef struct {
  size_t modulus;
  sg_residues words;     /* or else: */
  sg_number *least;      /* the least element of each class, or −1 while it has none */
  sg_number *generators; /* the minimal ones */
  size_t *residues;      /* theirs */
  size_t count;
} residue_table;

static sg_number least_of(const residue_table *table, size_t residue) {
  return table->least ? table->least[residue]
                      : sg_word(sg_residues_at(&table->words, (int64_t)residue));
}

static size_t residue_of(sg_arena *arena, const residue_table *table, sg_number x) {
  sg_number residue = sg_modulo(arena, x, table->generators[0]);
  return arena->status == SG_OK ? (size_t)residue.low : 0;
}

static size_t advance(const residue_table *table, size_t residue, size_t step) {
  return residue + step - (residue + step < table->modulus ? 0 : table->modulus);
}

static bool improves(sg_number candidate, sg_number least) {
  return sg_sign(least) < 0 || sg_less(candidate, least);
}

/* Adding a generator links the classes in cycles. The least entry of a cycle cannot improve, so one
 * round from there settles it. */
static sg_status add_generator(sg_arena *arena, residue_table *table, sg_number generator,
                               size_t step) {
  sg_number *least = table->least;
  size_t cycles = (size_t)sg_gcd((int64_t)table->modulus, (int64_t)step);
  for (size_t cycle = 0; cycle < cycles; cycle++) {
    size_t start = cycle;
    for (size_t residue = cycle; cycle && residue < table->modulus; residue += cycles) {
      if (sg_sign(least[residue]) >= 0 && improves(least[residue], least[start])) start = residue;
      SG_TRY(sg_tick(arena->context, 8));
    }
    if (sg_sign(least[start]) < 0) continue;
    for (size_t from = start, to; (to = advance(table, from, step)) != start; from = to) {
      sg_number candidate = sg_plus(arena, least[from], generator);
      if (improves(candidate, least[to])) least[to] = candidate;
      SG_TRY(sg_arena_collect(arena, least, table->modulus));
    }
  }
  return SG_OK;
}

static sg_status contains(sg_context *context, void *state, sg_number x, bool *out) {
  const residue_table *table = state;
  sg_arena scratch = {.context = context};
  *out = !sg_less(x, least_of(table, residue_of(&scratch, table, x)));
  return sg_arena_finish(&scratch);
}

/* Selmer: g = Σ⌊w/m⌋ over the Apéry set. */
static sg_status measure(sg_arena *arena, void *state, bool genus, sg_measures *out) {
  (void)genus;
  const residue_table *table = state;
  sg_arena scratch = {.context = arena->context};
  sg_number m = table->generators[0];
  sg_number sum = sg_word(table->words.genus), greatest = sg_word(table->words.largest);
  for (size_t residue = 0; table->least && residue < table->modulus; residue++) {
    greatest = sg_greatest(greatest, table->least[residue]);
    sum = sg_plus(&scratch, sum, sg_over(&scratch, table->least[residue], m));
    SG_TRY(sg_arena_collect(&scratch, &sum, 1));
  }
  *out = (sg_measures){sg_minus(arena, greatest, m), sg_number_copy(arena, sum), true};
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(arena);
}

/* w − m is pseudo-Frobenius when no generator leads from w to another element of the Apéry set. */
static sg_status pseudo_frobenius(sg_arena *arena, void *state, sg_numbers *out) {
  const residue_table *table = state;
  sg_arena scratch = {.context = arena->context};
  for (size_t residue = 0; residue < table->modulus; residue++) {
    sg_number element = least_of(table, residue);
    bool maximal = true;
    for (size_t j = 1; j < table->count && maximal; j++) {
      maximal = !sg_equal(sg_plus(&scratch, element, table->generators[j]),
                          least_of(table, advance(table, residue, table->residues[j])));
      SG_TRY(sg_arena_collect(&scratch, NULL, 0));
    }
    if (!maximal) continue;
    SG_TRY(sg_numbers_push(arena->context, out, sg_minus(arena, element, table->generators[0])));
    SG_TRY(sg_arena_check(arena));
  }
  return sg_arena_finish(&scratch);
}

static void note_minimal(residue_table *table, sg_number generator, size_t residue) {
  table->generators[table->count] = generator;
  table->residues[table->count++] = residue;
}

/* SG_OVERFLOW unless the generators within 64 bits give an Apéry set within 64 bits, which makes
 * any others redundant. */
static sg_status fill_words(sg_context *context, residue_table *table, const sg_number *generators,
                            size_t count) {
  sg_list words = {0}, needed = {0};
  int64_t m = (int64_t)table->modulus, gcd = m;
  for (size_t j = 1; j < count && sg_is_word(generators[j]); j++) {
    SG_TRY(sg_list_push(context, &words, (int64_t)generators[j].low));
    if (gcd > 1) gcd = sg_gcd(gcd, (int64_t)generators[j].low);
    SG_TRY(sg_tick(context, 4));
  }
  if (gcd > 1) return SG_OVERFLOW;
  SG_TRY(sg_residues_build(context, m, &words, &table->words, &needed));
  for (size_t j = 0; j < needed.count; j++) {
    note_minimal(table, sg_word(needed.items[j]), (size_t)(needed.items[j] % table->words.modulus));
    SG_TRY(sg_tick(context, 8));
  }
  sg_list_free(context, &words);
  sg_list_free(context, &needed);
  return SG_OK;
}

static sg_status fill_numbers(sg_arena *home, residue_table *table, const sg_number *generators,
                              size_t count) {
  sg_arena scratch = {.context = home->context};
  size_t modulus = table->modulus;
  SG_TRY(sg_require_memory(home->context, modulus,
                           sg_exact_entry_bytes(generators[0], generators[count - 1])));
  SG_ARENA_NEW(home, table->least, modulus);
  SG_TRY(sg_fill(home->context, table->least, 0xFF, modulus * sizeof *table->least)); /* −1 */
  table->least[0] = sg_word(0);
  for (size_t j = 1; j < count; j++) {
    size_t step = residue_of(&scratch, table, generators[j]);
    SG_TRY(sg_arena_collect(&scratch, table->least, modulus));
    if (!improves(generators[j], table->least[step])) continue;
    note_minimal(table, generators[j], step);
    SG_TRY(add_generator(&scratch, table, generators[j], step));
  }
  for (size_t residue = 0; residue < modulus; residue++) {
    table->least[residue] = sg_number_copy(home, table->least[residue]);
    SG_TRY(sg_arena_check(home));
  }
  return sg_arena_finish(&scratch);
}

static sg_status refuse_multiplicity(sg_context *context, sg_number m) {
  int bits;
  double fraction = sg_number_fraction(m, &bits);
  return SG_FAIL(context, SG_MEMORY_LIMIT,
                 "this needs at least 10^%.0f bytes, over the memory limit of %zu bytes",
                 floor(log10(fraction) + bits * log10(2)), context->options.memory_limit);
}

sg_status sg_solve_by_table(sg_arena *home, const sg_number *generators, size_t count,
                            sg_numbers *minimal, sg_solution *out) {
  sg_context *context = home->context;
  if (!sg_is_word(generators[0])) return refuse_multiplicity(context, generators[0]);
  SG_TRY(sg_require_memory(context, generators[0].low, 1));
  size_t modulus = (size_t)generators[0].low, most = count < modulus ? count : modulus;
  residue_table *table;
  SG_ARENA_NEW(home, table, 1);
  *table = (residue_table){.modulus = modulus};
  SG_ARENA_NEW(home, table->generators, most);
  SG_ARENA_NEW(home, table->residues, most);
  note_minimal(table, generators[0], 0);
  uint64_t mark = sg_mark(context);
  sg_status status = fill_words(context, table, generators, count);
  if (status == SG_OVERFLOW) {
    sg_rewind(context, mark);
    table->words = (sg_residues){0};
    status = fill_numbers(home, table, generators, count);
  }
  SG_TRY(status);
  sg_keep(table->words.cells);
  *minimal = (sg_numbers){.items = table->generators, .count = table->count};
  *out = (sg_solution){table, contains, measure, pseudo_frobenius, table->words.cells, NULL};
  return SG_OK;
}
