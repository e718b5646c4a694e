-- Table functions as parts of a query, and functions as parts of a schema.
CREATE TABLE t(gens, s);
INSERT INTO t VALUES ('3,5', 5), ('1', 1), (NULL, 3), ('2,5', NULL);

-- They stream.
SELECT group_concat(value) FROM (SELECT value FROM gaps('1000003,1000033') LIMIT 2); --> 1,2
SELECT group_concat(value) FROM (SELECT value FROM gaps('3000000019,3000000037') LIMIT 2); --> 1,2
SELECT value FROM small_elements('1000003,1000033') LIMIT 1 OFFSET 3; --> 2000006
SELECT value FROM gaps('1000003,1000033') ORDER BY value LIMIT 1 OFFSET 1; --> 2
SELECT group_concat(value) FROM gaps('1000003,1000033') WHERE value BETWEEN 3 AND 5.5; --> 3,4,5
SELECT group_concat(value) FROM gaps('3,5') WHERE value < 2 OR value < 7; --> 1,2,4
SELECT value FROM gaps('3,5') ORDER BY value DESC LIMIT 1; --> 7
SELECT value FROM gaps WHERE arg_semigroup IN ('2,5', '3,4') ORDER BY value LIMIT 1 OFFSET 1; --> 1

-- Joins, in either order, with columns named as the arguments are
SELECT gens, group_concat(value) FROM t, apery(gens, s) GROUP BY 1;
--> 1|0
--> 3,5|0,6,12,3,9
SELECT gens, group_concat(value) FROM apery(gens, s), t GROUP BY 1;
--> 1|0
--> 3,5|0,6,12,3,9
SELECT gens, count(value) FROM t LEFT JOIN gaps(gens) GROUP BY 1;
--> NULL|0
--> 1|0
--> 2,5|2
--> 3,5|4
SELECT count(*) FROM gaps('3,5') a, gaps('2,' || (2 * a.value + 1)) b; --> 14
SELECT (SELECT sum(value) FROM pseudo_frobenius(gens)) FROM t;
--> 7
--> -1
--> NULL
--> 3
SELECT group_concat(value) FROM gaps('3,5') WHERE value = 1 OR value > 3; --> 1,4,7
SELECT group_concat(value) FROM apery_saturation('3,5', 5); --> 1,4,7

-- Hidden arguments
SELECT * FROM apery('3,5') WHERE residue = 1; --> 1|10|0|1
SELECT arg_semigroup, arg_s, rowid FROM apery('5,3', 5) LIMIT 1; --> 5,3|5|1
SELECT (SELECT max(value) FROM apery('3,5', value)) FROM gaps('2,7'); --! the argument s is missing
SELECT (SELECT max(value) FROM apery('3,5', a.value)) FROM minimal_generators('3,5') a;
--> 10
--> 12
SELECT count(*) FROM apery('3,5') WHERE arg_s BETWEEN 5 AND 6; --! the argument s is missing
SELECT count(*) FROM apery WHERE arg_semigroup IN ('3,5', '2,5') AND arg_s = 5; --> 10
SELECT group_concat(value) FROM apery_hat('3,5', 8) WHERE is_maximal; --> 8,15
SELECT group_concat(value) FROM kunz_coordinates('7,24,33'); --> 8,10,3,11,4,6
SELECT * FROM gaps; --! gaps: the argument S is missing
SELECT * FROM apery WHERE arg_s = 3; --! apery: the argument S is missing
SELECT * FROM gaps
  WHERE (arg_semigroup = '3,5' AND value = 1) OR (arg_semigroup = '2,3' AND value < 2);
--! the argument S is missing
SELECT * FROM gaps('4,6'); --! gaps: the generators 4,6 have gcd 2
SELECT * FROM apery('3,5', 4); --! apery: 4 is not in the semigroup

-- Only the columns read are computed.
SELECT multiplicity FROM semigroup_info('4294967311,4294967357'); --> 4294967311
SELECT med_closure FROM semigroup_info('4294967311,4294967357');
--! semigroup_info: in the column med_closure, the work is as large as the multiplicity

-- In a schema that is not trusted
PRAGMA trusted_schema = OFF;
CREATE TABLE u(gens TEXT CHECK (is_semigroup(gens)), f AS (frobenius(gens)) STORED,
  g AS (genus(gens)));
CREATE UNIQUE INDEX u_canonical ON u(semigroup(gens));
CREATE VIEW v AS SELECT f, g, sum(value) FROM u, gaps(gens) GROUP BY gens;
INSERT INTO u VALUES ('5,3');
INSERT INTO u VALUES ('3,5,8'); --! UNIQUE
SELECT * FROM v; --> 7|4|14
PRAGMA integrity_check; --> ok
CREATE VIEW sneaky AS SELECT semigroup_config('threads', 9);
SELECT * FROM sneaky; --! unsafe use of semigroup_config

-- The order of one call's rows is not the order of a join.
CREATE TABLE w(gens TEXT PRIMARY KEY);
INSERT INTO w VALUES ('2,5'), ('3,4');
SELECT group_concat(value) FROM (SELECT value FROM w, gaps(gens) ORDER BY value); --> 1,1,2,3,5
SELECT count(*) FROM (SELECT DISTINCT value FROM w CROSS JOIN gaps(gens)); --> 4
