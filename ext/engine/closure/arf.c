/* Arf elements, and Arf and saturated semigroups. Nothing here is as large as the conductor. */
#include "engine/closure/arf.h"

#include "engine/base/number.h"
#include "engine/closure/unlisted.h"
#include "engine/core/invariants.h"
#include "engine/core/membership.h"
#include "engine/core/representation.h"
#include "engine/core/residue_classes.h"

/* z is Arf exactly when {x − z : x ∈ S, x ≥ z} is closed under addition. */
sg_status sg_arf_witness(sg_context *context, sg_semigroup *s, int64_t z, sg_list *out) {
  sg_integer frobenius;
  *out = (sg_list){0};
  SG_TRY(sg_require_element(context, s, z));
  SG_TRY(sg_frobenius(context, s, &frobenius));
  sg_free(context, frobenius.decimal);
  if (z == 0 || z > frobenius.word) return SG_OK;
  const sg_residues *table;
  sg_list least = {0};
  sg_semigroup *closed = NULL;
  int64_t m = s->multiplicity;
  SG_TRY(sg_require_residues(context, s, sizeof *least.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_list_reserve(context, &least, (uint64_t)m));
  for (int64_t i = 0, start = z % m; i < m; i++) {
    least.items[least.count++] = sg_max(i, sg_residues_at(table, sg_add_residues(start, i, m)) - z);
    SG_TRY(sg_tick(context, 2));
  }
  SG_TRY(sg_find_missing_sum(context, &least, out, &closed));
  for (size_t i = 0; i < out->count; i++) out->items[i] += z;
  sg_free(context, closed);
  sg_list_free(context, &least);
  return SG_OK;
}

sg_status sg_is_arf_element(sg_context *context, sg_semigroup *s, int64_t z, bool *out) {
  sg_list pair;
  SG_TRY(sg_arf_witness(context, s, z, &pair));
  *out = !pair.count;
  sg_list_free(context, &pair);
  return SG_OK;
}

static void add_run(sg_runs *runs, int64_t step, int64_t count) {
  runs->run[runs->count].step = step;
  runs->run[runs->count++].count = count;
}

/* A blowup takes the multiplicity from every other generator. As in Euclid's algorithm, one
 * division stands for all the blowups until the multiplicity changes. */
sg_status sg_multiplicity_runs(sg_context *context, sg_semigroup *s, sg_runs *out) {
  const sg_list *generators;
  sg_list rest = {0};
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_list_append(context, &rest, generators->items, generators->count));
  out->count = 0;
  for (int64_t step = s->multiplicity; step > 1;) {
    int64_t next = INT64_MAX; /* the least generator that is no multiple of the step */
    size_t kept = 0;
    for (size_t j = 0; j < rest.count; j++) {
      SG_TRY(sg_tick(context, 8));
      if (rest.items[j] % step == 0) continue;
      next = sg_min(next, rest.items[j]);
      rest.items[kept++] = rest.items[j];
    }
    add_run(out, step, next / step);
    for (size_t j = 0; j < kept; j++) rest.items[j] -= next - next % step;
    rest.items[kept] = step; /* in place of the old multiplicity, which was dropped */
    rest.count = kept + 1;
    step = next % step;
  }
  sg_list_free(context, &rest);
  return SG_OK;
}

/* From each generator on, a saturated semigroup steps by the gcd of the generators so far. */
static sg_status saturated_runs(sg_context *context, sg_semigroup *s, sg_runs *out) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  out->count = 0;
  int64_t step = s->multiplicity, start = 0;
  for (size_t j = 1; step > 1; j++) {
    int64_t generator = generators->items[j];
    SG_TRY(sg_tick(context, 8));
    if (generator % step == 0) continue;
    add_run(out, step, (generator - start) / step);
    int64_t remainder = (generator - start) % step;
    step = sg_gcd(step, remainder);
    if (remainder > step) add_run(out, remainder, 1); /* the odd step up to the generator */
    start = remainder > step ? generator : generator - remainder;
  }
  return SG_OK;
}

/* Notes start, start + step, … as the generators of their classes, where none is known yet. */
static sg_status claim_classes(sg_context *context, sg_wide start, int64_t step, int64_t count,
                               sg_list *least) {
  int64_t m = (int64_t)least->count, residue = (int64_t)(start % m), stride = step % m;
  for (int64_t k = 0; k < count && k < m; k++) {
    if (!least->items[residue])
      SG_TRY(sg_narrow(context, start + (sg_wide)k * step, &least->items[residue]));
    residue = sg_add_residues(residue, stride, m);
    SG_TRY(sg_tick(context, 4));
  }
  return SG_OK;
}

typedef sg_status runs_finder(sg_context *context, sg_semigroup *s, sg_runs *out);

/* Either closure is MED, so its generators are its least nonzero element in each class. */
static sg_status closure_by(sg_context *context, sg_semigroup *s, runs_finder *find,
                            sg_semigroup **out) {
  sg_runs runs;
  sg_list least = {0};
  sg_wide start = 0;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *least.items));
  SG_TRY(find(context, s, &runs));
  SG_TRY(sg_require_listing(context, (uint64_t)s->multiplicity, s->multiplicity));
  SG_TRY(sg_list_repeat(context, &least, 0, (uint64_t)s->multiplicity));
  add_run(&runs, 1, s->multiplicity);
  for (size_t i = 0; i < runs.count; i++) {
    int64_t step = runs.run[i].step, count = runs.run[i].count;
    SG_TRY(claim_classes(context, start + step, step, count, &least));
    start += (sg_wide)step * count;
  }
  return sg_semigroup_adopt(context, &least, true, out);
}

/* Between two generators of a MED semigroup, its elements repeat with period m. It is Arf if
 * 2y − z ∈ S for consecutive elements z < y, and saturated if x + gcd(elements up to x) ∈ S. Both
 * look at most 2m ahead, so neither changes when periods are cut from a distance past 3m. If the
 * set that is left is no semigroup, its generators give one that is not MED. */
static sg_status shorten(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  sg_arena arena = {.context = context};
  sg_list generators, shorter = {0};
  SG_TRY(sg_minimal_generators(context, s, &generators));
  sg_number m = sg_word(s->multiplicity), kept = sg_word(2 * s->multiplicity), before = sg_word(0);
  for (size_t j = 0; j < generators.count; j++) {
    sg_number generator = sg_item_number(&arena, &generators, j);
    sg_number distance = sg_minus(&arena, generator, before);
    if (sg_less(kept, distance)) distance = sg_plus(&arena, kept, sg_modulo(&arena, distance, m));
    SG_TRY(sg_list_push(context, &shorter, (j ? shorter.items[j - 1] : 0) + (int64_t)distance.low));
    before = generator;
    SG_TRY(sg_arena_collect(&arena, &before, 1));
  }
  SG_TRY(sg_semigroup_from_list(context, &shorter, out));
  sg_list_free(context, &generators);
  sg_list_free(context, &shorter);
  return sg_arena_finish(&arena);
}

/* S equals a closure that has its genus. A step d passes over d − 1 gaps. */
static sg_status equals_closure_in_words(sg_context *context, sg_semigroup *s, runs_finder *find,
                                         bool *out) {
  sg_runs runs;
  sg_wide gaps = 0;
  int64_t genus;
  SG_TRY(find(context, s, &runs));
  SG_TRY(sg_word_invariant(context, s, SG_GENUS, &genus));
  for (size_t i = 0; i < runs.count; i++)
    gaps += (sg_wide)(runs.run[i].step - 1) * runs.run[i].count;
  *out = gaps == genus;
  return SG_OK;
}

/* The generators of a MED semigroup are at most F + m, and its genus at most F. */
static sg_status equals_closure(sg_context *context, sg_semigroup *s, runs_finder *find,
                                bool *out) {
  sg_integer frobenius;
  sg_semigroup *shorter;
  SG_TRY(sg_is_med(context, s, out));
  if (!*out) return SG_OK;
  SG_TRY(sg_frobenius(context, s, &frobenius));
  sg_free(context, frobenius.decimal);
  if (frobenius.word < INT64_MAX - s->multiplicity)
    return equals_closure_in_words(context, s, find, out);
  SG_TRY(shorten(context, s, &shorter));
  SG_TRY(sg_is_med(context, shorter, out));
  if (*out) SG_TRY(equals_closure_in_words(context, shorter, find, out));
  sg_free(context, shorter);
  return SG_OK;
}

sg_status sg_arf_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  return sg_after_listing_arf(context, closure_by(context, s, sg_multiplicity_runs, out));
}

sg_status sg_saturated_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  return closure_by(context, s, saturated_runs, out);
}

sg_status sg_is_arf(sg_context *context, sg_semigroup *s, bool *out) {
  return equals_closure(context, s, sg_multiplicity_runs, out);
}

sg_status sg_is_saturated(sg_context *context, sg_semigroup *s, bool *out) {
  return equals_closure(context, s, saturated_runs, out);
}

/* An element is needed unless it is 2y − z for consecutive elements z < y. That leaves the first
 * step of each run, unless one more step of an earlier run would land there too. */
sg_status sg_arf_generators(sg_context *context, sg_semigroup *s, sg_list *out) {
  bool arf;
  SG_TRY(sg_is_arf(context, s, &arf));
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (!arf)
    return SG_FAIL(context, SG_INVALID, "the semigroup %s is not Arf; take its arf_closure first",
                   sg_list_excerpt(generators->items, generators->count).text);
  sg_runs runs;
  sg_wide start = 0, overshoot[SG_MAX_RUNS];
  *out = (sg_list){0};
  SG_TRY(sg_multiplicity_runs(context, s, &runs));
  for (size_t i = 0; i <= runs.count; i++) {
    int64_t step = i < runs.count ? runs.run[i].step : 1;
    bool needed = true;
    for (size_t earlier = 0; earlier < i; earlier++) needed &= overshoot[earlier] != start + step;
    if (needed) SG_TRY(sg_list_push_wide(context, out, start + step));
    if (i == runs.count) break;
    start += (sg_wide)step * runs.run[i].count;
    overshoot[i] = start + step;
  }
  return SG_OK;
}
