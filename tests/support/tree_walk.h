/* The plain way to count: visit every semigroup in the tree whose root is ℕ, and in which a child
 * removes a minimal generator past the Frobenius number. */
#ifndef TESTS_TREE_WALK_H
#define TESTS_TREE_WALK_H

#include <stdint.h>

enum { TREE_LIMIT = 199 };

/* By genus, multiplicity and F + 1. */
typedef uint32_t tree_cells[TREE_LIMIT + 1][TREE_LIMIT + 2][TREE_LIMIT + 2];

/* Adds to `cells` the semigroups within all three upper bounds, and with F ≤ TREE_LIMIT. */
void tree_walk(tree_cells cells, int64_t genus, int64_t multiplicity, int64_t frobenius);

#endif
