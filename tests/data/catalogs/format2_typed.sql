-- A catalog as a release stored it, and as the shell dumps it. Every later version must open it.
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE catalog_format(version INTEGER NOT NULL);
INSERT INTO catalog_format VALUES(2);
CREATE TABLE catalog(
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
  med_closure TEXT, `elasticity` REAL, `conductor`, `minimal_presentation` TEXT, `semigroup_error` TEXT, "my ""note"", genus," TEXT COLLATE NOCASE DEFAULT '007', raw CHECK (raw IS NOT 'no'), twice AS (2 * type));
INSERT INTO catalog VALUES(1,'3,5',3,2,7,4,1,0,0,0,1,0,1,1,'3,5,7',1.6666666666666667406,8,'[{"element":15,"lhs":"[5,0]","rhs":"[0,3]"}]',NULL,'007','12');
INSERT INTO catalog VALUES(2,'7,24,33',7,3,74,42,2,0,0,0,0,0,0,0,'7,24,33,41,50,58,67',4.7142857142857144125,75,'[{"element":66,"lhs":"[6,1,0]","rhs":"[0,0,2]"},{"element":96,"lhs":"[9,0,1]","rhs":"[0,4,0]"},{"element":105,"lhs":"[15,0,0]","rhs":"[0,3,1]"}]',NULL,'007',X'00');
INSERT INTO catalog VALUES(3,'5,7',5,2,23,12,1,0,0,0,1,0,1,1,'5,7,9,11,13',1.3999999999999999111,24,'[{"element":35,"lhs":"[7,0]","rhs":"[0,5]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(4,'5,7,9',5,3,13,8,2,0,0,0,0,0,0,0,'5,7,9,11,13',1.8000000000000000444,14,'[{"element":14,"lhs":"[1,0,1]","rhs":"[0,2,0]"},{"element":25,"lhs":"[5,0,0]","rhs":"[0,1,2]"},{"element":27,"lhs":"[4,1,0]","rhs":"[0,0,3]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(5,'3,7,11',3,3,8,5,2,1,0,0,0,1,1,1,'3,7,11',3.6666666666666665186,9,'[{"element":14,"lhs":"[1,0,1]","rhs":"[0,2,0]"},{"element":18,"lhs":"[6,0,0]","rhs":"[0,1,1]"},{"element":22,"lhs":"[5,1,0]","rhs":"[0,0,2]"}]',NULL,'007',NULL);
INSERT INTO catalog VALUES(40,'4,7',4,2,17,9,1,0,0,0,1,0,1,1,'4,7,10,13',1.75,18,'[{"element":28,"lhs":"[7,0]","rhs":"[0,4]"}]',NULL,'007',12.0);
INSERT INTO catalog VALUES(41,'2,1000000000000000000000000000001',2,2,X'393939393939393939393939393939393939393939393939393939393939',X'353030303030303030303030303030303030303030303030303030303030',1,1,NULL,NULL,1,0,1,1,'2,1000000000000000000000000000001',NULL,'1000000000000000000000000000000','[{"element":"2000000000000000000000000000002","lhs":"[1000000000000000000000000000001,0]","rhs":"[0,2]"}]','elasticity: a minimal generator is past 64 bits, which this function cannot handle','007',NULL);
INSERT INTO catalog VALUES(42,'4,5,6,7',4,4,3,3,3,1,1,1,0,0,1,0,'4,5,6,7',1.75,4,NULL,NULL,'007',NULL);
INSERT INTO catalog VALUES(43,'3,4',3,2,5,3,1,0,0,0,1,0,1,1,'3,4,5',1.3333333333333332593,6,NULL,NULL,'007',NULL);
CREATE TABLE catalog_sources(
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  gens_column TEXT NOT NULL,
  imported_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  added INTEGER,
  duplicates INTEGER,
  rejected INTEGER, lent_by);
INSERT INTO catalog_sources VALUES(1,'mine.csv','','2027-01-01 05:53:45',3,0,1,NULL);
INSERT INTO catalog_sources VALUES(2,'mine.csv','','2027-01-01 05:53:45',1,2,1,NULL);
INSERT INTO catalog_sources VALUES(3,'gaps.txt','','2027-01-01 05:53:45',1,0,0,'the library');
INSERT INTO catalog_sources VALUES(4,'census: SELECT gens FROM semigroups WHERE genus = 3','','2027-01-01 05:53:46',2,0,0,NULL);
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
  fields TEXT NOT NULL, checked,
  UNIQUE (source_id, id),
  UNIQUE (gens, id));
INSERT INTO catalog_records VALUES(1,1,2,'5, 3','3,5',NULL,'{"name":"first","genus":"4"}','yes');
INSERT INTO catalog_records VALUES(2,1,3,'<7,24,33>','7,24,33',NULL,'{"name":"running","genus":"41"}',NULL);
INSERT INTO catalog_records VALUES(3,1,4,'4,6',NULL,'the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1','{"name":"slip","genus":""}',NULL);
INSERT INTO catalog_records VALUES(4,1,5,'5,7,19','5,7',NULL,'{"name":"typo","genus":""}',NULL);
INSERT INTO catalog_records VALUES(5,2,2,'5, 3','3,5',NULL,'{"name":"first","genus":"4"}','yes');
INSERT INTO catalog_records VALUES(6,2,3,'<7,24,33>','7,24,33',NULL,'{"name":"running","genus":"41"}',NULL);
INSERT INTO catalog_records VALUES(7,2,4,'4,6',NULL,'the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1','{"name":"slip","genus":""}',NULL);
INSERT INTO catalog_records VALUES(8,2,5,'5,7,9','5,7,9',NULL,'{"name":"typo","genus":""}',NULL);
INSERT INTO catalog_records VALUES(9,3,1,'1 2 4 5 8','3,7,11',NULL,'{}',NULL);
CREATE TABLE catalog_readings(
  source_id INTEGER PRIMARY KEY REFERENCES catalog_sources,
  kind TEXT NOT NULL,
  warnings INTEGER NOT NULL);
INSERT INTO catalog_readings VALUES(1,'',1);
INSERT INTO catalog_readings VALUES(2,'',1);
INSERT INTO catalog_readings VALUES(3,'gaps',0);
CREATE TABLE catalog_record_warnings(
  source_id INTEGER NOT NULL REFERENCES catalog_sources,
  record_id INTEGER NOT NULL,
  warning TEXT NOT NULL,
  PRIMARY KEY (source_id, record_id)) WITHOUT ROWID;
INSERT INTO catalog_record_warnings VALUES(1,2,'the file gives the genus as 41, but it is 42');
INSERT INTO catalog_record_warnings VALUES(2,6,'the file gives the genus as 41, but it is 42');
CREATE TABLE catalog_pending(
  id INTEGER,
  CONSTRAINT "the computed row of catalog breaks a UNIQUE index, a CHECK or a trigger of yours"
    CHECK (id IS NOT NULL));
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
INSERT INTO semigroup_parts VALUES('catalog b456da2a515f4cfa',0,2,'2027-01-01 05:53:46');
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
CREATE INDEX catalog_sources_by_name ON catalog_sources(source);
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
CREATE UNIQUE INDEX catalog_by_gens ON catalog(gens);
CREATE TRIGGER catalog_readings_delete BEFORE DELETE ON catalog_sources
BEGIN
  DELETE FROM catalog_record_warnings WHERE source_id = OLD.id;
  DELETE FROM catalog_readings WHERE source_id = OLD.id;
END;
CREATE VIEW catalog_warnings AS
SELECT s.source, r.line, r.input, r.gens, w.warning, r.fields, r.source_id
FROM catalog_record_warnings AS w
JOIN catalog_records AS r ON r.id = w.record_id AND r.source_id = w.source_id
JOIN catalog_sources AS s ON s.id = w.source_id
WHERE w.source_id IN (SELECT max(id) FROM catalog_sources GROUP BY source);
CREATE TRIGGER catalog_pending_delete AFTER DELETE ON catalog_pending
BEGIN
  UPDATE OR IGNORE catalog SET embedding_dimension = NULL WHERE id = OLD.id;
END;
CREATE VIEW catalog_unsettled(id, tried) AS SELECT NULL, NULL WHERE 0;
CREATE TRIGGER catalog_settle INSTEAD OF INSERT ON catalog_unsettled
WHEN NOT NEW.tried OR (SELECT embedding_dimension IS NULL FROM catalog WHERE id = NEW.id)
BEGIN
  INSERT INTO catalog_pending SELECT NEW.id WHERE NOT NEW.tried;
  DELETE FROM catalog_pending;
  DELETE FROM catalog WHERE id = NEW.id AND embedding_dimension IS NULL;
  INSERT INTO catalog_pending SELECT NULL WHERE changes() > 0;
END;
CREATE VIEW catalog_import_parts(source_id, part) AS SELECT NULL, NULL WHERE 0;
CREATE TRIGGER catalog_import_part INSTEAD OF INSERT ON catalog_import_parts
WHEN NEW.part IS NOT NULL
BEGIN
  INSERT INTO catalog_records(source_id, line, input, gens, error, fields)
  SELECT NEW.source_id, semigroup_import_cell(NEW.part, place, 'line'),
    semigroup_import_cell(NEW.part, place, 'input'), semigroup_import_cell(NEW.part, place, 'gens'),
    semigroup_import_cell(NEW.part, place, 'error'), semigroup_import_cell(NEW.part, place, 'fields')
  FROM (WITH RECURSIVE places(place) AS (
          SELECT 0 UNION ALL
          SELECT semigroup_import_cell(NEW.part, place, 'next') FROM places WHERE place NOT NULL)
        SELECT place FROM places WHERE place NOT NULL);

  INSERT INTO catalog_record_warnings(source_id, record_id, warning)
  SELECT NEW.source_id,
    (SELECT min(id) FROM catalog_records WHERE source_id = NEW.source_id) - 1
      + semigroup_import_cell(NEW.part, place, 'number'),
    semigroup_import_cell(NEW.part, place, 'warning')
  FROM (WITH RECURSIVE places(place) AS (
          SELECT 0 UNION ALL
          SELECT semigroup_import_cell(NEW.part, place, 'next') FROM places WHERE place NOT NULL)
        SELECT place FROM places WHERE semigroup_import_cell(NEW.part, place, 'warning') NOT NULL);
END;
CREATE TRIGGER catalog_import_file INSTEAD OF INSERT ON catalog_import
BEGIN
  SELECT RAISE(ABORT, 'catalog_import: the source needs a name') WHERE NEW.source IS NULL;
  SELECT RAISE(ABORT, 'catalog_import: the content is NULL; readfile() found no such file')
  WHERE NEW.content IS NULL;
  SELECT RAISE(IGNORE)
  FROM catalog_sources AS s JOIN catalog_files AS f ON f.source_id = s.id
  LEFT JOIN catalog_readings AS r ON r.source_id = s.id
  WHERE s.source = NEW.source AND s.gens_column = coalesce(NEW.gens_column, '')
    AND coalesce(r.kind, '') = '' AND CAST(f.content AS BLOB) = CAST(NEW.content AS BLOB);

  INSERT INTO catalog_sources(source, gens_column)
  VALUES (NEW.source, coalesce(NEW.gens_column, ''));
  INSERT INTO catalog_files(source_id, content) SELECT max(id), NEW.content FROM catalog_sources;
  INSERT INTO catalog_import_parts
  SELECT (SELECT max(id) FROM catalog_sources), part
  FROM (WITH RECURSIVE parts(part) AS (
          SELECT semigroup_import_part(NEW.content, coalesce(NEW.gens_column, ''), '') UNION ALL
          SELECT semigroup_import_part(NEW.content, coalesce(NEW.gens_column, ''), part)
          FROM parts WHERE part NOT NULL)
        SELECT part FROM parts);
  INSERT INTO catalog_readings(source_id, kind, warnings)
  SELECT (SELECT max(id) FROM catalog_sources), '', count(*) FROM catalog_record_warnings
  WHERE source_id = (SELECT max(id) FROM catalog_sources);

  INSERT INTO catalog(gens)
  SELECT gens FROM catalog_records
  WHERE source_id = (SELECT max(id) FROM catalog_sources) AND error IS NULL
  ORDER BY id
  ON CONFLICT (gens) DO NOTHING;

  UPDATE catalog_sources
  SET (added, duplicates, rejected) = (
    SELECT changes(), count(*) - count(error) - changes(), count(error)
    FROM catalog_records WHERE source_id = (SELECT max(id) FROM catalog_sources))
  WHERE id = (SELECT max(id) FROM catalog_sources);
END;
CREATE TRIGGER catalog_after_insert AFTER INSERT ON catalog
BEGIN
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id AND NOT semigroup_or_fail();
  INSERT INTO catalog_unsettled VALUES (NEW.id, changes());
END;
CREATE TRIGGER catalog_after_update
AFTER UPDATE OF gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
  is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure
ON catalog
WHEN OLD.embedding_dimension IS NOT NULL
  AND (NEW.embedding_dimension IS NOT NULL OR NEW.gens <> OLD.gens)
BEGIN
  INSERT INTO catalog_pending SELECT NEW.id WHERE semigroup_or_fail();
  UPDATE catalog SET embedding_dimension = NULL WHERE id = NEW.id AND changes() = 0;
  DELETE FROM catalog_pending;

  UPDATE catalog
  SET (gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
       is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible,
       med_closure) =
      (OLD.gens, OLD.multiplicity, OLD.embedding_dimension, OLD.frobenius, OLD.genus, OLD.type,
       OLD.is_med, OLD.is_arf, OLD.is_saturated, OLD.is_symmetric, OLD.is_pseudo_symmetric,
       OLD.is_almost_symmetric, OLD.is_irreducible, OLD.med_closure)
  WHERE id = NEW.id AND embedding_dimension IS NULL;
  INSERT INTO catalog_pending SELECT NULL WHERE changes() > 0;
  SELECT RAISE(ABORT, 'catalog: a constraint of yours refuses both the new and the old semigroup')
  FROM catalog WHERE id = NEW.id AND embedding_dimension IS NULL;
END;
CREATE TRIGGER catalog_compute AFTER UPDATE OF embedding_dimension ON catalog
WHEN NEW.embedding_dimension IS NULL AND NEW.gens = OLD.gens
BEGIN
  UPDATE catalog
  SET (gens, multiplicity, embedding_dimension, frobenius, genus, type, is_med, is_arf,
       is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible,
       med_closure) = (
    SELECT semigroup(s), CASE typeof(m) WHEN 'text' THEN CAST(m AS BLOB) ELSE m END,
      embedding_dimension(s), CASE typeof(f) WHEN 'text' THEN CAST(f AS BLOB) ELSE f END,
      CASE typeof(g) WHEN 'text' THEN CAST(g AS BLOB) ELSE g END, semigroup_type(s), med,
      CASE WHEN NOT med THEN 0 WHEN typeof(f + m) = 'integer' THEN is_arf(s) END,
      CASE WHEN NOT med THEN 0 WHEN typeof(f + m) = 'integer' THEN is_saturated(s) END,
      is_symmetric(s), is_pseudo_symmetric(s), is_almost_symmetric(s), is_irreducible(s),
      CASE WHEN med THEN semigroup(s)
           WHEN typeof(f + m) = 'integer' AND m <= 100000 THEN med_closure(s) END
    FROM (SELECT NEW.gens AS s, multiplicity(NEW.gens) AS m, frobenius(NEW.gens) AS f,
                 genus(NEW.gens) AS g, is_med(NEW.gens) AS med))
  WHERE id = NEW.id;
END;
CREATE TRIGGER `catalog_annotate_elasticity` AFTER UPDATE OF embedding_dimension ON catalog
WHEN OLD.embedding_dimension IS NULL AND NEW.embedding_dimension IS NOT NULL
BEGIN
  UPDATE catalog SET (`elasticity`, `semigroup_error`) =
    (NULL, CASE WHEN `semigroup_error` NOT GLOB 'elasticity: *' THEN `semigroup_error` END)
  WHERE id = NEW.id AND coalesce(NEW.`elasticity`, NEW.`semigroup_error`) IS NOT NULL;
  UPDATE catalog SET `elasticity` = (SELECT CASE WHEN typeof(v) = 'text' AND typeof(CAST(v AS NUMERIC)) = 'real' THEN CAST(v AS BLOB) ELSE v END FROM (SELECT semigroup_try(NEW.gens, 'elasticity') AS v LIMIT 1)) WHERE id = NEW.id;
  UPDATE catalog SET `semigroup_error` = coalesce('elasticity: ' || semigroup_try(NEW.gens, 'elasticity', 'error'), `semigroup_error`)
  WHERE id = NEW.id AND `elasticity` IS NULL;
END;
CREATE TRIGGER `catalog_annotate_conductor` AFTER UPDATE OF embedding_dimension ON catalog
WHEN OLD.embedding_dimension IS NULL AND NEW.embedding_dimension IS NOT NULL
BEGIN
  UPDATE catalog SET (`conductor`, `semigroup_error`) =
    (NULL, CASE WHEN `semigroup_error` NOT GLOB 'conductor: *' THEN `semigroup_error` END)
  WHERE id = NEW.id AND coalesce(NEW.`conductor`, NEW.`semigroup_error`) IS NOT NULL;
  UPDATE catalog SET `conductor` = semigroup_try(NEW.gens, 'conductor') WHERE id = NEW.id;
  UPDATE catalog SET `semigroup_error` = coalesce('conductor: ' || semigroup_try(NEW.gens, 'conductor', 'error'), `semigroup_error`)
  WHERE id = NEW.id AND `conductor` IS NULL;
END;
CREATE TRIGGER `catalog_annotate_minimal_presentation` AFTER UPDATE OF `gens` ON catalog WHEN OLD.`gens` IS NOT NEW.`gens` AND coalesce(NULL, NEW.`minimal_presentation`) IS NOT NULL BEGIN UPDATE catalog SET `minimal_presentation` = NULL WHERE id = NEW.id; END;
CREATE INDEX by_raw ON catalog(raw) WHERE genus > 4;
CREATE VIEW named AS SELECT gens, fields ->> 'name' AS name FROM catalog JOIN catalog_records USING (gens);
CREATE TRIGGER added AFTER INSERT ON catalog BEGIN INSERT INTO log VALUES ('added'); END;
CREATE TRIGGER gone AFTER DELETE ON Catalog BEGIN INSERT INTO log VALUES ('gone'); END;
CREATE INDEX by_line ON catalog_records(line);
COMMIT;
