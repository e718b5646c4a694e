/* Moves past blanks, comments, strings, brackets and the items of a list. */
#include "text/files/syntax/scan.h"

sg_span sg_take_digits(sg_span *text) {
  const char *start = text->at;
  while (sg_is_at_digit(*text)) text->at++;
  return (sg_span){start, text->at};
}

sg_span sg_last_digits(sg_span text) {
  sg_span digits = {text.end, text.end};
  while (digits.at > text.at && sg_is_digit(digits.at[-1])) digits.at--;
  return digits;
}

sg_span sg_take_identifier(sg_span *text) {
  const char *start = text->at;
  while (text->at < text->end &&
         (sg_is_letter(*text->at) || sg_is_digit(*text->at) || *text->at == '_'))
    text->at++;
  return (sg_span){start, text->at};
}

int64_t sg_small_number(sg_span text) {
  int64_t number = 0;
  if (text.at == text.end || sg_span_length(text) > 18) return -1;
  for (; text.at < text.end; text.at++) {
    if (!sg_is_digit(*text.at)) return -1;
    number = number * 10 + (*text.at - '0');
  }
  return number;
}

bool sg_ends_with_any(sg_span text, const char *const *suffixes) {
  for (; *suffixes; suffixes++) {
    size_t length = strlen(*suffixes);
    if (sg_span_length(text) >= length && !memcmp(text.end - length, *suffixes, length))
      return true;
  }
  return false;
}

sg_span sg_trim_bytes(sg_span text, const char *before, const char *after) {
  for (size_t length = 0; length != sg_span_length(text);) {
    length = sg_span_length(text);
    while (text.at < text.end && sg_is_one_of(*text.at, before)) text.at++;
    while (text.at < text.end && sg_is_one_of(text.end[-1], after)) text.end--;
    text = sg_trim(text);
  }
  return text;
}

sg_status sg_skip_blank(sg_context *context, sg_span *text) {
  while (text->at < text->end) {
    signed char byte = (signed char)*text->at;
    if (byte > '/' || byte == '"' || byte == ',') break;
    size_t length = byte == ' ' ? 1 : sg_blank_length(*text);
    if (!length && sg_is_comment(*text)) length = sg_span_length(sg_first_line(*text));
    /* Macaulay2 puts a line of dashes between the lines of a long list. */
    if (sg_span_starts(*text, "----"))
      while (length < sg_span_length(*text) && text->at[length] == '-') length++;
    if (!length) break;
    text->at += length;
    SG_TRY(sg_tick(context, 1 + length / 16));
  }
  return SG_OK;
}

const char *sg_skip_string(sg_span text) {
  char quote = *text.at;
  for (text.at++; text.at < text.end && *text.at != '\n'; text.at++) {
    if (*text.at == quote) return text.at + 1;
    if (*text.at == '\\' && sg_span_length(text) > 1 && text.at[1] != '\n') text.at++;
  }
  return text.at;
}

const char *sg_skip_brackets(sg_span text) {
  static const char *const pairs[][2] = {{"[", "]"}, {"(", ")"}, {"{", "}"},
                                         {"<", ">"}, {"⟨", "⟩"}, {"$", "$"}};
  for (size_t i = 0; text.at < text.end && i < sizeof pairs / sizeof *pairs; i++) {
    const char *opener = pairs[i][0], *closer = pairs[i][1];
    if (*text.at != *opener || !sg_span_starts(text, opener)) continue;
    for (text.at++; text.at < text.end && *text.at != '\n'; text.at++) {
      if (*text.at == *closer && sg_span_starts(text, closer)) return text.at + strlen(closer);
      if (*text.at == *opener && sg_span_starts(text, opener)) break;
    }
    break;
  }
  return NULL;
}

const char *sg_skip_group(sg_span text) {
  if (text.at == text.end || !sg_is_one_of(*text.at, "([{")) return NULL;
  for (size_t depth = 0; text.at < text.end; text.at++) {
    depth += sg_is_one_of(*text.at, "([{");
    if (sg_is_one_of(*text.at, ")]}") && !--depth) return text.at + 1;
  }
  return NULL;
}

/* MATLAB parts the lists of {[3 5] [4 7]} by a space. */
static bool ends_item(const char *at, const char *end) {
  if (*at == ' ') return at[-1] == ']' && end - at > 1 && at[1] == '[';
  return sg_is_one_of(*at, ",])}\n#;") || sg_span_starts((sg_span){at, end}, "|>");
}

sg_status sg_skip_item(sg_context *context, sg_span *text, bool *compound) {
  static const bool marks[256] = {['['] = 1, [']'] = 1, ['('] = 1, [')'] = 1, ['{'] = 1,
                                  ['}'] = 1, ['"'] = 1, ['#'] = 1, ['\''] = 1};
  enum { STRIDE = 1 << 16 };
  const char *at = text->at, *end = text->end, *after;
  *compound = false;
  if ((*at == '<' || sg_span_starts(*text, "⟨")) && (after = sg_skip_brackets(*text))) at = after;
  for (int depth = 0; at < end;) {
    const char *from = at, *stop = end - at > STRIDE ? at + STRIDE : end - 1;
    while (depth && at < stop && !marks[(unsigned char)*at]) at++;
    while (at < stop && sg_is_letter(*at)) at++;
    SG_TRY(sg_tick(context, 1 + (size_t)(at - from) / 4));
    char byte = *at;
    if (!depth && at > text->at && ends_item(at, end)) break;
    if (byte == '"' || byte == '\'') {
      *compound |= depth > 0;
      at = sg_skip_string((sg_span){at, end});
    } else if (byte == '#') {
      at = sg_first_line((sg_span){at, end}).end;
    } else {
      depth += (byte == '[' || byte == '(' || byte == '{') -
               ((byte == ']' || byte == ')' || byte == '}') && depth);
      *compound |= depth > 1;
      if (depth == SG_MAX_NESTING) return sg_refuse_nesting(context);
      at++;
    }
  }
  text->at = at;
  return SG_OK;
}

bool sg_is_empty_row(sg_span line) {
  if (line.at < line.end && (sg_is_letter(*line.at) || sg_is_digit(*line.at))) return false;
  line = sg_trim(line);
  const char *at = line.at;
  if (sg_span_starts(line, "```")) {
    while (at < line.end && (*at == '`' || sg_is_letter(*at))) at++;
    return at == line.end;
  }
  if (sg_is_at(line, '<')) /* the types under the names of R's tibble */
    return sg_span_starts_any(line, SG_WORDS("<dbl>", "<int>", "<chr>")) && !sg_has_digit(line);
  size_t rule = 0; /* Markdown's |---|:-:| */
  for (size_t length; at < line.end; at += length) {
    if (sg_is_digit(*at)) return false;
    rule += sg_is_one_of(*at, "-=:+");
    length = sg_is_one_of(*at, ",;|&\"-=:+") ? 1 : sg_blank_length((sg_span){at, line.end});
    if (!length) return false;
  }
  return rule == 0 || rule >= 3;
}

bool sg_is_comment(sg_span text) {
  if (text.at == text.end) return false;
  if (*text.at != '#') return *text.at == '%' || sg_span_starts(text, "//");
  static const char *const errors[] = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#DIV/0!"};
  for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
    if (sg_span_starts(text, errors[i])) return false;
  return true;
}

const char *sg_find_comment(sg_span line) {
  const char *mark = sg_span_find(line, '#');
  return sg_is_comment((sg_span){mark, line.end}) ? mark : line.end;
}
