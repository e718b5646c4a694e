/* Counting semigroups without visiting them:
 *
 *   SELECT count_by_genus(45);
 *   SELECT multiplicity, sum(count) FROM semigroup_counts WHERE genus = 45 GROUP BY 1;
 *   SELECT value, sum(count) FROM semigroup_tally('type') WHERE genus = 30 GROUP BY 1;
 */
#include "engine/count/count.h"

#include "engine/count/tally.h"
#include "sqlite/function.h"

#include <string.h>

/* semigroup_counts */

enum { GENUS, MULTIPLICITY, FROBENIUS };

typedef struct {
  sg_count_cells cells;
  size_t seen; /* the row at hand is the last of these */
} count_rows;

static sg_count_range range_of(const sql_request *request, int column) {
  return (sg_count_range){request->ranges[column].low, request->ranges[column].high};
}

/* `table` is how the error spells it. */
static sg_status read_bounds(sg_context *context, const sql_request *request, const char *table,
                             sg_count_bounds *out) {
  *out = (sg_count_bounds){range_of(request, GENUS), range_of(request, MULTIPLICITY),
                           range_of(request, FROBENIUS)};
  if (sg_count_has_end(out->genus) || sg_count_has_end(out->frobenius)) return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "the query has no upper bound on genus or frobenius; give one, as in "
                 "SELECT * FROM %s WHERE genus <= 20. On the right of a LEFT JOIN, the "
                 "bound belongs in ON",
                 table);
}

static sg_status counts_open(sg_context *context, void *state, const sql_request *request) {
  sg_count_bounds bounds;
  SG_TRY(read_bounds(context, request, "semigroup_counts", &bounds));
  return sg_count_by_cell(context, &bounds, &((count_rows *)state)->cells);
}

static sg_status counts_next(sg_context *context, void *state, bool *found) {
  count_rows *rows = state;
  *found = rows->seen++ < rows->cells.count;
  return sg_tick(context, 1);
}

/* Any column after the first three is the count. */
static sg_status cell_column(sg_context *context, const sg_count_cell *cell, int column,
                             sql_value *out) {
  switch (column) {
  case GENUS: return sql_word(out, cell->genus);
  case MULTIPLICITY: return sql_word(out, cell->multiplicity);
  case FROBENIUS: return sql_word(out, cell->frobenius);
  default:
    out->kind = SQL_INTEGER;
    return sg_integer_from_wide(context, cell->count, &out->integer);
  }
}

static sg_status counts_column(sg_context *context, void *state, int column, sql_value *out) {
  const count_rows *rows = state;
  return cell_column(context, &rows->cells.items[rows->seen - 1], column, out);
}

// clang-format off
#define CELL_COLUMNS                                                                               \
  {"genus", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_KEY | SQL_BOUNDING},                               \
  {"multiplicity", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_KEY},                                       \
  {"frobenius", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_KEY | SQL_BOUNDING}
// clang-format on

static const sql_table COUNTS = {.takes = "",
                                 .columns = SQL_COLUMNS(CELL_COLUMNS, {"count", SQL_HOLDS_LARGE}),
                                 .state_size = sizeof(count_rows),
                                 .open = counts_open,
                                 .next = counts_next,
                                 .column = counts_column};

/* semigroup_tally */

enum { VALUE = FROBENIUS + 1 };

typedef struct {
  sg_tally_rows rows;
  size_t seen; /* the row at hand is the last of these */
} tally_scan;

#define COLUMN_NAME(name) #name,
#define LISTED_NAME(name) ", " #name

/* As in SQL, the case of a column's name does not matter. */
static sg_status find_column(sg_context *context, sg_buffer name, sg_census_column *out) {
  static const char *const NAMES[] = {SG_CENSUS_COLUMNS(COLUMN_NAME)};
  static const char LIST[] = SG_CENSUS_COLUMNS(LISTED_NAME);
  for (*out = 0; *out < SG_COLUMN_COUNT; ++*out)
    if (strlen(NAMES[*out]) == name.length &&
        !sqlite3_strnicmp(NAMES[*out], name.bytes, (int)name.length))
      return SG_OK;
  return SG_FAIL(
      context, SG_INVALID,
      "the invariant must be the name, in single quotes, of an integer or predicate column of semigroups: %s",
      LIST + 2);
}

static sg_status tally_open(sg_context *context, void *state, const sql_request *request) {
  sg_census_column column;
  sg_count_bounds bounds;
  SG_TRY(find_column(context, request->arguments[0].text, &column));
  SG_TRY(read_bounds(context, request, "semigroup_tally('type')", &bounds));
  sg_bounds values = {request->ranges[VALUE].low, request->ranges[VALUE].high};
  return sg_tally_by_cell(context, column, &bounds, values, &((tally_scan *)state)->rows);
}

static sg_status tally_next(sg_context *context, void *state, bool *found) {
  tally_scan *scan = state;
  *found = scan->seen++ < scan->rows.count;
  return sg_tick(context, 1);
}

static sg_status tally_column(sg_context *context, void *state, int column, sql_value *out) {
  const tally_scan *scan = state;
  const sg_tally_row *row = &scan->rows.items[scan->seen - 1];
  return column == VALUE ? sql_word(out, row->value)
                         : cell_column(context, &row->cell, column, out);
}

static const sql_table TALLY = {
    .takes = "T",
    .columns = SQL_COLUMNS(CELL_COLUMNS, {"value", SQL_HOLDS_INTEGER, SQL_RANGED | SQL_KEY},
                           {"count", SQL_HOLDS_LARGE}),
    .state_size = sizeof(tally_scan),
    .open = tally_open,
    .next = tally_next,
    .column = tally_column};

const sql_function sg_sql_count[] = {
    {"count_by_genus", "g",
     "The number of numerical semigroups of genus g, for g up to 100. It uses the connection's "
     "`'threads'`, and the time grows about 1.3 times with each genus.",
     "SELECT count_by_genus(30)", "5646773", .call = CALL(sg_count_by_genus)},
    {"count_by_frobenius", "F",
     "The number of numerical semigroups with Frobenius number F, for F up to 199.",
     "SELECT count_by_frobenius(39)", "1156012", .call = CALL(sg_count_by_frobenius)},
    {"semigroup_counts", "",
     "The number of numerical semigroups with each genus, multiplicity and Frobenius number, in "
     "that order, where it is not 0. The `WHERE` clause must keep `genus` within 100 or "
     "`frobenius` within 199. Bounds on the three columns narrow the search, so a long count can "
     "be split by cell and resumed.",
     "SELECT * FROM semigroup_counts WHERE genus = 3", "3|2|5|1\n3|3|4|1\n3|3|5|1\n3|4|3|1",
     .table = &COUNTS},
    {"semigroup_tally", "invariant",
     "`semigroup_counts`, split by the `value` of one integer or predicate column of `semigroups`, "
     "and bounded in the same way. The values of a cell ascend. See [the manual](search.md#tally-them).",
     "SELECT value, sum(count) FROM semigroup_tally('type') WHERE genus = 4 GROUP BY value",
     "1|3\n2|2\n3|1\n4|1", .table = &TALLY},
    {0}};
