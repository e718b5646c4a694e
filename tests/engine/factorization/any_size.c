/* Counts, listings and presentations in numbers of any size, against the plain methods. */
#include "engine/base/modular.h"
#include "engine/factorization/cones.h"
#include "engine/factorization/denumerant.h"
#include "engine/factorization/factorization.h"
#include "engine/factorization/large_presentation.h"
#include "engine/factorization/listing.h"
#include "support/tap.h"

enum { MOST = 7 };

/* Ascending, with gcd 1. They may repeat. */
static sg_list draw(size_t count, int64_t low, int64_t high) {
  for (;;) {
    sg_list list = {0};
    int64_t gcd = 0, factor = random_between(1, 4);
    for (size_t j = 0; j < count; j++) {
      MUST(sg_list_push(context, &list, random_between(low, high) * (j % 3 ? factor : 1)));
      gcd = sg_gcd(list.items[j], gcd);
    }
    MUST(sg_list_sort(context, &list));
    tap_case("%s", sg_list_excerpt(list.items, count).text);
    if (gcd == 1) return list;
  }
}

static sg_number by_cones(sg_arena *arena, const sg_number *generators, size_t count, sg_number x) {
  sg_number solutions;
  MUST(sg_count_by_cones(arena, &(sg_equation){generators, count, x}, &solutions));
  return solutions;
}

static void cones_match_the_recurrence(void) {
  enum { LARGEST = 1500 };
  for (int round = 0; round < 150; round++) {
    sg_arena arena = {.context = context};
    sg_list list = draw((size_t)random_between(2, MOST), 1, round % 2 ? 8 : 60);
    int64_t ways[LARGEST + 1] = {1}, x = random_between(0, round % 3 ? LARGEST : 100);
    for (size_t j = 0; j < list.count; j++)
      for (int64_t y = list.items[j]; y <= x; y++) ways[y] += ways[y - list.items[j]];
    sg_equation equation;
    MUST(sg_equation_of(&arena, &list, &(sg_integer){.word = x}, &equation));
    CHECK(
        sg_equal(by_cones(&arena, equation.generators, list.count, equation.x), sg_word(ways[x])));
    sg_arena_release(&arena);
  }
}

#if SG_HAVE_GMP

static sg_number of_words(sg_arena *arena, int64_t words) {
  sg_number x = sg_word(random_between(1, 1 << 20));
  while (words--)
    x = sg_plus_times(arena, sg_word(random_between(0, INT64_MAX / 2)), x, sg_word(INT64_MAX));
  return x;
}

/* d(x) − d(x − c) counts the solutions without c. */
static void check_removal(sg_arena *arena, const sg_number *generators, size_t count, sg_number x) {
  sg_number without, less = sg_minus(arena, x, generators[count - 1]);
  MUST(
      sg_count_within(arena, &(sg_equation){generators, count - 1, x}, SG_LONGEST_COUNT, &without));
  CHECK(sg_equal(sg_minus(arena, by_cones(arena, generators, count, x), without),
                 by_cones(arena, generators, count, less)));
}

static void huge_counts_lose_a_generator_rightly(void) {
  for (int round = 0; round < 24; round++) {
    sg_arena arena = {.context = context};
    size_t count = 2 + (size_t)round % 4;
    sg_number generators[MOST];
    for (size_t j = 0; j < count; j++) generators[j] = of_words(&arena, count < 4 ? 2 : 0);
    generators[0] = sg_offset(&arena, generators[1], 1);
    MUST(sg_numbers_sort_unique(context, generators, &count));
    tap_case("round %d", round);
    check_removal(&arena, generators, count, of_words(&arena, random_between(3, 6)));
    sg_arena_release(&arena);
  }
}

static void a_generator_may_be_one_of_the_primes(void) {
  sg_arena arena = {.context = context};
  int64_t prime = (int64_t)sg_field_below((uint64_t)1 << 62).prime;
  CHECK_EQUAL(prime, ((int64_t)1 << 62) - 57);
  check_removal(&arena, (sg_number[]){sg_word(1000003), sg_word(prime), sg_word(prime + 8)}, 3,
                of_words(&arena, 2));
}

#endif

/* The equation is scaled by 2^bits, and with no patience the listing leaps wherever it can. */
static void check_listing(const sg_list *list, int64_t x, int bits, bool patient) {
  sg_list scaled = {0};
  sg_integer total, count;
  sg_factorizations *plain;
  sg_listing *listing;
  for (size_t j = 0; j < list->count; j++)
    MUST(sg_list_push_wide(context, &scaled, (sg_wide)list->items[j] << bits));
  MUST(sg_integer_from_wide(context, (sg_wide)x << bits, &total));
  MUST(sg_factorizations_new(context, list, x, &plain));
  MUST(sg_listing_new(context, &scaled, &total, &listing));
  int64_t rows = 0;
  for (bool want = true, got; want; rows += want) {
    if (!patient) listing->patience = 0;
    MUST(sg_factorizations_next(context, plain, &want));
    MUST(sg_listing_next(context, listing, &got));
    if (!CHECK_EQUAL(got, want)) return;
    for (size_t j = 0; want && j < list->count; j++)
      CHECK(sg_equal(listing->exponents[j], sg_word(plain->exponents[j])));
  }
  MUST(sg_count_solutions(context, &scaled, &total, &count));
  CHECK_EQUAL(count.word, rows);
}

static void walks_and_leaps_give_the_same_rows(void) {
  for (int round = 0; round < 400; round++) {
    uint64_t mark = sg_mark(context);
    sg_list list = draw((size_t)random_between(2, 5), 20, 90);
    check_listing(&list, random_between(0, 900), round % 2 * SG_HAVE_GMP * 70, round % 4 < 2);
    sg_rewind(context, mark);
  }
}

/* A walk in limbs serves many generators that are not far below x. */
static void many_huge_generators_are_counted_by_walking(void) {
  sg_list list = draw(14, 100, 200), spread = {0};
  sg_integer x, want, got;
  sg_wide unit = (sg_wide)1 << (SG_HAVE_GMP ? 80 : 40);
  MUST(sg_count_solutions(context, &list, &(sg_integer){.word = 1000}, &want));
  /* The first generator makes the gcd 1, but could occur only a multiple of `unit` times. */
  MUST(sg_list_push_wide(context, &spread, 50 * unit + 1));
  for (size_t j = 0; j < list.count; j++)
    MUST(sg_list_push_wide(context, &spread, list.items[j] * unit));
  MUST(sg_integer_from_wide(context, 1000 * unit, &x));
  MUST(sg_count_solutions(context, &spread, &x, &got));
  CHECK_EQUAL(got.word, want.word);
}

/* The component that a side of a relation lies in, if it is a factorization of x. */
static int64_t component_of(const sg_presentation *plain, const sg_number *side) {
  int64_t sum = 0, component = -1;
  for (size_t j = 0; j < plain->size; j++) {
    CHECK(sg_sign(side[j]) >= 0);
    sum += (int64_t)side[j].low * plain->s->generators.items[j];
    if (side[j].low) component = plain->component[j];
  }
  return sum == plain->element ? component : -1;
}

static void presentations_link_the_same_components(void) {
  for (int round = 0; round < 300; round++) {
    uint64_t mark = sg_mark(context);
    sg_list list = draw((size_t)random_between(2, MOST), 5, round % 2 ? 20 : 200);
    sg_semigroup *s;
    sg_presentation *plain;
    sg_large_presentation *large;
    MUST(sg_semigroup_from_list(context, &list, &s));
    MUST(sg_presentation_new(context, s, &plain));
    MUST(sg_large_presentation_new(context, s, &large));
    for (size_t i = 0;; i++) {
      bool found;
      MUST(sg_presentation_next(context, plain, &found));
      if (!CHECK_EQUAL(found, i < large->count) || !found) break;
      CHECK(sg_equal(large->relations[i].element, sg_word(plain->element)));
      CHECK_EQUAL(component_of(plain, large->relations[i].lhs), 0);
      CHECK_EQUAL(component_of(plain, large->relations[i].rhs), plain->next_component - 1);
    }
    sg_rewind(context, mark);
  }
}

int main(void) {
  RUN(cones_match_the_recurrence);
#if SG_HAVE_GMP
  RUN(huge_counts_lose_a_generator_rightly);
  RUN(a_generator_may_be_one_of_the_primes);
#endif
  RUN(walks_and_leaps_give_the_same_rows);
  RUN(many_huge_generators_are_counted_by_walking);
  RUN(presentations_link_the_same_components);
  return tap_finish();
}
