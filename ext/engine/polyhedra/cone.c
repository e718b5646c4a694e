/* A cut drops the rays that are negative, and adds one between each of them and each positive ray
 * that it is adjacent to. Two rays are adjacent if no third is tight wherever both are.
 */
#include "engine/polyhedra/cone.h"

#include "engine/base/processor.h"

#include <string.h>

static uint64_t *tight_of(const sg_cone *cone, size_t i) {
  return cone->tight + i * cone->words;
}

static sg_status reserve(sg_cone *cone, size_t count) {
  sg_context *context = cone->arena.context;
  if (count <= cone->capacity) return SG_OK;
  size_t capacity = count + count / 2;
  SG_RESIZE(context, cone->vectors, (uint64_t)capacity * cone->size);
  SG_RESIZE(context, cone->tight, (uint64_t)capacity * cone->words);
  SG_RESIZE(context, cone->marks, capacity);
  cone->capacity = capacity;
  return SG_OK;
}

sg_status sg_cone_start(sg_context *context, size_t size, sg_cone *out) {
  *out = (sg_cone){{context}, size, .lines = size, .count = size, .words = 1};
  SG_TRY(reserve(out, size));
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < size; j++) sg_cone_vector(out, i)[j] = sg_word(i == j);
    out->tight[i] = 0;
    out->marks[i] = -1;
  }
  return SG_OK;
}

static sg_status widen(sg_cone *cone) {
  size_t before = cone->words, after = before + (before + 3) / 4;
  SG_RESIZE(cone->arena.context, cone->tight, (uint64_t)cone->capacity * after);
  cone->words = after;
  for (size_t i = cone->count; i--;) {
    memmove(tight_of(cone, i), cone->tight + i * before, before * sizeof(uint64_t));
    memset(tight_of(cone, i) + before, 0, (after - before) * sizeof(uint64_t));
  }
  return SG_OK;
}

static void make_tight(sg_cone *cone, size_t i) {
  tight_of(cone, i)[cone->inequalities / 64] |= UINT64_C(1) << cone->inequalities % 64;
}

/* The line becomes a ray, and every other vector moves along it to the hyperplane. */
static void cut_line(sg_cone *cone, sg_number *values, size_t line) {
  sg_arena *arena = &cone->arena;
  size_t last = --cone->lines;
  sg_number *pivot = sg_cone_vector(cone, last);
  sg_swap_vectors(sg_cone_vector(cone, line), pivot, cone->size);
  sg_swap_vectors(values + line, values + last, 1);
  if (sg_sign(values[last]) < 0) sg_negate(arena, pivot, cone->size);
  for (size_t i = 0; i < cone->count; i++) {
    sg_number *vector = sg_cone_vector(cone, i);
    cone->marks[i] = -1;
    if (i == last) continue;
    sg_eliminate(arena, sg_absolute(arena, values[last]), vector, values[i], pivot, cone->size,
                 vector);
    make_tight(cone, i);
  }
}

/* Neighbours */

/* The rays of a list, or all if it is NULL, that are tight at enough of a set of inequalities. */
typedef struct {
  const sg_cone *cone;
  const uint64_t *set;
  sg_list words; /* where the set is not 0 */
  const sg_list *among;
  sg_list found;
} selection;

static inline __attribute__((always_inline)) void select_in(selection *near, size_t words) {
  const sg_cone *cone = near->cone;
  int64_t enough = (int64_t)(cone->size - cone->lines) - 2;
  size_t found = 0;
  for (size_t k = 0, end = near->among ? near->among->count : cone->count - cone->lines; k < end;
       k++) {
    size_t ray = near->among ? (size_t)near->among->items[k] : cone->lines + k;
    const uint64_t *tight = tight_of(cone, ray);
    int shared = 0;
    for (size_t i = 0; i < words; i++)
      shared += __builtin_popcountll(tight[near->words.items[i]] & near->set[near->words.items[i]]);
    if (shared >= enough) near->found.items[found++] = (int64_t)ray;
  }
  near->found.count = found;
}

SG_BIT_INSTRUCTIONS static void select_quickly(selection *near) {
  selection own = *near;
  if (own.words.count == 2)
    select_in(&own, 2);
  else
    select_in(&own, own.words.count);
  near->found = own.found;
}

static sg_status select_rays(selection *near, const uint64_t *set) {
  sg_context *context = near->cone->arena.context;
  near->set = set;
  near->words.count = 0;
  for (size_t i = 0; i < near->cone->words; i++)
    if (set[i]) SG_TRY(sg_list_push(context, &near->words, (int64_t)i));
  size_t most = near->among ? near->among->count : near->cone->count;
  SG_TRY(sg_list_reserve(context, &near->found, most));
  if (sg_has_bit_instructions())
    select_quickly(near);
  else
    select_in(near, near->words.count);
  return sg_tick(context, most * near->words.count);
}

static bool are_adjacent(const selection *near, int64_t ray, int64_t other) {
  const uint64_t *second = tight_of(near->cone, (size_t)other);
  for (size_t k = 0; k < near->found.count; k++) {
    int64_t third = near->found.items[k];
    const uint64_t *tight = tight_of(near->cone, (size_t)third);
    uint64_t lacking = 0;
    for (size_t i = 0; i < near->words.count; i++) {
      int64_t word = near->words.items[i];
      lacking |= near->set[word] & second[word] & ~tight[word];
    }
    if (!lacking && third != ray && third != other) return false;
  }
  return true;
}

/* Appends each negative ray and a positive one that it is adjacent to. */
static sg_status find_edges(const sg_cone *cone, const sg_number *values, sg_list *out) {
  sg_context *context = cone->arena.context;
  selection near_any = {cone}, near = {cone, .among = &near_any.found};
  uint64_t *united;
  SG_NEW_ZEROED(context, united, cone->words);
  for (size_t ray = cone->lines; ray < cone->count; ray++)
    for (size_t i = 0; sg_sign(values[ray]) < 0 && i < cone->words; i++)
      united[i] |= tight_of(cone, ray)[i];
  SG_TRY(select_rays(&near_any, united));
  for (int64_t ray = (int64_t)cone->lines; ray < (int64_t)cone->count; ray++) {
    if (sg_sign(values[ray]) >= 0) continue;
    SG_TRY(select_rays(&near, tight_of(cone, (size_t)ray)));
    for (size_t k = 0; k < near.found.count; k++) {
      int64_t other = near.found.items[k];
      if (sg_sign(values[other]) <= 0) continue;
      if (are_adjacent(&near, ray, other))
        SG_TRY(sg_list_append(context, out, (int64_t[]){ray, other}, 2));
      SG_TRY(sg_tick(context, near.found.count));
    }
  }
  sg_free(context, united);
  for (selection *each = &near; each; each = each == &near ? &near_any : NULL) {
    sg_list_free(context, &each->words);
    sg_list_free(context, &each->found);
  }
  return SG_OK;
}

static sg_status cut_rays(sg_cone *cone, const sg_number *values) {
  size_t before = cone->count;
  sg_list edges = {0};
  SG_TRY(find_edges(cone, values, &edges));
  SG_TRY(reserve(cone, before + edges.count / 2));
  for (size_t k = 0; k < edges.count; k += 2) {
    size_t below = (size_t)edges.items[k], above = (size_t)edges.items[k + 1], made = cone->count++;
    sg_eliminate(&cone->arena, values[above], sg_cone_vector(cone, below), values[below],
                 sg_cone_vector(cone, above), cone->size, sg_cone_vector(cone, made));
    for (size_t i = 0; i < cone->words; i++)
      tight_of(cone, made)[i] = tight_of(cone, below)[i] & tight_of(cone, above)[i];
    make_tight(cone, made);
    cone->marks[made] = -1;
    SG_TRY(sg_arena_check(&cone->arena));
  }
  for (size_t i = before; i--;) {
    if (sg_is_zero(values[i])) make_tight(cone, i);
    if (sg_sign(values[i]) >= 0 || i == --cone->count) continue;
    memcpy(sg_cone_vector(cone, i), sg_cone_vector(cone, cone->count),
           cone->size * sizeof(sg_number));
    memcpy(tight_of(cone, i), tight_of(cone, cone->count), cone->words * sizeof(uint64_t));
    cone->marks[i] = cone->marks[cone->count];
  }
  sg_list_free(cone->arena.context, &edges);
  return SG_OK;
}

sg_status sg_cone_cut(sg_cone *cone, const sg_number *inequality) {
  sg_number *values;
  if (cone->inequalities == 64 * cone->words) SG_TRY(widen(cone));
  SG_NEW(cone->arena.context, values, cone->count + 1);
  for (size_t i = 0; i < cone->count; i++)
    values[i] = sg_dot(&cone->arena, inequality, sg_cone_vector(cone, i), cone->size);
  SG_TRY(sg_arena_check(&cone->arena));
  size_t line = 0;
  while (line < cone->lines && sg_is_zero(values[line])) line++;
  if (line < cone->lines)
    cut_line(cone, values, line);
  else
    SG_TRY(cut_rays(cone, values));
  cone->inequalities++;
  sg_free(cone->arena.context, values);
  return sg_arena_collect(&cone->arena, cone->vectors, cone->count * cone->size);
}

sg_status sg_cone_of(sg_context *context, const sg_list *inequalities, size_t size, sg_cone *out) {
  sg_number *row;
  SG_TRY(sg_cone_start(context, size, out));
  SG_NEW(context, row, size);
  for (size_t first = 0; first < inequalities->count; first += size) {
    for (size_t i = 0; i < size; i++) row[i] = sg_word(inequalities->items[first + i]);
    SG_TRY(sg_cone_cut(out, row));
  }
  sg_free(context, row);
  return SG_OK;
}

static bool precedes(const void *data, int64_t first, int64_t second) {
  const sg_cone *cone = data;
  return sg_vector_precedes(sg_cone_vector(cone, (size_t)first),
                            sg_cone_vector(cone, (size_t)second), cone->size);
}

sg_status sg_cone_sort(sg_cone *cone) {
  sg_context *context = cone->arena.context;
  sg_list order = {0};
  sg_cone old = *cone;
  for (size_t i = 0; i < cone->count; i++) SG_TRY(sg_list_push(context, &order, (int64_t)i));
  SG_TRY(sg_list_sort_by(context, &order, precedes, cone));
  SG_NEW(context, cone->vectors, (uint64_t)cone->capacity * cone->size);
  SG_NEW(context, cone->tight, (uint64_t)cone->capacity * cone->words);
  for (size_t i = 0; i < cone->count; i++) {
    memcpy(sg_cone_vector(cone, i), sg_cone_vector(&old, (size_t)order.items[i]),
           cone->size * sizeof(sg_number));
    memcpy(tight_of(cone, i), tight_of(&old, (size_t)order.items[i]),
           cone->words * sizeof(uint64_t));
  }
  sg_free(context, old.vectors);
  sg_free(context, old.tight);
  sg_list_free(context, &order);
  return SG_OK;
}
