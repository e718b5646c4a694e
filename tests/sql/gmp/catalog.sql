-- A value past 64 bits keeps its digits and its place in order, however it enters a catalog.

PRAGMA encoding = 'UTF-16le';
.read sql/catalog.sql
ALTER TABLE catalog ADD c INTEGER;
INSERT INTO catalog_annotations VALUES ('c', 'conductor', 'why');
SELECT semigroup_catalog(); --> 3
INSERT INTO catalog(gens) VALUES ('3,5'), ('2,99999999999999999999'), ('100000000000000000001,100000000000000000002');
SELECT semigroup_import('file', '3,1000000000000000000000000000001') ->> 'added'; --> 1
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus = 10 UNION ALL
                      SELECT ''4,1000000000000000000000000000001''') ->> 'added'; --> 205
SELECT typeof(frobenius), exact_frobenius, exact_c FROM catalog WHERE frobenius > 100 ORDER BY frobenius;
--> real|99999999999999999997|99999999999999999998
--> real|1999999999999999999999999999999|2000000000000000000000000000000
--> real|2999999999999999999999999999999|3000000000000000000000000000000
--> real|10000000000000000000099999999999999999999|10000000000000000000100000000000000000000
SELECT exact_multiplicity FROM (SELECT max(frobenius), * FROM catalog); --> 100000000000000000001
SELECT count(*) FROM catalog WHERE genus = genus(gens) AND c = conductor(gens); --> 209
SELECT gens, exact_genus FROM catalog WHERE genus = '4'; --> 3,5|NULL
SELECT is_arf, is_saturated FROM catalog WHERE id = 2; --> 1|1
UPDATE catalog SET c = c WHERE id = 2;
UPDATE catalog SET gens = '2,3' WHERE id = 2;
SELECT frobenius, exact_frobenius, c, exact_c FROM catalog WHERE id = 2; --> 1|NULL|2|NULL
.read sql/recipes/audit.sql

-- Moving the last generators of a MED semigroup up by a multiple of m keeps it as Arf or saturated
-- as it is with a small such step. Here the step is 10^30·m, written as digits before each.
CREATE TABLE pairs AS
SELECT (SELECT group_concat(iif(rowid > cut.value, value + 100 * multiplicity, value))
        FROM minimal_generators(gens)) AS near,
       (SELECT group_concat(iif(rowid > cut.value, printf('%d%030d', multiplicity, value), value))
        FROM minimal_generators(gens)) AS far
FROM semigroups, generate_series(1, 5) AS cut
WHERE genus <= 22 AND multiplicity <= 7 AND is_med = 1 AND cut.value < multiplicity;
SELECT sum(is_arf(far) <> is_arf(near)), sum(is_saturated(far) <> is_saturated(near)),
  sum(is_saturated(far)) > 20, sum(is_arf(far) > is_saturated(far)) > 20, sum(is_med(far) > is_arf(far)) > 20
FROM pairs; --> 0|0|1|1|1
