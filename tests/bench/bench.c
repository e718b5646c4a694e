#include "bench/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static _Noreturn void stop(const char *what, const char *why) {
  fprintf(stderr, "%.200s: %s\n", what, why);
  exit(1);
}

double bench_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

sqlite3 *bench_open(void) {
  const char *extension = getenv("EXTENSION");
  sqlite3 *db;
  char *error = NULL;
  if (sqlite3_open(":memory:", &db) != SQLITE_OK) stop("open", sqlite3_errmsg(db));
  sqlite3_enable_load_extension(db, 1);
  if (sqlite3_load_extension(db, extension ? extension : "build/semigroup", NULL, &error))
    stop("load", error);
  return db;
}

double bench_sql(sqlite3 *db, const char *sql, int repeats) {
  double best = 0;
  for (int run = 0; run < repeats; run++) {
    double start = bench_now();
    if (sqlite3_exec(db, sql, NULL, NULL, NULL) != SQLITE_OK) stop(sql, sqlite3_errmsg(db));
    double taken = bench_now() - start;
    if (!run || taken < best) best = taken;
  }
  return best;
}

char *bench_answer(sqlite3 *db, const char *sql) {
  sqlite3_stmt *statement;
  if (sqlite3_prepare_v2(db, sql, -1, &statement, NULL) != SQLITE_OK ||
      sqlite3_step(statement) != SQLITE_ROW)
    stop(sql, sqlite3_errmsg(db));
  char *answer = sqlite3_mprintf("%s", sqlite3_column_text(statement, 0));
  sqlite3_finalize(statement);
  return answer;
}

void bench_agree(const char *name, const char *ours, const char *theirs) {
  if (strcmp(ours, theirs) == 0) return;
  fprintf(stderr, "ours %.100s, theirs %.100s\n", ours, theirs);
  stop(name, "the answers differ");
}

void bench_heading(const char *title, const char *baseline) {
  printf("\n%s, against %s\n%-50s %11s %11s %16s  %s\n", title, baseline, "", "ours (s)",
         "baseline", "ratio", "target");
}

static void row(const char *name, double ours, double baseline, double ratio, const char *unit,
                double target, bool met) {
  printf("%-50s %11.5f %11.5f %8.2fx %-6s", name, ours, baseline, ratio, unit);
  if (target > 0) printf("  %gx, %s", target, met ? "met" : "MISSED");
  printf("\n");
  fflush(stdout);
}

void bench_cost(const char *name, double ours, double baseline, double target) {
  row(name, ours, baseline, ours / baseline, "cost", target, ours / baseline <= target);
}

void bench_speedup(const char *name, double ours, double baseline, double target) {
  row(name, ours, baseline, baseline / ours, "faster", target, baseline / ours >= target);
}
