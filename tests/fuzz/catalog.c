/* Fuzzes imports. The records must be those of read_semigroups, and the rows those that the
 * triggers compute. The same file again must have nothing new. */
#include "fuzz/database.h"
#include "fuzz/file.h"

/* A record whose row is past a limit has gained an error. */
static const char DIFFERENCES[] =
    "WITH stored AS (SELECT * FROM catalog_records), "
    "read AS (SELECT rowid, * FROM read_semigroups(?1, ?2, ?3)) "
    "SELECT (SELECT count(*) FROM stored) <> (SELECT count(*) FROM read) OR EXISTS ("
    "  SELECT 1 FROM stored JOIN read ON read.rowid = id "
    "  WHERE (stored.line, stored.input, stored.gens, stored.fields) "
    "        IS NOT (read.line, read.input, read.gens, read.fields) "
    "     OR (stored.error IS NULL AND read.error NOT NULL)) "
    "OR EXISTS (SELECT 1 FROM catalog_origins WHERE gens NOT IN (SELECT gens FROM catalog)) "
    "OR EXISTS (SELECT 1 FROM catalog WHERE genus IS NOT genus(gens) OR gens <> semigroup(gens))";

/* The first value of the statement, which is 0 unless it gives a row. */
static int run(sqlite3_stmt *statement, const sg_file *input, int *value) {
  const sg_span arguments[] = {input->content, input->column, input->kind};
  sqlite3_bind_blob64(statement, 1, arguments->at, sg_span_length(*arguments), SQLITE_STATIC);
  for (int i = 1; i < 3; i++)
    sqlite3_bind_text(statement, i + 1, arguments[i].at, (int)sg_span_length(arguments[i]),
                      SQLITE_STATIC);
  polls_left = 4;
  *value = sqlite3_step(statement) == SQLITE_ROW ? sqlite3_column_int(statement, 0) : 0;
  int code = sqlite3_reset(statement);
  require(code == SQLITE_OK || code == SQLITE_ERROR || code == SQLITE_INTERRUPT);
  return code;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static sqlite3_stmt *import, *differences, *stored;
  if (!db) {
    open_database();
    import = prepare("SELECT semigroup_import('file', ?, ?, ?) ->> 'known'");
    differences = prepare(DIFFERENCES);
    stored = prepare("SELECT count(*) FROM catalog_sources");
  }
  sg_file input = read_file_input(data, size);
  int value;
  execute("BEGIN");
  if (run(import, &input, &value) == SQLITE_OK) {
    run(differences, &input, &value);
    require(!value);
    require(run(import, &input, &value) != SQLITE_OK || value);
  } else {
    run(stored, &input, &value);
    require(!value);
  }
  roll_back();
  return 0;
}
