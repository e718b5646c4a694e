/* Checks a stated genus, Frobenius number, multiplicity or conductor. One that is past a limit of
 * the engine goes unchecked. */
#include "text/files/judge/claims.h"
#include "text/format.h"
#include "text/spelling.h"

typedef struct {
  const char *phrase;
  const char *const *names;
  sg_status (*compute)(sg_context *context, sg_semigroup *s, sg_integer *out);
} invariant;

static const invariant invariants[] = {
    {"genus", SG_WORDS("genus", "g", "gs", "genuss", "genusg"), sg_genus},
    {"Frobenius number",
     SG_WORDS("frobenius", "frobeniusnumber", "frobeniusno", "frobeniusnumberf", "frobeniusf",
              "frobeniuss", "frob", "f", "fs"),
     sg_frobenius},
    {"multiplicity", SG_WORDS("multiplicity", "multiplicitym", "multiplicitys", "mult", "m", "ms"),
     sg_multiplicity},
    {"conductor", SG_WORDS("conductor"), sg_conductor}};

typedef struct {
  sg_context *context;
  sg_span gens;
  sg_semigroup *s; /* once it is needed */
  sg_buffer *out;
} checker;

static sg_status compare(checker *check, const invariant *claimed, sg_span value) {
  sg_context *context = check->context;
  sg_integer stated, actual;
  SG_TRY(sg_parse_integer(context, value.at, sg_span_length(value), &stated));
  if (!check->s)
    SG_TRY(sg_parse_semigroup(context, check->gens.at, sg_span_length(check->gens), &check->s));
  SG_TRY(claimed->compute(context, check->s, &actual));
  if (stated.decimal && actual.decimal
          ? !strcmp(stated.decimal, actual.decimal)
          : !stated.decimal && !actual.decimal && stated.word == actual.word)
    return SG_OK;
  SG_TRY(sg_buffer_print(context, check->out, "%sthe file gives the %s as %s, but it is ",
                         check->out->length ? "; " : "", claimed->phrase,
                         sg_text_excerpt(value.at, sg_span_length(value)).text));
  return sg_format_integer(context, actual, check->out);
}

static sg_status check_claim(checker *check, sg_span name, sg_span value) {
  if (sg_span_is_empty(value) || (!sg_is_digit(*value.at) && !sg_is_one_of(*value.at, "-$")))
    return SG_OK;
  sg_folded folded = sg_fold(name);
  for (size_t i = 0; i < sizeof invariants / sizeof *invariants; i++) {
    if (!sg_is_among(folded.text, invariants[i].names)) continue;
    sg_status status = compare(check, &invariants[i], value);
    return sg_is_bad_record(status) ? SG_OK : status;
  }
  return SG_OK;
}

/* Each number goes with the words since the number or the comma before it. */
static sg_status check_note(checker *check, sg_span note) {
  for (const char *words = note.at; note.at < note.end;) {
    sg_span number = sg_take_digits(&note), name = {words, number.at};
    if (sg_span_is_empty(number)) {
      if (sg_is_one_of(*note.at++, ",;")) words = note.at;
      continue;
    }
    bool plain = sg_span_length(name) && sg_is_one_of(name.end[-1], " =:") &&
                 sg_span_find(name, '<') == name.end && sg_span_find(name, '>') == name.end;
    if (plain && (sg_span_is_empty(note) || sg_is_one_of(*note.at, " ,;)$.")))
      SG_TRY(check_claim(check, name, number));
    SG_TRY(sg_tick(check->context, 64));
    words = note.at;
  }
  return SG_OK;
}

sg_status sg_check_claims(sg_context *context, const sg_cells *names, const sg_cells *values,
                          sg_span gens, sg_buffer *out) {
  checker check = {context, gens, NULL, out};
  for (size_t i = 0; i < names->count && i < values->count; i++) {
    if (names->items[i].chosen) continue;
    sg_span name = names->items[i].text, value = sg_bare_text(&values->items[i]);
    SG_TRY(sg_span_equals(name, sg_span_of("note")) ? check_note(&check, value)
                                                    : check_claim(&check, name, value));
  }
  return SG_OK;
}
