/* When the next face stands for others, a round unfolds it and those after it, until the round has
 * its fill. A worker goes only so far below one face, and leaves the rest of it folded.
 */
#include "engine/polyhedra/face_walk.h"

#include "engine/base/parallel.h"

enum { ROUND_FACES = 1 << 15, JOBS_A_ROUND = 16 };

sg_status sg_face_walk_start(const sg_cone *cone, sg_face_walk *out) {
  sg_context *context = cone->arena.context;
  *out = (sg_face_walk){context,    cone->size,   cone->count, (cone->count + 63) / 64,
                        .count = 1, .capacity = 1};
  SG_NEW(context, out->rays, cone->count);
  SG_NEW_ZEROED(context, out->incidences, cone->inequalities * out->words + 1);
  SG_NEW(context, out->stack, 1);
  for (size_t k = 0; k < cone->count; k++)
    for (sg_bits rest = out->rays[k] = sg_tight_on_ray(cone, k); rest; rest &= rest - 1)
      out->incidences[(size_t)sg_least_bit(rest) * out->words + k / 64] |= UINT64_C(1) << k % 64;
  *out->stack = (sg_found_face){sg_whole_face(out->rays, cone->count), (int64_t)cone->size};
  return SG_OK;
}

size_t sg_rays_of_face(const sg_face_walk *walk, sg_bits tight, int64_t *out) {
  const uint64_t *rows[SG_BITS];
  size_t row_count = 0, found = 0;
  for (; tight; tight &= tight - 1)
    rows[row_count++] = walk->incidences + (size_t)sg_least_bit(tight) * walk->words;
  for (size_t word = 0; word < walk->words; word++) {
    uint64_t rays =
        word < walk->ray_count / 64 ? UINT64_MAX : (UINT64_C(1) << walk->ray_count % 64) - 1;
    for (size_t i = 0; i < row_count && (i % 8 || rays); i++) rays &= rows[i][word];
    for (; rays; rays &= rays - 1) out[found++] = (int64_t)(64 * word) + __builtin_ctzll(rays);
  }
  return found;
}

/* A round */

typedef struct {
  size_t first, count;           /* among the faces of its worker */
  const struct unfolder *worker; /* NULL if the face was not unfolded */
} unfolding;

typedef struct {
  sg_face_walk *walk;
  size_t window, fill; /* the faces that it may look at, and that it may find */
  unfolding *jobs;
  atomic_size_t found;
  bool is_merged;
} round_of_faces;

typedef struct unfolder {
  sg_context *context;
  sg_found_face *faces;
  size_t count, end; /* no face is unfolded from `end` on */
} unfolder;

/* Moves the rays of a facet to the front, and returns how many they are. */
static size_t select_rays(sg_bits *rays, size_t count, int inequality) {
  size_t kept = 0;
  for (size_t k = 0; k < count; k++) {
    sg_bits ray = rays[k];
    rays[k] = rays[kept];
    rays[kept] = ray;
    kept += (uint64_t)(inequality < 64 ? ray : ray >> 64) >> inequality % 64 & 1;
  }
  return kept;
}

static sg_status unfold(unfolder *self, sg_found_face parent, sg_bits *rays, size_t count) {
  sg_face facets[SG_BITS];
  size_t facet_count = sg_facets(parent.face, rays, count, facets);
  for (const sg_face *facet = facets; facet < facets + facet_count; facet++) {
    sg_found_face *found = &self->faces[self->count++];
    *found = (sg_found_face){{facet->tight, parent.dimension > 2 ? facet->open : 0},
                             parent.dimension - 1};
    if (!found->face.open || self->count >= self->end) continue;
    SG_TRY(unfold(self, *found, rays,
                  select_rays(rays, count, sg_least_bit(facet->tight & ~parent.face.tight))));
    found->face.open = 0;
  }
  return sg_tick(self->context, 4 * count);
}

/* A job that has had its share still lists the facets of each face that it is within. */
static size_t room_of(const round_of_faces *round) {
  return round->fill + round->fill / JOBS_A_ROUND + SG_BITS * round->walk->dimension;
}

static sg_status work(sg_worker *worker, void *shared) {
  round_of_faces *round = shared;
  const sg_face_walk *walk = round->walk;
  sg_context *context = worker->context;
  unfolder *self;
  int64_t *places;
  sg_bits *rays;
  SG_NEW_ZEROED(context, self, 1);
  SG_NEW(context, self->faces, room_of(round));
  SG_NEW(context, places, walk->ray_count);
  SG_NEW(context, rays, walk->ray_count);
  self->context = context;
  worker->state = self;
  for (size_t job; round->found < round->fill && sg_take_job(worker, round->window, &job);) {
    sg_found_face face = walk->stack[walk->count - 1 - job];
    if (!face.face.open) continue;
    size_t count = sg_rays_of_face(walk, face.face.tight, places), first = self->count;
    for (size_t k = 0; k < count; k++) rays[k] = walk->rays[places[k]];
    self->end = first + round->fill / JOBS_A_ROUND;
    SG_TRY(unfold(self, face, rays, count));
    round->jobs[job] = (unfolding){first, self->count - first, self};
    round->found += self->count - first;
  }
  return SG_OK;
}

/* Puts what each face gave below it on the stack. One call does so for all the workers. */
static sg_status merge(void *shared, void *state) {
  (void)state;
  round_of_faces *round = shared;
  sg_face_walk *walk = round->walk;
  if (round->is_merged) return SG_OK;
  round->is_merged = true;
  size_t from = walk->count, to = walk->count += round->found;
  if (walk->count > walk->capacity) {
    walk->capacity = walk->count + round->fill;
    SG_RESIZE(walk->context, walk->stack, walk->capacity);
  }
  for (const unfolding *job = round->jobs; job < round->jobs + round->window; job++) {
    walk->stack[--to] = walk->stack[--from];
    if (!job->worker) continue;
    walk->stack[to].face.open = 0;
    for (size_t i = 0; i < job->count; i++) walk->stack[--to] = job->worker->faces[job->first + i];
  }
  return SG_OK;
}

static sg_status run_round(sg_face_walk *walk) {
  sg_context *context = walk->context;
  round_of_faces round = {walk, .fill = ROUND_FACES};
  while (round.fill > JOBS_A_ROUND &&
         (round.fill > 64 * walk->ray_count ||
          !sg_memory_fits(context, 16 * (uint64_t)round.fill, sizeof(sg_found_face))))
    round.fill /= 2;
  round.window = walk->count < round.fill ? walk->count : round.fill;
  SG_NEW_ZEROED(context, round.jobs, round.window);
  size_t workers = sg_pool_size(context, room_of(&round) * sizeof(sg_found_face) +
                                             2 * walk->ray_count * sizeof(sg_bits));
  SG_TRY(sg_run_parallel(context,
                         &(sg_parallel){workers, round.fill == ROUND_FACES, &round, work, merge}));
  sg_free(context, round.jobs);
  return SG_OK;
}

sg_status sg_face_walk_next(sg_face_walk *walk, const sg_found_face **out) {
  if (walk->count && walk->stack[walk->count - 1].face.open) SG_TRY(run_round(walk));
  *out = walk->count ? &walk->stack[--walk->count] : NULL;
  return sg_tick(walk->context, 4);
}
