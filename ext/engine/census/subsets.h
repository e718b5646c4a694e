/* The source of semigroups whose generators and Wilf or Eliahou number are both small. */
#ifndef SG_ENGINE_CENSUS_SUBSETS_H
#define SG_ENGINE_CENSUS_SUBSETS_H

#include "engine/census/source.h"

extern const sg_census_source sg_subsets_source;

#endif
