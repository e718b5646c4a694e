-- The bulk loads leave what the reader and a plain INSERT do, in the database attached as `plain`.

.open @TMP@/plain.db
.load @EXTENSION@
.read sql/catalog.sql
CREATE TABLE given AS
SELECT 'small' AS source, 'name;gens' || char(10) || 'a;5 3' || char(10) || 'b;4,6' AS content
UNION ALL
SELECT 'large', 'name,"a ""key""",gens,genus,c,d,e,f,g,h' || group_concat(line, '')
FROM (
  SELECT printf('%s%s,"%s","%s",%d,,,,,,%d', char(10), 'S' || n,
                CASE n % 97 WHEN 0 THEN char(1, 10, 8212) || '"",""genus"":""' ELSE '' END,
                CASE n % 41 WHEN 0 THEN '4, 6' WHEN 1 THEN '[5, 3, 8]' WHEN 2 THEN earlier
                            ELSE '<' || replace(gens, ',', ', ') || '>' END,
                genus, n) AS line
  FROM (SELECT gens, genus, row_number() OVER () AS n, lag(gens, 3, '1') OVER () AS earlier
        FROM semigroups WHERE genus <= 14))
UNION ALL
SELECT 'lines', group_concat(gens, char(10)) FROM semigroups WHERE genus = 15 OR genus = 12;
CREATE TABLE records AS
SELECT given.rowid AS source_id, line, input, gens, error, fields, warning
FROM given, read_semigroups(content);
INSERT OR IGNORE INTO catalog(gens) SELECT gens FROM records;
INSERT OR IGNORE INTO catalog(gens) SELECT gens FROM semigroups WHERE genus = 16 AND multiplicity < 9;
.open :memory:
.load @EXTENSION@
.nullvalue NULL
PRAGMA foreign_keys = ON;
PRAGMA trusted_schema = OFF;
ATTACH '@TMP@/plain.db' AS plain;

SELECT semigroup_import('small', 'name;gens' || char(10) || 'a;5 3' || char(10) || 'b;4,6');
--> {"added":1,"duplicates":0,"rejected":1,"warnings":0,"source_id":1}
CREATE TEMP TABLE schema_before AS SELECT sql FROM main.sqlite_master;
SELECT writefile('@TMP@/' || source, content) > 0 FROM given WHERE source = 'large'; --> 1
SELECT json_extract(semigroup_import('large', readfile('@TMP@/large')), '$.rejected'); --> 100
SELECT json_extract(semigroup_import('large', readfile('@TMP@/large')), '$.known'); --> 1
-- While a statement reads a table, the indexes stay.
SELECT json_extract(semigroup_import(source, content), '$.rejected') FROM given
WHERE source = 'lines'; --> 0
SELECT json_extract(
  semigroup_add('SELECT genus, gens FROM semigroups WHERE genus = 16 AND multiplicity < 9'),
  '$.duplicates'); --> 0

CREATE TEMP VIEW differences AS SELECT
  (SELECT count(*) FROM (SELECT * FROM main.catalog UNION SELECT * FROM plain.catalog)) * 2
    - (SELECT count(*) FROM main.catalog) - (SELECT count(*) FROM plain.catalog),
  (SELECT count(*) FROM (SELECT source_id, line, input, gens, error, fields, warning
                         FROM main.catalog_records UNION SELECT * FROM records)) * 2
    - (SELECT count(*) FROM main.catalog_records) - (SELECT count(*) FROM records);
SELECT * FROM differences; --> 0|0
SELECT sum(added) = (SELECT count(DISTINCT gens) FROM records),
  sum(added + duplicates) = (SELECT count(gens) FROM records),
  sum(added) = (SELECT sum(owns_row) FROM main.catalog_records) FROM main.catalog_sources; --> 1|1|1
SELECT * FROM schema_before EXCEPT SELECT sql FROM main.sqlite_master;

-- A failure leaves nothing behind, though the indexes had been set aside.
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 17 UNION ALL SELECT ''4,6''');
--! in row 8046 of the query, the generators 4,6 have gcd 2
CREATE UNIQUE INDEX few ON catalog(genus) WHERE genus > 100;
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 17 UNION ALL
                      VALUES (''2,205''), (''3,103'')'); --! UNIQUE constraint failed: catalog.genus
DROP INDEX few;
SELECT semigroup_add('SELECT NULL'); --! it is NULL
SELECT semigroup_add('DELETE FROM catalog RETURNING gens'); --! a single SELECT
SELECT semigroup_add('SELECT 1; SELECT 1'); --! a single SELECT
CREATE TEMP TABLE itself AS SELECT 'SELECT semigroup_add(query) FROM itself' AS query;
SELECT semigroup_add(query) FROM itself; --! it cannot run inside another call that changes a catalog
DROP TABLE itself;
SELECT semigroup_add('SELECT ?'); --! has a parameter
SELECT semigroup_add('SELECT 2, 3'); --! one named gens
SELECT semigroup_add(NULL); --! a single SELECT
INSERT INTO given(source) SELECT semigroup_catalog(); --! cannot run inside a statement that writes
CREATE VIEW sneaky AS SELECT semigroup_catalog();
SELECT * FROM sneaky; --! unsafe use
DROP VIEW sneaky;
SELECT * FROM differences; --> 0|0
SELECT * FROM schema_before EXCEPT SELECT sql FROM main.sqlite_master;

-- Repeats are found among the rows that wait, and when the digests outgrow the memory limit.
SELECT semigroup_config('memory_limit', 300000); --> 300000
SELECT semigroup_add('SELECT gens FROM semigroups CROSS JOIN (VALUES (1), (2)) WHERE genus = 17');
--> {"added":8045,"duplicates":8045}
SELECT semigroup_add('SELECT gens FROM catalog WHERE genus = 17'); --> {"added":0,"duplicates":8045}
PRAGMA main.integrity_check; --> ok

-- The user's triggers see each row.
CREATE TABLE log(gens);
CREATE TRIGGER added AFTER INSERT ON catalog BEGIN INSERT INTO log VALUES (NEW.gens); END;
SELECT semigroup_add('SELECT ''2,'' || value FROM generate_series(1001, 1599, 2)');
--> {"added":300,"duplicates":0}
SELECT semigroup_import('two', '[[2, 1001], [2, 2001]]');
--> {"added":1,"duplicates":1,"rejected":0,"warnings":0,"source_id":4}
SELECT count(*) FROM log; --> 301

SELECT semigroup_try('5 3', 'catalog'), semigroup_try('5 3', 'gaps'), semigroup_try('x', 'genus');
--> 3,5|1,2,4,7|NULL
SELECT semigroup_try('5 3', 'genus', 'error'), semigroup_try('4,6', 'genus', 'error') LIKE '%gcd 2%';
--> NULL|1
SELECT semigroup_try('5 3', 'semigroup_catalog'); --! no function 'semigroup_catalog' of one

-- An error is valid UTF-8, whatever SQLite quotes in it.
SELECT semigroup_add('SELECT a' || CAST(x'ff' AS TEXT) || 'é'); --! no such column: a?é

-- A new catalog can be made while a table is read.
.open :memory:
.load @EXTENSION@
CREATE TABLE files AS SELECT 'a' AS name, '3,5' AS content UNION ALL VALUES ('b', '2,3');
SELECT sum(json_extract(semigroup_import(name, content), '$.added')) FROM files; --> 2
