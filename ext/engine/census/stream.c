/* Gives the rows of a census in order, and searches ahead on other threads when that pays.
 *
 * The part of the tree that is still to be searched is a list of pieces, in the order of their
 * rows. Each has a walk, and a buffer of the rows that it has found and nobody has read.
 *
 * Threads help only if finding a row costs more than reading it. Until then the calling thread
 * walks the first piece alone. Otherwise the threads work in rounds of some milliseconds. Each
 * takes the first piece that is free and has room in its buffer. If there is none, a busy thread
 * splits its own piece in two.
 */
#include "engine/census/stream.h"

#include "engine/base/parallel.h"
#include "engine/census/progress.h"

#include <string.h>

/* Work is in the units of sg_tick. */
enum {
  TRIAL_WORK = 1 << 18,   /* after which the choice of one thread or many is made again */
  PARALLEL_ROW_WORK = 64, /* for each row found, above which threads are used */
  ROUND_WORK = 1 << 22,   /* of each thread */
  SPLIT_WORK = 1 << 14,   /* between two cuts of a piece */
  SOLO_WORK = 1 << 13,    /* after which the calling thread reads what it has found */
  BUFFER_WORDS = 1 << 16,
  SPARE_BYTES = 64 << 20 /* for all pieces */
};

typedef struct piece {
  _Alignas(8) struct piece *next; /* words follow a piece, and a stream, in its block */
  struct piece *made_before;
  sg_walk *walk;
  uint64_t *buffer;
  size_t read, used; /* words of it */
  bool is_taken;
} piece;

struct sg_stream {
  const sg_census_plan *plan;
  const sg_ahead *ahead;
  sg_census_batch *batch; /* the calling thread's */
  sg_meter meter;
  uint64_t work, rows; /* since that choice was last made */
  bool is_parallel;
  size_t threads;     /* 0 until they are first wanted */
  piece *made;        /* the last that has a block of its own */
  size_t piece_count; /* of those */
  piece whole;        /* the piece that there is at the start */

  pthread_mutex_t lock; /* in a round, over the lists and the pieces that are not taken */
  pthread_cond_t changed;
  piece *first, *spare;
  size_t running;
  atomic_size_t waiting;
  atomic_bool is_over;
};

static void release(sg_context *context, void *block) {
  sg_stream *stream = block;
  for (piece *part; (part = stream->made); sg_free(context, part)) stream->made = part->made_before;
  sg_free(context, stream->batch);
  pthread_cond_destroy(&stream->changed);
  pthread_mutex_destroy(&stream->lock);
}

sg_status sg_stream_new(sg_context *context, const sg_census_plan *plan, sg_stream **out) {
  size_t words = 2 * sg_found_words(plan);
  sg_stream *stream;
  SG_ASSIGN_BLOCK(
      context, stream,
      sg_allocate(context, 1, sizeof *stream + words * sizeof(uint64_t) + sg_walk_size(plan)));
  *stream = (sg_stream){.plan = plan,
                        .whole.buffer = (uint64_t *)(stream + 1),
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .changed = PTHREAD_COND_INITIALIZER,
                        .first = &stream->whole};
  stream->whole.walk = sg_walk_init(stream->whole.buffer + words, plan);
  sg_set_finalizer(stream, release);
  SG_TRY(sg_batch_new(context, plan, &stream->batch));
  sg_keep(stream->batch);
  *out = stream;
  return SG_OK;
}

/* Pieces */

static size_t piece_bytes(const sg_census_plan *plan) {
  return sizeof(piece) + (BUFFER_WORDS + sg_found_words(plan)) * sizeof(uint64_t) +
         sg_walk_size(plan);
}

static bool can_run(const piece *part) {
  return !part->walk->is_done && part->used < BUFFER_WORDS;
}

/* Walks a step further, into a buffer with room for a batch. Adds to `rows`. */
static sg_status advance(sg_context *context, const sg_stream *stream, piece *part,
                         sg_census_batch *batch, uint64_t *rows) {
  size_t work = 0;
  sg_walk_advance(part->walk, batch, &work);
  SG_TRY(sg_tick(context, work));
  if (!batch->rows.count) return SG_OK;
  uint64_t start = sg_work_done(context);
  SG_TRY(sg_write_found(context, stream->plan, stream->ahead, batch, part->buffer, &part->used));
  sg_batch_pace(batch, sg_work_done(context) - start);
  *rows += batch->rows.count;
  return SG_OK;
}

static void retire(sg_stream *stream, piece **link) {
  piece *part = *link;
  *link = part->next;
  part->read = part->used = 0;
  part->next = stream->spare;
  stream->spare = part;
}

/* A finished piece is needed only for its rows, which may fit in the finished one before it. */
static void retire_finished(sg_stream *stream) {
  piece *before = NULL;
  for (piece **link = &stream->first, *part; (part = *link);) {
    bool is_finished = !part->is_taken && part->walk->is_done;
    size_t words = is_finished ? part->used - part->read : 0;
    if (words && before && before->used + words <= BUFFER_WORDS) {
      memcpy(before->buffer + before->used, part->buffer + part->read, words * sizeof(uint64_t));
      before->used += words;
      words = 0;
    }
    if (is_finished && !words) {
      retire(stream, link);
    } else {
      before = is_finished ? part : NULL;
      link = &part->next;
    }
  }
}

/* Makes a spare piece. But the first call replaces `whole`, whose buffer is too small for a round.
 */
static sg_status add_piece(sg_context *context, sg_stream *stream) {
  size_t words = BUFFER_WORDS + sg_found_words(stream->plan);
  piece *part;
  SG_ASSIGN_BLOCK(context, part, sg_allocate(context, 1, piece_bytes(stream->plan)));
  sg_keep(part);
  *part = (piece){.made_before = stream->made, .buffer = (uint64_t *)(part + 1)};
  stream->made = part;
  if (stream->piece_count++) {
    part->walk = sg_walk_init(part->buffer + words, stream->plan);
    part->next = stream->spare;
    stream->spare = part;
  } else {
    part->walk = stream->whole.walk;
    stream->first = part;
  }
  return SG_OK;
}

/* Makes some more spare pieces for a round, as far as the memory allows. */
static sg_status add_pieces(sg_context *context, sg_stream *stream) {
  enum { BASE_PIECES = 32, PIECES_A_THREAD = 8 };
  size_t bytes = piece_bytes(stream->plan), spare = 0;
  for (const piece *part = stream->spare; part; part = part->next) spare++;
  for (; spare < PIECES_A_THREAD * stream->threads / 2; spare++) {
    size_t count = stream->piece_count;
    if (count >= stream->threads &&
        (count >= BASE_PIECES + PIECES_A_THREAD * stream->threads || count * bytes > SPARE_BYTES ||
         !sg_memory_fits(context, count + 2, bytes)))
      break;
    SG_TRY(add_piece(context, stream));
  }
  return SG_OK;
}

/* A round */

static void end_round(sg_stream *stream) {
  stream->is_over = true;
  pthread_cond_broadcast(&stream->changed);
}

/* Releases the piece that a thread holds, if any, and waits for a free one. NULL when the round is
 * over. */
static sg_status exchange(sg_context *context, sg_stream *stream, piece **held, bool is_spent) {
  sg_status status = SG_OK;
  piece *part = *held;
  pthread_mutex_lock(&stream->lock);
  if (part) {
    part->is_taken = false;
    stream->running--;
    retire_finished(stream);
  }
  if (is_spent) end_round(stream);
  for (part = NULL; !part && !stream->is_over && status == SG_OK;) {
    for (part = stream->first; part && (part->is_taken || !can_run(part));) part = part->next;
    if (part) {
      part->is_taken = true;
      stream->running++;
    } else if (!stream->running) {
      end_round(stream);
    } else {
      stream->waiting++;
      sg_wait_briefly(&stream->changed, &stream->lock);
      pthread_mutex_unlock(&stream->lock);
      status = sg_poll(context);
      pthread_mutex_lock(&stream->lock);
      stream->waiting--;
    }
  }
  pthread_mutex_unlock(&stream->lock);
  *held = part;
  return status;
}

/* Splits off half for a waiting thread. A piece far down the list is not split if it finds many
 * rows: both halves would fill their buffers and wait. */
static void split_piece(sg_stream *stream, piece *part) {
  pthread_mutex_lock(&stream->lock);
  piece *taker = stream->spare;
  bool is_near = part == stream->first || part == stream->first->next;
  if (taker && (is_near || part->used < BUFFER_WORDS / 8) &&
      sg_walk_split(part->walk, taker->walk)) {
    stream->spare = taker->next;
    taker->next = part->next;
    part->next = taker;
    pthread_cond_signal(&stream->changed);
  }
  pthread_mutex_unlock(&stream->lock);
}

static sg_status take_part(sg_worker *worker, void *shared) {
  sg_context *context = worker->context;
  sg_stream *stream = shared;
  sg_census_batch *batch = stream->batch;
  uint64_t rows = 0;
  if (worker->index) SG_TRY(sg_batch_new(context, stream->plan, &batch));
  for (piece *part = NULL;;) {
    SG_TRY(exchange(context, stream, &part, sg_work_done(context) >= ROUND_WORK));
    if (!part) break;
    uint64_t next_split = sg_work_done(context) + SPLIT_WORK;
    while (can_run(part) && sg_work_done(context) < ROUND_WORK &&
           !atomic_load_explicit(&stream->is_over, memory_order_relaxed)) {
      SG_TRY(advance(context, stream, part, batch, &rows));
      if (sg_work_done(context) < next_split) continue;
      next_split = sg_work_done(context) + SPLIT_WORK;
      if (atomic_load_explicit(&stream->waiting, memory_order_relaxed)) split_piece(stream, part);
    }
  }
  pthread_mutex_lock(&stream->lock);
  stream->rows += rows;
  pthread_mutex_unlock(&stream->lock);
  return SG_OK;
}

/* The calling thread */

static void choose_threading(sg_context *context, sg_stream *stream) {
  bool is_parallel = stream->work > PARALLEL_ROW_WORK * stream->rows;
  stream->work = stream->rows = 0;
  if (is_parallel && !stream->threads)
    stream->threads = sg_pool_size(context, piece_bytes(stream->plan));
  stream->is_parallel = is_parallel && stream->threads > 1;
}

/* For a first piece that has no rows waiting. */
static sg_status find_more(sg_context *context, sg_stream *stream, piece *part) {
  if (stream->work >= TRIAL_WORK) choose_threading(context, stream);
  sg_report_cell(context, stream->plan, &stream->meter, &part->walk->cell);
  uint64_t start = sg_work_done(context);
  if (stream->is_parallel) {
    SG_TRY(add_pieces(context, stream));
    stream->is_over = false;
    SG_TRY(sg_run_parallel(context, &(sg_parallel){stream->threads, true, stream, take_part}));
  } else {
    while (!part->walk->is_done && part->used <= sg_found_words(stream->plan) &&
           sg_work_done(context) - start < SOLO_WORK)
      SG_TRY(advance(context, stream, part, stream->batch, &stream->rows));
  }
  stream->work += sg_work_done(context) - start;
  return SG_OK;
}

sg_status sg_stream_next(sg_context *context, sg_stream *stream, sg_census_reader *reader) {
  stream->ahead = &reader->ahead;
  reader->found = NULL;
  for (piece *part; (part = stream->first);) {
    if (part->read < part->used) {
      part->read += sg_read_found(reader, part->buffer + part->read);
      return sg_tick(context, 8 * (uint64_t)reader->found->rows);
    }
    part->read = part->used = 0;
    if (part->walk->is_done)
      retire(stream, &stream->first);
    else
      SG_TRY(find_more(context, stream, part));
  }
  return SG_OK;
}
