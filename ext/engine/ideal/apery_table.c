/* Row n less nm is round n of Bellman–Ford, when every class starts from its element of S. */
#include "engine/ideal/apery_table.h"

#include "engine/core/representation.h"

sg_status sg_apery_rows_start(sg_context *context, sg_semigroup *s, sg_apery_rows *out) {
  const sg_residues *table;
  SG_TRY(sg_require_residues(context, s, 6 * sizeof out->power));
  SG_TRY(sg_residues_of(context, s, &table));
  *out = (sg_apery_rows){.power = -1, .largest = table->largest};
  sg_excesses *state = &out->excesses;
  SG_TRY(sg_excesses_start(context, s, state));
  SG_TRY(sg_residues_to_list(context, table, &state->least));
  for (int64_t residue = 1; residue < table->modulus; residue++) {
    SG_TRY(sg_list_push(context, &state->frontier, residue));
    SG_TRY(sg_list_push(context, &state->frontier, state->least.items[residue]));
    SG_TRY(sg_tick(context, 4));
  }
  return SG_OK;
}

sg_status sg_apery_rows_next(sg_context *context, sg_apery_rows *rows, bool *found) {
  if (++rows->power) SG_TRY(sg_excesses_extend(context, &rows->excesses, rows->largest));
  *found = rows->power <= 1 || rows->excesses.frontier.count;
  return SG_OK;
}

sg_status sg_apery_row(sg_context *context, const sg_apery_rows *rows, sg_list *out) {
  const sg_list *least = &rows->excesses.least;
  sg_wide rise = (sg_wide)rows->power * (int64_t)least->count;
  *out = (sg_list){0};
  SG_TRY(sg_list_reserve(context, out, least->count));
  for (size_t i = 0; i < least->count; i++) {
    SG_TRY(sg_list_push_wide(context, out, rise + least->items[i]));
    SG_TRY(sg_tick(context, 2));
  }
  return SG_OK;
}

void sg_apery_rows_free(sg_context *context, sg_apery_rows *rows) {
  sg_excesses_free(context, &rows->excesses);
}
