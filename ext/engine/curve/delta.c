/* With d_k the gcd of r_0 … r_(k−1), a δ-sequence has r_0 > r_1 > d_2 > … > d_(h+1) = 1, falling
 * products r_k·d_k, and each r_k·d_k/d_(k+1) in the semigroup of the terms before it.
 */
#include "engine/base/congruence.h"
#include "engine/base/dictionary.h"
#include "engine/curve/curve.h"

enum { MOST_TERMS = 64 }; /* each at least halves the gcd */

/* For terms that are glued one by one, so that each has its count below its quotient of gcds. */
static bool is_sum(const int64_t *terms, const int64_t *divisors, size_t count, sg_wide x) {
  if (x % divisors[count - 1]) return false;
  for (size_t k = count - 1; k && x >= 0; k--) {
    sg_congruence congruence = sg_congruence_of(terms[k], divisors[k - 1]);
    x -= (sg_wide)terms[k] * sg_least_solution(&congruence, (int64_t)(x % divisors[k - 1]));
  }
  return x >= 0;
}

static bool is_delta(const int64_t *terms, size_t count) {
  int64_t divisors[MOST_TERMS] = {terms[0]};
  for (size_t k = 1; k < count; k++) {
    int64_t before = divisors[k - 1], after = sg_gcd(before, terms[k]);
    if (after == before || k == MOST_TERMS) return false;
    bool falls = k == 1 ? terms[0] > terms[1] && terms[1] > after
                        : (sg_wide)terms[k - 1] * divisors[k - 2] > (sg_wide)terms[k] * before;
    if (!falls || !is_sum(terms, divisors, k, (sg_wide)terms[k] * (before / after))) return false;
    divisors[k] = after;
  }
  return divisors[count - 1] == 1;
}

sg_status sg_is_delta_sequence(sg_context *context, const sg_list *list, bool *out) {
  for (size_t i = 0; i < list->count; i++)
    if (list->items[i] < 1)
      return SG_FAIL(context, SG_INVALID, "%" PRId64 " is not positive", list->items[i]);
  *out = list->count && is_delta(list->items, list->count);
  return SG_OK;
}

/* Appends those that go on from some terms, where `rest` is what the later ones must add to F. A
 * term r that divides the gcd by e adds (e − 1)·r, and must be below `limit`. */
static sg_status extend(sg_context *context, int64_t *terms, size_t count, int64_t divisor,
                        int64_t rest, int64_t limit, sg_vectors *out) {
  for (int64_t next = 1; next <= divisor / 2; next++) {
    int64_t e = divisor / next, most = sg_min(limit - 1, rest / (e - 1));
    if (divisor % next) continue;
    for (int64_t r = next == 1 ? sg_max(rest / (e - 1), 1) : next; r <= most; r += next) {
      SG_TRY(sg_tick(context, 8));
      int64_t left = rest - (e - 1) * r;
      if (sg_gcd(r, divisor) != next || (next == 1) != !left || left >= (next - 1) * e * r + 1)
        continue;
      terms[count] = r;
      int64_t scaled[MOST_TERMS];
      for (size_t k = 0; k <= count; k++) scaled[k] = terms[k] / next;
      if (!is_delta(scaled, count + 1)) continue;
      SG_TRY(next == 1 ? sg_vectors_push(context, out, terms)
                       : extend(context, terms, count + 1, next, left, e * r, out));
    }
  }
  terms[count] = 0;
  return sg_tick(context, (uint64_t)divisor);
}

/* F = Σ (e_k − 1)·r_k − r_0, and r_0 ≤ 3(F + 1)/2. That holds for two terms, and a further one
 * multiplies r_0 by e, and F + 1 by at least e. */
sg_status sg_delta_sequences(sg_context *context, int64_t frobenius, sg_vectors *out) {
  enum { FROBENIUS_LIMIT = 100000, WIDTH = 18 };
  int64_t terms[MOST_TERMS] = {1};
  *out = (sg_vectors){.width = WIDTH};
  if (frobenius > FROBENIUS_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "the Frobenius number is past the limit of %d",
                   FROBENIUS_LIMIT);
  if (frobenius == -1) return sg_vectors_push(context, out, terms);
  for (terms[0] = 3; frobenius > 0 && frobenius % 2 && terms[0] <= 3 * (frobenius + 1) / 2;
       terms[0]++)
    SG_TRY(extend(context, terms, 1, terms[0], frobenius + terms[0], terms[0], out));
  return sg_vectors_sort_unique(context, out);
}
