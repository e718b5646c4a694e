/* One semigroup a line. The first line of a section is a record, good or bad, and the section goes
 * on while its lines spell lists.
 */
#include "text/files/records/record.h"
#include "text/files/syntax/shapes.h"
#include "text/plain.h"

typedef struct {
  const char *wrapped; /* the line that may be the rest of the one before it */
} line_state;

/* A spreadsheet pads its short rows with separators. */
static sg_span trim_padding(sg_span spelling) {
  const char *end = spelling.end;
  while (end > spelling.at && sg_is_one_of(end[-1], ",; \t")) end--;
  sg_span padding = {end, spelling.end};
  return sg_span_find(padding, ',') < padding.end || sg_span_length(padding) > 2
             ? (sg_span){spelling.at, end}
             : spelling;
}

/* The fast path: the end of a line that has only digits, commas and spaces, bare or in one pair of
 * brackets. Else NULL. */
static const char *find_plain_end(sg_span text) {
  char closer = sg_closer_of(*text.at);
  text.at += closer != 0;
  while (closer && sg_is_at(text, ' ')) text.at++;
  if (!sg_is_at_digit(text)) return NULL;
  while (text.at < text.end && (sg_is_digit(*text.at) || *text.at == ',' || *text.at == ' '))
    text.at++;
  if (closer && (text.at == text.end || *text.at++ != closer)) return NULL;
  return sg_span_is_empty(text) || *text.at == '\n' ? text.at : NULL;
}

/* Bare numbers that end in a comma, above greater ones, may be one list that was wrapped. */
static sg_status check_wrapping(sg_cursor *cursor, line_state *state) {
  sg_span line = cursor->record->text, next = sg_skip_spaces(cursor->text);
  bool wrapped = line.at == state->wrapped;
  if (line.end[-1] == ',' && sg_contains_text(line, ", ")) {
    sg_span last = sg_last_digits((sg_span){line.at, line.end - 1});
    bool goes_on =
        sg_small_number(sg_take_digits(&(sg_span){next.at, next.end})) > sg_small_number(last);
    state->wrapped = goes_on ? next.at : NULL;
    wrapped |= goes_on;
  }
  return wrapped ? SG_MALFORMED(cursor, "this may be part of a list that is wrapped over several "
                                        "lines; put brackets around each list")
                 : SG_OK;
}

/* R wraps a long vector, and starts each line with the index of its first number. Gives the end of
 * the last such line. */
static const char *skip_wrapped_vector(sg_span text, const char *end, size_t count) {
  for (size_t done = count; count > 3 && sg_span_starts(text, "[1] "); done += count) {
    sg_span next = sg_first_line(sg_after_line(text, end)), rest = next;
    if (!sg_take(&rest, '[') || sg_small_number(sg_take_digits(&rest)) != (int64_t)done + 1) break;
    end = next.end;
  }
  return end;
}

/* Whether the spelling wraps at a space, after a line too short to need that. */
static bool may_be_matrix(sg_span lines) {
  enum { SHORT_LINE = 40 };
  sg_span first = sg_first_line(lines);
  return first.end < lines.end && sg_span_length(first) < SHORT_LINE && sg_has_run(first) &&
         sg_span_find(lines, ',') == lines.end && sg_span_find(lines, '\\') == lines.end;
}

static bool is_record(const sg_phrase *phrase) {
  const sg_spelling *spelling = &phrase->spelling;
  return spelling->list.count > 1 || spelling->bracketed ||
         (spelling->list.count && !sg_states_invariant(phrase->text));
}

static sg_status cut_phrase(sg_cursor *cursor, line_state *state) {
  sg_context *context = cursor->context;
  sg_raw_record *record = cursor->record;
  sg_span text = cursor->text, whole = text;
  bool other = sg_is_comment(text), row = false;
  if (!other && !cursor->first && cursor->reading->format != SG_AS_LINES)
    SG_TRY(sg_starts_structure(context, text, &other));
  if (other) return SG_OK;
  SG_TRY(sg_find_spelling_end(context, text, &whole.end));
  sg_span comment = {sg_find_comment(whole), whole.end};
  sg_span spelling = trim_padding(sg_trim((sg_span){whole.at, comment.at}));
  sg_phrase *phrase = &record->phrase;
  sg_status status =
      sg_read_phrase(context, spelling, sg_holds_alike(cursor->section->selection), phrase);
  if (status != SG_OK && !sg_is_bad_record(status)) return status;
  bool parsed = status == SG_OK && is_record(phrase);
  if (!parsed && !cursor->first) return SG_OK;
  if (parsed && sg_first_line(spelling).end == spelling.end && !sg_is_marked(&phrase->spelling) &&
      sg_span_is_empty(phrase->label))
    SG_TRY(sg_is_row(context, spelling, '\t', &row));
  const char *end = skip_wrapped_vector(text, whole.end, parsed ? phrase->spelling.list.count : 0);
  sg_cut(cursor, (sg_span){text.at, sg_after_line(text, end).at}, "lines");
  record->values.items[0].text = parsed ? phrase->text : spelling;
  record->parsed = parsed;
  record->is_line = true;
  record->comment = comment;
  if (row) return SG_MALFORMED(cursor, "this line has several columns, and the file has no header");
  if (end > whole.end) return SG_MALFORMED(cursor, "R has wrapped this vector; print it with dput");
  if (may_be_matrix(whole)) record->doubt = "its lines may be the rows of a matrix";
  return parsed && sg_is_at_digit(whole) && !phrase->spelling.bracketed
             ? check_wrapping(cursor, state)
             : SG_OK;
}

static sg_status next_line(sg_cursor *cursor, void *state) {
  sg_span text = cursor->text;
  while (sg_span_take(&text, " ")) continue;
  if (sg_span_is_empty(text) || (!cursor->first && *text.at == '\n')) return SG_OK;
  const char *end = find_plain_end(text), *start = cursor->text.at;
  if (!end) {
    cursor->text = text;
    SG_TRY(cut_phrase(cursor, state));
    if (!cursor->record->text.at) cursor->text.at = start;
    return SG_OK;
  }
  sg_cut(cursor, (sg_span){text.at, sg_after_line(text, end).at}, "lines");
  cursor->record->values.items[0].text = trim_padding(cursor->record->text);
  if (sg_is_digit(*text.at)) SG_TRY(check_wrapping(cursor, state));
  return sg_tick(cursor->context, (size_t)(end - text.at));
}

const sg_cutter sg_lines = {"", sizeof(line_state), next_line};
