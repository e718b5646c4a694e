/* Cuts a spelling into tokens, in one pass over text of any length. */
#include "text/tokens.h"
#include "text/spelling.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

typedef struct {
  const char *text;
  sg_token token;
  char bracket;
} symbol;

/* The first match wins, so a symbol stands before those that are its prefixes. */
/* clang-format off */
static const symbol symbols[] = {
    {"[", SG_TOKEN_OPEN, '['},         {"]", SG_TOKEN_CLOSE, '['},
    {"<", SG_TOKEN_OPEN, '<'},         {">", SG_TOKEN_CLOSE, '<'},
    {"(", SG_TOKEN_OPEN, '('},         {")", SG_TOKEN_CLOSE, '('},
    {"{", SG_TOKEN_OPEN, '{'},         {"}", SG_TOKEN_CLOSE, '{'},
    {";", SG_TOKEN_SEMICOLON, 0},      {"\"", SG_TOKEN_QUOTE, 0},
    {"\n", SG_TOKEN_BREAK, 0},         {"\t", SG_TOKEN_BREAK, 0},
    {"\r", SG_TOKEN_BREAK, 0},         {"\f", SG_TOKEN_BREAK, 0},
    {"\v", SG_TOKEN_BREAK, 0},         {"\u2028", SG_TOKEN_BREAK, 0},
    {"⟨", SG_TOKEN_OPEN, '<'},         {"⟩", SG_TOKEN_CLOSE, '<'},
    {"\u2329", SG_TOKEN_OPEN, '<'},    {"\u232A", SG_TOKEN_CLOSE, '<'},
    {"\u3008", SG_TOKEN_OPEN, '<'},    {"\u3009", SG_TOKEN_CLOSE, '<'},
    {"\u276C", SG_TOKEN_OPEN, '<'},    {"\u276D", SG_TOKEN_CLOSE, '<'},
    {"\uFF1C", SG_TOKEN_OPEN, '<'},    {"\uFF1E", SG_TOKEN_CLOSE, '<'},
    {"\uFF08", SG_TOKEN_OPEN, '('},    {"\uFF09", SG_TOKEN_CLOSE, '('},
    {"‹", SG_TOKEN_OPEN, '<'},         {"›", SG_TOKEN_CLOSE, '<'},
    {"«", SG_TOKEN_OPEN, '<'},         {"»", SG_TOKEN_CLOSE, '<'},
    {"⟪", SG_TOKEN_OPEN, '<'},         {"⟫", SG_TOKEN_CLOSE, '<'},
    {"\\langle", SG_TOKEN_OPEN, '<'},  {"\\rangle", SG_TOKEN_CLOSE, '<'},
    {"\\{", SG_TOKEN_OPEN, '{'},       {"\\}", SG_TOKEN_CLOSE, '{'},
    {"\\lbrace", SG_TOKEN_OPEN, '{'},  {"\\rbrace", SG_TOKEN_CLOSE, '{'},
    {"\uFF0C", SG_TOKEN_COMMA, 0},     {"\uFF1B", SG_TOKEN_SEMICOLON, 0},
    {"'", SG_TOKEN_QUOTE, 0},          {"`", SG_TOKEN_QUOTE, 0},
    {"“", SG_TOKEN_QUOTE, 0},          {"”", SG_TOKEN_QUOTE, 0},
    {"‘", SG_TOKEN_QUOTE, 0},          {"’", SG_TOKEN_QUOTE, 0},
    {"->", SG_TOKEN_ARROW, 0},         {"-->", SG_TOKEN_ARROW, 0},
    {"→", SG_TOKEN_ARROW, 0},          {"⟶", SG_TOKEN_ARROW, 0},
    {"\\to", SG_TOKEN_ARROW, 0},       {"\\rightarrow", SG_TOKEN_ARROW, 0},
    {"\\longrightarrow", SG_TOKEN_ARROW, 0},
    {"+", SG_TOKEN_PLUS, 0},           {"-", SG_TOKEN_MINUS, 0},
    {"\u2212", SG_TOKEN_MINUS, 0},     {"\u2013", SG_TOKEN_DASH, 0},
    {"\u2014", SG_TOKEN_DASH, 0},      {"...", SG_TOKEN_ELLIPSIS, 0},
    {"..", SG_TOKEN_RANGE, 0},         {".", SG_TOKEN_POINT, 0},
    {"…", SG_TOKEN_ELLIPSIS, 0},       {"\\dots", SG_TOKEN_ELLIPSIS, 0},
    {"\\ldots", SG_TOKEN_ELLIPSIS, 0}, {"\\cdots", SG_TOKEN_ELLIPSIS, 0},
    {"\\\\", SG_TOKEN_ROW_END, 0},     {"$", SG_TOKEN_MATH, 0},
    {"\\(", SG_TOKEN_MATH, 0},         {"\\)", SG_TOKEN_MATH, 0},
    {"\\[", SG_TOKEN_MATH, 0},         {"\\]", SG_TOKEN_MATH, 0},
    {"\\,", SG_TOKEN_THIN, 0},         {"\\;", SG_TOKEN_THIN, 0},
    {"\\:", SG_TOKEN_THIN, 0},         {"\\ ", SG_TOKEN_THIN, 0},
    {"~", SG_TOKEN_THIN, 0},           {"\\quad", SG_TOKEN_THIN, 0},
    {"\\!", SG_TOKEN_INVISIBLE, 0},    {"\\\n", SG_TOKEN_INVISIBLE, 0},
    {"\\\r\n", SG_TOKEN_INVISIBLE, 0}, {"\\\r", SG_TOKEN_INVISIBLE, 0},
    {"\\left", SG_TOKEN_INVISIBLE, 0}, {"\\right", SG_TOKEN_INVISIBLE, 0},
    {"\\big", SG_TOKEN_INVISIBLE, 0},  {"\\Big", SG_TOKEN_INVISIBLE, 0},
    {"\\bigl", SG_TOKEN_INVISIBLE, 0}, {"\\bigr", SG_TOKEN_INVISIBLE, 0},
    {"\\Bigl", SG_TOKEN_INVISIBLE, 0}, {"\\Bigr", SG_TOKEN_INVISIBLE, 0},
};
/* clang-format on */

/* Sets the token that starts at `at`, which is none of the commonest ones. */
static void look_up(sg_scanner *scanner) {
  const char *at = scanner->at;
  size_t room = (size_t)(scanner->end - at);
  for (const symbol *entry = symbols; entry < symbols + sizeof symbols / sizeof *entry; entry++) {
    if (*entry->text != *at) continue;
    size_t length = strlen(entry->text);
    if (length > room || memcmp(entry->text, at, length) != 0) continue;
    /* A LaTeX command ends where its letters do. */
    if (length < room && sg_is_letter(at[length - 1]) && sg_is_letter(at[length])) continue;
    scanner->token = entry->token;
    scanner->bracket = entry->bracket;
    scanner->after = at + length;
    return;
  }
  uint32_t character = 0;
  size_t length = sg_utf8_decode(at, scanner->end, &character);
  scanner->after = at + (length ? length : 1);
  scanner->token = sg_is_space(character)       ? SG_TOKEN_THIN
                   : sg_is_invisible(character) ? SG_TOKEN_INVISIBLE
                                                : SG_TOKEN_OTHER;
}

sg_status sg_scan(sg_scanner *scanner) {
  scanner->before = scanner->after;
  scanner->spaces = 0;
  scanner->widest = SG_TOKEN_SPACE;
  while ((scanner->at = scanner->after) < scanner->end) {
    char byte = *scanner->after++;
    SG_TRY(sg_tick(scanner->context, 4));
    if (sg_is_digit(byte) || byte == ',') {
      scanner->token = byte == ',' ? SG_TOKEN_COMMA : SG_TOKEN_DIGITS;
      return SG_OK;
    }
    if (byte == ' ') {
      scanner->spaces++;
      continue;
    }
    look_up(scanner);
    if (scanner->token < SG_TOKEN_SPACE) return SG_OK;
    if (scanner->token == SG_TOKEN_MATH) {
      scanner->open_math = scanner->open_math ? NULL : scanner->at;
    } else if (scanner->token != SG_TOKEN_INVISIBLE) {
      scanner->spaces++;
      if (scanner->token > scanner->widest) scanner->widest = scanner->token;
    }
  }
  scanner->token = SG_TOKEN_END;
  return SG_OK;
}

/* GAP breaks a long number with a backslash at the end of the line. Returns where its digits go
 * on, or `at` if they do not. */
static const char *skip_continuation(const char *at, const char *end) {
  if (at == end || *at != '\\') return at;
  const char *next = at + 1;
  if (next < end && *next == '\r') next++;
  if (next < end && *next == '\n') next++;
  return next > at + 1 && next < end && sg_is_digit(*next) ? next : at;
}

static sg_status scan_long_digits(sg_scanner *scanner, bool negative, sg_integer *value,
                                  size_t *digits) {
  char joined[SG_MAX_DIGITS];
  size_t count = 0;
  const char *at = scanner->at;
  for (; at < scanner->end && sg_is_digit(*at); at = skip_continuation(at + 1, scanner->end)) {
    if (count == SG_MAX_DIGITS) {
      sg_set_spelling_error(scanner, scanner->at, "an integer is over the limit of %d digits",
                            SG_MAX_DIGITS);
      return scanner->context->status = SG_LIMIT;
    }
    joined[count++] = *at;
  }
  scanner->after = at;
  *digits = count;
  SG_TRY(sg_tick(scanner->context, count));
  return sg_integer_from_digits(scanner->context, negative, joined, count, value);
}

static sg_status scan_digits(sg_scanner *scanner, bool negative, sg_integer *value,
                             size_t *digits) {
  const char *at = scanner->at, *end = scanner->end;
  const char *stop = end - at > SG_WORD_DIGITS ? at + SG_WORD_DIGITS : end;
  int64_t word = 0;
  for (; at < stop && sg_is_digit(*at); at++) word = word * 10 + (*at - '0');
  if (at < end && (sg_is_digit(*at) || skip_continuation(at, end) != at))
    return scan_long_digits(scanner, negative, value, digits);
  scanner->after = at;
  *digits = (size_t)(at - scanner->at);
  *value = (sg_integer){.word = negative ? -word : word};
  return SG_OK;
}

void sg_set_spelling_error(const sg_scanner *scanner, const char *at, const char *format, ...) {
  char cause[SG_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  size_t position = 1;
  for (const char *byte = scanner->text; byte < at; byte++) position += (*byte & 0xC0) != 0x80;
  sg_excerpt whole = sg_text_excerpt(scanner->text, (size_t)(scanner->end - scanner->text));
  sg_set_error(scanner->context, SG_INVALID, "cannot read '%s' at position %zu: %s", whole.text,
               position, cause);
}

sg_status sg_refuse_token(const sg_scanner *scanner) {
  const char *at = scanner->at;
  uint32_t character;
  switch (scanner->token) {
  case SG_TOKEN_END: return SG_REFUSE(scanner, at, "a number is missing at the end");
  case SG_TOKEN_COMMA:
  case SG_TOKEN_SEMICOLON:
    return SG_REFUSE(scanner, at, "an empty item; a number is missing before this separator");
  case SG_TOKEN_OPEN:
    return SG_REFUSE(scanner, at, "a nested or second list, where one list is expected");
  case SG_TOKEN_MINUS:
  case SG_TOKEN_DASH:
    return SG_REFUSE(scanner, at, "a dash is ambiguous; write a range as [ 7 .. 9 ]");
  case SG_TOKEN_ELLIPSIS:
    return SG_REFUSE(scanner, at,
                     "an ellipsis is ambiguous; write a range as [ 5 .. 9 ], or elements with an "
                     "arrow as {0,5,->}");
  default: break;
  }
  if (!*at) return SG_REFUSE(scanner, at, "unexpected NUL character");
  if (!sg_utf8_decode(at, scanner->end, &character))
    return SG_REFUSE(scanner, at, "the text is not valid UTF-8");
  const char *after = scanner->after;
  while (after < scanner->end && after - at < (ptrdiff_t)sizeof(sg_excerpt) && sg_is_letter(*after))
    after++;
  return SG_REFUSE(scanner, at, "unexpected '%s'", sg_text_excerpt(at, (size_t)(after - at)).text);
}

/* Moves past the ".0" of "7.0", and refuses any other fraction and an exponent. */
static sg_status skip_zero_fraction(sg_scanner *scanner, size_t digits) {
  const char *point = scanner->after, *at = point, *end = scanner->end;
  bool whole = true;
  if (end - at > 1 && *at == '.' && sg_is_digit(at[1]))
    for (at++; at < end && at - point <= SG_MAX_DIGITS && sg_is_digit(*at); at++)
      whole &= *at == '0';
  if (end - at > 1 && (*at | 0x20) == 'e' && (sg_is_digit(at[1]) || at[1] == '+' || at[1] == '-'))
    return SG_REFUSE(scanner, at, "scientific notation may have lost digits; write them all");
  if (!whole)
    return SG_REFUSE(scanner, point,
                     "a decimal point, where an integer is expected; a spreadsheet may have taken "
                     "a comma for a decimal comma");
  if (at - point == 4 && digits <= 3)
    return SG_REFUSE(scanner, point, "'.000' could be decimals or follow a thousands separator");
  scanner->after = at;
  return SG_OK;
}

sg_status sg_scan_number(sg_scanner *scanner, bool in_list, sg_integer *value, size_t *digits) {
  bool negative = scanner->token == SG_TOKEN_MINUS;
  if ((negative || scanner->token == SG_TOKEN_PLUS) && scanner->after < scanner->end &&
      sg_is_digit(*scanner->after))
    SG_TRY(sg_scan(scanner));
  if (scanner->token != SG_TOKEN_DIGITS) return sg_refuse_token(scanner);
  SG_TRY(scan_digits(scanner, negative, value, digits));
  if (in_list && *scanner->at == '0' && *digits > 1)
    return SG_REFUSE(scanner, scanner->at,
                     "a leading zero, as after a thousands separator; write numbers without them");
  if (scanner->after < scanner->end && *scanner->after != ',')
    SG_TRY(skip_zero_fraction(scanner, *digits));
  return sg_scan(scanner);
}
