/* The columns that `semigroup_info`, `semigroup_json` and `semigroups` share, after `gens`. */
#ifndef SG_SQLITE_FUNCTIONS_INFO_H
#define SG_SQLITE_FUNCTIONS_INFO_H

#include "sqlite/function.h"

/* X(name, content, engine function, its traits in `semigroups`). `any` may be large. */
#define SQL_INVARIANTS(X, any)                                                                     \
  X(multiplicity, any, sg_multiplicity, SQL_RANGED)                                                \
  X(embedding_dimension, SQL_HOLDS_INTEGER, sg_embedding_dimension, SQL_RANGED)                    \
  X(frobenius, any, sg_frobenius, SQL_RANGED | SQL_BOUNDING)                                       \
  X(conductor, any, sg_conductor, SQL_RANGED | SQL_BOUNDING)                                       \
  X(genus, any, sg_genus, SQL_RANGED | SQL_BOUNDING)                                               \
  X(type, SQL_HOLDS_INTEGER, sg_type, SQL_RANGED | SQL_SPANNED)                                    \
  X(is_med, SQL_HOLDS_INTEGER, sg_is_med, SQL_RANGED)                                              \
  X(is_arf, SQL_HOLDS_INTEGER, sg_is_arf, SQL_RANGED)                                              \
  X(is_saturated, SQL_HOLDS_INTEGER, sg_is_saturated, SQL_RANGED)                                  \
  X(is_symmetric, SQL_HOLDS_INTEGER, sg_is_symmetric, SQL_RANGED)                                  \
  X(is_pseudo_symmetric, SQL_HOLDS_INTEGER, sg_is_pseudo_symmetric, SQL_RANGED)                    \
  X(is_almost_symmetric, SQL_HOLDS_INTEGER, sg_is_almost_symmetric, SQL_RANGED | SQL_SPANNED)      \
  X(is_irreducible, SQL_HOLDS_INTEGER, sg_is_irreducible, SQL_RANGED)                              \
  X(med_closure, SQL_HOLDS_SEMIGROUP, sg_med_closure, SQL_MATCHED | SQL_BOUNDING)                  \
  X(left_count, any, sg_left_count, SQL_RANGED | SQL_SPANNED)                                      \
  X(depth, any, sg_depth, SQL_RANGED | SQL_SPANNED)                                                \
  X(weight, any, sg_weight, SQL_RANGED | SQL_SPANNED)                                              \
  X(wilf_number, any, sg_wilf_number, SQL_RANGED | SQL_SPANNED)                                    \
  X(eliahou_number, any, sg_eliahou_number, SQL_RANGED | SQL_SPANNED)

#define SQL_INVARIANT_INDEX(name, ...) INVARIANT_##name,
enum { INVARIANT_gens, SQL_INVARIANTS(SQL_INVARIANT_INDEX, ) INVARIANT_COUNT };

sg_status sg_sql_info_column(sg_context *context, sg_semigroup *s, int column, sql_value *out);

#endif
