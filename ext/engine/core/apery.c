/* Apéry sets with respect to any element. */
#include "engine/core/apery.h"

#include "engine/core/membership.h"
#include "engine/core/representation.h"

sg_status sg_apery_table(sg_context *context, sg_semigroup *s, int64_t element, sg_residues *out) {
  if (element == 0)
    return SG_FAIL(context, SG_INVALID, "s is 0; an Apéry set needs a nonzero element");
  const sg_residues *table;
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_require_element(context, s, element));
  int64_t m = table->modulus, largest;
  if (element == m) {
    *out = *table;
    return SG_OK;
  }
  SG_TRY(sg_require_memory(context, (uint64_t)element, 1));
  SG_TRY(sg_add(context, table->largest - m, element, &largest));
  SG_TRY(sg_residues_new(context, element, largest, out));
  /* In each class modulo m, x runs from the class's least element until x − s is in S too. */
  for (int64_t residue = 0, below = sg_residue(-element, m); residue < m; residue++) {
    int64_t last = sg_residues_at(table, below) - m + element;
    for (int64_t x = last; x >= sg_residues_at(table, residue); x -= m) {
      sg_residues_put(out, x);
      SG_TRY(sg_tick(context, 8));
    }
    below = sg_add_residues(below, 1 % m, m);
    SG_TRY(sg_tick(context, 2));
  }
  return sg_residues_summarize(context, out);
}

sg_status sg_apery(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out) {
  sg_residues table;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  if (element > 0) SG_TRY(sg_require_listing(context, (uint64_t)element, element));
  SG_TRY(sg_apery_table(context, s, element, &table));
  SG_TRY(sg_require_listing(context, (uint64_t)element, table.largest));
  SG_TRY(sg_residues_to_list(context, &table, out));
  if (element != s->multiplicity) sg_free(context, table.cells);
  return SG_OK;
}

sg_status sg_apery_hat(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out) {
  SG_TRY(sg_apery(context, s, element, out));
  out->items[0] = element;
  return SG_OK;
}

sg_status sg_generator_residues(sg_context *context, const sg_list *generators, int64_t modulus,
                                sg_list *out) {
  *out = (sg_list){0};
  SG_TRY(sg_list_reserve(context, out, generators->count));
  for (size_t j = 0; j < generators->count; j++) {
    out->items[out->count++] = generators->items[j] % modulus;
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

sg_status sg_apery_order_start(sg_context *context, sg_semigroup *s, const sg_residues *table,
                               sg_apery_order *out) {
  *out = (sg_apery_order){.table = table};
  SG_TRY(sg_generators_of(context, s, &out->generators));
  out->med = table->modulus == s->multiplicity && out->generators->count == (size_t)table->modulus;
  if (out->med) return SG_OK;
  return sg_generator_residues(context, out->generators, table->modulus, &out->residues);
}

sg_status sg_kunz_coordinates(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_residues *table;
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_require_listing(context, (uint64_t)table->modulus, table->largest / table->modulus));
  *out = (sg_list){0};
  SG_TRY(sg_list_reserve(context, out, (uint64_t)table->modulus));
  for (int64_t residue = 1; residue < table->modulus; residue++) {
    out->items[out->count++] = (int64_t)sg_residues_cell(table, residue);
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}
