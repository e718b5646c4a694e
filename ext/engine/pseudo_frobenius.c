/* Pseudo-Frobenius numbers, and adjoining them (§3). */
#include "engine/core.h"

/* w is maximal in the Apéry set if no w + a is in it, for a generator a other than m. */
static sg_status is_maximal(sg_context *context, const sg_table *table, const sg_list *generators,
                            const int64_t *residues, int64_t residue, bool *out) {
  int64_t element = sg_table_at(table, residue);
  size_t j = 1;
  *out = true;
  for (; *out && j < generators->count && generators->items[j] <= table->largest - element; j++)
    *out = sg_table_at(table, sg_add_residues(residue, residues[j], table->modulus)) !=
           element + generators->items[j];
  return sg_tick(context, 2 * j);
}

/* PF(S) = Max Ap(S, m) − m. */
static sg_status from_table(sg_context *context, const sg_table *table, const sg_list *generators,
                            sg_list *out) {
  int64_t m = table->modulus, *residues;
  bool med = generators->count == (size_t)m; /* then every w but 0 is maximal */
  SG_NEW(context, residues, generators->count);
  for (size_t j = 0; j < generators->count; j++) {
    residues[j] = generators->items[j] % m;
    SG_TRY(sg_tick(context, 8));
  }
  for (int64_t residue = 1; residue < m; residue++) {
    bool maximal = true;
    SG_TRY(med ? sg_tick(context, 2)
               : is_maximal(context, table, generators, residues, residue, &maximal));
    if (maximal) SG_TRY(sg_list_push(context, out, sg_table_at(table, residue) - m));
  }
  sg_free(context, residues);
  return sg_list_sort(context, out);
}

sg_status sg_pseudo_frobenius(sg_context *context, sg_semigroup *s, sg_list *out) {
  *out = (sg_list){0};
  if (s->multiplicity == 1) return sg_list_push(context, out, -1);
  if (sg_is_small(s)) return sg_bits_to_list(context, sg_small_pseudo_frobenius(&s->small), out);
  SG_TRY(sg_choose_method(context, s));
  if (s->table.cells) return from_table(context, &s->table, &s->generators, out);
  return sg_large_pseudo_frobenius(context, s->large, out);
}

sg_status sg_adjoin_pseudo_frobenius(sg_context *context, sg_semigroup *s, int64_t count,
                                     sg_semigroup **out) {
  sg_list numbers, generators;
  SG_TRY(sg_pseudo_frobenius(context, s, &numbers));
  if (count < 0 || (uint64_t)count > numbers.count)
    return SG_FAIL(context, SG_INVALID, "r is %" PRId64 "; it must be from 0 to the type, %zu",
                   count, numbers.count);
  if (count && s->multiplicity == 1)
    return SG_FAIL(context, SG_INVALID, "the pseudo-Frobenius number of ℕ is -1, so r must be 0");
  SG_TRY(sg_minimal_generators(context, s, &generators));
  for (; count; count--) {
    SG_TRY(sg_list_push_integer(context, &generators, sg_list_at(&numbers, --numbers.count)));
    SG_TRY(sg_tick(context, 2));
  }
  SG_TRY(sg_semigroup_from_list(context, &generators, out));
  sg_list_free(context, &generators);
  sg_list_free(context, &numbers);
  return SG_OK;
}
