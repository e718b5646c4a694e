/* Division of power series by the recurrence q_n = u_n − Σ_(d > 0) v_d·q_(n−d), for q = u/v.
 *
 * Each term of v has a cursor into the nonzero terms of q, and the degrees that the cursors give
 * are merged. So time and memory go by the number of nonzero terms, however large their degrees.
 */
#include "engine/invariant/series.h"

#include <string.h>

static const uint64_t NEVER = UINT64_MAX;

void sg_polynomial_free(sg_context *context, sg_polynomial *p) {
  sg_list_free(context, &p->degrees);
  sg_list_free(context, &p->coefficients);
}

sg_status sg_polynomial_times_binomial(sg_context *context, sg_polynomial *p, int64_t shift,
                                       int64_t limit) {
  sg_polynomial product = {0};
  const int64_t *degrees = p->degrees.items;
  for (size_t plain = 0, shifted = 0, count = p->degrees.count; shifted < count;) {
    uint64_t moved = (uint64_t)degrees[shifted] + (uint64_t)shift, degree = moved;
    int64_t value = 0;
    if (plain < count && (uint64_t)degrees[plain] <= moved) {
      degree = (uint64_t)degrees[plain];
      value = p->coefficients.items[plain++];
    }
    if (degree > (uint64_t)limit) break;
    if (degree == moved) SG_TRY(sg_add(context, value, -p->coefficients.items[shifted++], &value));
    SG_TRY(sg_tick(context, 4));
    if (!value) continue;
    SG_TRY(sg_list_push(context, &product.degrees, (int64_t)degree));
    SG_TRY(sg_list_push(context, &product.coefficients, value));
  }
  sg_polynomial_free(context, p);
  *p = product;
  return SG_OK;
}

/* The last cursor is the hindmost, so the terms before it are never read again. */
static sg_status make_room(sg_series *series) {
  sg_context *context = series->arena.context;
  sg_list *degrees = &series->degrees, *cursors = &series->cursors;
  size_t spent = (size_t)cursors->items[cursors->count - 1];
  if (spent <= degrees->count / 2) {
    SG_TRY(sg_list_grow(context, degrees));
    SG_RESIZE(context, series->values, degrees->capacity);
    return SG_OK;
  }
  degrees->count -= spent;
  memcpy(degrees->items, degrees->items + spent, degrees->count * sizeof *degrees->items);
  memcpy(series->values, series->values + spent, degrees->count * sizeof *series->values);
  for (size_t j = 1; j < cursors->count; j++) cursors->items[j] -= (int64_t)spent;
  return sg_tick(context, degrees->count + cursors->count);
}

static sg_number minus_multiple(sg_arena *arena, sg_number sum, int64_t factor, sg_number value) {
  if (factor == 1) return sg_minus(arena, sum, value);
  if (factor == -1) return sg_plus(arena, sum, value);
  return sg_minus_times(arena, sum, sg_word(factor), value);
}

/* Takes from `sum` the products of this degree, if it is wanted, and finds the next degree. */
static sg_number take_products(sg_series *series, uint64_t degree, bool wanted, sg_number sum) {
  const int64_t *shifts = series->denominator->degrees.items, *known = series->degrees.items;
  const int64_t *factors = series->denominator->coefficients.items;
  int64_t *cursors = series->cursors.items, count = (int64_t)series->degrees.count;
  uint64_t upcoming = NEVER;
  size_t j = 1;
  for (; j < series->cursors.count; j++) {
    if (cursors[j] == count) continue;
    uint64_t next = (uint64_t)known[cursors[j]] + (uint64_t)shifts[j];
    if (next == degree) {
      if (wanted) sum = minus_multiple(&series->arena, sum, factors[j], series->values[cursors[j]]);
      if (++cursors[j] == count) continue;
      next = (uint64_t)known[cursors[j]] + (uint64_t)shifts[j];
    }
    if (next < upcoming) upcoming = next;
    if (!cursors[j]) break; /* the later terms have not started either */
  }
  series->arena.work += j;
  series->upcoming = upcoming;
  return sum;
}

static sg_status keep_term(sg_series *series) {
  const sg_list *shifts = &series->denominator->degrees;
  if (sg_is_big(series->coefficient) &&
      sg_bit_length(series->coefficient) > SG_MAX_SERIES_DIGITS * 3.3219)
    return SG_FAIL(series->arena.context, SG_LIMIT,
                   "the series reaches the limit of %d digits at degree %" PRId64,
                   SG_MAX_SERIES_DIGITS, series->degree);
  if (shifts->count == 1) return SG_OK;
  if (series->degrees.count == series->degrees.capacity) SG_TRY(make_room(series));
  series->values[series->degrees.count] = series->coefficient;
  series->degrees.items[series->degrees.count++] = series->degree;
  uint64_t first = (uint64_t)series->degree + (uint64_t)shifts->items[1];
  if (first < series->upcoming) series->upcoming = first;
  return SG_OK;
}

sg_status sg_series_next(sg_series *series, bool *found) {
  sg_arena *arena = &series->arena;
  const sg_polynomial *top = series->numerator ? series->numerator : series->denominator;
  if (!series->cursors.count) {
    SG_TRY(sg_list_repeat(arena->context, &series->cursors, 0, series->denominator->degrees.count));
    series->upcoming = NEVER;
  }
  for (*found = false; !*found;) {
    size_t spent = (size_t)series->cursors.items[series->cursors.count - 1];
    SG_TRY(series->values
               ? sg_arena_collect(arena, series->values + spent, series->degrees.count - spent)
               : sg_arena_check(arena));
    uint64_t degree = series->upcoming;
    sg_wide given = 0;
    if (series->read < top->degrees.count && (uint64_t)top->degrees.items[series->read] <= degree) {
      degree = (uint64_t)top->degrees.items[series->read];
      given = (sg_wide)top->coefficients.items[series->read++] * (series->numerator ? 1 : degree);
    }
    if (degree > (uint64_t)series->limit) return SG_OK;
    series->degree = (int64_t)degree;
    bool wanted = !series->semigroup ||
                  sg_residues_contains(series->semigroup, series->limit - series->degree);
    series->coefficient = take_products(series, degree, wanted, sg_pack(given));
    *found = wanted && !sg_is_zero(series->coefficient);
  }
  SG_TRY(sg_arena_check(arena));
  return keep_term(series);
}

void sg_series_free(sg_series *series) {
  sg_context *context = series->arena.context;
  sg_list_free(context, &series->degrees);
  sg_list_free(context, &series->cursors);
  sg_free(context, series->values);
  sg_arena_release(&series->arena);
}
