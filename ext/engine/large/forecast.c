/* Estimates the final size of a Gröbner basis from its first relations, so that a hopeless call is
 * refused early. A wrong estimate can cause a refusal or a wait, but no wrong answer.
 *
 * A basis is large in one of two ways. If the lattice has a very short vector, relations come in
 * long *chains*, in which each differs little from the next. The known part of a chain then tells
 * its length. In general position, their number grows by a steady factor with each generator.
 */
#include "engine/large/forecast.h"

#include <math.h>

enum {
  LEAST_SAMPLE = 6000,     /* relations before any estimate is made */
  LARGEST_SAMPLE = 250000, /* relations after which an estimate is always made */
  SLACK_BITS = 3,          /* by which a length may differ from its ratio */
  CHAINS = 4,              /* so many of the latest relations are followed */
  NEAR_BITS = 6,     /* a neighbour differs from a relation by so many bits less than its weight */
  INDEX_BYTES = 340, /* for each relation, beside its vector */
  MOST_IN_GENERAL_POSITION = 13
};

/* log₂|x|, which is −∞ for 0. */
static double log_size(sg_number x) {
  int exponent;
  double fraction = sg_number_fraction(x, &exponent);
  return log2(fabs(fraction)) + exponent;
}

/* log₂ of the greatest |u_i − w_i|·a_i, where w may be NULL for 0. */
static double log_distance(sg_arena *arena, const sg_number *u, const sg_number *w,
                           const double *log_generators, size_t size) {
  double distance = -INFINITY;
  for (size_t i = 0; i < size; i++)
    distance = fmax(distance, log_size(w ? sg_minus(arena, u[i], w[i]) : u[i]) + log_generators[i]);
  arena->work += 16 * size;
  return distance;
}

/* log₂ of how many relations are still to come in the chain through relation `last`. The chain is
 * extrapolated linearly, until a coordinate reaches 0 or it has moved as far as the relation is
 * long. A coordinate whose change is tiny beside the largest is taken for noise, and ignored. */
static sg_status log_chain_length(sg_arena *arena, const sg_relations *set, size_t last,
                                  const double *log_generators, double *out) {
  size_t size = set->size, neighbours = 0;
  const sg_number *u = set->vectors[last], *start = NULL;
  double weight = log_distance(arena, u, NULL, log_generators, size);
  for (size_t i = last - LEAST_SAMPLE / 2; i < last; i++) {
    const sg_number *w = set->vectors[i];
    SG_TRY(sg_arena_collect(arena, NULL, 0));
    if (log_distance(arena, u, w, log_generators, size) > weight - NEAR_BITS) continue;
    if (!neighbours++) start = w;
  }
  *out = 0;
  if (!start || neighbours < LEAST_SAMPLE / 64) return SG_OK;
  double distance = log_distance(arena, u, start, log_generators, size),
         stretches = weight - distance;
  for (size_t i = 0; i < size; i++) {
    sg_number change = sg_minus(arena, u[i], start[i]);
    if (sg_sign(change) * sg_sign(u[i]) < 0 &&
        log_size(change) + log_generators[i] > distance - NEAR_BITS)
      stretches = fmin(stretches, log_size(u[i]) - log_size(change));
  }
  *out = stretches + log2((double)neighbours);
  return sg_arena_check(arena);
}

/* A chain may be cut short by the end of another, whose length is about the ratio of two basis
 * vectors. So no estimate is made while such a shorter chain may still end this one. */
static bool may_be_cut_short(const sg_relations *set, const sg_lattice *lattice, size_t rank) {
  double log_count = log2((double)set->count);
  for (size_t k = 1; k < rank && set->count < LARGEST_SAMPLE; k++) {
    for (size_t j = 0; j < k; j++) {
      double log_ratio = sg_lattice_log_height(lattice, k) - sg_lattice_log_height(lattice, j);
      if (log_count - SLACK_BITS < log_ratio && log_ratio < log2(LARGEST_SAMPLE) + SLACK_BITS)
        return true;
    }
  }
  return false;
}

static sg_status check_chains(sg_context *context, const sg_relations *set,
                              const double *log_generators) {
  sg_arena arena = {.context = context};
  double longest = 0;
  for (size_t k = 1; k <= CHAINS; k++) {
    double length;
    SG_TRY(log_chain_length(&arena, set, set->count - k, log_generators, &length));
    longest = fmax(longest, length);
  }
  SG_TRY(sg_arena_finish(&arena));
  double bytes = (double)(set->size * sizeof(sg_number) + INDEX_BYTES);
  if (longest + log2(bytes) <= log2((double)context->options.memory_limit)) return SG_OK;
  return SG_FAIL(context, SG_MEMORY_LIMIT,
                 "no table of residues fits, and the Gröbner basis of these generators would have "
                 "about 10^%.1f relations, over the memory limit of %zu bytes",
                 longest * log10(2), context->options.memory_limit);
}

/* The vectors of a scale are in general position when new relations keep coming much faster than
 * they are paired, and the vectors are long enough to leave room for millions. */
static bool is_in_general_position(const sg_relations *set, const double *log_generators,
                                   const sg_lattice *lattice, sg_scale scale) {
  size_t paired = 0;
  double log_mean = 0, log_index = 0;
  for (size_t i = 0; i < set->count; i++) paired += set->stages[i] == SG_PAIRED;
  for (size_t i = 0; i < set->size; i++) log_mean += log_generators[i] / (double)set->size;
  for (size_t k = scale.first; k < scale.end; k++)
    log_index += sg_lattice_log_height(lattice, k) - log_mean;
  return paired < set->count / 8 && log_index > 24;
}

sg_status sg_forecast(sg_context *context, const sg_relations *set, const sg_number *generators,
                      const sg_lattice *lattice, sg_scale scale) {
  if (set->count < LEAST_SAMPLE) return SG_OK;
  double log_generators[SG_MAX_LATTICE_GENERATORS];
  for (size_t i = 0; i < set->size; i++) log_generators[i] = log_size(generators[i]);
  size_t alike = scale.end - scale.first + 1;
  if (alike > MOST_IN_GENERAL_POSITION &&
      is_in_general_position(set, log_generators, lattice, scale))
    return SG_FAIL(context, SG_LIMIT,
                   "no table of residues fits, and %zu generators in general position are over the "
                   "limit of %d",
                   alike, MOST_IN_GENERAL_POSITION);
  if (!sg_lattice_has_chains(lattice, scale.end) || may_be_cut_short(set, lattice, scale.end))
    return SG_OK;
  return check_chains(context, set, log_generators);
}
