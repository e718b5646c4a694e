/* xBestIndex for every table function: which conditions its source gets, and what that costs.
 *
 * SQLite calls this while it compiles a query, once for each join order that it considers. For
 *
 *     SELECT gens FROM semigroups WHERE genus <= 40 AND type = 2 AND weight % 2 = 0
 *
 * it offers the first two conditions, and the plan is the text "genus<=? AND type=?". EXPLAIN QUERY
 * PLAN shows it. xFilter (table.c) reads that text again, with a value for each ?, and conditions.c
 * turns those into the ranges of a request. The traits of a column (column.h) decide what is taken:
 *
 *   an argument   One equality. A join order that cannot supply it yet is refused.
 *   RANGED        Comparisons, which the source applies. SQLite does not test them again.
 *   HINTED        Comparisons, which the source may use. SQLite tests them too.
 *   ASCENDING     Upper bounds, which end the rows early.
 *   MATCHED       An equality of text, which the source searches for. The spelling of any list or
 *                 semigroup that is compared is checked, since SQLite compares letters.
 *   BOUNDING      One such column needs an upper bound, or the rows have no end.
 *   PINNED        A parameter, so the join order must supply its value first.
 *   SPANNED       An IN comes as one range from its least to its greatest value, not as many scans.
 *   SORTED        ORDER BY, which the source then follows.
 *
 * A plan that would fail gets a huge cost and is not refused. SQLite then takes any other, and if
 * there is none, xFilter gives an error that names the cause.
 */
#include "sqlite/plan.h"

#include <math.h>
#include <string.h>

static const char *const SIGNS[] = {"=?", "<?", "<=?", ">?", ">=?", "<>?", " IN ?"};
static const char ARGUMENT[] = "argument", AND[] = " AND ", ORDER[] = " ORDER BY ", THEN[] = ", ",
                  DESCENDING[] = " DESC";

static const double FEW_ROWS = 25, MANY_ROWS = 1e7;
/* The first is for a plan that fails. The second is for one that leaves a join on a matched column
 * to SQLite, which would not notice another spelling. */
static const double FAILING_COST = 1e40, UNCHECKED_COST = 1e12;

typedef enum {
  IGNORED, /* SQLite tests it alone */
  SEEN,    /* xFilter gets the value, and SQLite tests it too */
  APPLIED  /* the rows are known to meet it */
} treatment;

/* Sets have a bit for each argument, or for each column. */
typedef struct {
  sg_bits taken, waiting;  /* arguments that the plan gets; that only a later loop could give */
  sg_bits usable, delayed; /* the same for the columns that narrow the search */
  bool bounded, pruned;
  double rows;
} estimate;

/* No column that a source must filter is ever NULL, so IS is the same as =. */
static sql_comparison comparison_of(unsigned char operation) {
  switch (operation) {
  case SQLITE_INDEX_CONSTRAINT_EQ:
  case SQLITE_INDEX_CONSTRAINT_IS: return SQL_EQUAL;
  case SQLITE_INDEX_CONSTRAINT_LT: return SQL_BELOW;
  case SQLITE_INDEX_CONSTRAINT_LE: return SQL_AT_MOST;
  case SQLITE_INDEX_CONSTRAINT_GT: return SQL_ABOVE;
  case SQLITE_INDEX_CONSTRAINT_GE: return SQL_AT_LEAST;
  case SQLITE_INDEX_CONSTRAINT_NE:
  case SQLITE_INDEX_CONSTRAINT_ISNOT: return SQL_UNEQUAL;
  default: return SQL_OTHER;
  }
}

static bool is_ceiling(sql_comparison comparison) {
  return comparison == SQL_BELOW || comparison == SQL_AT_MOST;
}

/* Under these two collations a list of numbers equals only itself. */
static bool compares_letters(sqlite3_index_info *info, int constraint) {
  const char *collation = sqlite3_vtab_collation(info, constraint);
  return !sqlite3_stricmp(collation, "BINARY") || !sqlite3_stricmp(collation, "NOCASE");
}

static treatment treat(const sql_column *column, sql_comparison comparison,
                       sqlite3_index_info *info, int constraint) {
  if (sql_holds_numbers_as_text(column)) {
    bool equality = comparison == SQL_EQUAL || comparison == SQL_UNEQUAL;
    return equality && compares_letters(info, constraint) ? SEEN : IGNORED;
  }
  if (column->traits & SQL_RANGED) return comparison < SQL_UNEQUAL ? APPLIED : IGNORED;
  if (column->traits & SQL_HINTED) return comparison < SQL_UNEQUAL ? SEEN : IGNORED;
  return column->traits & SQL_ASCENDING && is_ceiling(comparison) ? SEEN : IGNORED;
}

static treatment weigh_argument(estimate *plan, sql_term term, bool usable) {
  if (term.comparison != SQL_EQUAL || plan->taken & sg_bit(term.index)) return IGNORED;
  *(usable ? &plan->taken : &plan->waiting) |= sg_bit(term.index);
  return APPLIED;
}

static void weigh_column(estimate *plan, const sql_column *column, sql_term term, bool usable) {
  if (!(column->traits & (SQL_RANGED | SQL_HINTED | SQL_MATCHED)) || term.comparison == SQL_UNEQUAL)
    return;
  *(usable ? &plan->usable : &plan->delayed) |= sg_bit(term.index);
  if (!usable) return;
  bool equal = term.comparison == SQL_EQUAL;
  plan->bounded |= column->traits & SQL_BOUNDING && (equal || is_ceiling(term.comparison));
  plan->pruned |= !(column->traits & SQL_SORTED);
  plan->rows =
      column->traits & SQL_MATCHED ? fmin(plan->rows, FEW_ROWS) : plan->rows / (equal ? 8 : 2);
}

/* For any other column, SQLite scans once for each value of an IN. */
static bool takes_whole_list(const sql_column *column) {
  return column->traits & SQL_SPANNED || !(column->traits & (SQL_RANGED | SQL_MATCHED));
}

static double cost_of(const sql_vtab *table, const estimate *plan) {
  double cost = plan->rows + 1;
  if (table->traits & SQL_BOUNDING && !plan->bounded) return FAILING_COST;
  for (sg_bits rest = plan->delayed & ~plan->usable; rest; rest &= rest - 1) {
    unsigned traits = table->source->columns[sg_least_bit(rest)].traits;
    if (traits & SQL_PINNED) return FAILING_COST;
    if (traits & SQL_MATCHED) cost = UNCHECKED_COST;
  }
  return cost;
}

static bool give_up(void *host) {
  (void)host;
  return true;
}

/* A literal within an OR may never reach xFilter, but SQLite asks about each alternative. Planning
 * cannot be interrupted, so a literal that takes more than a moment is left to xFilter. */
static int check_literal(sql_vtab *table, const sql_column *column, sqlite3_index_info *info,
                         int constraint) {
  sqlite3_value *literal;
  sql_value value;
  int code = sqlite3_vtab_rhs_value(info, constraint, &literal);
  if (code != SQLITE_OK) return code == SQLITE_NOTFOUND ? SQLITE_OK : code;
  if (sqlite3_value_type(literal) == SQLITE_NULL) return SQLITE_OK;
  sql_workspace *workspace = sg_sql_workspace_new(table->binding->connection);
  if (!workspace) return SQLITE_NOMEM;
  workspace->context->options.should_stop = give_up;
  sg_status status = sg_sql_read_compared(workspace->context, column, literal, &value);
  if (status == SG_INVALID || status == SG_NO_MEMORY) {
    sqlite3_free(table->base.zErrMsg);
    code =
        sg_sql_describe_failure(workspace, table->binding->function, status, &table->base.zErrMsg);
  }
  sg_sql_workspace_free(workspace);
  return code;
}

/* SQLite would compare the digits of an exact column as text, in which 10 is below 9. */
static int check_exact(sql_vtab *table, int exact, sql_comparison comparison,
                       sqlite3_index_info *info, int constraint) {
  if (comparison == SQL_EQUAL || comparison >= SQL_UNEQUAL ||
      sqlite3_stricmp(sqlite3_vtab_collation(info, constraint), "BINARY"))
    return SQLITE_OK;
  const char *name = table->source->columns[table->exact[exact]].name;
  sqlite3_free(table->base.zErrMsg);
  table->base.zErrMsg = sqlite3_mprintf("%s: " SQL_EXACT_PREFIX
                                        "%s would be compared as text; write " SQL_EXACT_PREFIX
                                        "%s COLLATE " SQL_BY_VALUE,
                                        table->binding->function->name, name, name);
  return table->base.zErrMsg ? SQLITE_ERROR : SQLITE_NOMEM;
}

static void write_term(const sql_vtab *table, sql_term term, sqlite3_str *text) {
  if (sqlite3_str_length(text)) sqlite3_str_appendall(text, AND);
  if (term.is_argument)
    sqlite3_str_appendf(text, "%s%d", ARGUMENT, term.index + 1);
  else
    sqlite3_str_appendall(text, table->source->columns[term.index].name);
  sqlite3_str_appendall(text, SIGNS[term.comparison]);
}

static bool skip(const char **plan, const char *word) {
  size_t length = **plan == *word ? strlen(word) : 0;
  if (!length || strncmp(*plan, word, length) != 0) return false;
  *plan += length;
  return true;
}

static int read_column(const sql_vtab *table, const char **plan) {
  size_t length = strcspn(*plan, " =<>,");
  int index = 0;
  for (const char *name; (name = table->source->columns[index].name); index++)
    if (*name == **plan && !strncmp(name, *plan, length) && !name[length]) break;
  *plan += length;
  return index;
}

sql_term sg_sql_read_term(const sql_vtab *table, const char **plan) {
  skip(plan, AND);
  sql_term term = {.is_argument = skip(plan, ARGUMENT)};
  term.index = term.is_argument ? *(*plan)++ - '1' : read_column(table, plan);
  SG_ASSERT(term.index < (term.is_argument ? table->argument_count : table->column_count));
  while (term.comparison < SQL_AMONG && !skip(plan, SIGNS[term.comparison])) term.comparison++;
  if (term.comparison == SQL_AMONG) skip(plan, SIGNS[SQL_AMONG]);
  return term;
}

void sg_sql_read_order(const sql_vtab *table, const char *plan, sql_request *request) {
  for (request->order_count = 0; plan && (skip(&plan, ORDER) || skip(&plan, THEN));) {
    int column = read_column(table, &plan);
    request->order[request->order_count++] = (sql_order){column, skip(&plan, DESCENDING)};
  }
  SG_ASSERT(!plan || !*plan);
}

static int choose_terms(sql_vtab *table, sqlite3_index_info *info, estimate *plan,
                        sqlite3_str *text) {
  for (int i = 0, terms = 0; i < info->nConstraint; i++) {
    int place = info->aConstraint[i].iColumn;
    bool usable = info->aConstraint[i].usable;
    sql_term term = {place < table->argument_count, place, comparison_of(info->aConstraint[i].op)};
    int exact = place - table->argument_count - table->column_count;
    int code = exact < 0 ? SQLITE_OK : check_exact(table, exact, term.comparison, info, i);
    if (code != SQLITE_OK) return code;
    if (place < 0 || exact >= 0) continue;
    treatment use;
    if (term.is_argument) {
      use = weigh_argument(plan, term, usable);
    } else {
      term.index -= table->argument_count;
      const sql_column *column = &table->source->columns[term.index];
      if ((use = treat(column, term.comparison, info, i)) == IGNORED) continue;
      weigh_column(plan, column, term, usable);
      if (sql_holds_numbers_as_text(column)) code = check_literal(table, column, info, i);
      if (code != SQLITE_OK) return code;
      if (usable && takes_whole_list(column) && sqlite3_vtab_in(info, i, true)) {
        term.comparison = SQL_AMONG;
        use = SEEN;
      }
    }
    if (use == IGNORED || !usable) continue;
    write_term(table, term, text);
    info->aConstraintUsage[i].argvIndex = ++terms;
    info->aConstraintUsage[i].omit = use == APPLIED;
  }
  return plan->waiting & ~plan->taken ? SQLITE_CONSTRAINT : SQLITE_OK;
}

static unsigned traits_of(const sql_vtab *table, int place) {
  int column = place - table->argument_count;
  return column >= 0 && column < table->column_count ? table->source->columns[column].traits : 0;
}

/* An order may cost a pruned search a few times its work. That pays where a LIMIT may end it, and
 * not for GROUP BY. */
static bool take_order(const sql_vtab *table, sqlite3_index_info *info, const estimate *plan,
                       sqlite3_str *text) {
  const struct sqlite3_index_orderby *keys = info->aOrderBy;
  int count = info->nOrderBy;
  if (count == 1 && !keys->desc && traits_of(table, keys->iColumn) & SQL_ASCENDING) return true;
  if (!count || count > SQL_MAX_ORDER || (plan->pruned && sqlite3_vtab_distinct(info)))
    return false;
  for (int i = 0; i < count; i++)
    if (!(traits_of(table, keys[i].iColumn) & SQL_SORTED)) return false;
  for (int i = 0; i < count; i++)
    sqlite3_str_appendf(text, "%s%s%s", i ? THEN : ORDER,
                        table->source->columns[keys[i].iColumn - table->argument_count].name,
                        keys[i].desc ? DESCENDING : "");
  return true;
}

/* A missing argument is left for xFilter to name: SQLite also asks about single terms of an OR,
 * without the arguments. Such a plan costs the same as a good one, so that SQLite never unites
 * several scans by their rowids, which only count rows. */
int sg_sql_best_index(sqlite3_vtab *vtab, sqlite3_index_info *info) {
  SQL_ENTER(sql_api_of(vtab));
  sql_vtab *table = (sql_vtab *)vtab;
  estimate plan = {.rows = table->traits & SQL_RANGED ? MANY_ROWS : FEW_ROWS};
  sqlite3_str *text = sqlite3_str_new(NULL);
  int code = choose_terms(table, info, &plan, text);
  info->orderByConsumed = take_order(table, info, &plan, text);
  if (code == SQLITE_OK) code = sqlite3_str_errcode(text);
  char *terms = sqlite3_str_finish(text);
  if (code != SQLITE_OK) {
    sqlite3_free(terms);
    return code;
  }
  info->idxStr = terms;
  info->needToFreeIdxStr = 1;
  info->idxNum = (int)(info->colUsed & (sg_bit(table->argument_count) - 1));
  info->estimatedRows = (sqlite3_int64)plan.rows + 1;
  info->estimatedCost = cost_of(table, &plan);
  return SQLITE_OK;
}
