/* Ideals against their definitions, as sets of integers. */
#include "engine/closure/unlisted.h"
#include "engine/ideal/classes.h"
#include "support/oracle.h"

static void for_many(property *check) {
  for_all_up_to_genus(10, check);
  for_random(60, 6, 32, check);
}

/* The integers flagged in −reach … reach − 1, none below, and all above. */
typedef struct {
  bool *flags;
  int64_t reach;
} set;

static bool has(set ideal, int64_t x) {
  return x >= ideal.reach || (x >= -ideal.reach && ideal.flags[x + ideal.reach]);
}

/* Room for any result, when generators are within ±(c + 3). */
static set empty_set(const oracle *naive) {
  int64_t reach = 3 * naive->conductor + naive->multiplicity + 8;
  bool *flags = sg_allocate_zeroed(context, 2 * (size_t)reach, sizeof *flags);
  MUST(flags ? SG_OK : SG_NO_MEMORY);
  return (set){flags, reach};
}

#define EACH(x, ideal) for (int64_t x = -(ideal).reach; (x) < (ideal).reach; (x)++)

static void put(set ideal, int64_t x, bool member) {
  ideal.flags[x + ideal.reach] = member;
}

static set spanned(const oracle *naive, const sg_list *generators) {
  set ideal = empty_set(naive);
  EACH(x, ideal) {
    for (size_t j = 0; j < generators->count; j++)
      if (oracle_has(naive, x - generators->items[j])) put(ideal, x, true);
  }
  return ideal;
}

static set sum_of(const oracle *naive, set left, set right) {
  set sum = empty_set(naive);
  EACH(x, sum) {
    for (int64_t y = -left.reach; y < left.reach && !has(sum, x); y++)
      put(sum, x, has(left, y) && has(right, x - y));
  }
  return sum;
}

static set difference_of(const oracle *naive, set left, set right) {
  set difference = empty_set(naive);
  EACH(x, difference) {
    put(difference, x, true);
    for (int64_t y = -right.reach; y < right.reach && has(difference, x); y++)
      put(difference, x, !has(right, y) || has(left, x + y));
  }
  return difference;
}

static sg_list generators_of(const oracle *naive, set ideal) {
  sg_list generators = {0};
  EACH(x, ideal) {
    bool minimal = has(ideal, x);
    for (size_t j = 0; j < naive->generators.count; j++)
      minimal &= !has(ideal, x - naive->generators.items[j]);
    if (minimal) MUST(sg_list_push(context, &generators, x));
  }
  return generators;
}

#define CHECK_IDEAL(call, ideal)                                                                   \
  do {                                                                                             \
    sg_list got, want = generators_of(naive, ideal);                                               \
    MUST(call);                                                                                    \
    CHECK_LIST(&got, &want);                                                                       \
  } while (0)

/* Generators close together are seldom redundant. */
static sg_list random_ideal(const oracle *naive) {
  sg_list generators = {0};
  int64_t bound = naive->conductor + 3, low = random_between(-bound, bound);
  int64_t high = sg_min(bound, low + random_between(1, 3) * naive->multiplicity);
  for (int64_t left = random_between(1, 6); left; left--)
    MUST(sg_list_push(context, &generators, random_between(low, high)));
  return generators;
}

static void check_arithmetic(const oracle *naive, sg_semigroup *s) {
  sg_list i = random_ideal(naive), j = random_ideal(naive);
  set left = spanned(naive, &i), right = spanned(naive, &j), both = empty_set(naive);
  EACH(x, left) {
    bool member;
    MUST(sg_ideal_contains(context, s, &i, x, &member));
    CHECK_EQUAL(member, has(left, x));
    put(both, x, has(left, x) && has(right, x));
  }
  CHECK_IDEAL(sg_ideal_generators(context, s, &i, &got), left);
  CHECK_IDEAL(sg_ideal_intersection(context, s, &i, &j, &got), both);
  CHECK_IDEAL(sg_ideal_sum(context, s, &i, &j, &got), sum_of(naive, left, right));
  CHECK_IDEAL(sg_ideal_difference(context, s, &i, &j, &got), difference_of(naive, left, right));
}

static void check_as_semigroup(const oracle *naive, sg_semigroup *s) {
  sg_list i = random_ideal(naive);
  if (random_between(0, 3)) MUST(sg_list_push(context, &i, 0));
  set ideal = spanned(naive, &i), doubled = sum_of(naive, ideal, ideal);
  bool is_one = has(ideal, 0);
  EACH(x, ideal) is_one &= has(ideal, x) ? x >= 0 : !has(doubled, x);
  sg_semigroup *got;
  if (!CHECK_EQUAL(sg_semigroup_from_ideal(context, s, &i, &got), is_one ? SG_OK : SG_INVALID))
    return;
  EACH(x, ideal) {
    bool member = has(ideal, x);
    if (is_one) MUST(sg_contains(context, got, x, &member));
    CHECK_EQUAL(member, has(ideal, x));
  }
}

static void check_canonical(const oracle *naive, sg_semigroup *s) {
  set canonical = empty_set(naive), whole = empty_set(naive);
  EACH(x, canonical) {
    put(canonical, x, !oracle_has(naive, naive->frobenius - x));
    put(whole, x, oracle_has(naive, x));
  }
  set trace = sum_of(naive, canonical, difference_of(naive, whole, canonical));
  CHECK_IDEAL(sg_canonical_ideal(context, s, &got), canonical);
  CHECK_IDEAL(sg_trace_ideal(context, s, &got), trace);
  bool covers = true, answer;
  EACH(x, whole) covers &= !x || !has(whole, x) || has(trace, x);
  MUST(sg_is_nearly_gorenstein(context, s, &answer));
  CHECK_EQUAL(answer, covers);
}

static void arithmetic(void) {
  for_many(check_arithmetic);
  for_many(check_as_semigroup);
}

static void canonical_and_trace(void) {
  for_many(check_canonical);
}

static void past_64_bits(void) {
  sg_semigroup *s;
  sg_list ends = {.items = (int64_t[]){INT64_MAX - 1, INT64_MAX}, .count = 2}, sum;
  MUST(sg_semigroup_new(context, (int64_t[]){2, 5}, 2, &s));
  sg_status status = sg_ideal_sum(context, s, &ends, &ends, &sum);
  CHECK_EQUAL(status, SG_HAVE_GMP ? SG_OK : SG_OVERFLOW);
  if (status != SG_OK || !CHECK_EQUAL(sum.count, 2)) return;
  CHECK_TEXT(sum.decimals[0], "18446744073709551612");
  CHECK_TEXT(sum.decimals[1], "18446744073709551613");
}

int main(void) {
  RUN(arithmetic);
  RUN(canonical_and_trace);
  RUN(past_64_bits);
  return tap_finish();
}
