/* What the duals S − I and K − I tell of an ideal, where K is the canonical ideal. */
#ifndef SG_ENGINE_IDEAL_DUALITY_H
#define SG_ENGINE_IDEAL_DUALITY_H

#include "engine/core/semigroup.h"

/* The fewest translates of K whose intersection is I, ascending. */
typedef struct {
  size_t count;
  /* The rest is private. */
  sg_list canonical, shifts;
  sg_wide offset;
} sg_ideal_components;

sg_status sg_ideal_components_start(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                    sg_ideal_components *out);
/* The minimal generators of one of them. */
sg_status sg_ideal_component(sg_context *context, const sg_ideal_components *components,
                             size_t index, sg_list *out);

#endif
