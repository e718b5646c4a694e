/* A property is a column of the query that has only 0 and 1, or else a predicate of its one column.
 */
#include "sqlite/rows/implications.h"

#include "engine/census/columns.h"
#include "engine/formula/implications.h"
#include "sqlite/query.h"
#include "text/format.h"
#include "text/pictures/drawing.h"
#include "text/pictures/graphs.h"

typedef struct {
  sg_span *names;
  sg_bits properties;      /* the places of those among the names */
  sg_bits nulls, answered; /* the columns that had a NULL, and a value */
  int gens;                /* its column, or −1 */
  bool computes;           /* the properties are the predicates */
  sg_observations seen;
  sg_buffer examples; /* the `gens` of the first row with each set of properties */
  sg_list ends;       /* of those */
  int premise, conclusion;
  sg_implication pair;
} implication_rows;

/* A table from a CSV file has its numbers as text. */
static sg_status read_properties(sg_context *context, implication_rows *rows, sqlite3_stmt *row,
                                 sg_bits *out) {
  for (sg_bits rest = rows->properties; rest; rest &= rest - 1) {
    sqlite3_value *value = sqlite3_column_value(row, sg_least_bit(rest));
    sg_bits own = rest & -rest;
    int type = sqlite3_value_type(value);
    double number =
        type == SQLITE_INTEGER || type == SQLITE_FLOAT ? sqlite3_value_double(value) : -1;
    sg_span text;
    if (type == SQLITE_TEXT) {
      SG_TRY(sg_sql_bytes_of(context, &(sql_value){.kind = SQL_RAW, .raw = value}, &text));
      if (sg_span_length(text) == 1) number = *text.at - '0';
    }
    *(type == SQLITE_NULL ? &rows->nulls : &rows->answered) |= own;
    if (number == 1) *out |= own;
    if (number != 1 && number != 0 && type != SQLITE_NULL) rows->properties &= ~own;
  }
  return SG_OK;
}

static sg_status compute_properties(sg_context *context, const implication_rows *rows,
                                    sqlite3_value *gens, sg_bits *out) {
  uint64_t mark = sg_mark(context);
  sg_semigroup *s;
  if (sqlite3_value_type(gens) == SQLITE_NULL)
    return SG_FAIL(context, SG_INVALID, "the semigroup is NULL");
  sql_workspace_of(context)->clock++;
  SG_TRY(sg_sql_read_semigroup(sql_workspace_of(context), 0, gens, &s));
  for (sg_bits rest = rows->properties; rest; rest &= rest - 1) {
    int64_t holds;
    sg_status status = sg_census_measure(context, s, (sg_census_column)sg_least_bit(rest), &holds);
    if (status != SG_OK)
      return SG_FAIL(context, status, "in %s, %s", rows->names[sg_least_bit(rest)].at,
                     context->message);
    if (holds) *out |= rest & -rest;
  }
  sg_rewind(context, mark);
  return SG_OK;
}

static sg_status read_row(sg_context *context, void *state, sqlite3_stmt *row) {
  implication_rows *rows = state;
  sg_bits set = 0;
  sg_span text;
  bool is_new;
  SG_TRY(rows->computes ? compute_properties(context, rows, sqlite3_column_value(row, 0), &set)
                        : read_properties(context, rows, row, &set));
  SG_TRY(sg_observe(context, &rows->seen, set, &is_new));
  if (!is_new || rows->gens < 0) return SG_OK;
  SG_TRY(sg_sql_bytes_of(
      context, &(sql_value){.kind = SQL_RAW, .raw = sqlite3_column_value(row, rows->gens)}, &text));
  SG_TRY(sg_buffer_append(context, &rows->examples, text.at, sg_span_length(text)));
  return sg_list_push(context, &rows->ends, (int64_t)rows->examples.length);
}

static sg_status find_properties(sg_context *context, sqlite3_stmt *query, implication_rows *rows) {
  int count = sqlite3_column_count(query);
  if (count > SG_BITS)
    return SG_FAIL(context, SG_LIMIT, "the query has %d columns, past the limit of %d", count,
                   SG_BITS);
  SG_TRY(sg_sql_column_names(context, query, &rows->names));
  rows->gens = -1;
  for (int i = count; i--;)
    if (sqlite3_stricmp(rows->names[i].at, "gens") != 0)
      rows->properties |= sg_bit(i);
    else
      rows->gens = i;
  if (!(rows->computes = count == 1 && !rows->gens)) return SG_OK;
  SG_NEW(context, rows->names, SG_COLUMN_COUNT);
  for (int i = 0; i < SG_COLUMN_COUNT; i++) {
    rows->names[i] = sg_span_of(sg_columns[i].name);
    if (sg_columns[i].kind == SG_KIND_PREDICATE) rows->properties |= sg_bit(i);
  }
  return SG_OK;
}

static sg_status observe(sg_context *context, const char *sql, implication_rows *rows) {
  sqlite3_stmt *query;
  SG_TRY(sg_sql_prepare_query(context, sql, &query));
  SG_TRY(find_properties(context, query, rows));
  SG_TRY(sg_sql_read_rows(context, query, read_row, rows));
  rows->properties &= rows->answered | ~rows->nulls;
  if (rows->properties & rows->nulls)
    return SG_FAIL(context, SG_INVALID,
                   "the column %s is NULL in some rows; leave those out with WHERE",
                   rows->names[sg_least_bit(rows->properties & rows->nulls)].at);
  if (sg_count_bits(rows->properties) > 1) return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "the query needs two columns that hold only 0 and 1, or else the one column gens");
}

static sg_status open_rows(sg_context *context, void *state, const sql_request *request) {
  return observe(context, request->arguments[0].text.bytes, state);
}

static sg_status next_row(sg_context *context, void *state, bool *found) {
  implication_rows *rows = state;
  do {
    if (++rows->conclusion == SG_BITS) rows->conclusion = 0, rows->premise++;
    if (!(*found = rows->premise < SG_BITS)) return SG_OK;
  } while (rows->premise == rows->conclusion ||
           (sg_bit(rows->premise) | sg_bit(rows->conclusion)) & ~rows->properties);
  return sg_implication_of(context, &rows->seen, rows->premise, rows->conclusion, &rows->pair);
}

static sg_status read_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { PREMISE, CONCLUSION, CASES, FAILURES, COUNTEREXAMPLE };
  (void)context;
  const implication_rows *rows = state;
  if (column == CASES || column == FAILURES)
    return sql_word(out, column == CASES ? rows->pair.cases : rows->pair.failures);
  sg_span name = rows->names[column == PREMISE ? rows->premise : rows->conclusion];
  if (column != COUNTEREXAMPLE) return sql_text(out, name.at, sg_span_length(name));
  int64_t set = rows->pair.first_failure;
  if (set < 0 || rows->gens < 0) return SG_OK;
  int64_t start = set ? rows->ends.items[set - 1] : 0, length = rows->ends.items[set] - start;
  return length ? sql_text(out, rows->examples.bytes + start, (size_t)length) : SG_OK;
}

const sql_table sg_sql_implications_table = {
    .takes = "T",
    .columns = SQL_COLUMNS({"premise", SQL_HOLDS_TEXT}, {"conclusion", SQL_HOLDS_TEXT},
                           {"cases", SQL_HOLDS_INTEGER}, {"failures", SQL_HOLDS_INTEGER},
                           {"counterexample", SQL_HOLDS_TEXT}),
    .state_size = sizeof(implication_rows),
    .open = open_rows,
    .next = next_row,
    .column = read_column};

sg_status sg_sql_draw_implications(sg_context *context, const sql_value *arguments,
                                   sg_picture_format format, sql_value *out) {
  sg_graph graph;
  implication_rows rows = {0};
  sg_bits implied[SG_BITS];
  SG_TRY(observe(context, arguments->text.bytes, &rows));
  SG_TRY(sg_consequences(context, &rows.seen, implied));
  for (int i = 0; i < SG_BITS; i++) implied[i] &= rows.properties & sg_bit(i) ? rows.properties : 0;
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  SG_TRY(sg_implications_graph(context, implied, rows.names, &graph));
  return sg_draw_graph(context, &graph, format, &out->text);
}
