/* The index of leads: ranks for exact comparison among them, and a forest to find a divisor. */
#include "engine/large/relations.h"

#include <limits.h>

/* So many steps take the first divisor found. Later ones look for the one that goes furthest. */
enum { HASTY_STEPS = 24 };
enum { GUESSES = 4 }; /* for each relation that there is room for */

sg_number *sg_vector_copy(sg_arena *arena, const sg_number *vector, size_t size) {
  sg_number *copy = sg_arena_take(arena, size * sizeof *vector);
  for (size_t i = 0; copy && i < size; i++) copy[i] = sg_number_copy(arena, vector[i]);
  return arena->status == SG_OK ? copy : NULL;
}

void sg_relations_lead(const sg_relations *set, const sg_number *vector, sg_lanes *out) {
  int32_t *ranks = (int32_t *)out;
  out[set->leads.rows.width - 1] = (sg_lanes){0};
  for (size_t j = 0; j < set->size - 1; j++) ranks[j] = sg_rank(&set->rankings[j], vector[j + 1]);
}

static sg_status rank_variable(sg_arena *arena, const sg_relations *set, size_t j) {
  size_t listed = 0;
  for (size_t i = 0; i < set->count; i++) listed += sg_is_listed(set->vectors[i][j + 1]);
  /* Most variables never have a large exponent, so room for them grows on its own. */
  size_t capacity = 2 * listed + 64;
  sg_number *exponents;
  SG_ARENA_NEW(arena, exponents, capacity + 1);
  for (size_t i = 0, k = 0; k < listed; i++)
    if (sg_is_listed(set->vectors[i][j + 1])) exponents[k++] = set->vectors[i][j + 1];
  SG_TRY(sg_tick(arena->context, 4 * set->count));
  return sg_ranking_new(arena, exponents, listed, capacity, &set->rankings[j]);
}

static uint32_t *guess_for(const sg_relations *set, const sg_lanes *lead) {
  uint64_t hash = 0;
  for (size_t j = 0; j < set->size - 1; j++)
    hash = (hash + (uint32_t)((const int32_t *)lead)[j]) * 0x9E3779B97F4A7C15U;
  return set->guesses + ((hash >> 32) * GUESSES * set->capacity >> 32);
}

static void index_lead(sg_relations *set, size_t i) {
  sg_lanes lead[SG_MAX_ROW];
  sg_relations_lead(set, set->vectors[i], lead);
  sg_forest_add(&set->leads, lead, (uint32_t)i);
  *guess_for(set, lead) = (uint32_t)i + 1;
}

sg_status sg_relations_rebuild(sg_arena *arena, const sg_relations *set, size_t spare,
                               sg_relations *out) {
  sg_relations fresh = {.size = set->size, .capacity = spare};
  for (size_t i = 0; i < set->count; i++) fresh.capacity += !set->removed[i];
  if (fresh.capacity > INT32_MAX / 4)
    return SG_FAIL(arena->context, SG_MEMORY_LIMIT, "the Gröbner basis is too large to index");
  SG_ARENA_NEW(arena, fresh.vectors, fresh.capacity + 1);
  SG_ARENA_NEW(arena, fresh.removed, fresh.capacity + 1);
  SG_ARENA_NEW(arena, fresh.stages, fresh.capacity + 1);
  SG_ARENA_NEW(arena, fresh.guesses, GUESSES * fresh.capacity);
  SG_TRY(
      sg_fill(arena->context, fresh.guesses, 0, GUESSES * fresh.capacity * sizeof *fresh.guesses));
  SG_ARENA_NEW(arena, fresh.rankings, set->size - 1);
  SG_TRY(sg_forest_new(arena, set->size - 1, fresh.capacity, &fresh.leads));
  for (size_t i = 0; i < set->count; i++) {
    fresh.vectors[fresh.count] = set->vectors[i];
    fresh.removed[fresh.count] = false;
    fresh.stages[fresh.count] = set->stages[i];
    fresh.count += !set->removed[i];
  }
  for (size_t j = 0; j < set->size - 1; j++) SG_TRY(rank_variable(arena, &fresh, j));
  for (size_t i = 0; i < fresh.count; i++) {
    index_lead(&fresh, i);
    SG_TRY(sg_tick(arena->context, 8 * set->size));
  }
  SG_TRY(sg_forest_rebalance(arena->context, &fresh.leads));
  *out = fresh;
  return SG_OK;
}

sg_status sg_relations_add(sg_arena *scratch, sg_relations *set, const sg_number *vector,
                           bool *indexed) {
  *indexed = set->count < set->capacity;
  set->vectors[set->count] = vector;
  set->removed[set->count] = false;
  set->stages[set->count++] = SG_WAITING;
  for (size_t j = 0; j < set->size - 1 && *indexed; j++)
    if (sg_is_listed(vector[j + 1]))
      *indexed = sg_ranking_add(scratch, &set->rankings[j], vector[j + 1]);
  if (!*indexed) return SG_OK;
  index_lead(set, set->count - 1);
  return sg_forest_rebalance(scratch->context, &set->leads);
}

/* About log₂ of how often a lead divides a vector with the given bit lengths, or anything up to
 * `to_beat` if it is no more. */
static int reach(const sg_number *relation, const int *bits, size_t size, int to_beat) {
  int least = INT_MAX;
  for (size_t i = 1; i < size && least > to_beat; i++)
    if (sg_sign(relation[i]) > 0) least = (int)sg_min(least, bits[i] - sg_bit_length(relation[i]));
  return least;
}

/* Most S-pairs are themselves relations of the basis, which the hash of the lead finds. */
static const sg_number *guess_divisor(const sg_relations *set, const sg_number *vector,
                                      const sg_lanes *lead) {
  uint32_t guess = *guess_for(set, lead);
  if (!guess || set->removed[guess - 1]) return NULL;
  const sg_number *relation = set->vectors[guess - 1];
  for (size_t i = 1; i < set->size; i++)
    if (sg_sign(relation[i]) > 0 && sg_less(vector[i], relation[i])) return NULL;
  return relation;
}

/* Short relations can trade a small coordinate back and forth while they nibble at a huge one. If
 * they are a Gröbner basis, one of them then has its lead in the huge coordinates alone, and that
 * one reaches furthest. */
static const sg_number *find_divisor(sg_arena *arena, const sg_relations *set,
                                     const sg_number *vector, bool hasty) {
  sg_lanes lead[SG_MAX_ROW];
  int bits[SG_MAX_LATTICE_GENERATORS], best_reach = -1;
  sg_relations_lead(set, vector, lead);
  for (size_t i = 1; i < set->size && !hasty; i++) bits[i] = sg_bit_length(vector[i]);
  const sg_number *best = hasty ? guess_divisor(set, vector, lead) : NULL;
  sg_forest_search search = {.row = lead};
  for (uint32_t i; !(hasty && best) && sg_forest_next(&set->leads, &search, &i);) {
    if (set->removed[i]) continue;
    int its_reach = hasty ? 0 : reach(set->vectors[i], bits, set->size, best_reach);
    search.work += set->size;
    if (its_reach <= best_reach) continue;
    best = set->vectors[i];
    best_reach = its_reach;
  }
  arena->work += search.work;
  return best;
}

bool sg_relations_step(sg_arena *arena, const sg_relations *set, sg_number *vector, size_t steps) {
  arena->work += 6 * set->size;
  const sg_number *relation = find_divisor(arena, set, vector, steps < HASTY_STEPS);
  if (!relation) return false;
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
