/* A later generator never makes an earlier one redundant. So the children of an ideal add one
 * integer that it lacks, past its last generator, and the tree has no dead end: O(m) a row.
 */
#include "engine/ideal/normalized.h"

#include "engine/core/representation.h"

sg_status sg_normalized_ideals_start(sg_context *context, sg_semigroup *s,
                                     sg_normalized_ideals *out) {
  const sg_residues *table;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *out->stack.items));
  SG_TRY(sg_residues_of(context, s, &table));
  *out = (sg_normalized_ideals){.modulus = table->modulus};
  SG_TRY(sg_residues_to_list(context, table, &out->stack));
  return sg_list_push(context, &out->stack, table->largest - table->modulus);
}

/* Adds the first integer past x that the ideal lacks. There must be one, and it is within m. */
static sg_status add_generator(sg_context *context, sg_normalized_ideals *walk, int64_t x) {
  int64_t m = walk->modulus, residue = ++x % m, latest = 0;
  size_t size = (size_t)m + 1, used = walk->generators.count * size;
  while (walk->stack.capacity < used + size) SG_TRY(sg_list_grow(context, &walk->stack));
  int64_t *child = walk->stack.items + used;
  const int64_t *apery = walk->stack.items, *parent = child - size;
  for (; x >= parent[residue]; x++)
    if (++residue == m) residue = 0;
  for (int64_t i = 0; i < m; i++) {
    child[residue] = x + sg_min(apery[i], parent[residue] - x);
    latest = sg_max(latest, child[residue]);
    if (++residue == m) residue = 0;
    if (i % 256 == 0) SG_TRY(sg_tick(context, 256));
  }
  child[m] = latest - m;
  return sg_list_push(context, &walk->generators, x);
}

sg_status sg_normalized_ideals_next(sg_context *context, sg_normalized_ideals *walk, bool *found) {
  sg_list *generators = &walk->generators;
  size_t size = (size_t)walk->modulus + 1;
  *found = true;
  if (!generators->count) return sg_list_push(context, generators, 0);
  int64_t x = generators->items[generators->count - 1];
  while (x >= walk->stack.items[generators->count * size - 1]) {
    if (generators->count == 1) {
      generators->items[0] = INT64_MAX; /* so that it stays at its end */
      *found = false;
      return SG_OK;
    }
    x = generators->items[--generators->count];
  }
  return add_generator(context, walk, x);
}
