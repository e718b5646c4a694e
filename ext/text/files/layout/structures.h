/* Finds the part of a list or an object that holds its records. */
#ifndef SG_TEXT_FILES_LAYOUT_STRUCTURES_H
#define SG_TEXT_FILES_LAYOUT_STRUCTURES_H

#include "text/files/layout/section.h"

/* The cells that a section of a structure refers to, and two more to work in. */
typedef struct {
  sg_cells names, columns, keys, values;
} sg_structure_cells;

/* If the section's text starts with a structure, makes it the section of its records. */
sg_status sg_enter_structure(sg_context *context, const sg_reading *reading,
                             sg_structure_cells *cells, sg_section *section, bool *found);

#endif
