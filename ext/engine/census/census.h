/* Every numerical semigroup within given bounds, one at a time and in constant memory.
 *
 * Rows come in order of F, and then of their elements, compared as ascending lists.
 */
#ifndef SG_ENGINE_CENSUS_CENSUS_H
#define SG_ENGINE_CENSUS_CENSUS_H

#include "engine/bits.h"

/* F ≤ 2g − 1, so the first limit covers every semigroup within the second. */
enum { SG_CENSUS_FROBENIUS_LIMIT = 255, SG_CENSUS_GENUS_LIMIT = 128 };

/* Both ends are included. */
typedef struct {
  int64_t low, high;
} sg_bounds;

static inline bool sg_within(sg_bounds bounds, int64_t value) {
  return bounds.low <= value && value <= bounds.high;
}

typedef enum {
  SG_CENSUS_MED = 1,
  SG_CENSUS_ARF = 2,
  SG_CENSUS_SATURATED = 4,
  SG_CENSUS_SYMMETRIC = 8,
  SG_CENSUS_PSEUDO_SYMMETRIC = 16,
  SG_CENSUS_IRREDUCIBLE = 32
} sg_census_family;

typedef struct {
  sg_bounds genus, frobenius, multiplicity, embedding_dimension;
  unsigned families; /* sg_census_family flags: a row is in all of them */
  unsigned excluded; /* the same: a row is in none of them */
  sg_bounds shard;   /* which of the parts, from 0 */
  int64_t shards;    /* how many disjoint parts the semigroups are cut into */
} sg_census_query;

typedef struct {
  int genus, frobenius, multiplicity;
} sg_census_row;

typedef struct sg_census sg_census;

/* The query that excludes nothing, for the caller to narrow. */
sg_census_query sg_census_everything(void);
/* Refuses a query that leaves F unbounded or past the limit. Free the result with sg_free. */
sg_status sg_census_new(sg_context *context, const sg_census_query *query, sg_census **out);
/* Moves to the next row, which is NULL after the last. */
sg_status sg_census_next(sg_context *context, sg_census *census, const sg_census_row **out);

/* These describe the current row. */

int sg_census_embedding_dimension(const sg_census *census);
int64_t sg_census_shard(const sg_census *census);
/* False unless c + m ≤ 128. */
bool sg_census_small(const sg_census *census, sg_small *out);
sg_status sg_census_semigroup(sg_context *context, const sg_census *census, sg_semigroup **out);

#endif
