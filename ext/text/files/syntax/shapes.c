/* Tells the brackets of GAP, JSON, Python, R, Mathematica and MATLAB apart by their first items. */
#include "text/files/syntax/shapes.h"
#include "text/files/syntax/literals.h"
#include "text/names.h"

/* Entries of numericalsgps */

static sg_span take_number(sg_span *text) {
  *text = sg_skip_spaces(*text);
  return sg_take_digits(text);
}

bool sg_take_flat_list(sg_span *text, sg_span *list) {
  if (!sg_take(text, '[')) return false;
  const char *next = sg_span_find(*text, '[');
  const char *closer = sg_span_find((sg_span){text->at, next}, ']');
  if (closer == next) return false;
  *list = (sg_span){text->at - 1, closer + 1};
  text->at = list->end;
  return true;
}

/* Small elements start with 0. Gives what follows it. */
static bool starts_with_zero(sg_span list, sg_span *rest) {
  *rest = list;
  return sg_take(rest, '[') && sg_span_equals(take_number(rest), sg_span_of("0"));
}

bool sg_take_entry(sg_span *text, sg_span *generators, sg_span *elements) {
  sg_span rest = *text, after_zero;
  if (!sg_take(&rest, '[') || !sg_take_flat_list(&rest, generators) || !sg_take(&rest, ',') ||
      !sg_take_flat_list(&rest, elements) || !sg_take(&rest, ']') ||
      !starts_with_zero(*elements, &after_zero))
    return false;
  *text = rest;
  return true;
}

/* Outside a list, a pair could be a list of two semigroups. In a pair, m follows the 0. */
static bool is_lone_entry(sg_span text) {
  sg_span generators, elements;
  return sg_take_entry(&text, &generators, &elements) && starts_with_zero(elements, &elements) &&
         sg_take(&elements, ',') && sg_take(&generators, '[') &&
         sg_span_equals(take_number(&generators), take_number(&elements));
}

/* What a bracket opens */

static bool starts_with_list(sg_span item) {
  if (sg_span_is_empty(item) || sg_is_digit(*item.at)) return false;
  return sg_is_one_of(*item.at, "[{(<") || sg_list_maker_length(item) ||
         sg_span_starts_any(item, SG_WORDS("⟨", "NumericalSemigroup", "rec(", "dict("));
}

/* A tuple is short and on one line. It has a list beside a number or a name, or is in parentheses
 * and has lists in other brackets. Gives its end, or NULL. */
static sg_status find_tuple_end(sg_context *context, sg_span text, const char **out) {
  enum { MAX_BYTES = 1 << 14, MAX_LISTS = 8 };
  *out = NULL;
  if (sg_span_length(text) > MAX_BYTES) text.end = text.at + MAX_BYTES;
  sg_span inside = sg_first_line((sg_span){text.at + 1, text.end}), member;
  size_t lists = 0, others = 0;
  bool mixed = false;
  for (;;) {
    sg_status status = sg_take_member(context, &inside, NULL, &member);
    if (status != SG_OK) return sg_is_bad_record(status) ? SG_OK : status;
    if (sg_span_is_empty(member)) break;
    bool list = starts_with_list(member), string = sg_is_one_of(*member.at, "\"'");
    lists += list || (*text.at == '(' && string && sg_has_run(member));
    bool spelled = string && (sg_has_run(member) || sg_span_starts(member, "\"1\""));
    others += !list && !spelled && !sg_span_starts(member, "...");
    if (lists > MAX_LISTS) return SG_OK;
    mixed |= *text.at == '(' && *member.at == '[';
  }
  if (!sg_span_is_empty(inside) && lists && (others || mixed) && (lists < 4 || others > 1))
    *out = inside.at + 1;
  return SG_OK;
}

/* MATLAB continues a row after "...". */
const char *sg_find_matrix_row_end(sg_span text) {
  for (bool continued = false; text.at < text.end; text.at++) {
    continued |= sg_span_starts(text, "...");
    if (sg_is_one_of(*text.at, continued ? ";][" : ";][\n%#")) break;
    continued &= *text.at != '\n';
  }
  return text.at;
}

/* Rows end with a semicolon, or with a line break and no comma. A list that is only wrapped goes on
 * ascending. */
static sg_status is_matrix(sg_context *context, sg_span inside, bool *out) {
  enum { MAX_ROWS = 64 };
  *out = false;
  for (int rows = 0; rows < MAX_ROWS && !*out; rows++) {
    sg_span row = sg_trim((sg_span){inside.at, sg_find_matrix_row_end(inside)});
    inside.at = sg_find_matrix_row_end(inside);
    SG_TRY(sg_tick(context, sg_span_length(row)));
    if (!sg_has_run(row) || row.end[-1] == ',' || row.end[-1] == '\\' || sg_is_at(inside, ']'))
      break;
    bool semicolon = sg_span_take(&inside, ";");
    SG_TRY(sg_skip_blank(context, &inside));
    sg_span next = sg_take_digits(&(sg_span){inside.at, inside.end});
    if (sg_span_is_empty(next)) break;
    *out = semicolon || sg_span_find(row, ',') < row.end ||
           sg_small_number(next) <= sg_small_number(sg_last_digits(row));
  }
  /* A bracket that is never closed opens nothing, and the rows of a transposed one are columns. */
  const char *closer =
      *out ? sg_span_find((sg_span){inside.at, sg_span_find(inside, '[')}, ']') : inside.end;
  sg_span tail = {closer, inside.end};
  *out = sg_span_take(&tail, "]") && !sg_span_starts_any(tail, SG_WORDS("'", ".'"));
  return sg_tick(context, *out ? (size_t)(closer - inside.at) / 16 : 0);
}

sg_status sg_find_shape(sg_context *context, sg_span text, sg_shape *out) {
  *out = sg_open_object(text) ? SG_SHAPE_OBJECT : SG_SHAPE_NONE;
  if (*out || sg_span_is_empty(text) || !sg_is_one_of(*text.at, "[{(")) return SG_OK;
  sg_span item = {text.at + 1, text.end}, flat, rest = text;
  SG_TRY(sg_skip_blank(context, &item));
  if (sg_span_is_empty(item)) return SG_OK;
  if (*text.at != '(' && sg_open_object(item)) return *out = SG_SHAPE_LIST, SG_OK;
  bool found = starts_with_list(item);
  if (sg_is_digit(*item.at)) { /* most often a spelling, which is flat and ends on its line */
    sg_span after = item;
    while (after.at < after.end && (sg_is_digit(*after.at) || *after.at == ',' || *after.at == ' '))
      after.at++;
    if (sg_span_is_empty(after) || sg_is_one_of(*after.at, "])}")) return SG_OK;
    if (*text.at == '[') SG_TRY(is_matrix(context, item, &found));
    if (found) return *out = SG_SHAPE_MATRIX, SG_OK;
  }
  const char *tuple_end;
  SG_TRY(find_tuple_end(context, text, &tuple_end));
  if (!tuple_end && *text.at == '[' && sg_is_one_of(*item.at, "\"'")) {
    size_t generators = 0; /* ["7","24"] is one semigroup, and ["3,5","4,7"] two */
    if (sg_take_flat_list(&rest, &flat)) SG_TRY(sg_count_items(context, flat, &generators));
    found = !generators;
  }
  *out = tuple_end || (found && is_lone_entry(text)) ? SG_SHAPE_TUPLE
         : found                                     ? SG_SHAPE_LIST
                                                     : SG_SHAPE_NONE;
  return SG_OK;
}

sg_span sg_skip_lead(sg_span text, sg_span *name) {
  enum { MAX_LABEL = 64 };
  *name = (sg_span){text.at, text.at};
  if (sg_span_is_empty(text) || !sg_is_letter(*text.at) || sg_open_object(text)) return text;
  const char *after =
      sg_span_starts(text, "return") ? text.at + strlen("return") : sg_find_assignment(text, name);
  for (const char *at = text.at;
       !after && at < text.end && at - text.at < MAX_LABEL && !sg_is_one_of(*at, "\n{'\"#"); at++)
    if (*at == ':') name->end = at, after = at + 1;
  if (after) text = sg_skip_spaces((sg_span){after, text.end});
  size_t maker = sg_open_object(text) ? 0 : sg_list_maker_length(text);
  if (sg_span_starts_any(text, SG_WORDS("list(", "tuple(", "rbind(")) && !sg_open_object(text)) {
    text.at = sg_span_find(text, '('); /* R's list(c(3, 5), c(4, 7)) */
    maker = 1;
  }
  sg_span inside = sg_skip_spaces((sg_span){text.at + maker, text.end});
  return maker && sg_is_at(inside, '[') ? inside : text;
}

sg_status sg_starts_structure(sg_context *context, sg_span text, bool *out) {
  sg_span name;
  sg_shape found;
  SG_TRY(sg_find_shape(context, sg_skip_lead(sg_skip_spaces(text), &name), &found));
  *out = found != SG_SHAPE_NONE;
  return SG_OK;
}

/* Where a spelling ends */

/* 1 at an opening bracket, −1 at a closing one, else 0. */
static int bracket_step(sg_span text) {
  switch (*text.at) {
  case '(':
  case '[':
  case '{': return 1;
  case '<': return !sg_span_starts(text, "<-") && !sg_span_starts(text, "<=");
  case ')':
  case ']':
  case '}':
  case '>': return -1;
  case '\\': return sg_span_starts(text, "\\langle") - sg_span_starts(text, "\\rangle");
  case '\xE2':
  case '\xE3':
    return (sg_span_starts_any(text, SG_WORDS("⟨", "\u2329", "\u3008")) > 0) -
           (sg_span_starts_any(text, SG_WORDS("⟩", "\u232A", "\u3009")) > 0);
  default: return 0;
  }
}

/* A search past the first line stops at the next bracket that opens, so no text is searched more
 * than a few times. */
sg_status sg_find_spelling_end(sg_context *context, sg_span text, const char **out) {
  sg_span line = sg_first_line(text);
  enum { MAX_LATE_OPENERS = 2 }; /* as in NumericalSemigroup( with [ on the next line */
  int64_t depth = 0, late_openers = 0;
  bool numbers = false;
  *out = line.end;
  for (; text.at < text.end; text.at++) {
    SG_TRY(sg_tick(context, 1));
    if (sg_is_digit(*text.at) || *text.at == ',') {
      numbers |= depth > 0;
    } else if (*text.at == '#') {
      if (depth > 0) return SG_OK;
      text.at = sg_first_line(text).end - 1;
      if (text.at[0] == '\\') break;
    } else if (*text.at == '\n') {
      bool continued = text.at[-1] == '\\' && (text.at - line.at < 2 || text.at[-2] != '\\');
      if (depth > 0) continue;
      *out = text.at;
      if (!continued) return SG_OK;
    } else if (*text.at != '>' || text.at == line.at || text.at[-1] != '-') {
      int step = bracket_step(text);
      if (step > 0 && text.at > *out && depth > 0 && (numbers || ++late_openers > MAX_LATE_OPENERS))
        return SG_OK;
      depth = sg_max(depth + step, 0); /* the bracket of 3) closes nothing */
    }
    if (text.at + 1 == text.end && depth <= 0) *out = text.end;
  }
  return SG_OK;
}
