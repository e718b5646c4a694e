/* Adds the multiples of one generator to every element of a table. */
#ifndef SG_ENGINE_RESIDUES_SWEEP_H
#define SG_ENGINE_RESIDUES_SWEEP_H

#include "engine/residues/kernel.h"

/* The integer quotient·modulus + residue. */
typedef struct {
  uint64_t quotient;
  int64_t residue;
} sg_position;

/* Both quotients must be below 2^63. */
static inline sg_position sg_position_sum(sg_position a, sg_position b, int64_t modulus) {
  int64_t residue = sg_add_residues(a.residue, b.residue, modulus);
  return (sg_position){a.quotient + b.quotient + (residue < a.residue), residue};
}

typedef struct {
  sg_relax *relax;
  size_t threads;
  sg_residues *table;
  sg_position generator;
  int64_t order; /* the multiples 1 … order − 1 are added, and their quotients are below the cap */
} sg_sweep;

/* By whichever of the two below costs less. */
sg_status sg_sweep_table(sg_context *context, const sg_sweep *sweep);
sg_status sg_sweep_by_doubling(sg_context *context, const sg_sweep *sweep);
sg_status sg_sweep_by_towers(sg_context *context, const sg_sweep *sweep);

#endif
