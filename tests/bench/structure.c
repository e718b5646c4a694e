/* Structure, beside GAP's numericalsgps.
 *
 * $GAP is a shell command, as in GAP="gap -l '/my/root;'" (default `gap`). GAP's time is its own
 * Runtime(), without start-up, and ours includes the SQL. A workload that GAP does not finish in
 * $GAP_SECONDS (default 120) gives a bound.
 */
#include "bench/bench.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TARGET = 100, GENUS = 20, STRIDE = 19, DEFAULT_SECONDS = 120 };

typedef struct {
  const char *name;
  const char *sql;
  const char *gap; /* an expression for a list of integers; `sample` holds lists of generators */
} workload;

static const workload WORKLOADS[] = {
    {"Betti elements, every 19th semigroup of genus 20",
     "SELECT sum(value) FROM sample, betti_elements(gens)",
     "[Sum(sample, a -> Sum(BettiElements(NumericalSemigroup(a))))]"},
    {"Betti elements of 1009,1234,2345,3456,4567",
     "SELECT betti_elements('1009,1234,2345,3456,4567')",
     "BettiElements(NumericalSemigroup(1009,1234,2345,3456,4567))"},
    {"catenary degree of the same", "SELECT catenary_degree('1009,1234,2345,3456,4567')",
     "[CatenaryDegree(NumericalSemigroup(1009,1234,2345,3456,4567))]"},
    {"type of 10007,12345,23456,34567,45678",
     "SELECT semigroup_type('10007,12345,23456,34567,45678')",
     "[TypeOfNumericalSemigroup(NumericalSemigroup(10007,12345,23456,34567,45678))]"},
    {"delta set of 101,123,234,345,457", "SELECT delta_set('101,123,234,345,457')",
     "DeltaSet(NumericalSemigroup(101,123,234,345,457))"}};

typedef enum { ABSENT, STOPPED, FINISHED } outcome;

/* The cap is on processor time from the launch, so GAP's start-up is taken off the bound. */
static outcome run_gap(const char *sample, const char *expression, int cap, double *seconds,
                       char answer[static 256]) {
  char path[] = "/tmp/semigroup-bench-XXXXXX";
  int descriptor = mkstemp(path);
  FILE *script = descriptor < 0 ? NULL : fdopen(descriptor, "w");
  if (!script) return ABSENT;
  fprintf(script,
          "if LoadPackage(\"numericalsgps\", false) <> true then QUIT_GAP(); fi;\n"
          "SizeScreen([4096]);; sample := [%s];;\n"
          "start := Runtime();; Print(\"started \", start, \"\\n\"); answer := %s;;\n"
          "Print(\"finished \", Runtime() - start, \" \",\n"
          "      JoinStringsWithSeparator(List(answer, String), \",\"), \"\\n\");\n",
          sample, expression);
  fclose(script);
  const char *gap = getenv("GAP");
  char *command = sqlite3_mprintf("ulimit -c 0; ulimit -t %d; exec 2>/dev/null; exec %s -q < %s",
                                  cap, gap ? gap : "gap", path);
  outcome result = ABSENT;
  double start_up = -1;
  FILE *output = popen(command, "r");
  char line[256];
  while (output && fgets(line, sizeof line, output)) {
    if (strncmp(line, "started ", 8) == 0) start_up = strtod(line + 8, NULL) / 1000;
    if (strncmp(line, "finished ", 9) != 0) continue;
    char *rest;
    *seconds = strtod(line + 9, &rest) / 1000;
    snprintf(answer, 256, "%.*s", (int)strcspn(rest + 1, "\n"), rest + 1);
    result = FINISHED;
  }
  int status = output ? pclose(output) : 0;
  if (result != FINISHED && start_up >= 0 && WIFSIGNALED(status) &&
      (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGKILL)) {
    *seconds = cap - start_up;
    result = STOPPED;
  }
  sqlite3_free(command);
  unlink(path);
  return result;
}

/* Each run has a new connection, so that it finds no table that an earlier run left. */
static double time_ours(const char *setup, const char *sql) {
  double best = 0;
  for (int run = 0; run < 5; run++) {
    sqlite3 *db = bench_open();
    bench_sql(db, setup, 1);
    double taken = bench_sql(db, sql, 1);
    if (!run || taken < best) best = taken;
    sqlite3_close(db);
  }
  return best;
}

int main(void) {
  const char *given = getenv("GAP_SECONDS");
  int cap = given ? (int)strtol(given, NULL, 10) : DEFAULT_SECONDS;
  sqlite3 *db = bench_open();
  char *setup =
      sqlite3_mprintf("CREATE TABLE sample AS SELECT gens FROM (SELECT gens, row_number() "
                      "OVER (ORDER BY gens) AS place FROM semigroups WHERE genus = %d) "
                      "WHERE place %% %d = 0",
                      GENUS, STRIDE);
  bench_sql(db, setup, 1);
  char *sample = bench_answer(db, "SELECT group_concat('[' || gens || ']') FROM sample");
  bench_heading("Structure", "GAP's numericalsgps");
  for (size_t i = 0; i < sizeof WORKLOADS / sizeof *WORKLOADS; i++) {
    const workload *work = &WORKLOADS[i];
    double ours = time_ours(setup, work->sql), theirs = 0;
    char expected[256], *answer = bench_answer(db, work->sql);
    outcome result = run_gap(sample, work->gap, cap, &theirs, expected);
    if (result == FINISHED) bench_agree(work->name, answer, expected);
    if (result == ABSENT)
      printf("%-50s %11.5f   no answer from $GAP with numericalsgps\n", work->name, ours);
    else
      bench_speedup(work->name, ours, theirs, TARGET);
    if (result == STOPPED)
      printf(
          "  GAP was stopped: its time and the ratio are lower bounds, with no answer to compare\n");
    sqlite3_free(answer);
  }
  sqlite3_free(sample);
  sqlite3_free(setup);
  return sqlite3_close(db);
}
