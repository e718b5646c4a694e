/* The kernel of tallies on sets of 128 bits. */
#include "engine/core/bits.h"
#include "engine/count/tally_counters.h"

#define KERNEL sg_tally_kernel_128
typedef sg_unsigned_wide set;

#include "engine/count/tally_word.h"
