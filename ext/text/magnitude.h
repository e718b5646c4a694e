/* Numbers that are written out, compared by their value. */
#ifndef SG_TEXT_MAGNITUDE_H
#define SG_TEXT_MAGNITUDE_H

#include "text/span.h"

enum { SG_NO_NUMBER = 2 };

/* ±0.DIGITS × 10^exponent. The digits start with one that is not 0, and may hold the point. */
typedef struct {
  int sign; /* −1, 0, 1 or SG_NO_NUMBER */
  sg_span digits;
  int64_t exponent;
} sg_numeral;

sg_numeral sg_read_numeral(sg_span text);

/* Negative, 0 or positive, as for strcmp. It is exact for any length, and reads the forms that
 * SQLite writes: -12, 8.5 and 3.0e+19. Other text lies above all numbers, in the order of bytes. */
int sg_compare_magnitudes(sg_span a, sg_span b);

#endif
