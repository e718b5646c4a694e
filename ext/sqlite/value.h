/* The values that pass between SQL and the engine. Their memory is the context's, and is swept
 * after each call, so nothing in the binding frees one.
 */
#ifndef SG_SQLITE_VALUE_H
#define SG_SQLITE_VALUE_H

#include "engine/core/semigroup.h"
#include "sqlite/library.h"
#include "text/buffer.h"
#include "text/span.h"

typedef enum {
  SQL_NULL, /* as an argument: left out */
  SQL_WORD,
  SQL_FLAG,
  SQL_REAL,
  SQL_INTEGER,
  SQL_SEMIGROUP,
  SQL_AFFINE,
  SQL_LIST,    /* "1,2,3" */
  SQL_ARRAY,   /* the same `list`, as JSON: "[1,2,3]" */
  SQL_VECTORS, /* "[[1,2],[3,4]]" */
  SQL_TEXT,
  SQL_BLOB, /* the same `text`, as bytes */
  SQL_RAW
} sql_kind;

typedef struct {
  sql_kind kind;
  union {
    int64_t word;
    bool flag;
    double real;
    sg_integer integer;
    sg_semigroup *semigroup;
    sg_affine *affine;
    void *object; /* either of those */
    sg_list list;
    sg_vectors vectors;
    sg_buffer text;
    sqlite3_value *raw;
  };
} sql_value;

static inline sg_span sql_span_of_text(const sql_value *value) {
  const char *bytes = value->text.length ? value->text.bytes : "";
  return (sg_span){bytes, bytes + value->text.length};
}

/* Each sets a result and gives SG_OK: `return sql_word(out, 7);`. None copies what it is given. */

static inline sg_status sql_word(sql_value *out, int64_t word) {
  out->kind = SQL_WORD;
  out->word = word;
  return SG_OK;
}

static inline sg_status sql_integer(sql_value *out, sg_integer integer) {
  out->kind = SQL_INTEGER;
  out->integer = integer;
  return SG_OK;
}

static inline sg_status sql_semigroup(sql_value *out, sg_semigroup *semigroup) {
  out->kind = SQL_SEMIGROUP;
  out->semigroup = semigroup;
  return SG_OK;
}

static inline sg_status sql_list(sql_value *out, sg_list list) {
  out->kind = SQL_LIST;
  out->list = list;
  return SG_OK;
}

static inline sg_status sql_array(sql_value *out, sg_list list) {
  out->kind = SQL_ARRAY;
  out->list = list;
  return SG_OK;
}

static inline sg_status sql_vectors(sql_value *out, sg_vectors vectors) {
  out->kind = SQL_VECTORS;
  out->vectors = vectors;
  return SG_OK;
}

static inline sg_status sql_text(sql_value *out, const char *bytes, size_t length) {
  out->kind = SQL_TEXT;
  out->text = (sg_buffer){.bytes = (char *)bytes, .length = length};
  return SG_OK;
}

#endif
