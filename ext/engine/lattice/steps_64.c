#define SG_ENTRY int64_t
#include "engine/lattice/completion.h"
#include "engine/lattice/lifting.h"

const sg_lattice_steps sg_steps_64 = {lift_column, complete, sift};
