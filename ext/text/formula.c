#include "text/formula.h"

#include "engine/polyhedra/vector.h"
#include "text/files/syntax/json.h"
#include "text/files/syntax/literals.h"
#include "text/spelling.h"

static sg_status write_number(sg_arena *arena, const char *before, sg_number x, const char *after,
                              sg_buffer *out) {
  SG_TRY(sg_arena_check(arena));
  SG_TRY(sg_buffer_append(arena->context, out, before, strlen(before)));
  SG_TRY(sg_format_number(arena->context, x, out));
  return sg_buffer_append(arena->context, out, after, strlen(after));
}

static bool is_one(sg_number x) {
  return sg_equal(x, sg_word(1));
}

sg_status sg_format_fraction(sg_arena *arena, sg_number numerator, sg_number denominator,
                             sg_buffer *out) {
  sg_number parts[] = {numerator, denominator};
  sg_make_primitive(arena, parts, 2);
  SG_TRY(write_number(arena, "", parts[0], "", out));
  return is_one(parts[1]) ? SG_OK : write_number(arena, "/", parts[1], "", out);
}

/* Writing formulas */

static sg_status write_polynomial(sg_arena *arena, const sg_number *p, size_t degree,
                                  sg_buffer *out) {
  sg_context *context = arena->context;
  size_t start = out->length;
  for (size_t k = degree + 1; k--;) {
    if (sg_is_zero(p[k]) && (k || out->length > start)) continue;
    sg_number parts[] = {sg_absolute(arena, p[k]), p[degree + 1]};
    sg_make_primitive(arena, parts, 2);
    SG_TRY(sg_buffer_print(context, out, "%s",
                           sg_sign(p[k]) < 0     ? out->length > start ? " - " : "-"
                           : out->length > start ? " + "
                                                 : ""));
    if (!is_one(parts[1])) {
      SG_TRY(write_number(arena, "\\frac{", parts[0], "}", out));
      SG_TRY(write_number(arena, "{", parts[1], "}", out));
    } else if (!k || !is_one(parts[0])) {
      SG_TRY(write_number(arena, "", parts[0], "", out));
    }
    if (k)
      SG_TRY(k == 1 ? sg_buffer_print(context, out, "n")
                    : sg_buffer_print(context, out, "n^{%zu}", k));
  }
  return SG_OK;
}

static sg_status write_latex(sg_arena *arena, const sg_formula *formula, sg_buffer *out) {
  if (formula->period == 1) return write_polynomial(arena, formula->classes, formula->degree, out);
  const char *before = "\\begin{cases} ";
  for (size_t r = 0; r < formula->period; r++) {
    const sg_number *p = formula->classes + r * (formula->degree + 2);
    if (sg_is_zero(p[formula->degree + 1])) continue;
    SG_TRY(sg_buffer_print(arena->context, out, "%s", before));
    SG_TRY(write_polynomial(arena, p, formula->degree, out));
    SG_TRY(sg_buffer_print(arena->context, out, " & \\text{if } n \\equiv %zu \\pmod{%zu}", r,
                           formula->period));
    before = " \\\\ ";
  }
  return sg_buffer_print(arena->context, out, " \\end{cases}");
}

static sg_status write_class(sg_arena *arena, const sg_number *p, size_t degree, sg_buffer *out) {
  if (sg_is_zero(p[degree + 1])) return sg_buffer_print(arena->context, out, "null");
  for (size_t k = 0; k <= degree; k++) {
    SG_TRY(sg_buffer_print(arena->context, out, k ? "\",\"" : "[\""));
    SG_TRY(sg_format_fraction(arena, p[k], p[degree + 1], out));
  }
  return sg_buffer_print(arena->context, out, "\"]");
}

sg_status sg_format_formula(sg_arena *arena, const sg_formula *formula, sg_buffer *out) {
  sg_context *context = arena->context;
  const char *quote = sg_is_word(formula->start) ? "" : "\"";
  sg_buffer latex = {0};
  SG_TRY(sg_buffer_print(context, out, "{\"period\":%zu,\"degree\":%zu,\"start\":", formula->period,
                         formula->degree));
  SG_TRY(write_number(arena, quote, formula->start, quote, out));
  for (size_t r = 0; r < formula->period; r++) {
    SG_TRY(sg_buffer_print(context, out, r ? "," : ",\"coefficients\":["));
    SG_TRY(write_class(arena, formula->classes + r * (formula->degree + 2), formula->degree, out));
  }
  SG_TRY(sg_buffer_print(context, out, "],\"points\":%zu,\"latex\":", formula->points));
  SG_TRY(write_latex(arena, formula, &latex));
  SG_TRY(sg_json_write_string(context, (sg_span){latex.bytes, latex.bytes + latex.length}, out));
  return sg_buffer_print(context, out, "}");
}

/* Reading them */

static sg_status refuse(sg_context *context) {
  return SG_FAIL(
      context, SG_INVALID,
      "the formula must be JSON with a list of coefficients for each class, as guess_formula gives it");
}

static sg_status split_list(sg_context *context, sg_span list, sg_cells *out) {
  if (*list.at != '[') return refuse(context);
  SG_TRY(sg_split_tuple(context, list, out));
  return out->count ? SG_OK : refuse(context);
}

static sg_status read_fraction(sg_arena *arena, sg_span text, sg_number out[2]) {
  sg_integer parts[2] = {{0}, {1}};
  if (sg_json_is_string(text)) text = (sg_span){text.at + 1, text.end - 1};
  const char *bar = sg_span_find(text, '/');
  SG_TRY(sg_parse_integer(arena->context, text.at, (size_t)(bar - text.at), parts));
  if (bar < text.end)
    SG_TRY(sg_parse_integer(arena->context, bar + 1, (size_t)(text.end - bar - 1), parts + 1));
  for (size_t i = 0; i < 2; i++) out[i] = sg_number_from_integer(arena, parts + i);
  return parts[1].word > 0 ? SG_OK : refuse(arena->context);
}

sg_status sg_formula_value(sg_arena *arena, sg_span json, sg_number n, sg_number out[2]) {
  sg_context *context = arena->context;
  sg_cells names = {0}, values = {0}, classes = {0}, terms = {0};
  json = sg_trim(json);
  if (!sg_span_starts(json, "{")) return refuse(context);
  SG_TRY(sg_json_split_object(context, &json, &names, &values));
  for (size_t i = 0; i < names.count; i++)
    if (sg_span_equals(names.items[i].text, sg_span_of("\"coefficients\"")))
      SG_TRY(split_list(context, values.items[i].text, &classes));
  if (!classes.count || !sg_span_is_empty(json)) return refuse(context);
  sg_span own = classes.items[sg_modulo(arena, n, sg_word((int64_t)classes.count)).low].text;
  out[0] = out[1] = sg_word(0);
  if (sg_span_equals(own, sg_span_of("null"))) return sg_arena_check(arena);
  SG_TRY(split_list(context, own, &terms));
  out[1] = sg_word(1);
  for (size_t k = terms.count; k--;) {
    sg_number term[2];
    SG_TRY(read_fraction(arena, terms.items[k].text, term));
    out[0] =
        sg_plus_times(arena, sg_times(arena, term[0], out[1]), sg_times(arena, out[0], n), term[1]);
    out[1] = sg_times(arena, out[1], term[1]);
    sg_make_primitive(arena, out, 2);
    SG_TRY(sg_arena_check(arena));
  }
  return SG_OK;
}

/* Inequalities */

static bool is_plain_name(sg_span name) {
  return !sg_span_is_empty(sg_take_identifier(&name)) && sg_span_is_empty(name);
}

/* The terms that have this sign, without it. */
static sg_status write_side(sg_arena *arena, const sg_number *form, const sg_span *names,
                            size_t count, int sign, sg_buffer *out) {
  const char *before = "";
  for (size_t i = 0; i < count; i++) {
    if (sg_sign(form[i]) != sign) continue;
    sg_number factor = sg_absolute(arena, form[i]);
    SG_TRY(is_one(factor) ? sg_buffer_print(arena->context, out, "%s", before)
                          : write_number(arena, before, factor, "*", out));
    SG_TRY(sg_buffer_print(arena->context, out, is_plain_name(names[i]) ? "%.*s" : "(%.*s)",
                           (int)sg_span_length(names[i]), names[i].at));
    before = " + ";
  }
  return SG_OK;
}

/* The smaller side comes first, or the only one. The constant comes last. */
sg_status sg_format_inequality(sg_arena *arena, const sg_number *form, const sg_span *names,
                               size_t count, bool is_equation, sg_buffer *out) {
  bool has_negative = false, has_positive = false;
  for (size_t i = 0; i < count; i++)
    has_negative |= sg_sign(form[i])<0, has_positive |= sg_sign(form[i])> 0;
  int left = has_negative && !(is_equation && has_positive) ? -1 : 1;
  sg_number constant = left < 0 ? form[count] : sg_negated(arena, form[count]);
  SG_TRY(write_side(arena, form, names, count, left, out));
  SG_TRY(sg_buffer_print(arena->context, out, is_equation ? " = " : left < 0 ? " <= " : " >= "));
  if (!has_negative || !has_positive) return write_number(arena, "", constant, "", out);
  SG_TRY(write_side(arena, form, names, count, -left, out));
  if (sg_is_zero(constant)) return SG_OK;
  return write_number(arena, sg_sign(constant) < 0 ? " - " : " + ", sg_absolute(arena, constant),
                      "", out);
}
