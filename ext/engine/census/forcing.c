/* Write w(r) for the least element of class r, and W for a pseudo-Frobenius number plus m. The W
 * are the maximal elements of the Apéry set exactly when they are in it, no two differ by an
 * element, and w(r) = max (W − w(W − r)) for every r. So an upper bound on one class is a lower
 * bound on others, and the other way round: elements force gaps, and gaps force elements.
 */
#include "engine/census/forcing.h"

/* Makes x and all below it in its class gaps. */
static void bar(sg_apery_tree *tree, int x) {
  sg_class *class = &tree->classes[x % tree->cell.multiplicity];
  class->lowest = (int)sg_max(class->lowest, x + tree->cell.multiplicity);
}

/* The outer semigroup holds m, so its gaps in a class come first, and halving finds the last. */
static void bar_outer_gaps(sg_apery_tree *tree) {
  int m = tree->cell.multiplicity;
  for (int residue = 1; residue < m; residue++) {
    int gap = 0, element = tree->classes[residue].least / m;
    while (element - gap > 1) {
      int middle = (gap + element) / 2;
      *(sg_residues_contains(tree->plan->outer, middle * m + residue) ? &element : &gap) = middle;
      tree->work += 8;
    }
    bar(tree, gap * m + residue);
  }
}

/* They are gaps, and so are their differences. */
static bool bar_pseudo_frobenius(sg_apery_tree *tree) {
  const sg_list *numbers = tree->plan->pseudo_frobenius;
  int m = tree->cell.multiplicity;
  for (size_t i = 0; i < numbers->count; i++) {
    bar(tree, (int)numbers->items[i]);
    for (size_t j = 0; j < i; j++) bar(tree, (int)(numbers->items[i] - numbers->items[j]));
    tree->work += 4 * i;
  }
  for (int residue = 0; residue < m; residue++)
    if (tree->classes[residue].least < tree->classes[residue].lowest) return false;
  return true;
}

static bool adjoin_each(sg_apery_tree *tree, const sg_list *list, int offset) {
  for (size_t i = 0; i < list->count && list->items[i] + offset < tree->cell.frobenius; i++)
    if (!sg_apery_adjoin(tree, (int)list->items[i] + offset)) return false;
  return true;
}

bool sg_force_root(sg_apery_tree *tree) {
  const sg_census_plan *plan = tree->plan;
  if (plan->outer) bar_outer_gaps(tree);
  if (plan->pseudo_frobenius &&
      !(bar_pseudo_frobenius(tree) &&
        adjoin_each(tree, plan->pseudo_frobenius, tree->cell.multiplicity)))
    return false;
  return !plan->required || adjoin_each(tree, plan->required, 0);
}

/* Leaves a lower bound on each class in `bounds`. */
static void settle(sg_apery_tree *tree, int next) {
  const sg_class *classes = tree->classes;
  int m = tree->cell.multiplicity, *low = tree->bounds;
  for (int value = next, residue = next % m; value < next + m; value++) {
    low[residue] = (int)sg_max(classes[residue].lowest, sg_min(value, classes[residue].least));
    residue = sg_class_plus(residue, 1, m);
  }
}

/* Raises those bounds. False if one passes the upper bound. */
static bool force_gaps(sg_apery_tree *tree) {
  const sg_list *numbers = tree->plan->pseudo_frobenius;
  const sg_class *classes = tree->classes;
  int m = tree->cell.multiplicity, *low = tree->bounds;
  for (size_t i = 0; i < numbers->count; i++) {
    int top = (int)numbers->items[i] + m, top_class = top % m;
    for (int residue = 0; residue < m; residue++) {
      int bound = top - classes[sg_class_minus(top_class, residue, m)].least;
      if (bound > classes[residue].least) return false;
      if (bound > low[residue]) low[residue] = bound;
    }
  }
  return true;
}

bool sg_force_pseudo_frobenius(sg_apery_tree *tree, int next) {
  const sg_list *numbers = tree->plan->pseudo_frobenius;
  int m = tree->cell.multiplicity, *low = tree->bounds;
  int64_t *top_classes = tree->generators.items; /* t < m */
  for (size_t i = 0; i < numbers->count; i++) top_classes[i] = (int)numbers->items[i] % m;
  for (bool changed = true; changed;) {
    changed = false;
    tree->work += 2 * (size_t)m * numbers->count;
    settle(tree, next);
    if (!force_gaps(tree)) return false;
    for (int residue = 1; residue < m; residue++) {
      int high = 0, least = tree->classes[residue].least;
      for (size_t i = numbers->count; i-- && high < least;)
        high = (int)sg_max(high, numbers->items[i] + m -
                                     low[sg_class_minus((int)top_classes[i], residue, m)]);
      if (high >= least) continue;
      if (high < low[residue] || !sg_apery_adjoin(tree, high)) return false;
      changed = true;
    }
  }
  return true;
}

/* In an almost symmetric semigroup w(r) + w(F − r) is F + m, or else F + 2m, and then w(r) − m is
 * pseudo-Frobenius. This takes one pass, and leaves the rest to the test of the row. */
bool sg_force_almost_symmetric(sg_apery_tree *tree, int next) {
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, *low = tree->bounds;
  settle(tree, next);
  sg_apery_list_generators(tree, (int)sg_min(next, f));
  for (int residue = 1, mirror = f % m; residue < m; residue++) {
    mirror = sg_class_minus(mirror, 1, m);
    int high = f + 2 * m - low[mirror];
    if (high < low[residue]) return false;
    if (high < tree->classes[residue].least && !sg_apery_adjoin(tree, high)) return false;
    for (size_t j = 1; high == low[residue] && j < tree->generators.count; j++, tree->work += 4) {
      int sum = high - m + (int)tree->generators.items[j];
      if (sum > f) break;
      if (sum < low[sum % m] || !sg_apery_adjoin(tree, sum)) return false;
    }
  }
  return true;
}
