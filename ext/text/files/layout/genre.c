/* A prompt, an import or a preamble makes a document. So do more lines of prose or code than of
 * lists, not counting an introduction above the first list. */
#include "text/files/layout/genre.h"
#include "text/files/syntax/latex.h"
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/shapes.h"
#include "text/names.h"

typedef struct {
  int64_t lists;    /* that stand alone or after a label */
  int64_t assigned; /* to a variable */
  int64_t angled, constructors, code, prose;
} line_counts;

static bool opens_document(sg_span line) {
  if (sg_span_starts(line, "for "))
    return sg_contains_text(line, " in ") &&
           (sg_ends_with_any(line, SG_WORDS(":", " do", "od;")) || sg_contains_text(line, " do "));
  if (sg_span_starts(line, "from ")) return sg_contains_text(line, " import ");
  return sg_prompt_length(line) || sg_contains_text(line, "function(") ||
         sg_span_starts_any(line,
                            SG_WORDS("\\documentclass", "\\begin{document}", "import ", "def ",
                                     "LoadPackage", "loadPackage", "needsPackage", "library("));
}

/* A call, or an assignment of something that is computed. */
static bool is_code(sg_span line) {
  sg_span name;
  const char *value = sg_find_assignment(line, &name);
  if (value) line = sg_skip_spaces((sg_span){value, line.end});
  if (value && sg_is_at(line, '[') && sg_contains_text(line, " for ")) return true;
  if (sg_span_is_empty(sg_take_identifier(&line))) return false;
  while (sg_span_take(&line, ".")) sg_take_identifier(&line);
  if (value) line = sg_skip_spaces(line);
  return !sg_span_is_empty(line) && sg_is_one_of(*line.at, value ? "([{+*/-" : "(");
}

static bool is_prose(sg_span line) {
  size_t words = sg_count_words(line);
  return words >= 8 || (words >= 4 && line.end[-1] == '.') ||
         (words > 1 && sg_span_find(line, '$') < line.end);
}

/* Counts the first line, and moves to the last line of what starts there. */
static sg_status count_line(sg_context *context, sg_span *text, line_counts *counts) {
  sg_span line = sg_trim(sg_first_line(*text)), name, bracket = sg_skip_lead(*text, &name);
  sg_shape shape;
  sg_phrase phrase;
  line.end = sg_find_comment(line);
  SG_TRY(sg_find_shape(context, bracket, &shape));
  if (shape && sg_is_letter(*bracket.at) && !sg_has_run(line)) shape = SG_SHAPE_NONE; /* f(x=1) */
  sg_status status = shape ? SG_OK : sg_read_phrase(context, line, false, &phrase);
  if (status != SG_OK && !sg_is_bad_record(status)) return status;
  bool list = !shape && status == SG_OK && phrase.spelling.list.count > 1 &&
              sg_count_words(phrase.label) <= (is_prose(line) ? 2 : 5);
  if (list && sg_is_marked(&phrase.spelling)) {
    ++*(phrase.spelling.form && !phrase.spelling.angled ? &counts->constructors : &counts->angled);
    return SG_OK;
  }
  if (shape || list) {
    ++*(sg_find_assignment(line, &name) ? &counts->assigned : &counts->lists);
  } else if (is_code(line)) {
    counts->code++;
  } else {
    counts->prose += is_prose(line);
    return SG_OK;
  }
  while (bracket.at < text->end && !sg_is_one_of(*bracket.at, "([{\n")) bracket.at++;
  const char *end = sg_skip_group(bracket);
  if (end || shape) text->at = end ? end : text->end;
  return SG_OK;
}

sg_status sg_is_document(sg_context *context, sg_span text, bool above_table, bool *out) {
  enum { SAMPLE_BYTES = 1 << 16, ENOUGH_LISTS = 64, INTRODUCTION_LINES = 20 };
  line_counts counts = {0};
  int64_t introduction = 0;
  bool first = true;
  *out = true;
  for (text = sg_at_most(text, SAMPLE_BYTES);
       text.at < text.end && counts.lists + counts.angled < ENOUGH_LISTS;
       text = sg_next_line(text)) {
    sg_span line = sg_trim(sg_first_line(text));
    SG_TRY(sg_tick(context, 256));
    if (sg_is_comment(line) || sg_span_starts_any(line, SG_WORDS("--", "/*")) ||
        sg_span_is_empty(line))
      continue;
    if (first && sg_span_starts_any(line, SG_WORDS("PRAGMA ", "BEGIN TRANSACTION", "BEGIN;", "SET ",
                                                   "CREATE TABLE ", "DROP TABLE ", "INSERT INTO ")))
      return SG_FAIL(context, SG_INVALID,
                     "the content is an SQL dump; make a database of it, as with "
                     "`sqlite3 new.db < dump.sql`, and open that");
    first = false;
    if (opens_document(line) || (counts.prose && sg_span_starts(line, "```"))) return SG_OK;
    text = sg_skip_latex_frames(text);
    line = sg_first_line(text);
    if (sg_is_empty_row(line) || *line.at == '|' || sg_span_find(line, '&') < line.end) continue;
    if (!(counts.lists + counts.assigned + counts.angled + counts.constructors))
      introduction = counts.prose;
    SG_TRY(count_line(context, &text, &counts));
  }
  int64_t bare = counts.lists + counts.assigned, named = counts.angled + counts.constructors;
  if (above_table) introduction = counts.prose, counts.lists += 2;
  if (bare + named || above_table) counts.prose -= sg_min(introduction, INTRODUCTION_LINES);
  /* Beside a constructor, a list that is assigned is something else. */
  *out = counts.code + (counts.constructors && counts.assigned) > counts.lists + counts.angled ||
         counts.prose > bare + named / 4;
  return SG_OK;
}
