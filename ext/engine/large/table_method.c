/* A small multiplicity with generators of any size and number: Böcker and Lipták's round robin,
 * on one exact number for each residue. It takes O(m·e) additions. */
#include "engine/large/method.h"

typedef struct {
  size_t modulus;
  sg_number *least; /* the least element of each class, or −1 while it has none */
  const sg_number *generators;
  size_t *residues; /* of the generators */
  size_t count;
} residue_table;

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
  *out = !sg_less(x, table->least[residue_of(&scratch, table, x)]);
  return sg_arena_finish(&scratch);
}

/* Selmer: g = Σ⌊w/m⌋ over the Apéry set. */
static sg_status measure(sg_arena *arena, void *state, sg_measures *out) {
  const residue_table *table = state;
  sg_arena scratch = {.context = arena->context};
  sg_number m = table->generators[0], genus = sg_word(0), greatest = sg_word(0);
  for (size_t residue = 0; residue < table->modulus; residue++) {
    greatest = sg_greatest(greatest, table->least[residue]);
    genus = sg_plus(&scratch, genus, sg_over(&scratch, table->least[residue], m));
    SG_TRY(sg_arena_collect(&scratch, &genus, 1));
  }
  *out = (sg_measures){sg_minus(arena, greatest, m), sg_number_copy(arena, genus)};
  SG_TRY(sg_arena_finish(&scratch));
  return sg_arena_check(arena);
}

/* w − m is pseudo-Frobenius when no generator leads from w to another element of the Apéry set. */
static sg_status pseudo_frobenius(sg_arena *arena, void *state, sg_numbers *out) {
  const residue_table *table = state;
  sg_arena scratch = {.context = arena->context};
  for (size_t residue = 0; residue < table->modulus; residue++) {
    sg_number element = table->least[residue];
    bool maximal = true;
    for (size_t j = 1; j < table->count && maximal; j++) {
      maximal = !sg_equal(sg_plus(&scratch, element, table->generators[j]),
                          table->least[advance(table, residue, table->residues[j])]);
      SG_TRY(sg_arena_collect(&scratch, NULL, 0));
    }
    if (!maximal) continue;
    SG_TRY(sg_numbers_push(arena->context, out, sg_minus(arena, element, table->generators[0])));
    SG_TRY(sg_arena_check(arena));
  }
  return sg_arena_finish(&scratch);
}

sg_status sg_table_method(sg_arena *home, const sg_number *generators, size_t count,
                          sg_numbers *minimal, sg_method *out) {
  sg_arena scratch = {.context = home->context};
  size_t modulus = (size_t)generators[0].low, most = count < modulus ? count : modulus;
  residue_table *table;
  sg_number *kept;
  SG_ARENA_NEW(home, table, 1);
  SG_ARENA_NEW(home, kept, most);
  kept[0] = generators[0];
  *table = (residue_table){.modulus = modulus, .generators = kept, .count = 1};
  SG_ARENA_NEW(home, table->residues, most);
  SG_ARENA_NEW(home, table->least, modulus);
  SG_TRY(sg_fill(home->context, table->least, 0xFF, modulus * sizeof *table->least));
  table->least[0] = sg_word(0);
  for (size_t j = 1; j < count; j++) {
    size_t step = residue_of(&scratch, table, generators[j]);
    SG_TRY(sg_arena_collect(&scratch, table->least, modulus));
    if (!improves(generators[j], table->least[step])) continue;
    kept[table->count] = generators[j];
    table->residues[table->count++] = step;
    SG_TRY(add_generator(&scratch, table, generators[j], step));
  }
  for (size_t residue = 0; residue < modulus; residue++) {
    table->least[residue] = sg_number_copy(home, table->least[residue]);
    SG_TRY(sg_arena_check(home));
  }
  *minimal = (sg_numbers){.items = kept, .count = table->count};
  *out = (sg_method){table, contains, measure, pseudo_frobenius};
  return sg_arena_finish(&scratch);
}
