/* The S-pairs that a completion must reduce. */
#ifndef SG_ENGINE_LARGE_PAIRS_H
#define SG_ENGINE_LARGE_PAIRS_H

#include "engine/large/monomials.h"
#include "engine/large/relations.h"

/* A vector to be reduced and added: first − second, or the first alone. */
typedef struct {
  const sg_number *first, *second;
} sg_task;

/* A stack in a scratch block. Starts as {0}. */
typedef struct {
  sg_task *items;
  size_t count, capacity;
} sg_tasks;

sg_status sg_tasks_push(sg_context *context, sg_tasks *tasks, sg_task task);
void sg_task_vector(sg_arena *arena, sg_task task, size_t size, sg_number *out);
/* Makes the first nonzero coordinate negative. Returns false for the zero vector. */
bool sg_orient(sg_arena *arena, sg_number *vector, size_t size);

typedef struct {
  const sg_relations *set;
  const sg_monomials *paired; /* the leads of the paired relations */
  size_t count;               /* of the last ones, which are the batch */
  sg_tasks *tasks;
  size_t work; /* in the units of sg_tick, added to */
} sg_pairing;

/* Pushes the S-pairs of one relation, whose lead is given, with the first `count` paired ones.
 * `partners` is room, which grows in the arena. */
sg_status sg_push_pairs_of(sg_arena *arena, sg_quotient_room *partners, sg_pairing *pairing,
                           size_t given, const sg_lanes *lead, size_t count);
/* Pushes the S-pairs of each relation of the batch with those paired before it. It may leave out
 * any that reduce to 0. */
sg_status sg_push_pairs(sg_arena *arena, sg_quotient_room *partners, sg_pairing *pairing);

#endif
