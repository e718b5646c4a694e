-- A catalog as a release stored it, and as the shell dumps it. Every later version must open it.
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
  med_closure TEXT, `elasticity` REAL, `conductor`, `minimal_presentation` TEXT, `semigroup_error` TEXT, "my ""note"", genus," TEXT COLLATE NOCASE DEFAULT '007', raw CHECK (raw IS NOT 'no'), twice AS (2 * type));
INSERT INTO catalog VALUES(1,'3,5',3,2,7,4,1,0,0,0,1,0,1,1,'3,5,7',1.6666666666666667406,8,'[{"element":15,"lhs":"[5,0]","rhs":"[0,3]"}]',NULL,'007','12');
INSERT INTO catalog VALUES(2,'7,24,33',7,3,74,42,2,0,0,0,0,0,0,0,'7,24,33,41,50,58,67',4.7142857142857144125,75,'[{"element":66,"lhs":"[6,1,0]","rhs":"[0,0,2]"},{"element":96,"lhs":"[9,0,1]","rhs":"[0,4,0]"},{"element":105,"lhs":"[15,0,0]","rhs":"[0,3,1]"}]',NULL,'007',X'00');
INSERT INTO catalog VALUES(3,'5,7',5,2,23,12,1,0,0,0,1,0,1,1,'5,7,9,11,13',1.3999999999999999111,24,'[{"element":35,"lhs":"[7,0]","rhs":"[0,5]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(4,'5,7,9',5,3,13,8,2,0,0,0,0,0,0,0,'5,7,9,11,13',1.8000000000000000444,14,'[{"element":14,"lhs":"[1,0,1]","rhs":"[0,2,0]"},{"element":25,"lhs":"[5,0,0]","rhs":"[0,1,2]"},{"element":27,"lhs":"[4,1,0]","rhs":"[0,0,3]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(5,'3,7,11',3,3,8,5,2,1,0,0,0,1,1,1,'3,7,11',3.6666666666666665186,9,'[{"element":14,"lhs":"[1,0,1]","rhs":"[0,2,0]"},{"element":18,"lhs":"[6,0,0]","rhs":"[0,1,1]"},{"element":22,"lhs":"[5,1,0]","rhs":"[0,0,2]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(40,'4,7',4,2,17,9,1,0,0,0,1,0,1,1,'4,7,10,13',1.75,18,'[{"element":28,"lhs":"[7,0]","rhs":"[0,4]"}]',NULL,'007',12.0);
INSERT INTO catalog VALUES(41,'2,1000000000000000000000000000001',2,2,'999999999999999999999999999999','500000000000000000000000000000',1,1,NULL,NULL,1,0,1,1,'2,1000000000000000000000000000001',NULL,'1000000000000000000000000000000','[{"element":"2000000000000000000000000000002","lhs":"[1000000000000000000000000000001,0]","rhs":"[0,2]"}]','elasticity: a minimal generator is past 64 bits, which this function cannot handle','007',NULL);
INSERT INTO catalog VALUES(42,'4,5,6,7',4,4,3,3,3,1,1,1,0,0,1,0,'4,5,6,7',NULL,NULL,NULL,NULL,'007',NULL);
INSERT INTO catalog VALUES(43,'3,4',3,2,5,3,1,0,0,0,1,0,1,1,'3,4,5',NULL,NULL,NULL,NULL,'007',NULL);
CREATE TABLE catalog_sources(
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  gens_column TEXT NOT NULL,
  imported_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  added INTEGER,
  duplicates INTEGER,
  rejected INTEGER, lent_by);
INSERT INTO catalog_sources VALUES(1,'mine.csv','','2027-01-01 05:53:42',3,0,1,NULL);
INSERT INTO catalog_sources VALUES(2,'mine.csv','','2027-01-01 05:53:42',1,2,1,NULL);
INSERT INTO catalog_sources VALUES(3,'gaps.txt','(gaps)','2027-01-01 05:53:42',1,0,0,'the library');
INSERT INTO catalog_sources VALUES(4,'census: SELECT gens FROM semigroups WHERE genus = 3','','2027-01-01 05:53:43',2,0,0,NULL);
CREATE TABLE catalog_files(
  source_id INTEGER PRIMARY KEY REFERENCES catalog_sources,
  content BLOB NOT NULL);
INSERT INTO catalog_files VALUES(1,X'6e616d652c67656e732c67656e75730a66697273742c22352c2033222c340a72756e6e696e672c223c372c32342c33333e222c34310a736c69702c22342c36222c0a7479706f2c22352c372c3139222c0a');
INSERT INTO catalog_files VALUES(2,X'6e616d652c67656e732c67656e75730a66697273742c22352c2033222c340a72756e6e696e672c223c372c32342c33333e222c34310a736c69702c22342c36222c0a7479706f2c22352c372c39222c0a');
INSERT INTO catalog_files VALUES(3,'1 2 4 5 8');
CREATE TABLE catalog_records(
  id INTEGER PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES catalog_sources,
  line INTEGER NOT NULL,
  input TEXT NOT NULL,
  gens TEXT,
  error TEXT,
  fields TEXT NOT NULL, checked);
INSERT INTO catalog_records VALUES(1,1,2,'5, 3','3,5',NULL,'{"name":"first","genus":"4"}','yes');
INSERT INTO catalog_records VALUES(2,1,3,'<7,24,33>','7,24,33',NULL,'{"name":"running","genus":"41"}',NULL);
INSERT INTO catalog_records VALUES(3,1,4,'4,6',NULL,'the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1','{"name":"slip","genus":""}',NULL);
INSERT INTO catalog_records VALUES(4,1,5,'5,7,19','5,7',NULL,'{"name":"typo","genus":""}',NULL);
INSERT INTO catalog_records VALUES(5,2,2,'5, 3','3,5',NULL,'{"name":"first","genus":"4"}','yes');
INSERT INTO catalog_records VALUES(6,2,3,'<7,24,33>','7,24,33',NULL,'{"name":"running","genus":"41"}',NULL);
INSERT INTO catalog_records VALUES(7,2,4,'4,6',NULL,'the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1','{"name":"slip","genus":""}',NULL);
INSERT INTO catalog_records VALUES(8,2,5,'5,7,9','5,7,9',NULL,'{"name":"typo","genus":""}',NULL);
INSERT INTO catalog_records VALUES(9,3,1,'1 2 4 5 8','3,7,11',NULL,'{}',NULL);
CREATE TABLE semigroup_runs(
  name TEXT PRIMARY KEY COLLATE NOCASE,
  format INTEGER NOT NULL,
  query TEXT NOT NULL,
  parts INTEGER NOT NULL,
  version TEXT NOT NULL);
INSERT INTO semigroup_runs VALUES('catalog b456da2a515f4cfa',1,'SELECT gens FROM semigroups WHERE genus = 3',2,'0.1');
CREATE TABLE semigroup_parts(
  name TEXT NOT NULL COLLATE NOCASE REFERENCES semigroup_runs,
  part INTEGER NOT NULL,
  row_count INTEGER NOT NULL,
  finished_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (name, part));
INSERT INTO semigroup_parts VALUES('catalog b456da2a515f4cfa',0,2,'2027-01-01 05:53:43');
CREATE TABLE tags(id REFERENCES catalog ON DELETE CASCADE, gens REFERENCES catalog(gens));
INSERT INTO tags VALUES(40,'4,7');
CREATE TABLE log(what);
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
CREATE TRIGGER `catalog_annotate_elasticity` AFTER UPDATE OF `gens` ON catalog WHEN OLD.`gens` IS NOT NEW.`gens` AND coalesce(NULL, NEW.`elasticity`, NEW.`semigroup_error`) IS NOT NULL BEGIN UPDATE catalog SET `elasticity` = NULL, `semigroup_error` = NULL WHERE id = NEW.id; END;
CREATE TRIGGER `catalog_annotate_conductor` AFTER UPDATE OF `gens` ON catalog WHEN OLD.`gens` IS NOT NEW.`gens` AND coalesce(NULL, NEW.`conductor`, NEW.`semigroup_error`) IS NOT NULL BEGIN UPDATE catalog SET `conductor` = NULL, `semigroup_error` = NULL WHERE id = NEW.id; END;
CREATE TRIGGER `catalog_annotate_minimal_presentation` AFTER UPDATE OF `gens` ON catalog WHEN OLD.`gens` IS NOT NEW.`gens` AND coalesce(NULL, NEW.`minimal_presentation`, NEW.`semigroup_error`) IS NOT NULL BEGIN UPDATE catalog SET `minimal_presentation` = NULL, `semigroup_error` = NULL WHERE id = NEW.id; END;
CREATE INDEX by_raw ON catalog(raw) WHERE genus > 4;
CREATE VIEW named AS SELECT gens, fields ->> 'name' AS name FROM catalog JOIN catalog_records USING (gens);
CREATE TRIGGER added AFTER INSERT ON catalog BEGIN INSERT INTO log VALUES ('added'); END;
CREATE TRIGGER gone AFTER DELETE ON Catalog BEGIN INSERT INTO log VALUES ('gone'); END;
CREATE INDEX by_line ON catalog_records(line);
COMMIT;
