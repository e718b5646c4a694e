#include "engine/curve/polynomial.h"

sg_status sg_monomial_of(sg_arena *arena, sg_term term, sg_polynomial *out) {
  *out = (sg_polynomial){NULL, !sg_is_zero(term.coefficient), sg_word(1)};
  SG_NEW(arena->context, out->terms, 1);
  *out->terms = term;
  return SG_OK;
}

static bool precedes(const void *terms, int64_t first, int64_t second) {
  const sg_term *a = (const sg_term *)terms + first, *b = (const sg_term *)terms + second;
  return a->x != b->x ? a->x < b->x : a->y < b->y;
}

sg_status sg_polynomial_tidy(sg_arena *arena, sg_polynomial *f) {
  sg_context *context = arena->context;
  sg_list order = {0};
  sg_term *terms;
  size_t count = 0;
  for (size_t i = 0; i < f->count; i++) SG_TRY(sg_list_push(context, &order, (int64_t)i));
  SG_TRY(sg_list_sort_by(context, &order, precedes, f->terms));
  SG_NEW(context, terms, f->count + 1);
  for (size_t i = 0; i < order.count; i++) {
    sg_term term = f->terms[order.items[i]];
    if (count && terms[count - 1].x == term.x && terms[count - 1].y == term.y)
      term.coefficient = sg_plus(arena, term.coefficient, terms[--count].coefficient);
    if (!sg_is_zero(term.coefficient)) terms[count++] = term;
    SG_TRY(sg_arena_check(arena));
  }
  sg_number divisor = f->denominator, one = sg_word(1);
  for (size_t i = 0; i < count && !sg_equal(divisor, one); i++) {
    divisor = sg_number_gcd(arena, sg_absolute(arena, terms[i].coefficient), divisor, NULL);
    SG_TRY(sg_arena_check(arena));
  }
  for (size_t i = 0; i < count && sg_less(one, divisor); i++)
    terms[i].coefficient = sg_over(arena, terms[i].coefficient, divisor);
  sg_list_free(context, &order);
  sg_free(context, f->terms);
  *f = (sg_polynomial){terms, count, sg_over(arena, f->denominator, divisor)};
  return sg_arena_check(arena);
}

sg_status sg_polynomial_add(sg_arena *arena, sg_polynomial *f, int sign, const sg_polynomial *g) {
  SG_RESIZE(arena->context, f->terms, f->count + g->count + 1);
  for (size_t i = 0; i < f->count; i++)
    f->terms[i].coefficient = sg_times(arena, f->terms[i].coefficient, g->denominator);
  sg_number factor = sg_times(arena, f->denominator, sg_word(sign));
  for (const sg_term *term = g->terms; term < g->terms + g->count; term++)
    f->terms[f->count++] = (sg_term){term->x, term->y, sg_times(arena, term->coefficient, factor)};
  f->denominator = sg_times(arena, f->denominator, g->denominator);
  return sg_polynomial_tidy(arena, f);
}

static sg_status too_high(sg_context *context) {
  return SG_FAIL(context, SG_LIMIT, "an exponent is past the limit of %d", SG_MOST_EXPONENT);
}

sg_status sg_polynomial_multiply(sg_arena *arena, sg_polynomial *f, const sg_polynomial *g) {
  sg_polynomial product = {NULL, 0, sg_times(arena, f->denominator, g->denominator)};
  SG_NEW(arena->context, product.terms, (uint64_t)f->count * g->count + 1);
  for (const sg_term *a = f->terms; a < f->terms + f->count; a++)
    for (const sg_term *b = g->terms; b < g->terms + g->count; b++) {
      if (sg_max(a->x + b->x, a->y + b->y) > SG_MOST_EXPONENT) return too_high(arena->context);
      product.terms[product.count++] =
          (sg_term){a->x + b->x, a->y + b->y, sg_times(arena, a->coefficient, b->coefficient)};
      SG_TRY(sg_arena_check(arena));
    }
  sg_free(arena->context, f->terms);
  *f = product;
  return sg_polynomial_tidy(arena, f);
}

sg_status sg_polynomial_raise(sg_arena *arena, sg_polynomial *f, int64_t exponent) {
  sg_polynomial base = *f;
  if (exponent > SG_MOST_EXPONENT) return too_high(arena->context);
  SG_TRY(sg_monomial_of(arena, (sg_term){0, 0, sg_word(1)}, f));
  for (; exponent; exponent /= 2) {
    if (exponent % 2) SG_TRY(sg_polynomial_multiply(arena, f, &base));
    if (exponent > 1)
      SG_TRY(sg_polynomial_multiply(arena, &base,
                                    &(sg_polynomial){base.terms, base.count, base.denominator}));
  }
  sg_free(arena->context, base.terms);
  return SG_OK;
}
