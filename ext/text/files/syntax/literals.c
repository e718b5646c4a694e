/* JSON has its own strict parser. The other languages are split at their brackets and commas:
 *
 *   {'gens': [3, 5]}   rec( gens := [ 3, 5 ] )   list(gens = c(3, 5))   <|"gens" -> {3, 5}|>
 */
#include "text/files/syntax/literals.h"
#include "text/files/syntax/json.h"

static bool is_quote(char byte) {
  return byte == '"' || byte == '\'';
}

static sg_cell cell_of_string(sg_span text) {
  bool closed = sg_span_length(text) > 1 && text.end[-1] == *text.at;
  return (sg_cell){.text = text,
                   .kind = sg_json_is_string(text) ? SG_CELL_JSON
                           : closed                ? SG_CELL_STRING
                                                   : SG_CELL_PLAIN};
}

/* Moves past a key and the sign after it, if they are there. */
static bool take_key(sg_span *text, sg_cell *key) {
  sg_span rest = *text;
  bool bracketed = sg_span_starts(rest, "(\""); /* GAP's ("any name") */
  rest.at += bracketed;
  if (sg_span_is_empty(rest)) return false;
  if (is_quote(*rest.at)) {
    *key = cell_of_string((sg_span){rest.at, sg_skip_string(rest)});
    rest.at = key->text.end;
  } else {
    *key = (sg_cell){.text = sg_take_identifier(&rest)};
  }
  if (sg_span_is_empty(key->text) || (bracketed && !sg_take(&rest, ')'))) return false;
  rest = sg_skip_spaces(rest);
  size_t sign = sg_span_starts_any(rest, SG_WORDS(":=", ":", "=>", "=", "->"));
  if (sign) text->at = rest.at + sign;
  return sign && !(sg_is_at_digit(key->text) && *rest.at == '-'); /* {0 -> } is a semigroup */
}

/* Whether the text starts as {"name": does. */
static bool is_json_object(sg_span text) {
  sg_span key = sg_skip_spaces((sg_span){text.at + 1, text.end});
  return *text.at == '{' && sg_is_at(key, '"') &&
         sg_take(&(sg_span){sg_skip_string(key), key.end}, ':');
}

const char *sg_open_object(sg_span text) {
  if (sg_span_is_empty(text) || *text.at == '[' || *text.at == '"') return NULL;
  if (is_json_object(text)) return text.at + 1;
  bool call = sg_is_letter(*text.at); /* rec(, dict(, list(, or a named tuple */
  if (call) sg_take_identifier(&text);
  if (call ? !sg_span_take(&text, "(") : !sg_span_take(&text, "{") && !sg_span_take(&text, "<|"))
    return NULL;
  sg_span inside = sg_skip_spaces(text);
  sg_cell key;
  return !(call && sg_is_at_digit(inside)) && take_key(&inside, &key) ? text.at : NULL;
}

static size_t closer_length(sg_span text) {
  return sg_span_starts_any(text, SG_WORDS("}", ")", "]", "|>"));
}

sg_status sg_take_member(sg_context *context, sg_span *inside, sg_cell *name, sg_span *value) {
  SG_TRY(sg_skip_blank(context, inside));
  *value = (sg_span){inside->at, inside->at};
  if (sg_span_is_empty(*inside) || closer_length(*inside)) return SG_OK;
  if (name && !take_key(inside, name))
    return SG_FAIL(context, SG_INVALID, "a malformed record: expected a name and its value");
  SG_TRY(sg_skip_blank(context, inside));
  bool compound;
  value->at = inside->at;
  if (!sg_span_is_empty(*inside) && *inside->at != ',')
    SG_TRY(sg_skip_item(context, inside, &compound));
  *value = sg_trim((sg_span){value->at, inside->at});
  SG_TRY(sg_skip_blank(context, inside));
  if (!sg_span_is_empty(*value) && (sg_take(inside, ',') || closer_length(*inside))) return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "a malformed record: expected a value, and a comma or a closing bracket");
}

sg_status sg_cell_of_literal(sg_context *context, sg_span value, sg_cell *out) {
  static const char *const words[][2] = {
      {"None", "null"}, {"fail", "null"}, {"True", "true"}, {"False", "false"}};
  for (size_t i = 0; sg_is_letter(*value.at) && i < sizeof words / sizeof *words; i++)
    if (sg_span_equals(value, sg_span_of(words[i][0]))) value = sg_span_of(words[i][1]);
  if (is_quote(*value.at) && sg_skip_string(value) == value.end) {
    *out = cell_of_string(value);
    return SG_OK;
  }
  bool json;
  SG_TRY(sg_json_is_value(context, value, &json));
  *out = (sg_cell){.text = value, .kind = json ? SG_CELL_JSON : SG_CELL_PLAIN};
  return SG_OK;
}

/* Splits the inside of an object, or of a list if `names` is NULL, and moves past its bracket. */
static sg_status split_members(sg_context *context, sg_span *inside, sg_cells *names,
                               sg_cells *values) {
  for (values->count = 0;;) {
    sg_cell name, cell;
    sg_span value;
    SG_TRY(sg_take_member(context, inside, names ? &name : NULL, &value));
    if (sg_span_is_empty(value)) break;
    SG_TRY(sg_cell_of_literal(context, value, &cell));
    if (names) SG_TRY(sg_cells_push(context, names, name.text, name.kind));
    SG_TRY(sg_cells_push(context, values, cell.text, cell.kind));
  }
  size_t closer = closer_length(*inside);
  inside->at += closer;
  return closer ? SG_OK
                : SG_FAIL(context, SG_INVALID, "a malformed record: its bracket is not closed");
}

sg_status sg_split_object(sg_context *context, sg_span *text, sg_cells *names, sg_cells *values) {
  if (is_json_object(*text)) return sg_json_split_object(context, text, names, values);
  sg_span inside = {sg_open_object(*text), text->end};
  names->count = 0;
  SG_TRY(split_members(context, &inside, names, values));
  *text = inside;
  return SG_OK;
}

sg_status sg_split_tuple(sg_context *context, sg_span tuple, sg_cells *values) {
  tuple.at++;
  SG_TRY(split_members(context, &tuple, NULL, values));
  if (sg_span_is_empty(tuple)) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "a malformed record: text follows its closing bracket");
}
