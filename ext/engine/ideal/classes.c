/* An ideal as its least element in each class modulo m, and so its conductor. */
#include "engine/ideal/classes.h"

#include "engine/core/representation.h"

/* Lowers each class to what generator + S has in it. */
static sg_status add_translate(sg_context *context, const sg_residues *table, int64_t generator,
                               int64_t *least) {
  int64_t m = table->modulus, target = sg_residue(generator, m), sum;
  if (least[target] <= generator) return sg_tick(context, 8);
  for (int64_t residue = 0; residue < m; residue++) {
    if (!__builtin_add_overflow(generator, sg_residues_at(table, residue), &sum))
      least[target] = sg_min(least[target], sum);
    if (++target == m) target = 0;
    SG_TRY(sg_tick(context, 2));
  }
  return SG_OK;
}

/* Round robin: two laps of each cycle of residues pass its least element, and go on from it. */
sg_status sg_close_classes(sg_context *context, int64_t *least, int64_t m, int64_t generator) {
  int64_t shift = generator % m, cycles = sg_gcd(m, shift), sum;
  for (int64_t start = 0; start < cycles; start++) {
    for (int64_t left = m / cycles * 2, residue = start; left; left--) {
      bool past = __builtin_add_overflow(least[residue], generator, &sum);
      residue = sg_add_residues(residue, shift, m);
      if (!past && sum < least[residue]) least[residue] = sum;
      SG_TRY(sg_tick(context, 2));
    }
  }
  return SG_OK;
}

/* One pass for each of the ideal's generators, or two for each of the semigroup's. */
static sg_status fill_classes(sg_context *context, const sg_residues *table,
                              const sg_list *generators, const sg_list *ideal, int64_t *least) {
  bool few = ideal->count <= 2 * generators->count;
  for (size_t j = 0; j < ideal->count; j++) {
    int64_t x = ideal->items[j], *cell = &least[sg_residue(x, table->modulus)];
    if (few) SG_TRY(add_translate(context, table, x, least));
    *cell = sg_min(*cell, x);
    SG_TRY(sg_tick(context, 8));
  }
  for (size_t j = 1; !few && j < generators->count; j++)
    SG_TRY(sg_close_classes(context, least, table->modulus, generators->items[j]));
  return SG_OK;
}

sg_status sg_ideal_classes(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                           sg_list *out) {
  if (ideal->decimals) return sg_overflow(context, "a generator of the ideal");
  if (!ideal->count) return SG_FAIL(context, SG_INVALID, "the ideal's list of generators is empty");
  const sg_residues *table;
  const sg_list *generators;
  sg_list sorted = {0};
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_list_append(context, &sorted, ideal->items, ideal->count));
  SG_TRY(sg_list_sort(context, &sorted));
  SG_TRY(sg_list_repeat(context, out, INT64_MAX, (uint64_t)table->modulus));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(fill_classes(context, table, generators, &sorted, out->items));
  sg_list_free(context, &sorted);
  for (size_t i = 0; i < out->count; i++) {
    if (out->items[i] == INT64_MAX) return sg_overflow(context, "an element of the ideal");
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_latest_start(sg_context *context, const sg_list *least, int64_t *out) {
  *out = INT64_MIN;
  for (size_t i = 0; i < least->count; i++) {
    *out = sg_max(*out, least->items[i]);
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_ideal_conductor(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                             int64_t *out) {
  sg_list least;
  int64_t largest;
  SG_TRY(sg_ideal_classes(context, s, ideal, &least));
  SG_TRY(sg_latest_start(context, &least, &largest));
  sg_list_free(context, &least);
  return sg_add(context, largest, 1 - s->multiplicity, out);
}
