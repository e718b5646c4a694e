/* The output function of SplitMix64. Shards and random draws rest on it, so it never changes. */
#ifndef SG_ENGINE_CENSUS_MIX_H
#define SG_ENGINE_CENSUS_MIX_H

#include <stdint.h>

/* 2^64 over the golden ratio. */
#define SG_GOLDEN_STEP UINT64_C(0x9e3779b97f4a7c15)

static inline uint64_t sg_mix(uint64_t z) {
  z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
  return z ^ z >> 31;
}

#endif
