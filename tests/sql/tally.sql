-- Rows
SELECT * FROM semigroup_tally('type') WHERE genus <= 2;
--> 0|1|-1|1|1
--> 1|2|1|1|1
--> 2|2|3|1|1
--> 2|3|2|2|1
SELECT value, sum(count) FROM semigroup_tally('is_med') WHERE frobenius = 34 GROUP BY 1;
--> 0|134222
--> 1|6439
SELECT sum(count) FROM semigroup_tally('TYPE') WHERE genus = 20 AND value = 3; --> 2810
SELECT sum(count) FROM semigroup_tally WHERE arg_invariant = 'is_arf' AND frobenius = 100 AND value = 1; --> 17903
SELECT count(*) FROM semigroup_tally('weight') WHERE genus = 5 AND multiplicity = 9; --> 0
SELECT count(*) FROM semigroup_tally(NULL) WHERE genus = 5; --> 0
SELECT sum(count) FROM semigroup_tally('type') WHERE genus = 9 AND value = 1 OR genus = 9 AND multiplicity = 2; --> 15

-- Any SQL
SELECT value, sum(count), min(example) FROM semigroup_tally('embedding_dimension - type', 'NOT is_med') WHERE genus = 5 GROUP BY 1;
--> 1|2|4,5,11
--> 2|2|4,6,7
--> 3|1|5,6,7,8
SELECT quote(value), count, example FROM semigroup_tally('nullif(type, 1) * 0.5 -- half') WHERE genus = 4 AND multiplicity = 3;
--> 1.0|1|3,7,8
--> NULL|1|3,5
SELECT DISTINCT quote(value) FROM semigroup_tally('iif(genus % 2, 1, 1.0)') WHERE genus <= 4; --> 1
SELECT count(*) FROM semigroup_tally('nullif(type, 1)') WHERE genus = 9 AND value IS NULL OR genus = 9 AND multiplicity <= 3; --> 11
SELECT sum(count) FROM semigroup_tally('type', 'genus = 1000 AND multiplicity = 4'); --> 83833
SELECT sum(count) FROM semigroup_tally('depth', 'is_free = 1') WHERE frobenius = 201; --> 938
SELECT sum(count) FROM semigroup_tally('wilf_number') WHERE genus <= 90 AND value < 0; --> NULL
SELECT value FROM semigroup_tally('''1'' || printf(''%020d'', genus)') WHERE genus = 1; --! exact_value
SELECT exact_value FROM semigroup_tally('''1'' || printf(''%020d'', genus)') WHERE genus = 1; --> 100000000000000000001

-- A bound on the value may be the only one
SELECT sum(count) FROM semigroup_tally('max_primitive') WHERE value <= 24; --> 14720
SELECT sum(count) FROM semigroup_tally('genus') WHERE value <= 4; --> 15

-- The name may come from another table
SELECT name, max(value) FROM (SELECT 'type' AS name UNION SELECT 'depth' UNION SELECT 'weight'), semigroup_tally(name)
WHERE genus = 10 GROUP BY 1;
--> depth|10
--> type|10
--> weight|45

-- Mistakes
SELECT * FROM semigroup_tally('tipe') WHERE genus = 5; --! cannot read the expression 'tipe': no such column: tipe
SELECT * FROM semigroup_tally('"tipe"') WHERE genus = 5; --! no such column
SELECT * FROM semigroup_tally('') WHERE genus = 5; --! cannot read the expression ''
SELECT * FROM semigroup_tally('type', 'depth >') WHERE genus = 5; --! cannot read the condition 'depth >'
SELECT * FROM semigroup_tally('max(type)') WHERE genus = 5; --! misuse of aggregate
SELECT * FROM semigroup_tally('1), (2') WHERE genus = 5; --! syntax error
SELECT * FROM semigroup_tally('type + ?') WHERE genus = 5; --! no parameter
SELECT * FROM semigroup_tally('rowid') WHERE genus = 5; --! cannot read the expression
SELECT * FROM semigroup_tally('random()') WHERE genus = 5; --! random() has effects, or depends on more
SELECT * FROM semigroup_tally('semigroup_config(''threads'', 9)') WHERE genus = 5; --! semigroup_config() has effects
CREATE TABLE mine(x);
SELECT * FROM semigroup_tally('(SELECT x FROM mine)') WHERE genus = 5; --! a tally sees none of your own tables
SELECT * FROM semigroup_tally('type', 'gens = ''<5, 3>''') WHERE genus = 4; --! write '3,5'
SELECT * FROM semigroup_tally('apery(gens, 5)') WHERE genus = 4; --! apery: 5 is not
SELECT * FROM semigroup_tally('type'); --! bound genus or frobenius from above
SELECT * FROM semigroup_tally('type') WHERE genus = 101; --! genus 101 is past the limit of 100
SELECT * FROM semigroup_tally('is_free') WHERE frobenius = 200; --! past the limit of 199
