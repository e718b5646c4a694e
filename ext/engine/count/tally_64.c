/* The kernel of tallies on sets of 64 bits. */
#include "engine/core/bits.h"
#include "engine/count/tally_counters.h"

#define KERNEL sg_tally_kernel_64
typedef uint64_t set;

#include "engine/count/tally_word.h"
