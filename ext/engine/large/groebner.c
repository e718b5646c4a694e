/* Buchberger's completion on lattice vectors, which cancels common factors as it goes.
 *
 * A lattice basis generates the lattice ideal only once the variables are inverted. Completion in
 * our order inverts x_0, and a relation between a power of x_0 and all other variables does the
 * rest.
 *
 * A degenerate lattice has vectors of very different lengths. A long one reduces in few steps only
 * if the shorter ones are a Gröbner basis of their own lattice, so each scale is finished first.
 */
#include "engine/large/groebner.h"

#include "engine/large/forecast.h"
#include "engine/large/lighten.h"
#include "engine/large/pairs.h"

#include <string.h>

/* A basis vector starts a new scale if it is so many bits higher than the last scale's first. */
static const double SCALE_BITS = 4;
/* A relation is long beside the basis vectors that are so many bits below its weight. */
static const double SHORTCUT_BITS = 7;
/* Relations are paired lightest first, but one in so many is the oldest. A heavy relation can then
 * cut short a long run of light ones that it makes redundant. */
enum { OLDEST_EVERY = 8 };
/* Of so many that wait, one is paired in a batch with others. */
enum { WAITING_A_PLACE = 32, LARGEST_BATCH = 2048 };

typedef struct {
  double place; /* for one that waits, about log₂ of the weight of its lead */
  uint32_t relation;
} candidate;

typedef struct {
  sg_context *context;
  const sg_lattice *lattice;
  size_t size;
  sg_scale scale;
  size_t exchanged; /* the coordinate that has changed places with coordinate 0 */
  sg_number generators[SG_MAX_LATTICE_GENERATORS]; /* in the order of the coordinates */
  sg_arena vectors;                                /* every relation made so far */
  sg_arena index;                                  /* `set`, `paired`, `partners` and `heap` */
  sg_arena scratch;                                /* the vector being reduced */
  sg_relations set;                                /* no lead divides another */
  sg_bands bands;
  sg_monomials paired;
  sg_quotient_room partners; /* room for those of one relation */
  candidate *heap;           /* the relations to be paired, the next on top, and some stale ones */
  size_t heap_count;
  size_t oldest; /* no relation before this one waits */
  size_t pairings, deferrals;
  sg_tasks tasks;
  size_t insertions;
  double budget;
} completion;

static sg_status push(completion *work, const sg_number *vector) {
  return sg_tasks_push(work->context, &work->tasks, (sg_task){vector, NULL});
}

static sg_status spend(completion *work, uint64_t ticks) {
  work->budget -= 3 * (double)ticks;
  if (work->budget < 0) return SG_FAIL(work->context, SG_LIMIT, "the Gröbner basis is too large");
  return sg_tick(work->context, ticks);
}

/* Waiting */

/* Deferred relations come after all that wait, in a scrambled order: in that, a relation has on
 * average about as many partners as it has in the finished basis. */
static void enqueue(completion *work, uint32_t relation) {
  candidate item = {0x1p32 + (uint32_t)(relation * 0x9E3779B9U), relation};
  if (work->set.stages[relation] == SG_WAITING) {
    int exponent;
    double fraction = sg_number_fraction(
        sg_lead_weight(&work->scratch, work->set.vectors[relation], work->generators, work->size),
        &exponent);
    item.place = exponent + 2 * fraction;
  }
  size_t i = work->heap_count++;
  for (; i && item.place < work->heap[(i - 1) / 2].place; i = (i - 1) / 2)
    work->heap[i] = work->heap[(i - 1) / 2];
  work->heap[i] = item;
}

static uint32_t pop_lightest(completion *work) {
  candidate *heap = work->heap, last = heap[--work->heap_count];
  uint32_t lightest = heap->relation;
  size_t i = 0;
  for (size_t child; (child = 2 * i + 1) < work->heap_count; i = child) {
    child += heap[child + 1].place < heap[child].place;
    if (last.place <= heap[child].place) break;
    heap[i] = heap[child];
  }
  heap[i] = last;
  return lightest;
}

static bool is_waiting(const sg_relations *set, size_t relation) {
  return set->stages[relation] == SG_WAITING && !set->removed[relation];
}

/* The oldest or the lightest relation of those that wait, if one does. */
static bool find_waiting(completion *work, uint32_t *out) {
  const sg_relations *set = &work->set;
  while (work->oldest < set->count && !is_waiting(set, work->oldest)) work->oldest++;
  if (work->oldest == set->count) return false;
  *out = (uint32_t)work->oldest;
  if (++work->pairings % OLDEST_EVERY == 0) return true;
  do *out = pop_lightest(work);
  while (!is_waiting(set, *out));
  return true;
}

static void add_paired(completion *work, uint32_t relation) {
  sg_lanes lead[SG_MAX_ROW];
  sg_relations_lead(&work->set, work->set.vectors[relation], lead);
  work->set.stages[relation] = SG_PAIRED;
  sg_monomials_add(&work->paired, lead, relation);
}

/* Indexes the relations anew, with room to double. */
static sg_status reindex(completion *work) {
  sg_relations *set = &work->set;
  sg_arena index = {.context = work->context};
  size_t live = 0;
  for (size_t i = 0; i < set->count; i++) live += !set->removed[i];
  SG_TRY(sg_relations_rebuild(&index, set, live + 32, set));
  sg_arena_release(&work->index);
  work->index = index;
  bool chains = sg_lattice_has_chains(work->lattice, work->scale.end);
  sg_bands_choose(&set->leads.rows, work->size - 1, &work->bands);
  SG_TRY(sg_monomials_new(&work->index, work->size - 1, set->capacity, set->removed,
                          chains ? NULL : &work->bands, &work->paired));
  SG_ARENA_NEW(&work->index, work->heap, 2 * set->capacity);
  work->partners = (sg_quotient_room){.rows = sg_no_rows(work->size - 1)};
  work->heap_count = work->oldest = 0;
  for (uint32_t i = 0; i < set->count; i++) {
    if (set->stages[i] == SG_PAIRED)
      add_paired(work, i);
    else
      enqueue(work, i);
    SG_TRY(sg_arena_collect(&work->scratch, NULL, 0));
  }
  SG_TRY(sg_forecast(work->context, set, work->generators, work->lattice, work->scale));
  return sg_monomials_rebalance(work->context, &work->paired);
}

/* Completion */

static void swap_with_first(sg_number *vector, size_t i) {
  sg_number first = vector[0];
  vector[0] = vector[i];
  vector[i] = first;
}

/* Pairs with much shorter relations can lighten a long one by a little at a time, for ever so many
 * rounds. This pushes the relation at which they would arrive. Any relation may be added, so it
 * bears on the time alone. */
static sg_status push_shortcut(completion *work, const sg_number *relation) {
  sg_number weight = sg_lead_weight(&work->scratch, relation, work->generators, work->size);
  double ceiling = sg_bit_length(weight) - SHORTCUT_BITS;
  size_t rank = 0;
  while (rank < work->size - 2 && sg_lattice_log_height(work->lattice, rank) < ceiling) rank++;
  if (!rank) return SG_OK;
  sg_number *vector;
  SG_ARENA_NEW(&work->vectors, vector, work->size);
  memcpy(vector, relation, work->size * sizeof *vector);
  swap_with_first(vector, work->exchanged);
  SG_TRY(sg_lighten(&work->vectors, work->lattice, rank, vector));
  swap_with_first(vector, work->exchanged);
  return push(work, vector);
}

/* Adds a reduced vector. The relations whose leads it divides go back to be reduced. */
static sg_status insert(completion *work, const sg_number *vector) {
  sg_relations *set = &work->set;
  sg_number *relation;
  bool indexed;
  SG_ASSIGN_BLOCK(work->context, relation, sg_vector_copy(&work->vectors, vector, work->size));
  SG_TRY(sg_relations_add(&work->scratch, set, relation, &indexed));
  if (!indexed) SG_TRY(reindex(work));
  uint32_t last = (uint32_t)set->count - 1;
  if (indexed) enqueue(work, last);
  sg_lanes lead[SG_MAX_ROW];
  sg_relations_lead(set, relation, lead);
  sg_forest_search search = {.row = lead, .multiples = true};
  for (uint32_t i; sg_forest_next(&set->leads, &search, &i);) {
    if (i == last || set->removed[i]) continue;
    SG_TRY(push(work, set->vectors[i]));
    set->removed[i] = true;
  }
  if (++work->insertions % (4 * work->size) == 0) SG_TRY(push_shortcut(work, relation));
  SG_TRY(sg_arena_check(&work->scratch));
  return spend(work, search.work + 256);
}

static sg_status after_step(completion *work, sg_number *vector) {
  SG_TRY(spend(work, work->scratch.work));
  work->scratch.work = 0;
  return sg_arena_collect(&work->scratch, vector, work->size);
}

static sg_status run_task(completion *work, sg_task task) {
  sg_arena *arena = &work->scratch;
  size_t size = work->size, steps = 0;
  sg_number vector[SG_MAX_LATTICE_GENERATORS];
  sg_task_vector(arena, task, size, vector);
  do {
    SG_TRY(after_step(work, vector));
    if (!sg_orient(arena, vector, size)) return SG_OK;
  } while (sg_relations_step(arena, &work->set, vector, steps++));
  /* Reducing the tail can only shrink the lead, by what cancels. */
  sg_negate_vector(arena, vector, size);
  while (sg_relations_step(arena, &work->set, vector, steps++)) SG_TRY(after_step(work, vector));
  sg_negate_vector(arena, vector, size);
  SG_TRY(after_step(work, vector));
  return insert(work, vector);
}

static sg_status run_tasks(completion *work) {
  while (work->tasks.count) SG_TRY(run_task(work, work->tasks.items[--work->tasks.count]));
  return SG_OK;
}

/* For when none waits. */
static bool find_deferred(completion *work, uint32_t *out) {
  while (work->heap_count) {
    *out = pop_lightest(work);
    if (work->set.stages[*out] == SG_DEFERRED && !work->set.removed[*out]) return true;
  }
  return false;
}

/* The end of a growing chain may have all of another chain as partners, which its successors would
 * hide. So a relation with very many takes only the nearest, which extend its chain, and is paired
 * in full later. Ever more rarely, one is paired in full at once. */
static sg_status pair_in_chain(completion *work, sg_pairing *pairing, uint32_t given) {
  sg_lanes lead[SG_MAX_ROW];
  sg_quotient_room *partners = &work->partners;
  bool may_defer = work->set.stages[given] == SG_WAITING && work->deferrals & (work->deferrals - 1);
  size_t many = 2 * work->size * work->size;
  partners->most = may_defer ? many : 0;
  sg_relations_lead(&work->set, work->set.vectors[given], lead);
  SG_TRY(sg_push_pairs_of(&work->index, partners, pairing, given, lead, work->paired.rows.count));
  partners->most = 0;
  work->deferrals += partners->rows.count >= many;
  if (may_defer && partners->rows.count >= many) {
    work->set.stages[given] = SG_DEFERRED;
    enqueue(work, given);
    return SG_OK;
  }
  add_paired(work, given);
  return sg_monomials_rebalance(work->context, &work->paired);
}

static sg_status pair_in_batch(completion *work, sg_pairing *pairing, uint32_t next) {
  size_t waiting = work->set.count - work->paired.rows.count;
  size_t most = (size_t)sg_min((int64_t)waiting / WAITING_A_PLACE + 1, LARGEST_BATCH);
  do add_paired(work, next);
  while (++pairing->count < most && find_waiting(work, &next));
  SG_TRY(sg_monomials_rebalance(work->context, &work->paired));
  return sg_push_pairs(&work->index, &work->partners, pairing);
}

static sg_status complete(completion *work) {
  bool chains = sg_lattice_has_chains(work->lattice, work->scale.end);
  SG_TRY(run_tasks(work));
  for (uint32_t next; find_waiting(work, &next) || find_deferred(work, &next);) {
    sg_pairing pairing = {.set = &work->set, .paired = &work->paired, .tasks = &work->tasks};
    SG_TRY(chains ? pair_in_chain(work, &pairing, next) : pair_in_batch(work, &pairing, next));
    SG_TRY(spend(work, pairing.work));
    SG_TRY(run_tasks(work));
  }
  return SG_OK;
}

/* Scales */

/* Empties the set onto the stack, the oldest on top, with coordinates 0 and i exchanged. */
static sg_status exchange(completion *work, size_t i) {
  for (size_t k = work->set.count; k--;)
    if (!work->set.removed[k]) SG_TRY(push(work, work->set.vectors[k]));
  for (size_t k = 0; k < work->tasks.count; k++) {
    sg_number *copy;
    SG_ASSIGN_BLOCK(work->context, copy,
                    sg_vector_copy(&work->vectors, work->tasks.items[k].first, work->size));
    swap_with_first(copy, i);
    work->tasks.items[k].first = copy;
    SG_TRY(sg_arena_check(&work->vectors));
  }
  swap_with_first(work->generators, i);
  work->exchanged = work->exchanged ? 0 : i;
  work->set.count = 0;
  return reindex(work);
}

/* The coordinates where the vector has the given sign, as bits. */
static uint64_t support(const sg_number *vector, size_t size, int sign) {
  uint64_t bits = 0;
  for (size_t i = 0; i < size; i++) bits |= (uint64_t)(sg_sign(vector[i]) == sign) << i;
  return bits;
}

/* Variables past x_0 whose inversion, with that of x_0, inverts all that the first `rank` basis
 * vectors hold. When one side of a relation is invertible, so is the other. */
static uint64_t variables_to_invert(const sg_lattice *lattice, size_t rank) {
  uint64_t chosen = 0, inverted = 1;
  for (;;) {
    uint64_t before = inverted, cheapest = 0;
    for (size_t k = 0; k < 2 * rank; k++) {
      const sg_number *vector = lattice->basis + k / 2 * lattice->size;
      uint64_t side = support(vector, lattice->size, k % 2 ? 1 : -1) & ~inverted;
      if (!side)
        inverted |= support(vector, lattice->size, k % 2 ? -1 : 1);
      else if (!cheapest || __builtin_popcountll(side) < __builtin_popcountll(cheapest))
        cheapest = side;
    }
    if (inverted != before) continue;
    if (!cheapest) return chosen;
    chosen |= cheapest;
    inverted |= cheapest;
  }
}

/* The Gröbner basis for the first `rank` basis vectors, by one completion for each variable that
 * must be inverted, with that variable in the place of x_0. */
static sg_status finish_scale(completion *work, size_t rank) {
  for (uint64_t left = variables_to_invert(work->lattice, rank); left; left &= left - 1) {
    size_t i = (size_t)__builtin_ctzll(left);
    SG_TRY(exchange(work, i));
    SG_TRY(complete(work));
    SG_TRY(exchange(work, i));
  }
  return complete(work);
}

static sg_status complete_lattice(completion *work) {
  const sg_lattice *lattice = work->lattice;
  size_t size = work->size;
  for (size_t start = 0, end; start < size - 1; start = end) {
    double ceiling = sg_lattice_log_height(lattice, start) + SCALE_BITS;
    for (end = start + 1; end < size - 1 && sg_lattice_log_height(lattice, end) < ceiling;) end++;
    work->scale = (sg_scale){start, end};
    for (size_t k = end; k-- > start;) SG_TRY(push(work, lattice->basis + k * size));
    if (end < size - 1) SG_TRY(finish_scale(work, end));
  }
  SG_TRY(run_tasks(work));
  sg_number *positive;
  SG_ARENA_NEW(&work->vectors, positive, size);
  SG_TRY(sg_lattice_represent(&work->vectors, lattice, sg_word(0), positive));
  SG_TRY(push(work, positive));
  return complete(work);
}

sg_status sg_groebner_basis(sg_arena *home, const sg_lattice *lattice, double budget,
                            sg_relations *out) {
  sg_context *context = home->context;
  sg_arena empty = {.context = context};
  completion work = {.context = context,
                     .lattice = lattice,
                     .size = lattice->size,
                     .vectors = empty,
                     .index = empty,
                     .scratch = empty,
                     .set = sg_no_relations(lattice->size),
                     .budget = budget};
  memcpy(work.generators, lattice->generators, work.size * sizeof *work.generators);
  SG_TRY(reindex(&work));
  SG_TRY(complete_lattice(&work));
  sg_relations *set = &work.set;
  for (size_t i = 0; i < set->count; i++) {
    if (!set->removed[i]) set->vectors[i] = sg_vector_copy(home, set->vectors[i], work.size);
    SG_TRY(sg_arena_check(home));
  }
  sg_arena_release(&work.vectors);
  SG_TRY(sg_relations_rebuild(home, set, 0, out));
  sg_free(context, work.tasks.items);
  sg_arena_release(&work.index);
  sg_arena_release(&work.scratch);
  return SG_OK;
}
