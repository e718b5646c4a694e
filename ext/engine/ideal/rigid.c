/* The gaps x whose ideal I = {0, x} + S is rigid.
 *
 * S − I holds the y with y and y + x in S, and S − 2I those with y + 2x in S too. The second always
 * holds 2(S − I), so they are equal when each of its least elements modulo m is such a sum.
 */
#include "engine/core/elements.h"
#include "engine/core/representation.h"
#include "engine/ideal/shifted.h"

static bool holds(const sg_residues *table, sg_wide y) {
  return y > table->largest || sg_residues_contains(table, (int64_t)y);
}

/* 0 is not in S − I, so no minimal generator is in 2(S − I). That settles most gaps. */
static bool has_generator_in_progression(const sg_residues *table, const sg_list *generators,
                                         int64_t x) {
  for (size_t j = 0; j < generators->count; j++) {
    sg_wide a = generators->items[j];
    if (holds(table, a + x) && holds(table, a + x + x)) return true;
  }
  return false;
}

/* `dual` is scratch, for the classes of S − I. */
static sg_status is_rigid(sg_context *context, const sg_list *apery, int64_t x, sg_list *dual,
                          bool *out) {
  int64_t m = (int64_t)apery->count, shift = x % m;
  dual->count = 0;
  SG_TRY(sg_list_append(context, dual, apery->items, apery->count));
  SG_TRY(sg_intersect_classes(context, apery, x, dual));
  const int64_t *least = dual->items;
  *out = true;
  for (int64_t r = 0; *out && r < m; r++) {
    int64_t wanted = sg_max(least[r], least[(r + shift) % m] - x), i = 0;
    for (int64_t j = r; i < m && least[i] != wanted - least[j]; j = (j ? j : m) - 1) i++;
    *out = i < m;
    SG_TRY(sg_tick(context, 8 + (uint64_t)i));
  }
  return SG_OK;
}

sg_status sg_rigid_gaps(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_residues *table;
  const sg_list *generators;
  sg_list apery = {0}, dual = {0};
  sg_elements gaps;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *apery.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_residues_to_list(context, table, &apery));
  SG_TRY(sg_elements_start(context, s, SG_GAPS, &gaps));
  for (bool found, rigid;;) {
    SG_TRY(sg_elements_next(context, &gaps, &found));
    if (!found) break;
    SG_TRY(sg_tick(context, 16));
    if (has_generator_in_progression(table, generators, gaps.item)) continue;
    SG_TRY(is_rigid(context, &apery, gaps.item, &dual, &rigid));
    if (rigid) SG_TRY(sg_list_push(context, out, gaps.item));
  }
  sg_list_free(context, &dual);
  sg_list_free(context, &apery);
  return SG_OK;
}
