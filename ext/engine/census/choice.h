/* The choice of a way to find the rows of a plan. */
#ifndef SG_ENGINE_CENSUS_CHOICE_H
#define SG_ENGINE_CENSUS_CHOICE_H

#include "engine/census/source.h"

/* The source that is estimated to cost least, or NULL if that is the walk. */
const sg_census_source *sg_choose_source(const sg_census_plan *plan);
/* That cost, in nanoseconds. */
double sg_census_cost(const sg_census_plan *plan);

#endif
