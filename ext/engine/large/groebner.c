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

#include "engine/large/lighten.h"

#include <string.h>

/* A basis vector starts a new scale if it is so many bits higher than the last scale's first. */
static const double SCALE_BITS = 4;
/* A relation is long beside the basis vectors that are so many bits below its weight. */
static const double SHORTCUT_BITS = 7;
/* Relations are paired lightest first, but one in so many is the oldest. A heavy relation can then
 * cut short a long run of light ones that it makes redundant. */
enum { OLDEST_EVERY = 8 };
enum { LATEST = 8 };
/* The time is quadratic in their number, so the memory limit would be days away. */
enum { MOST_RELATIONS = 250000 };

/* A vector to be reduced and added: first − second, or the first alone. */
typedef struct {
  const sg_number *first, *second;
} task;

/* Places in the set, which may include removed ones. */
typedef struct {
  uint32_t *items;
  size_t count;
} selection;

typedef struct {
  sg_context *context;
  const sg_lattice *lattice;
  size_t size;
  size_t exchanged; /* the coordinate that has changed places with coordinate 0 */
  sg_number generators[SG_MAX_LATTICE_GENERATORS]; /* in the order of the coordinates */
  sg_arena vectors;                                /* every relation made so far */
  sg_arena index;                                  /* `set`, its two parts and `partners` */
  sg_arena scratch;                                /* the vector being reduced */
  sg_relations set;                                /* no lead divides another */
  selection paired, waiting;
  sg_rows partners;
  task *tasks; /* a stack */
  size_t task_count, task_capacity;
  size_t insertions, removals; /* the latter since the last pairing */
  double budget;
} completion;

static sg_status push(completion *work, const sg_number *first, const sg_number *second) {
  if (work->task_count == work->task_capacity) {
    SG_RESIZE(work->context, work->tasks, 2 * work->task_capacity + 64);
    work->task_capacity = 2 * work->task_capacity + 64;
  }
  work->tasks[work->task_count++] = (task){first, second};
  return SG_OK;
}

static sg_status spend(completion *work, size_t ticks) {
  work->budget -= 3 * (double)ticks;
  if (work->budget < 0) return SG_FAIL(work->context, SG_LIMIT, "the Gröbner basis is too large");
  return sg_tick(work->context, ticks);
}

/* Indexes the first `count` items anew, with room to grow by half. */
static sg_status reindex(completion *work, size_t count) {
  sg_arena index = {.context = work->context};
  size_t live = 0;
  for (size_t i = 0; i < count; i++) live += work->set.items[i] != NULL;
  if (live > MOST_RELATIONS)
    return SG_FAIL(
        work->context, SG_LIMIT,
        "no table of residues fits, and the Gröbner basis of these generators is over the limit of %d relations",
        MOST_RELATIONS);
  SG_TRY(sg_relations_build(&index, work->size, work->set.items, count, live / 2 + 8, &work->set));
  work->paired.count = work->waiting.count = 0;
  SG_ARENA_NEW(&index, work->paired.items, work->set.capacity);
  SG_ARENA_NEW(&index, work->waiting.items, work->set.capacity);
  for (uint32_t i = 0; i < live; i++) {
    selection *part = work->set.items[i]->paired ? &work->paired : &work->waiting;
    part->items[part->count++] = i;
  }
  SG_TRY(sg_rows_new(&index, work->size - 1, work->set.capacity, &work->partners));
  sg_arena_release(&work->index);
  work->index = index;
  return SG_OK;
}

static void swap_with_first(sg_number *vector, size_t i) {
  sg_number first = vector[0];
  vector[0] = vector[i];
  vector[i] = first;
}

/* Pairs with much shorter relations can lighten a long one by a little at a time, for ever so many
 * rounds. This pushes the relation at which they would arrive. Any relation may be added, so it
 * bears on the time alone. */
static sg_status push_shortcut(completion *work, const sg_relation *relation) {
  double ceiling = sg_bit_length(relation->weight) - SHORTCUT_BITS;
  size_t rank = 0;
  while (rank < work->size - 2 && sg_lattice_log_height(work->lattice, rank) < ceiling) rank++;
  if (!rank) return SG_OK;
  sg_number *vector;
  SG_ARENA_NEW(&work->vectors, vector, work->size);
  memcpy(vector, relation->vector, work->size * sizeof *vector);
  swap_with_first(vector, work->exchanged);
  SG_TRY(sg_lighten(&work->vectors, work->lattice, rank, vector));
  swap_with_first(vector, work->exchanged);
  return push(work, vector, NULL);
}

/* Adds a reduced vector. The relations whose leads it divides go back to be reduced. */
static sg_status insert(completion *work, const sg_number *vector) {
  sg_relations *set = &work->set;
  if (set->leads.count == set->capacity) SG_TRY(reindex(work, set->leads.count));
  sg_relation *relation;
  SG_ASSIGN_BLOCK(work->context, relation, sg_relation_new(&work->vectors, vector, work->size));
  relation->weight = sg_number_copy(
      &work->vectors, sg_lead_weight(&work->scratch, vector, work->generators, work->size));
  SG_TRY(sg_arena_check(&work->vectors));
  size_t last = set->leads.count;
  sg_relations_add(set, relation);
  work->waiting.items[work->waiting.count++] = (uint32_t)last;
  for (size_t i = 0; i < last; i++) {
    if (!sg_row_divides(sg_row(&set->leads, last), sg_row(&set->leads, i), set->leads.width) ||
        !set->items[i])
      continue;
    SG_TRY(push(work, set->items[i]->vector, NULL));
    sg_relations_remove(set, i);
    work->removals++;
  }
  if (++work->insertions % (4 * work->size) == 0) SG_TRY(push_shortcut(work, relation));
  return spend(work, last);
}

/* Returns false for the zero vector. */
static bool orient(sg_arena *arena, sg_number *vector, size_t size) {
  size_t i = 0;
  while (i < size && sg_is_zero(vector[i])) i++;
  if (i < size && sg_sign(vector[i]) > 0) sg_negate_vector(arena, vector, size);
  return i < size;
}

static sg_status after_step(completion *work, sg_number *vector) {
  SG_TRY(spend(work, work->scratch.work));
  work->scratch.work = 0;
  return sg_arena_collect(&work->scratch, vector, work->size);
}

static sg_status run_task(completion *work, task next) {
  sg_arena *arena = &work->scratch;
  size_t size = work->size, steps = 0;
  sg_number vector[SG_MAX_LATTICE_GENERATORS];
  memcpy(vector, next.first, size * sizeof *vector);
  if (next.second) sg_subtract_multiple(arena, vector, sg_word(1), next.second, size);
  do {
    SG_TRY(after_step(work, vector));
    if (!orient(arena, vector, size)) return SG_OK;
  } while (sg_relations_step(arena, &work->set, vector, steps++));
  /* Reducing the tail can only shrink the lead, by what cancels. */
  sg_negate_vector(arena, vector, size);
  while (sg_relations_step(arena, &work->set, vector, steps++)) SG_TRY(after_step(work, vector));
  sg_negate_vector(arena, vector, size);
  SG_TRY(after_step(work, vector));
  return insert(work, vector);
}

static bool leads_are_coprime(const sg_rows *leads, size_t a, size_t b) {
  sg_lanes shared = {0};
  for (size_t i = 0; i < leads->width; i++)
    shared |= (sg_row(leads, a)[i] > 0) & (sg_row(leads, b)[i] > 0);
  return !sg_any_lane(shared);
}

static void drop_removed(const sg_relations *set, selection *part) {
  size_t kept = 0;
  for (size_t k = 0; k < part->count; k++)
    if (set->items[part->items[k]]) part->items[kept++] = part->items[k];
  part->count = kept;
}

/* Takes the oldest or the lightest relation out of those that wait. */
static uint32_t take_waiting(completion *work, bool oldest) {
  sg_relation *const *relations = work->set.items;
  uint32_t *items = work->waiting.items;
  size_t best = 0;
  for (size_t k = 1; k < work->waiting.count && !oldest; k++)
    if (sg_less(relations[items[k]]->weight, relations[items[best]]->weight)) best = k;
  uint32_t taken = items[best];
  memmove(items + best, items + best + 1, (--work->waiting.count - best) * sizeof *items);
  return taken;
}

/* Pushes the S-pairs of one more relation with those already paired. Gebauer and Möller: the pairs
 * with a minimal least common multiple are enough. */
static sg_status pair(completion *work, uint32_t given) {
  const sg_relations *set = &work->set;
  selection *paired = &work->paired;
  SG_TRY(sg_rows_quotient(work->context, &set->leads, paired->items, paired->count,
                          sg_row(&set->leads, given), &work->partners));
  for (size_t k = 0; k < work->partners.count; k++) {
    size_t partner = work->partners.origins[k];
    if (!leads_are_coprime(&set->leads, given, partner))
      SG_TRY(push(work, set->items[given]->vector, set->items[partner]->vector));
  }
  set->items[given]->paired = true;
  /* Its likeliest partners are the lightest relations and the latest, so those stay in front. */
  uint32_t *front = paired->items + paired->count % LATEST;
  paired->items[paired->count] = paired->count < LATEST ? given : *front;
  *front = given;
  return spend(work, 2 * ++paired->count + work->waiting.count);
}

static sg_status complete(completion *work) {
  for (size_t round = 1;; round++) {
    while (work->task_count) SG_TRY(run_task(work, work->tasks[--work->task_count]));
    if (work->removals) {
      drop_removed(&work->set, &work->paired);
      drop_removed(&work->set, &work->waiting);
      work->removals = 0;
    }
    if (!work->waiting.count) return SG_OK;
    SG_TRY(pair(work, take_waiting(work, round % OLDEST_EVERY == 0)));
  }
}

/* Scales */

/* Empties the set onto the stack, the oldest on top, with coordinates 0 and i exchanged. */
static sg_status exchange(completion *work, size_t i) {
  for (size_t k = work->set.leads.count; k--;)
    if (work->set.items[k]) SG_TRY(push(work, work->set.items[k]->vector, NULL));
  for (size_t k = 0; k < work->task_count; k++) {
    sg_relation *copy;
    SG_ASSIGN_BLOCK(work->context, copy,
                    sg_relation_new(&work->vectors, work->tasks[k].first, work->size));
    swap_with_first(copy->vector, i);
    work->tasks[k].first = copy->vector;
    SG_TRY(sg_arena_check(&work->vectors));
  }
  swap_with_first(work->generators, i);
  work->exchanged = work->exchanged ? 0 : i;
  return reindex(work, 0);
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
    for (size_t k = end; k-- > start;) SG_TRY(push(work, lattice->basis + k * size, NULL));
    if (end < size - 1) SG_TRY(finish_scale(work, end));
  }
  while (work->task_count) SG_TRY(run_task(work, work->tasks[--work->task_count]));
  sg_number *positive;
  SG_ARENA_NEW(&work->vectors, positive, size);
  SG_TRY(sg_lattice_represent(&work->vectors, lattice, sg_word(0), positive));
  SG_TRY(push(work, positive, NULL));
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
                     .budget = budget};
  memcpy(work.generators, lattice->generators, work.size * sizeof *work.generators);
  SG_TRY(reindex(&work, 0));
  SG_TRY(complete_lattice(&work));
  sg_relation **items = work.set.items;
  for (size_t i = 0; i < work.set.leads.count; i++) {
    if (items[i]) items[i] = sg_relation_new(home, items[i]->vector, work.size);
    SG_TRY(sg_arena_check(home));
  }
  SG_TRY(sg_relations_build(home, work.size, items, work.set.leads.count, 0, out));
  sg_free(context, work.tasks);
  sg_arena_release(&work.vectors);
  sg_arena_release(&work.index);
  sg_arena_release(&work.scratch);
  return SG_OK;
}
