#!/bin/sh
# Runs the SQL tests whose integers pass 64 bits, unless the build has no GMP.
if [ "${GMP:-1}" = 0 ]; then
  echo '1..0 # SKIP this build has no GMP'
else
  exec tests/tools/tap tests/sql/gmp/large.sql
fi
