/* Apéry sets with respect to any element, and those of ideals. */
#include "engine/core.h"

sg_status sg_apery_table(sg_context *context, sg_semigroup *s, int64_t element, sg_table *out) {
  if (element == 0)
    return SG_FAIL(context, SG_INVALID, "s is 0; an Apéry set needs a nonzero element");
  const sg_table *table;
  SG_TRY(sg_table_of(context, s, &table));
  SG_TRY(sg_require_element(context, s, element));
  int64_t m = table->modulus, largest;
  if (element == m) {
    *out = *table;
    return SG_OK;
  }
  SG_TRY(sg_require_memory(context, (size_t)element, 1));
  SG_TRY(sg_add(context, table->largest - m, element, &largest));
  SG_TRY(sg_table_new(context, element, largest, out));
  /* In each class modulo m, x runs from the class's least element until x − s is in S too. */
  for (int64_t residue = 0, below = sg_residue(-element, m); residue < m; residue++) {
    int64_t last = sg_table_at(table, below) - m + element;
    for (int64_t x = last; x >= sg_table_at(table, residue); x -= m) {
      sg_table_put(out, x);
      SG_TRY(sg_tick(context, 8));
    }
    below = sg_add_residues(below, 1 % m, m);
    SG_TRY(sg_tick(context, 2));
  }
  return sg_table_summarize(context, out);
}

sg_status sg_apery(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out) {
  sg_table table;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  if (element > 0) SG_TRY(sg_require_listing(context, (size_t)element, element));
  SG_TRY(sg_apery_table(context, s, element, &table));
  SG_TRY(sg_require_listing(context, (size_t)element, table.largest));
  SG_TRY(sg_table_to_list(context, &table, out));
  if (element != s->multiplicity) sg_free(context, table.cells);
  return SG_OK;
}

sg_status sg_apery_hat(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out) {
  SG_TRY(sg_apery(context, s, element, out));
  out->items[0] = element;
  return SG_OK;
}

/* It is if no element + a is in the set, for a minimal generator a. In a MED semigroup's own Apéry
 * set, only 0 is below another. */
sg_status sg_is_maximal(sg_context *context, const sg_table *table, const sg_list *generators,
                        int64_t element, bool *out) {
  *out = true;
  if (element && generators->items[0] == table->modulus &&
      generators->count == (size_t)table->modulus)
    return SG_OK;
  for (size_t j = 0; *out && j < generators->count; j++) {
    if (generators->items[j] > table->largest - element) break;
    int64_t sum = element + generators->items[j];
    *out = sg_table_at(table, sum % table->modulus) != sum;
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

/* Lowers each class to what generator + S has in it. INT64_MAX stands for "none within 64 bits". */
static sg_status add_translate(sg_context *context, const sg_table *table, int64_t generator,
                               int64_t *least) {
  int64_t m = table->modulus, target = sg_residue(generator, m), sum;
  if (least[target] <= generator) return sg_tick(context, 8);
  for (int64_t residue = 0; residue < m; residue++) {
    if (!__builtin_add_overflow(generator, sg_table_at(table, residue), &sum))
      least[target] = sg_min(least[target], sum);
    if (++target == m) target = 0;
    SG_TRY(sg_tick(context, 2));
  }
  return SG_OK;
}

sg_status sg_ideal_classes(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                           sg_list *out) {
  if (ideal->decimals) return sg_overflow(context, "a generator of the ideal");
  if (!ideal->count) return SG_FAIL(context, SG_INVALID, "the ideal's list of generators is empty");
  const sg_table *table;
  sg_list sorted = {0};
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  SG_TRY(sg_table_of(context, s, &table));
  SG_TRY(sg_list_append(context, &sorted, ideal->items, ideal->count));
  SG_TRY(sg_list_sort(context, &sorted));
  SG_TRY(sg_list_repeat(context, out, INT64_MAX, (size_t)table->modulus));
  for (size_t j = 0; j < sorted.count; j++)
    SG_TRY(add_translate(context, table, sorted.items[j], out->items));
  sg_list_free(context, &sorted);
  for (size_t i = 0; i < out->count; i++) {
    if (out->items[i] == INT64_MAX) return sg_overflow(context, "an element of the ideal");
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_ideal_conductor(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                             int64_t *out) {
  sg_list least;
  int64_t largest = INT64_MIN;
  SG_TRY(sg_ideal_classes(context, s, ideal, &least));
  for (size_t i = 0; i < least.count; i++) {
    largest = sg_max(largest, least.items[i]);
    SG_TRY(sg_tick(context, 1));
  }
  sg_list_free(context, &least);
  return sg_add(context, largest, 1 - s->multiplicity, out);
}
