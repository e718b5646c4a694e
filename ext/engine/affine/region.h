/* The points of ℕ^d that matter to the semigroups of a genus, and the tree of those semigroups.
 *
 * Of each two points with a gap for their sum, one is a gap. So a gap x has Π(x_i + 1) ≤ 2g, and a
 * minimal generator at most 2g + 2. The points are numbered by degree, and then lexicographically.
 * A child lacks one more minimal generator, which is past all the gaps.
 */
#ifndef SG_ENGINE_AFFINE_REGION_H
#define SG_ENGINE_AFFINE_REGION_H

#include "engine/base/dictionary.h"
#include "engine/base/vectors.h"

enum { SG_MOST_POINTS = 8000, SG_GENERALIZED_GENUS_LIMIT = 60 };

typedef uint16_t sg_point_number;

typedef struct {
  sg_point_number other, sum;
} sg_summand;

/* A set of points is `words` words. Its blocks are the context's to sweep. */
typedef struct {
  sg_vectors points; /* all but 0 */
  sg_dictionary numbers;
  size_t count, words;
  int64_t *degrees;
  size_t *starts; /* for each point and after the last, of its summands */
  sg_summand *summands;
  sg_point_number *sums; /* for each two points; `count` if it is outside */
  uint64_t *above;       /* for each point, its sums with the others */
  uint64_t *below;       /* for each point, those that are at most it */
  int64_t *splits;       /* of each, into two points in any order */
} sg_region;

/* Of the points with Π(x_i + 1) ≤ bound. */
sg_status sg_region_of(sg_context *context, int64_t dimension, int64_t bound, sg_region *out);
size_t sg_number_of_point(const sg_region *region, const int64_t *point);

/* A path from ℕ^d. At each depth, plane j is the set of points with at most j splits into elements.
 * So plane 0 is the minimal generators, apart from gaps. Each step needs one plane more. */
typedef struct {
  const sg_region *region;
  size_t planes; /* at depth 0 */
  size_t depth;
  sg_point_number gaps[SG_GENERALIZED_GENUS_LIMIT + 1];
  uint64_t *sets;
  uint64_t *above; /* for each point, its sums with the elements */
} sg_descent;

sg_status sg_descent_start(sg_context *context, const sg_region *region, size_t planes,
                           sg_descent *out);

static inline uint64_t *sg_planes_at(const sg_descent *path, size_t depth) {
  return path->sets + depth * path->planes * path->region->words;
}

/* The first point of a set from `start` on, or SIZE_MAX. */
static inline size_t sg_next_point(const uint64_t *set, size_t words, size_t start) {
  for (size_t i = start / 64; i < words; i++) {
    uint64_t rest = i == start / 64 ? set[i] >> start % 64 << start % 64 : set[i];
    if (rest) return 64 * i + (size_t)__builtin_ctzll(rest);
  }
  return SIZE_MAX;
}

/* The first generator that a child lacks. Each next is the one after it in plane 0. */
static inline size_t sg_first_child(const sg_descent *path) {
  return sg_next_point(sg_planes_at(path, path->depth), path->region->words,
                       path->depth ? path->gaps[path->depth - 1] + 1u : 0);
}

/* Takes the last gap out of `above`, or puts it back. */
static inline void sg_toggle_gap(sg_descent *path) {
  const sg_region *region = path->region;
  size_t gap = path->gaps[path->depth - 1], words = region->words;
  uint64_t *above = path->above;
  for (const sg_summand *at = region->summands + region->starts[gap],
                        *end = region->summands + region->starts[gap + 1];
       at < end; at++)
    above[at->other * words + at->sum / 64] ^= UINT64_C(1) << at->sum % 64;
}

/* Moves to a child. It may be left by a lower `depth`, until its gap is toggled. */
static inline void sg_step_down(sg_descent *path, size_t gap) {
  size_t words = path->region->words;
  const uint64_t *from = sg_planes_at(path, path->depth), *hit = path->above + gap * words;
  path->gaps[path->depth++] = (sg_point_number)gap;
  uint64_t *to = sg_planes_at(path, path->depth);
  for (size_t j = path->depth; j < path->planes; j++, from += words, to += words)
    for (size_t i = 0; i < words; i++) to[i] = from[i] | (from[words + i] & hit[i]);
}

#endif
