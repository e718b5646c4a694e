/* Pattern closures, in one ascending sweep with memory n·m. docs/methods/closure.md has the proof.
 *
 * With P_j = p_1 + … + p_j and x_(n+1) = 0, a value of the pattern is Σ P_j (x_j − x_(j+1)). Level
 * j of the sweep at x holds the least such sum from term j on, with x_j = x, in each class modulo
 * m. If every P_j is positive then a value is at least x_1, so what the sweep adds lies ahead of
 * it.
 */
#include "engine/core/representation.h"
#include "engine/core/residue_classes.h"
#include "engine/core/semigroup.h"

/* A pattern as what it asks of S: to hold `needed`, and to admit the pattern with the positive
 * partial sums `sums`. Before the last P_j = 0, the differences x_i − x_(i+1) can be any. */
typedef struct {
  bool admissible; /* no partial sum is negative */
  sg_list needed, sums;
} demands;

static sg_status read_pattern(sg_context *context, const sg_list *pattern, demands *out) {
  if (pattern->decimals) return sg_overflow(context, "a coefficient");
  if (!pattern->count) return SG_FAIL(context, SG_INVALID, "the pattern is empty");
  *out = (demands){.admissible = true};
  bool subtracts = false;
  for (int64_t sum = 0, j = 0; (size_t)j < pattern->count && out->admissible; j++) {
    SG_TRY(sg_add(context, sum, pattern->items[j], &sum));
    out->admissible = sum >= 0;
    subtracts = sum && (subtracts || pattern->items[j] < 0);
    if (sum && pattern->items[j]) SG_TRY(sg_list_push(context, &out->sums, sum));
    for (; !sum && out->sums.count; out->sums.count--)
      SG_TRY(sg_list_push(context, &out->needed, out->sums.items[out->sums.count - 1]));
    SG_TRY(sg_tick(context, 4));
  }
  if (!subtracts) out->sums.count = 0; /* every semigroup admits a sum */
  return SG_OK;
}

static void free_demands(sg_context *context, demands *asked) {
  sg_list_free(context, &asked->needed);
  sg_list_free(context, &asked->sums);
}

/* x + y − z and 2x − y each define the Arf semigroups. */
static bool is_arf_pattern(const sg_list *sums) {
  const int64_t *sum = sums->items;
  return (sums->count == 2 || (sums->count == 3 && *sum++ == 1)) && sum[0] == 2 && sum[1] == 1;
}

typedef struct {
  const sg_list *sums;
  int64_t modulus;
  int64_t *least;   /* the least element in each class, so far */
  int64_t largest;  /* of those, or more; a greater value is held as this one */
  int64_t *levels;  /* a row of m values for each partial sum */
  int64_t *classes; /* of the first value in each row; the rest follow in a ring */
} sweep;

static bool lower_run(int64_t *to, const int64_t *from, int64_t count, int64_t shift) {
  bool fell = false;
  for (int64_t i = 0; i < count; i++) {
    int64_t room = to[i] - shift;
    fell |= from[i] < room;
    to[i] = sg_min(from[i], room) + shift;
  }
  return fell;
}

/* Lowers to[(i + turn) mod m] to from[i] + shift. Returns whether any fell. */
static bool lower(int64_t *to, const int64_t *from, int64_t m, int64_t turn, int64_t shift) {
  bool fell = lower_run(to + turn, from, m - turn, shift);
  return lower_run(to, from + m - turn, turn, shift) || fell;
}

/* Moves x on by `step`. Level j gains P_j·step, and then the choice x_(j+1) = x. */
static sg_status advance(sg_context *context, sweep *at, int64_t step) {
  int64_t m = at->modulus;
  for (size_t j = at->sums->count; j--;) {
    int64_t *row = at->levels + j * (size_t)m;
    sg_wide gain = (sg_wide)at->sums->items[j] * step;
    int64_t shift = gain < at->largest ? (int64_t)gain : at->largest, room = at->largest - shift;
    at->classes[j] = (int64_t)((at->classes[j] + gain) % m);
    for (int64_t i = 0; i < m; i++) row[i] = sg_min(row[i], room) + shift;
    if (j + 1 < at->sums->count)
      lower(row, row + m, m, sg_residue(at->classes[j + 1] - at->classes[j], m), 0);
    SG_TRY(sg_tick(context, (size_t)m));
  }
  return SG_OK;
}

/* The next element after x that is within `reach` of the Apéry set, or 0 if none is below the
 * conductor. A least counterexample has no other x_j. `last` is the last Apéry element passed. */
static int64_t next_element(sweep *at, int64_t x, int64_t last, int64_t reach) {
  int64_t m = at->modulus, ahead = INT64_MAX, largest = 0;
  for (int64_t i = 0; i < m; i++) {
    largest = sg_max(largest, at->least[i]);
    if (at->least[i] > x) ahead = sg_min(ahead, at->least[i]);
  }
  at->largest = largest;
  if (x >= largest - m) return 0;
  x = x - last < reach ? x + 1 : sg_max(x + 1, ahead - reach);
  for (int64_t residue = x % m; x < at->least[residue]; x++)
    if (++residue == m) residue = 0;
  return x <= largest - m ? x : 0;
}

/* Sets `least` to the closure's Apéry set. With `stop`, it ends at the first value that S lacks. */
static sg_status run_sweep(sg_context *context, sg_semigroup *s, const sg_list *sums, bool stop,
                           sg_list *least, bool *admits) {
  const sg_residues *table;
  sg_list levels = {0}, classes = {0};
  int64_t m = s->multiplicity;
  SG_TRY(sg_require_residues(context, s, ((uint64_t)sums->count + 2) * sizeof *least->items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_residues_to_list(context, table, least));
  SG_TRY(sg_list_repeat(context, &levels, table->largest, sums->count * (uint64_t)m));
  SG_TRY(sg_list_repeat(context, &classes, 0, sums->count));
  for (size_t j = 0; j < sums->count; j++) levels.items[j * (size_t)m] = 0;
  sweep at = {sums, m, least->items, table->largest, levels.items, classes.items};
  int64_t reach = (int64_t)sums->count * m, x = 0, last = 0, next;
  *admits = true;
  while ((*admits || !stop) && (next = next_element(&at, x, last, reach))) {
    SG_TRY(advance(context, &at, next - x));
    x = next;
    if (lower(at.least, at.levels, m, at.classes[0], 0)) *admits = false;
    if (at.least[x % m] == x) last = x;
    if (last == x && !*admits) lower(at.least, at.least, m, x % m, x); /* sums with x */
    SG_TRY(sg_tick(context, 2 * (size_t)m));
  }
  sg_list_free(context, &levels);
  sg_list_free(context, &classes);
  return SG_OK;
}

sg_status sg_admits_pattern(sg_context *context, sg_semigroup *s, const sg_list *pattern,
                            bool *out) {
  SG_TRY(sg_require_words(context, pattern));
  demands asked;
  sg_list least = {0};
  SG_TRY(read_pattern(context, pattern, &asked));
  *out = asked.admissible;
  for (size_t j = 0; *out && j < asked.needed.count; j++) {
    SG_TRY(sg_contains(context, s, asked.needed.items[j], out));
    SG_TRY(sg_tick(context, 8));
  }
  if (*out && asked.sums.count)
    SG_TRY(is_arf_pattern(&asked.sums) ? sg_is_arf(context, s, out)
                                       : run_sweep(context, s, &asked.sums, true, &least, out));
  sg_list_free(context, &least);
  free_demands(context, &asked);
  return SG_OK;
}

sg_status sg_pattern_closure(sg_context *context, sg_semigroup *s, const sg_list *pattern,
                             sg_semigroup **out) {
  SG_TRY(sg_require_words(context, pattern));
  demands asked;
  SG_TRY(read_pattern(context, pattern, &asked));
  if (!asked.admissible)
    return SG_FAIL(context, SG_INVALID,
                   "no semigroup admits the pattern %s, since a sum of its first coefficients is "
                   "negative",
                   sg_list_excerpt(pattern->items, pattern->count).text);
  sg_list generators, least = {0};
  sg_semigroup *start;
  bool admits;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  for (size_t j = 0; j < asked.needed.count; j++)
    SG_TRY(sg_list_push(context, &generators, asked.needed.items[j]));
  SG_TRY(sg_semigroup_from_list(context, &generators, &start));
  sg_list_free(context, &generators);
  if (!asked.sums.count) {
    *out = start;
    start = NULL;
  } else if (is_arf_pattern(&asked.sums)) {
    SG_TRY(sg_arf_closure(context, start, out));
  } else {
    SG_TRY(run_sweep(context, start, &asked.sums, false, &least, &admits));
    SG_TRY(sg_adopt_classes(context, &least, out));
  }
  sg_free(context, start);
  free_demands(context, &asked);
  return SG_OK;
}
