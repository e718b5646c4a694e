/* Small steps through a decoded file, which every format takes: past blanks, comments, brackets
 * and strings. */
#ifndef SG_TEXT_FILES_SYNTAX_SCAN_H
#define SG_TEXT_FILES_SYNTAX_SCAN_H

#include "text/span.h"

enum { SG_MAX_NESTING = 64 };
/* Those that are tried, in this order. A space stands for any run of spaces. */
#define SG_DELIMITERS "\t;,|& "

static inline sg_status sg_refuse_nesting(sg_context *context) {
  return SG_FAIL(context, SG_LIMIT, "brackets are nested deeper than the limit of %d",
                 SG_MAX_NESTING);
}

static inline bool sg_is_at(sg_span text, char byte) {
  return text.at < text.end && *text.at == byte;
}

static inline bool sg_is_at_digit(sg_span text) {
  return text.at < text.end && sg_is_digit(*text.at);
}

/* The text after its ASCII spaces, tabs and line breaks. */
static inline sg_span sg_skip_spaces(sg_span text) {
  while (text.at < text.end && (*text.at == ' ' || *text.at == '\n' || *text.at == '\t')) text.at++;
  return text;
}

/* Moves past those and `byte`, if that comes next. */
static inline bool sg_take(sg_span *text, char byte) {
  sg_span rest = sg_skip_spaces(*text);
  if (!sg_is_at(rest, byte)) return false;
  text->at = rest.at + 1;
  return true;
}

static inline sg_span sg_at_most(sg_span text, size_t bytes) {
  return (sg_span){text.at, sg_span_length(text) > bytes ? text.at + bytes : text.end};
}

static inline sg_span sg_next_line(sg_span text) {
  return sg_after_line(text, sg_first_line(text).end);
}

static inline bool sg_contains_text(sg_span text, const char *word) {
  return sg_span_search(text, word) < text.end;
}

bool sg_ends_with_any(sg_span text, const char *const *suffixes);
/* The number that the text is, or −1 unless it is at most 18 digits. */
int64_t sg_small_number(sg_span text);

/* These move past what they give, which may be empty. */
sg_span sg_take_digits(sg_span *text);
sg_span sg_take_identifier(sg_span *text);

/* Without blanks, the bytes of `before` at its start, and those of `after` at its end. */
sg_span sg_trim_bytes(sg_span text, const char *before, const char *after);
/* The digits that the text ends with. */
sg_span sg_last_digits(sg_span text);

/* Moves the start of the text past spaces, line breaks and comments. */
sg_status sg_skip_blank(sg_context *context, sg_span *text);
/* The place after the string that the text starts with, or the end of its line. */
const char *sg_skip_string(sg_span text);
/* If the text starts with a bracket that closes on its line, with none of its kind between, the
 * place after the closing one. Else NULL. */
const char *sg_skip_brackets(sg_span text);
/* If the text starts with (, [ or {, the place after the bracket that closes it. Else NULL. */
const char *sg_skip_group(sg_span text);
/* Moves the start of the text to the end of the item of a list there: a separator, a line break or
 * a closing bracket, outside the item's own brackets. `compound` tells whether these hold further
 * brackets or a string. */
sg_status sg_skip_item(sg_context *context, sg_span *text, bool *compound);

/* Whether the line has only spaces and separators, or is a rule, a code fence or a row of types. */
bool sg_is_empty_row(sg_span line);
/* Whether trimmed text starts with #, // or %, and is not a spreadsheet's error such as #REF! */
bool sg_is_comment(sg_span text);
/* Where a # comment starts in the line, or its end. */
const char *sg_find_comment(sg_span line);

/* signs.c */

/* Whether the text is a date or a time as a spreadsheet shows it: 3/5/07, 2007-03-05 or 5-Mar. */
bool sg_is_date(sg_span text);
/* Whether the text has a word such as "of" or "with", which no row of names has. */
bool sg_is_sentence(sg_span text);
/* Whether it has a number from 1900 to 2099. */
bool sg_has_year(sg_span text);
/* Whether the line gives an invariant, as `Genus: 8` and `g = 2` do. */
bool sg_states_invariant(sg_span line);
/* Whether tables of semigroups often have the name beside them, as they have id and genus. */
bool sg_is_familiar_name(sg_span name);
/* The bytes of the prompt that the line starts with, such as `gap>`, or 0. */
size_t sg_prompt_length(sg_span line);
size_t sg_count_words(sg_span text);
bool sg_has_digit(sg_span text);
/* Whether two numbers stand in the text with only separators between them. */
bool sg_has_run(sg_span text);
/* How many items the text has as a list: 0 if it is not one. */
sg_status sg_count_items(sg_context *context, sg_span text, size_t *out);

#endif
