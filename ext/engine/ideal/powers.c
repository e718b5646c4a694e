/* Move I to J = I − min I. Then S = 0J ⊆ J ⊆ 2J ⊆ …, and the chain ends in the blowup B, which is
 * the semigroup that S and J generate. It takes fewer than m steps, since among m generators of J
 * some have a sum that m divides.
 */
#include "engine/ideal/powers.h"

#include "engine/closure/excess.h"
#include "engine/closure/unlisted.h"
#include "engine/core/apery.h"
#include "engine/core/representation.h"
#include "engine/ideal/classes.h"
#include "engine/ideal/shifted.h"

static sg_status classes_of_blowup(sg_context *context, sg_semigroup *s, const sg_list *steps,
                                   sg_list *out) {
  const sg_list *generators;
  sg_list all = {0};
  sg_residues table;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *out->items));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_list_append(context, &all, generators->items, generators->count));
  SG_TRY(sg_list_append(context, &all, steps->items, steps->count));
  SG_TRY(sg_list_sort_unique(context, &all));
  SG_TRY(sg_residues_build(context, s->multiplicity, &all, &table, NULL));
  SG_TRY(sg_residues_to_list(context, &table, out));
  sg_free(context, table.cells);
  sg_list_free(context, &all);
  return SG_OK;
}

typedef struct {
  int64_t size, back; /* a generator, and its negative modulo m */
  int64_t cost;       /* 1 if it is of J, and 0 if it is of S */
} edge;

/* Only a generator that is least in its class can be part of a least element. */
static void add_edges(const sg_list *least, const sg_list *generators, int64_t cost, edge *edges,
                      size_t *count) {
  int64_t m = (int64_t)least->count;
  for (size_t j = 1; j < generators->count; j++) {
    int64_t size = generators->items[j];
    if (least->items[size % m] == size) edges[(*count)++] = (edge){size, m - size % m, cost};
  }
}

/* Each part of a least element of B is a least element, so the levels follow in ascending order. */
static sg_status find_levels(sg_context *context, sg_semigroup *s, const sg_list *steps,
                             const sg_list *least, sg_list *out) {
  int64_t m = s->multiplicity;
  sg_list sorted = {0};
  edge *edges;
  size_t count = 0;
  *out = (sg_list){0};
  SG_NEW(context, edges, s->generators.count + steps->count);
  add_edges(least, &s->generators, 0, edges, &count);
  add_edges(least, steps, 1, edges, &count);
  SG_TRY(sg_list_append(context, &sorted, least->items, least->count));
  SG_TRY(sg_list_sort(context, &sorted));
  SG_TRY(sg_list_repeat(context, out, 0, least->count));
  for (size_t i = 1; i < sorted.count; i++) {
    int64_t x = sorted.items[i], residue = x % m, level = INT64_MAX;
    for (const edge *step = edges; step < edges + count; step++) {
      int64_t from = sg_add_residues(residue, step->back, m);
      if (least->items[from] == x - step->size)
        level = sg_min(level, out->items[from] + step->cost);
    }
    out->items[residue] = level;
    SG_TRY(sg_tick(context, 8 + 4 * count));
  }
  sg_list_free(context, &sorted);
  sg_free(context, edges);
  return SG_OK;
}

static sg_status settle(sg_context *context, sg_semigroup *s, const sg_list *steps, sg_list *least,
                        sg_list *levels) {
  if (levels) SG_TRY(sg_require_residues(context, s, 3 * sizeof *least->items));
  SG_TRY(classes_of_blowup(context, s, steps, least));
  return levels ? find_levels(context, s, steps, least, levels) : SG_OK;
}

sg_status sg_blowup_classes(sg_context *context, sg_semigroup *s, sg_list *least, sg_list *levels) {
  const sg_list *generators;
  sg_list steps = {0};
  SG_TRY(sg_generators_of(context, s, &generators));
  for (size_t j = 0; j < generators->count; j++)
    SG_TRY(sg_list_push(context, &steps, generators->items[j] - s->multiplicity));
  SG_TRY(settle(context, s, &steps, least, levels));
  sg_list_free(context, &steps);
  return SG_OK;
}

/* Frees both lists. */
static sg_status highest_level(sg_context *context, sg_list *least, sg_list *levels, int64_t *out) {
  SG_TRY(sg_latest_start(context, levels, out));
  *out = sg_max(*out, 1);
  sg_list_free(context, least);
  sg_list_free(context, levels);
  return SG_OK;
}

sg_status sg_reduction_number(sg_context *context, sg_semigroup *s, int64_t *out) {
  const sg_list *generators;
  sg_list least, levels;
  SG_TRY(sg_generators_of(context, s, &generators));
  *out = generators->count == 2 ? s->multiplicity - 1 : 1;
  if (generators->count == 2 || (int64_t)generators->count == s->multiplicity) return SG_OK;
  SG_TRY(sg_blowup_classes(context, s, &least, &levels));
  return highest_level(context, &least, &levels, out);
}

sg_status sg_ideal_reduction_number(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    int64_t *out) {
  sg_shifted_ideal shifted;
  sg_list least = {0}, levels = {0};
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  if (shifted.generators.count > 1)
    SG_TRY(settle(context, s, &shifted.generators, &least, &levels));
  sg_list_free(context, &shifted.generators);
  return highest_level(context, &least, &levels, out);
}

/* Bellman–Ford: n rounds leave in each class the least sum of n generators of J, or else the
 * element of S that is less still. Those generate nJ. */
static sg_status classes_of_multiple(sg_context *context, sg_semigroup *s, const sg_list *steps,
                                     int64_t n, sg_list *out) {
  int64_t m = s->multiplicity;
  if (n >= m - 1) return classes_of_blowup(context, s, steps, out);
  const sg_residues *table;
  sg_list raised = {0}, sums = {0};
  sg_excesses state = {.generators = &raised};
  SG_TRY(sg_require_residues(context, s, 3 * sizeof m));
  SG_TRY(sg_residues_of(context, s, &table));
  for (size_t j = 0; j < steps->count; j++) /* a step is 0 or a gap, so this is at most F + m */
    SG_TRY(sg_list_push(context, &raised, steps->items[j] + m));
  SG_TRY(sg_generator_residues(context, &raised, m, &state.residues));
  SG_TRY(sg_list_repeat(context, &state.frontier, 0, 2));
  SG_TRY(sg_residues_to_list(context, table, &state.least));
  for (; n && state.frontier.count; n--)
    SG_TRY(sg_excesses_extend(context, &state, table->largest));
  for (int64_t i = 0; i < m; i++) {
    if (!i || state.least.items[i] < sg_residues_at(table, i))
      SG_TRY(sg_list_push(context, &sums, state.least.items[i]));
    SG_TRY(sg_tick(context, 2));
  }
  sg_excesses_free(context, &state);
  SG_TRY(sg_ideal_classes(context, s, &sums, out));
  sg_list_free(context, &sums);
  sg_list_free(context, &raised);
  return SG_OK;
}

/* Whether comparing all the sums of n generators costs less than the classes would. */
static bool has_few_sums(const sg_semigroup *s, const sg_list *steps, int64_t n) {
  const double most = (double)sg_min(s->multiplicity / 16, 1 << 20);
  double sums = 1;
  for (size_t j = 1; j < steps->count && sums <= most; j++) sums *= (double)n / (double)j + 1;
  return sums == 1 || sums * sums <= most;
}

/* By doubling, with no table. It replaces J with nJ. */
static sg_status add_up(sg_context *context, sg_semigroup *s, sg_list *steps, int64_t n) {
  sg_list total = {0};
  SG_TRY(sg_list_push(context, &total, 0));
  for (int bit = 62; bit >= 0; bit--) {
    for (int turn = 0; n >> bit && turn <= (n >> bit & 1); turn++) {
      sg_list sum;
      SG_TRY(sg_ideal_sum(context, s, &total, turn ? steps : &total, &sum));
      sg_list_free(context, &total);
      total = sum;
    }
  }
  sg_list_free(context, steps);
  *steps = total;
  return SG_OK;
}

static sg_status require_count(sg_context *context, int64_t n) {
  if (n >= 0) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "n is %" PRId64 "; it cannot be negative", n);
}

/* nJ plus an offset. Frees the ideal. */
static sg_status multiple_of(sg_context *context, sg_semigroup *s, sg_shifted_ideal *ideal,
                             int64_t n, sg_list *out) {
  if (has_few_sums(s, &ideal->generators, n)) {
    if (ideal->generators.count > 1) SG_TRY(add_up(context, s, &ideal->generators, n));
    return sg_shift_back(context, ideal, out);
  }
  sg_list least;
  SG_TRY(classes_of_multiple(context, s, &ideal->generators, n, &least));
  sg_list_free(context, &ideal->generators);
  return sg_generators_of_classes(context, s, ideal->offset, &least, out);
}

sg_status sg_ideal_multiple(sg_context *context, sg_semigroup *s, const sg_list *ideal, int64_t n,
                            sg_list *out) {
  sg_shifted_ideal shifted;
  SG_TRY(require_count(context, n));
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  shifted.offset *= n;
  return multiple_of(context, s, &shifted, n, out);
}

sg_status sg_ideal_blowup(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                          sg_list *out) {
  sg_shifted_ideal shifted;
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  shifted.offset = 0;
  return multiple_of(context, s, &shifted, INT64_MAX, out);
}

/* For large n, (n + 1)I − nI is min I + (B − B), and B − B is B. */
sg_status sg_ratliff_rush_closure(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                  sg_list *out) {
  sg_shifted_ideal shifted;
  sg_list blowup, whole;
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  int64_t offset = (int64_t)shifted.offset;
  bool inside;
  SG_TRY(sg_contains(context, s, offset, &inside));
  if (inside && shifted.generators.count == 1) return sg_shift_back(context, &shifted, out);
  SG_TRY(settle(context, s, &shifted.generators, &blowup, NULL));
  SG_TRY(sg_ideal_classes(context, s, &(sg_list){.items = (int64_t[]){0}, .count = 1}, &whole));
  sg_list *later = offset > 0 ? &blowup : &whole, *earlier = offset > 0 ? &whole : &blowup;
  if (offset > INT64_MIN) /* else B holds all of S */
    SG_TRY(sg_intersect_classes(context, earlier, offset > 0 ? offset : -offset, later));
  sg_list_free(context, earlier);
  sg_list_free(context, &shifted.generators);
  return sg_generators_of_classes(context, s, sg_max(offset, 0), later, out);
}

/* Class by class, the integers of nJ before the start of min I + (n + 1)J. */
sg_status sg_ideal_hilbert_function(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    int64_t n, sg_integer *out) {
  sg_shifted_ideal shifted;
  sg_list lower, upper;
  sg_wide total = 0;
  int64_t m = s->multiplicity;
  SG_TRY(require_count(context, n));
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  SG_TRY(sg_require_residues(context, s, 4 * sizeof m));
  SG_TRY(classes_of_multiple(context, s, &shifted.generators, n, &lower));
  SG_TRY(classes_of_multiple(context, s, &shifted.generators, sg_min(n, m) + 1, &upper));
  for (int64_t i = 0, target = sg_residue((int64_t)shifted.offset, m); i < m; i++) {
    sg_wide span = shifted.offset + upper.items[i] - lower.items[target];
    if (span > 0) total += span;
    if (++target == m) target = 0;
    SG_TRY(sg_tick(context, 2));
  }
  sg_list_free(context, &lower);
  sg_list_free(context, &upper);
  sg_list_free(context, &shifted.generators);
  return sg_integer_from_wide(context, total / m, out);
}
