#include "text/polynomials.h"

#include "text/spelling.h"

enum { MOST_NESTED = 64 };

typedef struct {
  sg_arena *arena;
  sg_span rest;
  char letters[2];
  size_t letter_count, variables;
  int depth;
} parser;

static bool is_digit(const parser *self) {
  return !sg_span_is_empty(self->rest) && '0' <= *self->rest.at && *self->rest.at <= '9';
}

static bool is_letter(const parser *self) {
  return !sg_span_is_empty(self->rest) && 'a' <= (*self->rest.at | 0x20) &&
         (*self->rest.at | 0x20) <= 'z';
}

static void skip_blanks(parser *self) {
  for (size_t length; (length = sg_blank_length(self->rest));) self->rest.at += length;
}

static bool take(parser *self, const char *const *signs) {
  skip_blanks(self);
  size_t length = sg_span_starts_any(self->rest, signs);
  self->rest.at += length;
  skip_blanks(self);
  return length > 0;
}

static sg_status expect(const parser *self, const char *what) {
  if (sg_span_is_empty(self->rest))
    return SG_FAIL(self->arena->context, SG_INVALID, "the text ends where %s should come", what);
  return SG_FAIL(self->arena->context, SG_INVALID, "expected %s at '%s'", what,
                 sg_text_excerpt(self->rest.at, sg_span_length(self->rest)).text);
}

static sg_status read_digits(parser *self, sg_integer *out) {
  const char *start = self->rest.at;
  while (is_digit(self)) self->rest.at++;
  if (self->rest.at == start) return expect(self, "a natural number");
  if (sg_span_starts(self->rest, "."))
    return SG_FAIL(self->arena->context, SG_INVALID,
                   "a decimal may be rounded; write a fraction, as in 1/2*t");
  return sg_parse_integer(self->arena->context, start, (size_t)(self->rest.at - start), out);
}

static sg_status read_variable(parser *self, sg_polynomial *out) {
  char letter = *self->rest.at++;
  size_t place = 0;
  while (place < self->letter_count && self->letters[place] != letter) place++;
  if (place == self->variables)
    return SG_FAIL(self->arena->context, SG_INVALID, "there may be %s, and %c is another",
                   place == 1 ? "one variable" : "two variables", letter);
  if (place == self->letter_count) self->letters[self->letter_count++] = letter;
  return is_digit(self)
             ? expect(self, "^ before an exponent")
             : sg_monomial_of(self->arena, (sg_term){!place, (int64_t)place, sg_word(1)}, out);
}

static sg_status read_sum(parser *self, sg_polynomial *out);

static sg_status read_power(parser *self, sg_polynomial *out) {
  sg_integer number = {0};
  if (take(self, SG_WORDS("("))) {
    if (++self->depth > MOST_NESTED)
      return SG_FAIL(self->arena->context, SG_LIMIT, "parentheses are nested past the limit of %d",
                     MOST_NESTED);
    SG_TRY(read_sum(self, out));
    if (!take(self, SG_WORDS(")"))) return expect(self, ")");
    self->depth--;
  } else if (is_letter(self)) {
    SG_TRY(read_variable(self, out));
  } else {
    if (!is_digit(self)) return expect(self, "a number or a variable");
    SG_TRY(read_digits(self, &number));
    SG_TRY(sg_monomial_of(self->arena,
                          (sg_term){0, 0, sg_number_from_integer(self->arena, &number)}, out));
  }
  if (!take(self, SG_WORDS("^", "**"))) return SG_OK;
  bool is_braced = take(self, SG_WORDS("{", "("));
  SG_TRY(read_digits(self, &number));
  if (is_braced && !take(self, SG_WORDS("}", ")")))
    return expect(self, "the end of a whole exponent");
  return sg_polynomial_raise(self->arena, out, number.word);
}

static sg_status invert(parser *self, sg_polynomial *f) {
  if (f->count != 1 || f->terms->x || f->terms->y)
    return SG_FAIL(self->arena->context, SG_INVALID, "a divisor must be a number other than 0");
  sg_number numerator = f->terms->coefficient;
  f->terms->coefficient = sg_times(self->arena, f->denominator, sg_word(sg_sign(numerator)));
  f->denominator = sg_absolute(self->arena, numerator);
  return SG_OK;
}

/* A factor that starts with a letter or a parenthesis needs no sign. */
static sg_status read_product(parser *self, sg_polynomial *out) {
  SG_TRY(read_power(self, out));
  for (sg_polynomial factor;;) {
    bool divides = take(self, SG_WORDS("/"));
    if (!divides && !take(self, SG_WORDS("*", "·", "\\cdot")) && !is_letter(self) &&
        !sg_span_starts(self->rest, "("))
      return SG_OK;
    SG_TRY(read_power(self, &factor));
    if (divides) SG_TRY(invert(self, &factor));
    SG_TRY(sg_polynomial_multiply(self->arena, out, &factor));
    sg_free(self->arena->context, factor.terms);
  }
}

static sg_status read_sum(parser *self, sg_polynomial *out) {
  SG_TRY(sg_monomial_of(self->arena, (sg_term){0, 0, sg_word(0)}, out));
  for (bool is_first = true;; is_first = false) {
    sg_polynomial term;
    bool adds = take(self, SG_WORDS("+")), subtracts = take(self, SG_WORDS("-", "−"));
    if (!adds && !subtracts && !is_first) return SG_OK;
    SG_TRY(read_product(self, &term));
    SG_TRY(sg_polynomial_add(self->arena, out, subtracts ? -1 : 1, &term));
    sg_free(self->arena->context, term.terms);
  }
}

/* A curve in two variables may be an equation. */
sg_status sg_parse_polynomials(sg_arena *arena, sg_span text, size_t variables,
                               sg_polynomials *out) {
  parser self = {arena, sg_trim(text), .variables = variables};
  *out = (sg_polynomials){0};
  if (sg_span_starts(self.rest, "[") && self.rest.end[-1] == ']') self.rest.at++, self.rest.end--;
  do {
    sg_polynomial right;
    SG_RESIZE(arena->context, out->items, out->count + 1);
    SG_TRY(read_sum(&self, &out->items[out->count++]));
    if (variables < 2 || !take(&self, SG_WORDS("="))) continue;
    SG_TRY(read_sum(&self, &right));
    SG_TRY(sg_polynomial_add(arena, &out->items[out->count - 1], -1, &right));
  } while (take(&self, SG_WORDS(",")));
  return sg_span_is_empty(self.rest) ? SG_OK : expect(&self, "+, - or a comma");
}
