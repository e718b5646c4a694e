/* Large multiplicity: the table of residues, against the round robin, and its memory. */
#include "bench/bench.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "support/round_robin.h"
#include "support/tap.h"

#include <stdio.h>
#include <stdlib.h>

static sg_list draw(int64_t m, size_t count, int64_t spread) {
  sg_list generators = {0};
  MUST(sg_list_push(context, &generators, m));
  while (generators.count < count)
    MUST(sg_list_push(context, &generators, random_between(m + 1, spread * m)));
  MUST(sg_list_sort(context, &generators));
  return generators;
}

/* The time to build the table, whether or not the engine would choose it for F. */
static double time_table(const sg_list *generators, int64_t *frobenius) {
  double best = 0;
  for (int run = 0; run < 3; run++) {
    sg_semigroup *s;
    const sg_residues *table;
    double start = bench_now();
    MUST(sg_semigroup_from_list(context, generators, &s));
    MUST(sg_residues_of(context, s, &table));
    *frobenius = table->largest - table->modulus;
    sg_free(context, s);
    double taken = bench_now() - start;
    if (!run || taken < best) best = taken;
  }
  return best;
}

static void compare(int64_t m, size_t count, int64_t spread, double target) {
  sg_list generators = draw(m, count, spread);
  int64_t ours, largest = 0;
  double time = time_table(&generators, &ours), start = bench_now();
  int64_t *least = malloc((size_t)m * sizeof *least);
  if (!least) exit(1);
  round_robin(m, generators.items, count, least);
  for (int64_t i = 0; i < m; i++) largest = sg_max(largest, least[i]);
  free(least);
  double baseline = bench_now() - start;
  char name[80];
  snprintf(name, sizeof name, "m = %" PRId64 ", %zu generators below %" PRId64 "m", m, count,
           spread);
  bench_agree(name, sg_list_excerpt(&ours, 1).text,
              sg_list_excerpt((int64_t[]){largest - m}, 1).text);
  bench_speedup(name, time, baseline, target);
}

static void two_threads(void) {
  sg_list generators = draw(10000019, 10, 100000);
  int64_t alone, together;
  double baseline = time_table(&generators, &alone);
  context->options.threads = 2;
  double time = time_table(&generators, &together);
  bench_heading("The Apéry set on two threads", "one thread");
  bench_agree("two threads", sg_list_excerpt(&together, 1).text, sg_list_excerpt(&alone, 1).text);
  bench_speedup("m = 10000019, 10 generators below 100000m", time, baseline, 1.6);
}

static void through_sql(void) {
  sqlite3 *db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 1)", 1);
  bench_sql(
      db,
      "CREATE TABLE t AS SELECT column1 AS m, column2 AS gens, med_closure(column2) AS closure"
      " FROM (VALUES (1, '200003,312345,456789,567891'), (10, '2000003,3123457,4567891,5678911'))",
      1);
  bench_heading("Outputs as inputs", "m = 2·10^5");
  bench_cost("is_med(med_closure(S)) at m = 2000003",
             bench_sql(db, "SELECT is_med(med_closure(gens)) FROM t WHERE m = 10", 3),
             bench_sql(db, "SELECT is_med(med_closure(gens)) FROM t WHERE m = 1", 3), 0);
  sqlite3_int64 before = sqlite3_memory_used();
  sqlite3_memory_highwater(1);
  double time =
      bench_sql(db,
                "WITH RECURSIVE j(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM j LIMIT 20)"
                " SELECT frobenius(group_concat(100000007 + i * i * i * i * i * 1009 % 900000007"
                " + i * 7654321)) FROM j",
                1);
  printf("\nfrobenius at m = 10^8 with 20 generators: %.2f s, %.2f bytes a residue (target 8)\n",
         time, (double)(sqlite3_memory_highwater(0) - before) / 1e8);
  sqlite3_close(db);
}

int main(void) {
  context = sg_context_new(&(sg_options){.threads = 1});
  bench_heading("The Apéry set at a large multiplicity", "the round robin");
  compare(10000019, 10, 2, 6);
  compare(10000019, 10, 100, 6);
  compare(10000019, 10, 100000, 15);
  compare(3000017, 100, 2, 12);
  compare(3000017, 100, 100000, 12);
  two_threads();
  sg_context_free(context);
  through_sql();
  return 0;
}
