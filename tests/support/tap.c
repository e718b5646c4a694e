#include "support/tap.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FAILURES_SHOWN = 5 };

sg_context *context;
static int tests, failed_tests;
static long checks, failed_checks;
static char current_case[256];
static uint64_t random_state;

void tap_run(const char *name, void (*test)(void)) {
  checks = failed_checks = 0;
  current_case[0] = '\0';
  random_state = 0;
  context = sg_context_new(NULL);
  test();
  sg_context_free(context);
  bool passed = checks && !failed_checks;
  failed_tests += !passed;
  printf("%s %d - %s (%ld checks)\n", passed ? "ok" : "not ok", ++tests, name, checks);
  fflush(stdout);
}

void tap_skip(const char *name, const char *reason) {
  printf("ok %d - %s # SKIP %s\n", ++tests, name, reason);
}

int tap_finish(void) {
  printf("1..%d\n", tests);
  return failed_tests != 0;
}

void tap_case(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(current_case, sizeof current_case, format, arguments);
  va_end(arguments);
}

bool tap_check(bool passed, const char *source, const char *file, int line) {
  checks++;
  if (!passed && ++failed_checks <= FAILURES_SHOWN)
    fprintf(stderr, "# %s:%d: %s [%s]\n", file, line, source, current_case);
  return passed;
}

static bool differ(const char *got, const char *want) {
  if (failed_checks <= FAILURES_SHOWN) fprintf(stderr, "#    got %s\n#   want %s\n", got, want);
  return false;
}

bool tap_equal(int64_t got, int64_t want, const char *source, const char *file, int line) {
  return tap_check(got == want, source, file, line) ||
         differ(sg_list_excerpt(&got, 1).text, sg_list_excerpt(&want, 1).text);
}

bool tap_text(const char *got, const char *want, const char *source, const char *file, int line) {
  return tap_check(got && !strcmp(got, want), source, file, line) ||
         differ(got ? got : "NULL", want);
}

bool tap_list(const sg_list *got, const sg_list *want, const char *source, const char *file,
              int line) {
  bool same = got->count == want->count;
  for (size_t i = 0; same && i < got->count; i++) {
    sg_integer a = sg_list_at(got, i), b = sg_list_at(want, i);
    same = a.word == b.word && !strcmp(a.decimal ? a.decimal : "", b.decimal ? b.decimal : "");
  }
  return tap_check(same, source, file, line) ||
         differ(sg_list_excerpt(got->items, got->count).text,
                sg_list_excerpt(want->items, want->count).text);
}

void tap_bail_out(const char *source, const char *file, int line) {
  printf("Bail out! %s:%d: %s: %s [%s]\n", file, line, source, sg_error_message(context),
         current_case);
  exit(1);
}

/* Knuth's MMIX multiplier, with the weak low bits folded away. */
int64_t random_between(int64_t low, int64_t high) {
  random_state = random_state * 6364136223846793005U + 1442695040888963407U;
  uint64_t bits = random_state ^ random_state >> 29;
  return low + (int64_t)((bits >> 1) % ((uint64_t)(high - low) + 1));
}
