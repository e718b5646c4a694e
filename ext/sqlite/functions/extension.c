/* The extension about itself: its help, its version and its settings. */
#include "sqlite/advice.h"
#include "sqlite/columns.h"
#include "sqlite/workspace.h"
#include "text/utf8.h"

#include <string.h>

enum { MAX_THREADS = 1024 };

static sg_status version(sg_context *context, const sql_value *arguments, sql_value *out) {
  (void)context, (void)arguments;
  return sql_text(out, SG_VERSION, strlen(SG_VERSION));
}

static sg_status config(sg_context *context, const sql_value *arguments, sql_value *out) {
  sql_connection *connection = sql_workspace_of(context)->connection;
  const sql_value *key = &arguments[0], *value = &arguments[1];
  bool threads = sg_sql_text_is(key, "threads");
  if (!threads && !sg_sql_text_is(key, "memory_limit"))
    return SG_FAIL(context, SG_INVALID,
                   "there is no setting '%s'; choose 'threads' or 'memory_limit'",
                   sg_text_excerpt(key->text.bytes, key->text.length).text);
  if (value->kind == SQL_NULL)
    return sql_word(out, threads ? sg_thread_count(&context->options)
                                 : (int64_t)connection->settings.memory_limit);
  int64_t most = threads ? MAX_THREADS : INT64_MAX;
  if (value->word < 1 || value->word > most)
    return SG_FAIL(context, SG_INVALID, "%s is %" PRId64 "; it must be from 1 to %" PRId64,
                   key->text.bytes, value->word, most);
  if (threads)
    connection->settings.threads = (unsigned)value->word;
  else
    connection->settings.memory_limit = (uint64_t)value->word;
  return sql_word(out, value->word);
}

static sg_status help_open(sg_context *context, void *state, const sql_request *request) {
  (void)context, (void)request;
  *(sql_function_walk *)state = (sql_function_walk){0};
  return SG_OK;
}

static sg_status help_next(sg_context *context, void *state, bool *found) {
  (void)context;
  *found = sg_sql_next_function(state);
  return SG_OK;
}

static const char *kind_of(const sql_function *function) {
  if (function->aggregate) return "aggregate";
  if (!function->table) return "scalar";
  return function->call.invoke ? "scalar, table" : "table";
}

/* What has both forms is a list, even if its scalar form writes the text itself. */
static const char *result_kind(const sql_function *function) {
  bool is_list =
      function->table && function->call.invoke && function->table != &sg_sql_vector_table;
  return is_list ? "list" : function->call.gives;
}

static const char *argument_kind(char letter) {
  switch (letter) {
  case 'S':
  case '*': return "semigroup";
  case 'x':
  case 'X': return "integer";
  case '+':
  case 'G':
  case 'L':
  case 'E': return "list";
  case 'A': return "affine";
  case 'M': return "matrix";
  case 'R': return "real";
  case 'T': return "text";
  default: return "any";
  }
}

/* Those of the longest form. */
static sg_status argument_kinds(sg_context *context, const sql_function *function, sql_value *out) {
  const char *takes = function->longer.takes ? function->longer.takes
                      : function->call.takes ? function->call.takes
                                             : function->table->takes;
  sg_buffer kinds = {0};
  for (size_t i = 0; takes[i]; i++)
    SG_TRY(sg_buffer_print(context, &kinds, "%s%s", i ? " " : "", argument_kind(takes[i])));
  return sql_text(out, kinds.bytes, kinds.length);
}

static sg_status text_kinds(sg_context *context, const sql_table *table, sql_value *out) {
  static const char *const WORDS[] = {
      [SQL_HOLDS_SEMIGROUP] = "semigroup", [SQL_HOLDS_SET] = "list",
      [SQL_HOLDS_LIST] = "list",           [SQL_HOLDS_ARRAY] = "array",
      [SQL_HOLDS_MATRIX] = "matrix",       [SQL_HOLDS_VECTORS] = "matrix",
      [SQL_HOLDS_TEXT] = "text",           [SQL_HOLDS_ANY] = NULL};
  sg_buffer kinds = {0};
  for (const sql_column *column = table->columns; column->name; column++)
    if (WORDS[column->content] && !(column->traits & SQL_HIDDEN))
      SG_TRY(sg_buffer_print(context, &kinds, "%s%s", kinds.length ? " " : "",
                             WORDS[column->content]));
  return kinds.length ? sql_text(out, kinds.bytes, kinds.length) : SG_OK;
}

/* "is_almost_symmetric" is "Almost symmetric". */
static sg_status title_of(sg_context *context, const sql_function *function, sg_span name,
                          sql_value *out) {
  if (function->title) return sql_text(out, function->title, strlen(function->title));
  sg_buffer title = {0};
  sg_span_take(&name, "is_");
  SG_TRY(sg_buffer_append(context, &title, name.at, sg_span_length(name)));
  title.bytes[0] -= 'a' - 'A';
  for (size_t i = 0; i < title.length; i++)
    if (title.bytes[i] == '_') title.bytes[i] = ' ';
  return sql_text(out, title.bytes, title.length);
}

/* These are NULL for a function that is no column. */
enum { COLUMN_NAME, TITLE, SYMBOL, IS_COSTLY };

static sg_status describe_column(sg_context *context, const sql_function *function, int what,
                                 sql_value *out) {
  enum { COSTLY = 1000 };
  int place = sg_sql_column_of_function(function);
  if (place == SQL_SEMIGROUP_COLUMNS) return SG_OK;
  const char *name = sg_sql_columns[place].name, *text = what == SYMBOL ? function->symbol : name;
  if (what == TITLE) return title_of(context, function, sg_span_of(name), out);
  if (what == IS_COSTLY)
    return sql_word(out, SQL_GENS < place && place <= SQL_LAST_INVARIANT &&
                             sg_columns[place - 1].cost >= COSTLY);
  return text ? sql_text(out, text, strlen(text)) : SG_OK;
}

static sg_status help_column(sg_context *context, void *state, int column, sql_value *out) {
  const sql_function_walk *walk = state;
  const sql_function *function = walk->function;
  const char *texts[] = {function->name,        kind_of(function),    function->arguments,
                         function->description, function->example,    function->output,
                         walk->title,           function->gap,        function->formula,
                         function->source,      result_kind(function)};
  enum { TEXT_KINDS = sizeof texts / sizeof *texts, ARGUMENT_KINDS };
  if (column > ARGUMENT_KINDS)
    return describe_column(context, function, column - ARGUMENT_KINDS - 1, out);
  if (column == ARGUMENT_KINDS) return argument_kinds(context, function, out);
  if (column == TEXT_KINDS)
    return function->table ? text_kinds(context, function->table, out) : SG_OK;
  return texts[column] ? sql_text(out, texts[column], strlen(texts[column])) : SG_OK;
}

static const sql_table HELP = {
    .takes = "",
    .columns = SQL_COLUMNS(
        {"name", SQL_HOLDS_TEXT}, {"kind", SQL_HOLDS_TEXT}, {"arguments", SQL_HOLDS_TEXT},
        {"description", SQL_HOLDS_TEXT}, {"example", SQL_HOLDS_TEXT},
        {"example_output", SQL_HOLDS_TEXT}, {"topic", SQL_HOLDS_TEXT}, {"gap_name", SQL_HOLDS_TEXT},
        {"formula", SQL_HOLDS_TEXT, SQL_HIDDEN}, {"source", SQL_HOLDS_TEXT, SQL_HIDDEN},
        {"result_kind", SQL_HOLDS_TEXT, SQL_HIDDEN}, {"text_kinds", SQL_HOLDS_TEXT, SQL_HIDDEN},
        {"argument_kinds", SQL_HOLDS_TEXT, SQL_HIDDEN}, {"column_name", SQL_HOLDS_TEXT, SQL_HIDDEN},
        {"title", SQL_HOLDS_TEXT, SQL_HIDDEN}, {"symbol", SQL_HOLDS_TEXT, SQL_HIDDEN},
        {"is_costly", SQL_HOLDS_INTEGER, SQL_HIDDEN}),
    .state_size = sizeof(sql_function_walk),
    .open = help_open,
    .next = help_next,
    .column = help_column};

const sql_function sg_sql_extension[] = {
    {"semigroup_functions", "",
     "This reference, from inside SQL and in the same order. "
     "`gap_name` has a function's names in GAP's numericalsgps. The hidden `formula` is in LaTeX, and `source` is a heading of [the bibliography](bibliography.md). "
     "For programs, the hidden columns `argument_kinds`, `result_kind` and `text_kinds` say what a function takes, "
     "what its scalar form gives, and what the TEXT columns of its table hold. "
     "A function that is a column of `semigroups` also has a `column_name`, a `title`, a `symbol` in LaTeX, and `is_costly`.",
     "SELECT kind, arguments FROM semigroup_functions WHERE name = 'apery'",
     "scalar, table|S [, s]", .table = &HELP},
    {"semigroup_advice", "message",
     "What may have been meant, for SQLite's message about an unknown function, table or column, or a wrong number of arguments. It knows the names of GAP. NULL if there is no advice.",
     "SELECT semigroup_advice('no such function: frobenious')", "did you mean frobenius(S)?",
     .call = CUSTOM("T", "text?", sg_sql_advice)},
    {"semigroup_version", "", "The version of the extension.",
     "SELECT semigroup_version() GLOB '*.*.*'", "1", .call = CUSTOM("", "text", version)},
    {"semigroup_config", "key [, value]",
     "Reads or sets a setting of this connection, and returns its value. `'memory_limit'` is the "
     "bytes that one call may hold, 1 GiB at first. `'threads'` is for counts and searches, and is at first "
     "every core that the process may use. A view, trigger or index may not call it.",
     "SELECT semigroup_config('memory_limit')", "1073741824",
     .call = CUSTOM("T", "integer", config), .longer = CUSTOM("Tx", "integer", config),
     .nature = SQL_DIRECT},
    {0}};
