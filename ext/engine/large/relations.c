/* The index of leads: ranks for exact comparison among them, bitsets to find a divisor. */
#include "engine/large/relations.h"

#include <string.h>

/* So many steps take the first divisor found. Later ones look for the one that goes furthest. */
enum { HASTY_STEPS = 24 };
/* So far below 0 that a variable which a lead lacks never limits its reach. */
enum { ABSENT = -16000 };

/* The bit length of each positive coordinate, past the first. */
static void lead_bits(const sg_number *vector, size_t size, int otherwise, int16_t *out) {
  for (size_t i = 0; i < SG_MAX_LATTICE_GENERATORS; i++)
    out[i] = (int16_t)(i && i < size && sg_sign(vector[i]) > 0
                           ? sg_min(sg_bit_length(vector[i]), -ABSENT)
                           : otherwise);
}

sg_relation *sg_relation_new(sg_arena *arena, const sg_number *vector, size_t size) {
  sg_relation *relation = sg_arena_take(arena, sizeof *relation + size * sizeof *vector);
  if (!relation) return NULL;
  *relation = (sg_relation){.paired = false};
  lead_bits(vector, size, ABSENT, relation->bits);
  for (size_t i = 0; i < size; i++) relation->vector[i] = sg_number_copy(arena, vector[i]);
  return relation;
}

static sg_number lead_exponent(const sg_relation *relation, size_t variable) {
  return sg_greatest(relation->vector[variable + 1], sg_word(0));
}

/* The last of the ascending items that is at most x, or the first. */
static inline size_t floor_index(const sg_number *items, size_t count, sg_number x) {
  size_t low = 0;
  for (; count > 1; count -= count / 2) low += sg_less(x, items[low + count / 2]) ? 0 : count / 2;
  return low;
}

static uint64_t *band_bits(const sg_relations *set, const sg_variable *variable, size_t band) {
  return variable->up_to_band + band * (set->capacity / 64);
}

/* Appends a relation whose exponents all have their ranks. */
static void append(sg_relations *set, sg_relation *relation) {
  size_t i = set->leads.count++;
  set->items[i] = relation;
  set->leads.origins[i] = (uint32_t)i;
  memset(sg_row(&set->leads, i), 0, set->leads.width * sizeof(sg_lanes));
  for (size_t j = 0; j < set->size - 1; j++) {
    const sg_variable *variable = &set->variables[j];
    sg_number exponent = lead_exponent(relation, j);
    sg_ranks(&set->leads, i)[j] =
        (int32_t)floor_index(variable->exponents, variable->count, exponent);
    for (size_t band = floor_index(variable->band_starts, SG_BANDS, exponent); band < SG_BANDS;
         band++)
      band_bits(set, variable, band)[i / 64] |= (uint64_t)1 << i % 64;
  }
}

static sg_status build_variable(sg_arena *arena, const sg_relations *set, sg_relation *const *items,
                                size_t count, size_t j) {
  sg_variable *variable = &set->variables[j];
  size_t words = SG_BANDS * (set->capacity / 64);
  SG_ARENA_NEW(arena, variable->exponents, set->capacity + 1);
  SG_ARENA_NEW(arena, variable->up_to_band, words);
  memset(variable->up_to_band, 0, words * sizeof *variable->up_to_band);
  variable->exponents[0] = sg_word(0);
  variable->count = 1;
  for (size_t i = 0; i < count; i++) {
    if (items[i] && sg_sign(items[i]->vector[j + 1]) > 0)
      variable->exponents[variable->count++] = items[i]->vector[j + 1];
    SG_TRY(sg_tick(arena->context, 4));
  }
  SG_TRY(sg_numbers_sort_unique(arena->context, variable->exponents, &variable->count));
  /* Small exponents are the most common, so their bands are the narrowest. */
  size_t last = variable->count - 1;
  for (size_t band = 0; band < SG_BANDS; band++) {
    size_t rank = band + last * band * band / SG_BANDS / SG_BANDS * 3 / 4;
    variable->band_starts[band] =
        band < 2 ? sg_word((int64_t)band)
                 : sg_greatest(variable->exponents[rank < last ? rank : last], sg_word(1));
  }
  return SG_OK;
}

sg_status sg_relations_build(sg_arena *arena, size_t size, sg_relation *const *items, size_t count,
                             size_t spare, sg_relations *out) {
  size_t needed = spare;
  for (size_t i = 0; i < count; i++) needed += items[i] != NULL;
  sg_relations set = {.size = size, .capacity = (needed | 63) + 1};
  SG_ARENA_NEW(arena, set.items, set.capacity);
  SG_ARENA_NEW(arena, set.variables, size - 1);
  SG_TRY(sg_rows_new(arena, size - 1, set.capacity, &set.leads));
  for (size_t j = 0; j < size - 1; j++) SG_TRY(build_variable(arena, &set, items, count, j));
  for (size_t i = 0; i < count; i++) {
    if (items[i]) append(&set, items[i]);
    SG_TRY(sg_tick(arena->context, 32 * size));
  }
  *out = set;
  return SG_OK;
}

void sg_relations_add(sg_relations *set, sg_relation *relation) {
  /* Each new exponent moves the ranks above it up by one. */
  sg_lanes unmoved[SG_MAX_ROW] = {0};
  for (size_t j = 0; j < set->size - 1; j++) {
    sg_variable *variable = &set->variables[j];
    sg_number exponent = lead_exponent(relation, j);
    size_t rank = floor_index(variable->exponents, variable->count, exponent);
    bool known = sg_equal(variable->exponents[rank], exponent);
    ((int32_t *)unmoved)[j] = known ? INT32_MAX : (int32_t)rank;
    if (known) continue;
    sg_number *place = variable->exponents + rank + 1;
    memmove(place + 1, place, (variable->count++ - rank - 1) * sizeof *place);
    *place = exponent;
  }
  size_t width = set->leads.width;
  for (sg_lanes *row = set->leads.lanes, *end = row + set->leads.count * width; row < end;
       row += width)
    for (size_t i = 0; i < width; i++) row[i] -= row[i] > unmoved[i]; /* true is −1 */
  append(set, relation);
}

void sg_relations_remove(sg_relations *set, size_t i) {
  set->items[i] = NULL;
  for (size_t band = 0; band < SG_BANDS; band++)
    band_bits(set, &set->variables[0], band)[i / 64] &= ~((uint64_t)1 << i % 64);
}

static bool lead_divides(const sg_relations *set, size_t i, const sg_number *vector) {
  const int32_t *ranks = sg_ranks(&set->leads, i);
  for (size_t j = 0; j < set->size - 1; j++)
    if (ranks[j] && sg_less(vector[j + 1], set->items[i]->vector[j + 1])) return false;
  return true;
}

/* About log₂ of how often a lead divides a vector with the given bit lengths. */
static int16_t reach(const sg_relation *relation, const int16_t *bits) {
  int16_t least = INT16_MAX;
  for (size_t i = 0; i < SG_MAX_LATTICE_GENERATORS; i++) {
    int16_t spare = (int16_t)(bits[i] - relation->bits[i]);
    if (spare < least) least = spare;
  }
  return least;
}

/* Short relations can trade a small coordinate back and forth while they nibble at a huge one. If
 * they are a Gröbner basis, one of them then has its lead in the huge coordinates alone, and that
 * one reaches furthest. */
static const sg_relation *find_divisor(sg_arena *arena, const sg_relations *set,
                                       const sg_number *vector, bool hasty) {
  size_t variables = set->size - 1;
  const uint64_t *allowed[SG_MAX_LATTICE_GENERATORS];
  for (size_t j = 0; j < variables; j++) {
    const sg_variable *variable = &set->variables[j];
    size_t band = sg_sign(vector[j + 1]) > 0
                      ? floor_index(variable->band_starts, SG_BANDS, vector[j + 1])
                      : 0;
    allowed[j] = band_bits(set, variable, band);
  }
  int16_t bits[SG_MAX_LATTICE_GENERATORS];
  if (!hasty) lead_bits(vector, set->size, 0, bits);
  const sg_relation *best = NULL;
  int best_reach = -1;
  for (size_t word = 0; word * 64 < set->leads.count; word++) {
    uint64_t candidates = UINT64_MAX;
    for (size_t j = 0; j < variables; j++) candidates &= allowed[j][word];
    arena->work += 2;
    for (; candidates; candidates &= candidates - 1) {
      size_t i = word * 64 + (size_t)__builtin_ctzll(candidates);
      arena->work += variables;
      int its_reach = hasty ? 0 : reach(set->items[i], bits);
      if (its_reach <= best_reach || !lead_divides(set, i, vector)) continue;
      if (hasty) return set->items[i];
      best = set->items[i];
      best_reach = its_reach;
    }
  }
  return best;
}

bool sg_relations_step(sg_arena *arena, const sg_relations *set, sg_number *vector, size_t steps) {
  arena->work += 6 * set->size;
  const sg_relation *divisor = find_divisor(arena, set, vector, steps < HASTY_STEPS);
  if (!divisor) return false;
  const sg_number *relation = divisor->vector;
  sg_subtract_multiple(arena, vector, sg_word(1), relation, set->size);
  for (size_t i = 1; i < set->size; i++)
    if (sg_sign(relation[i]) > 0 && sg_less(vector[i], relation[i])) return true;
  sg_number times = sg_word(0);
  for (size_t i = 1; i < set->size; i++) {
    if (sg_sign(relation[i]) <= 0) continue;
    sg_number quotient = sg_over(arena, vector[i], relation[i]);
    times = sg_is_zero(times) ? quotient : sg_least(times, quotient);
  }
  sg_subtract_multiple(arena, vector, times, relation, set->size);
  return true;
}
