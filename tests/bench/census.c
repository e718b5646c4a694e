/* The table `semigroups`: listing, shards and families. */
#include "bench/bench.h"

#include <stdio.h>
#include <stdlib.h>

enum { REPEATS = 3, SHARDS = 64 };

/* generate_series exists only in the shell, so both sides run there, and print to nowhere. */
static double in_shell(const char *sql) {
  char *command = sqlite3_mprintf("sqlite3 -init /dev/null -batch :memory: "
                                  "\".load ${EXTENSION:-build/semigroup}\" '%s' > /dev/null",
                                  sql);
  double best = 0;
  for (int run = 0; run < REPEATS; run++) {
    double start = bench_now();
    if (!command || system(command) != 0) exit(1);
    double taken = bench_now() - start;
    if (!run || taken < best) best = taken;
  }
  sqlite3_free(command);
  return best;
}

static void listing(sqlite3 *db) {
  const char *const forms[][3] = {
      {"genus 28, gens printed", "gens", "value"},
      {"genus 28, sum(length(gens))", "sum(length(gens))", "sum(length(value))"},
      {"genus 28, count(gens)", "count(gens)", "count(value)"}};
  char *rows = bench_answer(db, "SELECT count(*) FROM semigroups WHERE genus = 28");
  bench_heading("Listing semigroups", "generate_series of as many rows");
  for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
    char ours[128], baseline[128];
    snprintf(ours, sizeof ours, "SELECT %s FROM semigroups WHERE genus = 28", forms[i][1]);
    snprintf(baseline, sizeof baseline, "SELECT %s FROM generate_series(1, %s)", forms[i][2], rows);
    bench_cost(forms[i][0], in_shell(ours), in_shell(baseline), 4);
  }
  sqlite3_free(rows);
}

/* Sets `seconds` to the time that counting took. */
static long long count_where(sqlite3 *db, const char *condition, double *seconds) {
  char sql[160];
  snprintf(sql, sizeof sql, "SELECT count(*) FROM semigroups WHERE %s", condition);
  double start = bench_now();
  char *answer = bench_answer(db, sql);
  *seconds = bench_now() - start;
  long long count = strtoll(answer, NULL, 10);
  sqlite3_free(answer);
  return count;
}

static void agree(const char *name, long long ours, long long theirs) {
  char texts[2][24];
  snprintf(texts[0], sizeof texts[0], "%lld", ours);
  snprintf(texts[1], sizeof texts[1], "%lld", theirs);
  bench_agree(name, texts[0], texts[1]);
}

static void shards(sqlite3 *db) {
  double whole, total = 0, slowest = 0;
  long long rows = 0, most = 0;
  for (int shard = 0; shard < SHARDS; shard++) {
    char condition[80];
    double seconds;
    snprintf(condition, sizeof condition, "genus = 35 AND shard = %d AND shards = %d", shard,
             SHARDS);
    long long count = count_where(db, condition, &seconds);
    rows += count;
    total += seconds;
    if (count > most) most = count;
    if (seconds > slowest) slowest = seconds;
  }
  agree("shards", rows, count_where(db, "genus = 35", &whole));
  bench_heading("64 shards of genus 35", "the mean shard, or the query uncut");
  bench_cost("the largest, in millions of rows", (double)most / 1e6, (double)rows / SHARDS / 1e6,
             1.5);
  bench_cost("the slowest", slowest, total / SHARDS, 1.5);
  bench_cost("all 64, one after another", total, whole, 0);
}

/* A unary + keeps a condition from the table. */
static void pruning(sqlite3 *db) {
  const char *const conditions[] = {
      "is_med = 1",         "is_arf = 1",       "is_saturated = 1",       "is_symmetric = 1",
      "is_irreducible = 1", "multiplicity = 8", "embedding_dimension = 4"};
  bench_heading("Pruning at F = 39", "filtering all with that F");
  for (size_t i = 0; i < sizeof conditions / sizeof *conditions; i++) {
    char pruned[80], filtered[80];
    double ours, baseline;
    snprintf(pruned, sizeof pruned, "frobenius = 39 AND %s", conditions[i]);
    snprintf(filtered, sizeof filtered, "frobenius = 39 AND +%s", conditions[i]);
    agree(pruned, count_where(db, pruned, &ours), count_where(db, filtered, &baseline));
    bench_speedup(conditions[i], ours, baseline, 0);
  }
}

int main(void) {
  sqlite3 *db = bench_open();
  listing(db);
  shards(db);
  pruning(db);
  return sqlite3_close(db);
}
