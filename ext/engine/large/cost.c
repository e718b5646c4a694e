/* The cost model. Its constants were fitted to random generators on one machine; only their ratios
 * matter, and a wrong choice costs time but never an answer. */
#include "engine/large/cost.h"

#include "engine/large/lattice.h"

#include <math.h>

static const double MEMBERSHIP = 1e4; /* one test in a lattice */
static const double SLOW_TABLE = 1e8;

double sg_tableless_cost(size_t count, int bits) {
  if (count > SG_MAX_LATTICE_GENERATORS) return INFINITY;
  double arithmetic = bits * (1 + bits / 512.0);
  if (count <= 3) return 100 + (count == 3 ? 16 : 2) * arithmetic;
  double generators = (double)count;
  return 4 * generators * generators * arithmetic + 6e4 * pow(5, generators - 4);
}

/* An entry is below m times the largest generator. */
static size_t entry_limbs(sg_number multiplicity, sg_number largest) {
  size_t bits = (size_t)sg_bit_length(multiplicity) + (size_t)sg_bit_length(largest);
  return bits < 127 ? 0 : bits / 64 + 3;
}

/* The limbs double between two compactions, and the next one copies them. */
size_t sg_exact_entry_bytes(sg_number multiplicity, sg_number largest) {
  return sizeof(sg_number) + 4 * sizeof(uint64_t) * entry_limbs(multiplicity, largest);
}

static double word_table_cost(int64_t multiplicity, size_t count) {
  double uncached = multiplicity >> 22 ? 2 : 1;
  return uncached * (double)multiplicity * (2 + 0.5 * (double)count);
}

double sg_residues_cost(const sg_number *generators, size_t count) {
  int64_t m = (int64_t)generators[0].low;
  /* A random Apéry set reaches about m^(1/(e − 1)) times the generators. */
  int reach =
      sg_bit_length(generators[count - 1]) + sg_bit_length(generators[0]) / (int)(count - 1);
  if (reach < 62) return word_table_cost(m, count);
  double limbs = (double)entry_limbs(generators[0], generators[count - 1]);
  return (double)m * (double)count * (20 + 6 * limbs);
}

bool sg_large_is_cheaper(const int64_t *generators, size_t count) {
  int64_t m = generators[0];
  size_t terms = 2; /* of the arithmetic sequence that they start with */
  while (terms < count && generators[terms] - generators[terms - 1] == generators[1] - m) terms++;
  if (count <= 3 || terms == count) return m > 64;
  int bits = sg_bit_length(sg_word(m));
  if (sg_tableless_cost(count, bits) < word_table_cost(m, count)) return true;
  /* Before a slow table it pays to sift the generators, in case few are minimal. Those below 2m
   * surely are. If many turn out to be, the solver builds that same table. */
  size_t minimal = 1;
  while (minimal < count && minimal <= SG_MAX_LATTICE_GENERATORS && generators[minimal] - m < m)
    minimal++;
  double table = word_table_cost(m, minimal);
  return table > SLOW_TABLE &&
         sg_tableless_cost(minimal, bits) + (double)count * MEMBERSHIP < table;
}
