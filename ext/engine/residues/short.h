/* Tables of at most 256 one-byte cells, which is what a row of a catalog needs as a rule. They are
 * built in a few vector registers, with no allocation.
 */
#ifndef SG_ENGINE_RESIDUES_SHORT_H
#define SG_ENGINE_RESIDUES_SHORT_H

#include "engine/residues/residues.h"

enum { SG_SHORT_MODULUS = 256, SG_SHORT_GENERATORS = 64 };

typedef struct {
  uint8_t cells[SG_SHORT_MODULUS];
  int64_t modulus, largest, genus; /* as in sg_residues */
  uint64_t needed; /* bit j: the modulus and the generators before j do not generate it */
} sg_short_residues;

/* The table of ⟨modulus, generators⟩, for ascending generators ≥ 0. False if it is not short, there
 * are too many generators, or their gcd is not 1. */
bool sg_short_build(int64_t modulus, const int64_t *generators, size_t count,
                    sg_short_residues *out);
/* Its two forms, for `out->modulus`. */
enum { SG_SHORT_AVX2_MODULUS = 64 };
bool sg_short_build_portable(const int64_t *generators, size_t count, sg_short_residues *out);
bool sg_short_build_avx2(const int64_t *generators, size_t count, sg_short_residues *out);
/* A copy in a block of the context. */
sg_status sg_residues_from_short(sg_context *context, const sg_short_residues *table,
                                 sg_residues *out);

#endif
