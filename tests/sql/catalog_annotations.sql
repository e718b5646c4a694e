-- An annotated column follows gens, by every way in.

SELECT semigroup_add('SELECT ''3,5'''); --> {"added":1,"duplicates":0}
ALTER TABLE catalog ADD w INTEGER;
ALTER TABLE catalog ADD "the ""gaps""" TEXT;
ALTER TABLE catalog ADD ratio REAL;
INSERT INTO catalog_annotations
VALUES ('w', 'wilf_number', 'why'), ('the "gaps"', 'gaps', 'why'), ('ratio', 'elasticity', 'why');
SELECT semigroup_catalog(); --> 3
INSERT INTO catalog(gens, w) VALUES ('3 2', 99), ('1', NULL);
UPDATE catalog SET gens = '7 5 3' WHERE gens = '3,5';
SELECT gens, w, "the ""gaps""", round(ratio, 2), why FROM catalog;
--> 3,5,7|1|1,2,4|2.33|NULL
--> 2,3|0|1|1.5|NULL
--> 1|0||1.0|NULL
UPDATE catalog SET w = 99; --! w is computed from gens
UPDATE OR IGNORE catalog SET w = NULL; --! w is computed from gens
UPDATE catalog SET w = w, exact_w = '5'; --! w is computed from gens
UPDATE catalog SET w = wilf_number(gens), ratio = ratio;
ALTER TABLE catalog DROP w; --! catalog_annotate_w

-- A load writes each row once, and the triggers then find nothing to change.
CREATE TEMP TABLE before AS SELECT total_changes() AS changes;
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 14'); --> {"added":1693,"duplicates":0}
SELECT total_changes() - changes < 2 * 1693 FROM before; --> 1
CREATE TEMP TABLE loaded AS SELECT * FROM catalog;
UPDATE catalog SET gens = gens;
SELECT count(*) FROM (SELECT * FROM catalog INTERSECT SELECT * FROM loaded); --> 1696

-- A value past a limit is NULL, and has its reason until the row changes.
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 11 UNION ALL SELECT ''2,9000000001''');
--> {"added":344,"duplicates":0}
SELECT w, "the ""gaps""", substr(why, 1, 5) FROM catalog WHERE why NOT NULL; --> 0|NULL|gaps:
UPDATE catalog SET gens = '2,5' WHERE why NOT NULL;
SELECT "the ""gaps""", why FROM catalog WHERE gens = '2,5'; --> 1,3|NULL

-- A renamed column keeps its trigger, which the loads then fire.
ALTER TABLE catalog RENAME ratio TO rho;
ALTER TABLE catalog ADD ratio;
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 10'); --> {"added":204,"duplicates":0}
SELECT count(rho), count(ratio) FROM catalog WHERE genus = 10; --> 204|0

-- A missing trigger comes back, unless the user has taken the column over.
DROP TRIGGER catalog_annotate_w;
INSERT INTO catalog(gens) VALUES ('3,7,8');
SELECT semigroup_catalog(); --> 3
SELECT w FROM catalog WHERE gens = '3,7,8'; --> 0
DROP TRIGGER catalog_annotate_w;
UPDATE catalog SET w = 'mine' WHERE gens = '3,7,8';
SELECT semigroup_catalog(); --> 3
SELECT w, (SELECT count(*) FROM catalog_annotations) FROM catalog WHERE gens = '3,7,8'; --> mine|2
