/* A table of residues: the least element w_i of a semigroup in each class i modulo one of its
 * elements. It stores the Kunz coordinates (w_i − i)/modulus, in as few bytes as hold them.
 * Every w_i fits int64_t; a sum of two may not.
 */
#ifndef SG_ENGINE_RESIDUES_H
#define SG_ENGINE_RESIDUES_H

#include "engine/base/list.h"

typedef struct {
  void *cells;     /* one block, to be freed with sg_free */
  int width;       /* bytes a cell: 1, 2, 4 or 8 */
  int64_t modulus; /* the number of cells */
  int64_t largest; /* the greatest w_i, which is F + modulus */
  int64_t genus;   /* Selmer: the sum of the cells */
} sg_residues;

static inline uint64_t sg_residues_cell(const sg_residues *table, int64_t residue) {
  switch (table->width) {
  case 1: return ((const uint8_t *)table->cells)[residue];
  case 2: return ((const uint16_t *)table->cells)[residue];
  case 4: return ((const uint32_t *)table->cells)[residue];
  default: return ((const uint64_t *)table->cells)[residue];
  }
}

static inline void sg_residues_set_cell(sg_residues *table, int64_t residue, uint64_t cell) {
  switch (table->width) {
  case 1: ((uint8_t *)table->cells)[residue] = (uint8_t)cell; break;
  case 2: ((uint16_t *)table->cells)[residue] = (uint16_t)cell; break;
  case 4: ((uint32_t *)table->cells)[residue] = (uint32_t)cell; break;
  default: ((uint64_t *)table->cells)[residue] = cell;
  }
}

/* w_residue. */
static inline int64_t sg_residues_at(const sg_residues *table, int64_t residue) {
  return (int64_t)sg_residues_cell(table, residue) * table->modulus + residue;
}

static inline bool sg_residues_contains(const sg_residues *table, int64_t x) {
  return x >= 0 && x >= sg_residues_at(table, x % table->modulus);
}

/* The sum of two residues, with no division. */
static inline int64_t sg_add_residues(int64_t a, int64_t b, int64_t modulus) {
  return a >= modulus - b ? a - (modulus - b) : a + b;
}

/* The table of ⟨modulus, generators⟩, for ascending generators ≥ 0 and gcd 1. If `needed` is not
 * NULL, it gains each generator that the modulus and the smaller ones do not generate. */
sg_status sg_residues_build(sg_context *context, int64_t modulus, const sg_list *generators,
                            sg_residues *out, sg_list *needed);

/* A zeroed table for elements up to `largest`. Put each w_i, and then summarize. */
sg_status sg_residues_new(sg_context *context, int64_t modulus, int64_t largest, sg_residues *out);

static inline void sg_residues_put(sg_residues *table, int64_t element) {
  sg_residues_set_cell(table, element % table->modulus, (uint64_t)(element / table->modulus));
}

/* The greatest value of a cell of this width. While a table is built, it stands for "unknown". */
static inline uint64_t sg_cell_cap(int width) {
  return UINT64_MAX >> (64 - 8 * width);
}

/* How many threads are worth starting for one pass over the table. */
size_t sg_residues_threads(const sg_context *context, const sg_residues *table);
/* Sets every cell to the cap. */
sg_status sg_residues_forget(sg_context *context, sg_residues *table);
/* Sets `largest` and `genus`. SG_OVERFLOW if a cell is at its cap, or its w_i past 64 bits. */
sg_status sg_residues_summarize(sg_context *context, sg_residues *table);
/* The list of w_i + shift, ascending. */
sg_status sg_residues_to_sorted_list(sg_context *context, const sg_residues *table, int64_t shift,
                                     sg_list *out);
/* Appends w_0, w_1, … */
sg_status sg_residues_to_list(sg_context *context, const sg_residues *table, sg_list *out);

#endif
