/* Numbers that are written out, compared by their value. */
#ifndef SG_TEXT_MAGNITUDE_H
#define SG_TEXT_MAGNITUDE_H

#include "text/span.h"

/* Negative, 0 or positive, as for strcmp. It is exact for any length, and reads the forms that
 * SQLite writes: -12, 8.5 and 3.0e+19. Other text lies above all numbers, in the order of bytes. */
int sg_compare_magnitudes(sg_span a, sg_span b);

#endif
