/* The table of invariants, as semigroup/columns.h has it, at run time. */
#ifndef SG_ENGINE_CENSUS_COLUMNS_H
#define SG_ENGINE_CENSUS_COLUMNS_H

#include "engine/census/forms.h"
#include "engine/census/row.h"

typedef enum {
  SG_KIND_PREDICATE,
  SG_KIND_WORD,
  SG_KIND_INTEGER,
  SG_KIND_REAL,
  SG_KIND_SEMIGROUP,
  SG_KIND_SET,
  SG_KIND_LIST
} sg_column_kind;

typedef struct {
  const char *name;
  sg_column_kind kind;
  unsigned cost;
  union {
    sg_status (*PREDICATE)(sg_context *, sg_semigroup *, bool *);
    sg_status (*WORD)(sg_context *, sg_semigroup *, int64_t *);
    sg_status (*INTEGER)(sg_context *, sg_semigroup *, sg_integer *);
    sg_status (*REAL)(sg_context *, sg_semigroup *, double *);
    sg_status (*SEMIGROUP)(sg_context *, sg_semigroup *, sg_semigroup **);
    sg_status (*SET)(sg_context *, sg_semigroup *, sg_list *);
    sg_status (*LIST)(sg_context *, sg_semigroup *, sg_list *);
  } function;
  sg_form *form; /* or NULL */
} sg_column;

extern const sg_column sg_columns[SG_COLUMN_COUNT];

/* Whether conditions and tallies can take the column. */
static inline bool sg_is_integral(sg_census_column column) {
  return sg_columns[column].kind <= SG_KIND_INTEGER;
}

/* Refuses what is no such column. */
sg_status sg_require_column(sg_context *context, sg_census_column column);
/* The value of one, by its function. */
sg_status sg_census_measure(sg_context *context, sg_semigroup *s, sg_census_column column,
                            int64_t *out);
sg_status sg_census_measure_row(sg_context *context, const sg_census_row *row,
                                sg_census_column column, int64_t *out);

/* These have the second argument that SQL lets one leave out: m, or 2 for the last. */
sg_status sg_unary_apery(sg_context *context, sg_semigroup *s, sg_list *out);
sg_status sg_unary_apery_hat(sg_context *context, sg_semigroup *s, sg_list *out);
sg_status sg_unary_apery_saturation(sg_context *context, sg_semigroup *s, sg_list *out);
sg_status sg_unary_is_buchweitz(sg_context *context, sg_semigroup *s, bool *out);

#endif
