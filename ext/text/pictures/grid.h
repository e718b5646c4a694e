/* What the diagram and the SVG both show: the integers in m columns, each with its marks. */
#ifndef SG_TEXT_PICTURES_GRID_H
#define SG_TEXT_PICTURES_GRID_H

#include "text/pictures/pictures.h"

/* An integer without SG_MARK_ELEMENT is a gap. */
enum {
  SG_MARK_ELEMENT = 1,
  SG_MARK_GENERATOR = 2,
  SG_MARK_APERY = 4,
  SG_MARK_PSEUDO_FROBENIUS = 8,
  SG_MARK_MED = 16 /* a gap that is in the MED closure */
};

typedef struct {
  int columns, rows;
  int digits;        /* of the last integer */
  uint8_t *marks;    /* of each integer from 0; one block */
  char title[160];   /* "S = ⟨7, 24, 33⟩", with the middle of a long list left out */
  char summary[120]; /* its main invariants, in ASCII */
} sg_grid;

/* SG_LIMIT past SG_MOST_CELLS. */
sg_status sg_grid_of(sg_context *context, sg_semigroup *s, sg_grid *out);

#endif
