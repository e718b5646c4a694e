/* The pseudo-Frobenius numbers, and the special gaps among them. */
#include "engine/base/number.h"
#include "engine/core/apery.h"
#include "engine/core/membership.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"

/* PF(S) = Max Ap(S, m) − m. */
static sg_status from_table(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_apery_order order;
  int64_t m = s->multiplicity;
  SG_TRY(sg_apery_order_start(context, s, &s->table, &order));
  for (int64_t residue = 1; residue < m; residue++) {
    bool maximal;
    SG_TRY(sg_is_maximal(context, &order, residue, &maximal));
    if (maximal) SG_TRY(sg_list_push(context, out, sg_residues_at(&s->table, residue) - m));
  }
  sg_list_free(context, &order.residues);
  return sg_list_sort(context, out);
}

sg_status sg_pseudo_frobenius(sg_context *context, sg_semigroup *s, sg_list *out) {
  *out = (sg_list){0};
  if (s->multiplicity == 1) return sg_list_push(context, out, -1);
  if (sg_is_small(s)) return sg_bits_to_list(context, sg_small_pseudo_frobenius(&s->small), out);
  SG_TRY(sg_choose_representation(context, s));
  if (s->table.cells) return from_table(context, s, out);
  return sg_large_pseudo_frobenius(context, s->large, out);
}

static sg_status contains_double(sg_context *context, sg_semigroup *s, sg_integer x, bool *out) {
  if (!x.decimal) return sg_contains_wide(context, s, 2 * (sg_wide)x.word, out);
  sg_arena arena = {.context = context};
  sg_integer twice;
  sg_number number = sg_number_from_integer(&arena, &x);
  SG_TRY(sg_number_to_integer(&arena, sg_plus(&arena, number, number), &twice));
  SG_TRY(sg_contains_integer(context, s, &twice, out));
  sg_free(context, twice.decimal);
  return sg_arena_finish(&arena);
}

sg_status sg_special_gaps(sg_context *context, sg_semigroup *s, sg_list *out) {
  size_t kept = 0;
  SG_TRY(sg_pseudo_frobenius(context, s, out));
  for (size_t i = 0; i < out->count; i++) {
    sg_integer x = sg_list_at(out, i);
    bool special;
    SG_TRY(contains_double(context, s, x, &special));
    SG_TRY(sg_tick(context, 8));
    if (!special) {
      sg_free(context, x.decimal);
      continue;
    }
    if (out->decimals) out->decimals[kept] = x.decimal;
    out->items[kept++] = x.word;
  }
  out->count = kept;
  return SG_OK;
}
