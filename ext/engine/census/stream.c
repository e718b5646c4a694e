/* What is left of the walk is a list of pieces, in order, each with a buffer of rows found ahead.
 *
 * While rows come faster than they can be read, the calling thread walks the first piece alone.
 * Otherwise the threads work in rounds of some milliseconds. Each takes the first piece that is
 * free and has room in its buffer. If there is none, a thread at work cuts its own piece in two.
 */
#include "engine/census/stream.h"

#include "engine/base/pool.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

/* Work is in the units of sg_tick. */
enum {
  TRIAL_WORK = 1 << 18,  /* after which the scarcity of rows is judged anew */
  SCARCE_ROW_WORK = 512, /* for each row, from which threads pay */
  ROUND_WORK = 1 << 22,  /* of each thread */
  OFFER_WORK = 1 << 14,  /* between two cuts of a piece */
  BUFFER_WORDS = 1 << 14,
  SPARE_BYTES = 64 << 20 /* for all pieces */
};

/* In a buffer a row is these words, and then its generators. */
enum { WORD_GENUS, WORD_FROBENIUS, WORD_COUNT, ROW_HEAD };

typedef struct piece {
  _Alignas(8) struct piece *next; /* words follow a piece, and a stream, in its block */
  sg_walk *walk;
  int64_t *buffer;
  size_t read, used; /* words of it */
  bool is_taken;
} piece;

struct sg_stream {
  const sg_census_plan *plan;
  size_t row_words;  /* the most that a row takes */
  size_t work, rows; /* since scarcity was judged */
  bool is_scarce;
  size_t threads;  /* 0 until they are first wanted */
  void *more;      /* the block of the other pieces */
  int64_t *listed; /* room for the generators of a row */
  piece whole;     /* the piece that there is at the start */

  pthread_mutex_t lock; /* in a round, over the lists and the pieces that are not taken */
  pthread_cond_t changed;
  piece *first, *spare;
  size_t running;
  atomic_size_t waiting;
  atomic_bool is_over;
};

static void release(sg_context *context, void *block) {
  sg_stream *stream = block;
  sg_free(context, stream->more);
  pthread_cond_destroy(&stream->changed);
  pthread_mutex_destroy(&stream->lock);
}

sg_status sg_stream_new(sg_context *context, const sg_census_plan *plan, sg_stream **out) {
  size_t most = (size_t)plan->of[SG_COLUMN_multiplicity].high;
  sg_stream *stream;
  SG_ASSIGN_BLOCK(
      context, stream,
      sg_allocate(context, 1, sizeof *stream + most * sizeof(int64_t) + sg_walk_size(plan)));
  *stream = (sg_stream){.plan = plan,
                        .row_words = ROW_HEAD + most,
                        .listed = (int64_t *)(stream + 1),
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .changed = PTHREAD_COND_INITIALIZER,
                        .first = &stream->whole};
  stream->whole.walk = sg_walk_init(stream->listed + most, plan);
  sg_set_finalizer(stream, release);
  *out = stream;
  return SG_OK;
}

/* Pieces */

static bool can_run(const piece *part) {
  return !part->walk->is_done && part->used < BUFFER_WORDS;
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
      memcpy(before->buffer + before->used, part->buffer + part->read, words * sizeof(int64_t));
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

/* As many threads and pieces as the options and the memory allow. */
static sg_status make_pieces(sg_context *context, sg_stream *stream) {
  enum { BASE_PIECES = 32, PIECES_A_THREAD = 8 };
  size_t buffer = (BUFFER_WORDS + stream->row_words) * sizeof(int64_t);
  size_t bytes = (sizeof(piece) + buffer + sg_walk_size(stream->plan) + 63) / 64 * 64;
  size_t threads = sg_pool_size(context, bytes), count = BASE_PIECES + PIECES_A_THREAD * threads;
  while (count > threads &&
         (count * bytes > SPARE_BYTES || !sg_memory_fits(context, 2 * count, bytes)))
    count--;
  stream->threads = threads;
  if (threads == 1) return SG_OK;
  SG_ASSIGN_BLOCK(context, stream->more, sg_allocate(context, count, bytes));
  sg_keep(stream->more);
  for (size_t i = 0; i < count; i++) {
    piece *part = (piece *)((char *)stream->more + i * bytes);
    int64_t *words = (int64_t *)(part + 1);
    if (i == 0) {
      stream->whole.buffer = words;
      continue;
    }
    *part = (piece){stream->spare, sg_walk_init((char *)words + buffer, stream->plan), words,
                    .used = 0};
    stream->spare = part;
  }
  return SG_OK;
}

/* A round */

static void end_round(sg_stream *stream) {
  stream->is_over = true;
  pthread_cond_broadcast(&stream->changed);
}

/* Gives back a piece, if there is one, and waits for another. NULL when the round is over. */
static piece *exchange(sg_stream *stream, piece *part, bool is_spent) {
  pthread_mutex_lock(&stream->lock);
  if (part) {
    part->is_taken = false;
    stream->running--;
    retire_finished(stream);
  }
  if (is_spent) end_round(stream);
  for (part = NULL; !part && !stream->is_over;) {
    for (part = stream->first; part && (part->is_taken || !can_run(part));) part = part->next;
    if (part) {
      part->is_taken = true;
      stream->running++;
    } else if (!stream->running) {
      end_round(stream);
    } else {
      stream->waiting++;
      pthread_cond_wait(&stream->changed, &stream->lock);
      stream->waiting--;
    }
  }
  pthread_mutex_unlock(&stream->lock);
  return part;
}

/* Far ahead, a piece that fills its buffer would be cut into pieces that all stand still. */
static void offer(sg_stream *stream, piece *part) {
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

static void store_row(piece *part) {
  int64_t *words = part->buffer + part->used;
  sg_census_row row = sg_walk_row(part->walk);
  size_t count = sg_walk_generators(part->walk, words + ROW_HEAD);
  words[WORD_GENUS] = row.genus;
  words[WORD_FROBENIUS] = row.frobenius;
  words[WORD_COUNT] = (int64_t)count;
  part->used += ROW_HEAD + count;
}

static void take_part(sg_pool *pool, size_t worker, void *shared) {
  (void)pool, (void)worker;
  sg_stream *stream = shared;
  size_t work = 0, rows = 0;
  for (piece *part = NULL; (part = exchange(stream, part, work >= ROUND_WORK));) {
    size_t next_offer = work + OFFER_WORK;
    while (can_run(part) && work < ROUND_WORK &&
           !atomic_load_explicit(&stream->is_over, memory_order_relaxed)) {
      if (sg_walk_advance(part->walk, &work)) {
        store_row(part);
        rows++;
      }
      if (work < next_offer) continue;
      next_offer = work + OFFER_WORK;
      if (atomic_load_explicit(&stream->waiting, memory_order_relaxed)) offer(stream, part);
    }
  }
  pthread_mutex_lock(&stream->lock);
  stream->work += work;
  stream->rows += rows;
  pthread_mutex_unlock(&stream->lock);
}

/* The calling thread */

static sg_status judge_scarcity(sg_context *context, sg_stream *stream) {
  bool is_scarce = stream->work > SCARCE_ROW_WORK * stream->rows;
  stream->work = stream->rows = 0;
  if (is_scarce && !stream->threads) SG_TRY(make_pieces(context, stream));
  stream->is_scarce = is_scarce && stream->threads > 1;
  return SG_OK;
}

static sg_status run_round(sg_context *context, sg_stream *stream) {
  stream->is_over = false;
  SG_TRY(sg_pool_run(context, stream->threads, take_part, stream));
  SG_TRY(sg_poll(context));
  return judge_scarcity(context, stream);
}

static void read_row(piece *part, sg_streamed *out) {
  int64_t *words = part->buffer + part->read;
  out->row =
      (sg_census_row){(int)words[WORD_GENUS], (int)words[WORD_FROBENIUS], (int)words[ROW_HEAD]};
  out->generators = (sg_list){.items = words + ROW_HEAD, .count = (size_t)words[WORD_COUNT]};
  part->read += ROW_HEAD + out->generators.count;
  if (part->read == part->used) part->read = part->used = 0;
}

static void take_row(sg_stream *stream, sg_walk *walk, sg_streamed *out) {
  stream->rows++;
  out->row = sg_walk_row(walk);
  out->tree = walk->by_residues ? NULL : &walk->tree;
  if (walk->by_residues)
    out->generators =
        (sg_list){.items = stream->listed, .count = sg_walk_generators(walk, stream->listed)};
}

sg_status sg_stream_next(sg_context *context, sg_stream *stream, sg_streamed *out, bool *found) {
  SG_TRY(sg_tick(context, out->work));
  stream->work += out->work;
  stream->rows += out->rows;
  out->work = out->rows = 0;
  out->tree = NULL;
  for (piece *part; (*found = (part = stream->first) != NULL);) {
    if (part->used) {
      read_row(part, out);
      return sg_tick(context, 16);
    }
    if (part->walk->is_done) {
      retire(stream, &stream->first);
    } else if (stream->is_scarce) {
      SG_TRY(run_round(context, stream));
    } else {
      size_t work = 0;
      bool is_row = sg_walk_advance(part->walk, &work);
      SG_TRY(sg_tick(context, work));
      if ((stream->work += work) >= TRIAL_WORK) SG_TRY(judge_scarcity(context, stream));
      if (!is_row) continue;
      take_row(stream, part->walk, out);
      return SG_OK;
    }
  }
  return SG_OK;
}
