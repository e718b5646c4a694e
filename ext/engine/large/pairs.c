/* Nearly every S-pair reduces to 0, and seeing that changes nothing. So threads sift the pairs of a
 * large batch, and the completion is left with the few that matter.
 */
#include "engine/large/pairs.h"

#include "engine/base/parallel.h"

enum { SHARED_BATCH = 32, SIFTING_STEPS = 16 };

sg_status sg_tasks_push(sg_context *context, sg_tasks *tasks, sg_task task) {
  if (tasks->count == tasks->capacity) {
    SG_RESIZE(context, tasks->items, 2 * tasks->capacity + 64);
    tasks->capacity = 2 * tasks->capacity + 64;
  }
  tasks->items[tasks->count++] = task;
  return SG_OK;
}

void sg_task_vector(sg_arena *arena, sg_task task, size_t size, sg_number *out) {
  for (size_t i = 0; i < size; i++)
    out[i] = task.second ? sg_minus(arena, task.first[i], task.second[i]) : task.first[i];
}

bool sg_orient(sg_arena *arena, sg_number *vector, size_t size) {
  size_t i = 0;
  while (i < size && sg_is_zero(vector[i])) i++;
  if (i < size && sg_sign(vector[i]) > 0) sg_negate_vector(arena, vector, size);
  return i < size;
}

static bool leads_are_coprime(sg_task pair, size_t size) {
  for (size_t i = 1; i < size; i++)
    if (sg_sign(pair.first[i]) > 0 && sg_sign(pair.second[i]) > 0) return false;
  return true;
}

/* Gebauer and Möller: the pairs with a minimal least common multiple are enough. */
sg_status sg_push_pairs_of(sg_arena *arena, sg_quotient_room *partners, sg_pairing *pairing,
                           size_t given, const sg_lanes *lead, size_t count) {
  const sg_relations *set = pairing->set;
  SG_TRY(sg_monomials_quotient(arena, pairing->paired, count, lead, partners));
  for (size_t i = 0; i < partners->rows.count; i++) {
    sg_task pair = {set->vectors[given], set->vectors[partners->rows.origins[i]]};
    if (!leads_are_coprime(pair, set->size))
      SG_TRY(sg_tasks_push(arena->context, pairing->tasks, pair));
  }
  pairing->work += arena->work;
  return sg_arena_check(arena);
}

/* For relation k of the batch. */
static sg_status push_in_batch(sg_arena *arena, sg_quotient_room *partners, sg_pairing *pairing,
                               size_t k) {
  const sg_rows *leads = &pairing->paired->rows;
  size_t place = leads->count - pairing->count + k;
  return sg_push_pairs_of(arena, partners, pairing, leads->origins[place], sg_row(leads, place),
                          place);
}

static bool soon_vanishes(sg_arena *scratch, const sg_relations *set, sg_task pair) {
  sg_number vector[SG_MAX_LATTICE_GENERATORS];
  sg_task_vector(scratch, pair, set->size, vector);
  for (size_t steps = 0; sg_orient(scratch, vector, set->size); steps++)
    if (steps == SIFTING_STEPS || !sg_relations_step(scratch, set, vector, steps)) return false;
  return true;
}

typedef struct {
  sg_pairing *pairing;
  sg_context *context;
} shared_state;

enum { WORKER_BYTES = 1 << 22 };

typedef struct {
  sg_tasks left;
  sg_pairing pairing; /* which pushes to `left` */
} sifted;

static sg_status sift(sg_worker *worker, void *state) {
  sg_context *own = worker->context;
  sifted *share;
  SG_NEW(own, share, 1);
  *share = (sifted){.pairing = *((const shared_state *)state)->pairing};
  sg_pairing *pairing = &share->pairing;
  sg_tasks *left = pairing->tasks = &share->left;
  sg_arena room = {.context = own}, scratch = room;
  sg_quotient_room partners = {.rows = sg_no_rows(pairing->set->size - 1)};
  for (size_t job; sg_take_job(worker, pairing->count, &job);) {
    size_t kept = left->count;
    SG_TRY(push_in_batch(&room, &partners, pairing, job));
    for (size_t k = kept; k < left->count; k++) {
      if (!soon_vanishes(&scratch, pairing->set, left->items[k]))
        left->items[kept++] = left->items[k];
      pairing->work += scratch.work;
      SG_TRY(sg_arena_collect(&scratch, NULL, 0));
    }
    left->count = kept;
  }
  worker->state = share;
  return SG_OK;
}

static sg_status gather(void *state, void *found) {
  const shared_state *caller = state;
  const sifted *share = found;
  for (size_t k = 0; k < share->left.count; k++)
    SG_TRY(sg_tasks_push(caller->context, caller->pairing->tasks, share->left.items[k]));
  caller->pairing->work += share->pairing.work;
  return SG_OK;
}

sg_status sg_push_pairs(sg_arena *arena, sg_quotient_room *partners, sg_pairing *pairing) {
  /* With few variables a relation has few pairs, which are soon done. */
  if (pairing->count >= SHARED_BATCH && partners->rows.width > 1) {
    shared_state state = {pairing, arena->context};
    size_t workers = sg_pool_size(arena->context, WORKER_BYTES);
    return sg_run_parallel(arena->context, &(sg_parallel){workers, true, &state, sift, gather});
  }
  for (size_t k = 0; k < pairing->count; k++) SG_TRY(push_in_batch(arena, partners, pairing, k));
  return SG_OK;
}
