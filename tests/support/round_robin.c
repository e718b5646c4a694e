#include "support/round_robin.h"

/* Goes once around a cycle of classes, from its least element. */
static void go_around(int64_t modulus, int64_t generator, int64_t first, int64_t cycles,
                      int64_t *least) {
  int64_t element = INT64_MAX, stride = generator % modulus;
  for (int64_t residue = first; residue < modulus; residue += cycles)
    element = sg_min(element, least[residue]);
  if (element == INT64_MAX) return;
  int64_t residue = element % modulus;
  for (int64_t left = modulus / cycles - 1; left; left--) {
    residue += stride;
    if (residue >= modulus) residue -= modulus;
    least[residue] = element = sg_min(element + generator, least[residue]);
  }
}

size_t round_robin(int64_t modulus, const int64_t *generators, size_t count, int64_t *least) {
  size_t needed = 0;
  least[0] = 0;
  for (int64_t residue = 1; residue < modulus; residue++) least[residue] = INT64_MAX;
  for (size_t j = 0; j < count; j++) {
    if (least[generators[j] % modulus] <= generators[j]) continue;
    int64_t cycles = sg_gcd(modulus, generators[j]);
    for (int64_t first = 0; first < cycles; first++)
      go_around(modulus, generators[j], first, cycles, least);
    needed++;
  }
  return needed;
}
