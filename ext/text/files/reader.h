/* Reads the semigroups in a file's bytes, one record at a time. docs/reference/spellings.md has the
 * formats.
 *
 *   sg_reader *reader;
 *   sg_record record;
 *   SG_TRY(sg_reader_open(context, &file, &reader));
 *   while (sg_reader_next(reader, &record) == SG_OK && record.line) …
 *
 * A bad record is a record with an error. A call fails only if the file as a whole cannot be read.
 * The bytes become text (decode.h), the text sections (layout/), those records (records/), and
 * those semigroups (judge/). Each stage uses only the ones before it, and syntax/.
 */
#ifndef SG_TEXT_FILES_READER_H
#define SG_TEXT_FILES_READER_H

#include "text/files/account.h"
#include "text/files/decode.h"
#include "text/files/reading.h"

typedef struct sg_reader sg_reader;

/* Its text is valid UTF-8 without NUL, and lasts until the next record is read. */
typedef struct {
  int64_t line;        /* where the record starts, from 1; 0 after the last record */
  sg_span input;       /* the semigroup as the file spells it, or all of a malformed record */
  sg_span gens;        /* its canonical form, unless there is an error */
  const char *error;   /* or NULL */
  const char *warning; /* why a record with no error deserves a look, or NULL */
} sg_record;

/* The file's spans must outlive the reader, whose blocks are the context's to sweep. */
sg_status sg_reader_open(sg_context *context, const sg_file *file, sg_reader **out);
sg_status sg_reader_next(sg_reader *reader, sg_record *out);
/* The two halves of that. A warning may need invariants, which cost more than the reading. */
sg_status sg_reader_next_unwarned(sg_reader *reader, sg_record *out);
sg_status sg_reader_warn(sg_reader *reader, sg_record *out);
/* Appends the other columns of the last record, as a JSON object. */
sg_status sg_reader_fields(sg_reader *reader, sg_buffer *out);

/* For a description of the file */

/* As sg_reader_open. It opens the account too, and keeps it. */
sg_status sg_reader_open_accounted(sg_context *context, const sg_file *file, sg_account *account,
                                   sg_decoded *decoded, sg_reader **out);
/* How the last record was read. Its columns are appended, each with a NUL after it. */
sg_status sg_reader_explain(sg_reader *reader, const char **format, sg_kind *kind,
                            sg_buffer *columns);

#endif
