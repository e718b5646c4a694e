/* The cost model. Its constants were fitted to random generators on one machine; only their ratios
 * matter, and a wrong choice costs time but never an answer. */
#include "engine/large/cost.h"

#include "engine/large/large.h"
#include "engine/large/lattice.h"

#include <math.h>

double sg_tableless_cost(size_t count, int bits) {
  if (count > SG_MAX_LATTICE_GENERATORS) return INFINITY;
  double arithmetic = bits * (1 + bits / 512.0);
  if (count <= 3) return 100 + (count == 3 ? 16 : 2) * arithmetic;
  double generators = (double)count;
  /* The corners of a staircase grow with the dimension, until there are few points to hold them. */
  double corners = fmin(6 * pow(11, generators - 4), pow(2, 0.2 * bits + 1.1 * generators));
  return 8 * generators * generators * arithmetic + 4000 * corners;
}

static int bit_length(sg_number x) {
  int bits;
  sg_number_fraction(x, &bits);
  return bits;
}

/* An entry is below m times the largest generator. */
static double entry_limbs(sg_number multiplicity, sg_number largest) {
  int bits = bit_length(multiplicity) + bit_length(largest);
  return bits < 127 ? 0 : ceil(bits / 64.0) + 2;
}

double sg_table_cost(const sg_number *generators, size_t count) {
  if (!sg_is_word(generators[0])) return INFINITY;
  double limbs = entry_limbs(generators[0], generators[count - 1]);
  return (double)generators[0].low * (double)count * (12 + 6 * limbs);
}

/* Between two compactions the limbs triple, and the table then keeps a copy. */
double sg_table_log_bytes(sg_number multiplicity, sg_number largest) {
  int bits;
  double fraction = sg_number_fraction(multiplicity, &bits);
  double entry = sizeof(sg_number) + 4 * sizeof(uint64_t) * entry_limbs(multiplicity, largest);
  return log10(fraction * entry) + bits * log10(2);
}

bool sg_large_is_cheaper(const int64_t *generators, size_t count) {
  if (count <= 3) return generators[0] > 64;
  double table = (double)generators[0] * (2 + 0.5 * (double)count);
  return sg_tableless_cost(count, bit_length(sg_word(generators[0]))) < table;
}
