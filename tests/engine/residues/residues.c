/* The table of residues, with each kernel that this processor runs, against the round robin. */
#include "engine/core/semigroup.h"
#include "engine/residues/sweep.h"
#include "support/round_robin.h"
#include "support/tap.h"

static sg_kernel kernel;

/* `count` ascending generators from low … high, and one more that makes the gcd 1. */
static sg_list random_generators(int64_t modulus, int64_t count, int64_t low, int64_t high) {
  sg_list generators = {0};
  for (; count; count--) MUST(sg_list_push(context, &generators, random_between(low, high)));
  MUST(sg_list_push(context, &generators, high / modulus * modulus + 1));
  MUST(sg_list_sort(context, &generators));
  return generators;
}

static void check_table(int64_t modulus, sg_list generators) {
  sg_list want = {0}, got = {0}, needed = {0};
  sg_residues table;
  int width = 1 << random_between(0, 3);
  tap_case("width %d, modulus %" PRId64 ", %s", width, modulus,
           sg_list_excerpt(generators.items, generators.count).text);
  MUST(sg_list_repeat(context, &want, 0, (size_t)modulus));
  size_t want_needed = round_robin(modulus, generators.items, generators.count, want.items);
  MUST(sg_residues_build_with(context, kernel.relax, width, modulus, &generators, &table, &needed));
  MUST(sg_residues_to_list(context, &table, &got));
  CHECK_LIST(&got, &want);
  CHECK_EQUAL(needed.count, want_needed);
  MUST(sg_residues_to_sorted_list(context, &table, 0, &got));
  sg_list sorted = {0};
  MUST(sg_list_append(context, &sorted, want.items, want.count));
  MUST(sg_list_sort(context, &sorted));
  CHECK_LIST(&got, &sorted);
  int64_t largest = 0, genus = 0;
  for (int64_t i = 0; i < modulus; i++) {
    largest = sg_max(largest, want.items[i]);
    genus += want.items[i] / modulus;
  }
  CHECK_EQUAL(table.largest, largest);
  CHECK_EQUAL(table.genus, genus);
  sg_rewind(context, 0);
}

static void kernel_matches_round_robin(void) {
  for (int64_t m = 1; m <= 300; m++) /* every length of a partial vector */
    check_table(m, random_generators(m, random_between(1, 5), 1, 6 * m));
  for (int trial = 0; trial < 200; trial++) { /* every width, and widening */
    int64_t m = random_between(2, 3000);
    check_table(m, random_generators(m, random_between(1, 8), m, m << random_between(1, 36)));
  }
  for (int trial = 0; trial < 60; trial++) { /* so many generators that a ceiling is found */
    int64_t m = random_between(50, 1500);
    check_table(m, random_generators(m, random_between(20, 2 * m), m, random_between(2, 5) * m));
  }
  check_table(200003, random_generators(200003, 6, 200003, 900000)); /* several slices */
}

/* On random cells, with shifts of every gcd and continued fraction, against the definition. */
static void sweeps_add_every_multiple(void) {
  for (int trial = 0; trial < 1500; trial++, sg_rewind(context, 0)) {
    int64_t m = trial % 50 ? random_between(2, 400) : random_between(20000, 50000);
    int64_t residue = trial % 3 ? random_between(1, m - 1) : sg_max(1, m / random_between(2, 9));
    sg_residues table;
    MUST(sg_residues_new(context, m, m * 1000, &table));
    sg_sweep sweep = {kernel.relax,
                      (size_t)(trial % 8 ? 1 : 3),
                      &table,
                      {(uint64_t)random_between(0, 9), residue},
                      random_between(2, 20)};
    tap_case("modulus %" PRId64 ", residue %" PRId64 ", order %" PRId64, m, residue, sweep.order);
    sg_list before = {0}, after = {0};
    for (int64_t i = 0; i < m; i++)
      sg_residues_set_cell(&table, i, (uint64_t)random_between(0, 999));
    MUST(sg_residues_to_list(context, &table, &before));
    MUST(trial % 7 ? sg_sweep_by_towers(context, &sweep) : sg_sweep_by_doubling(context, &sweep));
    MUST(sg_residues_to_list(context, &table, &after));
    /* Each cell is at most what `order` multiples give, and at least what any number of them do. */
    int64_t generator = (int64_t)sweep.generator.quotient * m + residue, wrong = 0;
    for (int64_t i = 0; i < m; i++)
      for (int64_t k = 0; k < sweep.order; k++)
        wrong += after.items[(i + k * residue) % m] > before.items[i] + k * generator;
    for (bool fell = true; fell;) {
      fell = false;
      for (int64_t i = 0; i < m; i++) {
        int64_t *next = &before.items[(i + residue) % m];
        fell |= before.items[i] + generator < *next;
        *next = sg_min(*next, before.items[i] + generator);
      }
    }
    for (int64_t i = 0; i < m; i++) wrong += after.items[i] < before.items[i];
    CHECK_EQUAL(wrong, 0);
  }
}

static void threads_match_round_robin(void) {
  context->options.threads = 3;
  check_table(1600033, random_generators(1600033, 4, 1600033, INT64_C(90000000000)));
}

/* A MED semigroup is recognized from its shift. One generator fewer, or lower, must not pass. */
static void med_inputs_match_round_robin(void) {
  for (int trial = 0; trial < 90; trial++) {
    int64_t m = random_between(70, 400);
    sg_list generators = random_generators(m, 3, m, 5 * m), want = {0}, got;
    sg_semigroup *s;
    MUST(sg_list_push(context, &generators, m));
    MUST(sg_semigroup_from_list(context, &generators, &s));
    MUST(sg_med_closure(context, s, &s));
    MUST(sg_minimal_generators(context, s, &generators));
    int64_t *changed = &generators.items[random_between(1, m - 1)], dimension;
    if (*changed > 2 * m) *changed += (trial % 3 - 1) * m;
    MUST(sg_list_sort(context, &generators));
    MUST(sg_list_repeat(context, &want, 0, (size_t)m));
    size_t needed = round_robin(m, generators.items, generators.count, want.items);
    MUST(sg_semigroup_from_list(context, &generators, &s));
    MUST(sg_apery(context, s, m, &got));
    MUST(sg_embedding_dimension(context, s, &dimension));
    CHECK_LIST(&got, &want);
    CHECK_EQUAL(dimension, needed + 1);
  }
}

static void elements_end_at_64_bits(void) {
  sg_residues table;
  int64_t generator = INT64_MAX;
  sg_list one = {.items = &generator, .count = 1};
  MUST(sg_residues_build(context, 2, &one, &table, NULL));
  CHECK_EQUAL(table.largest, INT64_MAX);
  CHECK_EQUAL(sg_residues_build(context, 3, &one, &table, NULL), SG_OVERFLOW);
  generator = INT64_MAX / 4 - 2;
  MUST(sg_residues_build(context, 5, &one, &table, NULL));
  CHECK_EQUAL(table.largest, 4 * generator);
  CHECK_EQUAL(sg_residues_build(context, 6,
                                &(sg_list){.items = (int64_t[]){INT64_MAX / 4}, .count = 1}, &table,
                                NULL),
              SG_OVERFLOW);
}

int main(void) {
  sg_kernel kernels[SG_MAX_KERNELS];
  for (size_t i = 0, count = sg_kernels(kernels); i < count; i++) {
    kernel = kernels[i];
    tap_run(kernel.name, kernel_matches_round_robin);
  }
  kernel = kernels[0];
  RUN(sweeps_add_every_multiple);
  RUN(threads_match_round_robin);
  RUN(med_inputs_match_round_robin);
  RUN(elements_end_at_64_bits);
  return tap_finish();
}
