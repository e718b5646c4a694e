/* Counting on threads: the same answers, whatever starts or fails, and a clean stop. */
#include "engine/count/run.h"
#include "engine/count/search.h"
#include "support/faults.h"
#include "support/tap.h"

static const sg_count_range any = {INT64_MIN, INT64_MAX};

static pthread_t caller;
static int threads_allowed, threads_started;
static int polls_allowed; /* negative for any number */
static bool called_elsewhere;

static bool start_thread(pthread_t *thread, void *(*run)(void *), void *argument) {
  if (threads_started == threads_allowed) return false;
  threads_started++;
  return sg_start_thread(thread, run, argument);
}

static void *reallocate(void *host, void *block, size_t size) {
  called_elsewhere |= !pthread_equal(pthread_self(), caller);
  return fault_reallocate(host, block, size);
}

/* Stops only once the threads allowed are running. */
static bool should_stop(void *host) {
  (void)host;
  called_elsewhere |= !pthread_equal(pthread_self(), caller);
  return threads_started == threads_allowed && polls_allowed-- == 0;
}

/* Counts in a context of its own. The digest depends on every cell. */
static sg_status count(sg_count_bounds bounds, unsigned threads, size_t memory, uint64_t *digest) {
  sg_options options = {reallocate, should_stop, NULL, memory, threads};
  threads_started = 0;
  *digest = 0;
  sg_context *own = sg_context_new(&options);
  if (!own) return SG_NO_MEMORY;
  own->start_thread = start_thread;
  sg_count_cells cells;
  sg_status status = sg_count_by_cell_on(own, sg_count_best_kernel(), &bounds, 0, &cells);
  for (size_t i = 0; status == SG_OK && i < cells.count; i++)
    *digest = *digest * 1000003 + (uint64_t)cells.items[i].count;
  sg_context_free(own);
  CHECK_EQUAL(fault_live_blocks(), 0);
  CHECK(!called_elsewhere);
  return status;
}

static void allow_everything(void) {
  threads_allowed = polls_allowed = -1;
}

static sg_count_bounds genus(int64_t value) {
  return (sg_count_bounds){{value, value}, any, any};
}

static uint64_t digest_of(sg_count_bounds bounds, unsigned threads, size_t memory) {
  uint64_t digest;
  CHECK_EQUAL(count(bounds, threads, memory, &digest), SG_OK);
  return digest;
}

static void any_number_of_threads_gives_the_same_cells(void) {
  const sg_count_bounds cases[] = {
      genus(42),
      {any, any, {85, 85}},
      {{62, 62}, {26, 26}, {101, 101}}, /* one cell, with many bases */
      {any, {11, 11}, {116, 116}},      /* few bases, with large posets */
      {any, {8, 8}, {163, 163}},        /* too wide for a word */
  };
  allow_everything();
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    tap_case("case %zu", i);
    uint64_t alone = digest_of(cases[i], 1, 0);
    CHECK(alone && !threads_started);
    for (unsigned threads = 2; threads < 20; threads += 7) {
      CHECK_EQUAL(digest_of(cases[i], threads, 0), alone);
      CHECK_EQUAL(threads_started, threads - 1);
    }
  }
}

static void a_small_count_starts_no_thread(void) {
  allow_everything();
  CHECK(digest_of(genus(20), 8, 0));
  CHECK_EQUAL(threads_started, 0);
}

static void threads_that_cannot_start_are_done_without(void) {
  allow_everything();
  uint64_t alone = digest_of(genus(38), 1, 0);
  for (threads_allowed = 0; threads_allowed < 4; threads_allowed++) {
    CHECK_EQUAL(digest_of(genus(38), 4, 0), alone);
    CHECK_EQUAL(threads_started, threads_allowed);
  }
}

static void the_memory_limit_lowers_the_number_of_threads(void) {
  allow_everything();
  uint64_t digest, alone = digest_of(genus(38), 1, 0);
  CHECK_EQUAL(digest_of(genus(38), 64, 16 * sizeof(sg_search)), alone);
  CHECK(threads_started > 1 && threads_started < 8);
  CHECK_EQUAL(count(genus(38), 64, sizeof(sg_search), &digest), SG_MEMORY_LIMIT);
}

/* None of these counts would end within minutes. */
static void an_interrupt_stops_every_thread(void) {
  const sg_count_bounds cases[] = {
      genus(100), {any, any, {199, 199}}, {any, {30, 30}, {199, 199}}, {any, {45, 45}, {199, 199}}};
  allow_everything();
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    for (threads_allowed = 0; threads_allowed <= 2; threads_allowed += 2) {
      uint64_t digest;
      polls_allowed = 8;
      CHECK_EQUAL(count(cases[i], 3, 0, &digest), SG_INTERRUPTED);
    }
}

static void any_allocation_may_fail(void) {
  allow_everything();
  uint64_t digest, alone = digest_of(genus(36), 1, 0);
  sg_status status;
  long nth = 0;
  do {
    fault_arm(FAULT_ALLOCATION, ++nth);
    status = count(genus(36), 3, 0, &digest);
  } while (status == SG_NO_MEMORY);
  CHECK_EQUAL(status, SG_OK);
  CHECK_EQUAL(digest, alone);
  CHECK(!fault_disarm() && threads_started == 2);
}

int main(void) {
  caller = pthread_self();
  RUN(any_number_of_threads_gives_the_same_cells);
  RUN(a_small_count_starts_no_thread);
  RUN(threads_that_cannot_start_are_done_without);
  RUN(the_memory_limit_lowers_the_number_of_threads);
  RUN(an_interrupt_stops_every_thread);
  RUN(any_allocation_may_fail);
  return tap_finish();
}
