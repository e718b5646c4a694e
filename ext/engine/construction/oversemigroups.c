/* Oversemigroups and irreducible components, each row in time polynomial in m. */
#include "engine/construction/oversemigroups.h"

#include "engine/construction/construction.h"
#include "engine/core/representation.h"
#include "engine/core/residue_classes.h"
#include "engine/core/semigroup.h"

/* The least element of T ∖ S is a minimal generator of T, and a special gap of T without it. So
 * each T is reached exactly once by adjoining special gaps in descending order. */

sg_status sg_oversemigroups_start(sg_context *context, sg_semigroup *s, sg_oversemigroups *out) {
  *out = (sg_oversemigroups){.added = INT64_MAX};
  return sg_adjoin(context, s, 0, &out->current);
}

/* Hands `current` to the stack if it has children, and else frees it. */
static sg_status branch_out(sg_context *context, sg_oversemigroups *walk) {
  sg_branch branch = {.s = walk->current};
  sg_list *gaps = &branch.gaps;
  SG_TRY(sg_special_gaps(context, branch.s, gaps));
  if (gaps->decimals) return sg_overflow(context, "a special gap");
  while (gaps->count && gaps->items[gaps->count - 1] > walk->added) gaps->count--;
  walk->current = NULL;
  if (!gaps->count) {
    sg_list_free(context, gaps);
    sg_free(context, branch.s);
    return SG_OK;
  }
  if (walk->depth == walk->capacity) {
    SG_RESIZE(context, walk->stack, 2 * walk->capacity + 4);
    walk->capacity = 2 * walk->capacity + 4;
  }
  walk->stack[walk->depth++] = branch;
  return SG_OK;
}

/* The child with the most descendants comes last, after its parent has left the stack. */
sg_status sg_oversemigroups_next(sg_context *context, sg_oversemigroups *walk, sg_semigroup **out) {
  if (walk->started && walk->current) SG_TRY(branch_out(context, walk));
  walk->started = true;
  if (walk->depth) {
    sg_branch *top = &walk->stack[walk->depth - 1];
    walk->added = top->gaps.items[top->next++];
    SG_TRY(sg_adjoin(context, top->s, walk->added, &walk->current));
    if (top->next == top->gaps.count) {
      sg_list_free(context, &top->gaps);
      sg_free(context, top->s);
      walk->depth--;
    }
  }
  *out = walk->current;
  return sg_tick(context, 64);
}

/* For a pseudo-Frobenius number h > F/2, the set S ∪ {x > h/2 : h − x ∉ S} is an irreducible
 * semigroup with Frobenius number h. Of the special gaps of S it lacks h and those up to h/2, and
 * no others. So these sets meet in S, and each is the only one to lack its h. */
static sg_status component(sg_context *context, sg_semigroup *s, int64_t gap, sg_semigroup **out) {
  const sg_residues *table;
  sg_list least = {0};
  int64_t m = s->multiplicity, mirror = gap % m;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *least.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_residues_to_list(context, table, &least));
  for (int64_t residue = 0; residue < m; residue++) {
    int64_t last_refused = sg_max(gap / 2, gap - sg_residues_at(table, mirror));
    sg_wide added = sg_round_up(last_refused + 1, residue, m);
    if (added < least.items[residue]) least.items[residue] = (int64_t)added;
    mirror = sg_add_residues(mirror, m - 1, m);
    SG_TRY(sg_tick(context, 16));
  }
  return sg_adopt_classes(context, &least, out);
}

sg_status sg_components_start(sg_context *context, sg_semigroup *s, sg_components *out) {
  bool irreducible;
  *out = (sg_components){.s = s, .left = 1};
  SG_TRY(sg_is_irreducible(context, s, &irreducible));
  if (irreducible) return SG_OK;
  SG_TRY(sg_pseudo_frobenius(context, s, &out->gaps));
  out->left = out->gaps.count;
  return out->gaps.decimals ? sg_overflow(context, "the Frobenius number") : SG_OK;
}

sg_status sg_components_next(sg_context *context, sg_components *walk, sg_semigroup **out) {
  const sg_list *gaps = &walk->gaps;
  sg_free(context, walk->current);
  *out = walk->current = NULL;
  if (!walk->left) return SG_OK;
  walk->left--;
  if (!gaps->count) { /* S is irreducible */
    *out = walk->s;
  } else if (gaps->items[walk->left] > gaps->items[gaps->count - 1] / 2) {
    SG_TRY(component(context, walk->s, gaps->items[walk->left], &walk->current));
    *out = walk->current;
  }
  return SG_OK;
}
