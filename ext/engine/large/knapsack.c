/* Membership by trying every sum. It settles most generators' minimality before any method is
 * built. */
#include "engine/large/knapsack.h"

#include <math.h>

/* At least Π x/(j·a_j) sums are below x: the volume of their simplex. */
static double least_sum_count(const sg_number *generators, size_t count, sg_number x) {
  double sums = 1;
  for (size_t j = 1; j < count; j++) {
    int bits = sg_bit_length(x) - sg_bit_length(generators[j]) - 1;
    if (bits < 1) break;
    sums *= fmax(1, ldexp(1 / (double)j, bits));
  }
  return sums;
}

sg_status sg_knapsack(sg_context *context, const sg_number *generators, size_t count, sg_number x,
                      double *budget, sg_verdict *out) {
  sg_arena scratch = {.context = context};
  /* A sum has two terms or more, so none of them is above x − m. */
  sg_number largest = sg_minus(&scratch, x, generators[0]);
  size_t usable = 1;
  while (usable < count && !sg_less(largest, generators[usable])) usable++;
  *out = SG_TOO_MANY_SUMS;
  if (usable > 1 && least_sum_count(generators, usable, x) > *budget / 16)
    return sg_arena_finish(&scratch);
  /* An odometer: rests[j] is x less the chosen multiples of generators j and above. */
  sg_number *rests;
  SG_NEW(context, rests, usable);
  sg_number rest = x;
  for (size_t turned = usable - 1;;) {
    for (size_t j = 0; j <= turned; j++) rests[j] = rest;
    bool found = sg_is_zero(sg_modulo(&scratch, rest, generators[0]));
    for (turned = 1; turned < usable && sg_less(rests[turned], generators[turned]);) turned++;
    if (found || turned == usable) {
      *out = found ? SG_IS_A_SUM : SG_NOT_A_SUM;
      break;
    }
    scratch.work += turned;
    *budget -= 16 + 3 * (double)scratch.work;
    if (*budget < 0) break;
    SG_TRY(sg_arena_collect(&scratch, rests, usable));
    rest = sg_minus(&scratch, rests[turned], generators[turned]);
  }
  *budget -= 4 * (double)(usable - 1);
  scratch.work += usable;
  sg_free(context, rests);
  return sg_arena_finish(&scratch);
}
