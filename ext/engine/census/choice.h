/* The choice of a way to find the rows of a plan. */
#ifndef SG_ENGINE_CENSUS_CHOICE_H
#define SG_ENGINE_CENSUS_CHOICE_H

#include "engine/census/source.h"

/* The source that is estimated to cost least, or NULL if that is the walk. */
const sg_census_source *sg_choose_source(const sg_census_plan *plan);
/* That cost, in nanoseconds. */
double sg_census_cost(const sg_census_plan *plan);
/* For a plan whose source is eager: the F up to which a lazy way costs a small part of that. It is
 * below the plan's last. */
int64_t sg_early_frobenius(const sg_census_plan *whole);

#endif
