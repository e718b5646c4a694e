/* Finds the header of a table. */
#ifndef SG_TEXT_FILES_LAYOUT_HEADER_H
#define SG_TEXT_FILES_LAYOUT_HEADER_H

#include "text/files/syntax/columns.h"

/* How well a line does as a header. */
typedef enum {
  SG_NOT_A_HEADER,
  SG_LONE_NAME,    /* `gens` and nothing else: lines follow, unless it is a title */
  SG_ROW_OF_WORDS, /* several cells, with no number or with a familiar name */
  SG_ROW_OF_NAMES  /* several cells, and the semigroup's among them */
} sg_merit;

typedef struct {
  sg_merit merit;
  char delimiter;
  const char *line; /* where it starts */
  const char *at;   /* the same, but after the # of a comment */
  bool two_rows;    /* it starts with the upper row of a LaTeX header */
  size_t width;     /* how many cells are not empty */
  size_t longest;   /* the most items that one of its cells has as a list */
  size_t familiar;  /* how many cells are names such as id or genus */
  size_t known;     /* how many are those, single letters or chosen */
  bool full;        /* whether no cell is empty, or a word such as NA */
} sg_header;

typedef struct {
  sg_context *context;
  sg_reading reading;     /* without a column's number, which any line would satisfy */
  const char *delimiters; /* to try, in order */
  sg_cells names, row;    /* of the line that was split last, and of the row under it */
} sg_header_search;

/* Splits the header that the text starts with, and the row under it. Moves past the header. */
sg_status sg_split_header(sg_header_search *search, sg_span *text, char delimiter);
/* Rates the first line of the text, which may be a comment, under its best delimiter. */
sg_status sg_rate_header(sg_header_search *search, sg_span text, sg_header *out);
/* The best of the next lines. `end` is the place after the last one that was looked at. */
sg_status sg_find_header(sg_header_search *search, sg_span text, sg_header *best, const char **end);

#endif
