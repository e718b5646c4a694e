/* Reading catalog files. */
#include "sqlite/function.h"

const sql_function sg_sql_files[] = {{0}};
