/* Exact integers: a 128-bit machine integer until it overflows, then GMP limbs in an arena.
 *
 * A number is a value, and its limbs never change. Each operation names the arena that is to hold
 * its result. One that fails gives 0 and leaves its status in that arena, so formulas need no
 * checks: call sg_arena_check in every loop, and before trusting a result.
 */
#ifndef SG_ENGINE_BASE_NUMBER_H
#define SG_ENGINE_BASE_NUMBER_H

#include "engine/base/limbs.h"

/* What the inline functions below fall back on, beside limbs.h. */
sg_number sg_big_multiply(sg_arena *arena, sg_number a, sg_number b);
sg_number sg_big_divide(sg_arena *arena, sg_number a, sg_number b);

static inline int sg_sign(sg_number x) {
  if (sg_is_big(x)) return sg_big_sign(x);
  return x.high < 0 ? -1 : x.high || x.low;
}

static inline bool sg_is_zero(sg_number x) {
  return !x.high && !x.low;
}

static inline bool sg_less(sg_number a, sg_number b) {
  if (sg_is_big(a) || sg_is_big(b)) return sg_big_compare(a, b) < 0;
  return sg_unpack(a) < sg_unpack(b);
}

static inline bool sg_equal(sg_number a, sg_number b) {
  return a.high == b.high && (a.low == b.low || (sg_is_big(a) && !sg_big_compare(a, b)));
}

static inline sg_number sg_least(sg_number a, sg_number b) {
  return sg_less(b, a) ? b : a;
}

static inline sg_number sg_greatest(sg_number a, sg_number b) {
  return sg_less(a, b) ? b : a;
}

static inline sg_number sg_plus(sg_arena *arena, sg_number a, sg_number b) {
  sg_wide sum;
  if (sg_is_big(a) || sg_is_big(b) || __builtin_add_overflow(sg_unpack(a), sg_unpack(b), &sum) ||
      sg_is_big(sg_pack(sum)))
    return sg_big_add(arena, a, b, false);
  return sg_pack(sum);
}

static inline sg_number sg_minus(sg_arena *arena, sg_number a, sg_number b) {
  sg_wide rest;
  if (sg_is_big(a) || sg_is_big(b) || __builtin_sub_overflow(sg_unpack(a), sg_unpack(b), &rest) ||
      sg_is_big(sg_pack(rest)))
    return sg_big_add(arena, a, b, true);
  return sg_pack(rest);
}

static inline sg_number sg_negated(sg_arena *arena, sg_number x) {
  return sg_minus(arena, sg_word(0), x);
}

static inline sg_number sg_absolute(sg_arena *arena, sg_number x) {
  return sg_sign(x) < 0 ? sg_negated(arena, x) : x;
}

static inline sg_number sg_offset(sg_arena *arena, sg_number x, int64_t change) {
  return sg_plus(arena, x, sg_word(change));
}

static inline sg_number sg_times(sg_arena *arena, sg_number a, sg_number b) {
  if (!sg_is_word(a) || !sg_is_word(b)) return sg_big_multiply(arena, a, b);
  return sg_pack((sg_wide)(int64_t)a.low * (int64_t)b.low);
}

/* a + k·b and a − k·b. */
static inline sg_number sg_plus_times(sg_arena *arena, sg_number a, sg_number k, sg_number b) {
  return sg_plus(arena, a, sg_times(arena, k, b));
}

static inline sg_number sg_minus_times(sg_arena *arena, sg_number a, sg_number k, sg_number b) {
  return sg_minus(arena, a, sg_times(arena, k, b));
}

/* Σ factors[i]·terms[i], for fewer than 2^10 factors below 2^53 in size. */
sg_number sg_combination(sg_arena *arena, const int64_t *factors, const sg_number *terms,
                         size_t count);

/* ⌊a/b⌋, for b > 0. It is 0 for the b = 0 that a failure leaves. */
static inline sg_number sg_over(sg_arena *arena, sg_number a, sg_number b) {
  if (a.high || b.high || !b.low) return sg_big_divide(arena, a, b);
  if (!((a.low | b.low) >> 32)) return sg_word((uint32_t)a.low / (uint32_t)b.low);
  return (sg_number){.low = a.low / b.low};
}

/* a mod b, from 0, for b > 0. */
static inline sg_number sg_modulo(sg_arena *arena, sg_number a, sg_number b) {
  return sg_minus_times(arena, a, sg_over(arena, a, b), b);
}

/* The same value with its limbs in `arena`, so that it outlives the arena it came from. */
static inline sg_number sg_number_copy(sg_arena *arena, sg_number x) {
  return sg_is_big(x) ? sg_big_copy(arena, x) : x;
}

/* For a > 0 and b ≥ 0: d = gcd(a, b), and the inverse of b/d modulo a/d unless that is NULL. */
sg_number sg_number_gcd(sg_arena *arena, sg_number a, sg_number b, sg_number *inverse);

/* x ≈ fraction·2^exponent, cut towards 0, with 1/2 ≤ |fraction| < 1 or both 0, as frexp gives. */
double sg_number_fraction(sg_number x, int *exponent);

static inline int sg_bit_length(sg_number x) {
  int bits;
  sg_number_fraction(x, &bits);
  return bits;
}

/* The integer nearest to value·2^exponent, for a finite value. */
sg_number sg_number_from_double(sg_arena *arena, double value, int exponent);

sg_number sg_number_from_integer(sg_arena *arena, const sg_integer *value);
sg_status sg_number_to_integer(sg_arena *arena, sg_number x, sg_integer *out);

static inline sg_number sg_item_number(sg_arena *arena, const sg_list *list, size_t i) {
  sg_integer item = sg_list_at(list, i);
  return sg_number_from_integer(arena, &item);
}

static inline sg_status sg_list_push_number(sg_arena *arena, sg_list *list, sg_number x) {
  sg_integer item = {.word = (int64_t)x.low};
  if (sg_is_word(x)) return sg_list_push(arena->context, list, item.word);
  SG_TRY(sg_number_to_integer(arena, x, &item));
  return sg_list_push_integer(arena->context, list, item);
}

sg_status sg_list_append_numbers(sg_context *context, sg_list *list, const sg_number *items,
                                 size_t count);

/* Once the arena is crowded, frees all that it holds but the `count` numbers at `live`. Then does
 * as sg_arena_check. */
sg_status sg_arena_compact(sg_arena *arena, sg_number *live, size_t count);
static inline sg_status sg_arena_collect(sg_arena *arena, sg_number *live, size_t count) {
  return sg_arena_is_crowded(arena) ? sg_arena_compact(arena, live, count) : sg_arena_check(arena);
}

/* The place of the last of the ascending items that is at most x, or 0. */
static inline size_t sg_numbers_place(const sg_number *items, size_t count, sg_number x) {
  size_t low = 0;
  for (; count > 1; count -= count / 2) low += sg_less(x, items[low + count / 2]) ? 0 : count / 2;
  return low;
}

/* Ascending, without repeats. Updates the count. */
sg_status sg_numbers_sort_unique(sg_context *context, sg_number *items, size_t *count);

#endif
