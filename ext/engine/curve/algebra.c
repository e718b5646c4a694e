/* The algebra is a module over its generator x of least value m. A basis has one element for each
 * class of values modulo m, with the least value of that class. Products of those with the other
 * generators are reduced, until none gives a lower value. Power series are cut at some precision,
 * below which the values are exact. It is doubled until every class is found.
 */
#include "engine/base/heap.h"
#include "engine/base/modular.h"
#include "engine/curve/curve.h"
#include "engine/polyhedra/vector.h"

#include <string.h>

/* The coefficients of degrees below `size`, whose limbs are in the algebra's arena. */
typedef struct {
  sg_number *at;
  size_t size;
} series;

typedef struct {
  sg_arena arena;
  const sg_polynomial *generators, *least;
  size_t count, m;
  bool by_degree;
  size_t precision;
  int64_t *values; /* for each class; or −1 */
  series *rows;    /* by value: the element of the basis for its class, times a power of x */
  size_t row_count;
  sg_heap products; /* of the row of a value and a generator, or `count` for an old row itself */
  series *old;
  size_t old_count;
} algebra;

/* A constant term is left out, as the algebra has the constants. */
static const sg_term *first_term(const sg_polynomial *f) {
  return f->terms + (f->count && !f->terms->x);
}

/* 0 for a constant. */
static size_t value_of(const sg_polynomial *f, bool by_degree) {
  if (first_term(f) == f->terms + f->count) return 0;
  return (size_t)(by_degree ? f->terms[f->count - 1].x : first_term(f)->x);
}

/* Whether the values have gcd 1 */

/* Euclid's algorithm, on coefficients modulo a prime. The gcd is left in a. */
static sg_status polynomial_gcd(sg_context *context, const sg_field *field, uint64_t **a,
                                size_t *a_size, uint64_t **b, size_t b_size) {
  for (;;) {
    while (b_size && !(*b)[b_size - 1]) b_size--;
    if (!b_size) return SG_OK;
    uint64_t inverse = sg_field_inverse(field, (*b)[b_size - 1]), *held = *a;
    for (; *a_size >= b_size; --*a_size) {
      uint64_t times = sg_field_times(field, (*a)[*a_size - 1], inverse),
               *top = *a + *a_size - b_size;
      for (size_t i = 0; times && i < b_size; i++)
        top[i] = sg_field_minus(field, top[i], sg_field_times(field, times, (*b)[i]));
      SG_TRY(sg_tick(context, times ? b_size : 1));
    }
    size_t size = *a_size;
    *a = *b, *a_size = b_size;
    *b = held, b_size = size;
  }
}

/* By Lüroth, all are polynomials in some h of greatest degree, and the gcd is the value of h. The
 * gcd of the f(t) − f(a) is h(t) − h(a) for almost every a. An unlucky a could only cause this
 * refusal. */
static sg_status check_gcd(algebra *self, size_t degree) {
  sg_context *context = self->arena.context;
  sg_field field = sg_field_below(UINT64_C(1) << 62);
  uint64_t *gcd, *next, point = sg_field_word(&field, UINT64_C(0x243f6a8885a308d3));
  size_t size = 0, value = 1;
  SG_NEW(context, gcd, degree + 1);
  SG_NEW(context, next, degree + 1);
  for (const sg_polynomial *f = self->generators; f < self->generators + self->count; f++) {
    memset(next, 0, (degree + 1) * sizeof *next);
    for (const sg_term *term = first_term(f); term < f->terms + f->count; term++)
      next[term->x] = sg_field_number(&self->arena, &field, term->coefficient);
    for (size_t i = degree; i; i--)
      next[0] = sg_field_times(&field, point, sg_field_minus(&field, next[0], next[i]));
    SG_TRY(polynomial_gcd(context, &field, &gcd, &size, &next, degree + 1));
  }
  while (value + 1 < size && (self->by_degree || !gcd[value])) value++;
  if (value == 1) return SG_OK;
  return SG_FAIL(
      context, SG_INVALID,
      "the %s have gcd %zu, as all are polynomials in one of that %s; a numerical semigroup needs gcd 1",
      self->by_degree ? "degrees" : "orders", value, self->by_degree ? "degree" : "order");
}

/* The basis */

static sg_status multiply(algebra *self, series a, const sg_polynomial *f, series *out) {
  out->size = (size_t)sg_min((int64_t)a.size + f->terms[f->count - 1].x, (int64_t)self->precision);
  SG_NEW_ZEROED(self->arena.context, out->at, out->size + 1);
  for (const sg_term *term = first_term(f); term < f->terms + f->count; term++) {
    for (size_t i = 0, k = (size_t)term->x; i < a.size && k < out->size; i++, k++)
      if (!sg_is_zero(a.at[i]))
        out->at[k] = sg_plus_times(&self->arena, out->at[k], term->coefficient, a.at[i]);
    self->arena.work += a.size;
    SG_TRY(sg_arena_check(&self->arena));
  }
  return SG_OK;
}

static sg_status reserve_rows(algebra *self, size_t value) {
  if (value < self->row_count) return SG_OK;
  SG_RESIZE(self->arena.context, self->rows, 2 * (uint64_t)value + 1);
  while (self->row_count <= 2 * value) self->rows[self->row_count++] = (series){0};
  return SG_OK;
}

/* For a value that the basis gives. */
static sg_status find_row(algebra *self, size_t value) {
  size_t known = value;
  SG_TRY(reserve_rows(self, value));
  while (!self->rows[known].at) known -= self->m;
  for (; known < value; known += self->m)
    SG_TRY(multiply(self, self->rows[known], self->least, &self->rows[known + self->m]));
  return SG_OK;
}

/* Once every class is found, all values from the greatest on are known, and no later term matters.
 */
static void lower_precision(algebra *self) {
  int64_t greatest = 0;
  for (size_t i = 0; i < self->m; i++) {
    if (self->values[i] < 0 || self->by_degree) return;
    greatest = sg_max(greatest, self->values[i]);
  }
  self->precision = (size_t)sg_min((int64_t)self->precision, greatest + 1);
}

/* The element that it replaces is reduced again. */
static sg_status add_to_basis(algebra *self, series element, size_t value) {
  sg_context *context = self->arena.context;
  SG_ASSERT(self->m);
  int64_t *least = &self->values[value % self->m];
  SG_TRY(reserve_rows(self, value));
  if (*least >= 0) {
    SG_RESIZE(context, self->old, self->old_count + 1);
    self->old[self->old_count] = self->rows[*least];
    SG_TRY(sg_heap_push(context, &self->products,
                        (sg_heap_item){*least, 0, self->old_count++, self->count}));
    for (size_t k = (size_t)*least; k < self->row_count; k += self->m) {
      if (k > (size_t)*least) sg_free(context, self->rows[k].at);
      self->rows[k] = (series){0};
    }
  }
  self->rows[ *least = (int64_t)value] = element;
  lower_precision(self);
  for (size_t j = 0; j < self->count; j++) {
    size_t more = value_of(&self->generators[j], self->by_degree);
    if (more && &self->generators[j] != self->least)
      SG_TRY(sg_heap_push(context, &self->products,
                          (sg_heap_item){(int64_t)(value + more), 0, value, j}));
  }
  return SG_OK;
}

/* The steps leave their numbers in an arena of their own, which is kept small. */
static sg_status reduce(algebra *self, series element) {
  sg_arena scratch = {self->arena.context};
  size_t size = element.size = (size_t)sg_min((int64_t)element.size, (int64_t)self->precision);
  for (size_t step = 0; step < size; step++) {
    size_t value = self->by_degree ? size - 1 - step : step;
    if (sg_is_zero(element.at[value])) continue;
    int64_t least = self->values[value % self->m];
    if (least < 0 || (size_t)least > value) {
      for (size_t i = 0; i < size; i++) element.at[i] = sg_number_copy(&self->arena, element.at[i]);
      SG_TRY(sg_arena_finish(&scratch));
      return add_to_basis(self, (series){element.at, self->by_degree ? value + 1 : size}, value);
    }
    SG_TRY(find_row(self, value));
    series row = self->rows[value];
    if (!self->by_degree && row.size > size) {
      size_t longer = (size_t)sg_min((int64_t)row.size, (int64_t)self->precision);
      SG_RESIZE(scratch.context, element.at, longer + 1);
      while (size < longer) element.at[size++] = sg_word(0);
    }
    size_t first = self->by_degree ? 0 : value, end = self->by_degree ? value + 1 : size;
    sg_number pivots[] = {row.at[value], element.at[value]};
    sg_make_primitive(&scratch, pivots, 2);
    for (size_t i = first; i < end; i++)
      element.at[i] = sg_minus_times(&scratch, sg_times(&scratch, pivots[0], element.at[i]),
                                     pivots[1], i < row.size ? row.at[i] : sg_word(0));
    if (!sg_equal(sg_absolute(&scratch, pivots[0]), sg_word(1)))
      sg_make_primitive(&scratch, element.at + first, end - first);
    scratch.work += end - first;
    SG_TRY(sg_arena_collect(&scratch, element.at, size));
  }
  sg_free(scratch.context, element.at);
  return sg_arena_finish(&scratch);
}

static sg_status find_basis(algebra *self, bool *is_whole) {
  series element = {NULL, 1};
  for (size_t i = 0; i < self->m; i++) self->values[i] = -1;
  SG_NEW(self->arena.context, element.at, 1);
  *element.at = sg_word(1);
  SG_TRY(add_to_basis(self, element, 0));
  while (self->products.count) {
    sg_heap_item next = sg_heap_pop(&self->products);
    if (next.second == self->count)
      element = self->old[next.first];
    else if (self->values[next.first % self->m] == (int64_t)next.first &&
             (size_t)next.major < self->precision)
      SG_TRY(multiply(self, self->rows[next.first], &self->generators[next.second], &element));
    else
      continue;
    SG_TRY(reduce(self, element));
  }
  *is_whole = true;
  for (size_t i = 0; i < self->m; i++) *is_whole &= self->values[i] >= 0;
  return SG_OK;
}

sg_status sg_semigroup_of_algebra(sg_arena *arena, const sg_polynomial *generators, size_t count,
                                  bool by_degree, sg_semigroup **out) {
  sg_context *context = arena->context;
  algebra start = {{context}, generators, NULL, count, SIZE_MAX, by_degree};
  sg_list values = {0};
  size_t degree = 0;
  int64_t divisor = 0;
  bool are_monomials = true;
  for (const sg_polynomial *f = generators; f < generators + count; f++) {
    size_t value = value_of(f, by_degree);
    if (!value) continue;
    if (value < start.m) start.m = value, start.least = f;
    if (value_of(f, true) > degree) degree = value_of(f, true);
    are_monomials &= value_of(f, !by_degree) == value;
    divisor = sg_gcd(divisor, (int64_t)value);
    SG_TRY(sg_list_push(context, &values, (int64_t)value));
  }
  if (!values.count) return SG_FAIL(context, SG_INVALID, "every polynomial is constant");
  /* Two coprime values have one relation, which ends at their conductor. */
  if (are_monomials || (values.count == 2 && divisor == 1))
    return sg_semigroup_from_list(context, &values, out);
  if (divisor > 1) SG_TRY(check_gcd(&start, degree));
  SG_TRY(sg_list_repeat(context, &values, 0, start.m));
  start.values = values.items + values.count - start.m;
  uint64_t mark = sg_mark(context);
  /* A branch of a plane curve of degree D has a conductor below D². */
  for (uint64_t precision = 4 * start.m;; precision *= 2) {
    algebra self = start;
    bool is_whole = false;
    self.arena = (sg_arena){context};
    self.precision = by_degree ? SIZE_MAX / 4 : (size_t)precision;
    SG_TRY(sg_require_memory(context, precision, sizeof(sg_number)));
    SG_TRY(find_basis(&self, &is_whole));
    sg_rewind(context, mark);
    if (is_whole) break;
    if (by_degree || precision > (uint64_t)degree * degree)
      return SG_FAIL(context, SG_INVALID, "the values have a gcd above 1");
  }
  start.values[0] = (int64_t)start.m;
  return sg_semigroup_from_list(context, &values, out);
}
