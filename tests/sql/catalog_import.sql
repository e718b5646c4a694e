-- Importing files into a catalog.

PRAGMA trusted_schema = OFF;
PRAGMA foreign_keys = ON;
.read sql/catalog.sql
CREATE TEMP VIEW totals AS
SELECT (SELECT count(*) FROM catalog_sources), (SELECT count(*) FROM catalog_records),
       (SELECT count(*) FROM catalog);
CREATE TEMP TABLE file AS SELECT CAST(readfile('tests/data/notebook.csv') AS TEXT) AS text;

SELECT semigroup_import('notebook', readfile('tests/data/notebook.csv'));
--> {"added":5,"duplicates":1,"rejected":2,"warnings":1,"source_id":1}
SELECT line, input, json_extract(fields, '$.name') FROM catalog_origins WHERE gens = '3,5';
--> 3|3, 5|two generators
--> 4|[5, 3, 8]|the same again
SELECT line, input, substr(error, 1, 18) FROM catalog_rejects;
--> 6|4, 6|the generators 4,6
--> 7|7.24|cannot read '7.24'
SELECT line, gens, warning = (SELECT max(warning) FROM file, read_semigroups(text)) FROM catalog_warnings;
--> 4|3,5|1

-- The same file again adds nothing, as bytes or as text, unless a row was deleted.
SELECT semigroup_import('notebook', text) FROM file;
--> {"added":5,"duplicates":1,"rejected":2,"warnings":1,"source_id":1,"known":true}
SELECT * FROM totals; --> 1|8|5
DELETE FROM catalog WHERE gens = '3,5';
SELECT semigroup_import('notebook', text) FROM file;
--> {"added":1,"duplicates":5,"rejected":2,"warnings":1,"source_id":2}

-- The latest version of a file speaks, even if it is an earlier one again.
SELECT semigroup_import('notebook', replace(replace(text, '7.24', '7 24'), '8]",5', '8]",4')) FROM file;
--> {"added":1,"duplicates":6,"rejected":1,"warnings":0,"source_id":3}
SELECT line, (SELECT count(*) FROM catalog_warnings) FROM catalog_rejects; --> 6|0
SELECT semigroup_import('notebook', text) FROM file;
--> {"added":0,"duplicates":6,"rejected":2,"warnings":1,"source_id":4,"withdrawn":1}
SELECT gens, source, line, input, source_id FROM catalog_withdrawn; --> 7,24|notebook|7|7 24|3

-- A record owns its row until the user asks for that semigroup too.
CREATE TEMP VIEW owned AS SELECT count(DISTINCT gens) FROM catalog_records WHERE owns_row;
SELECT * FROM owned; --> 6
INSERT OR IGNORE INTO catalog(gens) VALUES ('24 7'), ('3,5');
SELECT semigroup_add('SELECT ''33 24 7'''); --> {"added":0,"duplicates":1}
SELECT * FROM owned; --> 3

-- A column, a kind, gzip and nothing.
SELECT semigroup_import('genus 3', readfile('tests/data/genus3.gl.gz')) ->> 'added'; --> 4
SELECT semigroup_import('pairs', 'x;y' || char(10) || '2,7;2,9', 'y') ->> 'added'; --> 1
SELECT semigroup_import('empty', x'', NULL) ->> 'added'; --> 0
SELECT semigroup_import('gaps', '1 2 4 5 8') ->> 'rejected'; --> 1
SELECT semigroup_import('gaps', '1 2 4 5 8', NULL, ' Gaps') ->> 'added'; --> 1
SELECT semigroup_import('gaps', '1 2 4 5 8', '', 'gaps') ->> 'known'; --> 1
SELECT source, gens_column, kind FROM catalog_sources WHERE id IN (6, 9);
--> pairs|y|
--> gaps||gaps

-- A failure leaves nothing behind, inside a transaction too.
SELECT * FROM totals; --> 9|39|12
BEGIN;
SELECT semigroup_import('gone', readfile('@TMP@/none')); --! is NULL
SELECT semigroup_import(NULL, '3,7'); --! needs a name
SELECT semigroup_import('x', '# 3 of them'); --! no record was found
SELECT semigroup_import('x', 'x,y' || char(10) || '3,7'); --! cannot tell
SELECT semigroup_import('x', '1 2 4 7', '', 'holes'); --! kind
SELECT semigroup_import('deep', '3,7' || char(10) || printf('%.*c', 100, '[')); --! nested deeper
COMMIT;
SELECT * FROM totals; --> 9|39|12

-- A semigroup whose invariants are past a limit is rejected alone, until the limit is raised.
UPDATE file SET text = (SELECT '3,7' || char(10) || group_concat(1000003 + value * value)
                        FROM generate_series(0, 60));
SELECT semigroup_config('memory_limit', 200000); --> 200000
SELECT semigroup_import('large', text) ->> 'added' FROM file; --> 1
SELECT line, error LIKE '%limit%' FROM catalog_rejects WHERE source = 'large'; --> 2|1
SELECT semigroup_import('large', text) ->> 'known' FROM file; --> 1
-- What is remembered of earlier lines does not count against a later one.
SELECT semigroup_import('many', group_concat(printf('%d,%d,%d,%d,%d,%d,%d,%d', value, value + 1, value + 11,
    value + 47, value + 301, value + 703, value + 1009, value + 2203), char(10))) ->> 'added'
FROM generate_series(9001, 9012); --> 12
SELECT semigroup_config('memory_limit', 200000000); --> 200000000
SELECT semigroup_import('large', text) FROM file;
--> {"added":1,"duplicates":1,"rejected":0,"warnings":0,"source_id":12}
DELETE FROM catalog WHERE multiplicity > 9000;

-- Records outlive their semigroups, and semigroups their source.
DELETE FROM catalog WHERE gens = '2,9';
SELECT source FROM catalog_origins WHERE gens = '2,9'; --> pairs
DELETE FROM catalog_sources WHERE source <> 'pairs';
SELECT *, (SELECT count(*) FROM catalog_files) FROM totals; --> 1|1|12|1
PRAGMA foreign_key_check;
