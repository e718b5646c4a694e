-- The first step from format 1 or 2, which semigroup_catalog() runs: it copies the rows to temporary
-- tables and drops the old schema. ext/sqlite/catalog/migration.c has the steps between the two files.

DROP TABLE IF EXISTS temp.semigroup_old_sources;
DROP TABLE IF EXISTS temp.semigroup_old_records;
DROP TABLE IF EXISTS temp.semigroup_old_catalog;
DROP TABLE IF EXISTS temp.semigroup_old_annotations;

-- What format 1 lacks.
CREATE TABLE IF NOT EXISTS catalog_readings(source_id, kind, warnings);
CREATE TABLE IF NOT EXISTS catalog_record_warnings(source_id, record_id, warning);

-- In format 1 a kind follows gens_column, in parentheses.
CREATE TEMP TABLE semigroup_old_sources AS
WITH kinds(word) AS (VALUES ('generators'), ('gaps'), ('small_elements'), ('apery'), ('kunz'))
SELECT s.*, coalesce(r.kind, k.word, '') AS semigroup_kind,
  coalesce(r.warnings, 0) AS semigroup_warnings,
  substr(s.gens_column, 1, length(s.gens_column) - coalesce(length(k.word) + 2, 0)) AS semigroup_column
FROM catalog_sources AS s
LEFT JOIN catalog_readings AS r ON r.source_id = s.id
LEFT JOIN kinds AS k ON r.kind IS NULL AND s.gens_column GLOB '*(' || k.word || ')';

CREATE TEMP TABLE semigroup_old_records AS
SELECT r.*, w.warning AS semigroup_warning FROM catalog_records AS r
LEFT JOIN catalog_record_warnings AS w ON w.source_id = r.source_id AND w.record_id = r.id;

CREATE TEMP TABLE semigroup_old_catalog AS SELECT * FROM catalog;

-- An annotated column is known by its trigger. A column that was renamed has other quotes there.
CREATE TEMP TABLE semigroup_old_annotations AS
WITH spelled(name, spelling) AS (
  SELECT name, '`' || replace(name, '`', '``') || '`' FROM pragma_table_info('catalog', 'main')
  UNION ALL SELECT name, printf('"%w"', name) FROM pragma_table_info('catalog', 'main')),
triggers(sql, rest) AS (
  SELECT sql, substr(sql, instr(sql, ' NOT GLOB ''') + 11) FROM main.sqlite_master
  WHERE type = 'trigger' AND name GLOB 'catalog_annotate_*')
SELECT c.name, substr(rest, 1, instr(rest, ': *') - 1) AS function, e.name AS error_column
FROM triggers, spelled AS c, spelled AS e
WHERE instr(sql, 'UPDATE catalog SET (' || c.spelling || ', ' || e.spelling || ') =');

DROP VIEW IF EXISTS catalog_origins;
DROP VIEW IF EXISTS catalog_rejects;
DROP VIEW IF EXISTS catalog_warnings;
DROP VIEW IF EXISTS catalog_import;
DROP VIEW IF EXISTS catalog_import_parts;
DROP VIEW IF EXISTS catalog_unsettled;
DROP VIEW IF EXISTS catalog_unpacked_records;
DROP VIEW IF EXISTS catalog_own_keys;
DROP TABLE IF EXISTS catalog_packed_records;
DROP TABLE IF EXISTS catalog_patterns;
DROP TABLE IF EXISTS catalog_whole_records;
DROP TABLE IF EXISTS catalog_pending;
DROP TABLE catalog_record_warnings;
DROP TABLE catalog_readings;
DROP TABLE catalog_sources;
DROP TABLE catalog;
UPDATE catalog_format SET version = 3;
