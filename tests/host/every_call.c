/* Every form of every function, with all its columns and on semigroups of each representation,
 * under a failed allocation, an interrupt at any tick, and a low memory limit.
 *
 * Arguments are found by trial among the candidates below. A function that takes none of them fails
 * the test, and then needs one of its own.
 */
#define SQLITE_CORE
#include "sqlite/workspace.h"
#include "support/calls.h"
#include "support/faults.h"
#include "support/host.h"

typedef struct {
  const char *gens, *generator, *element;
} sample;

static const sample SAMPLES[] = {
    {"'8,9,15,21'", "9", "45"},
    {"'23,31,40,58'", "31", "240"},
    {"'1000003,1000033,1999993'", "1000033", "4000059"},
    {"'4294967311,4294967357,9000000001,12345678901'", "4294967357", "17589934669"},
#if SG_HAVE_GMP
    {"'100000000000000000039,141421356237309504880,173205080756887729353'",
     "'141421356237309504880'", "'514626436994197234311'"},
#endif
};

#define FILE_TEXT "'id,gens,genus\n1,\"<5, 3>\",7\n2,\"4,6\",1'"
#define FORMULA "'{\"period\":2,\"coefficients\":[[\"1/2\",\"3\"],[\"-1\",\"1/3\"]]}'"
#define LIST_OF(...) ((const char *[]){__VA_ARGS__, NULL})

/* NULL after the last. */
static const char *candidate(const sample *s, char letter, size_t index) {
  switch (letter) {
  case 'S':
    return LIST_OF(s->gens, "'2,3'", "'56,57,58,63,64,70,…,83,87,89,90,93,95,96,97'")[index];
  case 'x':
  case 'X': return LIST_OF(s->element, s->generator, "5", "2", "1", "28", "0", "15")[index];
  case 'G': return LIST_OF(s->gens)[index];
  case 'A': return LIST_OF("'[[0,3],[0,4],[1,1],[2,0],[3,0],[1,2],[2,1],[4,7]]'")[index];
  case 'M': return LIST_OF("'[[0,1],[1,0],[1,1]]'", "'[[3,-2,5,-4]]'")[index];
  case 'E':
  case 'L':
    return LIST_OF("'-1,0,2'", "'1,1,1,-1'", "'0,7,5'", "'0,3,5'", "'1,2,4'", "'2,1'", "'8,9'",
                   "'6,4,7'")[index];
  case 'T':
    return LIST_OF("'shift'", "'saturation'", "'effective'", "'apery'", "'med_steps'",
                   "'oversemigroups'", "'tree'", "'factorizations'", "'no such column: gneus'",
                   "'type'", "'weight'", "'is_arf'", "'is_free'", "'genus'", "'catalog'", "'error'",
                   "'gens'", "'exact_genus'", "'threads'", FORMULA, "'t^4, t^6+t^7/2'",
                   "'(y^2-x^3)^2 - 4*x^5*y - x^7'",
                   "'SELECT genus, type, frobenius FROM semigroups WHERE genus <= 4'",
                   "'SELECT gens, is_arf, is_med FROM semigroups WHERE genus <= 4'")[index];
  default:
    return LIST_OF(FILE_TEXT, s->gens, "''", "0.3", "'SELECT gens FROM semigroups WHERE genus = 3'",
                   "','", "7")[index];
  }
}

enum { PLAIN_POLLS = 4, ROOMY = 8 << 20 };

static sqlite3 *db;
static int threads = 1, polls_left;
static bool every_tick;

/* Takes the place of the library's, which interrupts.c tests. */
bool sg_sql_should_stop(void *host) {
  if (!every_tick) return --polls_left < 0;
  ((sql_workspace *)host)->context->until_poll = 0;
  return fault_strikes(FAULT_INTERRUPT);
}

static void configure(long memory_limit) {
  char *sql = sqlite3_mprintf("SELECT semigroup_config('memory_limit', %ld), "
                              "semigroup_config('threads', %d)",
                              memory_limit, threads);
  CHECK_EQUAL(host_run(db, sql).code, SQLITE_OK);
  sqlite3_free(sql);
}

/* A connection hands its count of work on from call to call. This one runs it out. */
static void poll_at_every_tick(void) {
  every_tick = true;
  CHECK_EQUAL(host_run(db, "SELECT length(apery('100003,120000'))").code, SQLITE_OK);
}

typedef struct {
  sqlite3_stmt *statement;
  bool has_effects;
  host_result want;
} query;

static host_result attempt(const query *q, fault_kind kind, long nth, bool *struck) {
  if (q->has_effects) host_run(db, "BEGIN");
  fault_arm(kind, nth);
  host_result result = host_step(q->statement);
  *struck = fault_disarm();
  if (q->has_effects) {
    host_run(db, "ROLLBACK");
    configure(ROOMY);
  }
  return result;
}

/* SQLite can do without some blocks. But a host may ask for a stop only once. */
static void check_faults(const query *q, fault_kind kind) {
  bool struck = true;
  for (long nth = 1; struck; nth = fault_after(nth, kind == FAULT_INTERRUPT ? 6 : 16)) {
    tap_case("%s %ld of %s", kind ? "tick" : "allocation", nth, sqlite3_sql(q->statement));
    host_result result = attempt(q, kind, nth, &struck);
    if (struck && (kind == FAULT_INTERRUPT || result.code != SQLITE_OK))
      CHECK_EQUAL(result.code, kind == FAULT_INTERRUPT ? SQLITE_INTERRUPT : SQLITE_NOMEM);
    else
      CHECK_TEXT(result.text, q->want.text);
  }
}

/* A call may turn to a leaner method, which must agree. Some give the refusal as their value. */
static void check_limits(const query *q) {
  const char *sql = sqlite3_sql(q->statement);
  for (long limit = 1024; limit < ROOMY && !q->has_effects && !strstr(sql, "semigroup_try") &&
                          !strstr(sql, "semigroup_stored");
       limit *= 2) {
    bool struck;
    tap_case("%ld bytes for %s", limit, sql);
    configure(limit);
    host_result result = attempt(q, FAULT_ALLOCATION, 0, &struck);
    if (strstr(result.text, "memory limit")) continue;
    CHECK_TEXT(result.text, q->want.text);
    break;
  }
  configure(ROOMY);
}

enum { MOST_QUERIES = 2000 };
static query queries[MOST_QUERIES];
static size_t query_count;

/* Keeps the query if it gives a row within the polls. */
static bool adopt(const char *sql, bool has_effects, int polls) {
  query *q = &queries[query_count];
  bool struck;
  *q = (query){.has_effects = has_effects};
  if (sqlite3_prepare_v2(db, sql, -1, &q->statement, NULL) != SQLITE_OK) return false;
  polls_left = polls;
  q->want = attempt(q, FAULT_ALLOCATION, 0, &struck);
  if (q->want.code == SQLITE_OK && *q->want.text) return CHECK(++query_count < MOST_QUERIES);
  sqlite3_finalize(q->statement);
  return false;
}

static bool adopt_call(const call_form *form, const call_columns *columns, const char **arguments) {
  bool adopted = false;
  for (int bounded = 0; !adopted && bounded <= form->table; bounded++) {
    char *call = call_text(form, arguments);
    char *sql = form->table ? sqlite3_mprintf("SELECT %s FROM %z%s LIMIT 6", columns->list, call,
                                              bounded ? " WHERE genus = 7" : "")
                            : sqlite3_mprintf("SELECT quote(%z)", call);
    adopted = adopt(sql, form->has_effects, PLAIN_POLLS);
    sqlite3_free(sql);
  }
  return adopted;
}

/* Completes the arguments with the first that serve, but with every word, since each picks a
 * method. */
static bool search(const call_form *form, const call_columns *columns, const sample *s,
                   const char **arguments, size_t place) {
  char letter = form->takes[place];
  if (!letter) return adopt_call(form, columns, arguments);
  bool found = false;
  for (size_t i = 0; (!found || letter == 'T') && (arguments[place] = candidate(s, letter, i));
       i++) {
    if (i && letter == 'S' && s != SAMPLES) break;
    found |= search(form, columns, s, arguments, place + 1);
  }
  return found;
}

static void every_form_has_a_query(void) {
  static call_form forms[MAX_CALL_FORMS];
  for (const call_form *form = forms, *end = forms + call_forms(forms); form < end; form++) {
    call_columns columns;
    call_find_columns(db, form, &columns);
    size_t samples = strpbrk(form->takes, "SGX") ? sizeof SAMPLES / sizeof *SAMPLES : 1;
    bool found = false;
    for (size_t i = 0; i < samples; i++)
      found |= search(form, &columns, &SAMPLES[i], (const char *[SQL_MAX_ARGUMENTS]){0}, 0);
    tap_case("%s%s(%s)", form->table ? "the table " : "", form->name, form->takes);
    CHECK(found);
  }
}

/* What no single call reaches: the census's other walks, comparisons, and a statement's memory. */
static void so_do_the_other_paths(void) {
  static const char *const others[] = {
    "SELECT gens FROM semigroups WHERE frobenius = 41 AND is_complete_intersection = 1",
    "SELECT gens FROM semigroups WHERE frobenius = 41 AND is_free = 1",
    "SELECT gens FROM semigroups WHERE frobenius = 23 AND is_arf = 1",
    "SELECT gens FROM semigroups WHERE frobenius = 19 AND is_irreducible = 1",
    "SELECT gens FROM semigroups WHERE frobenius = 301 AND multiplicity = 4 LIMIT 5",
    "SELECT gens FROM semigroups WHERE frobenius = 301 LIMIT 5",
    "SELECT gens FROM semigroups WHERE pseudo_frobenius = '19,29'",
    "SELECT gens FROM semigroups WHERE med_closure = '4,7,10,13'",
    "SELECT gens FROM semigroups WHERE genus IN (3, 5) AND shards = 3 AND shard = 1",
    "SELECT count(*) FROM semigroups WHERE genus <= 24 AND eliahou_number < 0",
    "SELECT sum(count) FROM semigroup_counts WHERE frobenius = 21 AND multiplicity > 4",
    "SELECT sum(count * value) FROM semigroup_tally('embedding_dimension') WHERE frobenius = 19",
    "SELECT * FROM representations('3,5,7', 40) WHERE length > '7' AND length <> 10",
    "SELECT sum(value), sum(genus(gens || ',99')) FROM semigroups, gaps(gens) WHERE genus = 4",
    "SELECT semigroup(23, 31, 40), is_med(med_closure('23,31,40')), semigroup('<14,22,23>_56')",
    "SELECT length(gaps('211,223'))",
    "SELECT affine_from_equations('[[3,-2,5,-4],[1,4,-3,-1]]'), affine_normalization('[[1,9,2],[11,2,3],[2,3,13]]')",
    "SELECT count(*), count_generalized(2, 9) FROM generalized_semigroups(2) WHERE genus = 6 AND type = 2",
#if SG_HAVE_GMP
    "SELECT denumerant('1009,2311,3701,5003', '100000000000000000000000000')",
    "SELECT factorization, exact_length FROM factorizations('3,5,7', '100000000000000000000') LIMIT 3",
    "SELECT moebius('3,5,7', 700)",
#endif
  };
  for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
    tap_case("%s", others[i]);
    CHECK(adopt(others[i], false, 1000));
  }
}

static void allocations_fail(void) {
  polls_left = INT32_MAX;
  for (size_t i = 0; i < query_count; i++) check_faults(&queries[i], FAULT_ALLOCATION);
}

static void memory_is_limited(void) {
  for (size_t i = 0; i < query_count; i++) check_limits(&queries[i]);
}

static void ticks_are_interrupted(void) {
  poll_at_every_tick();
  for (size_t i = 0; i < query_count; i++) check_faults(&queries[i], FAULT_INTERRUPT);
}

/* Each is long enough to start a second thread. The ticks then vary, and the verdicts do not. */
static void threads_are_stopped(void) {
  static const char *const long_ones[] = {
      "SELECT count_by_genus(34)", "SELECT count_by_frobenius(49)",
      "SELECT sum(count * value) FROM semigroup_tally('type') WHERE genus = 26",
      "SELECT count(*) FROM semigroups WHERE genus = 22 AND type = 15",
      "SELECT count(*) FROM semigroups WHERE genus <= 60 AND wilf_number < 0"};
  threads = 2;
  configure(8L * ROOMY);
  for (size_t i = 0; i < sizeof long_ones / sizeof *long_ones; i++) {
    tap_case("%s", long_ones[i]);
    if (!CHECK(adopt(long_ones[i], false, INT32_MAX))) continue;
    check_faults(&queries[query_count - 1], FAULT_ALLOCATION);
    check_faults(&queries[query_count - 1], FAULT_INTERRUPT);
  }
}

static void nothing_is_left(void) {
  while (query_count) sqlite3_finalize(queries[--query_count].statement);
  CHECK_EQUAL(sqlite3_close(db), SQLITE_OK);
  sqlite3_reset_auto_extension();
  CHECK_EQUAL(sqlite3_memory_used(), 0);
}

int main(void) {
  host_use_faults();
  db = host_open();
  host_run(db, "SELECT semigroup_catalog()");
  configure(ROOMY);
  RUN(every_form_has_a_query);
  RUN(so_do_the_other_paths);
  RUN(allocations_fail);
  RUN(memory_is_limited);
  RUN(ticks_are_interrupted);
  RUN(threads_are_stopped);
  RUN(nothing_is_left);
  return tap_finish();
}
