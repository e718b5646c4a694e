/* What a user may have meant by a name that SQLite does not know. */
#ifndef SG_SQLITE_ADVICE_H
#define SG_SQLITE_ADVICE_H

#include "sqlite/signature.h"

/* For SQLite's message. It gives NULL if there is no advice. */
sql_custom sg_sql_advice;

#endif
