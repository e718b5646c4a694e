#define SG_ENTRY int32_t
#include "engine/lattice/completion.h"
#include "engine/lattice/lifting.h"

const sg_lattice_steps sg_steps_32 = {lift_column, complete, sift};
