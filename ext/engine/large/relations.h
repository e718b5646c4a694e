/* A set of relations, indexed by their leads, and the reduction of vectors by them.
 *
 * A relation v stands for the binomial x^(v+) − x^(v−), and is oriented so that its first nonzero
 * coordinate is negative. Its lead x^(v+) then lacks x_0, and is the greater side in the reverse
 * lexicographic order. Variable j of a row of ranks is coordinate j + 1.
 */
#ifndef SG_ENGINE_LARGE_RELATIONS_H
#define SG_ENGINE_LARGE_RELATIONS_H

#include "engine/large/ranks.h"

enum { SG_BANDS = 16 };

typedef struct {
  sg_number weight;                        /* of the lead */
  bool paired;                             /* whether the completion has taken its S-pairs */
  int16_t bits[SG_MAX_LATTICE_GENERATORS]; /* of each coordinate of the lead */
  sg_number vector[];                      /* e coordinates */
} sg_relation;

/* What the leads hold of one variable. */
typedef struct {
  sg_number *exponents; /* by rank: ascending, from 0 */
  size_t count;
  sg_number band_starts[SG_BANDS]; /* ascending, from 0 and 1 */
  uint64_t *up_to_band;            /* for each band, a bitset of the leads in it or below */
} sg_variable;

typedef struct {
  size_t size;         /* e */
  sg_relation **items; /* NULL where one was removed */
  sg_rows leads;       /* one for each item */
  sg_variable *variables;
  size_t capacity; /* a multiple of 64 */
} sg_relations;

/* A copy of a vector, not paired and with no weight yet. NULL if memory runs out. */
sg_relation *sg_relation_new(sg_arena *arena, const sg_number *vector, size_t size);

/* Indexes the items that are not NULL, leaving room for `spare` more. They are not copied. */
sg_status sg_relations_build(sg_arena *arena, size_t size, sg_relation *const *items, size_t count,
                             size_t spare, sg_relations *out);
/* There must be room. */
void sg_relations_add(sg_relations *set, sg_relation *relation);
void sg_relations_remove(sg_relations *set, size_t i);

/* If a lead divides the positive part of the vector, subtracts its relation as often as it does,
 * and returns true. `steps` counts the calls for this vector: a long run is helped along. */
bool sg_relations_step(sg_arena *arena, const sg_relations *set, sg_number *vector, size_t steps);

#endif
