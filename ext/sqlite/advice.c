/* A name is compared by its letters and digits alone, in lower case. It may lack a prefix of ours,
 * or be one of GAP's, with or without the ending that names the kind of object.
 */
#include "sqlite/advice.h"

#include "sqlite/columns.h"

enum { LONGEST = 80 };

typedef struct {
  char letters[LONGEST];
  int length;
} spelling;

static spelling spelling_of(sg_span name) {
  spelling made = {{0}, 0};
  for (const char *at = name.at; at < name.end && made.length < LONGEST; at++) {
    char letter = (char)(*at | 0x20);
    if (('a' <= letter && letter <= 'z') || ('0' <= *at && *at <= '9'))
      made.letters[made.length++] = letter;
  }
  return made;
}

/* The fewest letters to insert, delete, change, or swap with their neighbour. */
static int distance(const spelling *a, const spelling *b) {
  int rows[3][LONGEST + 1] = {{0}};
  for (int i = 0; i <= a->length; i++)
    for (int j = 0, *row = rows[i % 3], *above = rows[(i + 2) % 3]; j <= b->length; j++) {
      row[j] = !i || !j ? i + j
                        : (int)sg_min(sg_min(row[j - 1], above[j]) + 1,
                                      above[j - 1] + (a->letters[i - 1] != b->letters[j - 1]));
      if (i > 1 && j > 1 && a->letters[i - 1] == b->letters[j - 2] &&
          a->letters[i - 2] == b->letters[j - 1])
        row[j] = (int)sg_min(row[j], rows[(i + 1) % 3][j - 2] + 1);
    }
  return rows[a->length % 3][b->length];
}

static int distance_to(const spelling *given, sg_span name) {
  spelling other = spelling_of(name);
  return distance(given, &other);
}

/* Twice the distance, and one more if the name is not the function's own. */
static int64_t score(const spelling *given, const sql_function *function) {
  sg_span name = sg_span_of(function->name), rest = sg_span_of(function->gap ? function->gap : "");
  int64_t own = distance_to(given, name), other = LONGEST;
  name.at += sg_span_starts_any(name, SG_WORDS("semigroup_", "is_", "has_"));
  other = sg_min(other, distance_to(given, name));
  if (function->title) other = sg_min(other, distance_to(given, sg_span_of(function->title)));
  while (!sg_span_is_empty(rest)) {
    sg_span whole = {rest.at, sg_span_find(rest, ',')};
    other = sg_min(other, distance_to(given, whole));
    for (const char *const *ending = SG_WORDS("OfNumericalSemigroup", "NumericalSemigroup");
         *ending; ending++)
      other =
          sg_min(other, distance_to(given, (sg_span){whole.at, sg_span_search(whole, *ending)}));
    rest = sg_after_line(rest, whole.end);
  }
  return sg_min(2 * own, 2 * other + 1);
}

typedef enum { FUNCTION, TABLE, COLUMN, ARITY } mistake;

static bool is_usable(const sql_function *function, mistake kind) {
  return kind == COLUMN  ? sg_sql_column_of_function(function) < SQL_SEMIGROUP_COLUMNS
         : kind == TABLE ? function->table != NULL
                         : function->call.takes != NULL;
}

static const sql_function *nearest(sg_span name, mistake kind) {
  spelling given = spelling_of(name);
  const sql_function *best = NULL;
  int64_t least = kind == ARITY ? 1 : 4 * (sg_min((given.length + 1) / 4, 3) + 1);
  for (sql_function_walk walk = {0}; given.length > 1 && sg_sql_next_function(&walk);) {
    bool fits = is_usable(walk.function, kind);
    int64_t found = 2 * score(&given, walk.function) + !fits;
    if (found < least && (fits || kind != COLUMN)) least = found, best = walk.function;
  }
  return best;
}

static sg_status advise(sg_context *context, sg_span name, mistake kind, sg_buffer *out) {
  const sql_function *meant = nearest(name, kind);
  if (!meant) return SG_OK;
  if (kind == ARITY)
    return sg_buffer_print(context, out, "write %s(%s)%s, as in %s", meant->name, meant->arguments,
                           *meant->call.takes == 'S' ? ", with the generators in quotes" : "",
                           meant->example);
  if (kind == COLUMN) {
    int place = sg_sql_column_of_function(meant);
    return place == sg_sql_find_column(name)
               ? sg_buffer_print(context, out, "for a table that lacks it, write %s(gens)",
                                 meant->name)
               : sg_buffer_print(context, out, "did you mean %s?", sg_sql_columns[place].name);
  }
  bool as_table = meant->table && (kind == TABLE || !meant->call.takes);
  bool is_bare = as_table && !*meant->arguments;
  return sg_buffer_print(context, out, is_bare ? "did you mean %s%s%s?" : "did you mean %s%s(%s)?",
                         as_table == (kind == TABLE) ? ""
                         : as_table                  ? "SELECT * FROM "
                                                     : "SELECT ",
                         meant->name, meant->arguments);
}

sg_status sg_sql_advice(sg_context *context, const sql_value *arguments, sql_value *out) {
  static const char *const MESSAGES[] = {
      "no such function: ", "no such table: ", "no such column: ",
      "wrong number of arguments to function "};
  sg_span message = sql_span_of_text(arguments);
  sg_buffer advice = {0};
  for (mistake kind = FUNCTION; kind <= ARITY && !advice.length; kind++) {
    sg_span name = {sg_span_search(message, MESSAGES[kind]), message.end};
    if (!sg_span_take(&name, MESSAGES[kind])) continue;
    name.end = sg_span_find(name, ' ');
    for (const char *dot; (dot = sg_span_find(name, '.')) < name.end;) name.at = dot + 1;
    SG_TRY(advise(context, name, kind, &advice));
  }
  return advice.length ? sql_text(out, advice.bytes, advice.length) : SG_OK;
}
