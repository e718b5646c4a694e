/* Rough costs of the methods, for choosing among them. Times are in nanoseconds. */
#ifndef SG_ENGINE_LARGE_COST_H
#define SG_ENGINE_LARGE_COST_H

#include "engine/base/number.h"

/* Whether an sg_large should beat a table of residues, for ascending generators with gcd 1. */
bool sg_large_is_cheaper(const int64_t *generators, size_t count);

/* Of the closed forms or the lattice, for so many minimal generators and a multiplicity of so many
 * bits. Infinite past SG_MAX_LATTICE_GENERATORS. */
double sg_tableless_cost(size_t count, int bits);

/* Of a table of residues for ascending generators, the first within 64 bits. */
double sg_residues_cost(const sg_number *generators, size_t count);

/* The most memory that a residue takes in a table of exact numbers. */
size_t sg_exact_entry_bytes(sg_number multiplicity, sg_number largest);

#endif
