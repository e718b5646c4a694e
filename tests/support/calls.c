#include "support/calls.h"

#define SQLITE_CORE
#include "sqlite/function.h"

#include <string.h>

static size_t add_form(call_form *out, size_t count, const sql_function *function,
                       const char *takes, size_t arity, bool table) {
  if (count == MAX_CALL_FORMS) __builtin_trap();
  out[count] =
      (call_form){.name = function->name,
                  .table = table,
                  .gives_semigroup = !table && !strcmp(function->call.gives, "semigroup"),
                  .has_effects = function->nature == SQL_DIRECT || function->nature == SQL_BULK};
  memcpy(out[count].takes, takes, arity);
  return count + 1;
}

size_t call_forms(call_form out[MAX_CALL_FORMS]) {
  size_t count = 0;
  for (sql_function_walk walk = {0}; sg_sql_next_function(&walk);) {
    const sql_function *function = walk.function;
    const sql_table *table = function->table;
    const char *scalars[] = {function->call.takes, function->longer.takes};
    for (size_t i = 0; i < 2 && scalars[i]; i++) {
      const char *takes = *scalars[i] == '*' ? "S" : *scalars[i] == '+' ? "GX" : scalars[i];
      count = add_form(out, count, function, takes, strlen(takes), false);
      if (*scalars[i] == '*') count = add_form(out, count, function, "XX", 2, false);
      if (table && !table->takes)
        count = add_form(out, count, function, takes, strlen(takes), true);
    }
    for (size_t left_out = 0; table && table->takes && left_out <= table->optional; left_out++)
      count = add_form(out, count, function, table->takes, strlen(table->takes) - left_out, true);
  }
  return count;
}

const char *ordinary_argument(char letter) {
  switch (letter) {
  case 'S':
  case 'V': return "'5,7,9'";
  case 'G':
  case 'L': return "'0,3'";
  case 'A':
  case 'M': return "'[[0,2],[0,3],[1,0],[1,1]]'";
  case 'T': return "'apery'";
  default: return "14";
  }
}

char *call_text(const call_form *form, const char *const *arguments) {
  sqlite3_str *sql = sqlite3_str_new(NULL);
  sqlite3_str_appendf(sql, "%s(", form->name);
  for (size_t i = 0; form->takes[i]; i++)
    sqlite3_str_appendf(sql, "%s%s", i ? ", " : "", arguments[i]);
  sqlite3_str_appendall(sql, ")");
  return sqlite3_str_finish(sql);
}

char *call_sql(const call_form *form, const char *const *arguments) {
  return sqlite3_mprintf("SELECT %s%z", form->table ? "* FROM " : "", call_text(form, arguments));
}

/* To read one of these is an error, unless the query gives it a value or keeps to a family; or else
 * it takes far longer than all the others. */
static bool is_given(const char *table, const char *column) {
  if (!strcmp(table, "generate_series")) return strcmp(column, "value") != 0;
  return !strncmp(column, "arg_", 4) || !strncmp(column, "shard", 5) ||
         !strcmp(column, "med_generators") || !strcmp(column, "arf_generators") ||
         !strcmp(column, "primitive_elements");
}

void call_find_columns(sqlite3 *db, const call_form *form, call_columns *out) {
  sqlite3_stmt *rows;
  *out = (call_columns){0};
  if (!form->table) return;
  sqlite3_prepare_v2(db, "SELECT name, type = 'INTEGER' FROM pragma_table_xinfo(?)", -1, &rows,
                     NULL);
  sqlite3_bind_text(rows, 1, form->name, -1, SQLITE_STATIC);
  for (; sqlite3_step(rows) == SQLITE_ROW; out->count++) {
    if (out->count == MAX_CALL_COLUMNS) __builtin_trap();
    const unsigned char *name = sqlite3_column_text(rows, 0);
    size_t used = strlen(out->list);
    sqlite3_snprintf(sizeof *out->names, out->names[out->count], "%s", name);
    sqlite3_snprintf((int)(sizeof out->list - used), out->list + used, "%s%s", used ? ", " : "",
                     is_given(form->name, out->names[out->count]) ? "NULL"
                                                                  : out->names[out->count]);
    bool holds_anything =
        !strcmp(form->name, "semigroup_tally") && !strcmp((const char *)name, "value");
    out->is_integer[out->count] = sqlite3_column_int(rows, 1) && !holds_anything;
  }
  sqlite3_finalize(rows);
}
