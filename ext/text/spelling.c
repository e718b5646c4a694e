/* The grammar of spellings, read in one pass over text of any length.
 *
 *   spelling := { name "=" | constructor | opener } items { closer } { ";" | "." | "," | "\\" }
 *   items    := number { separator number } [ arrow ]  |  number [ "," number ] ".." number
 */
#include "text/spelling.h"
#include "text/tokens.h"

#include <string.h>
#include <strings.h>

enum { MAX_OPENERS = 6, MAX_NAME = 64, QUOTE = '"' };

/* What stands between two numbers. The first three also serve to group digits, as in 1,201. */
typedef enum { BARE_COMMA, SPACES, THIN_SPACES, LOOSE_COMMA, SEMICOLON, BREAK, KINDS } separator;

typedef struct {
  sg_scanner scanner;
  size_t depth;
  char shapes[MAX_OPENERS];         /* of the open brackets and quotes, outermost first */
  const char *openers[MAX_OPENERS]; /* where they stand */
  const char *first[KINDS];         /* where each kind of separator is first seen, or NULL */
  bool between_items[KINDS];        /* whether one of that kind cannot be grouping digits */
  size_t digits;                    /* of the last number */
  const char *other_name;           /* a name such as `gaps =`, or NULL */
  const char *arrow;                /* the arrow that ended the list, or NULL */
} parser;

static bool in_quotes(const parser *p) {
  return p->depth && p->shapes[p->depth - 1] == QUOTE;
}

static bool in_brackets(const parser *p) {
  return p->depth && !in_quotes(p);
}

static sg_status refuse_token(const sg_scanner *scanner) {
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
  while (after < scanner->end && after - at < MAX_NAME && sg_is_letter(*after)) after++;
  return SG_REFUSE(scanner, at, "unexpected '%s'", sg_text_excerpt(at, (size_t)(after - at)).text);
}

/* Numbers */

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

/* Reads a number with its sign. Leading zeros are refused in a list: they betray 1,001. */
static sg_status read_number(sg_scanner *scanner, bool in_list, sg_integer *value, size_t *digits) {
  bool negative = scanner->token == SG_TOKEN_MINUS;
  if ((negative || scanner->token == SG_TOKEN_PLUS) && scanner->after < scanner->end &&
      sg_is_digit(*scanner->after))
    SG_TRY(sg_scan(scanner));
  if (scanner->token != SG_TOKEN_DIGITS) return refuse_token(scanner);
  SG_TRY(sg_scan_digits(scanner, negative, value, digits));
  if (in_list && *scanner->at == '0' && *digits > 1)
    return SG_REFUSE(scanner, scanner->at,
                     "a leading zero, as after a thousands separator; write numbers without them");
  if (scanner->after < scanner->end && *scanner->after != ',')
    SG_TRY(skip_zero_fraction(scanner, *digits));
  return sg_scan(scanner);
}

/* Before the items */

static bool starts_with(const char *at, const char *end, const char *word) {
  size_t length = strlen(word);
  return (size_t)(end - at) >= length && strncasecmp(at, word, length) == 0;
}

/* Moves past a name with its = or :=, such as `S_4 =` or `\Gamma_{1} :=`, if there is one. */
static bool skip_name(parser *p) {
  static const char *const other_lists[] = {"gaps", "apery", "ap(",     "kunz",
                                            "pf",   "small", "elements"};
  sg_scanner *scanner = &p->scanner;
  const char *at = scanner->at;
  int depth = 0;
  for (; at < scanner->end && at - scanner->at < MAX_NAME && *at != '='; at++) {
    depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
    if (!*at || *at == '<' || *at == '\n' || (!depth && (*at == ',' || *at == ';'))) return false;
  }
  if (at == scanner->end || *at != '=' || depth) return false;
  for (size_t i = 0; i < sizeof other_lists / sizeof *other_lists; i++)
    if (starts_with(scanner->at, at, other_lists[i])) p->other_name = scanner->at;
  scanner->after = at + 1;
  return true;
}

static sg_status refuse_constructor(const sg_scanner *scanner) {
  return SG_REFUSE(scanner, scanner->at,
                   "this constructor does not list generators; see semigroup_from_gaps and the "
                   "other semigroup_from functions");
}

/* Moves past the name of one of GAP's constructors from generators. */
static sg_status skip_word(sg_scanner *scanner, bool *constructor) {
  static const char *const names[] = {"NumericalSemigroup", "NumericalSemigroupByGenerators",
                                      "NumericalSemigroupByMinimalGenerators"};
  const char *at = scanner->at, *after = at;
  while (after < scanner->end && after - at < MAX_NAME && sg_is_letter(*after)) after++;
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    if ((size_t)(after - at) != strlen(names[i]) || !starts_with(at, after, names[i])) continue;
    scanner->after = after;
    *constructor = true;
    return SG_OK;
  }
  return starts_with(at, after, names[0]) ? refuse_constructor(scanner) : refuse_token(scanner);
}

/* Moves past the first argument of NumericalSemigroup("generators", …). */
static sg_status skip_tag(sg_scanner *scanner) {
  static const char *const tags[] = {"\"generators\"", "\"minimalgenerators\""};
  for (size_t i = 0; i < sizeof tags / sizeof *tags; i++) {
    if (!starts_with(scanner->at, scanner->end, tags[i])) continue;
    scanner->after = scanner->at + strlen(tags[i]);
    SG_TRY(sg_scan(scanner));
    return scanner->token == SG_TOKEN_COMMA ? SG_OK : refuse_token(scanner);
  }
  return refuse_constructor(scanner);
}

/* Whether the quote at hand holds one number, as in "7","24", and not the whole list. */
static bool quotes_one_number(const sg_scanner *scanner) {
  sg_scanner ahead = *scanner;
  const char *at = ahead.after;
  while (at < ahead.end && at - scanner->after <= SG_MAX_DIGITS &&
         (sg_is_digit(*at) || *at == '-' || *at == '.'))
    at++;
  ahead.after = at;
  return at > scanner->after && sg_scan(&ahead) == SG_OK && ahead.token == SG_TOKEN_QUOTE;
}

static sg_status push_opener(parser *p, char shape) {
  const sg_scanner *scanner = &p->scanner;
  if (p->depth == MAX_OPENERS || (shape != QUOTE && memchr(p->shapes, shape, p->depth)))
    return SG_REFUSE(scanner, scanner->at, "a nested list, past the limit of one list");
  p->shapes[p->depth] = shape;
  p->openers[p->depth++] = scanner->at;
  return SG_OK;
}

static sg_status read_opening(parser *p) {
  sg_scanner *scanner = &p->scanner;
  for (bool constructor = false, named = false;;) {
    SG_TRY(sg_scan(scanner));
    if (scanner->token == SG_TOKEN_OPEN) {
      SG_TRY(push_opener(p, scanner->bracket));
    } else if (scanner->token == SG_TOKEN_QUOTE) {
      if (in_quotes(p) || quotes_one_number(scanner)) return SG_OK;
      bool tag = constructor && scanner->after < scanner->end && sg_is_letter(*scanner->after);
      SG_TRY(tag ? skip_tag(scanner) : push_opener(p, QUOTE));
    } else if (scanner->token != SG_TOKEN_OTHER) {
      return SG_OK;
    } else if (starts_with(scanner->at, scanner->end, "gap>")) {
      scanner->after = scanner->at + strlen("gap>");
    } else if (!named && !constructor && !in_brackets(p) && skip_name(p)) {
      named = true;
    } else {
      SG_TRY(skip_word(scanner, &constructor));
    }
  }
}

/* The items */

/* Reads a number or the arrow, with its own quotes if it has any. */
static sg_status read_item(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  const char *quote = scanner->token == SG_TOKEN_QUOTE ? scanner->at : NULL;
  if (quote) SG_TRY(sg_scan(scanner));
  if (scanner->token == SG_TOKEN_ARROW && list->count) {
    p->arrow = scanner->at;
    SG_TRY(sg_scan(scanner));
  } else {
    sg_integer value = {0};
    SG_TRY(read_number(scanner, true, &value, &p->digits));
    SG_TRY(sg_list_push_integer(scanner->context, list, value));
    /* NumPy prints [ 7. 24.]. Without brackets, "1. 7 24" could be a numbered line. */
    if (scanner->token == SG_TOKEN_POINT && !scanner->spaces && in_brackets(p))
      SG_TRY(sg_scan(scanner));
  }
  if (!quote) return SG_OK;
  if (scanner->token != SG_TOKEN_QUOTE)
    return SG_REFUSE(scanner, quote, "this quote is not closed");
  return sg_scan(scanner);
}

/* As in GAP: [ first .. last ] or [ first, second .. last ], whose steps must reach `last`. */
static sg_status read_range(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  const char *dots = scanner->at;
  if (list->count > 2 || (list->count == 2 && (!p->depth || p->shapes[p->depth - 1] != '[')))
    return SG_REFUSE(scanner, dots, "a range stands alone, as [ 5 .. 9 ] or [ 5, 7 .. 13 ]");
  sg_integer last = {0};
  SG_TRY(sg_scan(scanner));
  SG_TRY(read_number(scanner, true, &last, &p->digits));
  if (list->decimals || last.decimal)
    return SG_REFUSE(scanner, dots, "the ends of a range must fit 64 bits");
  sg_wide first = list->items[0], span = last.word - first;
  sg_wide step = list->count == 2 ? list->items[1] - first : 1;
  if (!step || span % step)
    return SG_REFUSE(scanner, dots, "the steps of this range do not reach its end");
  sg_wide count = span / step < 0 ? 0 : span / step + 1;
  SG_TRY(sg_list_reserve(scanner->context, list, count > SIZE_MAX ? SIZE_MAX : (size_t)count));
  for (list->count = 0; list->count < count; list->count++) {
    list->items[list->count] = (int64_t)(first + step * list->count);
    SG_TRY(sg_tick(scanner->context, 1));
  }
  return SG_OK;
}

static bool ends_items(const parser *p) {
  sg_token token = p->scanner.token;
  return token == SG_TOKEN_END || token == SG_TOKEN_CLOSE || token == SG_TOKEN_ROW_END ||
         (token == SG_TOKEN_QUOTE && in_quotes(p) && !quotes_one_number(&p->scanner));
}

/* GAP ends a statement with ;; */
static bool is_last_semicolon(const sg_scanner *scanner) {
  sg_scanner ahead = *scanner;
  return ahead.token == SG_TOKEN_SEMICOLON && sg_scan(&ahead) == SG_OK &&
         ahead.token == SG_TOKEN_END;
}

/* Moves past the separator after an item. `kind` is KINDS if no item follows. */
static sg_status read_separator(parser *p, separator *kind) {
  sg_scanner *scanner = &p->scanner;
  sg_token token = scanner->token;
  if (token == SG_TOKEN_COMMA || token == SG_TOKEN_SEMICOLON) {
    size_t spaces = scanner->spaces;
    SG_TRY(sg_scan(scanner));
    *kind = token == SG_TOKEN_SEMICOLON ? SEMICOLON
            : spaces || scanner->spaces ? LOOSE_COMMA
                                        : BARE_COMMA;
    if (ends_items(p) || (*kind == SEMICOLON && is_last_semicolon(scanner))) *kind = KINDS;
  } else if (ends_items(p) || token == SG_TOKEN_POINT) {
    *kind = KINDS;
  } else if (token == SG_TOKEN_ARROW || (scanner->spaces && token != SG_TOKEN_PLUS)) {
    *kind = scanner->widest == SG_TOKEN_BREAK  ? BREAK
            : scanner->widest == SG_TOKEN_THIN ? THIN_SPACES
                                               : SPACES;
  } else {
    return refuse_token(scanner);
  }
  return SG_OK;
}

static sg_status read_items(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  if (ends_items(p)) return SG_OK;
  SG_TRY(read_item(p, list));
  while (!p->arrow) {
    if (scanner->token == SG_TOKEN_RANGE) return read_range(p, list);
    const char *at = scanner->before;
    separator kind = KINDS;
    SG_TRY(read_separator(p, &kind));
    if (kind == KINDS) break;
    bool may_group = p->digits <= 3 && scanner->spaces <= 1 && scanner->token == SG_TOKEN_DIGITS;
    SG_TRY(read_item(p, list));
    if (p->arrow) break;
    if (!p->first[kind]) p->first[kind] = at;
    p->between_items[kind] |= !may_group || p->digits != 3;
  }
  return SG_OK;
}

/* With two kinds of separator, one of them may stand inside the numbers. */
static sg_status check_separators(const parser *p) {
  const char *const *first = p->first;
  int kinds = 0;
  for (int kind = 0; kind < KINDS; kind++) kinds += first[kind] != NULL;
  if (kinds < 2) return SG_OK;
  for (int kind = BARE_COMMA; kind <= THIN_SPACES; kind++)
    if (first[kind] && !p->between_items[kind])
      return SG_REFUSE(&p->scanner, first[kind],
                       "this could be a thousands separator; use one kind of separator throughout");
  const char *comma = first[BARE_COMMA] ? first[BARE_COMMA] : first[LOOSE_COMMA];
  if ((comma && first[SEMICOLON]) || (first[BARE_COMMA] && kinds > 1 + !!first[LOOSE_COMMA]))
    return SG_REFUSE(&p->scanner, comma,
                     "mixed separators could mean decimal commas or several lists; use one kind of "
                     "separator throughout");
  return SG_OK;
}

/* After the items */

static bool is_final_punctuation(sg_token token) {
  return token == SG_TOKEN_SEMICOLON || token == SG_TOKEN_COMMA || token == SG_TOKEN_POINT ||
         token == SG_TOKEN_ROW_END;
}

static sg_status read_closing(parser *p) {
  sg_scanner *scanner = &p->scanner;
  while (scanner->token != SG_TOKEN_END) {
    if (scanner->token == SG_TOKEN_CLOSE || scanner->token == SG_TOKEN_QUOTE) {
      int shape = scanner->token == SG_TOKEN_QUOTE ? QUOTE : scanner->bracket;
      if (!p->depth || p->shapes[--p->depth] != shape)
        return SG_REFUSE(scanner, scanner->at, "this bracket or quote matches no opening one");
    } else if (scanner->token == SG_TOKEN_DIGITS) {
      return SG_REFUSE(scanner, scanner->at, "a number after the end of the list");
    } else if (!is_final_punctuation(scanner->token)) {
      return refuse_token(scanner);
    }
    SG_TRY(sg_scan(scanner));
  }
  if (p->depth)
    return SG_REFUSE(scanner, p->openers[p->depth - 1], "this bracket or quote is not closed");
  if (scanner->open_math) return SG_REFUSE(scanner, scanner->open_math, "this $ is not closed");
  return SG_OK;
}

static sg_scanner start_scanner(sg_context *context, const char *text, size_t length) {
  if (!length) text = "";
  return (sg_scanner){.context = context, .text = text, .end = text + length, .after = text};
}

static sg_status read_spelling(parser *p, sg_list *list) {
  SG_TRY(read_opening(p));
  SG_TRY(read_items(p, list));
  SG_TRY(read_closing(p));
  return check_separators(p);
}

sg_status sg_parse_list(sg_context *context, const char *text, size_t length, sg_list *out,
                        bool *arrow) {
  parser p = {.scanner = start_scanner(context, text, length)};
  sg_list list = {0};
  SG_TRY(read_spelling(&p, &list));
  if (p.arrow && !arrow)
    return SG_REFUSE(&p.scanner, p.arrow, "an arrow, where a finite list is expected");
  if (arrow) *arrow = p.arrow != NULL;
  *out = list;
  return SG_OK;
}

sg_status sg_parse_semigroup(sg_context *context, const char *text, size_t length,
                             sg_semigroup **out) {
  parser p = {.scanner = start_scanner(context, text, length)};
  sg_list list = {0};
  SG_TRY(read_spelling(&p, &list));
  if (p.other_name && !p.arrow)
    return SG_REFUSE(&p.scanner, p.other_name, "the name says that these are not generators");
  SG_TRY(p.arrow ? sg_semigroup_from_small_elements(context, &list, out)
                 : sg_semigroup_from_list(context, &list, out));
  sg_list_free(context, &list);
  return SG_OK;
}

sg_status sg_parse_integer(sg_context *context, const char *text, size_t length, sg_integer *out) {
  sg_scanner scanner = start_scanner(context, text, length);
  sg_integer value = {0};
  size_t digits;
  SG_TRY(sg_scan(&scanner));
  if (scanner.token != SG_TOKEN_DIGITS && scanner.token != SG_TOKEN_MINUS &&
      scanner.token != SG_TOKEN_PLUS)
    return SG_REFUSE(&scanner, scanner.at, "an integer is expected");
  SG_TRY(read_number(&scanner, false, &value, &digits));
  if (scanner.token != SG_TOKEN_END || scanner.open_math)
    return SG_REFUSE(&scanner, scanner.at, "one integer is expected, and nothing after it");
  *out = value;
  return SG_OK;
}
