/* An sg_tally_kernel (tally_counters.h), written once for sets of any width.
 *
 * It counts the semigroups of one pair (m, F) by the value of a column. Each integer up to F − m,
 * the *head*, is made an element or a gap in turn, as in the census. Adding m to one of the rest,
 * the *tail*, passes F. So any choice among those is a semigroup. An integer of the tail is *loose*
 * if the column does not depend on it. It is not decided, and binomials count the choices of all
 * such.
 *
 * Every set lies within 0 … F − m: an integer x ≥ m is bit x − m, and a sum of two is bit x − 2m.
 *
 * The file that includes this defines first:
 *   KERNEL                         the name of the function
 *   TARGET                         the attribute that selects its instruction set
 *   set                            a set of integers, with C's bitwise operators
 *   raised(s, a), lowered(s, a)    s + a and s − a, less what leaves the range, for a within it
 *   only(a), through(a)            {a} and {0 … a}
 *   without_least(s), is_empty(s), size_of(s), least_of(s), greatest_of(s)
 */
#include <limits.h>

enum {
  SHARED_DECISIONS =
      11, /* every thread repeats so many first decisions; each subtree below them is one task */
  STEPS_A_TICK = 1 << 10
};

/* Throughout, the *budget* is how many more elements there may be, and the *slack* how many more
 * gaps. A decision in the tail takes 1 from their sum. */
typedef struct {
  sg_tally_job job;
  int span;   /* F − m, or 0 */
  int depth;  /* q = ⌈c/m⌉ */
  int low;    /* the generators in c … 2m − 1, which is all of those integers */
  set left;   /* m … F − 1 */
  set head;   /* m … F − m */
  set window; /* the sums from c to F + m */
  int generators[SG_COUNTERS_LINES]; /* of the head, less m */

  int excess;    /* in the current tail: k − n, or for the type n plus the gaps above the head */
  set head_sums; /* in the current tail: the members that are no generators below F */
  set tail_mirror; /* in the current tail: F less its open integers */
  int cut;         /* in the current tail: budget + slack at which a task starts */

  sg_counters *counters;
  sg_pool *pool;
  size_t worker;
  size_t passed, task; /* the tasks passed so far, and the number from 1 of the one it has taken */
  int steps;           /* before the next tick */
} walk;

/* Sharing and stopping */

/* Every thread passes the same tasks in the same order. A shared counter says which are its own. */
static __attribute__((noinline)) bool claim(walk *at) {
  if (at->task <= at->passed) at->task = sg_pool_ticket(at->pool) + 1;
  return ++at->passed == at->task;
}

INLINE bool may_decide(walk *at, int budget, int slack) {
  return __builtin_expect(budget + slack != at->cut, 1) || claim(at);
}

INLINE bool may_record(walk *at, int budget, int slack) {
  return __builtin_expect(budget + slack < at->cut, 1) || claim(at);
}

INLINE bool is_stopped(walk *at) {
  if (__builtin_expect(--at->steps > 0, 1)) return false;
  if (!sg_pool_tick(at->pool, at->worker, (size_t)4 * STEPS_A_TICK)) return true;
  at->steps = STEPS_A_TICK;
  return false;
}

/* Recording */

/* The place in a line of the counters, where `rest` is what the walk of the tail has left over. */
INLINE int place_of(const walk *at, int n, int rest) {
  int k = at->excess + n;
  switch (at->job.column) {
  case SG_COLUMN_embedding_dimension: return k + rest;
  case SG_COLUMN_wilf_number: return (k + rest) * n;
  case SG_COLUMN_eliahou_number: return k * n + at->depth * rest;
  case SG_COLUMN_type: return at->excess - n + rest;
  default: return rest;
  }
}

/* The integers that are loose or undecided. */
INLINE int room_of(const walk *at, int budget, int slack) {
  return budget + slack - (at->job.most_size - at->job.least_size);
}

/* Counts each choice among the loose integers. */
INLINE void record(walk *at, int budget, int loose, int rest) {
  const sg_wide *binomials = at->job.triangle + (unsigned)(loose * (loose + 1)) / 2;
  int size = at->job.most_size - budget, last = size + (budget < loose ? budget : loose);
  for (int n = size > at->job.least_size ? size : at->job.least_size; n <= last; n++)
    sg_counters_add(at->counters, &at->job, n, place_of(at, n, rest), binomials[n - size]);
}

/* The generators */

/* With no generator from c on, the largest is a member or the greatest open integer chosen. */
static TARGET void record_largest(walk *at, set members, set open, int budget, int room) {
  int m = at->job.multiplicity, loose = room - size_of(open);
  record(at, budget, loose, m + greatest_of(members & ~at->head_sums));
  for (; !is_empty(open); open = without_least(open))
    record(at, budget - 1, loose++, m + least_of(open));
}

/* `late` holds the integers of the window that are no sum yet. Those that stay so are generators.
 */
static TARGET void walk_sums(walk *at, set members, set open, set late, int budget, int slack) {
  if (is_stopped(at)) return;
  while (!is_empty(open) && !is_empty(late) && budget) {
    int a = least_of(open);
    bool is_loose = is_empty(raised(members | open, a) & late);
    open = without_least(open);
    if (is_loose) continue;
    if (!may_decide(at, budget, slack)) return;
    set more = members | only(a);
    if (slack) {
      walk_sums(at, more, open, late & ~raised(more, a), budget - 1, slack);
      slack--;
    } else {
      members = more;
      late &= ~raised(more, a);
      budget--;
    }
  }
  if (!may_record(at, budget, slack)) return;
  int room = room_of(at, budget, slack), twice = 2 * at->job.multiplicity;
  if (at->job.column != SG_COLUMN_max_primitive)
    record(at, budget, room, at->low + size_of(late));
  else if (!is_empty(late) || at->low)
    record(at, budget, room, twice + (is_empty(late) ? -1 : greatest_of(late)));
  else
    record_largest(at, members, open, budget, room);
}

/* The type */

/* `pseudo` holds the gaps up to F − m, each as its own bit, that are not yet a gap less a positive
 * element. Those that stay so are pseudo-Frobenius numbers, as is every greater gap. `mirror` is F
 * less the positive elements. */
static TARGET void walk_differences(walk *at, set mirror, set open, set pseudo, int budget,
                                    int slack) {
  if (is_stopped(at)) return;
  int span = at->span;
  while (!is_empty(open) && !is_empty(pseudo)) {
    int a = least_of(open);
    if (!slack) {
      pseudo &= ~(at->tail_mirror & through(span - a));
      break;
    }
    if (!budget) {
      for (; !is_empty(open); open = without_least(open))
        pseudo &= ~lowered(mirror, span - least_of(open));
      break;
    }
    open = without_least(open);
    set as_gap = lowered(mirror, span - a), as_element = only(span - a);
    if (is_empty((as_gap | as_element | lowered(open, a)) & pseudo)) continue;
    if (!may_decide(at, budget, slack)) return;
    walk_differences(at, mirror | as_element, open, pseudo & ~as_element, budget - 1, slack);
    pseudo &= ~as_gap;
    slack--;
  }
  if (may_record(at, budget, slack))
    record(at, budget, room_of(at, budget, slack), size_of(pseudo));
}

/* The weight */

/* A new element m + a lies below F − m − a integers, and makes a pair with each positive element.
 */
INLINE int weight_with(const walk *at, int weight, int budget, int a) {
  return weight + at->span - a - (at->job.most_size - budget - 1);
}

static TARGET void walk_weights(walk *at, set open, int weight, int budget, int slack) {
  if (is_stopped(at)) return;
  for (; !is_empty(open) && budget; open = without_least(open), slack--) {
    if (!may_decide(at, budget, slack)) return;
    int more = weight_with(at, weight, budget, least_of(open));
    if (budget > 1 || budget + slack > at->cut)
      walk_weights(at, without_least(open), more, budget - 1, slack);
    else
      sg_counters_add(at->counters, &at->job, at->job.most_size, more, 1);
    if (!slack) return;
  }
  if (may_record(at, budget, slack))
    sg_counters_add(at->counters, &at->job, at->job.most_size - budget, weight, 1);
}

/* The head */

typedef struct {
  set members; /* the positive sums of the generators */
  set sums;    /* of two members */
  set mirror;  /* F less the members */
  set open;    /* undecided, and neither a member nor F less one */
  int generator_count, weight, budget, slack, decisions;
} node;

INLINE void walk_tail(walk *at, const node *from) {
  const sg_tally_job *job = &at->job;
  int m = job->multiplicity, budget = from->budget, slack = from->slack;
  at->cut = from->decisions > SHARED_DECISIONS
                ? INT_MAX
                : budget + slack + from->decisions - SHARED_DECISIONS;
  if (job->column == SG_COLUMN_weight) {
    walk_weights(at, from->open, from->weight, budget, slack);
  } else if (job->column == SG_COLUMN_type) {
    set pseudo = without_least(through(at->span));
    set gaps = through(at->span) & ~(from->members | from->open);
    if (m <= at->span) pseudo &= ~raised(from->members, m);
    at->excess = job->frobenius + 1 - size_of(pseudo);
    for (int i = 0; i < from->generator_count; i++) pseudo &= ~lowered(gaps, at->generators[i]);
    at->tail_mirror = without_least(only(0));
    for (set rest = from->open; !is_empty(rest); rest = without_least(rest))
      at->tail_mirror |= only(at->span - least_of(rest));
    walk_differences(at, from->mirror, from->open, pseudo, budget, slack);
  } else {
    at->excess = from->generator_count - (job->most_size - budget);
    at->head_sums = m <= at->span ? raised(from->sums, m) | ~at->left : ~at->left;
    walk_sums(at, from->members, from->open, at->window & ~from->sums, budget, slack);
  }
}

/* Adds the generator m + a. False if that brings in F, or leaves too many or too few elements. */
INLINE bool grow(walk *at, node *child, int a) {
  int m = at->job.multiplicity, span = at->span;
  set before = child->members;
  child->members |= only(a);
  child->mirror |= only(span - a);
  for (int step = m + a; step <= span; step *= 2) {
    child->members |= raised(child->members, step);
    child->sums |= raised(child->sums, step);
    child->mirror |= lowered(child->mirror, step);
  }
  if (!is_empty(child->mirror & only(0))) return false;
  child->sums |= raised(child->members, a);
  child->open &= ~child->members;
  if (m <= span) child->open &= ~lowered(child->mirror, m);
  set added = child->members & ~before & at->left;
  int budget = child->budget;
  child->budget -= size_of(added);
  child->slack = at->job.most_size - child->budget + size_of(child->open) - at->job.least_size;
  if (child->budget < 0 || child->slack < 0) return false;
  at->generators[child->generator_count++] = a;
  for (; at->job.column == SG_COLUMN_weight && !is_empty(added); added = without_least(added))
    child->weight = weight_with(at, child->weight, budget--, least_of(added));
  return true;
}

static TARGET void walk_head(walk *at, node *from) {
  if (is_stopped(at)) return;
  while (!is_empty(from->open & at->head)) {
    if (from->decisions++ == SHARED_DECISIONS && !claim(at)) return;
    int a = least_of(from->open);
    from->open = without_least(from->open);
    node child = *from;
    if (from->budget && grow(at, &child, a)) walk_head(at, &child);
    if (!from->slack--) return;
  }
  walk_tail(at, from);
}

/* The integers from `first` to `last`, less `origin`, that are bits. */
INLINE set between(int first, int last, int origin) {
  if (last < first || last < origin) return without_least(only(0));
  return through(last - origin) &
         ~(first > origin ? through(first - origin - 1) : without_least(only(0)));
}

TARGET void KERNEL(const sg_tally_job *job, sg_counters *counters, sg_pool *pool, size_t worker) {
  int m = job->multiplicity, f = job->frobenius;
  walk at = {.job = *job,
             .span = (int)sg_max(f - m, 0),
             .depth = f / m + 1,
             .low = (int)sg_max(2 * m - f - 1, 0),
             .left = between(m, f - 1, m),
             .head = between(m, f - m, m),
             .window = between(f + 1, f + m, 2 * m),
             .counters = counters,
             .pool = pool,
             .worker = worker,
             .steps = STEPS_A_TICK};
  node root = {.open = at.left & ~between(job->first_skipped, job->end_skipped - 1, m) &
                       ~between((f + 1) / 2, f / 2, m),
               .budget = job->most_size - 1,
               .decisions = job->shared ? 0 : SHARED_DECISIONS + 1};
  if (m > f || grow(&at, &root, 0)) walk_head(&at, &root); /* no generator is below F if m > F */
}
