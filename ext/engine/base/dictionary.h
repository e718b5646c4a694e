/* Numbers the distinct keys that it is given, from 0. A key is a sequence of words. */
#ifndef SG_ENGINE_BASE_DICTIONARY_H
#define SG_ENGINE_BASE_DICTIONARY_H

#include "engine/base/list.h"

/* Starts as {0}. An entry is its number, the length of its key, the key, and the caller's words. */
typedef struct {
  size_t count;
  sg_list entries; /* one after another, after one unused word */
  size_t *slots;   /* by open addressing: where each entry starts, or 0 */
  int shift;       /* takes a hash to a slot */
} sg_dictionary;

enum { SG_ENTRY_NUMBER, SG_ENTRY_LENGTH, SG_ENTRY_KEY };

static inline uint64_t sg_hash_words(const int64_t *key, size_t length) {
  uint64_t hash = length;
  for (size_t i = 0; i < length; i++)
    hash = (hash + (hash >> 32) + (uint64_t)key[i]) * 0x9e3779b97f4a7c15;
  return hash;
}

/* The entry, which lasts until another is added; or NULL. */
static inline __attribute__((always_inline)) int64_t *
sg_dictionary_find(const sg_dictionary *dictionary, const int64_t *key, size_t length) {
  if (!dictionary->count) return NULL;
  size_t last = (size_t)(UINT64_MAX >> dictionary->shift);
  for (size_t slot = (size_t)(sg_hash_words(key, length) >> dictionary->shift);
       dictionary->slots[slot]; slot = (slot + 1) & last) {
    int64_t *entry = dictionary->entries.items + dictionary->slots[slot];
    if (entry[SG_ENTRY_LENGTH] != (int64_t)length) continue;
    int64_t differing = 0;
    for (size_t i = 0; i < length; i++) differing |= entry[SG_ENTRY_KEY + i] ^ key[i];
    if (!differing) return entry;
  }
  return NULL;
}

/* Adds a key that it lacks, with `extra` words of 0 after it. */
sg_status sg_dictionary_add(sg_context *context, sg_dictionary *dictionary, const int64_t *key,
                            size_t length, size_t extra, int64_t **entry);

void sg_dictionary_free(sg_context *context, sg_dictionary *dictionary);

/* The first entry, or the one after `entry`, where each has `extra` words. NULL after the last. */
static inline int64_t *sg_dictionary_next(const sg_dictionary *dictionary, int64_t *entry,
                                          size_t extra) {
  if ((entry ? (size_t)entry[SG_ENTRY_NUMBER] + 1 : 0) == dictionary->count) return NULL;
  return entry ? entry + SG_ENTRY_KEY + entry[SG_ENTRY_LENGTH] + extra
               : dictionary->entries.items + 1;
}

#endif
