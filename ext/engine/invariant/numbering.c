/* Counting elements, in time m: row k of class i holds one exactly when the cell of i is at most k.
 */
#include "engine/core/invariants.h"
#include "engine/core/membership.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"

/* The number of elements below `end`. */
static sg_status count_below(sg_context *context, const sg_residues *table, int64_t end,
                             int64_t *out) {
  int64_t rows = end / table->modulus, longer = end % table->modulus, count = 0;
  for (int64_t residue = 0; residue < table->modulus; residue++) {
    count += sg_max(0, rows + (residue < longer) - (int64_t)sg_residues_cell(table, residue));
    SG_TRY(sg_tick(context, 1));
  }
  *out = count;
  return SG_OK;
}

/* Finds the row by bisection, and then walks along it. The element is below the conductor. */
static sg_status find_element(sg_context *context, const sg_residues *table, int64_t place,
                              int64_t *out) {
  int64_t m = table->modulus, row = 0, before = 0, high = sg_min(table->largest / m, place);
  while (high - row > 1) {
    int64_t middle = row + (high - row) / 2, count;
    SG_TRY(count_below(context, table, middle * m, &count));
    if (count >= place) {
      high = middle;
    } else {
      row = middle;
      before = count;
    }
  }
  int64_t residue = 0;
  for (; before < place; residue++) {
    before += sg_residues_cell(table, residue) <= (uint64_t)row;
    SG_TRY(sg_tick(context, 1));
  }
  *out = row * m + residue - 1;
  return SG_OK;
}

sg_status sg_semigroup_element(sg_context *context, sg_semigroup *s, int64_t place,
                               sg_integer *out) {
  if (place < 1)
    return SG_FAIL(context, SG_INVALID, "r is %" PRId64 "; the elements are numbered from 1",
                   place);
  *out = (sg_integer){0};
  if (place <= 2) return place == 1 ? SG_OK : sg_multiplicity(context, s, out);
  sg_arena arena = {.context = context};
  if (sg_less(sg_invariant_number(&arena, s, SG_LEFT_COUNT), sg_word(place))) {
    sg_number genus = sg_invariant_number(&arena, s, SG_GENUS);
    SG_TRY(sg_number_to_integer(&arena, sg_offset(&arena, genus, place - 1), out));
  } else {
    const sg_residues *table;
    SG_TRY(sg_residues_of(context, s, &table));
    SG_TRY(find_element(context, table, place, &out->word));
  }
  return sg_arena_finish(&arena);
}

sg_status sg_element_number(sg_context *context, sg_semigroup *s, int64_t x, sg_integer *out) {
  SG_TRY(sg_require_element(context, s, x));
  if (x <= s->multiplicity) return sg_integer_from_wide(context, x ? 2 : 1, out);
  sg_integer frobenius;
  int64_t genus, before;
  SG_TRY(sg_frobenius(context, s, &frobenius));
  sg_free(context, frobenius.decimal);
  if (x > frobenius.word) {
    SG_TRY(sg_word_invariant(context, s, SG_GENUS, &genus));
    before = x - genus;
  } else {
    const sg_residues *table;
    SG_TRY(sg_residues_of(context, s, &table));
    SG_TRY(count_below(context, table, x, &before));
  }
  return sg_integer_from_wide(context, (sg_wide)before + 1, out);
}

sg_status sg_ordinarization_number(sg_context *context, sg_semigroup *s, int64_t *out) {
  if (sg_is_small(s)) {
    *out = sg_count_bits(s->small.members & (sg_bit(sg_count_bits(~s->small.members) + 1) - 2));
    return SG_OK;
  }
  const sg_residues *table;
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(count_below(context, table, table->genus + 1, out));
  --*out;
  return SG_OK;
}

sg_status sg_max_primitive(sg_context *context, sg_semigroup *s, sg_integer *out) {
  if (sg_is_small(s))
    return sg_integer_from_wide(context, sg_greatest_bit(s->small.generators), out);
  sg_list generators;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  *out = sg_list_at(&generators, --generators.count); /* its digits are no longer the list's */
  sg_list_free(context, &generators);
  return SG_OK;
}
