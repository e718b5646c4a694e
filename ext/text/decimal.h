/* Exact decimal fractions, for the functions that SQLite's shell calls decimal_…. Operations leave
 * a failure in the arena. */
#ifndef SG_TEXT_DECIMAL_H
#define SG_TEXT_DECIMAL_H

#include "text/format.h"
#include "text/span.h"

/* digits / 10^places */
typedef struct {
  sg_number digits;
  int64_t places; /* not negative */
} sg_decimal;

enum { SG_DECIMAL_EXPONENT_LIMIT = 1000000 };

sg_status sg_parse_decimal(sg_arena *arena, sg_span text, sg_decimal *out);
/* digits·2^exponent */
sg_decimal sg_binary_decimal(sg_arena *arena, int64_t digits, int64_t exponent);
/* A sum has the places of the longer term. A product drops zeros, down to those of the shorter. */
sg_decimal sg_decimal_sum(sg_arena *arena, sg_decimal a, sg_decimal b, bool subtracts);
sg_decimal sg_decimal_product(sg_arena *arena, sg_decimal a, sg_decimal b);

/* "-12.50", and "-1.25e+01". */
sg_status sg_format_decimal(sg_arena *arena, sg_decimal value, sg_buffer *out);
sg_status sg_format_scientific(sg_arena *arena, sg_decimal value, sg_buffer *out);

#endif
