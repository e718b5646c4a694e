/* Draws among the columns that a search can take. */
#ifndef TESTS_COLUMNS_H
#define TESTS_COLUMNS_H

#include "engine/census/columns.h"
#include "engine/census/query.h"
#include "support/tap.h"

static inline bool is_predicate(int64_t column) {
  return sg_columns[column].kind == SG_KIND_PREDICATE;
}

/* An integer or a predicate that a plan reasons about. */
static inline sg_census_column random_planned_column(void) {
  for (;;) {
    sg_census_column column = (sg_census_column)random_between(0, SG_PLANNED_COLUMNS - 1);
    if (sg_is_integral(column)) return column;
  }
}

#endif
