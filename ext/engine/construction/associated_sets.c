/* A numerical set T has atom monoid S when T + S ⊆ T, and for each special gap h some t ∈ T has
 * t + h ∉ T. Such a T lies between S and the canonical ideal K = {F − x : x ∉ S}.
 *
 * A node of the search is two ideals, `sure` ⊆ T ⊆ `possible`, each as its least element in every
 * class modulo m. It splits on whether the first possible element of one class is in T. The
 * special gap with the fewest classes left for its t is settled first, so that dead ends are short.
 */
#include "engine/construction/associated_sets.h"

#include "engine/core/representation.h"
#include "engine/core/semigroup.h"

enum { NO_CLASS = -1, DEAD_END = -2 };

typedef struct {
  int64_t *sure, *possible;
  int64_t *settled; /* how many special gaps, from the first, are known to have their t */
} node;

static size_t node_size(const sg_associated_sets *walk) {
  return 2 * (size_t)walk->table->modulus + 1;
}

static node top_node(const sg_associated_sets *walk) {
  int64_t *start = walk->stack.items + walk->stack.count - node_size(walk);
  return (node){start, start + walk->table->modulus, start + 2 * walk->table->modulus};
}

sg_status sg_associated_sets_start(sg_context *context, sg_semigroup *s, sg_associated_sets *out) {
  *out = (sg_associated_sets){0};
  SG_TRY(sg_require_residues(context, s, 3 * sizeof(int64_t)));
  SG_TRY(sg_residues_of(context, s, &out->table));
  SG_TRY(sg_special_gaps(context, s, &out->special));
  if (out->special.count) out->special.count--; /* t = 0 serves F */
  int64_t m = s->multiplicity, largest = out->table->largest;
  SG_TRY(sg_list_repeat(context, &out->stack, 0, node_size(out)));
  node root = top_node(out);
  for (int64_t residue = 0, mirror = largest % m; residue < m; residue++) {
    root.sure[residue] = sg_residues_at(out->table, residue);
    root.possible[residue] = largest - sg_residues_at(out->table, mirror);
    if (mirror-- == 0) mirror = m - 1;
    SG_TRY(sg_tick(context, 4));
  }
  return SG_OK;
}

/* How many classes may still hold a t for this gap, and one class whose split bears on that.
 * INT64_MAX if a t is certain. */
static int64_t count_chances(node at, int64_t m, int64_t gap, int64_t *split) {
  int64_t chances = 0;
  for (int64_t from = 0, to = gap % m; from < m; from++, to = to + 1 < m ? to + 1 : 0) {
    if (at.possible[from] >= at.sure[to] - gap) continue;
    if (at.sure[from] < at.possible[to] - gap) return INT64_MAX;
    *split = at.possible[from] < at.sure[from] ? from : to;
    chances++;
  }
  return chances;
}

/* The class to split on; NO_CLASS if the node is one set, and DEAD_END if it has none. */
static sg_status choose_class(sg_context *context, const sg_associated_sets *walk, int64_t *out) {
  node at = top_node(walk);
  int64_t m = walk->table->modulus, fewest = INT64_MAX;
  *out = NO_CLASS;
  for (int64_t i = *at.settled; (size_t)i < walk->special.count && fewest; i++) {
    int64_t split = DEAD_END, chances = count_chances(at, m, walk->special.items[i], &split);
    if (chances == INT64_MAX && i == *at.settled) ++*at.settled;
    if (chances < fewest) {
      fewest = chances;
      *out = split;
    }
    SG_TRY(sg_tick(context, (size_t)m));
  }
  for (int64_t residue = 0; *out == NO_CLASS && residue < m; residue++)
    if (at.possible[residue] < at.sure[residue]) *out = residue;
  return sg_tick(context, (size_t)m);
}

/* With y the first possible element of the class, the top node loses y − S, and a new one above it
 * gains y + S. The class is then decided in the new node, so the stack holds at most m nodes. */
static sg_status split_class(sg_context *context, sg_associated_sets *walk, int64_t residue) {
  size_t size = node_size(walk);
  int64_t m = walk->table->modulus;
  SG_TRY(sg_list_reserve(context, &walk->stack, walk->stack.count + size));
  node without = top_node(walk);
  SG_TRY(sg_list_append(context, &walk->stack, without.sure, size));
  node with = top_node(walk);
  int64_t y = with.possible[residue];
  for (int64_t step = 0, above = residue, below = residue; step < m; step++) {
    int64_t element = sg_residues_at(walk->table, step);
    if (element < with.sure[above] - y) with.sure[above] = y + element;
    without.possible[below] = sg_max(without.possible[below], y - element + m);
    if (++above == m) above = 0;
    if (below-- == 0) below = m - 1;
    SG_TRY(sg_tick(context, 2));
  }
  return SG_OK;
}

sg_status sg_associated_sets_next(sg_context *context, sg_associated_sets *walk, bool *found) {
  if (walk->started && walk->stack.count) walk->stack.count -= node_size(walk);
  walk->started = true;
  while (walk->stack.count) {
    int64_t residue;
    SG_TRY(choose_class(context, walk, &residue));
    if (residue == NO_CLASS) break;
    if (residue == DEAD_END)
      walk->stack.count -= node_size(walk);
    else
      SG_TRY(split_class(context, walk, residue));
  }
  *found = walk->stack.count;
  return SG_OK;
}

sg_status sg_associated_set_gaps(sg_context *context, const sg_associated_sets *walk,
                                 sg_list *out) {
  const int64_t *least = top_node(walk).sure;
  int64_t m = walk->table->modulus, frobenius = walk->table->largest - m;
  *out = (sg_list){0};
  /* T lies in K, which has as many gaps as S has elements below F. */
  SG_TRY(sg_require_listing(context, (uint64_t)(frobenius + 1 - walk->table->genus), frobenius));
  for (int64_t x = 0, residue = 0; x <= frobenius; x++) {
    if (x < least[residue]) SG_TRY(sg_list_push(context, out, x));
    if (++residue == m) residue = 0;
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}
