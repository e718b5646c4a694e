/* Gap number i, from 0, has i gaps below it, so its part is the gap less i. */
#include "engine/construction/construction.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/invariant/size_bounds.h"

enum { SLICE = 4096 };

sg_status sg_semigroup_partition(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_residues *table;
  *out = (sg_list){0};
  SG_TRY(sg_require_listing(context, sg_fewest_gaps(s, false), 1));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_require_listing(context, (uint64_t)table->genus, 1));
  SG_TRY(sg_list_reserve(context, out, (uint64_t)table->genus));
  int64_t *parts = out->items, left = table->genus, elements = 0;
  for (uint64_t row = 0; left; row++)
    for (int64_t residue = 0; residue < table->modulus && left;) {
      int64_t end = sg_min(residue + SLICE, table->modulus);
      SG_TRY(sg_tick(context, (size_t)(end - residue)));
      for (; residue < end && left; residue++) { /* an element's write is overwritten */
        bool gap = sg_residues_cell(table, residue) > row;
        parts[left - 1] = elements;
        left -= gap;
        elements += !gap;
      }
    }
  out->count = (size_t)table->genus;
  return SG_OK;
}

sg_status sg_semigroup_from_partition(sg_context *context, const sg_list *parts,
                                      sg_semigroup **out) {
  SG_TRY(sg_require_words(context, parts));
  if (parts->decimals) return sg_overflow(context, "a part");
  sg_list gaps = {0};
  SG_TRY(sg_list_append(context, &gaps, parts->items, parts->count));
  SG_TRY(sg_list_sort(context, &gaps));
  if (gaps.count && gaps.items[0] < 1)
    return SG_FAIL(context, SG_INVALID, "the part %" PRId64 " is not positive", gaps.items[0]);
  for (size_t i = 0; i < gaps.count; i++) {
    SG_TRY(sg_add(context, gaps.items[i], (int64_t)i, &gaps.items[i]));
    SG_TRY(sg_tick(context, 1));
  }
  SG_TRY(sg_semigroup_from_gaps(context, &gaps, out));
  sg_list_free(context, &gaps);
  return SG_OK;
}
