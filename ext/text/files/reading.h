/* What the user states of a file. */
#ifndef SG_TEXT_FILES_READING_H
#define SG_TEXT_FILES_READING_H

#include "text/kinds.h"

/* The arguments of read_semigroups. Any but the content may be empty. */
typedef struct {
  sg_span content;
  sg_span column; /* a name, a number from 1, or several */
  sg_span kind;   /* a word such as gaps */
  sg_span layout; /* a JSON object with any of format, delimiter and header_line */
} sg_file;

typedef enum { SG_AS_FOUND, SG_AS_LINES, SG_AS_TABLE, SG_AS_LIST, SG_AS_TEXT } sg_stated_format;

typedef struct {
  sg_span column;
  sg_kind kind;
  sg_stated_format format;
  char delimiter;      /* or 0 */
  int64_t header_line; /* from 1; 0 for none, and −1 if it is to be found */
} sg_reading;

sg_status sg_read_arguments(sg_context *context, const sg_file *file, sg_reading *out);

#endif
