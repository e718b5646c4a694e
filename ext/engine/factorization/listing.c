/* A walk gives the rows while they lie close together. Over a long stretch of dead ends, counting
 * leaps to the next one: the solutions with k_j ≥ k are as many as all those for x − k·a_j, so
 * bisection finds the first k at which that number falls.
 */
#include "engine/factorization/listing.h"

#include "engine/core/representation.h"
#include "engine/factorization/denumerant.h"

#include <math.h>

enum { FIRST_PATIENCE = 1 << 16, LAST_PATIENCE = 1 << 21 };
/* A leap takes dozens of counts, so each may cost only a small part of the steps that it spares. */
static const double NANOSECONDS_A_STEP = 1;

static void release(sg_context *context, void *block) {
  sg_listing *listing = block;
  sg_free(context, listing->word_walk);
  sg_free(context, listing->walk);
  sg_free(context, listing->places);
  sg_arena_release(&listing->home);
  sg_arena_release(&listing->values);
}

static sg_status start_walk(sg_context *context, sg_listing *listing) {
  sg_equation *equation = &listing->equation;
  while (equation->count > 1 && sg_less(equation->x, equation->generators[equation->count - 1]))
    equation->count--;
  if (sg_equation_is_small(equation)) {
    sg_list words;
    SG_TRY(sg_equation_words(context, equation, &words));
    SG_TRY(sg_factorizations_new(context, &words, (int64_t)equation->x.low, &listing->word_walk));
    sg_keep(listing->word_walk);
    sg_list_free(context, &words);
    return SG_OK;
  }
  SG_TRY(sg_equation_walk_new(context, equation, &listing->walk));
  sg_keep(listing->walk);
  return SG_OK;
}

sg_status sg_listing_new(sg_context *context, const sg_list *generators, const sg_integer *x,
                         sg_listing **out) {
  sg_listing *listing;
  SG_TRY(sg_check_operand(context, x));
  SG_NEW(context, listing, 1);
  *listing =
      (sg_listing){.size = generators->count, .patience = FIRST_PATIENCE, .ended = x->word < 0};
  listing->home = listing->values = (sg_arena){.context = context, .kept = true};
  sg_set_finalizer(listing, release);
  SG_ARENA_NEW(&listing->home, listing->exponents, listing->size);
  SG_TRY(sg_fill(context, listing->exponents, 0, listing->size * sizeof *listing->exponents));
  SG_TRY(sg_equation_of(&listing->home, generators, x, &listing->equation));
  if (!listing->ended) SG_TRY(start_walk(context, listing));
  *out = listing;
  return SG_OK;
}

sg_status sg_listing_of_factorizations(sg_context *context, sg_semigroup *s, const sg_integer *x,
                                       sg_listing **out) {
  sg_list generators;
  bool gap;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  SG_TRY(sg_is_plain_gap(context, s, generators.count, x, &gap));
  SG_TRY(sg_listing_new(context, &generators, gap ? &(sg_integer){.word = -1} : x, out));
  sg_list_free(context, &generators);
  return SG_OK;
}

/* Leaps */

typedef struct {
  sg_arena arena;
  const sg_number *generators;
  double budget;
} leaper;

/* The solutions for `rest` over generators 0 … j that have k_j ≥ k. */
static sg_status count_from(leaper *work, size_t j, sg_number rest, sg_number k, sg_number *out) {
  sg_equation part = {work->generators, j + 1,
                      sg_minus_times(&work->arena, rest, k, work->generators[j])};
  *out = sg_word(0);
  SG_TRY(sg_arena_check(&work->arena));
  return sg_sign(part.x) < 0 ? SG_OK : sg_count_within(&work->arena, &part, work->budget, out);
}

/* Raises k to the least k_j of those solutions, if there is one. */
static sg_status raise_exponent(leaper *work, size_t j, sg_number rest, sg_number *k, bool *found) {
  sg_arena *arena = &work->arena;
  sg_number all, some, stride = sg_word(1), two = sg_word(2);
  SG_TRY(count_from(work, j, rest, *k, &all));
  *found = !sg_is_zero(all);
  for (bool growing = true; *found && !sg_is_zero(stride);) {
    sg_number further = sg_plus(arena, *k, stride);
    SG_TRY(count_from(work, j, rest, further, &some));
    if (sg_equal(some, all))
      *k = further;
    else
      growing = false;
    stride = growing ? sg_times(arena, stride, two) : sg_over(arena, stride, two);
  }
  return sg_arena_check(arena);
}

/* The solution after the current one, or the first. SG_LIMIT if a count is over the budget. */
static sg_status find_next(leaper *work, const sg_listing *listing, sg_number *next, bool *found) {
  sg_arena *arena = &work->arena;
  size_t count = listing->equation.count, j = listing->started ? 0 : count - 1;
  sg_number rest = listing->started ? sg_word(0) : listing->equation.x;
  for (size_t i = 0; i < count; i++) next[i] = sg_number_copy(arena, listing->exponents[i]);
  for (*found = false; j < count; j++) {
    rest = sg_plus_times(arena, rest, next[j], work->generators[j]);
    next[j] = sg_offset(arena, next[j], listing->started);
    if (j) SG_TRY(raise_exponent(work, j, rest, &next[j], found));
    if (*found) break;
  }
  for (; *found && j; j--) {
    rest = sg_minus_times(arena, rest, next[j], work->generators[j]);
    next[j - 1] = j > 1 ? sg_word(0) : sg_over(arena, rest, work->generators[0]);
    if (j > 1) SG_TRY(raise_exponent(work, j - 1, rest, &next[j - 1], found));
  }
  return sg_arena_check(arena);
}

static sg_status set_row(sg_listing *listing, const sg_number *exponents) {
  for (size_t j = 0; j < listing->equation.count; j++)
    listing->exponents[j] = sg_number_copy(&listing->values, exponents[j]);
  return sg_arena_collect(&listing->values, listing->exponents, listing->equation.count);
}

static sg_status leap(sg_context *context, sg_listing *listing, double budget, bool *found) {
  leaper work = {{.context = context}, listing->equation.generators, budget};
  sg_number *next;
  SG_ARENA_NEW(&work.arena, next, listing->equation.count);
  SG_TRY(find_next(&work, listing, next, found));
  if (*found) SG_TRY(set_row(listing, next));
  if (*found && listing->walk) SG_TRY(sg_equation_walk_resume(listing->walk, next));
  if (*found && listing->word_walk) {
    for (size_t j = 0; j < listing->equation.count; j++)
      listing->word_walk->exponents[j] = (int64_t)next[j].low;
    sg_factorizations_resume(listing->word_walk);
  }
  return sg_arena_finish(&work.arena);
}

static sg_status walk_on(sg_context *context, sg_listing *listing, bool *found, bool *paused) {
  if (listing->walk) {
    listing->walk->budget = listing->patience;
    SG_TRY(sg_equation_walk_next(listing->walk, found));
    *paused = listing->walk->budget < 0;
    return *found ? set_row(listing, listing->walk->exponents) : SG_OK;
  }
  listing->word_walk->budget = listing->patience;
  SG_TRY(sg_factorizations_next(context, listing->word_walk, found));
  *paused = listing->word_walk->budget < 0;
  for (size_t j = 0; *found && j < listing->equation.count; j++)
    listing->exponents[j] = sg_word(listing->word_walk->exponents[j]);
  return SG_OK;
}

/* Where no leap can be had and the walk is endless in practice, the next row is refused. */
sg_status sg_listing_next(sg_context *context, sg_listing *listing, bool *found) {
  enum { LOG_ENDLESS_WALK = 40, MOST_PATIENCE = 1 << 30 };
  *found = false;
  for (bool paused = !listing->ended; paused;) {
    SG_TRY(walk_on(context, listing, found, &paused));
    if (!paused) break;
    bool last = listing->walk && listing->patience >= LAST_PATIENCE &&
                sg_equation_log_choices(&listing->equation, 2) > LOG_ENDLESS_WALK;
    double budget = last ? SG_LONGEST_COUNT / 64 : NANOSECONDS_A_STEP * (double)listing->patience;
    uint64_t mark = sg_mark(context);
    sg_status status = leap(context, listing, budget, found);
    sg_rewind(context, mark);
    if (status == SG_OK) break;
    if (status != SG_LIMIT && status != SG_MEMORY_LIMIT && status != SG_OVERFLOW) return status;
    if (last)
      return SG_FAIL(context, SG_LIMIT,
                     "the next row is too far on to walk to, and %zu generators of "
                     "this size are too many to find it by counting",
                     listing->equation.count);
    listing->patience = sg_min(2 * listing->patience + 1, MOST_PATIENCE);
  }
  listing->started = true;
  listing->ended = !*found;
  return sg_tick(context, listing->size);
}

sg_status sg_listing_row(sg_context *context, const sg_listing *listing, sg_list *out,
                         sg_integer *length) {
  sg_arena arena = {.context = context};
  sg_number sum = sg_word(0);
  for (size_t i = 0; i < listing->size; i++) {
    sg_number exponent = listing->exponents[listing->places ? listing->places[i] : i];
    sum = sg_plus(&arena, sum, exponent);
    SG_TRY(sg_list_push_number(&arena, out, exponent));
  }
  SG_TRY(sg_number_to_integer(&arena, sum, length));
  return sg_arena_finish(&arena);
}
