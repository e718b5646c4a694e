/* One thread's work on a job, in short steps, any remainder of which can be shared. */
#ifndef SG_ENGINE_COUNT_SEARCH_H
#define SG_ENGINE_COUNT_SEARCH_H

#include "engine/count/batch.h"
#include "engine/count/cells.h"

/* More than H, so more than the size of a base, of a poset, and of a job's counts. */
enum { SG_SEARCH_DEPTH = SG_COUNT_FROBENIUS_LIMIT / 2 + 1 };

/* A base T, and the bases that extend it by some of its candidates. */
typedef struct {
  sg_unsigned_wide elements;   /* bit x: x ∈ T */
  sg_unsigned_wide mirrored;   /* bit H − x: the same */
  sg_unsigned_wide sums;       /* bit u ≤ H: F − u is a sum of elements of T */
  sg_unsigned_wide candidates; /* open integers still to be tried as the next generator */
} sg_branch;

/* A poset that does not yet fit a word. */
typedef struct {
  sg_unsigned_wide sources, targets, offsets; /* as in an sg_poset */
  int budget, slack;
} sg_wide_poset;

typedef struct {
  const sg_count_kernel *kernel;
  const sg_wide *triangle;
  int first_grown;     /* the kernel adds the integers from here to H; past H for a wide job */
  size_t most_bases;   /* the most bases that the waiting ones can grow to */
  size_t branch_count; /* of `branches`, a stack */
  size_t wide_count;   /* of `wide`, a stack */
  bool overflowed;     /* then `counts` are void */
  sg_branch branches[SG_SEARCH_DEPTH];
  sg_wide_poset wide[SG_SEARCH_DEPTH];
  sg_wide counts[SG_SEARCH_DEPTH]; /* this search's part of the job's counts */
  sg_batch batch;
} sg_search;

/* The bytes of a search whose histogram has that many bins. */
size_t sg_search_size(size_t bins);
/* Prepares a block of that size. */
void sg_search_init(sg_search *search, size_t bins, const sg_count_kernel *kernel,
                    const sg_wide *triangle);

/* Gives a whole job to a search that has no work. */
void sg_search_start(sg_search *search, const sg_count_job *job);
/* Works for some microseconds. Returns the work in the units of sg_tick, or 0 if none was left. */
size_t sg_search_step(sg_search *search);
/* Adds the counts of a finished search to those of its job. False on overflow. */
bool sg_search_deliver(const sg_search *search);

bool sg_search_can_share(const sg_search *search);
/* Moves a part of the work of a search that can share to one that has none. */
void sg_search_share(sg_search *search, sg_search *idle);

#endif
