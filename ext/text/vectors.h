/* The spelling of a list of vectors. */
#ifndef SG_TEXT_VECTORS_H
#define SG_TEXT_VECTORS_H

#include "engine/base/vectors.h"
#include "text/span.h"

/* "[[0,3], [1,1]]", in the order given. Either level may be in parentheses. */
sg_status sg_parse_vectors(sg_context *context, sg_span text, sg_vectors *out);

#endif
