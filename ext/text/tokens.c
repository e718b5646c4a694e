/* Cuts a spelling into tokens, in one pass over text of any length. */
#include "text/tokens.h"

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
    {"\n> ", SG_TOKEN_BREAK, 0},       /* GAP's prompt for the rest of a command */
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
    {"\\dotsc", SG_TOKEN_ELLIPSIS, 0}, {"⋯", SG_TOKEN_ELLIPSIS, 0},
    {"∪", SG_TOKEN_UNION, 0},          {"\\cup", SG_TOKEN_UNION, 0},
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
  if (sg_is_letter(*at)) {
    scanner->token = scanner->from_pdf && *at == 'i' ? SG_TOKEN_CLOSE : SG_TOKEN_OTHER;
    scanner->bracket = '<';
    return;
  }
  for (const symbol *entry = symbols; entry < symbols + sizeof symbols / sizeof *entry; entry++) {
    if (*entry->text != *at || (entry->text[1] && (room < 2 || entry->text[1] != at[1]))) continue;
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
  scanner->token = character >= 0xFF10 && character <= 0xFF19 ? SG_TOKEN_DIGITS /* full-width */
                   : sg_is_space(character)                   ? SG_TOKEN_THIN
                   : sg_is_invisible(character)               ? SG_TOKEN_INVISIBLE
                                                              : SG_TOKEN_OTHER;
}

/* Macaulay2 puts a line of dashes between the lines of a long list. */
static void skip_wrapping_rule(sg_scanner *scanner) {
  const char *at = scanner->after, *end = scanner->end;
  while (at < end && *at == ' ') at++;
  const char *dashes = at;
  while (at < end && *at == '-') at++;
  if (at - dashes > 3 && at < end && *at == '\n') scanner->after = at;
}

sg_status sg_scan(sg_scanner *scanner) {
  scanner->before = scanner->after;
  scanner->spaces = 0;
  scanner->widest = SG_TOKEN_SPACE;
  scanner->new_line = scanner->new_math = false;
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
      scanner->new_math = true;
    } else if (scanner->token != SG_TOKEN_INVISIBLE) {
      scanner->spaces++;
      scanner->new_line |= byte != '\t' && scanner->token == SG_TOKEN_BREAK;
      if (byte == '\n') skip_wrapping_rule(scanner);
      if (scanner->token > scanner->widest) scanner->widest = scanner->token;
    }
  }
  scanner->token = SG_TOKEN_END;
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
    return SG_REFUSE(
        scanner, at,
        "dots need a number and a comma before them and a number after, as in 5,...,9; "
        "write elements with an arrow, as {0,5,->}");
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
