/* From a file's bytes to clean text. */
#ifndef SG_TEXT_FILES_DECODE_H
#define SG_TEXT_FILES_DECODE_H

#include "text/span.h"

typedef struct {
  sg_span text;         /* valid UTF-8 with no byte-order mark, NUL or CR */
  const char *encoding; /* its name */
  bool compressed;
  bool not_unicode; /* some of its bytes were read as Windows-1252 */
} sg_decoded;

/* The text is the content itself if that is clean already, else a block of the context. */
sg_status sg_decode(sg_context *context, sg_span content, sg_decoded *out);

#endif
