/* Reads JSON by recursive descent, to a depth of SG_MAX_NESTING, and writes it. */
#include "text/files/syntax/json.h"

static const char escape_letters[] = "\"\\/bfnrt", escaped_bytes[] = "\"\\/\b\f\n\r\t";

/* Writing */

/* The text has no NUL. Escapes control characters, and with `quotes` also " and \. */
static sg_status write_escaped(sg_context *context, sg_span text, bool quotes, sg_buffer *out) {
  const char *run = text.at;
  for (const char *at = text.at; at < text.end; at++) {
    SG_TRY(sg_tick(context, 1));
    if ((unsigned char)*at >= ' ' && !(quotes && (*at == '"' || *at == '\\'))) continue;
    SG_TRY(sg_buffer_append(context, out, run, (size_t)(at - run)));
    const char *known = strchr(escaped_bytes, *at);
    SG_TRY(known ? sg_buffer_print(context, out, "\\%c", escape_letters[known - escaped_bytes])
                 : sg_buffer_print(context, out, "\\u%04x", *at));
    run = at + 1;
  }
  return sg_buffer_append(context, out, run, (size_t)(text.end - run));
}

sg_status sg_json_write_string(sg_context *context, sg_span text, sg_buffer *out) {
  SG_TRY(sg_buffer_append(context, out, "\"", 1));
  SG_TRY(write_escaped(context, text, true, out));
  return sg_buffer_append(context, out, "\"", 1);
}

/* Strings */

/* The value of the \uXXXX that the text starts with, or -1. */
static int32_t escaped_unit(sg_span text) {
  if (sg_span_length(text) < 6 || !sg_span_starts(text, "\\u")) return -1;
  int32_t unit = 0;
  for (const char *at = text.at + 2; at < text.at + 6; at++) {
    if (!sg_is_digit(*at) && !sg_is_one_of(*at, "abcdefABCDEF")) return -1;
    unit = unit * 16 + (sg_is_digit(*at) ? *at - '0' : (*at | 0x20) - 'a' + 10);
  }
  return unit;
}

/* Reads the escape that the text starts with. Returns its character, or -1 if it is none. */
static int32_t read_escape(sg_span *text) {
  if (sg_span_length(*text) >= 2 && sg_is_one_of(text->at[1], escape_letters)) {
    text->at += 2;
    return escaped_bytes[strchr(escape_letters, text->at[-1]) - escape_letters];
  }
  int32_t high = escaped_unit(*text);
  if (high < 0) return -1;
  text->at += 6;
  int32_t low = escaped_unit(*text);
  if ((high & 0xFC00) != 0xD800 || (low & 0xFC00) != 0xDC00)
    return high ? high : SG_REPLACEMENT_CHARACTER;
  text->at += 6;
  return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
}

bool sg_json_is_string(sg_span text) {
  if (!sg_span_starts(text, "\"")) return false;
  for (text.at++; text.at < text.end && *text.at != '"';) {
    if (*text.at != '\\')
      text.at++;
    else if (read_escape(&text) < 0)
      return false;
  }
  return sg_span_length(text) == 1;
}

sg_status sg_json_text(sg_context *context, sg_span value, sg_buffer *out) {
  if (sg_span_equals(value, sg_span_of("null"))) return SG_OK;
  if (*value.at != '"') return sg_buffer_append(context, out, value.at, sg_span_length(value));
  for (sg_span text = {value.at + 1, value.end - 1};;) {
    const char *escape = sg_span_find(text, '\\');
    SG_TRY(sg_buffer_append(context, out, text.at, (size_t)(escape - text.at)));
    if (escape == text.end) return SG_OK;
    text.at = escape;
    char bytes[SG_UTF8_MAX];
    size_t length = sg_utf8_encode((uint32_t)read_escape(&text), bytes);
    SG_TRY(sg_buffer_append(context, out, bytes, length));
    SG_TRY(sg_tick(context, 8));
  }
}

/* Values */

typedef struct {
  sg_context *context;
  sg_span text;             /* what is left */
  sg_buffer *out;           /* takes a strict copy; or NULL */
  sg_cells *names, *values; /* take the members of the outermost object; or NULL */
} parser;

static sg_status refuse(const parser *p, const char *expected) {
  if (p->text.at == p->text.end)
    return SG_FAIL(p->context, SG_INVALID, "malformed JSON: expected %s, but the text ends",
                   expected);
  sg_span rest = {p->text.at, p->text.end};
  if (sg_span_length(rest) > sizeof(sg_excerpt)) rest.end = rest.at + sizeof(sg_excerpt);
  return SG_FAIL(p->context, SG_INVALID, "malformed JSON: expected %s at '%s'", expected,
                 sg_text_excerpt(rest.at, sg_span_length(sg_first_line(rest))).text);
}

static bool is_at(const parser *p, char byte) {
  return p->text.at < p->text.end && *p->text.at == byte;
}

static sg_status emit(const parser *p, char byte) {
  return p->out ? sg_buffer_append(p->context, p->out, &byte, 1) : SG_OK;
}

/* Moves past the byte at hand and the blanks after it. */
static sg_status advance(parser *p) {
  p->text.at++;
  return sg_skip_blank(p->context, &p->text);
}

static sg_status read_string(parser *p) {
  const char *start = p->text.at++;
  while (!is_at(p, '"')) {
    if (p->text.at == p->text.end || is_at(p, '\n')) return refuse(p, "a closing quote");
    const char *at = p->text.at, *from = at;
    while (at < p->text.end && *at != '"' && *at != '\\' && *at != '\n') at++;
    p->text.at = at;
    if (is_at(p, '\\') && read_escape(&p->text) < 0) return refuse(p, "an escape such as \\\\");
    SG_TRY(sg_tick(p->context, 1 + (size_t)(at - from) / 2));
  }
  p->text.at++;
  return p->out ? write_escaped(p->context, (sg_span){start, p->text.at}, false, p->out) : SG_OK;
}

static bool skip_digits(sg_span *text) {
  const char *start = text->at;
  while (text->at < text->end && sg_is_digit(*text->at)) text->at++;
  return text->at > start;
}

static bool skip_one_of(sg_span *text, const char *set) {
  bool found = text->at < text->end && sg_is_one_of(*text->at, set);
  text->at += found;
  return found;
}

static bool is_strict(sg_span word) {
  if (sg_span_equals(word, sg_span_of("true")) || sg_span_equals(word, sg_span_of("false")) ||
      sg_span_equals(word, sg_span_of("null")))
    return true;
  skip_one_of(&word, "-");
  if (!skip_one_of(&word, "0") && !skip_digits(&word)) return false;
  if (skip_one_of(&word, ".") && !skip_digits(&word)) return false;
  if (skip_one_of(&word, "eE")) {
    skip_one_of(&word, "+-");
    if (!skip_digits(&word)) return false;
  }
  return word.at == word.end;
}

/* A number or a bare word. One that JSON does not allow is copied as a string. */
static sg_status read_word(parser *p) {
  sg_span word = {p->text.at, p->text.at};
  for (; word.end < p->text.end; word.end++) {
    if (!sg_is_digit(*word.end) && !sg_is_letter(*word.end) && !sg_is_one_of(*word.end, "+-."))
      break;
    SG_TRY(sg_tick(p->context, 1));
  }
  if (word.at == word.end) return refuse(p, "a value");
  p->text.at = word.end;
  if (!p->out) return SG_OK;
  return is_strict(word) ? sg_buffer_append(p->context, p->out, word.at, sg_span_length(word))
                         : sg_json_write_string(p->context, word, p->out);
}

static sg_status read_name(parser *p, sg_span *name) {
  if (!is_at(p, '"')) return refuse(p, "a name in quotes");
  name->at = p->text.at;
  SG_TRY(read_string(p));
  name->end = p->text.at;
  SG_TRY(sg_skip_blank(p->context, &p->text));
  if (!is_at(p, ':')) return refuse(p, "a colon");
  SG_TRY(emit(p, ':'));
  return advance(p);
}

static sg_status read_value(parser *p, int depth) {
  if (is_at(p, '"')) return read_string(p);
  if (!is_at(p, '{') && !is_at(p, '[') && !is_at(p, '(')) return read_word(p);
  if (depth == SG_MAX_NESTING) return sg_refuse_nesting(p->context);
  char closer = (char)(is_at(p, '{') ? '}' : is_at(p, '[') ? ']' : ')');
  SG_TRY(emit(p, closer == '}' ? '{' : '['));
  SG_TRY(advance(p));
  for (bool first = true; !is_at(p, closer); first = false) {
    if (!first) SG_TRY(emit(p, ','));
    sg_span name = p->text;
    if (closer == '}') SG_TRY(read_name(p, &name));
    const char *value = p->text.at;
    SG_TRY(read_value(p, depth + 1));
    if (p->names && !depth) {
      SG_TRY(sg_cells_push(p->context, p->names, name, SG_CELL_JSON));
      SG_TRY(sg_cells_push(p->context, p->values, (sg_span){value, p->text.at}, SG_CELL_JSON));
    }
    SG_TRY(sg_tick(p->context, 4));
    SG_TRY(sg_skip_blank(p->context, &p->text));
    if (is_at(p, ','))
      SG_TRY(advance(p));
    else if (!is_at(p, closer))
      return refuse(p, closer == '}'   ? "a comma or }"
                       : closer == ']' ? "a comma or ]"
                                       : "a comma or )");
  }
  p->text.at++;
  return emit(p, closer == '}' ? '}' : ']');
}

sg_status sg_json_split_object(sg_context *context, sg_span *text, sg_cells *names,
                               sg_cells *values) {
  parser p = {context, *text, NULL, names, values};
  names->count = values->count = 0;
  SG_TRY(read_value(&p, 0));
  *text = p.text;
  return SG_OK;
}

sg_status sg_json_write_value(sg_context *context, sg_span value, sg_buffer *out) {
  return read_value(&(parser){context, value, out, NULL, NULL}, 0);
}

sg_status sg_json_is_value(sg_context *context, sg_span text, bool *out) {
  parser p = {context, text, NULL, NULL, NULL};
  sg_status status = read_value(&p, 0);
  *out = status == SG_OK && sg_span_is_empty(p.text);
  return status == SG_INVALID ? SG_OK : status;
}
