#define SG_ENTRY int16_t
#include "engine/invariant/divisor_search.h"

sg_status sg_fewest_low_16(sg_context *context, const sg_low_question *asked, int64_t *out) {
  return fewest_low(context, asked, out);
}
