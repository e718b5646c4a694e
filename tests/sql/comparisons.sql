-- A number in quotes is that number, in each integer column of each table function. The shell has
-- its own generate_series.
SELECT f.name, c.name FROM semigroup_functions AS f, pragma_table_xinfo(f.name) AS c
WHERE c.type NOT IN ('INTEGER', 'REAL', 'TEXT') AND c.name NOT GLOB 'arg_*'
  AND f.name <> 'generate_series';
--> describe_file|value
--> semigroup_tally|value_key
SELECT count(*) FROM semigroups WHERE genus = '3'; --> 4
SELECT count(*) FROM semigroups WHERE genus <= '4' AND type IN ('1', '3.0'); --> 10
SELECT gens FROM semigroup_info('3,5') WHERE genus = '4'; --> 3,5
SELECT count(*) FROM semigroup_counts WHERE genus = '3' AND count = '1'; --> 4
SELECT sum(count) FROM semigroup_tally('type') WHERE genus = '4' AND count IN ('1', '2'); --> 7
SELECT count(*) FROM representations('3,5', 15) WHERE length IN ('3', '5'); --> 2
SELECT value FROM pseudo_frobenius('3,5,7') WHERE value > '3'; --> 4
SELECT count(*) FROM factorizations('3,5,7', 17) WHERE length NOT IN ('3', '4'); --> 1
SELECT count(*) FROM factorizations('3,5,7', 17) WHERE length = '5' OR factorization = '[0,2,1]'; --> 2
SELECT sum(length = '3'), sum(CASE length WHEN '5' THEN 1 END) FROM factorizations('3,5,7', 17); --> 2|1
SELECT count(*) FROM random_semigroups('2', '40', '0.1', '1') WHERE gens = '22,23,27,30'; --> 1
CREATE TABLE wanted(element TEXT);
INSERT INTO wanted VALUES (66), (105), (7);
SELECT count(*) FROM minimal_presentation('7,24,33') CROSS JOIN wanted USING (element); --> 2
SELECT count(*) FROM wanted CROSS JOIN betti_elements('7,24,33') ON value = element; --> 2
SELECT count(*) FROM betti_elements('7,24,33') WHERE value IN wanted; --> 2

-- An exact column gives what a function would.
SELECT exact_genus, typeof(exact_genus) FROM semigroup_info('3,5'); --> 4|integer
SELECT count(*) FROM betti_elements('7,24,33') WHERE exact_value IN ('66', 96); --> 2
SELECT count(*) FROM betti_elements('7,24,33') WHERE exact_value = '66' OR exact_value = 96; --> 2
SELECT max(exact_value) FROM betti_elements('7,24,33'); --> 105
SELECT count(*) FROM betti_elements('7,24,33') WHERE exact_value > '70'; --! write exact_value COLLATE semigroup_number
SELECT count(*) FROM betti_elements('7,24,33') WHERE exact_value COLLATE semigroup_number > '70'; --> 2

-- That collation orders numerals as SQLite orders their values, and other text after them.
CREATE TABLE numerals(x TEXT);
INSERT INTO numerals VALUES ('0'), ('-0'), ('0.0'), ('007'), ('7'), ('+7'), ('7.'), ('7.5'), ('0.75e1'), ('75e-1'),
  ('-7'), ('-7.5'), ('-10'), ('10'), ('9'), ('0.05'), ('0.5'), ('1.0e+19'), ('1E2'), ('100'), ('99.99');
SELECT count(*) FROM numerals AS a, numerals AS b
WHERE (a.x < b.x COLLATE semigroup_number) = (a.x + 0 < b.x + 0)
  AND (a.x = b.x COLLATE semigroup_number) = (a.x + 0 = b.x + 0); --> 441
SELECT '1e99' < '' COLLATE semigroup_number, '1x' < '1y' COLLATE semigroup_number,
  '100000000000000000000000001' > '1e26' COLLATE semigroup_number; --> 1|1|1

-- Another spelling of a list would equal no row. It is an error, however SQLite plans the query.
SELECT gens FROM semigroups WHERE pseudo_frobenius = '58, 75, 64'; --! write '58,64,75'
SELECT gens FROM semigroups WHERE med_closure = '<3,5,7>'; --! write '3,5,7'
SELECT gens FROM semigroups WHERE gens = '<5, 3>'; --! write '3,5'
SELECT gens FROM semigroups WHERE genus <= 5 AND gens = '3,5,8'; --! write '3,5'
SELECT gens FROM semigroups WHERE genus <= 5 AND gens IS '5' || ',3'; --! write '3,5'
SELECT gens FROM semigroups WHERE genus <= 5 AND gens <> '5,3'; --! write '3,5'
SELECT gens FROM semigroups WHERE genus <= 5 AND gens = CAST('3,5' AS BLOB); --! write '3,5'
SELECT count(*) FROM semigroups WHERE genus <= 5 AND gens IN ('2,3', '5,3'); --! write '3,5'
SELECT count(*) FROM semigroups WHERE genus <= 5 AND (type = 9 OR gens = '5,3'); --! write '3,5'
SELECT count(*) FROM semigroups WHERE med_closure = '3,5,7' AND med_closure = '7,5,3'; --! write '3,5,7'
SELECT gens FROM semigroups WHERE genus <= 5 AND gens = 'three, five'; --! in the condition on gens
CREATE TABLE mine(gens TEXT UNIQUE);
INSERT INTO mine VALUES ('<5, 3>'), ('2,3');
ANALYZE;
SELECT count(*) FROM semigroups JOIN mine USING (gens) WHERE genus = 4; --! put semigroup(…) around the value
SELECT count(*) FROM semigroups WHERE genus = 4 AND gens IN mine; --! write '3,5'
SELECT count(*) FROM semigroups AS s JOIN mine ON s.gens = semigroup(mine.gens) WHERE genus = 4; --> 1
SELECT count(*) FROM semigroups WHERE gens = '4,6' OR gens = ''; --> 0
SELECT count(*) FROM oversemigroups('3,5') WHERE gens IN ('1', '3,2'); --! write '2,3'
SELECT count(*) FROM oversemigroups('3,5') WHERE gens IN ('1', '2,3', NULL); --> 2
SELECT count(*) FROM factorizations('3,5', 15) WHERE factorization = '[5, 0]'; --! write '[5,0]'
SELECT step FROM med_steps('4,7,17') WHERE apery = '4, 17, 10, 7'; --! write '4,17,10,7'
SELECT step FROM med_steps('4,7,17') WHERE added = ''; --> 3
