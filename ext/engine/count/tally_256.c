/* The kernel of tallies for every pair within the limits of counting. */
#include "engine/count/tally_counters.h"

#include <string.h>

#define KERNEL sg_tally_kernel_256
#define TARGET
#define INLINE static inline __attribute__((always_inline))

enum { WORDS = 4 };
_Static_assert(SG_COUNT_FROBENIUS_LIMIT < 64 * WORDS, "a set must hold F − m");

typedef uint64_t set __attribute__((vector_size(8 * WORDS), aligned(8)));

/* The bits from x on, of a set that has zeros on either side. */
INLINE set moved(set s, int x) {
  uint64_t words[3 * WORDS + 1] = {0};
  set low, high;
  memcpy(words + WORDS, &s, sizeof s);
  x += 64 * WORDS;
  memcpy(&low, words + x / 64, sizeof low);
  memcpy(&high, words + x / 64 + 1, sizeof high);
  return low >> (x & 63) | high << 1 << (~x & 63);
}

INLINE set raised(set s, int x) {
  return moved(s, -x);
}

INLINE set lowered(set s, int x) {
  return moved(s, x);
}

INLINE set only(int x) {
  set s = {0};
  s[x / 64] = UINT64_C(1) << (x & 63);
  return s;
}

INLINE set through(int x) {
  return ~raised(~(set){0}, x + 1);
}

INLINE bool is_empty(set s) {
  uint64_t any = 0;
  for (int i = 0; i < WORDS; i++) any |= s[i];
  return !any;
}

INLINE int size_of(set s) {
  int size = 0;
  for (int i = 0; i < WORDS; i++) size += s[i] ? __builtin_popcountll(s[i]) : 0;
  return size;
}

INLINE int least_of(set s) {
  int i = 0;
  while (!s[i]) i++;
  return 64 * i + __builtin_ctzll(s[i]);
}

INLINE int greatest_of(set s) {
  int i = WORDS - 1;
  while (!s[i]) i--;
  return 64 * i + 63 - __builtin_clzll(s[i]);
}

INLINE set without_least(set s) {
  return s ^ only(least_of(s));
}

#include "engine/count/tally_kernel.h"
