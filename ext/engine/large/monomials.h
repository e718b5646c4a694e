/* Many generators of a monomial ideal, indexed for the quotients of the first so many of them. */
#ifndef SG_ENGINE_LARGE_MONOMIALS_H
#define SG_ENGINE_LARGE_MONOMIALS_H

#include "engine/large/forest.h"

/* Trees prune well in few variables, and along chains. Otherwise bit sets do better. */
enum { SG_BANDED_VARIABLES = 7, SG_BANDS = 32 };

/* For each variable, the ascending ranks at which its bands start. The first is 1. */
typedef struct {
  int32_t starts[SG_MAX_LATTICE_GENERATORS][SG_BANDS];
} sg_bands;

/* Bands that part rows like these. */
void sg_bands_choose(const sg_rows *sample, size_t variables, sg_bands *out);

typedef struct {
  size_t variables;
  sg_rows rows;        /* in the order of their coming */
  const bool *removed; /* NULL, or by origin: rows that no longer count */
  sg_forest forest;    /* without bands: its origins are places in `rows` */
  const sg_bands *bands;
  uint64_t *at_least; /* with them: for each variable and band, the set of rows in it or above */
  size_t words;       /* in such a set */
} sg_monomials;

/* Empty, with room for `capacity` rows. It borrows `removed` and `bands`, which is NULL for chains.
 */
sg_status sg_monomials_new(sg_arena *arena, size_t variables, size_t capacity, const bool *removed,
                           const sg_bands *bands, sg_monomials *out);
static inline void sg_monomials_clear(sg_monomials *monomials) {
  monomials->rows.count = 0;
  sg_forest_clear(&monomials->forest);
}
/* After adding rows, rebalance them. */
void sg_monomials_add(sg_monomials *monomials, const sg_lanes *row, uint32_t origin);
static inline sg_status sg_monomials_rebalance(sg_context *context, sg_monomials *monomials) {
  return sg_forest_rebalance(context, &monomials->forest);
}

/* Starts as 0 but for `rows`, and may be used again. All of it grows in an arena. */
typedef struct {
  sg_rows rows;
  size_t most;     /* 0, or so many generators as a search of a forest is to stop at */
  sg_forest index; /* of the rows, once they are many */
  uint64_t *words; /* scratch */
  size_t word_capacity;
} sg_quotient_room;

/* As sg_rows_quotient, for the first `count` rows, except that among many generators a few may be
 * redundant. The arena is charged with the work. */
sg_status sg_monomials_quotient(sg_arena *arena, const sg_monomials *monomials, size_t count,
                                const sg_lanes *by, sg_quotient_room *out);

#endif
