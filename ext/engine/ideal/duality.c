#include "engine/ideal/duality.h"

#include "engine/closure/unlisted.h"
#include "engine/core/apery.h"
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "engine/ideal/classes.h"
#include "engine/ideal/shifted.h"

#include <string.h>

static sg_status canonical_in_words(sg_context *context, sg_semigroup *s, sg_list *out) {
  SG_TRY(sg_canonical_ideal(context, s, out));
  return out->decimals ? sg_overflow(context, "a generator of the canonical ideal") : SG_OK;
}

/* Principal ideals are reflexive, and so are all those of a symmetric S, where K is S. */
sg_status sg_is_reflexive_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                bool *out) {
  sg_shifted_ideal shifted;
  sg_list whole = {.items = (int64_t[]){0}, .count = 1}, dual = {0}, bidual = {0};
  const sg_list *given = &shifted.generators;
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  *out = given->count == 1;
  if (!*out) SG_TRY(sg_is_symmetric(context, s, out));
  if (!*out) {
    SG_TRY(sg_ideal_difference(context, s, &whole, given, &dual));
    SG_TRY(sg_ideal_difference(context, s, &whole, &dual, &bidual));
    *out = bidual.count == given->count &&
           !memcmp(bidual.items, given->items, given->count * sizeof *given->items);
  }
  sg_list_free(context, &dual);
  sg_list_free(context, &bidual);
  sg_list_free(context, &shifted.generators);
  return SG_OK;
}

/* Once moved, I lacks F and so lies in K. And K − M is K with F, so the test is that K + M ⊆ I. */
sg_status sg_is_almost_canonical_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                       bool *out) {
  const sg_residues *table;
  const sg_list *generators;
  sg_list least, canonical;
  sg_wide offset;
  int64_t latest;
  SG_TRY(sg_shifted_classes(context, s, ideal, &offset, &least));
  SG_TRY(sg_latest_start(context, &least, &latest));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(canonical_in_words(context, s, &canonical));
  *out = true;
  for (size_t i = 0; *out && i < canonical.count; i++) {
    for (size_t j = 0; *out && j < generators->count; j++) {
      sg_wide x = (sg_wide)canonical.items[i] + generators->items[j] - (table->largest - latest);
      if (x > latest - table->modulus) break;
      *out = x >= 0 && x >= least.items[(int64_t)x % table->modulus];
      SG_TRY(sg_tick(context, 8));
    }
  }
  sg_list_free(context, &least);
  sg_list_free(context, &canonical);
  return SG_OK;
}

/* Let B be the semigroup that K generates, and C = S − B. The condition of Goto and Kumashiro is
 * that K/S be free over S/C. It has t − 1 generators and length g − n, where n = c − g; and by
 * duality the length of S/C is that of B/K, which is n less the genus of B. */
sg_status sg_is_generalized_gorenstein(sg_context *context, sg_semigroup *s, bool *out) {
  SG_TRY(sg_is_almost_symmetric(context, s, out));
  if (*out) return SG_OK;
  sg_arena arena = {.context = context};
  const sg_list *generators;
  sg_list all;
  sg_semigroup *over;
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(canonical_in_words(context, s, &all));
  sg_number rank = sg_word((int64_t)all.count - 1);
  all.items[0] = generators->items[0]; /* in place of 0 */
  SG_TRY(sg_list_append(context, &all, generators->items + 1, generators->count - 1));
  SG_TRY(sg_semigroup_adopt(context, &all, false, &over));
  sg_number genus = sg_invariant_number(&arena, s, SG_GENUS);
  sg_number left = sg_minus(&arena, sg_invariant_number(&arena, s, SG_CONDUCTOR), genus);
  sg_number length = sg_minus(&arena, left, sg_invariant_number(&arena, over, SG_GENUS));
  *out = sg_equal(sg_minus(&arena, genus, left), sg_times(&arena, rank, length));
  sg_free(context, over);
  return sg_arena_finish(&arena);
}

/* The greatest ideal without x is K + x − F. One is needed for each x outside I with x + M ⊆ I, and
 * such an x is m before the start of its class. */
sg_status sg_ideal_components_start(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    sg_ideal_components *out) {
  const sg_residues *table;
  const sg_list *generators;
  sg_list least, residues;
  int64_t m = s->multiplicity;
  *out = (sg_ideal_components){0};
  SG_TRY(sg_shifted_classes(context, s, ideal, &out->offset, &least));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_generator_residues(context, generators, m, &residues));
  for (int64_t i = 0; i < m; i++) {
    size_t j = 1;
    while (j < generators->count &&
           least.items[sg_add_residues(i, residues.items[j], m)] - generators->items[j] <
               least.items[i])
      j++;
    if (j == generators->count)
      SG_TRY(sg_list_push(context, &out->shifts, least.items[i] - table->largest));
    SG_TRY(sg_tick(context, 4 * j));
  }
  sg_list_free(context, &least);
  sg_list_free(context, &residues);
  out->count = out->shifts.count;
  SG_TRY(sg_list_sort(context, &out->shifts));
  return canonical_in_words(context, s, &out->canonical);
}

sg_status sg_ideal_component(sg_context *context, const sg_ideal_components *components,
                             size_t index, sg_list *out) {
  sg_shifted_ideal ideal = {.offset = components->offset + components->shifts.items[index]};
  const sg_list *canonical = &components->canonical;
  SG_TRY(sg_list_append(context, &ideal.generators, canonical->items, canonical->count));
  return sg_shift_back(context, &ideal, out);
}
