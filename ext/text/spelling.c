// clang-format off
/* The grammar of spellings, read in one pass over text of any length.
 *
 *   spelling := { name "=" | constructor | "ℕ ∖" | opener } items { closer [ cut ] } { punctuation }
 *   items    := number { separator [ "…" separator ] number } [ arrow | padding ]
 *             | number [ "," number ] ".." number
 *   cut      := "_" c | "∪" "{" c arrow "}"
 */
// clang-format on
#include "text/spelling.h"
#include "engine/construction/construction.h"
#include "text/names.h"
#include "text/numeral.h"
#include "text/plain.h"
#include "text/ranges.h"

#include <string.h>

enum { MAX_OPENERS = 6, QUOTE = '"' };

/* What stands between two numbers. The first three also serve to group digits, as in 1,201. */
typedef enum { BARE_COMMA, SPACES, THIN_SPACES, LOOSE_COMMA, SEMICOLON, BREAK, KINDS } separator;

typedef struct {
  sg_scanner scanner;
  size_t depth;
  char shapes[MAX_OPENERS];         /* of the open brackets and quotes, outermost first */
  const char *openers[MAX_OPENERS]; /* where they stand */
  const char *first[KINDS];         /* where each kind of separator is first seen, or NULL */
  bool between_items[KINDS];        /* whether one of that kind cannot be grouping digits */
  const char *parted;               /* the first separator that ends a line or a formula, or NULL */
  bool joined;                      /* whether any other was seen */
  size_t run;                       /* the first item after the last dots and their end */
  size_t digits;                    /* of the last number */
  sg_spelling *found;
  /* Where each of these stands, or NULL. */
  const char *constructor, *complement, *arrow, *padding, *subscript;
} parser;

static bool in_quotes(const parser *p) {
  return p->depth && p->shapes[p->depth - 1] == QUOTE;
}

static bool in_brackets(const parser *p) {
  return p->depth && !in_quotes(p);
}

static sg_span rest_of(const parser *p) {
  return (sg_span){p->scanner.at, p->scanner.end};
}

/* Before the items */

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
  p->found->bracketed |= shape != QUOTE;
  p->found->angled |= shape == '<';
  p->shapes[p->depth] = shape;
  p->openers[p->depth++] = scanner->at;
  return SG_OK;
}

static bool is_pdf_bracket(const parser *p) {
  sg_span rest = rest_of(p);
  if (!sg_span_take(&rest, "h")) return false;
  sg_span_take(&rest, " ");
  return rest.at < rest.end && sg_is_digit(*rest.at);
}

static sg_status read_opening(parser *p) {
  sg_scanner *scanner = &p->scanner;
  sg_spelling *found = p->found;
  for (bool named = false;;) {
    SG_TRY(sg_scan(scanner));
    if (scanner->token == SG_TOKEN_OPEN) {
      SG_TRY(push_opener(p, scanner->bracket));
    } else if (scanner->token == SG_TOKEN_QUOTE) {
      if (in_quotes(p) || quotes_one_number(scanner)) return SG_OK;
      bool tag = found->form && scanner->after < scanner->end && sg_is_letter(*scanner->after);
      SG_TRY(tag ? sg_skip_tag(scanner, &found->form) : push_opener(p, QUOTE));
    } else if (scanner->token != SG_TOKEN_OTHER) {
      return SG_OK;
    } else if (sg_skip_prompt(scanner)) {
      continue;
    } else if (!named && !p->constructor && !in_brackets(p) &&
               sg_skip_name(scanner, &found->name)) {
      named = true;
    } else if (!found->form && !in_brackets(p) && sg_complement_length(rest_of(p))) {
      p->complement = scanner->at;
      found->form = SG_GAPS;
      scanner->after = scanner->at + sg_complement_length(rest_of(p));
    } else if (is_pdf_bracket(p)) {
      scanner->from_pdf = true;
      SG_TRY(push_opener(p, '<'));
    } else {
      if (sg_number_maker_length(rest_of(p))) return SG_OK;
      p->constructor = scanner->at;
      SG_TRY(sg_skip_constructor(scanner, &found->form));
    }
  }
}

/* The items */

static sg_status read_number(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  sg_integer value = {0};
  if (p->padding) return SG_REFUSE(scanner, p->padding, "a number is missing here");
  SG_TRY(sg_scan_number(scanner, true, &value, &p->digits));
  SG_TRY(sg_list_push_integer(scanner->context, list, value));
  /* NumPy prints [ 7. 24.] and R c(7L, 24L). Without brackets, "1. 7 24" could be a numbered line.
   */
  bool suffix =
      scanner->token == SG_TOKEN_POINT || (scanner->token == SG_TOKEN_OTHER && *scanner->at == 'L');
  return suffix && !scanner->spaces && in_brackets(p) ? sg_scan(scanner) : SG_OK;
}

/* An item that starts with a word: np.int64(7), or NA. */
static sg_status read_word(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  size_t maker = sg_number_maker_length(rest_of(p)), padding = sg_padding_length(rest_of(p));
  if (!maker && !(padding && list->count)) return sg_refuse_token(scanner);
  if (padding && !p->padding) p->padding = scanner->at;
  scanner->after = scanner->at + maker + padding;
  SG_TRY(sg_scan(scanner));
  if (padding) return SG_OK;
  SG_TRY(read_number(p, list));
  bool closed = scanner->token == SG_TOKEN_CLOSE && scanner->bracket == '(';
  return closed ? sg_scan(scanner) : sg_refuse_token(scanner);
}

/* Reads a number, the arrow or padding, with its own quotes if it has any. */
static sg_status read_item(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  const char *quote = scanner->token == SG_TOKEN_QUOTE ? scanner->at : NULL;
  if (quote) SG_TRY(sg_scan(scanner));
  if (scanner->token == SG_TOKEN_ARROW && list->count) {
    p->arrow = scanner->at;
    SG_TRY(sg_scan(scanner));
  } else {
    SG_TRY(scanner->token == SG_TOKEN_OTHER ? read_word(p, list) : read_number(p, list));
  }
  if (!quote) return SG_OK;
  if (scanner->token != SG_TOKEN_QUOTE)
    return SG_REFUSE(scanner, quote, "this quote is not closed");
  return sg_scan(scanner);
}

static sg_status read_range(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  const char *dots = scanner->at;
  if (list->count > 2 || (list->count == 2 && (!p->depth || p->shapes[p->depth - 1] != '[')))
    return SG_REFUSE(scanner, dots, "a range stands alone, as [ 5 .. 9 ] or [ 5, 7 .. 13 ]");
  sg_integer last = {0};
  SG_TRY(sg_scan(scanner));
  SG_TRY(sg_scan_number(scanner, true, &last, &p->digits));
  return sg_fill_range(scanner, dots, last, list);
}

/* From the dots at hand to the number after them. */
static sg_status read_dots(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner, dots = *scanner;
  sg_integer last = {0};
  SG_TRY(sg_scan(scanner));
  if (scanner->token == SG_TOKEN_COMMA) SG_TRY(sg_scan(scanner));
  if (scanner->token != SG_TOKEN_DIGITS || p->padding) return sg_refuse_token(&dots);
  SG_TRY(sg_scan_number(scanner, true, &last, &p->digits));
  /* NumPy prints a long array as its first three numbers and its last three. */
  if (list->count > 2 && scanner->token == SG_TOKEN_COMMA && p->depth &&
      p->shapes[p->depth - 1] == '[')
    return SG_REFUSE(scanner, dots.at, "a program has left out some numbers; print them all");
  SG_TRY(sg_fill_dots(scanner, dots.at, p->run, last, list));
  p->run = list->count;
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
  const char *at = scanner->before;
  bool parts = scanner->new_math;
  if (token == SG_TOKEN_COMMA || token == SG_TOKEN_SEMICOLON) {
    size_t spaces = scanner->spaces;
    SG_TRY(sg_scan(scanner));
    parts |= scanner->new_math;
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
    parts |= scanner->new_line;
  } else {
    return sg_refuse_token(scanner);
  }
  if (*kind != KINDS && parts && !p->parted) p->parted = at;
  p->joined |= *kind != KINDS && !parts;
  return SG_OK;
}

static void note_separator(parser *p, separator kind, const char *at, bool may_group) {
  if (!p->first[kind]) p->first[kind] = at;
  p->between_items[kind] |= !may_group;
}

/* The fast path, from the comma at hand: reads each short number that has a comma on both sides. */
static sg_status read_plain_run(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  const char *comma = scanner->at, *end = scanner->end;
  for (;;) {
    const char *limit = end - comma > 32 ? comma + 32 : end - 1, *start = comma + 1;
    while (start < limit && (*start == ' ' || *start == '\n')) start++;
    const char *at = start;
    uint64_t value = 0;
    for (; at < limit && sg_is_digit(*at); at++) value = value * 10 + (uint64_t)(*at - '0');
    size_t digits = (size_t)(at - start);
    if (!digits || digits > SG_WORD_DIGITS || *at != ',' || *start == '0') break;
    SG_TRY(sg_list_push(scanner->context, list, (int64_t)value));
    SG_TRY(sg_tick(scanner->context, 2));
    note_separator(p, start == comma + 1 ? BARE_COMMA : LOOSE_COMMA, comma,
                   p->digits <= 3 && digits == 3);
    p->digits = digits;
    p->joined = true;
    comma = at;
  }
  scanner->before = scanner->at = comma;
  scanner->after = comma + 1;
  return SG_OK;
}

static sg_status read_items(parser *p, sg_list *list) {
  sg_scanner *scanner = &p->scanner;
  if (ends_items(p)) return SG_OK;
  SG_TRY(read_item(p, list));
  while (!p->arrow) {
    if (scanner->token == SG_TOKEN_RANGE) return read_range(p, list);
    if (scanner->token == SG_TOKEN_COMMA && *scanner->before == ',' && !p->padding)
      SG_TRY(read_plain_run(p, list));
    const char *at = scanner->before;
    separator kind = KINDS;
    SG_TRY(read_separator(p, &kind));
    if (kind == KINDS) break;
    bool may_group = p->digits <= 3 && scanner->spaces <= 1 && scanner->token == SG_TOKEN_DIGITS;
    if (scanner->token == SG_TOKEN_ELLIPSIS && (kind == BARE_COMMA || kind == LOOSE_COMMA)) {
      SG_TRY(read_dots(p, list));
      continue;
    }
    SG_TRY(read_item(p, list));
    if (p->arrow) break;
    if (p->padding) continue;
    note_separator(p, kind, at, may_group && p->digits == 3);
  }
  return SG_OK;
}

/* With two kinds of separator, one of them may stand inside the numbers. */
static sg_status check_separators(const parser *p) {
  const char *const *first = p->first;
  int kinds = 0;
  if (p->parted && p->joined && !p->found->bracketed)
    return SG_REFUSE(&p->scanner, p->parted,
                     "several lines or formulas of numbers are not one list; if they are meant as "
                     "one, put brackets around them");
  for (int kind = 0; kind < KINDS; kind++) kinds += first[kind] != NULL;
  if (kinds < 2) return SG_OK;
  for (int kind = BARE_COMMA; kind <= THIN_SPACES; kind++)
    if (first[kind] && !p->between_items[kind])
      return SG_REFUSE(&p->scanner, first[kind],
                       "this could be a thousands separator; use one kind of separator throughout");
  const char *comma = first[BARE_COMMA] ? first[BARE_COMMA] : first[LOOSE_COMMA];
  if (first[SEMICOLON] || (first[BARE_COMMA] && kinds > 1 + !!first[LOOSE_COMMA]))
    return SG_REFUSE(&p->scanner, comma ? comma : first[SEMICOLON],
                     "mixed separators could mean decimal commas or several lists; use one kind of "
                     "separator throughout");
  if (comma && first[SPACES] && first[SPACES] < comma)
    return SG_REFUSE(&p->scanner, first[SPACES],
                     "with mixed separators, what stands before this space could be a label");
  return SG_OK;
}

/* After the items */

static bool is_final_punctuation(sg_token token) {
  return token == SG_TOKEN_SEMICOLON || token == SG_TOKEN_COMMA || token == SG_TOKEN_POINT ||
         token == SG_TOKEN_ROW_END;
}

/* The digit that the text starts with, lowered or not, or −1. Moves past it. */
static int take_digit(sg_span *text, bool lowered) {
  uint32_t character = 0;
  size_t length = text->at < text->end ? sg_utf8_decode(text->at, text->end, &character) : 0;
  uint32_t digit = character - (lowered ? 0x2080 : '0');
  if (digit > 9) return -1;
  text->at += length;
  return (int)digit;
}

static bool is_at_subscript(const parser *p) {
  sg_span rest = rest_of(p);
  return p->scanner.token == SG_TOKEN_OTHER && (*rest.at == '_' || take_digit(&rest, true) >= 0);
}

/* The c of ⟨14,22,23⟩_56, _{56} or ₅₆. */
static sg_status read_subscript(parser *p) {
  sg_span rest = rest_of(p);
  bool lowered = !sg_span_take(&rest, "_"), braced = !lowered && sg_span_take(&rest, "{");
  int digits = 0;
  p->subscript = p->scanner.at;
  while (braced && sg_span_take(&rest, " ")) continue;
  for (int digit; digits < SG_WORD_DIGITS && (digit = take_digit(&rest, lowered)) >= 0; digits++)
    p->found->cut = p->found->cut * 10 + digit;
  while (braced && sg_span_take(&rest, " ")) continue;
  if (!digits || (braced && !sg_span_take(&rest, "}")))
    return SG_REFUSE(&p->scanner, p->subscript, "a subscript must be a number, as in <4,6>_9");
  p->found->truncated = true;
  p->scanner.after = rest.at;
  return SG_OK;
}

static sg_status expect(sg_scanner *scanner, sg_token token) {
  if (scanner->token == token) return SG_OK;
  return SG_REFUSE(scanner, scanner->at,
                   "a union must be with all from c on, as in <4,6> ∪ {9,->}");
}

/* From the ∪ of ⟨5,7⟩ ∪ {12,→} to its last brace. */
static sg_status read_union(parser *p) {
  sg_scanner *scanner = &p->scanner;
  sg_integer cut = {0};
  p->subscript = scanner->at;
  SG_TRY(sg_scan(scanner));
  SG_TRY(expect(scanner, SG_TOKEN_OPEN));
  SG_TRY(sg_scan(scanner));
  SG_TRY(expect(scanner, SG_TOKEN_DIGITS));
  SG_TRY(sg_scan_number(scanner, true, &cut, &(size_t){0}));
  if (cut.decimal) return SG_REFUSE(scanner, p->subscript, "the union must start within 64 bits");
  if (scanner->token == SG_TOKEN_COMMA) SG_TRY(sg_scan(scanner));
  SG_TRY(expect(scanner, SG_TOKEN_ARROW));
  SG_TRY(sg_scan(scanner));
  p->found->truncated = true;
  p->found->cut = cut.word;
  return expect(scanner, SG_TOKEN_CLOSE);
}

/* NumPy ends an array with its type: array([7, 24], dtype=int32). */
static bool skip_array_type(parser *p) {
  if (!p->depth || !sg_span_starts(rest_of(p), "dtype=")) return false;
  p->scanner.after = sg_span_find(rest_of(p), ')');
  return true;
}

static sg_status read_closing(parser *p) {
  sg_scanner *scanner = &p->scanner;
  for (bool after_angle = false; scanner->token != SG_TOKEN_END;) {
    bool angle = scanner->token == SG_TOKEN_CLOSE && scanner->bracket == '<';
    if (scanner->token == SG_TOKEN_CLOSE || scanner->token == SG_TOKEN_QUOTE) {
      int shape = scanner->token == SG_TOKEN_QUOTE ? QUOTE : scanner->bracket;
      if (!p->depth || p->shapes[--p->depth] != shape)
        return SG_REFUSE(scanner, scanner->at, "this bracket or quote matches no opening one");
    } else if (scanner->token == SG_TOKEN_DIGITS) {
      return SG_REFUSE(scanner, scanner->at,
                       after_angle && !scanner->spaces
                           ? "a number after the end of the list; write a subscript as in <4,6>_9"
                           : "a number after the end of the list");
    } else if (after_angle && !p->arrow && is_at_subscript(p)) {
      SG_TRY(read_subscript(p));
    } else if (after_angle && !p->arrow && scanner->token == SG_TOKEN_UNION) {
      SG_TRY(read_union(p));
    } else if (!is_final_punctuation(scanner->token) && !skip_array_type(p)) {
      return sg_refuse_token(scanner);
    }
    after_angle = angle;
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

static sg_status read_spelling(sg_context *context, const char *text, size_t length, parser *p,
                               sg_spelling *out) {
  *p = (parser){.scanner = start_scanner(context, text, length), .found = out};
  *out = (sg_spelling){.name = {p->scanner.text, p->scanner.text}};
  SG_TRY(sg_read_plain_list(context, (sg_span){p->scanner.text, p->scanner.end}, &out->list));
  if (out->list.count) {
    out->bracketed = sg_closer_of(*text);
    out->angled = *text == '<';
    return SG_OK;
  }
  SG_TRY(read_opening(p));
  SG_TRY(read_items(p, &out->list));
  SG_TRY(read_closing(p));
  if (p->complement && (p->arrow || out->angled || p->constructor || !out->bracketed))
    return SG_REFUSE(&p->scanner, p->complement, "the gaps must be listed, as in ℕ ∖ {1,2,4}");
  return check_separators(p);
}

/* What only a file may hold is refused in an argument. */
static sg_status read_argument(sg_context *context, const char *text, size_t length, parser *p,
                               sg_spelling *out) {
  SG_TRY(read_spelling(context, text, length, p, out));
  if (out->form > SG_GENERATORS && !p->complement)
    return sg_refuse_constructor(&p->scanner, p->constructor);
  return p->padding ? SG_REFUSE(&p->scanner, p->padding, "a number is missing here") : SG_OK;
}

static void settle_form(const parser *p) {
  if (p->arrow) p->found->form = SG_SMALL_ELEMENTS;
  if (p->subscript) p->found->form = SG_GENERATORS;
}

sg_status sg_parse_spelling(sg_context *context, sg_span text, sg_spelling *out) {
  parser p;
  SG_TRY(read_spelling(context, text.at, sg_span_length(text), &p, out));
  settle_form(&p);
  return SG_OK;
}

sg_status sg_semigroup_of_spelling(sg_context *context, const sg_spelling *spelling, sg_kind kind,
                                   sg_semigroup **out) {
  const sg_list *list = &spelling->list;
  if (kind == SG_SMALL_ELEMENTS) return sg_semigroup_from_small_elements(context, list, out);
  if (kind <= SG_GENERATORS && !spelling->truncated)
    return sg_semigroup_from_list(context, list, out);
  if (list->decimals) return sg_overflow(context, "an item of the list");
  switch (kind) {
  case SG_GAPS: return sg_semigroup_from_gaps(context, list, out);
  case SG_APERY: return sg_semigroup_from_apery(context, list, out);
  case SG_KUNZ: return sg_semigroup_from_kunz(context, list, out);
  default: return sg_semigroup_truncated(context, list, spelling->cut, out);
  }
}

sg_status sg_parse_list(sg_context *context, const char *text, size_t length, sg_list *out,
                        bool *arrow) {
  parser p;
  sg_spelling spelling;
  SG_TRY(read_argument(context, text, length, &p, &spelling));
  if (p.arrow && !arrow)
    return SG_REFUSE(&p.scanner, p.arrow, "an arrow, where a finite list is expected");
  const char *infinite = p.subscript ? p.subscript : p.complement;
  if (infinite) return SG_REFUSE(&p.scanner, infinite, "a semigroup, where a list is expected");
  if (arrow) *arrow = p.arrow != NULL;
  *out = spelling.list;
  return SG_OK;
}

sg_status sg_parse_semigroup(sg_context *context, const char *text, size_t length,
                             sg_semigroup **out) {
  parser p;
  sg_spelling spelling;
  SG_TRY(read_argument(context, text, length, &p, &spelling));
  if (!p.arrow && sg_hints_at_other_list(spelling.name))
    return SG_REFUSE(&p.scanner, spelling.name.at, "the name says that these are not generators");
  settle_form(&p);
  if (!sg_is_marked(&spelling) && spelling.list.count && !spelling.list.items[0])
    return SG_FAIL(context, SG_INVALID,
                   "the list '%s' starts with 0, so it is not taken for generators; use "
                   "semigroup_from_ideal, semigroup_from_apery or semigroup_from_small_elements",
                   sg_text_excerpt(text, length).text);
  SG_TRY(sg_semigroup_of_spelling(context, &spelling, spelling.form, out));
  sg_list_free(context, &spelling.list);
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
  SG_TRY(sg_scan_number(&scanner, false, &value, &digits));
  if (scanner.token != SG_TOKEN_END || scanner.open_math)
    return SG_REFUSE(&scanner, scanner.at, "one integer is expected, and nothing after it");
  *out = value;
  return SG_OK;
}
