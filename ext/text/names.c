/* Names, prompts, constructors, and the words that R and Python print around numbers. */
#include "text/names.h"

#include <strings.h>

enum { MAX_NAME = 64 };

static sg_span rest_of(const sg_scanner *scanner) {
  return (sg_span){scanner->at, scanner->end};
}

/* Moves past a word in any letter case. */
static bool take_word(sg_span *text, const char *word) {
  size_t length = strlen(word);
  bool found = sg_span_length(*text) >= length && (*text->at | 0x20) == (*word | 0x20) &&
               strncasecmp(text->at, word, length) == 0;
  text->at += found ? length : 0;
  return found;
}

bool sg_skip_prompt(sg_scanner *scanner) {
  sg_span rest = rest_of(scanner);
  if (!take_word(&rest, "gap>")) return false;
  scanner->after = rest.at;
  return true;
}

const char *sg_find_assignment(sg_span text, sg_span *name) {
  const char *at = text.at;
  int depth = 0;
  for (; at < text.end && at - text.at < MAX_NAME && *at != '=' && *at != '<'; at++) {
    depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
    if (!*at || *at == '\n' || (!depth && (*at == ',' || *at == ';'))) return NULL;
  }
  sg_span sign = {at, text.end};
  if (depth || (!sg_span_take(&sign, "=") && !sg_span_take(&sign, "<-"))) return NULL;
  *name = sg_trim((sg_span){text.at, at - (at > text.at && at[-1] == ':')});
  return sign.at;
}

bool sg_skip_name(sg_scanner *scanner, sg_span *name) {
  const char *after = sg_find_assignment(rest_of(scanner), name);
  if (after) scanner->after = after;
  return after;
}

sg_status sg_refuse_constructor(const sg_scanner *scanner, const char *at) {
  return SG_REFUSE(scanner, at,
                   "this constructor does not list generators; see semigroup_from_gaps and the "
                   "other semigroup_from functions");
}

/* What GAP calls the kinds, after "By" and in a tag. */
static sg_kind take_gap_kind(sg_span *text) {
  static const struct {
    const char *word;
    sg_kind kind;
  } kinds[] = {{"generators", SG_GENERATORS},
               {"minimalgenerators", SG_GENERATORS},
               {"gaps", SG_GAPS},
               {"smallelements", SG_SMALL_ELEMENTS},
               {"elements", SG_SMALL_ELEMENTS},
               {"aperylist", SG_APERY},
               {"apery", SG_APERY}};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
    if (take_word(text, kinds[i].word)) return kinds[i].kind;
  return SG_UNSAID;
}

sg_status sg_skip_constructor(sg_scanner *scanner, sg_kind *kind) {
  sg_span rest = rest_of(scanner);
  if (take_word(&rest, "NumericalSemigroup")) {
    *kind = take_word(&rest, "By") ? take_gap_kind(&rest) : SG_GENERATORS;
    take_word(&rest, "NC");
    if (!*kind || (rest.at < rest.end && sg_is_letter(*rest.at)))
      return sg_refuse_constructor(scanner, scanner->at);
    scanner->after = rest.at;
    return SG_OK;
  }
  size_t length = sg_list_maker_length(rest);
  if (!length) return sg_refuse_token(scanner);
  scanner->after = scanner->at + length - 1;
  return SG_OK;
}

sg_status sg_skip_tag(sg_scanner *scanner, sg_kind *kind) {
  sg_span rest = {scanner->after, scanner->end};
  *kind = take_gap_kind(&rest);
  if (!*kind || !sg_span_take(&rest, "\"")) return sg_refuse_constructor(scanner, scanner->at);
  scanner->after = rest.at;
  SG_TRY(sg_scan(scanner));
  return scanner->token == SG_TOKEN_COMMA ? SG_OK : sg_refuse_token(scanner);
}

static size_t maker_length(sg_span text, const char *const *makers) {
  size_t module = sg_span_starts_any(text, (const char *const[]){"np.", "numpy.", NULL});
  size_t length = sg_span_starts_any((sg_span){text.at + module, text.end}, makers);
  return length ? module + length : 0;
}

size_t sg_list_maker_length(sg_span text) {
  static const char *const makers[] = {"c(",      "array(",  "list(",   "tuple(",
                                       "set(",    "vector(", "matrix(", "frozenset(",
                                       "tensor(", "Matrix(", NULL};
  return maker_length(text, makers);
}

size_t sg_number_maker_length(sg_span text) {
  static const char *const makers[] = {"int64(",  "int32(",   "int16(", "int8(",    "uint64(",
                                       "uint32(", "uint16(",  "uint8(", "float64(", "float32(",
                                       "mpz(",    "Integer(", NULL};
  return maker_length(text, makers);
}

size_t sg_complement_length(sg_span text) {
  const char *start = text.at;
  text.at +=
      sg_span_starts_any(text, SG_WORDS("ℕ", "\\mathbb{N}", "\\mathbb N", "\\NN", "\\N", "N"));
  if (text.at == start) return 0;
  text.at += sg_span_starts_any(text, SG_WORDS("_0", "_{0}", "₀"));
  while (sg_span_take(&text, " ")) continue;
  size_t sign = sg_span_starts_any(
      text, SG_WORDS("∖", "\\setminus", "\\smallsetminus", "\\backslash", "\\ "));
  return sign ? (size_t)(text.at - start) + sign : 0;
}

size_t sg_padding_length(sg_span text) {
  static const char *const words[] = {"NaN",  "NA",   "nan",  "N/A",     "n/a", "<NA>",
                                      "null", "NULL", "None", "missing", NULL};
  size_t length = sg_span_starts_any(text, words);
  return length < sg_span_length(text) && sg_is_letter(text.at[length]) ? 0 : length;
}
