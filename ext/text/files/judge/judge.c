/* A list's kind is what the first of these says:
 *
 *   1. its spelling: angle brackets, an arrow, a constructor;
 *   2. its label;
 *   3. its column, its key, the heading or the command above it, or a field named `kind`;
 *   4. the user's `kind`.
 *
 * Otherwise it is generators if it looks like them, in a file that is plainly a list of such.
 */
#include "text/files/judge/judge.h"
#include "text/files/syntax/fields.h"

#include <stdio.h>

/* Reading the list */

static sg_status refuse_date(sg_context *context, sg_span text) {
  return SG_FAIL(context, SG_INVALID,
                 "cannot read '%s': it is a date or a time, which a spreadsheet may have made of a "
                 "list; format the cells as text and type it again, or write it as <3,5>",
                 sg_text_excerpt(text.at, sg_span_length(text)).text);
}

/* What a spreadsheet may have done to give a cell one long number, or NULL. It counts days from
 * 1900, and makes 3,5,7 a date between 2000 and 2050. */
static const char *suspect_spreadsheet(const sg_spelling *spelling) {
  if (spelling->list.count != 1 || spelling->bracketed || spelling->list.items[0] < 1000)
    return NULL;
  int64_t number = spelling->list.items[0];
  return number >= 36526 && number < 54789 ? "made a date of a list, or removed its commas"
                                           : "removed the commas of a list";
}

/* Each cell is one integer, so that 1,234 or 3,5 in a cell is never two generators. */
static sg_status read_spread(sg_context *context, const sg_raw_record *record, sg_list *out) {
  sg_buffer scratch = {0};
  bool missing = false, padded = false;
  for (size_t i = 0; i < record->values.count; i++) {
    if (!record->names->items[i].chosen) continue;
    sg_span text;
    if (record->values.items[i].kind != SG_CELL_PLAIN)
      SG_TRY(sg_buffer_reserve(context, &scratch, 1));
    SG_TRY(sg_cell_span(context, &record->values.items[i], &scratch, &text));
    if (sg_is_missing(text)) {
      missing = true;
      padded |= !sg_span_is_empty(text);
      continue;
    }
    if (padded || (missing && record->selection.naming.kind == SG_KUNZ))
      return SG_FAIL(context, SG_INVALID,
                     "a number is missing before others; only the end of a row may be padded");
    sg_integer item;
    sg_status status = sg_parse_integer(context, text.at, sg_span_length(text), &item);
    if (status != SG_OK)
      return status == SG_INVALID && sg_is_date(text) ? refuse_date(context, text) : status;
    SG_TRY(sg_list_push_integer(context, out, item));
  }
  return SG_OK;
}

sg_status sg_read_list(sg_context *context, sg_raw_record *record, sg_span input) {
  sg_span none = {input.at, input.at};
  if (record->parsed) return SG_OK;
  if (record->selection.choice == SG_SPREAD_COLUMNS) {
    record->phrase = (sg_phrase){{.name = none}, input, none, none, none};
    return read_spread(context, record, &record->phrase.spelling.list);
  }
  sg_status status =
      sg_read_phrase(context, input, sg_holds_alike(record->selection), &record->phrase);
  return status == SG_INVALID && sg_is_date(input) ? refuse_date(context, input) : status;
}

/* The evidence */

static sg_status refuse_in_doubt(sg_context *context, const char *cause) {
  return SG_FAIL(context, SG_INVALID,
                 "%s; if these are generators, give 'generators' as the kind argument", cause);
}

static sg_status refuse_other_list(sg_context *context, sg_span name, bool overridable) {
  return SG_FAIL(
      context, SG_INVALID, "cannot read a semigroup from the list of '%s'%s",
      sg_text_excerpt(name.at, sg_span_length(name)).text,
      overridable
          ? "; if it gives one, give its kind as the kind argument"
          : ", which is not of generators, gaps, small elements, an Apéry set or Kunz coordinates");
}

/* Whether the label is one of a title block, as in `Pages: 11, 13`. */
static bool is_bibliographic(sg_span label) {
  return sg_span_length(label) > 3 && sg_is_letter(label.end[-1]) &&
         sg_is_among(sg_fold(label).text, SG_WORDS("author", "authors", "pages", "date", "years",
                                                   "references", "chapters", "sections"));
}

static sg_naming label_of(const sg_phrase *phrase) {
  sg_span name = phrase->spelling.name;
  if (sg_span_is_empty(name) && sg_span_is_empty(phrase->label)) return (sg_naming){0};
  if (is_bibliographic(phrase->label)) return (sg_naming){SG_OTHER_LIST, false, phrase->label};
  sg_naming naming = sg_read_label(name);
  if (!naming.kind && sg_hints_at_other_list(name)) return (sg_naming){SG_OTHER_LIST, false, name};
  return naming.kind ? naming : sg_read_label(phrase->label);
}

/* Whether the label is a function's value, as L(30) is, or names invariants or an ideal. S(3) is
 * rather the name of a semigroup. */
static bool names_other_value(sg_span label) {
  const char *open = sg_span_find(label, '(');
  if (open == label.at)
    return sg_span_starts_any(label, SG_WORDS("(F,", "(g,", "(m,", "(e,", "(n,"));
  return open < label.end && open[-1] != ' ' && (*label.at | 0x20) != 's';
}

/* Why the words on a list's own line may mean that it is not generators, or NULL. */
static const char *doubt_of_words(const sg_raw_record *record) {
  const sg_phrase *phrase = &record->phrase;
  sg_span name = phrase->spelling.name;
  if (!record->is_line) return NULL;
  if (names_other_value(name) || names_other_value(phrase->label) ||
      (sg_span_length(name) == 1 && sg_is_one_of(*name.at, "FI")))
    return "its label may name an invariant or an ideal";
  if (sg_is_at(phrase->text, '"') && sg_is_digit(phrase->text.end[-1]))
    return "its first number is in quotes, so it may be the name of its row";
  sg_span note =
      sg_trim_bytes(sg_span_is_empty(phrase->note) ? record->comment : phrase->note, "#", "");
  return sg_has_digit(note) || sg_names_number(note) || sg_read_name(note).kind <= SG_GENERATORS
             ? NULL
             : "the note after it names another kind of list";
}

sg_status sg_weigh_evidence(sg_context *context, const sg_raw_record *record, sg_kind given,
                            sg_evidence *out) {
  const sg_spelling *spelling = &record->phrase.spelling;
  *out = (sg_evidence){.kind = spelling->form ? spelling->form : SG_GENERATORS, .given = given};
  if (sg_is_marked(spelling)) return SG_OK;
  sg_naming naming = label_of(&record->phrase);
  if (naming.kind == SG_OTHER_LIST) return refuse_other_list(context, naming.name, false);
  const char *doubt = record->doubt ? record->doubt : naming.kind ? NULL : doubt_of_words(record);
  if (!naming.kind) naming = record->selection.naming;
  if (!naming.kind && record->selection.stated)
    naming = sg_stated_kind(record->names, &record->values);
  bool firm = naming.kind && naming.kind != SG_OTHER_LIST && !naming.loose;
  if (doubt && !given) return refuse_in_doubt(context, doubt);
  if (firm || given) return out->kind = firm ? naming.kind : given, SG_OK;
  if (naming.kind == SG_OTHER_LIST) return refuse_other_list(context, naming.name, true);
  /* A title may only mention a kind. Gaps, small elements and Apéry sets prove themselves, but most
   * lists are the Kunz coordinates of some semigroup. */
  if (naming.kind == SG_KUNZ)
    return SG_FAIL(
        context, SG_INVALID,
        "Kunz coordinates are mentioned above this list, which could also be generators; "
        "give 'kunz' or 'generators' as the kind argument");
  const sg_list *list = &spelling->list;
  if (naming.kind > SG_GENERATORS && list->count && list->items[0] <= 1)
    return out->kind = naming.kind, SG_OK;
  if (naming.kind > SG_GENERATORS)
    return refuse_in_doubt(context, "the text above it mentions another kind of list");
  out->assumed = true;
  out->needs_survey = !record->selection.vouched || list->count == 1;
  return SG_OK;
}

/* The verdict */

static bool has_item(const sg_list *list, int64_t item) {
  for (size_t i = 0; i < list->count; i++)
    if (list->items[i] == item) return true;
  return false;
}

static sg_status is_valid_as(sg_context *context, const sg_spelling *spelling, sg_kind kind,
                             bool *out) {
  const sg_list *list = &spelling->list;
  sg_semigroup *s;
  *out = kind != SG_SMALL_ELEMENTS || !list->items[0];
  for (size_t i = 1; kind == SG_SMALL_ELEMENTS && i < list->count; i++)
    *out &= list->items[i - 1] < list->items[i];
  sg_status status = *out ? sg_semigroup_of_spelling(context, spelling, kind, &s) : SG_INVALID;
  *out = status == SG_OK;
  return sg_is_bad_record(status) ? SG_OK : status;
}

/* For a list that starts with 0 or has a 1. The message names the kinds as which it is valid. */
static sg_status refuse_lookalike(sg_context *context, const sg_spelling *spelling) {
  const char *cause = spelling->list.items[0] ? "has a 1 beside other numbers" : "starts with 0";
  char advice[160] = "";
  size_t length = 0;
  for (sg_kind kind = SG_GAPS; kind <= (has_item(&spelling->list, 1) ? SG_KUNZ : SG_APERY);
       kind++) {
    bool valid;
    SG_TRY(is_valid_as(context, spelling, kind, &valid));
    if (valid)
      length +=
          (size_t)snprintf(advice + length, sizeof advice - length, "'%s'%s", sg_kind_word(kind),
                           length ? " or " : " as the kind argument, or else ");
  }
  if (length)
    return SG_FAIL(context, SG_INVALID,
                   "the list %s, so it does not look like generators; give %s'generators'", cause,
                   advice);
  return SG_FAIL(
      context, SG_INVALID,
      "the list %s, and is not the %s of any semigroup; if it is generators, give "
      "'generators' as the kind argument",
      cause, spelling->list.items[0] ? "gaps or Kunz coordinates" : "small elements or Apéry set");
}

/* [1] is also the gaps of ⟨2,3⟩, and 1 a row number or a count. */
static sg_status check_lone_number(sg_context *context, const sg_raw_record *record,
                                   const sg_survey *survey) {
  const sg_phrase *phrase = &record->phrase;
  sg_span name = phrase->spelling.name;
  bool alone = sg_span_is_empty(name) && sg_span_is_empty(phrase->label);
  if (phrase->spelling.list.items[0] > 1 && alone && !phrase->spelling.bracketed &&
      !record->has_columns)
    return SG_FAIL(
        context, SG_INVALID,
        "one number has gcd %s, and generates no numerical semigroup; if the file has one "
        "generator a line, use semigroup(readfile(…))",
        sg_text_excerpt(phrase->text.at, sg_span_length(phrase->text)).text);
  if (phrase->spelling.list.items[0] != 1 ||
      (name.at < name.end && sg_is_one_of(*name.at, "SGHT\\")) ||
      ((alone || phrase->spelling.bracketed) && survey->lone <= survey->lists))
    return SG_OK;
  return SG_FAIL(
      context, SG_INVALID,
      "a lone 1 may be a count or a list of gaps here; write <1>, or give the kind of the "
      "lists as the kind argument");
}

static sg_status check_assumption(sg_context *context, const sg_raw_record *record,
                                  sg_evidence evidence, const sg_survey *survey) {
  const sg_spelling *spelling = &record->phrase.spelling;
  const sg_list *list = &spelling->list;
  size_t count = list->count;
  while (count && !list->items[count - 1]) count--; /* a matrix is padded with zeros */
  if (!list->count) return SG_OK;
  if (list->count == 1 && count) return check_lone_number(context, record, survey);
  const char *doubt = evidence.needs_survey ? sg_survey_doubt(survey) : NULL;
  if (doubt && (list->items[0] > 1 || survey->counting == survey->bare - 1))
    return refuse_in_doubt(context, doubt);
  bool apery = false;
  if (has_item(&(sg_list){.items = list->items, .count = count}, 0))
    SG_TRY(is_valid_as(context, spelling, SG_APERY, &apery));
  if (!list->items[0] || (count > 1 && has_item(list, 1)))
    return refuse_lookalike(context, spelling);
  return apery ? refuse_in_doubt(context, "the list has a 0, and is also an Apéry set") : SG_OK;
}

sg_status sg_judge(sg_context *context, const sg_raw_record *record, sg_evidence evidence,
                   const sg_survey *survey, sg_semigroup **out) {
  const sg_spelling *spelling = &record->phrase.spelling;
  sg_kind kind = evidence.kind;
  if (evidence.assumed) SG_TRY(check_assumption(context, record, evidence, survey));
  if (!spelling->list.count && !spelling->bracketed &&
      (record->has_columns || kind > SG_GENERATORS))
    return SG_FAIL(context, SG_INVALID, "the cell for the semigroup is empty%s",
                   kind > SG_GENERATORS ? "; write [] for an empty list" : "");
  if (kind == SG_SMALL_ELEMENTS && !spelling->form && !evidence.given &&
      !has_item(&spelling->list, 0))
    return SG_FAIL(
        context, SG_INVALID,
        "the elements lack 0; if they are small elements, give 'small_elements' as the kind argument");
  sg_status status = sg_semigroup_of_spelling(context, spelling, kind, out);
  if (!sg_is_bad_record(status)) return status;
  char cause[SG_MESSAGE_SIZE];
  memcpy(cause, sg_error_message(context), sizeof cause);
  const char *suspicion = suspect_spreadsheet(spelling);
  if (suspicion) return SG_FAIL(context, status, "%s; a spreadsheet may have %s", cause, suspicion);
  if (status != SG_INVALID || kind == SG_GENERATORS || spelling->form) return status;
  return SG_FAIL(context, SG_INVALID, "as %s: %s", sg_kind_phrase(kind), cause);
}
