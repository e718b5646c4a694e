/* The batches of a walk, in order, found on all threads while rows are scarce or costly. */
#ifndef SG_ENGINE_CENSUS_STREAM_H
#define SG_ENGINE_CENSUS_STREAM_H

#include "engine/census/found.h"

typedef struct sg_stream sg_stream;

/* The plan must have cells, and outlast the stream. Free the result with sg_free. */
sg_status sg_stream_new(sg_context *context, const sg_census_plan *plan, sg_stream **out);
/* Moves the reader to the next batch, which lasts until the next call. After the last it has none.
 * No thread outlives the call. */
sg_status sg_stream_next(sg_context *context, sg_stream *stream, sg_census_reader *reader);

#endif
