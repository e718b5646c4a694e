/* The tree of tree.c, in the same order, for any F and for queries that force elements. */
#include "engine/census/apery_tree.h"

#include "engine/census/forcing.h"
#include "engine/census/shard.h"

#include <string.h>

#define OF(name) (tree->plan->of[SG_COLUMN_##name])

/* Memory */

typedef struct {
  size_t classes, levels, changes;
} capacities;

/* Each level adds an element in a class of its own, and saves a class at most once. A change adds
 * an element below F, or makes a sum of a generator, which happens once to each integer. */
static capacities capacities_for(const sg_census_plan *plan) {
  int64_t f = plan->of[SG_COLUMN_frobenius].high, m = plan->of[SG_COLUMN_multiplicity].high;
  int64_t levels = sg_min(m, f / 2 + 1) + 1;
  return (capacities){(size_t)m, (size_t)levels, (size_t)sg_min(2 * (f + m), m * levels)};
}

size_t sg_apery_tree_size(const sg_census_plan *plan) {
  capacities room = capacities_for(plan);
  return sizeof(sg_apery_tree) + room.levels * sizeof(sg_apery_level) +
         room.classes * (sizeof(int64_t) + sizeof(sg_class) + sizeof(int)) +
         room.changes * sizeof(sg_change);
}

sg_apery_tree *sg_apery_tree_init(void *memory, const sg_census_plan *plan) {
  capacities room = capacities_for(plan);
  sg_apery_tree *tree = memory;
  *tree = (sg_apery_tree){.plan = plan, .path = (sg_apery_level *)(tree + 1)};
  tree->generators.items = (int64_t *)(tree->path + room.levels);
  tree->classes = (sg_class *)(tree->generators.items + room.classes);
  tree->bounds = (int *)(tree->classes + room.classes);
  tree->trail = (sg_change *)(tree->bounds + room.classes);
  return tree;
}

/* Makes the classes those of the deepest node. */
static sg_apery_level *return_to_deepest(sg_apery_tree *tree) {
  sg_apery_level *at = &tree->path[tree->depth - 1];
  while (tree->changes > at->changes) {
    const sg_change *change = &tree->trail[--tree->changes];
    tree->classes[change->residue].least = change->least;
    tree->classes[change->residue].saved_at = change->saved_at;
    tree->classes[change->residue].is_sum = change->is_sum;
  }
  tree->gap_sum = at->gap_sum;
  return at;
}

static void record(const sg_apery_tree *tree, sg_apery_level *at) {
  at->changes = tree->changes;
  at->gap_sum = tree->gap_sum;
}

/* Choosing the next child */

/* The least integer from `next` on that can be added without making n too large, or F. It is F too
 * if n stays too small with every open integer added. */
static int least_candidate(sg_apery_tree *tree, int next) {
  const sg_class *classes = tree->classes;
  const sg_census_cell *cell = &tree->cell;
  int f = cell->frobenius, m = cell->multiplicity, size = sg_apery_size(tree), best = f;
  if (size >= cell->most_size || next >= f) return f;
  int drop = (int)sg_min((int64_t)m * (cell->most_size - size), f + m);
  int top = f + m + classes[0].least; /* no two elements add up to top − m */
  int residue = next % m, mirror = sg_class_minus(f % m, residue, m);
  int64_t room = 0;
  for (int value = next, end = (int)sg_min(next + m, f); value < end; value++) {
    int least = classes[residue].least;
    int first = (int)sg_max(sg_max(value, classes[residue].lowest), top - classes[mirror].least);
    room += sg_max(least - first, 0);
    first = (int)sg_max(first, least - drop);
    best = first < least && first < best ? first : best;
    residue = sg_class_plus(residue, 1, m);
    mirror = sg_class_minus(mirror, 1, m);
  }
  tree->work += (size_t)m;
  return room >= (int64_t)m * (cell->least_size - size) ? best : f;
}

/* Whether target − kx is an element for some k ≥ 1. The classes are those of target and x. */
static inline bool reaches(const sg_apery_tree *tree, int target, int residue, int x, int shift) {
  for (target -= x; target >= 0; target -= x) {
    residue = sg_class_minus(residue, shift, tree->cell.multiplicity);
    if (target >= tree->classes[residue].least) return true;
  }
  return false;
}

/* Whether adding x leaves out F, and leaves no generator that is above F and from x + m on. */
static bool completes(const sg_apery_tree *tree, int x, int shift, int frobenius_class) {
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, residue = frobenius_class;
  for (int target = f + m; target > f && target >= x + m; target--) {
    const sg_class *class = &tree->classes[residue];
    if (class->least == target && !class->is_sum && !reaches(tree, target, residue, x, shift))
      return false;
    if (target == f + m && reaches(tree, f, frobenius_class, x, shift)) return false;
    residue = sg_class_minus(residue, 1, m);
  }
  return true;
}

/* The first integer from x to `last` that may be the last generator, or F. A long search stops at
 * any integer, since the caller tests it anyway. */
static int find_last_generator(sg_apery_tree *tree, int x, int64_t last) {
  enum { PATIENCE = 1 << 18 };
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, frobenius_class = f % m;
  size_t cost = (size_t)(f / x) + 2;
  for (int shift = x % m; x <= last && x < f; x++, shift = sg_class_plus(shift, 1, m)) {
    if (x >= tree->classes[shift].least) continue;
    if (completes(tree, x, shift, frobenius_class) || (tree->work += cost) > PATIENCE) return x;
  }
  return f;
}

/* The bounds on e of prune.c. Returns the first integer from x on that they allow, or F. */
static int bound_dimension(sg_apery_tree *tree, int x) {
  const sg_class *classes = tree->classes;
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, lost = 0, reached = 1;
  int64_t to_come = OF(embedding_dimension).high - 1, span = f + m;
  for (int residue = 1; residue < m; residue++) {
    int least = classes[residue].least;
    bool is_settled = least < x + m, is_sum = classes[residue].is_sum;
    bool is_reached = is_settled | is_sum | (least < f);
    lost += is_settled & is_sum;
    to_come -= is_settled & !is_sum;
    reached += is_reached;
    span += is_reached ? f + m - least : 0;
  }
  tree->work += 2 * (size_t)m;
  if (to_come < 1 || m - lost < OF(embedding_dimension).low) return f;
  if (to_come == 1) return find_last_generator(tree, x, reached < m ? span / (m - reached) : f);
  int64_t sums = reached;
  for (int residue = 0; residue < m && sums < m; residue++)
    if (classes[residue].least + x <= f + m)
      sums += sg_count_sums(to_come, (f + m - classes[residue].least) / x, m + 1) - 1;
  return sums >= m ? x : f;
}

/* The bounds on the weight of prune.c, with every gap from x on taken for open. Where those far
 * outnumber the classes, the test would cost more than it saves. */
static bool may_have_weight(sg_apery_tree *tree, int x) {
  enum { MOST_ROWS = 16 };
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, up = x, down = f - 1;
  if ((f - x) / MOST_ROWS > m) return true;
  tree->work += 8 * (size_t)(f - x + m);
  int64_t least = sg_apery_weight(tree), most = least;
  for (int size = sg_apery_size(tree);; size++) {
    if (size >= tree->cell.least_size && least <= OF(weight).high && most >= OF(weight).low)
      return true;
    while (up < f && up >= tree->classes[up % m].least) up++;
    if (up == f || size >= tree->cell.most_size) return false;
    while (down >= tree->classes[down % m].least) down--;
    least += f + 1 - size - down--;
    most += f + 1 - size - up++;
  }
}

/* The next integer to add to a node, or F. */
static int choose(sg_apery_tree *tree, const sg_apery_level *at) {
  int f = tree->cell.frobenius, x = least_candidate(tree, at->next);
  if (x < f && tree->plan->tested & SG_COLUMN_BIT(embedding_dimension))
    x = bound_dimension(tree, x);
  if (x < f && tree->plan->tested & SG_COLUMN_BIT(weight) && !may_have_weight(tree, x)) return f;
  if (tree->plan->rule == SG_RULE_SATURATED) /* it goes on in steps of the gcd, which must miss F */
    for (int end = (int)sg_min(f, x + tree->cell.multiplicity);
         x < end && f % sg_gcd(at->divisor, x) == 0;)
      x++, tree->work += 16;
  return x <= OF(max_primitive).high ? x : f;
}

/* Growing */

/* As close_by_steps in tree.c, from the integer x that was just added. */
static bool close_by_steps(sg_apery_tree *tree, int x, int divisor) {
  int f = tree->cell.frobenius, m = tree->cell.multiplicity, before = x - 1, step = divisor;
  const sg_class *classes = tree->classes;
  for (int residue = before % m; before < classes[residue].least; before--)
    residue = sg_class_minus(residue, 1, m);
  /* Once m integers go by with one step throughout, the rest repeats them. */
  for (int z = x, residue = x % m, since = x; z < f && z <= since + m;
       z++, residue = sg_class_plus(residue, 1, m), tree->work++) {
    if (z < classes[residue].least) continue;
    int distance = z - before;
    if (distance != step) {
      step = tree->plan->rule == SG_RULE_ARF ? distance : (int)sg_gcd(distance, step);
      since = z;
    }
    before = z;
    if ((f - z) % step == 0) return false;
    int target = sg_class_plus(residue, step, m);
    if (z + step < classes[target].least && !sg_apery_lower(tree, target, z + step, false))
      return false;
  }
  return true;
}

/* Makes the child that adds x. False if it has no rows. */
static bool grow(sg_apery_tree *tree, sg_apery_level *at, int x) {
  sg_apery_level *child = at + 1;
  if (x >= tree->classes[x % tree->cell.multiplicity].least) return false;
  *child = (sg_apery_level){.next = x + 1, .ours = at->ours};
  tree->level_start = tree->changes;
  if (!sg_apery_adjoin(tree, x)) return false;
  child->divisor = tree->plan->rule == SG_RULE_SATURATED ? (int)sg_gcd(x, at->divisor) : 1;
  if (tree->plan->rule >= SG_RULE_ARF && !close_by_steps(tree, x, child->divisor)) return false;
  record(tree, child);
  return sg_apery_size(tree) <= tree->cell.most_size;
}

void sg_apery_tree_set_root(sg_apery_tree *tree, const sg_census_cell *cell) {
  int f = cell->frobenius, m = cell->multiplicity;
  int offset = tree->plan->rule == SG_RULE_SUMS ? 0 : m;
  tree->cell = *cell;
  tree->floor = tree->changes = tree->level_start = 0;
  tree->gap_sum = 0;
  for (int value = f + m, residue = f % m; value > f; value--) {
    tree->classes[residue] = (sg_class){.least = value, .lowest = m + residue, .saved_at = -1};
    tree->gap_sum += residue ? value - residue : 0;
    residue = sg_class_minus(residue, 1, m);
  }
  tree->classes[0] = (sg_class){.least = offset, .lowest = offset, .saved_at = -1};
  tree->classes[f % m].lowest = f + m;
  int half = (f + offset) / 2; /* twice it, by the rule, would be F */
  if ((f + offset) % 2 == 0 && half > m)
    tree->classes[half % m].lowest = (int)sg_max(tree->classes[half % m].lowest, half + m);
  tree->work += (size_t)m;
  tree->depth = sg_force_root(tree);
  tree->path[0] =
      (sg_apery_level){.next = m + 1, .divisor = m, .ours = sg_plan_has_every_shard(tree->plan)};
  record(tree, tree->path);
}

/* Walking */

/* Of the semigroups that agree with the node below `end`. */
static sg_owner find_owner(sg_apery_tree *tree, int end) {
  sg_census_row row = {.frobenius = tree->cell.frobenius, .multiplicity = tree->cell.multiplicity};
  sg_apery_list_generators(tree, end);
  return sg_owner_of(tree->plan,
                     sg_shard_of_list(&row, &tree->generators, end, tree->plan->shards));
}

static bool is_row(sg_apery_tree *tree, const sg_apery_level *at) {
  int size = sg_apery_size(tree), f = tree->cell.frobenius;
  return tree->cell.least_size <= size && size <= tree->cell.most_size &&
         (!tree->plan->pseudo_frobenius || sg_force_pseudo_frobenius(tree, f)) &&
         (!tree->plan->tested || sg_apery_passes(tree)) &&
         (at->ours || find_owner(tree, f) == SG_OWNER_THIS);
}

/* Adds to the deepest node what the gaps that it has settled force. False if it has no rows. */
static bool force(sg_apery_tree *tree, sg_apery_level *at) {
  const sg_census_plan *plan = tree->plan;
  bool is_possible = true;
  if (!plan->pseudo_frobenius && !sg_plan_wants(plan, SG_COLUMN_is_almost_symmetric)) return true;
  tree->level_start = tree->depth > 1 ? at[-1].changes : 0;
  if (plan->pseudo_frobenius)
    is_possible = sg_force_pseudo_frobenius(tree, at->next);
  else if (plan->rule == SG_RULE_SUMS && 2 * at->next > tree->cell.frobenius)
    is_possible = sg_force_almost_symmetric(tree, at->next);
  record(tree, at);
  return is_possible;
}

/* Tries the next child of the deepest node, or else leaves that node. True if it was a row. */
static bool take_step(sg_apery_tree *tree) {
  sg_apery_level *at = return_to_deepest(tree);
  tree->work += 16;
  if (!force(tree, at)) {
    tree->depth--;
    return false;
  }
  int x = choose(tree, at);
  if (x < tree->cell.frobenius) {
    sg_owner found = at->ours ? SG_OWNER_THIS : find_owner(tree, x);
    if (found != SG_OWNER_OTHER) {
      at->ours = found == SG_OWNER_THIS;
      at->next = x + 1;
      tree->depth += grow(tree, at, x);
      return false;
    }
  }
  tree->depth--;
  return is_row(tree, at);
}

bool sg_apery_tree_advance(sg_apery_tree *tree, size_t *work) {
  enum { BATCH = 4096 };
  bool found = false;
  while (!found && !sg_apery_tree_is_done(tree) && tree->work < BATCH) found = take_step(tree);
  *work += tree->work;
  tree->work = 0;
  return found;
}

bool sg_apery_tree_split(sg_apery_tree *tree, sg_apery_tree *taker) {
  if (tree->depth < tree->floor + 2) return false;
  taker->cell = tree->cell;
  taker->floor = tree->floor;
  taker->depth = ++tree->floor;
  taker->changes = tree->changes;
  memcpy(taker->classes, tree->classes, (size_t)tree->cell.multiplicity * sizeof *tree->classes);
  memcpy(taker->path, tree->path, (size_t)taker->depth * sizeof *tree->path);
  memcpy(taker->trail, tree->trail, (size_t)tree->changes * sizeof *tree->trail);
  return true;
}
