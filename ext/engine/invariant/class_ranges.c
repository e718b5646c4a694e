/* Lists a set from its range in each class. */
#include "engine/invariant/class_ranges.h"

#include "engine/core/representation.h"

sg_status sg_list_ranges(sg_context *context, sg_semigroup *s, sg_range_finder *find,
                         int64_t argument, uint64_t fewest, sg_list *out) {
  const size_t bytes = 2 * sizeof *out->items; /* sorting doubles it */
  const sg_residues *table;
  int64_t m = s->multiplicity;
  uint64_t count = 0;
  *out = (sg_list){0};
  SG_TRY(sg_require_memory(context, fewest, bytes));
  SG_TRY(sg_residues_of(context, s, &table));
  for (int64_t residue = 0; residue < m; residue++) {
    sg_range range = find(table, residue, argument);
    SG_TRY(sg_tick(context, 16));
    if (range.first > range.last) continue;
    count += (uint64_t)((int64_t)(range.last - range.first) / m) + 1;
    SG_TRY(sg_require_memory(context, count, bytes));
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
