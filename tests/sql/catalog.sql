-- The table `catalog`: one canonical row for each semigroup, whatever is done to it.

PRAGMA user_version = 7;
PRAGMA trusted_schema = OFF;
.read sql/catalog.sql
INSERT INTO catalog(gens) VALUES ('<33, 7, 24, 31>');
.read sql/catalog.sql
SELECT * FROM catalog; --> 1|7,24,33|7|3|74|42|2|0|0|0|0|0|0|0|7,24,33,41,50,58,67|NULL|NULL|NULL
SELECT version FROM catalog_format; --> 3
SELECT count(*) <= 8 FROM sqlite_master WHERE type = 'trigger'; --> 1
PRAGMA user_version; --> 7

-- Users may add columns of their own.
ALTER TABLE catalog ADD COLUMN note TEXT;
INSERT INTO catalog(gens, genus, embedding_dimension, note) VALUES ('5 3', 99, 99, 'first');
SELECT last_insert_rowid(), changes(), gens, genus, note FROM catalog WHERE id = 2;
--> 2|1|3,5|4|first
CREATE TEMP VIEW listed AS SELECT group_concat(gens, ' ') FROM (SELECT * FROM catalog ORDER BY id);

-- A repeat is a conflict, in any spelling.
INSERT INTO catalog(gens) VALUES ('3,5'); --! UNIQUE constraint failed: catalog.gens
INSERT INTO catalog(gens) VALUES ('2,3'), ('[5,3,8]'); --! UNIQUE constraint failed: catalog.gens
INSERT INTO catalog(gens) VALUES ('2,3'), ('4,6'); --! gcd 2
INSERT INTO catalog(gens) VALUES (NULL); --! NOT NULL
INSERT OR IGNORE INTO catalog(gens) VALUES ('3,5'), ('[5,3,8]'), ('7 4'), ('4 7');
SELECT changes(), * FROM listed; --> 1|7,24,33 3,5 4,7
INSERT OR FAIL INTO catalog(gens) VALUES ('3 2'), ('5 3'), ('5 2'); --! UNIQUE
SELECT * FROM listed; --> 7,24,33 3,5 4,7 2,3
INSERT OR REPLACE INTO catalog(gens, note) VALUES ('<5,3>', 'second');
SELECT gens, genus, note FROM catalog WHERE frobenius = 7; --> 3,5|4|second
INSERT OR REPLACE INTO catalog(id, gens, note) VALUES (2, '<5,3>', 'third');
SELECT id, gens, note FROM catalog WHERE frobenius = 7; --> 2|3,5|third

-- An upsert sees only the text that it is given, so it needs semigroup().
INSERT INTO catalog(gens, note) VALUES (semigroup('5 3'), 'fourth')
ON CONFLICT (gens) DO UPDATE SET note = excluded.note;
INSERT INTO catalog(gens) VALUES ('5 3') ON CONFLICT DO NOTHING; --! UNIQUE
SELECT id, gens, note FROM catalog WHERE frobenius = 7; --> 2|3,5|fourth

-- A bad row undoes its statement inside a transaction too.
BEGIN;
INSERT INTO catalog(gens) VALUES ('2,9'), ('2,4'); --! gcd 2
UPDATE catalog SET gens = iif(id = 1, '2 11', 'x'); --! cannot read 'x'
COMMIT;
SELECT * FROM listed; --> 7,24,33 3,5 4,7 2,3

-- An UPDATE keeps the invariants true.
UPDATE catalog SET gens = '<5,2>' WHERE id = 2;
SELECT gens, frobenius, is_med, note FROM catalog WHERE id = 2; --> 2,5|3|1|fourth
UPDATE catalog SET gens = '5 2 7', genus = 0 WHERE id = 2;
UPDATE catalog SET embedding_dimension = NULL, type = 9;
UPDATE catalog SET med_closure = 'x', is_arf = NULL, exact_genus = '5';
UPDATE catalog SET gens = '7 4' WHERE id = 2; --! UNIQUE
UPDATE OR FAIL catalog SET gens = '7 4' WHERE id = 2; --! UNIQUE
UPDATE OR IGNORE catalog SET gens = '7 4' WHERE id = 2;
SELECT * FROM catalog WHERE id = 2; --> 2|2,5|2|2|3|2|1|1|1|1|1|0|1|1|2,5|NULL|NULL|NULL|fourth
UPDATE OR REPLACE catalog SET gens = '7 4' WHERE id = 2;
SELECT id, gens, genus, note FROM catalog WHERE multiplicity = 4; --> 2|4,7|9|fourth

PRAGMA recursive_triggers = ON;
PRAGMA foreign_keys = ON;
INSERT OR IGNORE INTO catalog(gens, embedding_dimension) VALUES ('7 4', 0), ('5 3', 0);
INSERT OR REPLACE INTO catalog(gens) VALUES ('3 2');
UPDATE catalog SET gens = '[' || gens || ']', genus = -1;
SELECT gens, embedding_dimension, genus FROM catalog ORDER BY genus;
--> 2,3|2|1
--> 3,5|2|4
--> 4,7|2|9
--> 7,24,33|3|42

-- A closure that is too large is NULL.
INSERT INTO catalog(id, gens) VALUES (20, '1000003,1000033'), (21, 1);
SELECT frobenius, is_arf, med_closure FROM catalog WHERE id = 20; --> 1000034000063|0|NULL
SELECT * FROM catalog WHERE id = 21; --> 21|1|1|1|-1|0|1|1|1|1|1|0|1|1|1|NULL|NULL|NULL|NULL

-- Queries use the indexes.
EXPLAIN QUERY PLAN SELECT gens FROM catalog WHERE frobenius > 100;
--> QUERY PLAN
--> `--SEARCH catalog USING INDEX catalog_by_frobenius (frobenius>?)
EXPLAIN QUERY PLAN SELECT gens FROM catalog WHERE genus = 12;
--> QUERY PLAN
--> `--SEARCH catalog USING INDEX catalog_by_genus (genus=?)
EXPLAIN QUERY PLAN SELECT gens FROM catalog WHERE embedding_dimension = 3;
--> QUERY PLAN
--> `--SEARCH catalog USING INDEX catalog_by_embedding_dimension (embedding_dimension=?)
.read sql/recipes/audit.sql
PRAGMA integrity_check; --> ok

-- The script and the function make one schema.
CREATE TEMP TABLE scripted AS SELECT name, sql FROM sqlite_master;
SELECT semigroup_catalog(); --> 3
SELECT name, sql FROM sqlite_master EXCEPT SELECT * FROM scripted;
