/* Walks the integers in order, and tests each. Gaps are dense, so they need no table. */
#include "engine/core/elements.h"

#include "engine/core/invariants.h"
#include "engine/core/representation.h"

sg_status sg_elements_start(sg_context *context, sg_semigroup *s, sg_elements_kind kind,
                            sg_elements *out) {
  const sg_residues *table;
  sg_integer frobenius, count;
  bool with_conductor = kind == SG_SMALL_ELEMENTS;
  if (kind != SG_GAPS && !sg_is_small(s)) SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_frobenius(context, s, &frobenius));
  SG_TRY(sg_invariant_of(context, s, kind == SG_GAPS ? SG_GENUS : SG_LEFT_COUNT, &count));
  *out = (sg_elements){.s = s,
                       .members = kind != SG_GAPS,
                       .count = count.word + with_conductor,
                       .last = frobenius.word + with_conductor,
                       .item = -1};
  sg_free(context, frobenius.decimal);
  sg_free(context, count.decimal);
  return SG_OK;
}

/* x = row·m + residue is in S exactly when the cell of its residue is at most `row`. */
static sg_status scan_table(sg_context *context, sg_elements *walk, bool *found) {
  const sg_residues *table = &walk->s->table;
  int64_t row = (walk->item + 1) / table->modulus, residue = (walk->item + 1) % table->modulus;
  while (!*found && walk->item < walk->last) {
    walk->item++;
    *found = (sg_residues_cell(table, residue) <= (uint64_t)row) == walk->members;
    if (++residue == table->modulus) {
      residue = 0;
      row++;
    }
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_elements_next(sg_context *context, sg_elements *walk, bool *found) {
  *found = false;
  while (!*found && walk->item < walk->last) {
    if (walk->s->table.cells) return scan_table(context, walk, found);
    bool member;
    SG_TRY(sg_contains(context, walk->s, ++walk->item, &member));
    SG_TRY(sg_tick(context, 16));
    *found = member == walk->members;
  }
  return SG_OK;
}

static sg_status list_elements(sg_context *context, sg_semigroup *s, sg_elements_kind kind,
                               sg_list *out) {
  sg_elements walk;
  sg_list list = {0};
  SG_TRY(sg_elements_start(context, s, kind, &walk));
  SG_TRY(sg_list_reserve(context, &list, (uint64_t)walk.count));
  for (bool found;;) {
    SG_TRY(sg_elements_next(context, &walk, &found));
    if (!found) break;
    SG_TRY(sg_list_push(context, &list, walk.item));
  }
  *out = list;
  return SG_OK;
}

sg_status sg_gaps(sg_context *context, sg_semigroup *s, sg_list *out) {
  return list_elements(context, s, SG_GAPS, out);
}

sg_status sg_left_elements(sg_context *context, sg_semigroup *s, sg_list *out) {
  return list_elements(context, s, SG_LEFT_ELEMENTS, out);
}

sg_status sg_small_elements(sg_context *context, sg_semigroup *s, sg_list *out) {
  return list_elements(context, s, SG_SMALL_ELEMENTS, out);
}
