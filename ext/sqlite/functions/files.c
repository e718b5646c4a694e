/* Reading catalog files:
 *
 *   SELECT line, gens, error FROM read_semigroups(readfile('mine.csv'));
 *   SELECT key, value FROM describe_file(readfile('mine.csv'));
 */
#include "sqlite/workspace.h"
#include "text/files/describe.h"
#include "text/files/reader.h"
#include "text/files/syntax/fields.h"
#include "text/spreadsheet.h"

enum { COLUMN_LINE, COLUMN_INPUT, COLUMN_GENS, COLUMN_ERROR, COLUMN_FIELDS, COLUMN_WARNING };

typedef struct {
  sg_reader *reader;
  sg_record record;
} file_rows;

static sg_status read_arguments(sg_context *context, const sql_request *request, sg_file *out) {
  sg_span *given[] = {&out->content, &out->column, &out->kind, &out->layout};
  for (int i = 0; i < 4; i++) SG_TRY(sg_sql_bytes_of(context, &request->arguments[i], given[i]));
  return SG_OK;
}

static sg_status file_open(sg_context *context, void *state, const sql_request *request) {
  sg_file file;
  SG_TRY(read_arguments(context, request, &file));
  return sg_reader_open(context, &file, &((file_rows *)state)->reader);
}

static sg_status file_next(sg_context *context, void *state, bool *found) {
  (void)context;
  file_rows *rows = state;
  SG_TRY(sg_reader_next_unwarned(rows->reader, &rows->record));
  *found = rows->record.line > 0;
  return SG_OK;
}

static sg_status span_result(sql_value *out, sg_span span) {
  return sql_text(out, span.at, sg_span_length(span));
}

static sg_status file_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context;
  file_rows *rows = state;
  sg_record *record = &rows->record;
  switch (column) {
  case COLUMN_LINE: return sql_word(out, record->line);
  case COLUMN_INPUT: return span_result(out, record->input);
  case COLUMN_GENS: return record->error ? SG_OK : span_result(out, record->gens);
  case COLUMN_ERROR: return record->error ? span_result(out, sg_span_of(record->error)) : SG_OK;
  case COLUMN_WARNING:
    SG_TRY(sg_reader_warn(rows->reader, record));
    return record->warning ? span_result(out, sg_span_of(record->warning)) : SG_OK;
  default:
    *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
    return sg_reader_fields(rows->reader, &out->text);
  }
}

static const sql_table RECORDS = {
    .takes = "VVVV",
    .optional = 3,
    .columns = SQL_COLUMNS({"line", SQL_HOLDS_INTEGER}, {"input", SQL_HOLDS_TEXT},
                           {"gens", SQL_HOLDS_SEMIGROUP}, {"error", SQL_HOLDS_TEXT},
                           {"fields", SQL_HOLDS_TEXT}, {"warning", SQL_HOLDS_TEXT}),
    .state_size = sizeof(file_rows),
    .open = file_open,
    .next = file_next,
    .column = file_column};

typedef struct {
  const sg_fact *facts;
  size_t count, passed;
} fact_rows;

static sg_status facts_open(sg_context *context, void *state, const sql_request *request) {
  fact_rows *rows = state;
  sg_file file;
  SG_TRY(read_arguments(context, request, &file));
  return sg_describe_file(context, &file, &rows->facts, &rows->count);
}

static sg_status facts_next(sg_context *context, void *state, bool *found) {
  (void)context;
  fact_rows *rows = state;
  *found = rows->passed++ < rows->count;
  return SG_OK;
}

static sg_status facts_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context;
  const fact_rows *rows = state;
  const sg_fact *fact = &rows->facts[rows->passed - 1];
  if (column == 0) return span_result(out, sg_span_of(fact->key));
  if (fact->text.at) return span_result(out, fact->text);
  return fact->number < 0 ? SG_OK : sql_word(out, fact->number);
}

static const sql_table FACTS = {.takes = "VVVV",
                                .optional = 3,
                                .columns =
                                    SQL_COLUMNS({"key", SQL_HOLDS_TEXT}, {"value", SQL_HOLDS_ANY}),
                                .state_size = sizeof(fact_rows),
                                .open = facts_open,
                                .next = facts_next,
                                .column = facts_column};

typedef struct {
  sg_cells cells, written;
  bool closed;
  size_t passed;
} cell_rows;

static sg_status cells_open(sg_context *context, void *state, const sql_request *request) {
  cell_rows *rows = state;
  sg_span text, delimiter;
  SG_TRY(sg_sql_bytes_of(context, &request->arguments[0], &text));
  SG_TRY(sg_sql_bytes_of(context, &request->arguments[1], &delimiter));
  if (sg_span_length(delimiter) != 1 || !sg_is_one_of(*delimiter.at, "\t;,:/~^!@"))
    return SG_FAIL(context, SG_INVALID, "the delimiter must be a tab or one of ,;:/~^!@");
  return sg_split_row_as_written(context, text, *delimiter.at, &rows->cells, &rows->written,
                                 &rows->closed);
}

static sg_status cells_next(sg_context *context, void *state, bool *found) {
  (void)context;
  cell_rows *rows = state;
  *found = rows->passed++ < rows->cells.count;
  return SG_OK;
}

static sg_status cells_column(sg_context *context, void *state, int column, sql_value *out) {
  const cell_rows *rows = state;
  if (column == 0) return span_result(out, rows->written.items[rows->passed - 1].text);
  if (!rows->closed) return SG_OK;
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  SG_TRY(sg_buffer_reserve(context, &out->text, 1));
  return sg_cell_text(context, &rows->cells.items[rows->passed - 1], &out->text);
}

static const sql_table CELLS = {
    .takes = "VV",
    .columns = SQL_COLUMNS({"written", SQL_HOLDS_TEXT}, {"value", SQL_HOLDS_TEXT}),
    .state_size = sizeof(cell_rows),
    .open = cells_open,
    .next = cells_next,
    .column = cells_column};

static sg_status guard(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_span text = sql_span_of_text(&arguments[0]);
  if (!sg_needs_apostrophe(text)) return span_result(out, text);
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  SG_TRY(sg_buffer_append(context, &out->text, "'", 1));
  return sg_buffer_append(context, &out->text, text.at, sg_span_length(text));
}

const sql_function sg_sql_files[] = {
    {"read_semigroups", "content [, column [, kind [, layout]]]",
     "The records of a file, in its order, from its bytes or its text: lines, a table, JSON, a paper or a program, "
     "with or without gzip. A bad record has an `error` and no `gens`, and `fields` is a JSON "
     "object of the other columns. `warning` says why an accepted record deserves "
     "a look. `column` is the name or number of the column that holds the semigroup. `kind` says "
     "what the lists are if the file does not: `generators`, `gaps`, `small_elements`, `apery` or "
     "`kunz`. `layout` is JSON that states the `format`, `delimiter` or `header_line`. See [the manual](reference/spellings.md).",
     "SELECT line, gens, fields FROM read_semigroups('id;gens' || char(10) || 'S4;<33,7,24>')",
     "2|7,24,33|{\"id\":\"S4\"}", .table = &RECORDS},
    {"describe_file", "content [, column [, kind [, layout]]]",
     "How `read_semigroups` reads the file: the encoding, format, header line, column and kind "
     "that it chooses, the counts of records, and each range of lines that it skips, with the reason.",
     "SELECT value FROM describe_file('# mine' || char(10) || '3,5') WHERE key = 'skipped'",
     "line 1: a comment", .table = &FACTS},
    {"split_row", "text, delimiter",
     "The cells of the first row of CSV or TSV, from the left, as `read_semigroups` splits them: each "
     "as it is `written`, and its `value`, which is NULL if the row leaves a quote open.",
     "SELECT group_concat(value, '|') FROM split_row('A, <3,5>', ',')", "A|<3,5>", .table = &CELLS},
    {"spreadsheet_text", "text",
     "The text as a cell of a CSV file, with an apostrophe before it if a spreadsheet would run, "
     "round or convert it.",
     "SELECT spreadsheet_text('March 5'), spreadsheet_text('7,240'), spreadsheet_text(42)",
     "'March 5|'7,240|42", .call = CUSTOM("T", "text", guard)},
    {0}};
