/* Walks the factorizations of x, for generators of any size, in memory that does not grow with x.
 *
 * It picks exponents from the last generator down. Each must leave a multiple of the gcd of the
 * generators before it, which settles k_1 and k_0 outright. Once dead ends have cost as much as the
 * Apéry sets of ⟨a_0, …, a_j⟩ would, it builds those, and from then on enters no dead end.
 */
#include "engine/factorization/enumerate.h"

#include "engine/residues/residues.h"

#include <math.h>

#define UNREACHED INT64_MAX /* x itself is then not ruled out, which is safe */

static void release(sg_context *context, void *block) {
  sg_free(context, ((sg_factorizations *)block)->least);
}

sg_status sg_factorizations_new(sg_context *context, const sg_list *generators, int64_t x,
                                sg_factorizations **out) {
  size_t size = generators->count;
  sg_factorizations *walk;
  uint64_t bytes = sizeof *walk + (uint64_t)size * (sizeof *walk->levels + sizeof *walk->exponents);
  SG_ASSIGN_BLOCK(context, walk, sg_allocate_zeroed(context, 1, bytes));
  sg_set_finalizer(walk, release);
  walk->size = size;
  walk->exponents = (int64_t *)(walk->levels + size);
  walk->budget = INT64_MAX;
  int64_t gcd = walk->levels[0].generator = generators->items[0];
  for (size_t j = 1; j < size && generators->items[j] <= x; j++) {
    walk->levels[j].generator = generators->items[j];
    walk->levels[j].congruence = sg_congruence_of(generators->items[j], gcd);
    gcd = walk->levels[j].congruence.gcd;
    walk->top = j;
    SG_TRY(sg_tick(context, 4));
  }
  walk->levels[walk->top].rest = x;
  walk->entering = true;
  walk->at = x >= 0 && x % gcd == 0 ? walk->top : size;
  *out = walk;
  return SG_OK;
}

/* Round robin: two laps of each cycle of residues pass its least element, and go on from it. */
static sg_status add_generator(sg_context *context, int64_t *least, int64_t m, int64_t generator) {
  int64_t shift = generator % m, cycles = sg_gcd(m, shift);
  for (int64_t start = 0; start < cycles; start++) {
    for (int64_t left = m / cycles * 2, residue = start; left; left--) {
      int64_t from = least[residue];
      residue = sg_add_residues(residue, shift, m);
      if (from < least[residue] - generator) least[residue] = from + generator;
      SG_TRY(sg_tick(context, 2));
    }
  }
  return SG_OK;
}

/* Counts a dead end, and at the right one builds the Apéry sets if there is ample room. */
static sg_status note_dead_end(sg_context *context, sg_factorizations *walk) {
  int64_t m = walk->levels[0].generator;
  if (++walk->dead_ends != (sg_wide)m * walk->top / 2 + 16 ||
      !sg_memory_fits(context, (uint64_t)m, 2 * walk->top * sizeof *walk->least))
    return SG_OK;
  sg_list least = {0};
  SG_TRY(sg_list_reserve(context, &least, (uint64_t)m * walk->top));
  SG_TRY(sg_list_repeat(context, &least, UNREACHED, (uint64_t)m));
  least.items[0] = 0;
  for (size_t j = 1; j <= walk->top; j++) {
    int64_t *row = least.items + (j - 1) * (size_t)m;
    if (j > 1) SG_TRY(sg_copy(context, row, row - m, (size_t)m * sizeof *row));
    SG_TRY(add_generator(context, row, m, walk->levels[j].generator));
  }
  sg_keep(least.items);
  walk->least = least.items;
  return SG_OK;
}

/* False only if a_0 … a_j cannot make up `rest`, for j ≥ 1. */
static bool may_reach(const sg_factorizations *walk, size_t j, int64_t rest) {
  int64_t m = walk->levels[0].generator;
  if (!walk->least) return rest >= m || rest == 0;
  return walk->least[(j - 1) * (size_t)m + (size_t)(rest % m)] <= rest;
}

/* Gives level j ≥ 1 its next exponent, unless it has no more. */
static bool advance(sg_factorizations *walk, size_t j) {
  struct sg_level *level = &walk->levels[j];
  int64_t old = walk->exponents[j], change = level->congruence.step;
  if (walk->entering) {
    level->most = level->rest < level->generator ? 0 : level->rest / level->generator;
    change = sg_least_solution(&level->congruence, level->rest);
  }
  bool more = change <= level->most - old;
  if (more) {
    level[-1].rest = level->rest - (old + change) * level->generator;
    more = j == 1 || may_reach(walk, j, level[-1].rest);
  }
  walk->exponents[j] = more ? old + change : 0;
  walk->length += walk->exponents[j] - old;
  return more;
}

static void set_first_exponent(sg_factorizations *walk) {
  int64_t exponent = walk->levels[0].rest / walk->levels[0].generator;
  walk->length += exponent - walk->exponents[0];
  walk->exponents[0] = exponent;
}

sg_status sg_factorizations_next(sg_context *context, sg_factorizations *walk, bool *found) {
  *found = false;
  walk->length -= walk->exponents[0];
  walk->exponents[0] = 0;
  while (walk->at <= walk->top && --walk->budget >= 0) {
    size_t j = walk->at;
    SG_TRY(sg_tick(context, 8));
    if (j == 0) {
      set_first_exponent(walk);
      walk->at = 1;
      walk->entering = false;
      *found = true;
      break;
    }
    if (advance(walk, j)) {
      walk->entering = j == 1 || may_reach(walk, j - 1, walk->levels[j - 1].rest);
      walk->at -= walk->entering;
      if (!walk->entering) SG_TRY(note_dead_end(context, walk));
    } else {
      if (walk->entering) SG_TRY(note_dead_end(context, walk));
      walk->entering = false;
      walk->at++;
    }
  }
  return SG_OK;
}

void sg_factorizations_resume(sg_factorizations *walk) {
  walk->length = walk->exponents[0];
  for (size_t j = walk->top; j; j--) {
    struct sg_level *level = &walk->levels[j];
    level->most = level->rest / level->generator;
    level[-1].rest = level->rest - walk->exponents[j] * level->generator;
    walk->length += walk->exponents[j];
  }
  walk->at = 1;
  walk->entering = false;
}

int64_t sg_factorizations_skip(sg_factorizations *walk) {
  if (walk->top == 0) return 0;
  const struct sg_level *level = &walk->levels[1];
  int64_t skipped = (level->most - walk->exponents[1]) / level->congruence.step;
  int64_t change = skipped * level->congruence.step;
  walk->exponents[1] += change;
  walk->levels[0].rest -= change * level->generator;
  set_first_exponent(walk);
  walk->length += change;
  return skipped;
}

/* Each k_j is at most x/a_j, and their sum is at most x/a_first. */
double sg_log_choices(const sg_list *generators, size_t first, int64_t x) {
  double box = 0, simplex = 0;
  for (size_t j = first; j < generators->count && generators->items[j] <= x; j++) {
    box += log2((double)x / (double)generators->items[j] + 1);
    simplex += log2((double)x / (double)generators->items[first] / (double)(j - first + 1) + 1);
  }
  return fmin(box, simplex);
}

int64_t sg_last_resort_budget(const sg_list *generators, int64_t x) {
  enum { LOG_LONG_WALK = 28, SHORT_WALK = 1 << 23 };
  return sg_log_choices(generators, 2, x) <= LOG_LONG_WALK ? INT64_MAX : SHORT_WALK;
}
