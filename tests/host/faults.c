/* Allocation failure in every function's example, on a new connection, from its compilation on. */
#include "support/faults.h"
#include "sqlite3_semigroup.h"
#include "support/host.h"

/* A failure gives SQLITE_NOMEM or, where SQLite can do without, the right answer. */
static void check_example(const char *name, const char *example, const char *output) {
  (void)name;
  sqlite3_int64 before = sqlite3_memory_used();
  sqlite3 *db = host_open();
  for (long nth = 1;; nth = fault_after(nth, 64)) {
    tap_case("allocation %ld of %s", nth, example);
    fault_arm(FAULT_ALLOCATION, nth);
    host_result result = host_run(db, example);
    bool failed = fault_disarm();
    if (result.code != SQLITE_NOMEM) CHECK_TEXT(result.text, output);
    if (!failed) break;
    CHECK_TEXT(host_run(db, "SELECT frobenius('3,5')").text, "7");
  }
  CHECK_TEXT(host_run(db, example).text, output);
  CHECK_EQUAL(sqlite3_close(db), SQLITE_OK);
  CHECK_EQUAL(sqlite3_memory_used(), before);
}

static void every_example(void) {
  host_for_examples(check_example);
}

/* The examples are small. These reach tables of residues, lattices and the long-call probe. */
static void larger_semigroups(void) {
  static const char *const queries[] = {
    "SELECT * FROM semigroup_info('101,123,234,345,457,224')",
    "SELECT is_arf(med_closure('101,123,234,345', 'saturation')), arf_witness('101,123', 101)",
    "SELECT genus(med_closure('30011,41234,52345,63456', 'effective'))",
    "SELECT frobenius, type FROM semigroup_info('4294967311,4294967357,9000000001,12345678901')",
    "SELECT semigroup_contains('4294967311,4294967357,9000000001,12345678901', 3e13)",
    "SELECT frobenius, type FROM semigroup_info('1000003,1000033,1999993')",
    "SELECT frobenius, type FROM semigroup_info('[ 1000003 .. 1000033 ]')",
    "SELECT semigroup_json('{0, 100, 150, 200, →}')",
#if SG_HAVE_GMP
    ("SELECT exact_genus, type FROM semigroup_info('731942650718293465012873,918273640591827365501928,"
     "1402938475610293847719283,2719283746501928374655647')"),
    "SELECT denumerant('3,5,7', '100000000000000000000000')",
#endif
  };
  sqlite3 *db = host_open();
  for (size_t i = 0; i < sizeof queries / sizeof *queries; i++) {
    host_result plain = host_run(db, queries[i]);
    CHECK_EQUAL(plain.code, SQLITE_OK);
    check_example("", queries[i], plain.text);
  }
  sqlite3_close(db);
}

/* A load that fails leaves no function behind, since SQLite then unloads the library. */
static void loading(void) {
  sqlite3_reset_auto_extension();
  sqlite3_int64 before = sqlite3_memory_used();
  for (long nth = 1;; nth++) {
    sqlite3 *db;
    tap_case("allocation %ld", nth);
    sqlite3_open(":memory:", &db);
    fault_arm(FAULT_ALLOCATION, nth);
    int code = sqlite3_semigroup_init(db, NULL, NULL);
    bool done = !fault_disarm();
    CHECK_EQUAL(host_run(db, "SELECT semigroup('3,5')").code == SQLITE_OK, code == SQLITE_OK);
    sqlite3_close(db);
    CHECK_EQUAL(sqlite3_memory_used(), before);
    if (done) break;
  }
}

int main(void) {
  host_use_faults();
  RUN(every_example);
  RUN(larger_semigroups);
  RUN(loading);
  return tap_finish();
}
