/* Blows up the origin until the curve is smooth. It is one branch just if each tangent cone on the
 * way is one line, which is then rational. The multiplicities give the characteristic exponents by
 * Euclid's algorithm. Terms are cut at a total degree, of which a blowup uses its multiplicity.
 */
#include "engine/curve/curve.h"

/* The least total degree. */
static int64_t order_of(const sg_polynomial *f) {
  int64_t order = INT64_MAX;
  for (size_t i = 0; i < f->count; i++) order = sg_min(order, f->terms[i].x + f->terms[i].y);
  return order;
}

static sg_status refuse_reducible(sg_context *context) {
  return SG_FAIL(context, SG_INVALID,
                 "the curve is reducible: it has several branches at the origin");
}

/* Puts (y + p)/q for y, in the terms below a degree. A power of q clears the fractions. */
static sg_status shift(sg_arena *arena, sg_polynomial *f, sg_number p, sg_number q,
                       int64_t precision) {
  sg_polynomial moved = {NULL, 0, sg_word(0)};
  sg_number *powers, *row;
  int64_t top = 0;
  for (size_t i = 0; i < f->count; i++) top = sg_max(top, f->terms[i].y);
  SG_NEW(arena->context, powers, 2 * top + 2);
  row = powers + top + 1;
  for (int64_t k = 0; k <= top; k++) powers[k] = k ? sg_times(arena, powers[k - 1], q) : sg_word(1);
  for (size_t first = 0, end, capacity = 0; first < f->count; first = end) {
    for (end = first; end < f->count && f->terms[end].x == f->terms[first].x;) end++;
    int64_t x = f->terms[first].x, degree = f->terms[end - 1].y,
            kept = sg_min(degree + 1, precision - x);
    for (int64_t k = 0; k <= degree; k++) row[k] = sg_word(0);
    for (const sg_term *term = f->terms + first; term < f->terms + end; term++)
      row[term->y] = sg_times(arena, term->coefficient, powers[top - term->y]);
    if (moved.count + (size_t)degree >= capacity)
      SG_RESIZE(arena->context, moved.terms, capacity = 2 * (moved.count + (size_t)degree) + 1);
    for (int64_t k = 0; k < kept; k++) {
      for (int64_t j = degree; j > k; j--) row[j - 1] = sg_plus_times(arena, row[j - 1], p, row[j]);
      moved.terms[moved.count++] = (sg_term){x, k, row[k]};
      arena->work += (uint64_t)degree;
      SG_TRY(sg_arena_check(arena));
    }
  }
  sg_free(arena->context, powers);
  sg_free(arena->context, f->terms);
  *f = moved;
  return sg_polynomial_tidy(arena, f);
}

/* After y becomes xy and x^m is divided out, the terms with no x are the tangent cone. */
static sg_status blow_up(sg_arena *arena, sg_polynomial *f, int64_t m, int64_t precision) {
  bool swaps = true;
  size_t kept = 0;
  for (size_t i = 0; i < f->count; i++) swaps &= f->terms[i].x || f->terms[i].y != m;
  for (size_t i = 0; i < f->count; i++) {
    sg_term term = f->terms[i];
    term = (sg_term){term.x + term.y - m, swaps ? term.x : term.y, term.coefficient};
    if (term.x < precision) f->terms[kept++] = term;
  }
  f->count = kept;
  SG_TRY(sg_polynomial_tidy(arena, f));
  size_t top = 0;
  while (top + 1 < f->count && !f->terms[top + 1].x) top++;
  if (f->terms[top].y != m || (top && f->terms[top - 1].y != m - 1))
    return refuse_reducible(arena->context);
  if (top) {
    sg_number p = sg_negated(arena, f->terms[top - 1].coefficient),
              q = sg_times(arena, sg_word(m), f->terms[top].coefficient),
              divisor = sg_number_gcd(arena, sg_absolute(arena, p), sg_absolute(arena, q), NULL);
    SG_TRY(shift(arena, f, sg_over(arena, p, divisor), sg_over(arena, q, divisor), precision));
  }
  return f->terms->y == m ? SG_OK : refuse_reducible(arena->context);
}

/* The multiplicities above 1, unless the precision runs out. A curve of degree D with no repeated
 * factor has Σ m(m − 1) ≤ D(D − 1). */
static sg_status find_multiplicities(sg_context *context, const sg_polynomial *given,
                                     int64_t degree, int64_t precision, sg_list *out,
                                     bool *is_smooth) {
  sg_arena arenas[2] = {{context}, {context}};
  sg_polynomial f = {NULL, given->count, sg_word(0)};
  SG_NEW(context, f.terms, f.count);
  for (size_t i = 0; i < f.count; i++) f.terms[i] = given->terms[i];
  out->count = 0;
  for (int64_t m, room = degree * (degree - 1); (m = order_of(&f)) > 1 && 2 * m < precision;
       precision -= m) {
    sg_arena *arena = &arenas[out->count % 2];
    if ((room -= m * (m - 1)) < 0)
      return SG_FAIL(context, SG_INVALID, "the curve is reducible: it has a repeated factor");
    SG_TRY(sg_list_push(context, out, m));
    for (size_t i = 0; i < f.count; i++)
      f.terms[i].coefficient = sg_number_copy(arena, f.terms[i].coefficient);
    sg_arena_release(&arenas[out->count % 2]);
    SG_TRY(blow_up(arena, &f, m, precision - m));
  }
  *is_smooth = order_of(&f) == 1;
  sg_free(context, f.terms);
  sg_arena_release(&arenas[0]);
  sg_arena_release(&arenas[1]);
  return SG_OK;
}

/* Each next exponent is further by a run of the gcd e so far, and one lower multiplicity r. The
 * steps of Euclid's algorithm on e and r follow. */
static sg_status generators_of(sg_context *context, const sg_list *multiplicities, sg_list *out) {
  int64_t divisor = multiplicities->count ? multiplicities->items[0] : 1, last = 0;
  SG_TRY(sg_list_push(context, out, divisor));
  for (size_t i = 0; divisor > 1;) {
    int64_t step = 0, before = divisor;
    for (; i < multiplicities->count && multiplicities->items[i] == divisor; i++) step += divisor;
    int64_t rest = i < multiplicities->count ? multiplicities->items[i] : 1;
    SG_TRY(sg_add(context, last, step + rest, &last));
    SG_TRY(sg_list_push(context, out, last));
    for (int64_t next; rest; divisor = rest, rest = next) {
      i += (size_t)(divisor / rest);
      next = divisor % rest;
    }
    SG_TRY(sg_multiply(context, last, before / divisor, &last));
  }
  return SG_OK;
}

sg_status sg_semigroup_of_branch(sg_arena *arena, const sg_polynomial *f, sg_semigroup **out) {
  sg_context *context = arena->context;
  sg_list multiplicities = {0}, generators = {0};
  int64_t degree = 0;
  if (!f->count) return SG_FAIL(context, SG_INVALID, "the polynomial is 0, which is no curve");
  if (!order_of(f))
    return SG_FAIL(context, SG_INVALID, "the curve does not pass through the origin");
  for (size_t i = 0; i < f->count; i++) degree = sg_max(degree, f->terms[i].x + f->terms[i].y);
  bool is_smooth = false;
  for (int64_t precision = 4 * order_of(f); !is_smooth; precision *= 2)
    SG_TRY(find_multiplicities(context, f, degree, precision, &multiplicities, &is_smooth));
  SG_TRY(generators_of(context, &multiplicities, &generators));
  return sg_semigroup_from_list(context, &generators, out);
}
