/* Longest factorizations, and through them the MED closure of §5, with its bounds.
 *
 * A factorization of x with k_j copies of each a_j has length (x − Σ k_j (a_j − m))/m. So the
 * longest one has the least excess Σ k_j (a_j − m) in the class of x, among those whose generators
 * other than m sum to at most x. Bellman–Ford finds it for every class at once: round K allows K
 * such generators, there are fewer than m rounds, and each extends only what the last improved.
 */
#include "engine/core.h"

#define UNREACHED INT64_MAX

/* Extends each excess in `frontier` by one generator, up to `bound`. */
static sg_status extend(sg_context *context, const sg_list *generators, int64_t bound,
                        const sg_list *frontier, int64_t *least, sg_list *improved) {
  int64_t m = generators->items[0];
  for (size_t i = 0; i < frontier->count; i++) {
    int64_t room = bound - frontier->items[i];
    for (size_t j = 1; j < generators->count && generators->items[j] - m <= room; j++) {
      int64_t excess = frontier->items[i] + (generators->items[j] - m), *cell = &least[excess % m];
      SG_TRY(sg_tick(context, 16));
      if (excess >= *cell) continue;
      *cell = excess;
      SG_TRY(sg_list_push(context, improved, excess));
    }
  }
  return SG_OK;
}

/* The least excess in each class, over the factorizations of integers up to `limit`. */
static sg_status least_excesses(sg_context *context, sg_semigroup *s, sg_wide limit, sg_list *out) {
  const sg_list *generators;
  sg_list frontier = {0}, improved = {0};
  int64_t m = s->multiplicity;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_list_repeat(context, out, UNREACHED, (size_t)m));
  SG_TRY(sg_list_push(context, &frontier, out->items[0] = 0));
  for (sg_wide bound = limit - m; frontier.count && bound > 0; bound -= m) {
    SG_TRY(extend(context, generators, bound < UNREACHED ? (int64_t)bound : UNREACHED, &frontier,
                  out->items, &improved));
    frontier.count = 0;
    for (; improved.count; improved.count--) {
      int64_t excess = improved.items[improved.count - 1];
      if (out->items[excess % m] == excess) SG_TRY(sg_list_push(context, &frontier, excess));
      SG_TRY(sg_tick(context, 16));
    }
  }
  sg_list_free(context, &frontier);
  sg_list_free(context, &improved);
  return SG_OK;
}

sg_status sg_max_length_by_classes(sg_context *context, sg_semigroup *s, int64_t x, int64_t *out) {
  sg_list excesses;
  SG_TRY(least_excesses(context, s, x, &excesses));
  *out = (x - excesses.items[x % s->multiplicity]) / s->multiplicity;
  sg_list_free(context, &excesses);
  return SG_OK;
}

/* Selmer's bound, and the divisor a_2 − m that turns it into d(S). */
static sg_status length_bound(sg_context *context, sg_semigroup *s, sg_wide *selmer,
                              int64_t *divisor) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  int64_t m = s->multiplicity, e = (int64_t)generators->count;
  if (e < 2) return SG_FAIL(context, SG_INVALID, "the bound is not defined for ℕ");
  *selmer = 2 * (sg_wide)generators->items[e - 1] * (m / e) - m + 1;
  *divisor = generators->items[1] - m;
  return SG_OK;
}

sg_status sg_selmer_bound(sg_context *context, sg_semigroup *s, sg_integer *out) {
  sg_wide selmer;
  int64_t divisor;
  SG_TRY(length_bound(context, s, &selmer, &divisor));
  return sg_integer_from_wide(context, selmer, out);
}

sg_status sg_med_length_bound(sg_context *context, sg_semigroup *s, double *out) {
  sg_wide selmer;
  int64_t divisor;
  SG_TRY(length_bound(context, s, &selmer, &divisor));
  *out = (double)selmer / (double)divisor;
  return SG_OK;
}

/* The least multiple of m from ⌈d(S)⌉·Σ a_j on. The proof needs only that it pass every sum of
 * fewer than m generators, which 2^126 does too. */
static sg_status threshold_of(sg_context *context, sg_semigroup *s, sg_wide *out) {
  const sg_wide enough = (sg_wide)1 << 126;
  sg_wide selmer, sum = 0;
  int64_t divisor;
  SG_TRY(length_bound(context, s, &selmer, &divisor));
  for (size_t j = 1; j < s->generators.count; j++) sum += s->generators.items[j];
  sg_wide d = (selmer + divisor - 1) / divisor;
  sg_wide threshold = sum > enough / d ? enough : d * sum;
  *out = (threshold + s->multiplicity - 1) / s->multiplicity * s->multiplicity;
  return SG_OK;
}

sg_status sg_med_closure_effective(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  int64_t m = s->multiplicity;
  sg_wide threshold = 0;
  sg_list classes;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *classes.items));
  if (m > 1) SG_TRY(threshold_of(context, s, &threshold));
  SG_TRY(least_excesses(context, s, threshold + m - 1, &classes));
  for (int64_t i = 0; i < m; i++) {
    if (classes.items[i] == UNREACHED) return sg_overflow(context, "a generator of the closure");
    sg_wide element = threshold + i;                                            /* c_i */
    sg_wide longest = (element - classes.items[i]) / m;                         /* K_i */
    SG_TRY(sg_narrow(context, element - (longest - 1) * m, &classes.items[i])); /* g_i */
    SG_TRY(sg_tick(context, 16));
  }
  return sg_semigroup_adopt(context, &classes, true, out);
}
