/* Each search inside brackets ends at the first letter or further bracket, so the time is linear.
 */
#include "text/files/syntax/named.h"
#include "text/kinds.h"
#include "text/tokens.h"

static const char *const operators[] = {"+",
                                        "/",
                                        "∪",
                                        "∩",
                                        "∖",
                                        "×",
                                        "·",
                                        "⊕",
                                        "\\cup",
                                        "\\cap",
                                        "\\cdot",
                                        "\\times",
                                        "\\setminus",
                                        "\\backslash",
                                        "\\sqcup",
                                        "\\oplus",
                                        "\\smallsetminus",
                                        NULL};

bool sg_starts_operation(sg_span after) {
  sg_span rest = after;
  while (sg_span_take(&rest, " ")) continue;
  if (sg_is_at_digit(after)) return true;
  if (sg_span_starts(rest, "//")) return false;
  if (sg_span_starts_any(rest, operators) ||
      sg_span_starts_any(rest, SG_WORDS("_", "…", "...", "\\ldots", "\\dots", "union", "\xE2\x82")))
    return true;
  size_t sign = sg_span_starts_any(rest, SG_WORDS("-", "−", "*", "U", "u", "\\"));
  for (rest.at += sign; sg_span_take(&rest, " ");) continue;
  return sign && (sg_is_at_digit(rest) ||
                  sg_span_starts_any(rest, SG_WORDS("{", "\\{", "[", "<", "⟨", "\\langle")));
}

/* A + that starts a line is a bullet. */
static bool ends_in_operation(sg_span before) {
  if (before.at < before.end && sg_is_digit(before.end[-1])) return true;
  if (sg_ends_with_any(before, SG_WORDS("\\left"))) before.end -= strlen("\\left");
  while (before.at < before.end && before.end[-1] == ' ') before.end--;
  return sg_span_length(before) > 1 && before.end[-2] != '\n' &&
         sg_ends_with_any(before, operators);
}

sg_status sg_refuse_operand(sg_context *context, sg_span named) {
  return SG_FAIL(context, SG_INVALID,
                 "cannot read '%s': it is part of a formula, which may stand for another semigroup",
                 sg_text_excerpt(named.at, sg_span_length(named)).text);
}

/* Moves to the bracket that closes the one at hand, if numbers alone stand between them. */
static sg_status find_closer(sg_scanner *scanner, size_t *numbers) {
  size_t count = *numbers = 0;
  for (bool in_number = false;; in_number = scanner->token == SG_TOKEN_DIGITS) {
    SG_TRY(sg_scan(scanner));
    switch (scanner->token) {
    case SG_TOKEN_DIGITS: count += !in_number || scanner->spaces; break;
    case SG_TOKEN_COMMA:
    case SG_TOKEN_SEMICOLON:
    case SG_TOKEN_RANGE:
    case SG_TOKEN_ELLIPSIS:
    case SG_TOKEN_ARROW: break;
    case SG_TOKEN_CLOSE: *numbers = count; return SG_OK;
    default: return SG_OK;
    }
  }
}

/* From the closing bracket at hand to the end of _9, ₉ or ∪ {9,→}. */
static sg_status find_end(sg_scanner scanner, const char **out) {
  sg_span rest = {scanner.after, scanner.end};
  if (sg_span_take(&rest, "_")) {
    const char *group = sg_skip_group(sg_first_line(sg_at_most(rest, 64)));
    rest.at = group ? group : sg_take_identifier(&rest).end;
  }
  while (sg_span_starts(rest, "\xE2\x82") && (unsigned char)rest.at[2] <= 0x89) rest.at += 3;
  *out = rest.at;
  size_t numbers = 0;
  SG_TRY(sg_scan(&scanner));
  if (scanner.token != SG_TOKEN_UNION) return SG_OK;
  SG_TRY(sg_scan(&scanner));
  if (scanner.token == SG_TOKEN_OPEN) SG_TRY(find_closer(&scanner, &numbers));
  if (numbers) *out = scanner.after;
  return SG_OK;
}

/* One number in angle brackets is more often an ideal or a group, and array<3,5> is a type. */
static sg_status find_angled(sg_scanner scanner, bool after_word, sg_named *out) {
  const char *start = scanner.at;
  sg_span first = sg_skip_spaces((sg_span){scanner.after, scanner.end});
  size_t numbers;
  scanner.from_pdf = *start == 'h';
  if ((after_word && sg_is_one_of(*start, "<h")) || (scanner.from_pdf && !sg_is_at_digit(first)))
    return SG_OK;
  SG_TRY(find_closer(&scanner, &numbers));
  bool natural = !scanner.from_pdf && sg_span_equals(sg_take_digits(&first), sg_span_of("1"));
  if (numbers < (natural ? 1 : 2) || scanner.bracket != '<') return SG_OK;
  out->text.at = start;
  return find_end(scanner, &out->text.end);
}

/* The end of the call whose name is `word`, if it makes a semigroup of literals. Else NULL. */
static const char *find_call_end(sg_span word, const char *end) {
  sg_span rest = {sg_span_search(word, "NumericalSemigroup"), word.end};
  sg_span family = {word.at, rest.at};
  if (!sg_span_take(&rest, "NumericalSemigroup") ||
      !(sg_span_is_empty(rest) || sg_span_starts(rest, "By")) ||
      !sg_is_among(sg_fold(family).text, SG_WORDS("", "modular", "proportionallymodular")))
    return NULL;
  rest = (sg_span){word.end, end};
  if (!sg_take(&rest, '(')) return NULL;
  for (bool numbers = false; rest.at < end && !sg_is_letter(*rest.at);) {
    if (sg_span_take(&rest, "\n> ")) continue;
    if (*rest.at == ')') return numbers ? rest.at + 1 : NULL;
    if (sg_is_one_of(*rest.at, "(+*^")) break;
    numbers |= sg_is_digit(*rest.at);
    rest.at = *rest.at == '"' ? sg_skip_string(sg_at_most(rest, 32)) : rest.at + 1;
  }
  return NULL;
}

sg_status sg_find_named(sg_context *context, sg_span text, const char *limit, sg_named *out) {
  *out = (sg_named){0};
  for (sg_span rest = text; rest.at < limit;) {
    sg_scanner scanner = {.context = context, .text = text.at, .end = text.end, .after = rest.at};
    const char *start = rest.at;
    sg_span word = sg_take_identifier(&rest);
    rest.at += sg_span_is_empty(word);
    SG_TRY(sg_tick(context, (size_t)(rest.at - start)));
    if (sg_span_length(word) >= strlen("NumericalSemigroup")) {
      const char *end = find_call_end(word, text.end);
      if (end) *out = (sg_named){{start, end}, .is_constructor = true};
    } else if (sg_is_one_of(*start, "<h\\\xC2\xE2\xE3\xEF")) {
      SG_TRY(sg_scan(&scanner));
      if (scanner.at == start &&
          (*start == 'h' || (scanner.token == SG_TOKEN_OPEN && scanner.bracket == '<')))
        SG_TRY(find_angled(scanner, start > text.at && sg_is_letter(start[-1]), out));
    }
    if (!out->text.at) continue;
    out->is_operand = ends_in_operation((sg_span){text.at, start}) ||
                      sg_starts_operation((sg_span){out->text.end, text.end});
    break;
  }
  return SG_OK;
}
