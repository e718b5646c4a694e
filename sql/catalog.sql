-- A catalog of numerical semigroups, format 3. SELECT semigroup_catalog() runs this same script,
-- and running it again changes nothing.
--
--   .read sql/catalog.sql
--   INSERT INTO catalog(gens) VALUES ('<33, 7, 24, 31>');
--   SELECT semigroup_import('mine.csv', readfile('mine.csv'));
--
-- Only the triggers call the extension, so any SQLite can read, dump and vacuum a catalog.

SAVEPOINT catalog_schema;

CREATE TABLE IF NOT EXISTS catalog_format(version INTEGER NOT NULL);

INSERT INTO catalog_format
SELECT 3 WHERE NOT EXISTS (SELECT 1 FROM catalog_format) AND NOT EXISTS (
  SELECT 1 FROM sqlite_master WHERE lower(name) IN (
    'catalog', 'catalog_annotations', 'catalog_pending', 'catalog_sources', 'catalog_files',
    'catalog_records', 'catalog_latest', 'catalog_origins', 'catalog_rejects', 'catalog_warnings',
    'catalog_withdrawn'));

-- Most programs stop at an error. The shell reads on, so the last lines check again, and undo it all.
CREATE VIEW catalog_check(moment) AS SELECT NULL;
CREATE TRIGGER catalog_check INSTEAD OF INSERT ON catalog_check
WHEN (SELECT max(version) FROM catalog_format) IS NOT 3
BEGIN
  SELECT RAISE(ROLLBACK, 'no catalog was made') WHERE NEW.moment = 'end';
  SELECT RAISE(ABORT, 'this catalog has another format; run SELECT semigroup_catalog()')
  FROM catalog_format;
  SELECT RAISE(ABORT, 'a name of the catalog is taken, by another table');
END;
INSERT INTO catalog_check VALUES ('start');

-- The semigroups ---------------------------------------------------------------------------------

-- An INTEGER column holds a value past 64 bits as the nearest REAL, which sorts and compares by its
-- size. Its digits are then in the column with the prefix exact_, which is otherwise NULL.
CREATE TABLE IF NOT EXISTS catalog(
  id INTEGER PRIMARY KEY,
  gens TEXT NOT NULL,
  multiplicity INTEGER,
  embedding_dimension INTEGER,
  frobenius INTEGER,
  genus INTEGER,
  type INTEGER,
  is_med INTEGER,
  is_arf INTEGER,
  is_saturated INTEGER,
  is_symmetric INTEGER,
  is_pseudo_symmetric INTEGER,
  is_almost_symmetric INTEGER,
  is_irreducible INTEGER,
  med_closure TEXT,
  exact_multiplicity TEXT,
  exact_frobenius TEXT,
  exact_genus TEXT);

CREATE UNIQUE INDEX IF NOT EXISTS catalog_by_gens ON catalog(gens);
CREATE INDEX IF NOT EXISTS catalog_by_genus ON catalog(genus);
CREATE INDEX IF NOT EXISTS catalog_by_frobenius ON catalog(frobenius);
CREATE INDEX IF NOT EXISTS catalog_by_multiplicity ON catalog(multiplicity);
CREATE INDEX IF NOT EXISTS catalog_by_embedding_dimension ON catalog(embedding_dimension);

-- Further columns that follow gens. semigroup_catalog() gives each its trigger.
CREATE TABLE IF NOT EXISTS catalog_annotations(
  name TEXT NOT NULL UNIQUE COLLATE NOCASE,
  function TEXT NOT NULL,
  error_column TEXT NOT NULL);

-- Where they came from ---------------------------------------------------------------------------

-- One row for each import. Deleting one forgets its file and records, and keeps its semigroups.
CREATE TABLE IF NOT EXISTS catalog_sources(
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  gens_column TEXT NOT NULL,
  imported_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  added INTEGER,
  duplicates INTEGER,
  rejected INTEGER,
  warnings INTEGER NOT NULL DEFAULT 0,
  kind TEXT NOT NULL DEFAULT '');

CREATE INDEX IF NOT EXISTS catalog_sources_by_name ON catalog_sources(source);

-- The bytes that were imported, by which a file is known again.
CREATE TABLE IF NOT EXISTS catalog_files(
  source_id INTEGER PRIMARY KEY REFERENCES catalog_sources,
  content BLOB NOT NULL);

-- What each file said. A record names its semigroup by gens, so it stays true whatever becomes of
-- the catalog's row. owns_row is 1 if it added that row, and only imports have asked for it since.
CREATE TABLE IF NOT EXISTS catalog_records(
  id INTEGER PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES catalog_sources,
  line INTEGER NOT NULL,
  input TEXT NOT NULL,
  gens TEXT,
  error TEXT,
  fields TEXT NOT NULL,
  warning TEXT,
  owns_row INTEGER NOT NULL DEFAULT 0);

CREATE INDEX IF NOT EXISTS catalog_records_by_source ON catalog_records(source_id);
CREATE INDEX IF NOT EXISTS catalog_records_by_gens ON catalog_records(gens);

CREATE TRIGGER IF NOT EXISTS catalog_sources_delete BEFORE DELETE ON catalog_sources
BEGIN
  DELETE FROM catalog_records WHERE source_id = OLD.id;
  DELETE FROM catalog_files WHERE source_id = OLD.id;
END;

CREATE VIEW IF NOT EXISTS catalog_origins AS
SELECT r.gens, s.source, r.line, r.input, r.fields, r.source_id
FROM catalog_records AS r JOIN catalog_sources AS s ON s.id = r.source_id
WHERE r.error IS NULL;

-- The latest import under each name speaks for its file: mend the file and import it again, and the
-- old rejects and warnings are gone. Two columns that were each asked for by name both speak.
CREATE VIEW IF NOT EXISTS catalog_latest AS
SELECT source, id AS source_id FROM catalog_sources AS s
WHERE NOT EXISTS (
  SELECT 1 FROM catalog_sources AS later WHERE later.source = s.source AND later.id > s.id
    AND (lower(later.gens_column) IN ('', lower(s.gens_column)) OR s.gens_column = ''
         OR s.added + s.duplicates = 0));

CREATE VIEW IF NOT EXISTS catalog_rejects AS
SELECT s.source, r.line, r.input, r.error, r.fields, r.source_id
FROM catalog_latest AS s JOIN catalog_records AS r ON r.source_id = s.source_id
WHERE r.error IS NOT NULL;

CREATE VIEW IF NOT EXISTS catalog_warnings AS
SELECT s.source, r.line, r.input, r.gens, r.warning, r.fields, r.source_id
FROM catalog_latest AS s JOIN catalog_records AS r ON r.source_id = s.source_id
WHERE r.warning IS NOT NULL;

-- The semigroups of the catalog that a file had and has no longer, each with its last record there.
CREATE VIEW IF NOT EXISTS catalog_withdrawn AS
SELECT r.gens, s.source, r.line, r.input, r.fields, max(r.source_id) AS source_id
FROM catalog_sources AS s CROSS JOIN catalog_records AS r ON r.source_id = s.id
WHERE s.id NOT IN (SELECT source_id FROM catalog_latest) AND r.error IS NULL
  AND NOT EXISTS (
    SELECT 1 FROM catalog_records AS now WHERE now.gens = r.gens AND now.error IS NULL
      AND +now.source_id IN (SELECT source_id FROM catalog_latest WHERE source = s.source))
  AND EXISTS (SELECT 1 FROM catalog WHERE catalog.gens = r.gens)
GROUP BY s.source, r.gens;

-- Computing a row --------------------------------------------------------------------------------

-- Deleting an id from this table computes its row, so it is empty between statements. The statements
-- of a trigger take on the OR IGNORE or OR FAIL of the one that fired it, which could leave a row
-- half done, but a DELETE has no such clause.
CREATE TABLE IF NOT EXISTS catalog_pending(id INTEGER);

-- A row that is not computed has no embedding_dimension. So the triggers can tell this change from
-- one of yours, and recursive_triggers makes no difference.
CREATE TRIGGER IF NOT EXISTS catalog_compute AFTER DELETE ON catalog_pending
BEGIN
  UPDATE OR ABORT catalog SET embedding_dimension = NULL
  WHERE id = OLD.id AND embedding_dimension IS NOT NULL;
  UPDATE OR ABORT catalog SET
    gens = semigroup_stored(gens, 'gens'),
    multiplicity = semigroup_stored(gens, 'multiplicity'),
    embedding_dimension = semigroup_stored(gens, 'embedding_dimension'),
    frobenius = semigroup_stored(gens, 'frobenius'),
    genus = semigroup_stored(gens, 'genus'),
    type = semigroup_stored(gens, 'type'),
    is_med = semigroup_stored(gens, 'is_med'),
    is_arf = semigroup_stored(gens, 'is_arf'),
    is_saturated = semigroup_stored(gens, 'is_saturated'),
    is_symmetric = semigroup_stored(gens, 'is_symmetric'),
    is_pseudo_symmetric = semigroup_stored(gens, 'is_pseudo_symmetric'),
    is_almost_symmetric = semigroup_stored(gens, 'is_almost_symmetric'),
    is_irreducible = semigroup_stored(gens, 'is_irreducible'),
    med_closure = semigroup_stored(gens, 'med_closure'),
    exact_multiplicity = semigroup_stored(gens, 'exact_multiplicity'),
    exact_frobenius = semigroup_stored(gens, 'exact_frobenius'),
    exact_genus = semigroup_stored(gens, 'exact_genus')
  WHERE id = OLD.id AND embedding_dimension IS NULL;
  SELECT RAISE(ABORT, 'catalog: a trigger of yours keeps the row from being computed')
  FROM catalog WHERE id = OLD.id AND embedding_dimension IS NULL;
END;

-- No trigger fires itself, so the second DELETE is for rows that a trigger of yours added meanwhile.
CREATE TRIGGER IF NOT EXISTS catalog_after_insert AFTER INSERT ON catalog
BEGIN
  INSERT INTO catalog_pending VALUES (NEW.id);
  DELETE FROM catalog_pending;
  INSERT INTO catalog_pending SELECT id FROM catalog WHERE embedding_dimension IS NULL;
  DELETE FROM catalog_pending;
  SELECT RAISE(ABORT, 'catalog: a trigger of yours adds rows that cannot be computed')
  FROM catalog AS this, catalog AS other
  WHERE this.id = NEW.id AND this.embedding_dimension NOT NULL AND other.embedding_dimension IS NULL;
END;

CREATE TRIGGER IF NOT EXISTS catalog_after_update
AFTER UPDATE OF gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
  is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure,
  exact_multiplicity, exact_frobenius, exact_genus
ON catalog
WHEN OLD.embedding_dimension IS NOT NULL
BEGIN
  INSERT INTO catalog_pending VALUES (NEW.id);
  DELETE FROM catalog_pending;
  INSERT INTO catalog_pending SELECT id FROM catalog WHERE embedding_dimension IS NULL;
  DELETE FROM catalog_pending;
  SELECT RAISE(ABORT, 'catalog: a trigger of yours adds rows that cannot be computed')
  FROM catalog AS this, catalog AS other
  WHERE this.id = NEW.id AND this.embedding_dimension NOT NULL AND other.embedding_dimension IS NULL;
  UPDATE catalog_records SET owns_row = 0 WHERE gens = semigroup(nullif(NEW.gens, OLD.gens));
END;

-- A trigger of yours that ends in FAIL stops a statement before the one above. The row then waits
-- here, and the next write computes it.
CREATE TRIGGER IF NOT EXISTS catalog_mark
BEFORE UPDATE OF gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
  is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure,
  exact_multiplicity, exact_frobenius, exact_genus
ON catalog
WHEN OLD.embedding_dimension IS NOT NULL AND NEW.embedding_dimension IS NOT NULL
BEGIN
  INSERT INTO catalog_pending VALUES (NEW.id);
END;

-- Another spelling of a stored semigroup must conflict before its row is written. Inserting the
-- canonical form fails, does nothing or replaces, as the OR clause of your statement asks.
CREATE TRIGGER IF NOT EXISTS catalog_before_insert BEFORE INSERT ON catalog
WHEN EXISTS (SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens))
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
  DELETE FROM catalog WHERE gens = semigroup(NEW.gens);
END;

CREATE TRIGGER IF NOT EXISTS catalog_before_update BEFORE UPDATE OF gens ON catalog
WHEN EXISTS (
  SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens) AND id <> OLD.id)
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
  DELETE FROM catalog WHERE gens = semigroup(NEW.gens);
END;

-- A semigroup that you insert is yours, even if a file has it too. A running import has no counts.
CREATE TRIGGER IF NOT EXISTS catalog_claim BEFORE INSERT ON catalog
BEGIN
  UPDATE catalog_records SET owns_row = 0
  WHERE gens = semigroup(NEW.gens) AND owns_row
    AND (SELECT added FROM catalog_sources WHERE id = catalog_records.source_id) NOT NULL;
END;

INSERT INTO catalog_check VALUES ('end');
DROP VIEW IF EXISTS catalog_check;
RELEASE catalog_schema;
