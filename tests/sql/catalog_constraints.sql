-- Nothing of the user's leaves a row that is not computed, or that is wrong.

.read sql/catalog.sql
CREATE UNIQUE INDEX one_a_genus ON catalog(genus);
ALTER TABLE catalog ADD COLUMN note CHECK (note IS NOT 'small' OR genus < 10);
CREATE TEMP VIEW listed AS
SELECT group_concat(gens || ':' || ifnull(genus, '?'), ' ') FROM (SELECT * FROM catalog ORDER BY id);
INSERT INTO catalog(gens) VALUES ('5 3'), ('3 2');

-- A constraint that refuses a computed row refuses the statement, whatever its OR clause.
INSERT INTO catalog(gens) VALUES ('5 2'), ('9 2'); --! UNIQUE constraint failed: catalog.genus
INSERT OR IGNORE INTO catalog(gens) VALUES ('5 2'), ('9 2'); --! catalog.genus
INSERT OR FAIL INTO catalog(gens) VALUES ('5 2'), ('9 2'); --! catalog.genus
INSERT OR REPLACE INTO catalog(gens) VALUES ('9 2'); --! catalog.genus
INSERT OR IGNORE INTO catalog(gens, genus, embedding_dimension) VALUES ('9 2', 77, 2); --! catalog.genus
INSERT OR IGNORE INTO catalog(gens, note) VALUES ('7 5', 'small'); --! CHECK
UPDATE OR IGNORE catalog SET gens = '9 2' WHERE genus = 1; --! catalog.genus
UPDATE OR FAIL catalog SET gens = '9 2' WHERE genus = 1; --! catalog.genus
SELECT semigroup_import('file', '[[2, 5], [2, 9]]'); --! catalog.genus
CREATE TABLE inbox(gens);
CREATE TRIGGER pass_on AFTER INSERT ON inbox BEGIN INSERT OR FAIL INTO catalog(gens) VALUES (NEW.gens); END;
BEGIN;
INSERT INTO inbox VALUES ('9 2'); --! catalog.genus
COMMIT;
SELECT *, (SELECT count(*) FROM catalog_sources) FROM listed; --> 3,5:4 2,3:1|0
DROP INDEX one_a_genus;

-- Triggers that skip the computation, or that add rows during it.
CREATE TRIGGER frozen BEFORE UPDATE ON catalog BEGIN SELECT RAISE(IGNORE); END;
INSERT INTO catalog(gens) VALUES ('7 2'); --! keeps the row from being computed
DROP TRIGGER frozen;
CREATE TRIGGER with_closure AFTER UPDATE OF med_closure ON catalog WHEN NOT NEW.is_med BEGIN
  INSERT INTO catalog(gens) VALUES (NEW.med_closure);
END;
INSERT INTO catalog(gens) VALUES ('7 3');
UPDATE catalog SET gens = '4 3' WHERE gens = '2,3';
SELECT * FROM listed; --> 3,5:4 3,4:3 3,7:6 3,7,11:5 3,4,5:2
DROP TRIGGER with_closure;

-- One that fails before the catalog's own has fired leaves its row to the next write.
CREATE TRIGGER rude AFTER INSERT ON catalog BEGIN SELECT RAISE(FAIL, 'enough'); END;
INSERT INTO catalog(gens) VALUES ('11 2'); --! enough
DROP TRIGGER rude;
SELECT semigroup_catalog(); --> 3
SELECT genus FROM catalog WHERE gens = '2,11'; --> 5
CREATE TRIGGER rude AFTER UPDATE OF gens ON catalog BEGIN SELECT RAISE(FAIL, 'enough'); END;
UPDATE catalog SET gens = '101 2' WHERE gens = '2,11'; --! enough
DROP TRIGGER rude;
SELECT semigroup_catalog(); --> 3
SELECT genus FROM catalog WHERE gens = '2,101'; --> 50
SELECT count(*) FROM catalog_pending; --> 0

-- A renamed column is still computed by INSERT, and refused by the loads.
ALTER TABLE catalog RENAME type TO cm_type;
ALTER TABLE catalog ADD type;
INSERT INTO catalog(gens, type) VALUES ('3,8,10', 'mine');
SELECT cm_type, type FROM catalog WHERE gens = '3,8,10'; --> 2|mine
SELECT semigroup_add('SELECT ''2,13'''); --! the column type of the table catalog has been renamed
ALTER TABLE catalog RENAME type TO sort;
ALTER TABLE catalog RENAME cm_type TO type;
SELECT semigroup_add('SELECT ''2,13'''); --> {"added":1,"duplicates":0}

-- Missing triggers come back, and what was written meanwhile is mended.
DROP TRIGGER catalog_after_insert;
DROP TRIGGER catalog_after_update;
DROP TRIGGER catalog_before_insert;
DROP TRIGGER catalog_claim;
INSERT INTO catalog(gens) VALUES ('15 2'), ('4,6');
UPDATE catalog SET genus = 99 WHERE gens = '3,5';
SELECT semigroup_catalog(); --! mend or delete it: semigroup_stored: the generators 4,6 have gcd 2
DELETE FROM catalog WHERE gens = '4,6';
SELECT semigroup_catalog(); --> 3
UPDATE catalog SET genus = 99 WHERE gens = '3,4';
SELECT group_concat(genus) FROM catalog WHERE gens IN ('2,15', '3,4', '3,5'); --> 7,3,4
SELECT count(*) FROM catalog_pending; --> 0
.read sql/recipes/audit.sql
