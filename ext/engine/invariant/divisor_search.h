/* The Feng–Rao distance of order r, by branch and bound.
 *
 * Call an element low if it is below x, and else high. The distance is r plus the fewest low
 * elements in a set that is closed under divisors and has at least r high ones. Such a set has the
 * first few elements of each class modulo m, so it is a vector of m counts.
 */
#ifndef SG_ENGINE_INVARIANT_DIVISOR_SEARCH_H
#define SG_ENGINE_INVARIANT_DIVISOR_SEARCH_H

#include "engine/base/lanes.h"
#include "engine/invariant/fewest_low.h"

/* Each is by class. */
typedef struct {
  lanes *taken;   /* the set so far */
  lanes *allowed; /* the most that it may grow to */
  lanes *cost;    /* the low elements that it would have with the last allowed one's divisors */
} node;

typedef struct {
  size_t modulus, width; /* m, and the lanes for so many */
  int64_t order;         /* r */
  lanes *cells, *low;    /* the Kunz coordinates k_i, and the number of low elements, by class */
  scalar *mirror;        /* at m + i − j: k_(j−i), and one more if i > j */
  sg_list stack;         /* of nodes */
  int64_t best;          /* the fewest low elements so far */
} search;

enum { NODE_ROWS = 3 };

static inline size_t node_words(const search *at) {
  return NODE_ROWS * at->width * sizeof(lanes) / sizeof(int64_t);
}

static inline node top_node(const search *at) {
  lanes *start = (lanes *)(at->stack.items + at->stack.count - node_words(at));
  return (node){start, start + at->width, start + 2 * at->width};
}

/* With the element of class j in row k, the divisors in class i number k − k_i − k_(j−i), or one
 * more if i ≤ j. Returns the low elements of `taken` with those, and stores the union if asked. */
static inline int64_t join(const search *at, lanes *taken, size_t j, int64_t count, bool store) {
  const scalar *mirror = at->mirror + at->modulus - j;
  scalar rows = (scalar)(entry_at(at->cells, j) + count);
  lanes total = {0}, others;
  for (size_t i = 0; i < at->width; i++) {
    memcpy(&others, mirror + i * LANES, sizeof others);
    lanes divisors = greatest(taken[i], rows - at->cells[i] - others);
    total += least(divisors, at->low[i]);
    if (store) taken[i] = divisors;
  }
  return lane_sum(total);
}

/* Lowers what a class is allowed until its last element might still lead to a better set. Returns
 * by how much. */
static inline int64_t tighten(const search *at, node top, size_t j, size_t *work) {
  int64_t fits = sg_max(entry_at(top.taken, j), entry_at(at->low, j)), last_cost = -1;
  int64_t before = entry_at(top.allowed, j), high = before;
  for (int64_t count = high; fits < high; count = high - (high - fits) / 2, *work += at->width) {
    int64_t cost = join(at, top.taken, j, count, false);
    if (cost < at->best) {
      fits = count;
      last_cost = cost;
    } else {
      high = count - 1;
    }
  }
  entries(top.cost)[j] = (scalar)last_cost;
  entries(top.allowed)[j] = (scalar)fits;
  return before - fits;
}

static inline int64_t count_high(const search *at, const lanes *counts) {
  lanes high = {0};
  for (size_t i = 0; i < at->width; i++) high += positive_part(counts[i] - at->low[i]);
  return lane_sum(high);
}

/* Settles the new top node if it is a solution with `cost` low elements, and else tightens it, for
 * as long as it may still reach r. */
static inline sg_status enter(sg_context *context, search *at, int64_t cost) {
  node top = top_node(at);
  int64_t spare = count_high(at, top.allowed) - at->order;
  if (count_high(at, top.taken) >= at->order) {
    at->best = sg_min(at->best, cost);
    spare = -1;
  }
  for (size_t j = 0; j < at->modulus && spare >= 0; j++) {
    size_t work = 1;
    spare -= tighten(at, top, j, &work);
    SG_TRY(sg_tick(context, work));
  }
  if (spare < 0) at->stack.count -= node_words(at);
  return SG_OK;
}

/* Branches on the costliest allowed element, which leaves the least room once it is taken. A new
 * node takes it, and so fills its class: the stack holds at most m nodes. */
static inline sg_status branch(sg_context *context, search *at) {
  size_t size = node_words(at), costliest = 0, work = at->modulus;
  SG_TRY(sg_list_reserve(context, &at->stack, at->stack.count + size));
  node top = top_node(at);
  lanes costs = top.cost[0];
  int64_t cost = -1;
  for (size_t i = 1; i < at->width; i++) costs = greatest(costs, top.cost[i]);
  for (size_t k = 0; k < LANES; k++) cost = sg_max(cost, costs[k]);
  if (cost < 0 || count_high(at, top.allowed) < at->order) {
    at->stack.count -= size;
    return SG_OK;
  }
  while (!any(top.cost[costliest / LANES] == (scalar)cost)) costliest += LANES;
  while (entry_at(top.cost, costliest) != cost) costliest++;
  int64_t count = entry_at(top.allowed, costliest);
  if (cost < at->best) {
    memcpy(at->stack.items + at->stack.count, top.taken, size * sizeof(int64_t));
    at->stack.count += size;
    entries(top.allowed)[costliest]--;
  }
  tighten(at, top, costliest, &work);
  SG_TRY(sg_tick(context, work));
  if (cost >= at->best) return SG_OK;
  join(at, top_node(at).taken, costliest, count, true);
  return enter(context, at, cost);
}

/* No class needs more than r high elements, and an element from x + c on has every low divisor. The
 * spare lanes get a cell so deep that they take no divisor. */
static inline sg_status start_search(sg_context *context, const sg_residues *table, int64_t x,
                                     search *at) {
  int64_t m = (int64_t)at->modulus;
  SG_TRY(sg_list_repeat(context, &at->stack, 0, node_words(at)));
  SG_NEW_ZEROED(context, at->cells, 2 * (uint64_t)at->width);
  SG_NEW_ZEROED(context, at->mirror, 2 * m + LANES);
  at->low = at->cells + at->width;
  for (size_t i = at->modulus; i < at->width * LANES; i++) {
    entries(at->cells)[i] = LIMIT;
    entries(top_node(at).cost)[i] = -1;
  }
  for (int64_t i = 0; i < m; i++) {
    int64_t cell = (int64_t)sg_residues_cell(table, i), low = sg_max(0, x / m + (i < x % m) - cell);
    entries(at->cells)[i] = at->mirror[m - i] = (scalar)cell;
    at->mirror[2 * m - i] = (scalar)(cell + 1);
    entries(at->low)[i] = (scalar)low;
    entries(top_node(at).allowed)[i] = (scalar)(low + sg_min(at->order, table->largest / m + 1));
    at->best += low;
    SG_TRY(sg_tick(context, 16));
  }
  return SG_OK;
}

static inline sg_status fewest_low(sg_context *context, const sg_low_question *asked,
                                   int64_t *out) {
  size_t m = (size_t)asked->multiplicity, class = (size_t)(asked->x % asked->multiplicity);
  uint64_t mark = sg_mark(context);
  search at = {m, (m + LANES - 1) / LANES, asked->order};
  int64_t cost = 0;
  SG_TRY(start_search(context, asked->table, asked->x, &at));
  if (asked->is_anchored)
    cost = join(&at, top_node(&at).taken, class, entry_at(at.low, class) + 1, true);
  SG_TRY(enter(context, &at, cost));
  while (at.stack.count) SG_TRY(branch(context, &at));
  *out = at.best;
  sg_rewind(context, mark);
  return SG_OK;
}

#endif
