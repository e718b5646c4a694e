/* Fuzzes the arguments of every SQL function, and the WHERE clause of every table.
 *
 * An input is fields with the byte 0x1F between them. The first is a function's name, after a * for
 * its table form. Each argument is a letter for its kind, and its bytes. A comparison is a field
 * such as "?genus<=", and then a value. A name that is not known stands for some other one.
 */
#include "fuzz/database.h"
#include "support/calls.h"

enum { SEPARATOR = 0x1F, MOST_TERMS = 6, MOST_ROWS = 20 };

typedef struct {
  const call_form *form;
  sg_span values[SQL_MAX_ARGUMENTS + MOST_TERMS]; /* the arguments, and one for each term */
  sg_span terms[MOST_TERMS];
  size_t argument_count, term_count;
} call_input;

static call_form forms[MAX_CALL_FORMS];
static call_columns columns[MAX_CALL_FORMS];
static size_t form_count;

static size_t hash_of(sg_span text) {
  size_t hash = 0;
  while (text.at < text.end) hash = hash * 31 + (unsigned char)*text.at++;
  return hash;
}

static const call_form *form_named(sg_span name, size_t argument_count) {
  require(form_count > 0);
  const call_form *best = &forms[hash_of(name) % form_count];
  bool table = sg_span_take(&name, "*"), known = false;
  for (const call_form *form = forms; form < forms + form_count; form++) {
    if (form->table != table || !sg_span_equals(name, sg_span_of(form->name))) continue;
    if (!known || strlen(form->takes) == argument_count) best = form;
    known = true;
  }
  return best;
}

static call_input read_input(sg_span text) {
  call_input input = {0};
  sg_span name = take_field(&text, SEPARATOR);
  while (!sg_span_is_empty(text)) {
    sg_span field = take_field(&text, SEPARATOR);
    if (input.term_count < MOST_TERMS && sg_span_take(&field, "?")) {
      input.values[SQL_MAX_ARGUMENTS + input.term_count] = take_field(&text, SEPARATOR);
      input.terms[input.term_count++] = field;
    } else if (input.argument_count < SQL_MAX_ARGUMENTS) {
      input.values[input.argument_count++] = field;
    }
  }
  input.form = form_named(name, input.argument_count);
  return input;
}

/* Writes a term, and returns whether its column is of the type INTEGER. */
static bool write_term(sqlite3_str *sql, const call_columns *table, sg_span term, size_t place) {
  static const char *const signs[] = {"<=", ">=", "<>", "=", "<", ">"};
  int parameter = SQL_MAX_ARGUMENTS + 1 + (int)place;
  sg_span name = {term.at, term.at};
  while (name.end < term.end && *name.end >= 'A') name.end++;
  size_t column = hash_of(name) % table->count, sign = 0;
  for (size_t i = 0; i < table->count; i++)
    if (sg_span_equals(name, sg_span_of(table->names[i]))) column = i;
  term.at = name.end;
  while (sign < sizeof signs / sizeof *signs && !sg_span_take(&term, signs[sign])) sign++;
  const char *collation =
      strstr(table->names[column], SQL_EXACT_PREFIX) ? "COLLATE " SQL_BY_VALUE : "";
  if (sign < sizeof signs / sizeof *signs)
    sqlite3_str_appendf(sql, "%s %s %s ?%d", table->names[column], collation, signs[sign],
                        parameter);
  else
    sqlite3_str_appendf(sql, "%s IN (?%d, ?%d)", table->names[column], parameter, parameter - 1);
  return table->is_integer[column];
}

/* A table gives every column, and then whether SQLite itself finds that the row meets the terms. */
static char *write_query(const call_input *input) {
  const call_columns *table = &columns[input->form - forms];
  char *call = call_text(input->form, (const char *[]){"?1", "?2", "?3", "?4", "?5"});
  if (!input->form->table) return sqlite3_mprintf("SELECT %z", call);
  sqlite3_str *where = sqlite3_str_new(NULL), *verdict = sqlite3_str_new(NULL);
  for (size_t i = 0; i < input->term_count; i++) {
    sqlite3_str_appendall(where, i ? " AND " : " WHERE ");
    int start = sqlite3_str_length(where);
    if (write_term(where, table, input->terms[i], i))
      sqlite3_str_appendf(verdict, " AND %s", sqlite3_str_value(where) + start);
  }
  return sqlite3_mprintf("SELECT %s, 1%z FROM %z%z", table->list, sqlite3_str_finish(verdict), call,
                         sqlite3_str_finish(where));
}

/* Bytes seldom make a list, so two kinds spell one from them: of small and of large numbers. */
static char *spell_list(const uint8_t *bytes, size_t size, bool large) {
  sqlite3_str *text = sqlite3_str_new(NULL);
  for (size_t i = 0; i + large < size; i += 1U + large) {
    sqlite3_int64 number = bytes[i];
    if (large) number += INT64_MAX >> bytes[i + 1] % 64 & ~(sqlite3_int64)255;
    sqlite3_str_appendf(text, "%s%lld", i ? "," : "",
                        large && bytes[i + 1] > 240 ? -number : number);
  }
  return sqlite3_str_finish(text);
}

static void bind(sqlite3_stmt *statement, int index, sg_span field) {
  if (sg_span_is_empty(field)) return;
  char kind = *field.at++, digits[32] = {0};
  size_t size = sg_span_length(field);
  memcpy(digits, field.at, size < sizeof digits ? size : sizeof digits - 1);
  switch (kind) {
  case 'n': break;
  case 'i': sqlite3_bind_int64(statement, index, strtoll(digits, NULL, 10)); break;
  case 'r': sqlite3_bind_double(statement, index, strtod(digits, NULL)); break;
  case 'b': sqlite3_bind_blob(statement, index, field.at, (int)size, SQLITE_STATIC); break;
  case 't': sqlite3_bind_text(statement, index, field.at, (int)size, SQLITE_STATIC); break;
  default:
    sqlite3_bind_text(statement, index, spell_list((const uint8_t *)field.at, size, kind & 1), -1,
                      sqlite3_free);
  }
}

/* A column of the type INTEGER would round a number that is text. */
static void check_row(sqlite3_stmt *row, const call_columns *table) {
  for (size_t i = 0; i < table->count; i++) {
    int type = sqlite3_column_type(row, (int)i);
    require(!table->is_integer[i] || type == SQLITE_INTEGER || type == SQLITE_NULL);
  }
  require(sqlite3_column_int(row, (int)table->count));
}

static void check_semigroup(sqlite3_stmt *row) {
  const char *text = (const char *)sqlite3_column_text(row, 0);
  int polls = 3;
  sg_context *own = small_context(&polls);
  if (text) require_canonical(own, text, strlen(text));
  sg_context_free(own);
}

static void run(sqlite3_stmt *statement, const call_form *form) {
  int code = SQLITE_ROW;
  polls_left = 6;
  for (int row = 0; row < MOST_ROWS && (code = sqlite3_step(statement)) == SQLITE_ROW; row++)
    if (form->table)
      check_row(statement, &columns[form - forms]);
    else if (form->gives_semigroup)
      check_semigroup(statement);
  if (code == SQLITE_ROW || code == SQLITE_DONE || code == SQLITE_INTERRUPT) return;
  const char *message = sqlite3_errmsg(db);
  require(code == SQLITE_ERROR && !strncmp(message, form->name, strlen(form->name)));
  require_text(message, strlen(message));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (!db) {
    open_database();
    form_count = call_forms(forms);
    for (size_t i = 0; i < form_count; i++) call_find_columns(db, &forms[i], &columns[i]);
  }
  call_input input = read_input((sg_span){(const char *)data, (const char *)data + size});
  if (input.form->has_effects) execute("BEGIN");
  char *sql = write_query(&input);
  sqlite3_stmt *statement = prepare(sql);
  sqlite3_free(sql);
  for (int i = 0; i < sqlite3_bind_parameter_count(statement); i++)
    bind(statement, i + 1, input.values[i]);
  run(statement, input.form);
  sqlite3_finalize(statement);
  roll_back();
  if (input.form->has_effects) set_limits();
  return 0;
}
