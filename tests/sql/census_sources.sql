-- semigroup_children and random_semigroups.

SELECT * FROM semigroup_children('1'); --> 2,3|1
SELECT * FROM semigroup_children('3,4,5');
--> 4,5,6,7|3
--> 3,5,7|4
--> 3,4|5
SELECT * FROM semigroup_children('3,4');
SELECT * FROM semigroup_children('1000003,1000033');
SELECT * FROM semigroup_children(NULL);
SELECT * FROM semigroup_children('2,1000000000001'); --> 2,1000000000003|1000000000001
SELECT * FROM semigroup_children('2,9223372036854775807'); --! past 64 bits
SELECT * FROM semigroup_children('4,6'); --! gcd 2
SELECT count(*), sum(genus(gens) = 200 AND frobenius(gens) = removed AND gens = semigroup(gens))
  FROM semigroup_children('[200 .. 399]'); --> 200|200

-- The children of one genus are the next, each once.
SELECT count(*), count(DISTINCT c.gens), sum(c.gens IN (SELECT gens FROM semigroups WHERE genus = 12))
  FROM semigroups s, semigroup_children(s.gens) c WHERE s.genus = 11; --> 592|592|592

-- A seed means these rows on every platform.
SELECT gens FROM random_semigroups(3, 1000, 0.002, -7);
--> 153,685
--> 292,343,625,827,889
--> 39,758,918
SELECT gens FROM random_semigroups('1', 40.0, '0.1', 1); --> 22,23,27,30
SELECT gens FROM random_semigroups(9223372036854775807, 40, 0.1, 1) LIMIT 1; --> 22,23,27,30
SELECT DISTINCT gens FROM random_semigroups(5, 50, 1, 0); --> 2,3
SELECT gens FROM random_semigroups(0, 40, 0.1, 1);
SELECT gens FROM random_semigroups(3, 40, NULL, 1);

-- With bound 4 and p = 1/2, {2,3}, {2,3,4} and {3,4} are equally likely.
SELECT gens, round(count(*) / 1000.0) FROM random_semigroups(30000, 4, 0.5, 1) GROUP BY 1;
--> 2,3|20.0
--> 3,4|10.0

SELECT * FROM random_semigroups(-1, 40, 0.1, 1); --! the number of draws -1 is negative
SELECT * FROM random_semigroups(1, 2, 0.5, 1); --! the bound 2 can never give gcd 1
SELECT * FROM random_semigroups(1, 1000000001, 0.5, 1); --! the bound 1000000001 is past the limit of 1000000000
SELECT * FROM random_semigroups(1, 1000000000, 0.5, 1); --! memory
SELECT * FROM random_semigroups(1, 40, 0, 1); --! the probability 0 must be above 0 and at most 1
SELECT * FROM random_semigroups(1, 40, 1.5, 1); --! the probability 1.5 must be above 0
SELECT * FROM random_semigroups(1, 40, 'half', 1); --! p must be a number
SELECT * FROM random_semigroups(1, 40, 1e-9, 1); --! would almost never give gcd 1
SELECT * FROM random_semigroups(1, 100000000, 1e-9, 1); --! would almost never give gcd 1
SELECT * FROM random_semigroups(1, 40, 0.1); --! the argument seed is missing
