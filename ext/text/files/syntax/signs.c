/* Quick tests of what a piece of text is: a date, a sentence, a run of numbers, a list. */
#include "text/files/syntax/scan.h"
#include "text/spelling.h"

#include <strings.h>

static bool is_month(sg_span word) {
  static const char *const months[] = {
      "january",   "february", "march",    "april",    "may", "june", "july", "august",
      "september", "october",  "november", "december", "ene", "abr",  "ago",  "dic",
      "fev",       "mai",      "set",      "out",      "dez", "okt",  "gen",  "mag",
      "giu",       "lug",      "ott",      "mrz",      NULL};
  for (const char *const *month = months; sg_span_length(word) >= 3 && *month; month++)
    if (!strncasecmp(word.at, *month, sg_span_length(word))) return true;
  return false;
}

/* As 5-Mar, Mar-07 and March 5, 2007. */
static bool is_date_in_words(sg_span text) {
  size_t months = 0;
  while (text.at < text.end) {
    sg_span word = {text.at, text.at};
    while (word.end < text.end && sg_is_letter(*word.end)) word.end++;
    if (sg_span_is_empty(word) ? !sg_is_one_of(*text.at, "0123456789/-.:, ") : !is_month(word))
      return false;
    months += !sg_span_is_empty(word);
    text.at = sg_span_is_empty(word) ? text.at + 1 : word.end;
  }
  return months == 1;
}

bool sg_is_date(sg_span text) {
  if (sg_span_length(text) > sizeof "September 30, 2007 00:00:00" || !sg_has_digit(text))
    return false;
  if (is_date_in_words(text)) return true;
  if (sg_span_is_empty(sg_take_digits(&text)) || sg_span_is_empty(text)) return false;
  char mark = *text.at++;
  size_t digits = sg_span_length(sg_take_digits(&text));
  if (!digits || digits > 2) return false;
  if (mark == '/' || mark == ':') return mark == '/' || digits == 2;
  return sg_is_one_of(mark, "-.") && sg_take(&text, mark) && sg_is_at_digit(text);
}

bool sg_is_sentence(sg_span text) {
  for (const char *const *word =
           SG_WORDS(" of ", " by ", " with ", " for ", " the ", " and ", " from ", " in ", " to ");
       *word; word++)
    if (sg_span_search(text, *word) < text.end) return true;
  return false;
}

bool sg_has_year(sg_span text) {
  while (text.at < text.end) {
    sg_span number = sg_take_digits(&text);
    if (sg_span_length(number) == 4 && sg_span_starts_any(number, SG_WORDS("19", "20")))
      return true;
    text.at += sg_span_is_empty(number);
  }
  return false;
}

bool sg_is_familiar_name(sg_span name) {
  if (sg_is_among(sg_fold(name).text, SG_WORDS("id", "no", "index", "name", "g", "f"))) return true;
  sg_naming naming = sg_read_name(name);
  return naming.kind == SG_OTHER_LIST && !naming.loose;
}

bool sg_states_invariant(sg_span line) {
  sg_span name = line;
  while (name.end > name.at && sg_is_one_of(name.end[-1], "0123456789- .,;")) name.end--;
  if (name.end == name.at || !sg_is_one_of(*--name.end, ":=") || !sg_has_digit(line) ||
      sg_has_run(line))
    return false;
  name = sg_trim(name);
  return sg_span_length(name) == 1 ? sg_is_one_of(*name.at, "Fcefgmnt") : sg_is_familiar_name(name);
}

size_t sg_prompt_length(sg_span line) {
  size_t length =
      sg_span_starts_any(line, SG_WORDS("gap>", "brk>", "sage:", ">>>", ">> ", "julia>"));
  sg_span rest = line;
  if (length) return length;
  if (sg_span_take(&rest, "In[") || sg_span_take(&rest, "In [")) {
    sg_take_digits(&rest);
    length = sg_span_starts_any(rest, SG_WORDS("]:=", "]:"));
    return length ? (size_t)(rest.at - line.at) + length : 0;
  }
  if (sg_span_take(&rest, "i")) /* Macaulay2's i1 : */
    return !sg_span_is_empty(sg_take_digits(&rest)) && sg_span_take(&rest, " : ")
               ? (size_t)(rest.at - line.at)
               : 0;
  /* R's prompt is also Markdown's mark of a quotation. */
  if (!sg_span_take(&rest, "> ") || sg_span_is_empty(rest) || !sg_is_letter(*rest.at)) return 0;
  sg_take_identifier(&rest);
  return sg_span_is_empty(rest) || sg_span_starts_any(rest, SG_WORDS("(", "$", "[", " <-", "<-"))
             ? 2
             : 0;
}

size_t sg_count_words(sg_span text) {
  size_t words = 0;
  for (const char *at = text.at; at < text.end; at++)
    words += (sg_is_letter(*at) || *at & 0x80) && (at == text.at || at[-1] == ' ');
  return words;
}

bool sg_has_digit(sg_span text) {
  while (text.at < text.end && !sg_is_digit(*text.at)) text.at++;
  return text.at < text.end;
}

bool sg_has_run(sg_span text) {
  for (bool after_number = false; text.at < text.end;) {
    bool number = sg_is_digit(*text.at);
    if (number && after_number) return true;
    after_number = number || (after_number && sg_is_one_of(*text.at, ",; \t"));
    if (number)
      sg_take_digits(&text);
    else if (sg_take_identifier(&text).at == text.at) /* the 1 of a1 is no number */
      text.at++;
  }
  return false;
}

sg_status sg_count_items(sg_context *context, sg_span text, size_t *out) {
  *out = 0;
  if (!sg_has_digit(text) && sg_span_find(text, '\xEF') == text.end) return SG_OK; /* full-width */
  uint64_t mark = sg_mark(context);
  sg_spelling spelling;
  sg_status status = sg_parse_spelling(context, text, &spelling);
  if (status == SG_OK) *out = spelling.list.count;
  sg_rewind(context, mark);
  return sg_is_bad_record(status) ? sg_tick(context, 256) : status;
}
