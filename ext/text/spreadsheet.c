#include "text/spreadsheet.h"
#include "text/utf8.h"

enum { EXACT_DIGITS = 15 }; /* of a number in a spreadsheet */

static bool is_whole_number(sg_span text) {
  if (sg_span_equals(text, sg_span_of("0"))) return true;
  sg_span_take(&text, "-");
  if (sg_span_is_empty(text) || *text.at == '0' || sg_span_length(text) > EXACT_DIGITS)
    return false;
  while (text.at < text.end && sg_is_digit(*text.at)) text.at++;
  return sg_span_is_empty(text);
}

/* The words are in lower case, and the text in any. */
static bool starts_with(sg_span text, const char *word) {
  for (; *word && text.at < text.end; word++, text.at++)
    if ((sg_is_letter(*text.at) ? *text.at | 0x20 : *text.at) != *word) return false;
  return !*word;
}

static bool is_any(sg_span text, const char *const *words, bool or_starts) {
  for (; *words; words++)
    if (starts_with(text, *words) && (or_starts || sg_span_length(text) == strlen(*words)))
      return true;
  return false;
}

/* A truth value, or an error value such as #DIV/0! or #NAME?. */
static bool is_constant(sg_span text) {
  if (is_any(text, SG_WORDS("true", "false", "#n/a"), false)) return true;
  if (!sg_span_take(&text, "#") || sg_span_length(text) < 2 || !sg_is_one_of(*--text.end, "!?"))
    return false;
  while (text.at < text.end && (sg_is_letter(*text.at) || sg_is_one_of(*text.at, "/0"))) text.at++;
  return sg_span_is_empty(text);
}

static bool within(uint32_t character, uint32_t first, uint32_t last) {
  return character >= first && character <= last;
}

/* Also the Arabic, Persian, Devanagari, Thai and full-width ones. */
static bool is_digit(uint32_t character) {
  static const uint32_t ZEROS[] = {'0', 0x660, 0x6F0, 0x966, 0xE50, 0xFF10};
  for (size_t i = 0; i < sizeof ZEROS / sizeof *ZEROS; i++)
    if (within(character, ZEROS[i], ZEROS[i] + 9)) return true;
  return false;
}

/* Spaces, punctuation, and the signs of currencies and of mathematics. */
static bool is_sign(uint32_t c) {
  if (c < 0x80) return c != '_';
  return (c < 0xC0 && !within(c, 0xB2, 0xB3) && c != 0xB9) || c == 0xD7 || c == 0xF7 ||
         within(c, 0x66A, 0x66C) || c == 0xE3F || within(c, 0x2000, 0x206F) ||
         within(c, 0x20A0, 0x20CF) || within(c, 0x2190, 0x2BFF) || within(c, 0x3000, 0x3003) ||
         within(c, 0xFF01, 0xFF20) || within(c, 0xFFE0, 0xFFE6);
}

/* A number, a date, a time or a sum of money has digits, and no words but months and a few marks.
 */
static bool is_number_like(sg_span text) {
  bool digits = false, may_be_mark = false;
  if (sg_span_starts_any(text, SG_WORDS("<", "[", "{", "\"", "⟨"))) return false;
  while (text.at < text.end) {
    sg_span word = {text.at, text.at};
    while (word.end < text.end && sg_is_letter(*word.end)) word.end++;
    if (word.end > word.at &&
        !is_any(word,
                SG_WORDS("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct",
                         "nov", "dec"),
                true) &&
        !(may_be_mark && is_any(word, SG_WORDS("a", "p", "am", "pm", "e", "t", "z"), false)))
      return false;
    if (word.end == text.end) break;
    uint32_t character;
    size_t length = sg_utf8_decode(word.end, text.end, &character);
    if (!length || !(is_digit(character) || is_sign(character))) return false;
    digits |= is_digit(character);
    may_be_mark =
        is_digit(character) || character == '.' || sg_blank_length((sg_span){word.end, text.end});
    text.at = word.end + length;
  }
  return digits;
}

bool sg_needs_apostrophe(sg_span text) {
  while (sg_span_take(&text, "'")) continue;
  if (sg_span_is_empty(text) || is_whole_number(text)) return false;
  sg_span trimmed = sg_trim(text);
  bool formula = sg_is_one_of(*text.at, "\t\r") ||
                 (!sg_span_is_empty(trimmed) && sg_is_one_of(*trimmed.at, "=+-@"));
  return formula || is_constant(trimmed) || is_number_like(text);
}
