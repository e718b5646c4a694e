/* Catalog rows: the semigroups of genus 22, repeated and shuffled, against reading their text. */
#include "bench/bench.h"

#include <stddef.h>

static const struct {
  const char *name, *sql;
  double target;
} CASES[] = {
    {"frobenius", "SELECT sum(frobenius(gens)) FROM catalog", 2},
    {"med_closure", "SELECT sum(length(med_closure(gens))) FROM catalog", 4},
    {"eight invariants in one SELECT",
     "SELECT sum(multiplicity(gens)), sum(embedding_dimension(gens)), sum(frobenius(gens)),"
     " sum(genus(gens)), sum(semigroup_type(gens)), sum(is_med(gens)), sum(is_arf(gens)),"
     " sum(is_symmetric(gens)) FROM catalog",
     8}};

int main(void) {
  sqlite3 *db = bench_open();
  bench_sql(db,
            "CREATE TABLE genus22 AS SELECT gens FROM semigroups WHERE genus = 22;"
            "CREATE TABLE catalog AS SELECT gens FROM genus22, (SELECT 1 FROM genus22 LIMIT 10)"
            " ORDER BY random() LIMIT 1000000",
            1);
  bench_heading("A million catalog rows of genus 22, shuffled", "sum(length(gens))");
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++)
    bench_cost(CASES[i].name, bench_sql(db, CASES[i].sql, 7),
               bench_sql(db, "SELECT sum(length(gens)) FROM catalog", 7), CASES[i].target);
  return sqlite3_close(db);
}
