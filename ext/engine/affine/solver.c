/* Each generator is a level of the search. `prepare` finds, once for a semigroup, the facets and
 * the congruence of the generators before each level. `advance` is then a depth-first search with
 * its own stack of frames, so that it can stop after any sum and go on later. A *rest* is what is
 * left of the vector at a level.
 */
#include "engine/affine/solver.h"

#include "engine/lattice/facets.h"
#include "engine/lattice/hermite.h"

/* A level is these words, and then a form f. The count of its generator is f·rest/DIVISOR modulo
 * PERIOD, which is 0 if the generator is outside the span of the earlier ones. Its forms are those
 * of their cone, each followed by its value on the generator. */
enum { FIRST_FORM, FORM_COUNT, PERIOD, DIVISOR, IS_LAST_FREE, LEVEL_WORDS };
enum { LONG_WORK = 200 }; /* steps under a rest, from which it is remembered */

typedef struct sg_frame {
  int64_t first, step, count, start, taken; /* it takes them from `start` round to that again */
  int64_t length;                           /* of the part that is fixed before it */
  sg_wide found;                            /* before it */
  uint64_t work;
  bool has_seen; /* whether `seen` has a rest of this level */
} frame;

/* Preparing */

static sg_status add_forms(const sg_cone *dual, const int64_t *generator, sg_vectors *forms) {
  sg_context *context = dual->arena.context;
  for (size_t i = 0; i < dual->count + dual->lines; i++) {
    int64_t *form, sign = i < dual->count ? 1 : -1;
    sg_wide value = 0;
    SG_TRY(sg_vectors_grow(context, forms, &form));
    for (size_t j = 0; j < dual->size; j++) {
      SG_TRY(sg_narrow_entry(
          context, sg_cone_vector(dual, i < dual->count ? i : i - dual->count)[j], &form[j]));
      if (__builtin_add_overflow(value, (sg_wide)(form[j] *= sign) * generator[j], &value))
        return sg_overflow(context, "the height of a vector over a facet");
    }
    SG_TRY(sg_narrow_entry(context, sg_pack(value), &form[dual->size]));
  }
  return SG_OK;
}

/* The group has one more column, in which the new generator alone had 1. */
static sg_status find_congruence(sg_hermite *group, int64_t *level) {
  sg_arena *arena = &group->arena;
  size_t dimension = group->width - 1;
  if (!group->rank || group->pivots[group->rank - 1] < dimension) return SG_OK;
  sg_number period = sg_hermite_row(group, --group->rank)[dimension], divisor = sg_word(1), *form;
  SG_TRY(sg_narrow_entry(arena->context, period, &level[PERIOD]));
  if (level[PERIOD] == 1) return SG_OK;
  SG_NEW_ZEROED(arena->context, form, dimension + 1);
  for (size_t i = 0; i < group->rank; i++)
    divisor = sg_times(arena, divisor, sg_hermite_row(group, i)[group->pivots[i]]);
  for (size_t i = 0; i < group->rank; i++) {
    sg_number *vector = sg_hermite_spare(group, NULL, 0);
    vector[group->pivots[i]] = sg_negated(arena, divisor);
    sg_hermite_reduce(group, 0, dimension, vector);
    form[group->pivots[i]] = sg_modulo(arena, vector[dimension], sg_times(arena, divisor, period));
  }
  form[dimension] = divisor;
  sg_make_primitive(arena, form, dimension + 1);
  SG_TRY(sg_arena_check(arena));
  for (size_t j = 0; j <= dimension; j++)
    SG_TRY(sg_narrow_entry(arena->context, form[j],
                           &level[j < dimension ? LEVEL_WORDS + j : DIVISOR]));
  sg_free(arena->context, form);
  return SG_OK;
}

static sg_status prepare(sg_context *context, sg_affine *a) {
  size_t dimension = a->generators.width;
  sg_vectors levels = {.width = LEVEL_WORDS + dimension}, forms = {.width = dimension + 1},
             basis = {.width = dimension};
  uint64_t mark = sg_mark(context);
  sg_cone dual;
  sg_hermite group;
  bool is_free = true;
  SG_TRY(sg_cone_start(context, dimension, &dual));
  SG_TRY(sg_hermite_start(context, dimension + 1, dimension + 1, &group));
  for (size_t k = 0; k < sg_vector_count(&a->generators); k++) {
    const int64_t *generator = sg_vector_at(&a->generators, k);
    int64_t *level;
    SG_TRY(sg_vectors_grow(context, &levels, &level));
    level[FIRST_FORM] = (int64_t)sg_vector_count(&forms);
    level[FORM_COUNT] = (int64_t)(dual.count + dual.lines);
    SG_TRY(add_forms(&dual, generator, &forms));
    sg_number *row = sg_hermite_spare(&group, generator, dimension);
    SG_TRY(sg_cone_cut(&dual, row));
    row[dimension] = sg_word(1);
    SG_TRY(sg_hermite_add(&group));
    SG_TRY(find_congruence(&group, level));
    for (size_t i = 0; i < group.rank; i++) sg_hermite_row(&group, i)[dimension] = sg_word(0);
    level[IS_LAST_FREE] = is_free && level[PERIOD];
    is_free &= !level[PERIOD];
  }
  for (size_t i = 0; i < group.rank; i++) {
    int64_t *row;
    SG_TRY(sg_vectors_grow(context, &basis, &row));
    for (size_t j = 0; j < dimension; j++)
      SG_TRY(sg_narrow_entry(context, sg_hermite_row(&group, i)[j], &row[j]));
  }
  sg_affine_remember(a, SG_LEVELS, levels);
  sg_affine_remember(a, SG_FORMS, forms);
  sg_affine_remember(a, SG_GROUP, basis);
  sg_rewind(context, mark);
  return SG_OK;
}

static sg_status is_in_group(sg_context *context, const sg_vectors *basis, const sg_list *vector,
                             bool *out) {
  uint64_t mark = sg_mark(context);
  sg_hermite group;
  SG_TRY(sg_hermite_start(context, vector->count, sg_vector_count(basis), &group));
  for (size_t i = 0; i < sg_vector_count(basis); i++) {
    sg_hermite_spare(&group, sg_vector_at(basis, i), vector->count);
    SG_TRY(sg_hermite_add(&group));
  }
  sg_number *rest = sg_hermite_spare(&group, vector->items, vector->count);
  sg_hermite_reduce(&group, 0, vector->count, rest);
  *out = true;
  for (size_t j = 0; j < vector->count; j++) *out &= sg_is_zero(rest[j]) && vector->items[j] >= 0;
  SG_TRY(sg_arena_check(&group.arena));
  sg_rewind(context, mark);
  return SG_OK;
}

/* A rest is the level, the length if that matters, and the vector. Each later one is smaller, so
 * this bound keeps every product with a form within 128 bits, and every length within 64. */
enum { REST_LEVEL, REST_LENGTH, REST_VECTOR };

sg_status sg_sums_start(sg_context *context, sg_affine *a, const sg_list *vector,
                        sg_purpose purpose, sg_sums *out) {
  size_t count = sg_vector_count(&a->generators), dimension = vector->count;
  int64_t total = 0;
  SG_TRY(sg_require_words(context, vector));
  if (a->generators.width && dimension != a->generators.width)
    return SG_FAIL(context, SG_INVALID,
                   "the vector [%s] has %zu entries, and the generators have %zu",
                   sg_list_excerpt(vector->items, dimension).text, dimension, a->generators.width);
  if (count && !a->knows[SG_LEVELS]) SG_TRY(prepare(context, a));
  *out = (sg_sums){context, a, purpose, count};
  SG_TRY(is_in_group(context, &a->memos[SG_GROUP], vector, &out->descends));
  for (size_t j = 0; out->descends && j < dimension; j++)
    if (__builtin_add_overflow(total, vector->items[j], &total))
      return sg_overflow(context, "the sum of the vector's entries");
  SG_NEW_ZEROED(context, out->frames, count + 1);
  SG_NEW_ZEROED(context, out->counts, count + 1);
  SG_NEW_ZEROED(context, out->rests, (uint64_t)(count + 1) * (REST_VECTOR + dimension));
  for (size_t j = 0; j < dimension; j++)
    out->rests[count * (REST_VECTOR + dimension) + REST_VECTOR + j] = vector->items[j];
  return SG_OK;
}

/* Searching */

static int64_t *rest_of(const sg_sums *sums, size_t level) {
  return sums->rests + (level + 1) * (REST_VECTOR + sums->a->generators.width);
}

/* For a ≥ 0 and b > 0, or INT64_MAX. */
static int64_t quotient(sg_wide a, int64_t b) {
  if (a <= INT64_MAX) return (int64_t)a / b;
  return a / b < INT64_MAX ? (int64_t)(a / b) : INT64_MAX;
}

static void find_range(const sg_sums *sums, const int64_t *level, const int64_t *rest, frame *out) {
  size_t dimension = sums->a->generators.width;
  const int64_t *form = sg_vector_at(&sums->a->memos[SG_FORMS], (size_t)level[FIRST_FORM]);
  int64_t low = 0, high = INT64_MAX - 1;
  for (int64_t i = 0; i < level[FORM_COUNT]; i++, form += dimension + 1) {
    sg_wide height = sg_inner_product(form, rest, dimension);
    int64_t slope = form[dimension];
    if (height < 0 && slope >= 0) return;
    if (slope > 0 && height < (sg_wide)high * slope) high = quotient(height, slope);
    if (slope < 0 && height < (sg_wide)low * slope) low = quotient(-height - slope - 1, -slope);
    if (low > high) return;
  }
  out->step = sg_max(level[PERIOD], 1);
  if (out->step > 1) {
    sg_wide label = sg_inner_product(level + LEVEL_WORDS, rest, dimension);
    int64_t residue = label <= INT64_MAX ? (int64_t)label / level[DIVISOR] % out->step
                                         : (int64_t)(label / level[DIVISOR] % out->step);
    int64_t skipped = sg_residue(residue - low, out->step);
    if (skipped > high - low) return;
    low += skipped;
  }
  out->first = low;
  out->count = out->step > 1 ? (high - low) / out->step + 1 : high - low + 1;
}

/* Under the last level with a choice the generators are independent, so each choice is one sum. To
 * find some sum soon, a count starts in the middle, where the rest stays deep in the cone. */
static sg_status open_level(sg_sums *sums, size_t k) {
  size_t words = REST_VECTOR + sums->a->generators.width;
  const int64_t *level = sg_vector_at(&sums->a->memos[SG_LEVELS], k);
  int64_t *rest = rest_of(sums, k);
  frame *own = &sums->frames[k];
  *own = (frame){.length = sums->length,
                 .found = sums->found,
                 .work = sums->work++,
                 .has_seen = own->has_seen};
  rest[REST_LEVEL] = (int64_t)k;
  rest[REST_LENGTH] = sums->purpose == SG_EACH_LENGTH ? sums->length : 0;
  const int64_t *known = own->has_seen ? sg_dictionary_find(&sums->seen, rest, words) : NULL;
  sg_wide more = 0;
  if (!known) find_range(sums, level, rest + REST_VECTOR, own);
  if (sums->purpose != SG_COUNT_SUMS) return SG_OK;
  if (known) more = (sg_wide)known[SG_ENTRY_KEY + words] << 63 | known[SG_ENTRY_KEY + words + 1];
  if (!known && level[IS_LAST_FREE]) more = own->count, own->count = 0;
  own->start = own->count / 2;
  sums->found += more;
  return sums->found >> 125 ? SG_FAIL(sums->context, SG_OVERFLOW, "the count is past 125 bits")
                            : SG_OK;
}

static sg_status close_level(sg_sums *sums, size_t k) {
  frame *own = &sums->frames[k];
  size_t words = REST_VECTOR + sums->a->generators.width;
  sg_wide count = sums->found - own->found;
  if (sums->work - own->work < LONG_WORK || (sums->purpose == SG_EACH_SUM && count) ||
      !sg_memory_fits(sums->context, sums->seen.entries.count + 1024, 8 * sizeof(int64_t)))
    return SG_OK;
  int64_t *entry;
  SG_TRY(sg_dictionary_add(sums->context, &sums->seen, rest_of(sums, k), words, 2, &entry));
  entry[SG_ENTRY_KEY + words] = (int64_t)(count >> 63);
  entry[SG_ENTRY_KEY + words + 1] = (int64_t)(count & INT64_MAX);
  own->has_seen = true;
  return SG_OK;
}

static sg_status advance(sg_sums *sums, sg_wide enough) {
  size_t count = sg_vector_count(&sums->a->generators), dimension = sums->a->generators.width;
  while (sums->found < enough && (sums->descends || sums->level < count)) {
    if (sums->descends && !sums->level) {
      sums->found++;
      sums->descends = false;
      continue;
    }
    if (sums->descends) SG_TRY(open_level(sums, --sums->level));
    size_t k = sums->level;
    frame *own = &sums->frames[k];
    if (!(sums->descends = own->taken < own->count)) {
      SG_TRY(close_level(sums, sums->level++));
      continue;
    }
    int64_t place = own->taken++ - (own->count - own->start);
    int64_t times = own->first + (place < 0 ? place + own->count : place) * own->step;
    const int64_t *generator = sg_vector_at(&sums->a->generators, k),
                  *rest = rest_of(sums, k) + REST_VECTOR;
    int64_t *next = sums->rests + k * (REST_VECTOR + dimension) + REST_VECTOR;
    for (size_t j = 0; j < dimension; j++) next[j] = rest[j] - times * generator[j];
    sums->length = own->length + (sums->counts[k] = times);
    SG_TRY(sg_tick(sums->context, 4 * dimension));
  }
  return SG_OK;
}

sg_status sg_sums_next(sg_sums *sums, bool *found) {
  sg_wide before = sums->found;
  SG_TRY(advance(sums, before + 1));
  *found = sums->found > before;
  return SG_OK;
}

sg_status sg_sums_count(sg_sums *sums, sg_wide enough) {
  return advance(sums, enough);
}
