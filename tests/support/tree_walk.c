#include "support/tree_walk.h"

#include "engine/integer.h"

typedef struct {
  uint32_t (*cells)[TREE_LIMIT + 2][TREE_LIMIT + 2];
  int64_t genus, multiplicity;
  int frobenius;
} walk;

/* ways[x] is the number of ways to write x as a sum of two elements, in ascending order. So it is
 * 0 for a gap, and 1 for a minimal generator. */
static void visit(const walk *limits, const uint8_t *ways, int genus, int multiplicity,
                  int frobenius) {
  limits->cells[genus][multiplicity][frobenius + 1]++;
  if (genus >= limits->genus) return;
  int end = limits->frobenius, last = (int)sg_min(sg_max(frobenius + multiplicity, 1), end);
  for (int removed = (int)sg_max(frobenius + 1, 1); removed <= last; removed++) {
    int least = multiplicity + (removed == multiplicity);
    if (ways[removed] != 1 || least > limits->multiplicity) continue;
    uint8_t child[TREE_LIMIT + 1];
    if (genus + 1 < limits->genus) { /* else the child's are never read */
      for (int x = 0; x < removed; x++) child[x] = ways[x];
      for (int x = removed; x <= end; x++) child[x] = (uint8_t)(ways[x] - (ways[x - removed] > 0));
    }
    visit(limits, child, genus + 1, least, removed);
  }
}

void tree_walk(tree_cells cells, int64_t genus, int64_t multiplicity, int64_t frobenius) {
  int end = (int)sg_min(sg_min(frobenius, 2 * sg_min(genus, TREE_LIMIT) - 1), TREE_LIMIT);
  uint8_t ways[TREE_LIMIT + 1];
  for (int x = 0; x <= TREE_LIMIT; x++) ways[x] = (uint8_t)(x / 2 + 1);
  visit(&(walk){cells, genus, multiplicity, end}, ways, 0, 1, -1);
}
