/* Large generators: against the chain of fplll, 4ti2 and Frobby, and against a table of residues.
 */
#include "bench/bench.h"
#include "engine/table/table.h"
#include "support/tap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GENERATORS = 10, MOST_DIGITS = 2000, REPEATS = 3 };

typedef struct {
  int count, digits;
  char generators[MOST_GENERATORS][MOST_DIGITS + 1]; /* ascending */
} instance;

static int compare_digits(const void *a, const void *b) {
  return strcmp(a, b);
}

/* The statement that calls `function` on the instance. Release it with sqlite3_free. */
static char *call(const char *function, const instance *problem) {
  char *list = sqlite3_mprintf("%s", problem->generators[0]);
  for (int i = 1; i < problem->count; i++)
    list = sqlite3_mprintf("%z,%s", list, problem->generators[i]);
  return sqlite3_mprintf("SELECT %s('%z')", function, list);
}

/* Random generators with gcd 1, whose first digit is at most `first`. */
static void draw(sqlite3 *db, int count, int digits, int first, instance *problem) {
  for (bool valid = false; !valid;) {
    *problem = (instance){.count = count, .digits = digits};
    for (int i = 0; i < count; i++)
      for (int k = 0; k < digits; k++)
        problem->generators[i][k] =
            (char)('0' + (k ? random_between(0, 9) : random_between(1, first)));
    qsort(problem->generators, (size_t)count, sizeof *problem->generators, compare_digits);
    char *sql = call("is_semigroup", problem), *answer = bench_answer(db, sql);
    valid = *answer == '1';
    sqlite3_free(answer);
    sqlite3_free(sql);
  }
}

/* Each run has a new connection, so that it cannot find the answer remembered. */
static double time_frobenius(const instance *problem, int repeats, char **answer) {
  char *sql = call("frobenius", problem);
  double best = 0;
  *answer = NULL;
  for (int run = 0; run < repeats; run++) {
    sqlite3 *db = bench_open();
    sqlite3_free(*answer);
    double start = bench_now();
    *answer = bench_answer(db, sql);
    double taken = bench_now() - start;
    if (!run || taken < best) best = taken;
    sqlite3_close(db);
  }
  sqlite3_free(sql);
  return best;
}

static double time_chain(const instance *problem, int repeats, char answer[], int size) {
  char *command = sqlite3_mprintf("tests/bench/frobenius-chain");
  for (int i = 0; i < problem->count; i++)
    command = sqlite3_mprintf("%z %s", command, problem->generators[i]);
  double best = 0;
  for (int run = 0; run < repeats; run++) {
    char seconds[32];
    FILE *chain = popen(command, "r");
    if (!chain || !fgets(answer, size, chain) || !fgets(seconds, sizeof seconds, chain) ||
        pclose(chain)) {
      fprintf(stderr, "the chain failed\n");
      exit(1);
    }
    double taken = strtod(seconds, NULL);
    if (!run || taken < best) best = taken;
  }
  answer[strcspn(answer, "\n")] = '\0';
  sqlite3_free(command);
  return best;
}

static void against_the_chain(sqlite3 *db) {
  static const struct {
    int count, digits;
    double target;
  } ROWS[] = {{4, 18, 10},   {4, 1000, 10}, {4, 2000, 10}, {5, 18, 10}, {5, 1000, 10}, {6, 18, 10},
              {6, 1000, 10}, {7, 12, 1},    {8, 11, 1},    {8, 100, 1}, {10, 9, 0}};
  static instance problem;
  static char theirs[2 * MOST_DIGITS + 2];
  if (system("tests/bench/frobenius-chain --installed") != 0) {
    printf("\nLarge generators: skipped the chain, which needs fplll-tools, 4ti2 and frobby\n");
    return;
  }
  bench_heading("Large generators, frobenius", "fplll + 4ti2 + Frobby");
  for (size_t i = 0; i < sizeof ROWS / sizeof *ROWS; i++) {
    char name[64], *ours;
    int repeats = ROWS[i].count < 8 ? REPEATS : 1;
    snprintf(name, sizeof name, "%d generators of %d digits", ROWS[i].count, ROWS[i].digits);
    draw(db, ROWS[i].count, ROWS[i].digits, 9, &problem);
    double our_time = time_frobenius(&problem, repeats, &ours);
    double their_time = time_chain(&problem, repeats, theirs, sizeof theirs);
    bench_agree(name, ours, theirs);
    bench_speedup(name, our_time, their_time, ROWS[i].target);
    sqlite3_free(ours);
  }
}

static void against_the_table(sqlite3 *db) {
  static instance problem;
  const char *name = "5 generators near 10^7";
  char *ours, theirs[32];
  draw(db, 5, 8, 1, &problem);
  int64_t items[5];
  sg_list generators = {.items = items, .count = 5};
  for (int i = 0; i < 5; i++) items[i] = strtoll(problem.generators[i], NULL, 10);
  double best = 0;
  for (int run = 0; run < REPEATS; run++) {
    sg_table table;
    double start = bench_now();
    MUST(sg_table_build(context, generators.items[0], &generators, &table, NULL));
    double taken = bench_now() - start;
    if (!run || taken < best) best = taken;
    snprintf(theirs, sizeof theirs, "%" PRId64, table.largest - table.modulus);
    sg_free(context, table.cells);
  }
  double our_time = time_frobenius(&problem, REPEATS, &ours);
  bench_agree(name, ours, theirs);
  bench_heading("Large generators, frobenius", "our own table of residues");
  bench_speedup(name, our_time, best, 0);
  sqlite3_free(ours);
}

int main(void) {
  sqlite3 *db = bench_open();
  context = sg_context_new(NULL);
  against_the_table(db);
  if (SG_HAVE_GMP) against_the_chain(db);
  sg_context_free(context);
  sqlite3_close(db);
  return 0;
}
