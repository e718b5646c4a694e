-- An INTEGER column gives what fits and refuses the rest, which its exact column gives.
SELECT * FROM minimal_presentation('3,9000000000000000001'); --! the hidden column exact_element
SELECT lhs FROM minimal_presentation('3,9000000000000000001') WHERE element > 5; --! the hidden column exact_element
SELECT * FROM factorizations('3,5,7', '100000000000000000000') LIMIT 1; --! the hidden column exact_length
SELECT value FROM betti_elements('3,9000000000000000001'); --! the hidden column exact_value
CREATE TABLE rounded AS SELECT genus FROM semigroup_info('7225516707,8093537819'); --! the hidden column exact_genus
SELECT * FROM factorizations('10000000000000000000,10000000000000000001', '30000000000000000001'); --> [2,1]|3
SELECT element FROM minimal_presentation('4,6,100000000000000000001') LIMIT 1; --> 12

CREATE TABLE kept AS SELECT exact_genus FROM semigroup_info('7225516707,8093537819');
SELECT * FROM kept; --> 29239996357300893754
CREATE VIEW relation AS SELECT exact_element AS element FROM minimal_presentation('3,9000000000000000001');
SELECT element FROM relation WHERE element = '27000000000000000003'; --> 27000000000000000003
SELECT count(*) FROM relation WHERE element = '27000000000000000004'; --> 0
SELECT count(*) FROM relation WHERE element IN ('27000000000000000003', '5'); --> 1
SELECT count(*) FROM relation WHERE element > 5; --! write exact_element COLLATE semigroup_number
SELECT count(*) FROM relation WHERE element COLLATE semigroup_number BETWEEN 5 AND 3e19; --> 1
SELECT factorization FROM factorizations('3,5,7', '100000000000000000000')
WHERE exact_length COLLATE semigroup_number < '33333333333333333331' LIMIT 1;
--> [33333333333333333325,5,0]

-- A search for a list past 64 bits has no bound within the limits.
SELECT gens FROM semigroups WHERE med_closure = '2,99999999999999999999'; --! may be past the limit of 50000
SELECT gens FROM semigroups WHERE pseudo_frobenius = '99999999999999999999'; --! may be past the limit
