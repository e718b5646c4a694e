/* The census walk by bit sets, for F ≤ 255. docs/methods/census.md proves it complete.
 *
 * The semigroups with one F and one m form a tree. The root is ⟨m⟩ ∪ (F, ∞). A child adds one
 * integer x < F, above all that were added before, and closes the set under the plan's rule; that
 * brings in nothing below x, and must not bring in F. Every node is a semigroup, so only further
 * bounds leave nodes that are not rows. Children come before their parent, by ascending x.
 */
#include "engine/census/tree.h"

#include "engine/census/prune.h"
#include "engine/census/shard.h"

#include <limits.h>
#include <string.h>

/* Of the semigroups that agree with a node below `end`. */
SG_INLINE sg_owner find_owner(const sg_tree *tree, const sg_node *at, int end, int words) {
  sg_set generators;
  sg_census_row row = {.frobenius = tree->cell.frobenius, .multiplicity = tree->cell.multiplicity};
  sg_node_generators(tree, at, &generators, words);
  return sg_owner_of(tree->plan, sg_shard_of(&row, &generators, end, tree->plan->shards));
}

/* Of the semigroups that hold a node and agree with it below x. An Arf semigroup has no two
 * consecutive elements below F. */
SG_INLINE bool may_hold_rows(const sg_tree *tree, const sg_node *at, int x, int words) {
  const sg_census_cell *cell = &tree->cell;
  if (tree->pruned && !sg_may_hold_rows(tree, at, x)) return false;
  return tree->rule < SG_RULE_ARF ||
         1 + sg_set_count(&at->members, 0, x, words) + (cell->frobenius - x + 1) / 2 >=
             cell->least_size;
}

/* Growing */

/* S is Arf when each element z is followed by z + (z − the element before), and saturated when by
 * z + gcd(the elements up to z). One pass upwards does it, and stops at anything barred. */
static bool close_by_steps(const sg_tree *tree, sg_node *child) {
  int f = tree->cell.frobenius, before = 0, step = 0;
  for (int z = tree->cell.multiplicity; z < f;
       z = sg_set_next(&child->members, z + 1, tree->words)) {
    step = tree->rule == SG_RULE_ARF ? z - before : (int)sg_gcd(z - before, step);
    before = z;
    if (z + step > f) continue;
    if (sg_set_has(&child->barred, z + step)) return false;
    sg_set_add(&child->members, z + step);
  }
  return true;
}

/* Makes the child that adds x. False if it holds F or has too many elements. */
SG_INLINE bool grow(const sg_tree *tree, const sg_node *parent, int x, sg_node *child, int words) {
  int f = tree->cell.frobenius, m = tree->cell.multiplicity;
  int step = tree->rule == SG_RULE_SUMS ? x : x - m;
  for (int i = 0; i < words; i++) {
    uint64_t bit = words == 1 || x / 64 == i ? UINT64_C(1) << (x & 63) : 0;
    child->members.word[i] = parent->members.word[i] | bit;
    child->added.word[i] = parent->added.word[i] | bit;
    child->barred.word[i] = parent->barred.word[i];
  }
  child->ours = parent->ours;
  sg_set_spread_up(&child->members, step, f, words);
  if (tree->rule == SG_RULE_SUMS && x + m > f) { /* x is in no sum up to F */
    for (int i = 0; i < words; i++) child->open.word[i] = parent->open.word[i];
    child->size = parent->size + 1;
    child->room = parent->room;
    return true;
  }
  if (sg_set_has(&child->members, f)) return false;
  sg_set_spread_down(&child->barred, step, f - x, words);
  if (tree->rule >= SG_RULE_ARF && !close_by_steps(tree, child)) return false;
  child->size = 1;
  child->room = 0;
  for (int i = 0; i < words; i++) {
    child->open.word[i] = parent->open.word[i] & ~(child->members.word[i] | child->barred.word[i]);
    child->size += sg_word_count(child->members.word[i] & tree->left.word[i]);
    child->room += sg_word_count(child->open.word[i]);
  }
  return child->size <= tree->cell.most_size;
}

/* Makes every open integer a member, under the first two rules. False if that brings in F. */
SG_INLINE bool fill(const sg_tree *tree, sg_node *at, int words) {
  int f = tree->cell.frobenius;
  int offset = tree->rule == SG_RULE_SUMS ? 0 : tree->cell.multiplicity;
  for (int i = 0; i < words; i++)
    for (uint64_t rest; (rest = at->open.word[i] & ~at->members.word[i]);) {
      at->added.word[i] |= rest & -rest;
      at->members.word[i] |= rest & -rest;
      sg_set_spread_up(&at->members, 64 * i + __builtin_ctzll(rest) - offset, f, words);
    }
  at->size += at->room;
  return !sg_set_has(&at->members, f);
}

/* The gaps below F/2 fix an irreducible semigroup, and leaving x > F/2 a gap takes x out of it.
 * What is left is almost symmetric exactly when each unpaired gap plus an element is an element. If
 * that fails, or takes too many elements, the node is spent: it has no more children, and is no
 * row. */
SG_INLINE void unpair(const sg_tree *tree, sg_node *at, int x, int words) {
  int mirror = tree->cell.frobenius - x, size = at->size;
  for (int i = 0; i < words; i++) {
    at[1].unpaired.word[i] = at->unpaired.word[i];
    at[1].owed.word[i] = at->owed.word[i];
  }
  if (x < mirror) return;
  sg_set_add(&at->unpaired, x);
  sg_set_add(&at->unpaired, mirror);
  uint64_t broken = 0;
  for (int i = 0; i < words; i++) {
    at->owed.word[i] |= sg_word_raised(&at->members, mirror, i, words);
    broken |= at->owed.word[i] & at->unpaired.word[i];
    size += sg_word_count(at->owed.word[i] & at->open.word[i]);
  }
  if (broken || size > tree->cell.most_size) at->size = INT_MIN / 2;
}

SG_INLINE void set_root(sg_tree *tree, const sg_census_plan *plan, const sg_census_cell *cell,
                        int words) {
  int f = cell->frobenius, m = cell->multiplicity;
  sg_node *root = tree->path;
  for (int i = 0; i < words; i++)
    root->members.word[i] = root->added.word[i] = root->barred.word[i] = root->unpaired.word[i] =
        root->owed.word[i] = 0;
  root->size = f / m + 1;
  root->ours = sg_plan_has_every_shard(plan);
  sg_set_add(&root->added, m);
  sg_set_add(&root->members, m);
  sg_set_spread_up(&root->members, m, f, words);
  sg_set_add(&root->barred, f);
  sg_set_spread_down(&root->barred, m, f, words);
  for (int i = 0; i < words; i++) {
    tree->left.word[i] = sg_word_below(f + 1, i);
    tree->right.word[i] = sg_word_below(f + m + 1, i) & ~tree->left.word[i];
    root->open.word[i] =
        tree->left.word[i] & ~sg_word_below(m, i) & ~(root->members.word[i] | root->barred.word[i]);
  }
  int mirror = plan->rule == SG_RULE_SUMS ? f : f + m; /* no two elements add up to it */
  if (mirror % 2 == 0) sg_set_remove(&root->open, mirror / 2);
  root->room = sg_set_size(&root->open, words);
  tree->words = words;
  tree->plan = plan;
  tree->rule = plan->rule;
  tree->cell = *cell;
  tree->floor = 0;
  tree->depth = 1;
  tree->tested = tree->pruned = 0;
  if (plan->tested) sg_choose_pruning(tree);
  if (sg_can_pack(f, m)) tree->tested = 0;
}

void sg_tree_set_root(sg_tree *tree, const sg_census_plan *plan, const sg_census_cell *cell) {
  int words = (cell->frobenius + cell->multiplicity) / 64 + 1;
  SG_BY_WORDS(words, set_root, tree, plan, cell);
}

/* Walking */

SG_INLINE bool is_row(const sg_tree *tree, const sg_node *at, int words) {
  if (at->size < tree->cell.least_size) return false;
  if (tree->tested && !sg_node_passes(tree, at)) return false;
  return at->ours || find_owner(tree, at, tree->cell.frobenius, words) == SG_OWNER_THIS;
}

/* Tries the next child of the deepest node, or else leaves that node. True if it was a row. */
SG_INLINE bool take_step(sg_tree *tree, int words) {
  sg_node *at = &tree->path[tree->depth - 1];
  int spare = at->size + at->room - tree->cell.least_size; /* open integers that may stay gaps */
  if (spare == 0 && tree->rule < SG_RULE_ARF) {
    tree->depth--;
    return fill(tree, at, words) && is_row(tree, at, words);
  }
  if (spare >= 0 && at->room && at->size < tree->cell.most_size) {
    int x = sg_set_next(&at->open, 0, words);
    sg_owner found = at->ours ? SG_OWNER_THIS : find_owner(tree, at, x, words);
    if (found != SG_OWNER_OTHER && may_hold_rows(tree, at, x, words)) {
      at->ours = found == SG_OWNER_THIS;
      at->room--;
      sg_set_remove(&at->open, x);
      tree->depth += grow(tree, at, x, at + 1, words);
      if (tree->pruned & SG_COLUMN_BIT(is_almost_symmetric)) unpair(tree, at, x, words);
      return false;
    }
  }
  tree->depth--;
  return is_row(tree, at, words);
}

SG_INLINE bool take_steps(sg_tree *tree, size_t *work, int words) {
  enum { BATCH = 256, STEP_WORK = 8, TESTED_STEP_WORK = 32 };
  bool found = false;
  size_t taken = 0;
  for (; !found && !sg_tree_is_done(tree) && taken < BATCH; taken++) found = take_step(tree, words);
  *work += (tree->tested ? TESTED_STEP_WORK : STEP_WORK) * taken * (size_t)words;
  return found;
}

bool sg_tree_advance(sg_tree *tree, size_t *work) {
  return SG_BY_WORDS(tree->words, take_steps, tree, work);
}

/* Packing */

/* Under the rule of sums, the open integers past F − m are elements or not at will. This writes
 * each choice, in order, in which at most `budget` of them are elements and at most `slack` are
 * gaps. `holes` has them all. */
static uint64_t *pack_choices(uint64_t *out, uint64_t holes, uint64_t open, int budget, int slack) {
  for (; open && budget && slack; slack--) {
    uint64_t x = open & -open;
    open ^= x;
    if (budget == 1)
      *out++ = holes ^ x;
    else
      out = pack_choices(out, holes ^ x, open, budget - 1, slack);
  }
  *out = slack ? holes : holes ^ open;
  return out + 1;
}

SG_INLINE uint64_t holes_of(const sg_tree *tree, const sg_node *at, int words) {
  int f = tree->cell.frobenius, m = tree->cell.multiplicity;
  return ~sg_word_lowered(&at->members, m, 0, words) & sg_word_below(f - m + 1, 0);
}

enum { MOST_CHOICES = SG_PACKED_ROWS / 2 };

/* Packs the deepest node's whole subtree, if it is such choices and no more than MOST_CHOICES. */
SG_INLINE bool pack_subtree(sg_tree *tree, sg_packed *rows, int words) {
  static const int MOST_ROOM[] = {64, 64, 22, 11, 8}; /* by the lesser of budget and slack */
  enum { UNPRUNED_ROOM = 5 };
  const sg_census_cell *cell = &tree->cell;
  const sg_node *at = &tree->path[tree->depth - 1];
  int m = cell->multiplicity, budget = cell->most_size - at->size;
  int slack = at->size + at->room - cell->least_size;
  uint64_t open = sg_word_lowered(&at->open, m, 0, words);
  if (open & sg_word_below(cell->frobenius - 2 * m + 1, 0) || !at->ours || budget < 0 ||
      slack < 0 ||
      at->room > (tree->pruned ? UNPRUNED_ROOM : MOST_ROOM[sg_min(sg_min(budget, slack), 4)]))
    return false;
  uint64_t *start = rows->holes + rows->count;
  rows->count +=
      (size_t)(pack_choices(start, holes_of(tree, at, words), open, budget, slack) - start);
  tree->depth--;
  return true;
}

SG_INLINE void pack_rows(sg_tree *tree, sg_packed *rows, size_t capacity, size_t *work, int words) {
  enum { MOST_STEPS = 2048, STEP_WORK = 8, PRUNED_STEP_WORK = 32, ROW_WORK = 2 };
  bool by_subtrees = capacity > MOST_CHOICES && tree->rule == SG_RULE_SUMS;
  size_t taken = 0, enough = by_subtrees ? capacity - MOST_CHOICES : capacity;
  for (; rows->count < enough && !sg_tree_is_done(tree) && taken < MOST_STEPS; taken++)
    if (!(by_subtrees && pack_subtree(tree, rows, words)) && take_step(tree, words))
      rows->holes[rows->count++] = holes_of(tree, sg_tree_row(tree), words);
  *work += (tree->pruned ? PRUNED_STEP_WORK : STEP_WORK) * taken + ROW_WORK * rows->count;
}

void sg_tree_pack(sg_tree *tree, sg_packed *rows, size_t capacity, size_t *work) {
  SG_BY_WORDS(tree->words, pack_rows, tree, rows, capacity, work);
}

/* The shallowest node, with its later children, comes after everything else. */
bool sg_tree_split(sg_tree *tree, sg_tree *taker) {
  if (tree->depth < tree->floor + 2) return false;
  memcpy(taker, tree, offsetof(sg_tree, path));
  taker->path[tree->floor] = tree->path[tree->floor];
  taker->depth = ++tree->floor;
  return true;
}

size_t sg_tree_generators(const sg_tree *tree, int64_t *out) {
  sg_set generators;
  size_t count = 0;
  sg_node_generators(tree, sg_tree_row(tree), &generators, tree->words);
  for (int i = 0; i < tree->words; i++)
    for (uint64_t rest = generators.word[i]; rest; rest &= rest - 1)
      out[count++] = 64 * i + __builtin_ctzll(rest);
  return count;
}
