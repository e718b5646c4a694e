-- A catalog of numerical semigroups, format 1. Reading this file again changes nothing, and nor
-- does reading it into a catalog of format 2. semigroup_catalog() makes that format from this file,
-- which ext/sqlite/catalog/schema.c cuts at the first words of some of its lines.
--
--   .read sql/catalog.sql
--   INSERT INTO catalog(gens) VALUES ('<33, 7, 24, 31>');
--   INSERT INTO catalog_import(source, content) VALUES ('mine.csv', readfile('mine.csv'));
--
-- Only the triggers call the extension, so any SQLite can read, check and dump a catalog.

SAVEPOINT catalog_schema;

CREATE TABLE IF NOT EXISTS catalog_format(version INTEGER NOT NULL);

INSERT INTO catalog_format
SELECT 1
WHERE NOT EXISTS (SELECT 1 FROM catalog_format)
  AND NOT EXISTS (
    SELECT 1 FROM sqlite_master
    WHERE lower(name) IN ('catalog', 'catalog_sources', 'catalog_files', 'catalog_records',
                          'catalog_origins', 'catalog_rejects', 'catalog_import'));

-- The shell reads on after an error, so the last lines check again and undo everything.
-- Format 2 has every name that is defined below, and its own catalog_compute.
CREATE TEMP TABLE catalog_check(
  known,
  CONSTRAINT "a name of the catalog is taken, by another table or an unknown format"
    CHECK (known IS 1));
INSERT INTO catalog_check
SELECT max(version) = 1 OR max(version) = 2 AND 2 = (
  SELECT count(*) FROM sqlite_master WHERE name IN ('catalog_readings', 'catalog_compute'))
FROM catalog_format;

-- The semigroups ---------------------------------------------------------------------------------

-- The columns with no type hold an INTEGER, or decimal TEXT past 64 bits, which a numeric type
-- would round. SQLite sorts TEXT above every number, so `frobenius > 100` holds for those too.
CREATE TABLE IF NOT EXISTS catalog(
  id INTEGER PRIMARY KEY,
  gens TEXT NOT NULL UNIQUE,
  multiplicity,
  embedding_dimension INTEGER,
  frobenius,
  genus,
  type INTEGER,
  is_med INTEGER,
  is_arf INTEGER,
  is_saturated INTEGER,
  is_symmetric INTEGER,
  is_pseudo_symmetric INTEGER,
  is_almost_symmetric INTEGER,
  is_irreducible INTEGER,
  med_closure TEXT);

CREATE INDEX IF NOT EXISTS catalog_by_genus ON catalog(genus);
CREATE INDEX IF NOT EXISTS catalog_by_frobenius ON catalog(frobenius);
CREATE INDEX IF NOT EXISTS catalog_by_multiplicity ON catalog(multiplicity);
CREATE INDEX IF NOT EXISTS catalog_by_embedding_dimension ON catalog(embedding_dimension)
WHERE embedding_dimension IS NOT NULL;
CREATE INDEX IF NOT EXISTS catalog_by_med_closure ON catalog(med_closure);

-- Another spelling of a stored semigroup must conflict before its row is written. A statement in a
-- trigger takes on the OR clause of the one that fired it, so inserting the canonical form fails,
-- replaces, or does nothing, as the user asked.
CREATE TRIGGER IF NOT EXISTS catalog_before_insert BEFORE INSERT ON catalog
WHEN EXISTS (SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens))
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
END;

CREATE TRIGGER IF NOT EXISTS catalog_before_update BEFORE UPDATE OF gens ON catalog
WHEN EXISTS (
  SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens) AND id <> OLD.id)
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
END;

-- Clearing embedding_dimension asks for a row to be computed. No trigger fires itself, so
-- recursive_triggers makes no difference.
CREATE TRIGGER IF NOT EXISTS catalog_after_insert AFTER INSERT ON catalog
BEGIN
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id;
END;

CREATE TRIGGER IF NOT EXISTS catalog_after_update
AFTER UPDATE OF gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
  is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure
ON catalog
WHEN OLD.embedding_dimension IS NOT NULL AND NEW.embedding_dimension IS NOT NULL
BEGIN
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id;
END;

-- MED(S) has m generators, none above F + m, and they must fit 64 bits. So must those of a MED
-- semigroup, for is_arf and is_saturated; any other semigroup is neither.
CREATE TRIGGER IF NOT EXISTS catalog_compute AFTER UPDATE OF embedding_dimension ON catalog
WHEN NEW.embedding_dimension IS NULL
BEGIN
  UPDATE catalog
  SET (gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
       is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible,
       med_closure) = (
    SELECT s.gens, multiplicity(NEW.gens), s.embedding_dimension, frobenius(NEW.gens), genus(NEW.gens), s.type, s.is_med,
      CASE WHEN NOT s.is_med THEN 0
           WHEN typeof(frobenius(NEW.gens) + multiplicity(NEW.gens)) = 'integer' THEN s.is_arf END,
      CASE WHEN NOT s.is_med THEN 0
           WHEN typeof(frobenius(NEW.gens) + multiplicity(NEW.gens)) = 'integer' THEN s.is_saturated END,
      s.is_symmetric, s.is_pseudo_symmetric, s.is_almost_symmetric, s.is_irreducible,
      CASE WHEN s.is_med THEN s.gens
           WHEN typeof(frobenius(NEW.gens) + multiplicity(NEW.gens)) = 'integer' AND multiplicity(NEW.gens) <= 100000
             THEN s.med_closure END
    FROM semigroup_info(NEW.gens) AS s)
  WHERE id = NEW.id;
END;

-- Where they came from ---------------------------------------------------------------------------

-- One row for each import. Deleting one forgets its file and records, and keeps its semigroups.
CREATE TABLE IF NOT EXISTS catalog_sources(
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  gens_column TEXT NOT NULL,
  imported_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  added INTEGER,
  duplicates INTEGER,
  rejected INTEGER);

CREATE INDEX IF NOT EXISTS catalog_sources_by_name ON catalog_sources(source);

-- The bytes that were imported, by which a file is known again.
CREATE TABLE IF NOT EXISTS catalog_files(
  source_id INTEGER PRIMARY KEY REFERENCES catalog_sources,
  content BLOB NOT NULL);

-- What each file said. A record names its semigroup by `gens`, so it stays true whatever becomes of
-- the catalog's row. The two UNIQUEs are its indexes: CREATE INDEX would fail in format 2, where
-- this may be a view.
CREATE TABLE IF NOT EXISTS catalog_records(
  id INTEGER PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES catalog_sources,
  line INTEGER NOT NULL,
  input TEXT NOT NULL,
  gens TEXT,
  error TEXT,
  fields TEXT NOT NULL,
  UNIQUE (source_id, id),
  UNIQUE (gens, id));

CREATE TRIGGER IF NOT EXISTS catalog_sources_delete BEFORE DELETE ON catalog_sources
BEGIN
  DELETE FROM catalog_records WHERE source_id = OLD.id;
  DELETE FROM catalog_files WHERE source_id = OLD.id;
END;

CREATE VIEW IF NOT EXISTS catalog_origins AS
SELECT gens, source, line, input, fields, source_id
FROM catalog_records JOIN catalog_sources ON catalog_sources.id = source_id
WHERE error IS NULL;

-- Only the latest import under each name: mend the file, import it again, and they are gone.
CREATE VIEW IF NOT EXISTS catalog_rejects AS
SELECT source, line, input, error, fields, source_id
FROM catalog_records JOIN catalog_sources ON catalog_sources.id = source_id
WHERE error IS NOT NULL AND source_id IN (SELECT max(id) FROM catalog_sources GROUP BY source);

-- Importing --------------------------------------------------------------------------------------

-- An import is one INSERT into this view, and so is all or nothing.
CREATE VIEW IF NOT EXISTS catalog_import(source, content, gens_column) AS
SELECT NULL, NULL, NULL WHERE 0;

CREATE TRIGGER IF NOT EXISTS catalog_import_file INSTEAD OF INSERT ON catalog_import
BEGIN
  SELECT RAISE(ABORT, 'catalog_import: the source needs a name') WHERE NEW.source IS NULL;
  SELECT RAISE(ABORT, 'catalog_import: the content is NULL; readfile() found no such file')
  WHERE NEW.content IS NULL;
  SELECT RAISE(IGNORE)
  FROM catalog_sources JOIN catalog_files ON source_id = id
  WHERE source = NEW.source AND gens_column = coalesce(NEW.gens_column, '')
    AND CAST(content AS BLOB) = CAST(NEW.content AS BLOB);

  INSERT INTO catalog_sources(source, gens_column)
  VALUES (NEW.source, coalesce(NEW.gens_column, ''));
  INSERT INTO catalog_files SELECT max(id), NEW.content FROM catalog_sources;
  INSERT INTO catalog_records(source_id, line, input, gens, error, fields)
  SELECT (SELECT max(id) FROM catalog_sources), line, input, gens,
         coalesce(error, semigroup_try(gens, 'catalog', 'error')), fields
  FROM read_semigroups(NEW.content, coalesce(NEW.gens_column, ''));
  -- A gzip file ends with the length of its text.
  SELECT RAISE(ABORT, 'catalog_import: no record was found in the file, though it has text in it')
  WHERE changes() = 0 AND substr(NEW.content, -4) IS NOT x'00000000'
    AND trim(CAST(NEW.content AS TEXT), char(9, 10, 13, 32, 160, 65279)) <> '';

  INSERT INTO catalog(gens)
  SELECT gens FROM catalog_records
  WHERE source_id = (SELECT max(id) FROM catalog_sources) AND error IS NULL
  ORDER BY id
  ON CONFLICT (gens) DO NOTHING;

  UPDATE catalog_sources
  SET (added, duplicates, rejected) = (
    SELECT changes(), count(*) - count(error) - changes(), count(error)
    FROM catalog_records WHERE source_id = catalog_sources.id)
  WHERE id = (SELECT max(id) FROM catalog_sources);
END;

INSERT OR ROLLBACK INTO catalog_check SELECT max(known) FROM catalog_check;
DROP TABLE IF EXISTS temp.catalog_check;
RELEASE catalog_schema;
