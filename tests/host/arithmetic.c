/* What the shell has of its own, in a host that lacks it. */
#include "support/host.h"

static void check_all(const char *const cases[][2], size_t count) {
  sqlite3 *db = host_open();
  for (size_t i = 0; i < count; i++) {
    tap_case("%s", cases[i][0]);
    CHECK_TEXT(host_run(db, cases[i][0]).text, cases[i][1]);
  }
  sqlite3_close(db);
}

#define SERIES "SELECT group_concat(value) FROM generate_series"

static void series_are_exact(void) {
  static const char *const cases[][2] = {
      {SERIES "(3, 9, 2)", "3,5,7,9"},
      {SERIES "(9, 2, -3)", "9,6,3"},
      {SERIES "(3, 2)", ""},
      {SERIES "(1, NULL)", ""},
      {SERIES "(1, 100, 7) WHERE value BETWEEN 9 AND 29", "15,22,29"},
      {SERIES "(100, 1, -7) WHERE value > 80 AND value < 100", "93,86"},
      {SERIES "(0, 9223372036854775807) WHERE value > 9223372036854775805",
       "9223372036854775806,9223372036854775807"},
      {SERIES "(-9223372036854775808, 9223372036854775807, 9223372036854775807)",
       "-9223372036854775808,-1,9223372036854775806"},
      {"SELECT value FROM generate_series(5) LIMIT 1 OFFSET 2", "7"},
      {"SELECT count(*) FROM generate_series(1, 4) a, generate_series(1, a.value)", "10"}};
  check_all(cases, sizeof cases / sizeof *cases);
}

static void decimals_are_exact(void) {
  static const char *const cases[][2] = {
      {"SELECT decimal_sum(column1) FROM (VALUES (9223372036854775807), (NULL), ('1'))",
       "9223372036854775808"},
      {"SELECT group_concat(s) FROM (SELECT decimal_sum(value) OVER (ROWS 1 PRECEDING) AS s "
       "FROM generate_series(1, 4))",
       "1,3,5,7"},
      {"SELECT max(column1 COLLATE decimal) FROM (VALUES ('99999999999999999999'), "
       "('100000000000000000000'), ('-3'))",
       "100000000000000000000"},
      {"SELECT group_concat(column1) FROM (SELECT * FROM (VALUES ('1e1'), ('-2'), ('9.5')) "
       "ORDER BY 1 COLLATE decimal)",
       "-2,9.5,1e1"},
      {"SELECT decimal_add('0.1', '0.2'), decimal_sub(1, 1), decimal_mul(-3, '0.5')", "0.3|0|-1.5"},
      {"SELECT decimal_cmp('1.0', 1), decimal(0.375), decimal_pow2(10)", "0|0.375|+1.024e+03"}};
  check_all(cases, sizeof cases / sizeof *cases);
}

int main(void) {
  RUN(series_are_exact);
  if (SG_HAVE_GMP) RUN(decimals_are_exact);
  return tap_finish();
}
