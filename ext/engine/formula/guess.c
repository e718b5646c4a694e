/* For each period, Newton's interpolation takes the samples from the last backwards, modulo a
 * prime. A sample that the polynomial of its class misses raises the degree. One class is tried
 * alone first, which rules out most periods. The best fit is then computed and checked in exact
 * integers.
 */
#include "engine/formula/guess.h"

#include "engine/base/modular.h"
#include "engine/polyhedra/vector.h"

#include <string.h>

/* The distinct samples, the last first. */
typedef struct {
  sg_context *context;
  sg_sample *samples;
  size_t count;
  int64_t *lags; /* how far each n lies below the greatest */
  sg_field field;
  uint64_t *values; /* in that */
} table;

static bool is_later(const void *samples, int64_t first, int64_t second) {
  return sg_less(((const sg_sample *)samples)[second].n, ((const sg_sample *)samples)[first].n);
}

static sg_status read_samples(sg_arena *arena, const sg_sample *samples, size_t count, table *out) {
  sg_context *context = out->context;
  sg_list order = {0};
  for (size_t i = 0; i < count; i++) SG_TRY(sg_list_push(context, &order, (int64_t)i));
  SG_TRY(sg_list_sort_by(context, &order, is_later, samples));
  SG_NEW(context, out->samples, count);
  SG_NEW(context, out->lags, count);
  SG_NEW(context, out->values, count);
  for (size_t i = 0; i < count; i++) {
    sg_sample next = samples[order.items[i]], *last = out->samples + out->count - (i > 0);
    if (i && sg_equal(next.n, last->n)) {
      if (sg_equal(next.value, last->value)) continue;
      sg_integer n;
      SG_TRY(sg_number_to_integer(arena, next.n, &n));
      return n.decimal
                 ? SG_FAIL(context, SG_INVALID, "n = %.60s has two different values", n.decimal)
                 : SG_FAIL(context, SG_INVALID, "n = %" PRId64 " has two different values", n.word);
    }
    out->samples[out->count] = next;
    sg_number lag = sg_minus(arena, out->samples->n, next.n);
    if (!sg_less(lag, sg_word(INT64_C(1) << SG_PRIME_BITS)))
      return SG_FAIL(context, SG_LIMIT,
                     "two values of n lie 2^61 or more apart, which is past the limit");
    out->lags[out->count++] = (int64_t)lag.low;
    SG_TRY(sg_arena_check(arena));
  }
  return SG_OK;
}

/* Fitting, modulo the prime */

/* The polynomial through the first samples of a class, in Newton's form, times `scale`. */
typedef struct {
  size_t total, seen, degree;
  uint64_t scale;
  uint64_t *nodes, *coefficients; /* room for the first samples, up to the greatest degree */
} interpolant;

/* Takes the next sample of the class. False if that needs a degree above `most`. */
static bool extend(const table *data, interpolant *p, size_t sample, size_t most) {
  const sg_field *field = &data->field;
  uint64_t x = sg_field_word(field, (uint64_t)data->lags[sample]), value = 0;
  for (size_t k = p->seen ? p->degree + 1 : 0; k--;)
    value =
        sg_field_plus(field, sg_field_times(field, value, sg_field_minus(field, x, p->nodes[k])),
                      p->coefficients[k]);
  if (!p->seen) p->scale = sg_field_word(field, 1);
  uint64_t miss =
      sg_field_minus(field, sg_field_times(field, data->values[sample], p->scale), value);
  if (p->seen > most && miss) return false;
  if (p->seen <= most) p->nodes[p->seen] = x, p->coefficients[p->seen] = miss;
  if (miss) {
    uint64_t product = sg_field_word(field, 1);
    for (size_t k = 0; k < p->seen; k++)
      product = sg_field_times(field, product, sg_field_minus(field, x, p->nodes[k]));
    for (size_t k = 0; k < p->seen; k++)
      p->coefficients[k] = sg_field_times(field, p->coefficients[k], product);
    p->scale = sg_field_times(field, p->scale, product);
    p->degree = p->seen;
  }
  p->seen++;
  return true;
}

/* The next sample in the class of the last one, or the count. */
static size_t next_in_class(const table *data, size_t sample, int64_t period) {
  do {
    int64_t lag = (data->lags[sample] / period + 1) * period;
    sample += sg_sorted_place(data->lags + sample,
                              (size_t)sg_min((int64_t)(data->count - sample), period), lag);
  } while (sample < data->count && data->lags[sample] % period);
  return sample;
}

static sg_status fits_one_class(const table *data, size_t period, size_t most, bool *out) {
  uint64_t nodes[SG_MOST_DEGREE + 1], coefficients[SG_MOST_DEGREE + 1];
  interpolant p = {.nodes = nodes, .coefficients = coefficients};
  *out = false;
  for (size_t sample = 0; 2 * sample < data->count || p.seen < 2 * p.degree + 3;
       sample = next_in_class(data, sample, (int64_t)period)) {
    if (sample == data->count || !extend(data, &p, sample, most)) return SG_OK;
    SG_TRY(sg_tick(data->context, 16 + 2 * p.degree));
  }
  *out = true;
  return SG_OK;
}

/* Leaves the period of `out` at 0 if there is no fit. */
static sg_status fit(const table *data, size_t period, size_t most, sg_formula *out) {
  sg_context *context = data->context;
  interpolant *classes;
  uint64_t *room;
  size_t *reached, used = 0, degree = 0, sample = 0; /* how many classes have seen each number */
  SG_NEW_ZEROED(context, classes, period);
  for (size_t i = 0; i < data->count; i++)
    used += !classes[(uint64_t)data->lags[i] % period].total++;
  for (size_t r = 0; r < period; r++) {
    if (classes[r].total && classes[r].total < 3) return SG_OK;
    if (classes[r].total && (classes[r].total - 3) / 2 < most) most = (classes[r].total - 3) / 2;
  }
  SG_NEW(context, room, 2 * used * (most + 1));
  SG_NEW_ZEROED(context, reached, data->count + 1);
  for (; sample < data->count; sample++) {
    bool is_enough = 2 * sample >= data->count && reached[2 * degree + 3] == used;
    interpolant *p = &classes[(uint64_t)data->lags[sample] % period];
    if (!p->seen) p->nodes = room, p->coefficients = room + most + 1, room += 2 * (most + 1);
    if (!extend(data, p, sample, is_enough ? degree : most)) {
      if (is_enough) break;
      return SG_OK;
    }
    reached[p->seen]++;
    if (p->degree > degree) degree = p->degree;
    SG_TRY(sg_tick(context, 16 + 2 * p->degree));
  }
  *out = (sg_formula){period, degree, sample, data->samples[sample - 1].n};
  return SG_OK;
}

static size_t size_of(const sg_formula *formula) {
  return formula->period * (formula->degree + 1);
}

/* Where n has gaps, the period may exceed the number of samples. */
static sg_status find_best(const table *data, sg_formula *best) {
  size_t longest = (size_t)sg_min(data->lags[data->count - 1] / 2, 4 * (int64_t)data->count + 1000);
  *best = (sg_formula){0};
  for (size_t period = 1; period <= longest && (!best->period || period <= size_of(best));
       period++) {
    size_t most = (size_t)sg_min(best->period ? (int64_t)(size_of(best) / period) - 1 : INT64_MAX,
                                 SG_MOST_DEGREE);
    uint64_t mark = sg_mark(data->context);
    sg_formula found = {0};
    bool may_fit;
    SG_TRY(fits_one_class(data, period, most, &may_fit));
    if (may_fit) SG_TRY(fit(data, period, most, &found));
    sg_rewind(data->context, mark);
    SG_TRY(sg_tick(data->context, may_fit ? data->count + period : 0));
    if (found.period &&
        (!best->period || size_of(&found) < size_of(best) || found.points > best->points))
      *best = found;
  }
  return SG_OK;
}

/* Exact coefficients */

static sg_number evaluate(sg_arena *arena, const sg_number *coefficients, size_t count,
                          sg_number n) {
  sg_number value = sg_word(0);
  for (size_t k = count; k--;) value = sg_plus_times(arena, coefficients[k], value, n);
  arena->work += count;
  return value;
}

/* Makes p, with its denominator, pass through one more sample. `vanishing` is the product of x − n
 * over the `seen` samples before, and gains a factor. */
static void interpolate(sg_arena *arena, sg_number *p, size_t size, sg_number *vanishing,
                        size_t seen, sg_sample sample) {
  if (!seen) p[size] = vanishing[0] = sg_word(1);
  sg_number excess =
      sg_minus_times(arena, evaluate(arena, p, seen, sample.n), sample.value, p[size]);
  sg_eliminate(arena, evaluate(arena, vanishing, seen + 1, sample.n), p, excess, vanishing,
               size + 1, p);
  if (sg_sign(p[size]) < 0) sg_negate(arena, p, size + 1);
  for (size_t k = seen + 2; seen + 1 < size && k--;)
    vanishing[k] = sg_minus_times(arena, k ? vanishing[k - 1] : sg_word(0), sample.n, vanishing[k]);
}

static sg_status solve(sg_arena *arena, const table *data, sg_formula *formula, bool *holds) {
  sg_context *context = data->context;
  size_t size = formula->degree + 1, all = formula->period * (size + 1), *seen;
  sg_arena own = {context};
  SG_NEW_ZEROED(context, formula->classes, 2 * all);
  SG_NEW_ZEROED(context, seen, formula->period);
  *holds = true;
  for (size_t i = 0; i < formula->points && *holds; i++) {
    sg_sample sample = data->samples[i];
    size_t r = (size_t)sg_modulo(&own, sample.n, sg_word((int64_t)formula->period)).low;
    sg_number *p = formula->classes + r * (size + 1);
    if (seen[r] < size)
      interpolate(&own, p, size, p + all, seen[r]++, sample);
    else
      *holds = sg_equal(evaluate(&own, p, size, sample.n), sg_times(&own, sample.value, p[size]));
    SG_TRY(sg_arena_collect(&own, formula->classes, 2 * all));
  }
  for (size_t i = 0; i < all; i++) formula->classes[i] = sg_number_copy(arena, formula->classes[i]);
  SG_TRY(sg_arena_finish(&own));
  return sg_arena_check(arena);
}

/* Every exact fit is one modulo the prime. So the best of those is right if it is exact, and
 * otherwise another prime is tried. */
sg_status sg_guess_formula(sg_arena *arena, const sg_sample *samples, size_t count,
                           sg_formula *out) {
  table data = {arena->context, .field.prime = UINT64_C(1) << 62};
  *out = (sg_formula){0};
  if (!count) return SG_OK;
  SG_TRY(read_samples(arena, samples, count, &data));
  for (bool holds = false; !holds;) {
    data.field = sg_field_below(data.field.prime);
    for (size_t i = 0; i < data.count; i++) {
      sg_arena scratch = {arena->context};
      data.values[i] = sg_field_number(&scratch, &data.field, data.samples[i].value);
      SG_TRY(sg_arena_finish(&scratch));
    }
    SG_TRY(find_best(&data, out));
    if (!out->period) break;
    SG_TRY(solve(arena, &data, out, &holds));
  }
  return SG_OK;
}
