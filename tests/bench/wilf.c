/* The search for negative Eliahou numbers, against a plain one up to $GENUS, or 80. */
#include "bench/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LAST_PLAIN_GENUS = 200, GENUS = 140, STRIDE = 20, TOP = 3 * LAST_PLAIN_GENUS };

/* The plain search tries every c ≤ 2g and m < c/3, on Apéry vectors. It has the size and reach
 * bounds of docs/methods/wilf.md, and no prices. */
typedef struct {
  int genus, conductor, multiplicity, depth;
  long found, digest; /* the sum of c·m·n·k over those found */
} plain_search;

static bool may_turn_negative(const plain_search *cell, const int *classes, int k, int n, int x) {
  int c = cell->conductor, m = cell->multiplicity;
  for (int j = 1;; j++) {
    int product = (k + j) * (n + j > c - cell->genus ? n + j : c - cell->genus);
    int sums = classes[c + m], ways = 1;
    if (product >= c) return false;
    for (int t = 1; t * x < c + m && sums < m; t++) {
      ways = ways * (j + t - 1) / t;
      sums += ways * classes[c + m - t * x];
    }
    if (product + cell->depth * (sums < m ? m - sums : 0) < c) return true;
  }
}

/* The parent has its Apéry elements below c + m, and TOP in the other classes. */
static void add_generator(plain_search *cell, const int *parent, int k, int generator) {
  int c = cell->conductor, m = cell->multiplicity, n = 0, apery[TOP / 3];
  int classes[TOP + 1]; /* the Apéry elements below each integer */
  memcpy(apery, parent, (size_t)m * sizeof *apery);
  for (int i = 0; i < m; i++)
    for (int w = parent[i] + generator; w < c + m; w += generator)
      if (w < apery[w % m]) apery[w % m] = w;
  if (apery[(c - 1) % m] < c) return;
  memset(classes, 0, (size_t)(c + m + 1) * sizeof *classes);
  for (int i = 0; i < m; i++)
    if (apery[i] < c + m) classes[apery[i] + 1] = 1, n += (c + m - 1 - apery[i]) / m;
  for (int x = 0; x < c + m; x++) classes[x + 1] += classes[x];
  if (k * n + cell->depth * (m - classes[c + m]) < c && c - n <= cell->genus)
    cell->found++, cell->digest += (long)c * m * n * k;
  for (int x = generator + 1; x < c - 1 && may_turn_negative(cell, classes, k, n, x); x++)
    if (x < apery[x % m]) add_generator(cell, apery, k + 1, x);
}

static void search_plainly(plain_search *all) {
  int root[TOP / 3] = {0};
  for (int i = 1; i < TOP / 3; i++) root[i] = TOP;
  for (int c = 1; c <= 2 * all->genus; c++)
    for (int m = 2; 3 * m < c; m++) {
      *all = (plain_search){all->genus, c, m, (c + m - 1) / m, all->found, all->digest};
      add_generator(all, root, 1, m);
    }
}

static double time_search(sqlite3 *db, int threads, const char *number, int genus) {
  char sql[96];
  snprintf(sql, sizeof sql, "SELECT semigroup_config('threads', %d)", threads);
  bench_sql(db, sql, 1);
  snprintf(sql, sizeof sql, "SELECT count(*) FROM semigroups WHERE genus <= %d AND %s_number < 0",
           genus, number);
  return bench_sql(db, sql, 2);
}

int main(void) {
  sqlite3 *db = bench_open();
  const char *asked = getenv("GENUS");
  plain_search all = {asked ? (int)strtol(asked, NULL, 10) : 80};
  if (all.genus > LAST_PLAIN_GENUS)
    return fprintf(stderr, "GENUS is at most %d\n", LAST_PLAIN_GENUS), 1;
  char plain[48],
      *sql = sqlite3_mprintf(
          "SELECT count(*) || ' ' || coalesce(sum(conductor * multiplicity * left_count * "
          "(SELECT count(*) FROM minimal_generators(gens) WHERE value < conductor)), 0) "
          "FROM semigroups WHERE genus <= %d AND eliahou_number < 0",
          all.genus);
  double start = bench_now();
  search_plainly(&all);
  double plainly = bench_now() - start;
  snprintf(plain, sizeof plain, "%ld %ld", all.found, all.digest);
  char *ours = bench_answer(db, sql);
  bench_agree("negative Eliahou numbers", ours, plain);
  sqlite3_free(ours);
  sqlite3_free(sql);

  bench_heading("Wilf's conjecture, one thread", "a plain search for E < 0");
  bench_speedup("eliahou_number < 0", time_search(db, 1, "eliahou", all.genus), plainly, 3);
  bench_speedup("wilf_number < 0", time_search(db, 1, "wilf", all.genus), plainly, 3);

  double alone = time_search(db, 1, "eliahou", GENUS);
  bench_heading("Its growth", "20 less in genus");
  bench_cost("genus <= 140, eliahou_number < 0", alone,
             time_search(db, 1, "eliahou", GENUS - STRIDE), 0);
  bench_heading("On two threads", "one thread");
  bench_speedup("genus <= 140, eliahou_number < 0", time_search(db, 2, "eliahou", GENUS), alone,
                1.8);
  sqlite3_close(db);
  return 0;
}
