#include "text/decimal.h"

#include "text/magnitude.h"

static sg_number scaled(sg_arena *arena, sg_number x, int64_t base, int64_t exponent) {
  for (sg_number power = sg_word(base); exponent > 0; exponent /= 2) {
    if (exponent % 2) x = sg_times(arena, x, power);
    if (exponent > 1) power = sg_times(arena, power, power);
  }
  return x;
}

sg_status sg_parse_decimal(sg_arena *arena, sg_span text, sg_decimal *out) {
  sg_context *context = arena->context;
  sg_numeral numeral = sg_read_numeral(sg_trim(text));
  if (numeral.sign == SG_NO_NUMBER)
    return SG_FAIL(context, SG_INVALID, "'%s' is not a number",
                   sg_text_excerpt(text.at, sg_span_length(text)).text);
  sg_buffer digits = {0};
  sg_integer whole = {0};
  const char *point = sg_span_find(numeral.digits, '.');
  SG_TRY(
      sg_buffer_append(context, &digits, numeral.digits.at, (size_t)(point - numeral.digits.at)));
  if (point < numeral.digits.end)
    SG_TRY(sg_buffer_append(context, &digits, point + 1, (size_t)(numeral.digits.end - point - 1)));
  int64_t places = (int64_t)digits.length - numeral.exponent;
  if (places > SG_DECIMAL_EXPONENT_LIMIT || places < -SG_DECIMAL_EXPONENT_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "the exponent is past the limit of %d",
                   SG_DECIMAL_EXPONENT_LIMIT);
  if (digits.length)
    SG_TRY(sg_integer_from_digits(context, numeral.sign < 0, digits.bytes, digits.length, &whole));
  *out = (sg_decimal){scaled(arena, sg_number_from_integer(arena, &whole), 10, -places),
                      sg_max(places, 0)};
  return sg_arena_check(arena);
}

sg_decimal sg_binary_decimal(sg_arena *arena, int64_t digits, int64_t exponent) {
  for (; exponent < 0 && digits % 2 == 0; exponent++) digits /= 2;
  return exponent < 0 ? (sg_decimal){scaled(arena, sg_word(digits), 5, -exponent), -exponent}
                      : (sg_decimal){scaled(arena, sg_word(digits), 2, exponent)};
}

sg_decimal sg_decimal_sum(sg_arena *arena, sg_decimal a, sg_decimal b, bool subtracts) {
  int64_t places = sg_max(a.places, b.places);
  sg_number x = scaled(arena, a.digits, 10, places - a.places),
            y = scaled(arena, b.digits, 10, places - b.places);
  return (sg_decimal){subtracts ? sg_minus(arena, x, y) : sg_plus(arena, x, y), places};
}

sg_decimal sg_decimal_product(sg_arena *arena, sg_decimal a, sg_decimal b) {
  sg_decimal product = {sg_times(arena, a.digits, b.digits), a.places + b.places};
  for (int64_t step = SG_DECIMAL_EXPONENT_LIMIT; step; step /= 2)
    while (product.places - step >= sg_min(a.places, b.places) && arena->status == SG_OK) {
      sg_number power = scaled(arena, sg_word(1), 10, step);
      if (!sg_is_zero(sg_modulo(arena, product.digits, power))) break;
      product = (sg_decimal){sg_over(arena, product.digits, power), product.places - step};
    }
  return product;
}

static sg_status digits_of(sg_arena *arena, sg_decimal value, sg_buffer *out) {
  sg_number magnitude = sg_absolute(arena, value.digits);
  SG_TRY(sg_arena_check(arena));
  return sg_format_number(arena->context, magnitude, out);
}

sg_status sg_format_decimal(sg_arena *arena, sg_decimal value, sg_buffer *out) {
  sg_context *context = arena->context;
  sg_buffer digits = {0};
  SG_TRY(digits_of(arena, value, &digits));
  size_t places = (size_t)value.places, whole = digits.length > places ? digits.length - places : 0;
  SG_TRY(sg_buffer_print(context, out, "%s%s%.*s%s", sg_sign(value.digits) < 0 ? "-" : "",
                         whole ? "" : "0", (int)whole, digits.bytes, places ? "." : ""));
  for (size_t zeros = digits.length; zeros < places; zeros++)
    SG_TRY(sg_buffer_append(context, out, "0", 1));
  return sg_buffer_append(context, out, digits.bytes + whole, digits.length - whole);
}

sg_status sg_format_scientific(sg_arena *arena, sg_decimal value, sg_buffer *out) {
  sg_buffer digits = {0};
  SG_TRY(digits_of(arena, value, &digits));
  int64_t exponent = sg_is_zero(value.digits) ? 0 : (int64_t)digits.length - 1 - value.places;
  while (digits.length > 1 && digits.bytes[digits.length - 1] == '0') digits.length--;
  return sg_buffer_print(arena->context, out, "%c%c.%.*s%se%+03" PRId64,
                         sg_sign(value.digits) < 0 ? '-' : '+', *digits.bytes,
                         (int)digits.length - 1, digits.bytes + 1, digits.length > 1 ? "" : "0",
                         exponent);
}
