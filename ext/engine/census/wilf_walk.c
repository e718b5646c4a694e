/* The tree of a cell, cut by lower bounds on the Wilf and Eliahou numbers.
 *
 * A node is the set M of sums of its k generators, with n of them below c and d in the *window*
 * [c, c + m). With q = ⌈c/m⌉, it has e = k + m − d, W = en − c and E = kn + q(m − d) − c.
 * The names of the two bounds are those of docs/methods/wilf.md.
 */
#include "engine/census/wilf_walk.h"

#include "engine/base/processor.h"
#include "engine/census/shard.h"

#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum {
  PRICED_GENERATORS = 12, /* the price bound is not tried where more generators may follow */
  STEP_WORK = 1 << 12,
  NO_PRICE = 1 << 24 /* above any price */
};

/* A set is an array of words. Its bits from c + m on are noise, and one spare word follows. */
typedef struct {
  _Alignas(8) uint64_t *members; /* M, with 0 */
  uint64_t *barred;              /* F − M: the integers that would bring in F */
  uint64_t *children;            /* the generators still to try */
  int generator;                 /* the last one added */
  bool ours;                     /* all that is left of its subtree lies in the shards wanted */
  int size, covered;             /* n and d */
} node;

/* What one more generator y does by itself. */
typedef struct {
  int generator;
  int cost; /* the elements y + tm that it adds below c */
  int gain; /* the sums of y + M that it adds to the window */
} candidate;

/* Fewest and most further generators that a row below a node can have. */
typedef struct {
  int fewest, most;
} span;

struct sg_wilf_walk {
  sg_wilf_goal goal;
  sg_wilf_event (*walk_on)(sg_wilf_walk *walk);
  sg_census_cell cell;
  int conductor, depth, words; /* c, q, and the words that hold 0 … c + m − 1 */
  int64_t least_dimension;     /* in this cell */
  int height;                  /* path[0 … height − 1] have children left; a row is the next */
  bool has_root;               /* the root belongs to the part at hand */
  size_t work;
  node *path;
  int64_t *generators;   /* scratch, for the shard rule */
  int *reach;            /* scratch, by number of terms */
  candidate *candidates; /* scratch, ascending */
  uint64_t *unsummed;    /* scratch: the window less M, from bit 0 */
};

/* Sets */

INLINE bool has(const uint64_t *set, int x) {
  return set[(unsigned)x / 64] >> (unsigned)x % 64 & 1;
}

/* The 64 bits from x ≥ 0 on. */
INLINE uint64_t bits_from(const uint64_t *set, int x) {
  const uint64_t *at = set + (unsigned)x / 64;
  return at[0] >> (x & 63) | at[1] << 1 << (~x & 63);
}

/* The members in from … end − 1. */
INLINE int count_between(const uint64_t *set, int from, int end) {
  int count = 0;
  for (; end - from > 64; from += 64) count += __builtin_popcountll(bits_from(set, from));
  return end > from ? count + __builtin_popcountll(bits_from(set, from) << (64 + from - end))
                    : count;
}

/* out = set + ℕ·step, below `end`. */
INLINE void spread_up(uint64_t *out, const uint64_t *set, int step, int end, int words) {
  for (int i = 0; i <= step / 64; i++) out[i] = set[i];
  for (; step < end; step *= 2, set = out) {
    int whole = (int)((unsigned)step / 64), bits = step & 63;
    for (int i = words - 1; i > whole; i--)
      out[i] = set[i] | set[i - whole] << bits | set[i - whole - 1] >> 1 >> (63 - bits);
    out[whole] |= set[0] << bits;
  }
}

/* out = set − ℕ·step, for a set below `end`. It is right from `step` on. */
INLINE void spread_down(uint64_t *out, const uint64_t *set, int step, int end, int words) {
  for (int i = 0; i <= words; i++) out[i] = set[i];
  for (int shift = step; shift + step < end; shift *= 2)
    for (int i = 0; 64 * i + shift < end; i++) out[i] |= bits_from(out, 64 * i + shift);
}

/* The reach bound */

/* Sets reach[t], for t ≥ 1, to the classes modulo m that M meets below c + m − tx. Returns the last
 * t for which there are any. */
INLINE int count_classes(const sg_wilf_walk *walk, const node *at, int x, int first) {
  int m = walk->cell.multiplicity, terms = first - 1;
  for (int end = walk->conductor + m - first * x; end > 0; end -= x)
    walk->reach[++terms] = count_between(at->members, end > m ? end - m : 0, end);
  return terms;
}

/* After j calls, the sum of what they returned is Σ C(j + t − 1, t)·reach[t], or at least m. */
INLINE int reach_further(const sg_wilf_walk *walk, int terms) {
  int sum = 0, m = walk->cell.multiplicity;
  for (int t = terms; t > 0; t--) {
    sum += walk->reach[t];
    walk->reach[t] = sum = sum < m ? sum : m;
  }
  return sum;
}

/* Whether a row with k generators, at least n elements and at most d sums can keep to the goal. */
INLINE bool is_low(const sg_wilf_walk *walk, int64_t k, int64_t n, int64_t d) {
  int64_t late = sg_max(walk->cell.multiplicity - d, walk->least_dimension - k);
  return k * n + walk->depth * late - walk->conductor <= walk->goal.most_eliahou &&
         (k + late) * n - walk->conductor <= walk->goal.most_wilf &&
         k + late <= walk->goal.most_dimension;
}

/* How many more generators, all at least x, a row can have. A `most` past PRICED_GENERATORS stands
 * for any, and one of 0 for no row. */
INLINE span count_further(const sg_wilf_walk *walk, const node *at, int k, int x) {
  int m = walk->cell.multiplicity, d = at->covered, terms = -1;
  span further = {0, 0};
  for (int j = 1; k + j <= m && at->size + j <= walk->cell.most_size; j++) {
    int64_t n = sg_max(at->size + j, walk->cell.least_size);
    if (!is_low(walk, k + j, n, m)) break;
    if (terms < 0) terms = count_classes(walk, at, x, 1);
    d = (int)sg_min(d + reach_further(walk, terms), m);
    if (!is_low(walk, k + j, n, d)) continue;
    if (!further.fewest) further.fewest = j;
    further.most = j;
    if (j > PRICED_GENERATORS) break;
  }
  return further;
}

/* The price bound */

/* Word i of the integers from x to F − 1 that are in neither M nor F − M. */
INLINE uint64_t open_word(const sg_wilf_walk *walk, const node *at, int x, int i) {
  int low = x - 64 * i, high = walk->conductor - 1 - 64 * i;
  if (low >= 64 || high <= 0) return 0;
  return ~(at->members[i] | at->barred[i]) & UINT64_MAX << (low > 0 ? low : 0) &
         UINT64_MAX >> (high < 64 ? 64 - high : 0);
}

/* Lists the integers from x on that may be generators. Returns how many. */
INLINE int list_candidates(const sg_wilf_walk *walk, const node *at, int x, int window_words) {
  int c = walk->conductor, m = walk->cell.multiplicity, count = 0;
  const uint64_t *members = at->members;
  uint64_t *unsummed = walk->unsummed;
  for (int i = 0; i < window_words; i++) unsummed[i] = ~bits_from(members, c + 64 * i);
  unsummed[window_words - 1] &= UINT64_MAX >> (-m & 63);
  candidate *candidates = walk->candidates;
  for (int i = x / 64; i <= (c - 2) / 64; i++) {
    for (uint64_t open = open_word(walk, at, x, i); open; open &= open - 1) {
      int y = 64 * i + __builtin_ctzll(open), gain = 0, cost = 1;
      for (int w = 0; w < window_words; w++)
        gain += __builtin_popcountll(bits_from(members, c - y + 64 * w) & unsummed[w]);
      for (int z = y + m; z < c; z += m) cost += !has(members, z);
      candidates[count++] = (candidate){y, cost, gain};
    }
  }
  return count;
}

/* At least the sums in the window with two or more terms from j generators that are at least y. */
INLINE int count_mixed_sums(const sg_wilf_walk *walk, const node *at, int y, int j) {
  int terms = count_classes(walk, at, y, 2), sums = 0;
  walk->reach[1] = 0;
  for (int i = 0; i < j && terms > 1; i++) sums += reach_further(walk, terms);
  return sums;
}

/* Adds to `children` each candidate that may be the least of exactly j more generators. */
INLINE void admit_by_price(const sg_wilf_walk *walk, node *at, int k, int j, int count) {
  int c = walk->conductor, m = walk->cell.multiplicity, q = walk->depth, cheapest = NO_PRICE;
  int64_t budget =
      walk->goal.most_eliahou + c - (int64_t)(k + j) * at->size - (int64_t)q * (m - at->covered);
  const candidate *candidates = walk->candidates;
  int most_mixed = q * count_mixed_sums(walk, at, candidates->generator, j);
  for (int i = count - 1; i >= 0; i--) {
    int y = candidates[i].generator, price = (k + j) * candidates[i].cost - q * candidates[i].gain;
    int64_t excess = price + (int64_t)(j - 1) * cheapest - budget;
    cheapest = price < cheapest ? price : cheapest;
    if (excess > (2 * y < c + m ? most_mixed : 0)) continue;
    if (excess <= 0 || excess <= (int64_t)q * count_mixed_sums(walk, at, y, j))
      at->children[y / 64] |= UINT64_C(1) << (y & 63);
  }
}

/* Nodes */

INLINE void count_members(const sg_wilf_walk *walk, node *at) {
  int c = walk->conductor;
  at->size = count_between(at->members, 0, c);
  at->covered = count_between(at->members, c, c + walk->cell.multiplicity);
}

/* Finds the children of a node with k generators. False if it plainly has none. */
INLINE bool find_children(sg_wilf_walk *walk, node *at, int k, const uint64_t *barred_before) {
  int x = at->generator + 1, c = walk->conductor;
  span further = count_further(walk, at, k, x);
  if (!further.most) return false;
  spread_down(at->barred, barred_before, at->generator, c, walk->words);
  /* Prices cost a pass over the integers, which does not pay where most children are rows. */
  bool priced = further.most <= PRICED_GENERATORS &&
                !is_low(walk, k + 1, sg_max(at->size + 1, walk->cell.least_size), at->covered);
  for (int i = 0; i < walk->words; i++) at->children[i] = priced ? 0 : open_word(walk, at, x, i);
  if (!priced) return true;
  int m = walk->cell.multiplicity;
  int count = m <= 64    ? list_candidates(walk, at, x, 1)
              : m <= 128 ? list_candidates(walk, at, x, 2)
                         : list_candidates(walk, at, x, (m + 63) / 64);
  for (int j = further.fewest; count && j <= further.most; j++)
    admit_by_price(walk, at, k, j, count);
  walk->work += (size_t)(c - x) * (size_t)(further.most + walk->depth);
  return true;
}

/* Whether the semigroups that hold a node, and agree with it below x, can have enough elements and
 * enough generators. Each class whose least element is settled and is a sum takes one from e ≤ m.
 */
INLINE bool may_grow_enough(const sg_wilf_walk *walk, const node *at, int k, int x) {
  int m = walk->cell.multiplicity, most = at->size;
  if (walk->least_dimension > k + 1 &&
      m + k - count_between(at->members, x, x + m) < walk->least_dimension)
    return false;
  for (int i = x / 64; i < walk->words && most < walk->cell.least_size; i++)
    most += __builtin_popcountll(open_word(walk, at, x, i));
  return most >= walk->cell.least_size;
}

/* Takes the least child still to try, or gives 0. */
INLINE int take_child(const sg_wilf_walk *walk, node *at, int k) {
  for (int i = at->generator / 64; i < walk->words; i++)
    if (at->children[i]) {
      int x = 64 * i + __builtin_ctzll(at->children[i]);
      at->children[i] &= at->children[i] - 1;
      return may_grow_enough(walk, at, k, x) ? x : 0;
    }
  return 0;
}

INLINE bool is_row(const sg_wilf_walk *walk, const node *at, int k) {
  return at->size >= walk->cell.least_size && at->size <= walk->cell.most_size &&
         is_low(walk, k, at->size, at->covered);
}

/* Of the semigroups whose first k generators are those of the path, and that have no other below
 * `end`. */
static sg_owner find_owner(const sg_wilf_walk *walk, int k, int end) {
  for (int i = 0; i < k; i++) walk->generators[i] = walk->path[i].generator;
  sg_census_row row = {.frobenius = walk->cell.frobenius, .multiplicity = walk->cell.multiplicity};
  sg_list generators = {.items = walk->generators, .count = (size_t)k};
  return sg_owner_of(walk->goal.plan,
                     sg_shard_of_list(&row, &generators, end, walk->goal.plan->shards));
}

/* Walking */

INLINE sg_wilf_event walk_on(sg_wilf_walk *walk) {
  int top = walk->conductor + walk->cell.multiplicity;
  while (walk->height) {
    if (walk->work >= STEP_WORK) return SG_WILF_PAUSE;
    walk->work += (size_t)(2 * walk->words + walk->depth);
    int k = walk->height;
    node *at = &walk->path[k - 1], *child = at + 1;
    int x = take_child(walk, at, k);
    if (!x) {
      if ((--walk->height || walk->has_root) && is_row(walk, at, k)) return SG_WILF_ROW;
      continue;
    }
    child->generator = x;
    sg_owner owner = at->ours ? SG_OWNER_THIS : find_owner(walk, k + 1, x + 1);
    if (owner == SG_OWNER_OTHER) continue;
    child->ours = owner == SG_OWNER_THIS;
    spread_up(child->members, at->members, x, top, walk->words);
    if (has(child->members, walk->conductor - 1)) continue;
    count_members(walk, child);
    if (find_children(walk, child, k + 1, at->barred))
      walk->height++;
    else if (is_row(walk, child, k + 1))
      return SG_WILF_ROW;
  }
  return SG_WILF_END;
}

static sg_wilf_event walk_on_anywhere(sg_wilf_walk *walk) {
  return walk_on(walk);
}

static SG_BIT_INSTRUCTIONS sg_wilf_event walk_on_quickly(sg_wilf_walk *walk) {
  return walk_on(walk);
}

sg_wilf_event sg_wilf_walk_on(sg_wilf_walk *walk, size_t *work) {
  walk->work = 1;
  sg_wilf_event event = walk->walk_on(walk);
  *work += walk->work;
  return event;
}

size_t sg_wilf_walk_generators(const sg_wilf_walk *walk, int64_t *out) {
  size_t count = 0;
  for (int i = 0; i <= walk->height; i++) out[count++] = walk->path[i].generator;
  for (int x = walk->conductor; x < walk->conductor + walk->cell.multiplicity; x++)
    if (!has(walk->path[walk->height].members, x)) out[count++] = x;
  return count;
}

/* Starting */

/* The first child's place holds {0} and {F}, from which the root grows as any node does. */
static void set_root(sg_wilf_walk *walk, const sg_census_cell *cell) {
  int m = cell->multiplicity, c = cell->frobenius + 1;
  walk->cell = *cell;
  walk->conductor = c;
  walk->least_dimension = walk->goal.is_med ? m : walk->goal.least_dimension;
  walk->depth = (c + m - 1) / m;
  walk->words = (c + m - 1) / 64 + 1;
  node *root = walk->path, *seed = root + 1;
  for (int i = 0; i <= walk->words; i++) seed->members[i] = seed->barred[i] = root->children[i] = 0;
  seed->members[0] = 1;
  seed->barred[(c - 1) / 64] = UINT64_C(1) << ((c - 1) & 63);
  spread_up(root->members, seed->members, m, c + m, walk->words);
  spread_down(root->barred, seed->barred, m, c, walk->words);
  root->generator = m;
  root->ours = sg_plan_has_every_shard(walk->goal.plan);
  root->size = walk->depth;
  root->covered = 1;
}

size_t sg_wilf_walk_divide(sg_wilf_walk *walk, const sg_census_cell *cell, sg_wilf_part *parts) {
  size_t count = 0;
  set_root(walk, cell);
  node *root = walk->path;
  if (find_children(walk, root, 1, root[1].barred))
    for (int x; (x = take_child(walk, root, 1));) parts[count++] = (sg_wilf_part){*cell, x};
  if (is_row(walk, root, 1)) parts[count++] = (sg_wilf_part){*cell, 0};
  return count;
}

void sg_wilf_walk_start(sg_wilf_walk *walk, const sg_wilf_part *part) {
  if (part->cell.frobenius != walk->cell.frobenius ||
      part->cell.multiplicity != walk->cell.multiplicity)
    set_root(walk, &part->cell);
  uint64_t *children = walk->path->children;
  memset(children, 0, (size_t)walk->words * sizeof *children);
  if (part->second) children[part->second / 64] = UINT64_C(1) << (part->second & 63);
  walk->has_root = !part->second;
  walk->height = 1;
}

static size_t set_words(const sg_wilf_goal *goal) {
  return (size_t)goal->top / 64 + 2;
}

/* The walk; then a node, three sets and a generator for each level and one more; then the scratch.
 */
size_t sg_wilf_walk_size(const sg_wilf_goal *goal) {
  size_t set = set_words(goal) * sizeof(uint64_t);
  return sizeof(sg_wilf_walk) +
         ((size_t)goal->levels + 1) * (sizeof(node) + 3 * set + sizeof(int64_t)) + set +
         (size_t)goal->top * (sizeof(int) + sizeof(candidate));
}

void sg_wilf_walk_init(sg_wilf_walk *walk, const sg_wilf_goal *goal) {
  memset(walk, 0, sg_wilf_walk_size(goal));
  walk->goal = *goal;
  walk->walk_on = sg_has_bit_instructions() ? walk_on_quickly : walk_on_anywhere;
  size_t words = set_words(goal);
  walk->path = (node *)(walk + 1);
  uint64_t *set = (uint64_t *)(walk->path + goal->levels + 1);
  for (int level = 0; level <= goal->levels; level++, set += 3 * words)
    walk->path[level] = (node){.members = set, .barred = set + words, .children = set + 2 * words};
  walk->unsummed = set;
  walk->generators = (int64_t *)(set + words);
  walk->reach = (int *)(walk->generators + goal->levels + 1);
  walk->candidates = (candidate *)(walk->reach + goal->top);
}
