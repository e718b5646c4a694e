/* Counts a genus by a second route, which shares no code with the engine. $GENUS is 55 by default.
 *
 * It rests on steps 1 and 4 of docs/methods/count.md, but decides each poset from its top, one
 * branch at a time.
 */
#include "bench/bench.h"
#include "engine/base/processor.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LAST_GENUS = 88, SIZE = LAST_GENUS + 1 }; /* whose count fits 64 bits */
__extension__ typedef unsigned __int128 set;

/* A pair that is searched has 3m − 1 ≤ F < 2g, so m < 64. */
static int multiplicity, frobenius, half, fewest, most; /* the last two are numbers of holes */
static uint64_t binomials[SIZE][SIZE];
static uint64_t finished[SIZE][SIZE][SIZE]; /* by holes, elements left and chains among those */

static int size_of(set x) {
  return __builtin_popcountll((uint64_t)x) + __builtin_popcountll((uint64_t)(x >> 64));
}

static int highest(set x) {
  return x >> 64 ? 127 - __builtin_clzll((uint64_t)(x >> 64)) : 63 - __builtin_clzll((uint64_t)x);
}

static uint64_t choose(int n, int k) {
  return k < 0 || k > n ? 0 : binomials[n][k];
}

/* `mirror` has 63 − t for each t in the base, and `second` is its next element after m. `left`
 * counts those that are undecided, with any that were set aside for having nothing below them. */
SG_BIT_INSTRUCTIONS static void decide(uint64_t undecided, uint64_t mirror, int second, int holes,
                                       int left) {
  while (holes < most && holes + left > fewest) {
    if (undecided >> second < (undecided & -undecided) || !undecided) {
      finished[holes][left][__builtin_popcountll(undecided & undecided >> multiplicity)]++;
      return;
    }
    int shift = __builtin_clzll(undecided);
    uint64_t below = mirror >> shift & undecided;
    int size = __builtin_popcountll(below);
    if (size > 1 && holes + left - size >= fewest)
      decide(undecided ^ below, mirror, second, holes, left - size);
    undecided ^= UINT64_C(1) << (63 - shift);
    holes += size > 1, left -= size > 1;
  }
  finished[holes][left][0]++; /* all or none, whatever the order is */
}

/* The same until they fit a word. Here `mirror` has H − t. */
SG_BIT_INSTRUCTIONS static void decide_wide(set undecided, set mirror, int second, int holes,
                                            int left) {
  while (undecided >> 64 && holes < most && holes + left > fewest) {
    int top = highest(undecided);
    set below = mirror >> (half - top) & undecided;
    int size = size_of(below);
    if (size > 1 && holes + left - size >= fewest)
      decide_wide(undecided ^ below, mirror, second, holes, left - size);
    undecided ^= (set)1 << top;
    holes += size > 1, left -= size > 1;
  }
  decide((uint64_t)undecided, (uint64_t)(mirror << (127 - half) >> 64), second < 63 ? second : 63,
         holes, left);
}

/* Adds a generator to a base. `sums` has each u ≤ H for which F − u is a sum of its elements. */
SG_BIT_INSTRUCTIONS static void grow(set elements, set mirror, set sums, int generator,
                                     int second) {
  for (int total = generator; total <= frobenius; total += generator) {
    sums |= sums >> generator | mirror << (frobenius - half - generator);
    mirror |= mirror >> generator;
    elements |= elements << generator;
  }
  set open = ~(elements | sums) & (((set)1 << (frobenius + 1) / 2) - 1);
  sums &= ((set)2 << half) - 1;
  if (sums & 1 || size_of(open) < fewest) return;
  decide_wide(open, mirror, second, 0, size_of(open));
  for (set rest = open >> generator << generator; rest;) {
    int next = highest(rest);
    rest ^= (set)1 << next;
    grow(elements, mirror, sums, next, next < second ? next : second);
  }
}

/* Each chain has none, one or two holes. */
static uint64_t with_holes(int wanted) {
  uint64_t total = 0;
  for (int holes = 0; holes <= wanted; holes++)
    for (int left = 0; left <= half; left++)
      for (int chains = 0; 2 * chains <= left; chains++)
        for (int cut = 0; finished[holes][left][chains] && cut <= chains; cut++)
          for (int both = 0; both <= cut; both++)
            total += finished[holes][left][chains] * choose(chains, cut) * choose(cut, both) *
                     choose(left - 2 * chains, wanted - holes - cut - both);
  return total;
}

static uint64_t count_pair(int genus) {
  bool is_shared = frobenius == 3 * multiplicity - 1; /* by each greater m with this F − 2m */
  uint64_t total = 0;
  half = frobenius / 2;
  most = genus - half - 1;
  fewest = is_shared ? 0 : most;
  memset(finished, 0, (size_t)(most + 1) * sizeof *finished);
  grow(1, (set)1 << half, 0, multiplicity, 2 * multiplicity);
  for (int holes = fewest; holes <= most; holes++) {
    uint64_t found = with_holes(holes);
    for (int more = 0; more <= most - holes; more++)
      total += found * choose(more, most - holes - more);
  }
  return total;
}

static uint64_t recount(int genus) {
  uint64_t total = 1; /* the ordinary semigroup */
  for (int n = 0; n < SIZE; n++)
    for (int k = 0; k <= n; k++) binomials[n][k] = k ? choose(n - 1, k - 1) + choose(n - 1, k) : 1;
  for (multiplicity = 2; multiplicity <= genus; multiplicity++)
    for (frobenius = multiplicity + 1; frobenius < 2 * genus; frobenius++)
      if (frobenius < 2 * multiplicity)
        total += choose(frobenius - multiplicity - 1, genus - multiplicity);
      else if (frobenius >= 3 * multiplicity - 1 && frobenius % multiplicity)
        total += count_pair(genus);
  return total;
}

int main(void) {
  const char *asked = getenv("GENUS");
  long genus = asked ? strtol(asked, NULL, 10) : 55;
  char sql[48], theirs[24];
  if (genus < 1 || genus > LAST_GENUS) return fprintf(stderr, "GENUS is 1 to %d\n", LAST_GENUS), 1;
  sqlite3 *db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 1)", 1);
  snprintf(sql, sizeof sql, "SELECT count_by_genus(%ld)", genus);
  double start = bench_now();
  char *ours = bench_answer(db, sql);
  double middle = bench_now();
  snprintf(theirs, sizeof theirs, "%" PRIu64, recount((int)genus));
  bench_agree(sql, ours, theirs);
  bench_heading(sql, "a second route");
  bench_speedup(ours, middle - start, bench_now() - middle, 0);
  sqlite3_free(ours);
  sqlite3_close(db);
  return 0;
}
