/* The state of the walk by bit sets, for F ≤ 255. */
#ifndef SG_ENGINE_CENSUS_NODE_H
#define SG_ENGINE_CENSUS_NODE_H

#include "engine/census/cell.h"
#include "engine/census/set.h"

typedef struct {
  sg_set members;  /* the closure of `added` up to F + m, without 0 */
  sg_set added;    /* m, and each x on the way from the root */
  sg_set barred;   /* integers that would bring in F */
  sg_set open;     /* the x still to try: below F, and neither members nor barred */
  int size;        /* n, the number of elements below F */
  int room;        /* how many are open */
  bool ours;       /* the rest of this subtree is known to lie in the shard */
  sg_set unpaired; /* for the almost symmetric: the y where y and F − y are both settled gaps */
  sg_set owed;     /* and their sums with elements, which must be elements */
} sg_node;

/* Each level adds an element, and n ≤ (F + 1)/2. One more holds a child on trial. */
enum { SG_TREE_LEVELS = (SG_SET_FROBENIUS_LIMIT + 1) / 2 + 1 };

typedef struct {
  const sg_census_plan *plan;
  sg_census_rule rule; /* the plan's */
  sg_census_cell cell;
  int words;          /* that hold 0 … F + m */
  unsigned tested;    /* the plan's tests that may exclude a node, unless it is packed */
  unsigned pruned;    /* those of them that may end a branch */
  sg_set left, right; /* 0 … F and F + 1 … F + m */
  int floor;          /* the nodes at the start of `path` that belong to other walks */
  int depth;          /* the nodes in `path`; the current row is the one just past them */
  sg_node path[SG_TREE_LEVELS];
} sg_tree;

/* A sum up to F + m has both terms below F, so the other integers of `right` are generators. In a
 * MED semigroup the generators are the least nonzero elements of the classes modulo m. */
SG_INLINE void sg_node_generators(const sg_tree *tree, const sg_node *at, sg_set *out, int words) {
  if (tree->rule == SG_RULE_SUMS) {
    for (int i = 0; i < words; i++)
      out->word[i] = at->added.word[i] | (tree->right.word[i] & ~at->members.word[i]);
    return;
  }
  for (int i = 0; i < words; i++)
    out->word[i] = (at->members.word[i] & tree->left.word[i]) | tree->right.word[i];
  for (int i = words - 1; i >= 0; i--)
    out->word[i] &= ~sg_word_raised(out, tree->cell.multiplicity, i, words);
}

#endif
