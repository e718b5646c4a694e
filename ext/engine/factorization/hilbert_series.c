/* The numerator of the Hilbert series: Σ t^w over the Apéry set, times each 1 − t^a_j for j ≥ 1.
 *
 * The terms are kept sparse, since most of them cancel. Each factor is one merge. With many
 * generators the coefficients grow like binomial coefficients, and pass 64 bits.
 */
#include "engine/base/number.h"
#include "engine/core/representation.h"
#include "engine/factorization/factorization.h"

typedef struct {
  sg_list exponents; /* ascending */
  sg_number *coefficients;
} polynomial;

static void polynomial_free(sg_context *context, polynomial *p) {
  sg_list_free(context, &p->exponents);
  sg_free(context, p->coefficients);
}

static sg_status push_term(sg_context *context, polynomial *p, int64_t exponent, sg_number value) {
  if (p->exponents.count == p->exponents.capacity) {
    SG_TRY(sg_list_grow(context, &p->exponents));
    SG_RESIZE(context, p->coefficients, p->exponents.capacity);
  }
  p->coefficients[p->exponents.count] = value;
  p->exponents.items[p->exponents.count++] = exponent;
  return SG_OK;
}

/* Multiplies by 1 − t^shift. NULL coefficients stand for all 1. */
static sg_status multiply(sg_arena *arena, polynomial *p, int64_t shift) {
  sg_context *context = arena->context;
  const int64_t *exponents = p->exponents.items;
  size_t count = p->exponents.count;
  polynomial product = {0};
  for (size_t plain = 0, shifted = 0; shifted < count;) {
    int64_t exponent;
    SG_TRY(sg_add(context, exponents[shifted], shift, &exponent));
    sg_number value = sg_word(0);
    if (plain < count && exponents[plain] <= exponent) {
      exponent = exponents[plain];
      value = p->coefficients ? p->coefficients[plain] : sg_word(1);
      plain++;
    }
    if (exponent == exponents[shifted] + shift) {
      value = sg_minus(arena, value, p->coefficients ? p->coefficients[shifted] : sg_word(1));
      shifted++;
    }
    SG_TRY(sg_arena_check(arena));
    if (!sg_is_zero(value)) SG_TRY(push_term(context, &product, exponent, value));
  }
  polynomial_free(context, p);
  *p = product;
  return sg_arena_collect(arena, p->coefficients, p->exponents.count);
}

/* Once the coefficients pass 64 bits, the terms no longer cancel: they stay as dense as they are,
 * while each factor that is left raises the degree. */
static sg_status require_time(sg_context *context, const polynomial *p, const sg_list *generators,
                              size_t next) {
  const double most_work = 0x1p28;
  size_t count = p->exponents.count, small = 0;
  while (small < count && sg_is_word(p->coefficients[small])) small++;
  if (small == count) return SG_OK;
  double degree = (double)p->exponents.items[count - 1], density = (double)count / degree, work = 0;
  for (size_t j = next; j < generators->count; j++)
    work += density * (degree += (double)generators->items[j]);
  if (work <= most_work) return SG_OK;
  return SG_FAIL(context, SG_LIMIT,
                 "its %.2g terms would take %.2g additions past 64 bits, over the limit of 2^28; "
                 "semigroup_polynomial gives the Hilbert series in another form",
                 density * degree, work);
}

sg_status sg_hilbert_numerator(sg_context *context, sg_semigroup *s, sg_list *exponents,
                               sg_list *coefficients) {
  const sg_list *generators;
  sg_arena arena = {.context = context};
  polynomial p = {0};
  *coefficients = (sg_list){0};
  SG_TRY(sg_generators_of(context, s, &generators));
  if (generators->count == 2) { /* 1 − t^(a_0·a_1) */
    SG_TRY(sg_betti_elements(context, s, &p.exponents));
    *exponents = (sg_list){0};
    SG_TRY(sg_list_push(context, exponents, 0));
    SG_TRY(sg_list_push_integer(context, exponents, sg_list_at(&p.exponents, 0)));
    p.exponents.count = 0; /* its digits have moved */
    polynomial_free(context, &p);
    return sg_list_append(context, coefficients, (int64_t[]){1, -1}, 2);
  }
  SG_TRY(sg_require_residues(context, s, 2 * sizeof(int64_t)));
  SG_TRY(sg_apery(context, s, s->multiplicity, &p.exponents));
  SG_TRY(sg_list_sort(context, &p.exponents));
  for (size_t j = 1; j < generators->count; j++) {
    SG_TRY(multiply(&arena, &p, generators->items[j]));
    SG_TRY(require_time(context, &p, generators, j + 1));
  }
  for (size_t i = 0; i < p.exponents.count; i++) {
    sg_integer coefficient = {.word = 1};
    if (p.coefficients) SG_TRY(sg_number_to_integer(&arena, p.coefficients[i], &coefficient));
    SG_TRY(sg_list_push_integer(context, coefficients, coefficient));
    SG_TRY(sg_arena_check(&arena));
  }
  sg_free(context, p.coefficients);
  *exponents = p.exponents;
  return sg_arena_finish(&arena);
}
