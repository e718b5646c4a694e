/* What the reader decides of a file. */
#ifndef SG_TEXT_FILES_DESCRIBE_H
#define SG_TEXT_FILES_DESCRIBE_H

#include "text/files/reading.h"

/* One row of a file's description. */
typedef struct {
  const char *key;
  sg_span text;   /* `at` is NULL if the value is no text */
  int64_t number; /* else the value, or −1 for none */
} sg_fact;

/* Reads a whole file, and tells how. The facts are blocks of the context. */
sg_status sg_describe_file(sg_context *context, const sg_file *file, const sg_fact **out,
                           size_t *count);

#endif
