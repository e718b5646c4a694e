/* Finds the semigroup by the names of the columns. Unless a cell is in angle brackets, what it
 * looks like only settles a choice among names: an id, a genus or any list would pass for
 * generators. */
#include "text/files/syntax/columns.h"
#include "text/files/syntax/phrase.h"

#include <stdio.h>
#include <stdlib.h>

static const char *const whole_names[] = {"gens",
                                          "generators",
                                          "mingens",
                                          "minimalgens",
                                          "semigroup",
                                          "minimalgenerators",
                                          "mingenerators",
                                          "generatingset",
                                          "semigroups",
                                          "numericalsemigroup",
                                          "minimalgeneratingset",
                                          NULL};
static const char *const spread_names[] = {"a", "n", "gen", "generator", NULL};

/* The first column that is named `kind` or the like, or the count of the names. */
static size_t find_kind_column(const sg_cells *names) {
  size_t i = 0;
  while (i < names->count && !sg_is_among(sg_fold(names->items[i].text).text,
                                          SG_WORDS("kind", "type", "representation")))
    i++;
  return i;
}

sg_naming sg_stated_kind(const sg_cells *names, const sg_cells *values) {
  size_t column = find_kind_column(names);
  return column < names->count && column < values->count
             ? sg_read_name(sg_bare_text(&values->items[column]))
             : (sg_naming){0};
}

/* Cuts the digits off the end of a name, and gives their value, or −1 if it had none. */
static long cut_index(sg_folded *name) {
  size_t length = strlen(name->text), stem = length;
  while (stem && sg_is_digit(name->text[stem - 1])) stem--;
  long index = stem < length ? strtol(name->text + stem, NULL, 10) : -1;
  name->text[stem] = '\0';
  return index;
}

/* The index of the column with this number, or SIZE_MAX if there is none. */
static size_t place_of(int64_t number, const sg_cells *names) {
  return number > 0 && (uint64_t)number <= names->count ? (size_t)number - 1 : SIZE_MAX;
}

/* How many items a column has in the sample: 0 if it is no list, and 1 if that is not known. */
static sg_status count_sample(sg_context *context, const sg_cells *sample, size_t column,
                              size_t *out) {
  *out = 1;
  if (!sample || column >= sample->count || sg_span_is_empty(sample->items[column].text))
    return SG_OK;
  sg_span cell = sample->items[column].text;
  SG_TRY(sg_count_items(context, cell, out));
  if (!*out && sg_has_run(cell) && sg_is_one_of(*cell.at, "[({<$\\")) *out = 2; /* several lists */
  return SG_OK;
}

/* pandas numbers its columns from 0, after an index that has no name. */
static bool is_numbered(const sg_cells *names) {
  return names->count > 2 && sg_span_is_empty(names->items[0].text) &&
         sg_span_equals(names->items[1].text, sg_span_of("0"));
}

static sg_choice choose_only(sg_cells *names, size_t column) {
  for (size_t i = 0; i < names->count; i++) names->items[i].chosen = i == column;
  return column < names->count ? SG_ONE_COLUMN : SG_NO_COLUMN;
}

/* By the user's name, or the usual names of generators */

/* The columns of one kind that could be meant. */
typedef struct {
  size_t count;
  size_t first;
} candidates;

static void add(candidates *found, size_t column) {
  if (!found->count++) found->first = column;
}

typedef struct {
  candidates exact, whole, spread;
  size_t minimal; /* how many whole ones are named as minimal generators */
  sg_folded stem; /* of the first spread column */
  bool mixed;     /* whether another has a different one, as in a1, a2, n1, n2 */
  bool begun;     /* whether one is numbered 0 or 1; under m, n2, n3 the first has another name */
} survey;

/* Marks the names of the spread columns, and notes the others that could be meant. With a sample,
 * a column whose cell is not a list is left out, as `semigroup` is when it holds labels. If
 * `yielding`, so is `minimal generators`, which only repeats another column. */
static sg_status survey_names(sg_context *context, sg_span column, sg_cells *names,
                              const sg_cells *sample, bool yielding, survey *found) {
  sg_folded given = sg_fold(column);
  const char *const given_names[] = {*given.text ? given.text : NULL, NULL};
  bool named = column.at < column.end;
  bool numbered = !named && is_numbered(names);
  *found = (survey){0};
  for (size_t i = 0; i < names->count; i++) {
    sg_cell *cell = &names->items[i];
    sg_folded name = sg_fold(cell->text);
    cell->chosen = false;
    SG_TRY(sg_tick(context, 32));
    if (named && sg_span_equals(sg_bare_text(cell), column)) add(&found->exact, i);
    if (sg_is_among(name.text, named ? given_names : whole_names)) {
      size_t items;
      SG_TRY(count_sample(context, sample, i, &items));
      bool minimal = !strncmp(name.text, "min", 3);
      found->minimal += items && minimal;
      if (items && !(yielding && minimal)) add(&found->whole, i);
      continue;
    }
    long index = cut_index(&name);
    if (index >= 0 &&
        (numbered ? !*name.text : sg_is_among(name.text, named ? given_names : spread_names))) {
      found->begun |= index <= 1;
      if (!found->spread.count) found->stem = name;
      found->mixed |= strcmp(name.text, found->stem.text) != 0;
      add(&found->spread, i);
      cell->chosen = true;
    }
  }
  return SG_OK;
}

static sg_choice weigh(const survey *found, bool named) {
  if (found->exact.count == 1) return SG_ONE_COLUMN;
  bool spread = found->spread.count > 1 && !(named && found->whole.count);
  if (found->whole.count + spread > 1 || (spread && (found->mixed || !(found->begun || named))))
    return SG_RIVAL_COLUMNS;
  return spread ? SG_SPREAD_COLUMNS : found->whole.count ? SG_ONE_COLUMN : SG_NO_COLUMN;
}

static sg_status choose_by_name(sg_context *context, sg_span column, sg_cells *names,
                                const sg_cells *sample, sg_choice *out) {
  bool named = !sg_span_is_empty(column);
  survey found;
  SG_TRY(survey_names(context, column, names, NULL, false, &found));
  *out = weigh(&found, named);
  if (*out == SG_RIVAL_COLUMNS && sample) {
    SG_TRY(survey_names(context, column, names, sample, false, &found));
    if (weigh(&found, named) != SG_NO_COLUMN) *out = weigh(&found, named);
  }
  if (*out == SG_RIVAL_COLUMNS && !named && found.minimal == 1) {
    SG_TRY(survey_names(context, column, names, sample, true, &found));
    if (weigh(&found, named) != SG_NO_COLUMN) *out = weigh(&found, named);
  }
  size_t chosen = found.exact.count == 1 ? found.exact.first : found.whole.first;
  if (*out != SG_SPREAD_COLUMNS) choose_only(names, *out == SG_ONE_COLUMN ? chosen : SIZE_MAX);
  return SG_OK;
}

/* The user's a,b,c or 2,3,4. The numbers are read in the order of the table. */
static sg_status choose_several(sg_context *context, sg_span column, sg_cells *names,
                                sg_choice *out) {
  if (sg_span_find(column, ',') == column.end) return SG_OK;
  while (column.at < column.end) {
    sg_span name = sg_trim((sg_span){column.at, sg_span_find(column, ',')});
    column = sg_after_line(column, sg_span_find(column, ','));
    sg_folded folded = sg_fold(name);
    size_t exact = SIZE_MAX, alike = place_of(sg_small_number(name), names);
    for (size_t i = names->count; i--;) {
      if (sg_span_equals(sg_bare_text(&names->items[i]), name) && sg_small_number(name) < 0)
        exact = i;
      if (*folded.text && sg_small_number(name) < 0 &&
          !strcmp(sg_fold(names->items[i].text).text, folded.text))
        alike = i;
      SG_TRY(sg_tick(context, 32));
    }
    size_t found = exact < names->count ? exact : alike;
    if (found >= names->count) return *out = choose_only(names, SIZE_MAX), SG_OK;
    names->items[found].chosen = true;
  }
  *out = SG_SPREAD_COLUMNS;
  return SG_OK;
}

/* By the names of the kinds */

/* R and MATLAB name the columns of a matrix V1, X1 or Var1. */
static bool is_default_name(sg_span name) {
  size_t stem = sg_span_starts_any(name, SG_WORDS("Var", "V", "X"));
  return stem && sg_small_number((sg_span){name.at + stem, name.end}) > 0;
}

/* Takes the first column of the kind, or all of gap1, gap2, …. Unsaid stands for default names. */
static sg_status choose_of_kind(sg_context *context, sg_kind kind, sg_cells *names,
                                const sg_cells *sample, sg_choice *out) {
  candidates whole = {0}, spread = {0};
  for (size_t i = 0; i < names->count; i++) {
    sg_span name = sg_bare_text(&names->items[i]);
    size_t items = 0;
    SG_TRY(sg_tick(context, 64));
    if (kind ? sg_read_name(name).kind == kind : is_default_name(name))
      SG_TRY(count_sample(context, sample, i, &items));
    sg_folded folded = sg_fold(name);
    if (items) add(&whole, i);
    names->items[i].chosen = items < 2 && cut_index(&folded) >= 0 &&
                             (kind ? sg_read_name(name).kind == kind : is_default_name(name));
    if (names->items[i].chosen) add(&spread, i);
  }
  if (spread.count > 1 && spread.count >= whole.count && whole.count)
    *out = SG_SPREAD_COLUMNS;
  else
    *out = choose_only(
        names, whole.count == 1 || (whole.count && kind > SG_GENERATORS) ? whole.first : SIZE_MAX);
  return SG_OK;
}

/* Columns of several kinds tell of one semigroup, so the first kind that is there will do. */
static sg_status choose_of_any_kind(sg_context *context, sg_cells *names, const sg_cells *sample,
                                    sg_choice *out) {
  static const sg_kind order[] = {SG_GENERATORS, SG_GAPS, SG_SMALL_ELEMENTS,
                                  SG_APERY,      SG_KUNZ, SG_UNSAID};
  *out = SG_NO_COLUMN;
  for (size_t i = 0; *out == SG_NO_COLUMN && i < sizeof order / sizeof *order; i++)
    SG_TRY(choose_of_kind(context, order[i], names, sample, out));
  return SG_OK;
}

/* Whether the chosen column is `semigroup`, and has a name such as S1 in the sample. */
static bool holds_label(const sg_cells *names, const sg_cells *sample) {
  size_t column = sg_first_chosen(names);
  if (!sample || column >= sample->count) return false;
  sg_span cell = sg_bare_text(&sample->items[column]);
  return !sg_span_is_empty(cell) && (sg_is_letter(*cell.at) || sg_span_starts(cell, "$S")) &&
         sg_span_find(cell, '(') == cell.end && !sg_has_run(cell) &&
         !sg_read_name(sg_bare_text(&names->items[column])).kind;
}

/* The cells that are lists, and those of them that can only be semigroups. */
static sg_status find_lists(sg_context *context, const sg_cells *sample, candidates *lists,
                            candidates *marked) {
  *lists = *marked = (candidates){0};
  for (size_t i = 0; i < sample->count; i++) {
    sg_span cell = sample->items[i].text;
    sg_spelled spelled = SG_SPELLS_NOTHING;
    if (sg_count_words(cell) > 4) continue; /* a note may mention a semigroup */
    if (!sg_is_at_digit(cell) || sg_has_run(cell)) SG_TRY(sg_spells(context, cell, &spelled));
    if (spelled || sg_is_at(cell, '[')) add(lists, i);
    if (spelled == SG_SPELLS_MARKED) add(marked, i);
  }
  return SG_OK;
}

static sg_status choose_unaided(sg_context *context, sg_kind kind, sg_cells *names,
                                const sg_cells *sample, sg_choice *out) {
  sg_span unnamed = sg_span_of("");
  if (kind > SG_GENERATORS) SG_TRY(choose_of_kind(context, kind, names, NULL, out));
  if (*out != SG_NO_COLUMN) return SG_OK;
  SG_TRY(choose_by_name(context, unnamed, names, sample, out));
  if (*out == SG_ONE_COLUMN ? !holds_label(names, sample) : *out != SG_NO_COLUMN) return SG_OK;
  SG_TRY(choose_of_any_kind(context, names, sample, out));
  if (*out != SG_NO_COLUMN || !sample) return SG_OK;
  /* The sample may be a bad record. */
  SG_TRY(choose_by_name(context, unnamed, names, sample, out));
  if (*out == SG_NO_COLUMN) SG_TRY(choose_of_any_kind(context, names, NULL, out));
  if (*out != SG_NO_COLUMN) return SG_OK;
  candidates lists, marked;
  SG_TRY(find_lists(context, sample, &lists, &marked));
  *out = choose_only(names, marked.count == 1 ? marked.first : SIZE_MAX);
  return SG_OK;
}

/* A merged cell names the columns after it too, which have no names and hold a number each. */
static sg_status widen(sg_context *context, sg_cells *names, const sg_cells *sample,
                       sg_choice *out) {
  size_t first = sg_first_chosen(names), end = first + 1, items[2];
  while (end < names->count && sg_span_is_empty(names->items[end].text)) end++;
  if (end == first + 1 || !sample || first + 1 >= sample->count) return SG_OK;
  for (size_t i = 0; i < 2; i++)
    SG_TRY(sg_count_items(context, sample->items[first + i].text, &items[i]));
  if (items[0] != 1 || items[1] != 1) return SG_OK;
  while (first < end) names->items[first++].chosen = true;
  *out = SG_SPREAD_COLUMNS;
  return SG_OK;
}

sg_status sg_choose_columns(sg_context *context, const sg_reading *reading, sg_cells *names,
                            const sg_cells *sample, sg_selection *out) {
  int64_t number = sg_small_number(reading->column);
  bool named = !sg_span_is_empty(reading->column);
  *out = (sg_selection){0};
  if (number >= 0)
    out->choice = choose_only(names, place_of(number, names));
  else if (named)
    SG_TRY(choose_by_name(context, reading->column, names, sample, &out->choice));
  else
    SG_TRY(choose_unaided(context, reading->kind, names, sample, &out->choice));
  if (out->choice == SG_NO_COLUMN)
    SG_TRY(choose_several(context, reading->column, names, &out->choice));
  if (!sg_is_settled(*out)) return SG_OK;
  sg_span name = sg_bare_text(&names->items[sg_first_chosen(names)]);
  if (out->choice == SG_ONE_COLUMN && !sg_span_is_empty(name))
    SG_TRY(widen(context, names, sample, &out->choice));
  out->naming = sg_read_name(name);
  out->stated = !out->naming.kind && find_kind_column(names) < names->count;
  out->vouched = named || !(sg_is_at_digit(name) || is_default_name(name));
  return SG_OK;
}

sg_status sg_choose_nameless(sg_context *context, const sg_reading *reading, sg_cells *names,
                             const sg_cells *sample, sg_selection *out) {
  candidates lists, marked;
  for (names->count = 0; names->count < sample->count;)
    SG_TRY(sg_cells_push(context, names, sg_span_of(""), SG_CELL_PLAIN));
  if (!sg_span_is_empty(reading->column))
    return sg_choose_columns(context, reading, names, sample, out);
  SG_TRY(find_lists(context, sample, &lists, &marked));
  const candidates *best = marked.count ? &marked : &lists;
  *out = (sg_selection){.choice = choose_only(names, best->count == 1 ? best->first : SIZE_MAX)};
  return SG_OK;
}

void sg_explain_columns(sg_context *context, sg_span column, const sg_cells *names,
                        sg_choice choice) {
  enum { LISTED_BYTES = 220 };
  char listed[LISTED_BYTES + sizeof(sg_excerpt) + 32] = "";
  size_t length = 0, i = 0;
  for (; i < names->count && length < LISTED_BYTES; i++) {
    sg_span name = sg_bare_text(&names->items[i]);
    sg_excerpt shown = sg_text_excerpt(name.at, sg_span_length(name));
    if (!*shown.text) snprintf(shown.text, sizeof shown.text, "%zu", i + 1);
    length += (size_t)snprintf(listed + length, sizeof listed - length, "%s%s", i ? ", " : "",
                               shown.text);
  }
  const char *more = i < names->count ? ", …" : "";
  if (column.at < column.end)
    sg_set_error(context, SG_INVALID, "there is %s column '%s'; the columns are %s%s",
                 choice == SG_RIVAL_COLUMNS ? "more than one" : "no",
                 sg_text_excerpt(column.at, sg_span_length(column)).text, listed, more);
  else
    sg_set_error(context, SG_INVALID,
                 "cannot tell which column holds the generators; the columns are %s%s; give its "
                 "name or number as the column argument",
                 listed, more);
}
