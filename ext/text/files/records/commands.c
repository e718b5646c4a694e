/* A list in the output gives a semigroup if one known function was applied to semigroups:
 *
 *   gap> Gaps(s);      gap> List(l, MinimalGenerators);      sage: S.gaps()      i1 : mingens L
 */
#include "text/files/records/commands.h"
#include "text/names.h"

static sg_kind kind_of_function(sg_span name) {
  const struct {
    sg_kind kind;
    const char *const *names;
  } known[] = {{SG_GENERATORS, SG_WORDS("minimalgenerators", "minimalgeneratingsystem",
                                        "generators", "gens", "mingens", "findsemigroups")},
               {SG_GAPS, SG_WORDS("gaps")},
               {SG_SMALL_ELEMENTS, SG_WORDS("smallelements")},
               {SG_APERY, SG_WORDS("aperylist", "aperyset")},
               {SG_KUNZ, SG_WORDS("kunzcoordinates")}};
  sg_folded folded = sg_fold(name);
  char *suffix = strstr(folded.text, "ofnumericalsemigroup");
  if (suffix && sg_is_among(suffix + strlen("ofnumericalsemigroup"), SG_WORDS("", "wrtelement")))
    *suffix = '\0';
  for (size_t i = 0; i < sizeof known / sizeof *known; i++)
    if (sg_is_among(folded.text, known[i].names)) return known[i].kind;
  return sg_read_name(name).kind ? SG_OTHER_LIST : SG_UNSAID;
}

/* Variables */

static bool is_other_variable(const sg_variables *variables, sg_span name) {
  if (sg_span_equals(name, sg_span_of("last"))) return variables->last_is_other;
  for (size_t i = variables->count; i-- && variables->count - i <= SG_REMEMBERED_VARIABLES;)
    if (sg_span_equals(variables->ring[i % SG_REMEMBERED_VARIABLES].name, name))
      return variables->ring[i % SG_REMEMBERED_VARIABLES].is_other;
  return false;
}

static void assign(sg_variables *variables, sg_span name, bool is_other) {
  size_t place = variables->count++ % SG_REMEMBERED_VARIABLES;
  variables->ring[place].name = name;
  variables->ring[place].is_other = is_other;
}

/* Whether the expression is semigroups: it has no arithmetic, which makes ideals, and each of its
 * outer words is a variable that holds them, or a function that makes them or picks among them. */
static bool holds_semigroups(const sg_variables *variables, sg_span expression) {
  for (sg_span rest = expression; rest.at < rest.end;) {
    sg_span word = sg_take_identifier(&rest);
    if (sg_span_is_empty(word)) {
      const char *group = sg_skip_group(rest);
      if (sg_is_one_of(*rest.at, "+-*(") || (*rest.at == '[' && rest.at == expression.at && !group))
        return false;
      rest.at = group && rest.at > expression.at ? group : rest.at + 1;
      continue;
    }
    const char *after = sg_is_at(rest, '(') ? sg_skip_group(rest) : NULL;
    if (!after && is_other_variable(variables, word)) return false;
    if (!after) continue;
    sg_folded name = sg_fold(word);
    if (sg_is_among(name.text, SG_WORDS("filtered", "first", "random"))) {
      rest = (sg_span){rest.at + 1, sg_span_find((sg_span){rest.at, after - 1}, ',')};
      expression = rest;
      continue;
    }
    sg_span inside = {rest.at + 1, after - 1};
    bool makes = strstr(name.text, "semigroup") || strstr(name.text, "closure");
    if (!makes || strstr(name.text, "ideal") || strstr(name.text, "affine") ||
        strstr(name.text, "good") || strstr(name.text, "ratliff") ||
        (!strstr(name.text, "numerical") &&
         is_other_variable(variables, sg_take_identifier(&inside))))
      return false;
    rest.at = after;
  }
  return true;
}

/* Statements */

/* Moves past the text before the first of the separators outside brackets, and gives it. */
static sg_span take_part(sg_span *text, const char *separators) {
  const char *start = text->at;
  for (int64_t depth = 0;
       text->at < text->end && (depth > 0 || !sg_is_one_of(*text->at, separators));) {
    depth += sg_is_one_of(*text->at, "([{") - sg_is_one_of(*text->at, ")]}");
    text->at = *text->at == '"' ? sg_skip_string(*text) : text->at + 1;
  }
  return sg_trim_bytes((sg_span){start, text->at}, ">.:", "");
}

/* What f(x), x.f(), x.f, f x, List(l, f) or List(l, x -> f(x)) prints, also inside a Print. */
static sg_output output_of(const sg_variables *variables, sg_span value, int depth) {
  sg_span rest = value, name = sg_take_identifier(&rest), subject = sg_trim(rest),
          second = {value.end, value.end};
  if (!depth || sg_span_is_empty(name)) return (sg_output){0};
  if (sg_span_take(&rest, ".")) {
    subject = name;
    name = sg_take_identifier(&rest);
    if (!sg_span_is_empty(rest) && !sg_span_equals(rest, sg_span_of("()"))) return (sg_output){0};
  } else if (sg_is_at(subject, '(')) {
    if (sg_skip_group(subject) != subject.end) return (sg_output){0};
    rest = (sg_span){subject.at + 1, subject.end - 1};
    subject = take_part(&rest, ",");
    second = sg_trim_bytes(rest, ",", "");
  }
  sg_folded folded = sg_fold(name);
  if (sg_is_among(folded.text, SG_WORDS("print", "display", "list", "set", "sorted")) &&
      (sg_span_is_empty(second) || sg_span_equals(second, sg_span_of("\"\\n\""))))
    return output_of(variables, subject, depth - 1);
  sg_output out = {.kind = kind_of_function(name), .many = !strcmp(folded.text, "findsemigroups")};
  if (sg_is_among(folded.text, SG_WORDS("list", "set"))) {
    sg_span body = {sg_span_search(second, "->"), second.end};
    out = sg_span_take(&body, "->") ? output_of(variables, sg_trim(body), depth - 1)
                                    : (sg_output){.kind = kind_of_function(second)};
    out.many = true;
  } else if (out.kind == SG_APERY && !sg_span_is_empty(second)) {
    /* For a number outside the semigroup, the list is longer, and is no Apéry set. */
    out.size = sg_small_number(second);
  }
  if (out.kind && (out.size < 0 || !holds_semigroups(variables, subject))) out.kind = SG_OTHER_LIST;
  return out;
}

/* If several statements print lists of different kinds, it is not known which output is which. */
sg_status sg_follow_command(sg_context *context, sg_variables *variables, sg_span command,
                            sg_output *out) {
  enum { MAX_CALLS = 4, MAX_BYTES = 1 << 12 };
  bool printed = false;
  *out = (sg_output){.kind = SG_OTHER_LIST};
  while (command.at < command.end) {
    sg_span value = take_part(&command, ";\n#"), name;
    bool silent = sg_span_starts(command, ";;");
    command.at = sg_is_at(command, '#') ? sg_first_line(command).end
                                        : command.at + (command.at < command.end);
    SG_TRY(sg_tick(context, 64 + 256 * (uint64_t)sg_span_length(value)));
    if (sg_span_starts(value, "for ")) {
      sg_span head = {value.at + strlen("for "), value.end};
      head.end = sg_span_search(head, " do");
      name = sg_take_identifier(&head);
      sg_span_take(&head, " in ");
      assign(variables, name, !holds_semigroups(variables, sg_at_most(head, MAX_BYTES)));
      value = sg_trim((sg_span){head.end + (head.end < value.end ? strlen(" do") : 0), value.end});
    }
    if (sg_span_is_empty(value) || sg_span_equals(value, sg_span_of("od"))) continue;
    const char *assigned = sg_find_assignment(value, &name);
    if (assigned) value = sg_trim((sg_span){assigned, value.end});
    value = sg_at_most(value, MAX_BYTES);
    sg_output output = output_of(variables, value, MAX_CALLS);
    bool is_other = !holds_semigroups(variables, value);
    if (assigned) assign(variables, name, is_other);
    variables->last_is_other = is_other;
    /* A semigroup is not printed as a list, and Python prints no assignment. */
    if (silent || (!output.kind && !is_other && sg_contains_text(value, "emigroup")) ||
        (assigned && !sg_ends_with_any((sg_span){name.at, assigned}, SG_WORDS(":=")) &&
         sg_span_length(sg_trim(command)) > 1))
      continue;
    *out = !printed || (out->kind == output.kind && out->size == output.size &&
                        out->many == output.many)
               ? output
               : (sg_output){.kind = SG_OTHER_LIST};
    printed = true;
  }
  return SG_OK;
}
