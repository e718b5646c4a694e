-- Each recipe of sql/recipes, as it stands, on the catalog of docs/catalog.md.

.read sql/catalog.sql
SELECT semigroup_import('notebook.csv', readfile('tests/data/notebook.csv')) ->> 'added'; --> 5

.read sql/recipes/annotate.sql
--> first|<33, 7, 24, 31>|7,24,33|74|42|2|0|NULL
--> second|5 3|3,5|7|4|1|0|NULL
--> third|4,6|NULL|NULL|NULL|NULL|NULL|the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1
DROP TABLE my_semigroups;
CREATE TABLE my_semigroups(gens, genus);
INSERT INTO my_semigroups VALUES ('3 2', 'mine'), (NULL, 0);
.read sql/recipes/annotate.sql
--> 3 2|mine|2,3|1|1|1|1|NULL
--> NULL|0|NULL|NULL|NULL|NULL|NULL|NULL

SELECT semigroup_import('gaps', '1,2,4,7', '', 'gaps') ->> 'duplicates'; --> 1
.read sql/recipes/duplicates.sql
--> 3,5|3|gaps:1|1,2,4,7
--> 3,5|3|notebook.csv:3|3, 5
--> 3,5|3|notebook.csv:4|[5, 3, 8]

.read sql/recipes/med_classes.sql
--> 4,6,7,9|2|1|<4,6,7,9> <4,6,7>
--> 3,5,7|1|1|<3,5>
--> 4,9,10,15|1|1|<4,9,10>
--> 7,24,33,41,50,58,67|1|6|<7,24,33>

.read sql/recipes/conjecture.sql
--> 3|1|0
--> 4,9,10|8|4,9,10,15

-- The audit finds wrong claims in a file, and rows that were changed behind the triggers.
SELECT semigroup_import('claims', 'gens,Frobenius number,is_med,med_closure' || char(10) ||
                  '3 5,7.0,FALSE,7 5 3' || char(10) || '3 5,8,TRUE,3 5') ->> 'added'; --> 0
BEGIN;
DROP TRIGGER catalog_after_update;
UPDATE catalog SET frobenius = 73, is_med = NULL WHERE id = 1;
.read sql/recipes/audit.sql
--> catalog|7,24,33|frobenius|73|74
--> catalog|7,24,33|is_med|NULL|0
--> notebook.csv:4|3,5|genus|5|4
--> claims:3|3,5|frobenius_number|8|7
--> claims:3|3,5|is_med|TRUE|0
--> claims:3|3,5|med_closure|3 5|3,5,7
ROLLBACK;

-- Both exports can be read back, and a spreadsheet finds no formula and nothing to round.
DELETE FROM catalog WHERE id > 1;
SELECT semigroup_import('March 5', '100000007,100000037') ->> 'added'; --> 1
.read sql/recipes/export_gap.sql
--> catalog := [
-->   NumericalSemigroup([7,24,33]),
-->   NumericalSemigroup([100000007,100000037]),
--> ];;
SELECT writefile('@TMP@/export', replace(
  '.output @TMP@/catalog.csv|.read sql/recipes/export_csv.sql|' ||
  '.output @TMP@/catalog.g|.read sql/recipes/export_gap.sql|.output|', '|', char(10))) > 0;
--> 1
.read @TMP@/export
SELECT gens FROM read_semigroups(readfile('@TMP@/catalog.g'));
--> 7,24,33
--> 100000007,100000037
SELECT input, json_extract(fields, '$.frobenius'), json_extract(fields, '$.source')
FROM read_semigroups(readfile('@TMP@/catalog.csv'));
--> <7,24,33>|74|notebook.csv
--> <100000007,100000037>|'10000004200000215|'March 5
