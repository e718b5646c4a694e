/* Where calls run. A statement has one workspace for its scalar functions, and each cursor and
 * each aggregate has its own. It holds the engine's context, and the semigroups last read.
 */
#ifndef SG_SQLITE_WORKSPACE_H
#define SG_SQLITE_WORKSPACE_H

#include "sqlite/function.h"
#include "text/canonical.h"
#include "text/span.h"

#include <string.h>

typedef struct sql_connection sql_connection;

/* The user data of one registered function or table. */
typedef struct {
  sql_connection *connection;
  const sql_function *function;
  const sql_callable *callable; /* NULL for a table */
  size_t left_out;              /* how many of its last arguments */
} sql_binding;

/* What semigroup_config sets. */
typedef struct {
  uint64_t memory_limit;
  unsigned threads; /* 0 for every core */
} sql_settings;

struct sql_connection {
  sqlite3 *db;
  const sqlite3_api_routines *api; /* of the library that it belongs to */
  sql_settings settings;
  int64_t until_poll; /* passed from each call to the next, so that short ones add up */
  uint64_t polls;     /* for interrupts, so far */
  size_t references;  /* registrations that SQLite has yet to destroy */
  unsigned queries;   /* of users, that functions are running within each other */
  bool changing;      /* a catalog, in sg_sql_atomically */
  sg_context *outer;  /* if it is a worker's own: the context whose limit and interrupts hold */
  sql_binding bindings[];
};

enum { SQL_SHORT_TEXT = 128, SQL_SLOTS = SQL_MAX_ARGUMENTS };

/* The last semigroup in one argument position that was short canonical text. */
typedef struct {
  sg_semigroup *semigroup;
  uint64_t given; /* the generators as bits, or 0 */
  size_t length;  /* of `text`, or 0 */
  char text[SQL_SHORT_TEXT + SG_CANONICAL_PADDING];
} sql_small_slot;

/* A recently parsed semigroup, numerical or affine, that no small slot could hold. */
typedef struct {
  void *object;  /* NULL in a free slot */
  sql_kind kind; /* SQL_SEMIGROUP or SQL_AFFINE */
  sg_buffer text;
  uint64_t used; /* the clock when it was last read */
} sql_slot;

typedef struct {
  sg_context *context;
  sql_connection *connection;
  sqlite3_stmt *probe;          /* for interrupts; it lives only within one long call */
  sqlite3_stmt *rollback_guard; /* the same, during sg_sql_atomically: see catalog/statements.c */
  uint64_t mark;  /* the blocks from here on are the present call's, or the present column's */
  uint64_t clock; /* counts calls */
  unsigned progress_polls; /* those at which there was progress to report */
  int failure_code;        /* SQLite's, if a statement that the call ran has failed */
  sql_small_slot small_slots[SQL_MAX_ARGUMENTS];
  sql_slot slots[SQL_SLOTS];
} sql_workspace;

/* init.c */

/* Registers every function on a worker's own connection. `out` lasts as long as that. */
int sg_sql_load_private(sqlite3 *db, const sqlite3_api_routines *api, sg_context *outer,
                        sql_connection **out);

/* workspace.c */

/* NULL if memory ran out. */
sql_workspace *sg_sql_workspace_new(sql_connection *connection);
void sg_sql_workspace_free(void *block);

static inline sql_workspace *sql_workspace_of(const sg_context *context) {
  return context->options.host;
}

/* With sql_end, brackets each call, and each query of a cursor. */
static inline void sql_begin(sql_workspace *workspace) {
  uint64_t limit = workspace->connection->settings.memory_limit;
  workspace->clock++;
  workspace->context->progress.stage = NULL;
  workspace->context->until_poll = workspace->connection->until_poll;
  workspace->context->options.memory_limit = (size_t)(limit < SIZE_MAX ? limit : SIZE_MAX);
  workspace->context->options.threads = workspace->connection->settings.threads;
}

/* Before each return to SQLite, which cannot close a connection while the probe exists. */
static inline void sql_pause(sql_workspace *workspace) {
  if (!workspace->probe) return;
  sqlite3_finalize(workspace->probe);
  workspace->probe = NULL;
}

static inline void sql_end(sql_workspace *workspace) {
  workspace->connection->until_poll = workspace->context->until_poll;
  sql_pause(workspace);
}

/* interrupts.c */

/* The engine's `should_stop`, for a workspace. */
bool sg_sql_should_stop(void *host);

/* cache.c */

/* The semigroup that NUL-terminated text spells, computed only if it is not remembered. */
sg_status sg_sql_cached_semigroup(sql_workspace *workspace, size_t position, const char *text,
                                  size_t length, sg_semigroup **out);

/* The same for an object of either kind. sg_sql_format writes one, and sg_free releases it. */
sg_status sg_sql_cached_object(sql_workspace *workspace, sql_kind kind, sg_span text,
                               sql_value *out);

/* Forgets the semigroups that the present call has not read. Returns whether there were any. */
bool sg_sql_forget_others(sql_workspace *workspace);

/* arguments.c */

/* Reads values that are not NULL, by the letters of `takes`. */
sg_status sg_sql_read_arguments(sql_workspace *workspace, const sql_function *function,
                                const char *takes, int count, sqlite3_value **values,
                                sql_value *out);
sg_status sg_sql_read_semigroup(sql_workspace *workspace, size_t position, sqlite3_value *value,
                                sg_semigroup **out);
sg_status sg_sql_read_integer(sg_context *context, sqlite3_value *value, sg_integer *out);
/* The bytes of a V argument: a BLOB's as they are, none for NULL, and any other value's in UTF-8.
 * They last as long as the value. */
sg_status sg_sql_bytes_of(sg_context *context, const sql_value *argument, sg_span *out);
/* Whether a text argument is this word, in any letter case. */
bool sg_sql_text_is(const sql_value *argument, const char *word);

/* results.c */

/* Appends the text of a semigroup, a list, an array or vectors. */
sg_status sg_sql_format(sg_context *context, const sql_value *value, sg_buffer *out);
/* The rest of sql_set_result. */
sg_status sg_sql_set_other_result(sql_workspace *workspace, sqlite3_context *call,
                                  const sql_value *value);

/* The kinds that fill most rows are set in line. SQLite itself checks the length of short text. */
static inline sg_status sql_set_result(sql_workspace *workspace, sqlite3_context *call,
                                       const sql_value *value) {
  const sqlite3_api_routines *api = workspace->connection->api;
  if (value->kind == SQL_INTEGER && !value->integer.decimal)
    SQL_API(api, result_int64)(call, value->integer.word);
  else if (value->kind == SQL_WORD || value->kind == SQL_FLAG)
    SQL_API(api, result_int64)(call, value->kind == SQL_WORD ? value->word : value->flag);
  else if (value->kind == SQL_TEXT && value->text.length && value->text.length < SQL_SHORT_TEXT)
    SQL_API(api, result_text)(call, value->text.bytes, (int)value->text.length, SQLITE_TRANSIENT);
  else
    return sg_sql_set_other_result(workspace, call, value);
  return SG_OK;
}

/* Refuses text that SQLITE_LIMIT_LENGTH would. */
sg_status sg_sql_check_length(sql_workspace *workspace, sg_wide length);
/* The status for what a call on `db` returned, with SQLite's message. */
sg_status sg_sql_status(sg_context *context, sqlite3 *db, int code);
/* SQLite's code for a failure, and its message from sqlite3_mprintf, or NULL. */
int sg_sql_describe_failure(const sql_workspace *workspace, const sql_function *function,
                            sg_status status, char **message);
void sg_sql_set_failure(const sql_workspace *workspace, sqlite3_context *call,
                        const sql_function *function, sg_status status);

/* scalar.c, aggregate.c and table.c: what is registered */

void sg_sql_scalar(sqlite3_context *call, int count, sqlite3_value **values,
                   const sqlite3_api_routines *api);
void sg_sql_aggregate_row(sqlite3_context *call, int count, sqlite3_value **values, bool adds,
                          const sqlite3_api_routines *api);
void sg_sql_aggregate_value(sqlite3_context *call, bool is_final, const sqlite3_api_routines *api);
extern const sqlite3_module sg_sql_module;

#endif
