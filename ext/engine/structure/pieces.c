/* What the topics of this folder share. */
#include "engine/structure/pieces.h"

sg_number sg_invariant_number(sg_arena *arena, sg_semigroup *s, sg_invariant which) {
  sg_integer value;
  if (arena->status == SG_OK) arena->status = sg_invariant_of(arena->context, s, which, &value);
  if (arena->status != SG_OK) return sg_word(0);
  sg_number number = sg_number_from_integer(arena, &value);
  sg_free(arena->context, value.decimal);
  return number;
}

sg_number sg_item_number(sg_arena *arena, const sg_list *list, size_t i) {
  sg_integer item = sg_list_at(list, i);
  return sg_number_from_integer(arena, &item);
}

sg_status sg_contains_wide(sg_context *context, sg_semigroup *s, sg_wide x, bool *out) {
  if (x <= INT64_MAX) return sg_contains(context, s, x < 0 ? -1 : (int64_t)x, out);
  sg_integer value;
  SG_TRY(sg_frobenius(context, s, &value));
  *out = true;
  if (!value.decimal) return SG_OK;
  sg_free(context, value.decimal);
  SG_TRY(sg_integer_from_wide(context, x, &value));
  SG_TRY(sg_contains_integer(context, s, &value, out));
  sg_free(context, value.decimal);
  return SG_OK;
}

sg_status sg_list_push_wide(sg_context *context, sg_list *list, sg_wide item) {
  sg_integer value;
  SG_TRY(sg_integer_from_wide(context, item, &value));
  return sg_list_push_integer(context, list, value);
}

sg_bits sg_small_quotient(const sg_small *s, int64_t divisor) {
  sg_bits gaps = ~s->members, quotient_gaps = 0;
  for (int64_t x = sg_greatest_bit(gaps) / divisor; x > 0; x--)
    quotient_gaps = (quotient_gaps | (gaps >> (x * divisor) & 1)) << 1;
  return ~quotient_gaps;
}

sg_status sg_adopt_classes(sg_context *context, sg_list *least, sg_semigroup **out) {
  least->items[0] = (int64_t)least->count;
  return sg_semigroup_adopt(context, least, false, out);
}

sg_status sg_list_ranges(sg_context *context, sg_semigroup *s, sg_range_finder *find,
                         int64_t argument, sg_list *out) {
  const sg_table *table;
  int64_t m = s->multiplicity;
  size_t count = 0;
  *out = (sg_list){0};
  SG_TRY(sg_table_of(context, s, &table));
  for (int64_t residue = 0; residue < m; residue++) {
    sg_range range = find(table, residue, argument);
    SG_TRY(sg_tick(context, 16));
    if (range.first > range.last) continue;
    count += (size_t)((int64_t)(range.last - range.first) / m) + 1;
    SG_TRY(sg_require_memory(context, count, 2 * sizeof *out->items)); /* sorting doubles it */
  }
  SG_TRY(sg_list_reserve(context, out, count));
  for (int64_t residue = 0; out->count < count; residue++) {
    sg_range range = find(table, residue, argument);
    SG_TRY(sg_tick(context, 16));
    for (sg_wide x = range.first; x <= range.last; x += m) {
      out->items[out->count++] = (int64_t)x;
      SG_TRY(sg_tick(context, 1));
    }
  }
  return sg_list_sort(context, out);
}
