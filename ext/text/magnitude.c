#include "text/magnitude.h"

#include <string.h>

enum { NEGATIVE = -1, ZERO, POSITIVE };

static bool is_digit_at(const char *at, const char *end) {
  return at < end && *at >= '0' && *at <= '9';
}

static int read_sign(const char **at, const char *end) {
  if (*at == end || (**at != '-' && **at != '+')) return POSITIVE;
  return *(*at)++ == '-' ? NEGATIVE : POSITIVE;
}

sg_numeral sg_read_numeral(sg_span text) {
  const char *at = text.at, *end = text.end;
  sg_numeral out = {.sign = read_sign(&at, end), .digits.at = at};
  while (is_digit_at(at, end)) at++;
  if (at == out.digits.at && !(at < end && *at == '.' && is_digit_at(at + 1, end)))
    return (sg_numeral){.sign = SG_NO_NUMBER};
  out.exponent = at - out.digits.at;
  if (at < end && *at == '.') do
      at++;
    while (is_digit_at(at, end));
  out.digits.end = at;
  if (end - at > 1 && (*at == 'e' || *at == 'E')) {
    at++;
    int64_t sign = read_sign(&at, end), power = 0;
    while (is_digit_at(at, end) && power < INT32_MAX) power = 10 * power + (*at++ - '0');
    out.exponent += sign * power;
  }
  if (at != end) return (sg_numeral){.sign = SG_NO_NUMBER};
  while (out.digits.at < out.digits.end && (*out.digits.at == '0' || *out.digits.at == '.'))
    out.exponent -= *out.digits.at++ == '0';
  if (out.digits.at == out.digits.end) out.sign = ZERO;
  return out;
}

static int next_digit(sg_span *digits) {
  if (digits->at < digits->end && *digits->at == '.') digits->at++;
  return digits->at < digits->end ? *digits->at++ : '0';
}

static int compare_bytes(sg_span a, sg_span b) {
  size_t left = sg_span_length(a), right = sg_span_length(b);
  int order = left && right ? memcmp(a.at, b.at, left < right ? left : right) : 0;
  return order ? order : (left > right) - (left < right);
}

int sg_compare_magnitudes(sg_span a, sg_span b) {
  sg_numeral x = sg_read_numeral(a), y = sg_read_numeral(b);
  if (x.sign != y.sign || x.sign == ZERO) return x.sign - y.sign;
  if (x.sign == SG_NO_NUMBER) return compare_bytes(a, b);
  if (x.exponent != y.exponent) return x.exponent < y.exponent ? -x.sign : x.sign;
  while (x.digits.at < x.digits.end || y.digits.at < y.digits.end) {
    int difference = next_digit(&x.digits) - next_digit(&y.digits);
    if (difference) return x.sign * difference;
  }
  return 0;
}
