-- A catalog of format 1, as the shell dumps it. Every later version must open it.
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE catalog_format(version INTEGER NOT NULL);
INSERT INTO catalog_format VALUES(1);
CREATE TABLE catalog(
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
INSERT INTO catalog VALUES(1,'3,5',3,2,7,4,1,0,0,0,1,0,1,1,'3,5,7');
INSERT INTO catalog VALUES(2,'7,24,33',7,3,74,42,2,0,0,0,0,0,0,0,'7,24,33,41,50,58,67');
CREATE TABLE catalog_sources(
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  gens_column TEXT NOT NULL,
  imported_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  added INTEGER,
  duplicates INTEGER,
  rejected INTEGER);
INSERT INTO catalog_sources VALUES(1,'two.csv','','2026-12-21 04:27:13',2,0,1);
CREATE TABLE catalog_files(
  source_id INTEGER PRIMARY KEY REFERENCES catalog_sources,
  content BLOB NOT NULL);
INSERT INTO catalog_files VALUES(1,X'69643b67656e730a313b352c330a323b3c372c32342c33333e0a333b342c36');
CREATE TABLE catalog_records(
  id INTEGER PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES catalog_sources,
  line INTEGER NOT NULL,
  input TEXT NOT NULL,
  gens TEXT,
  error TEXT,
  fields TEXT NOT NULL);
INSERT INTO catalog_records VALUES(1,1,2,'5,3','3,5',NULL,'{"id":"1"}');
INSERT INTO catalog_records VALUES(2,1,3,'<7,24,33>','7,24,33',NULL,'{"id":"2"}');
INSERT INTO catalog_records VALUES(3,1,4,'4,6',NULL,'the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1','{"id":"3"}');
CREATE INDEX catalog_by_genus ON catalog(genus);
CREATE INDEX catalog_by_frobenius ON catalog(frobenius);
CREATE INDEX catalog_by_multiplicity ON catalog(multiplicity);
CREATE INDEX catalog_by_embedding_dimension ON catalog(embedding_dimension)
WHERE embedding_dimension IS NOT NULL;
CREATE INDEX catalog_by_med_closure ON catalog(med_closure);
CREATE TRIGGER catalog_before_insert BEFORE INSERT ON catalog
WHEN EXISTS (SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens))
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
END;
CREATE TRIGGER catalog_before_update BEFORE UPDATE OF gens ON catalog
WHEN EXISTS (
  SELECT 1 FROM catalog WHERE gens = nullif(semigroup(NEW.gens), NEW.gens) AND id <> OLD.id)
BEGIN
  INSERT INTO catalog(gens) VALUES (semigroup(NEW.gens));
  SELECT RAISE(IGNORE) WHERE changes() = 0;
END;
CREATE TRIGGER catalog_after_insert AFTER INSERT ON catalog
BEGIN
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id;
END;
CREATE TRIGGER catalog_after_update
AFTER UPDATE OF gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
  is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure
ON catalog
WHEN OLD.embedding_dimension IS NOT NULL AND NEW.embedding_dimension IS NOT NULL
BEGIN
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id;
END;
CREATE TRIGGER catalog_compute AFTER UPDATE OF embedding_dimension ON catalog
WHEN NEW.embedding_dimension IS NULL
BEGIN
  UPDATE catalog
  SET (gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
       is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible,
       med_closure) = (
    SELECT s.gens, s.multiplicity, s.embedding_dimension, s.frobenius, s.genus, s.type, s.is_med,
      CASE WHEN NOT s.is_med THEN 0
           WHEN typeof(s.frobenius + s.multiplicity) = 'integer' THEN s.is_arf END,
      CASE WHEN NOT s.is_med THEN 0
           WHEN typeof(s.frobenius + s.multiplicity) = 'integer' THEN s.is_saturated END,
      s.is_symmetric, s.is_pseudo_symmetric, s.is_almost_symmetric, s.is_irreducible,
      CASE WHEN s.is_med THEN s.gens
           WHEN typeof(s.frobenius + s.multiplicity) = 'integer' AND s.multiplicity <= 100000
             THEN s.med_closure END
    FROM semigroup_info(NEW.gens) AS s)
  WHERE id = NEW.id;
END;
CREATE INDEX catalog_sources_by_name ON catalog_sources(source);
CREATE INDEX catalog_records_by_source ON catalog_records(source_id);
CREATE INDEX catalog_records_by_gens ON catalog_records(gens);
CREATE TRIGGER catalog_sources_delete BEFORE DELETE ON catalog_sources
BEGIN
  DELETE FROM catalog_records WHERE source_id = OLD.id;
  DELETE FROM catalog_files WHERE source_id = OLD.id;
END;
CREATE VIEW catalog_origins AS
SELECT gens, source, line, input, fields, source_id
FROM catalog_records JOIN catalog_sources ON catalog_sources.id = source_id
WHERE error IS NULL;
CREATE VIEW catalog_rejects AS
SELECT source, line, input, error, fields, source_id
FROM catalog_records JOIN catalog_sources ON catalog_sources.id = source_id
WHERE error IS NOT NULL AND source_id IN (SELECT max(id) FROM catalog_sources GROUP BY source);
CREATE VIEW catalog_import(source, content, gens_column) AS
SELECT NULL, NULL, NULL WHERE 0;
CREATE TRIGGER catalog_import_file INSTEAD OF INSERT ON catalog_import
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
         coalesce(error, semigroup_limit_error(gens)), fields
  FROM read_semigroups(NEW.content, coalesce(NEW.gens_column, ''));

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
COMMIT;
