-- Closures, operations, presentations and counts past 64 bits. Below, n is 10^20.

-- ⟨n, n + 1⟩ has the closures {0, n, →}.
SELECT med_frobenius(s), med_genus(s), arf_frobenius(s) = med_frobenius(s), arf_genus(s) = med_genus(s), blowup(s)
FROM (SELECT '100000000000000000000,100000000000000000001' AS s); --> 99999999999999999999|99999999999999999999|1|1|1
-- ⟨n, n + 3⟩ has the blowup ⟨3, n⟩, with F = 2n − 3 and genus n − 1. Its Arf steps are n, then 3
-- for (n − 1)/3 times.
CREATE TABLE t AS SELECT '100000000000000000000,100000000000000000003' AS s;
SELECT blowup(s), med_frobenius(s), med_genus(s) FROM t; --> 3,100000000000000000000|299999999999999999997|199999999999999999998
SELECT med_contains(s, 0), med_contains(s, -3), med_contains(s, 9223372036854775807), med_contains(s, '100000000000000000006'),
       med_contains(s, '299999999999999999997'), med_contains(s, '299999999999999999998') FROM t; --> 1|0|0|1|0|1
SELECT arf_frobenius(s), arf_genus(s) FROM t; --> 199999999999999999998|166666666666666666665
SELECT med_closure(s) FROM t; --! med_frobenius, med_genus and med_contains answer without listing the closure
SELECT med_closure(s, 'effective') FROM t; --! med_frobenius, med_genus and med_contains answer
SELECT med_closure(s, 'saturation') FROM t; --! med_frobenius, med_genus and med_contains answer
SELECT arf_closure(s) FROM t; --! arf_frobenius and arf_genus answer without listing the closure

SELECT semigroup_adjoin(s, '100000000000000000001') FROM t; --> 100000000000000000000,100000000000000000001,100000000000000000003
SELECT semigroup_adjoin('3,5', '100000000000000000001'); --> 3,5
SELECT semigroup_adjoin('3,5', '-100000000000000000001'); --! is negative
SELECT semigroup_remove(s, '100000000000000000003') FROM t; --> 100000000000000000000,200000000000000000003,200000000000000000006,300000000000000000009
SELECT semigroup_remove('3,100000000000000000000', 3); --> 6,9,100000000000000000000,100000000000000000003
SELECT semigroup_remove(s, '200000000000000000000') FROM t; --! 200000000000000000000 is not a minimal generator

SELECT betti_elements(s) FROM t; --> 10000000000000000000300000000000000000000
SELECT exact_element, lhs, rhs FROM minimal_presentation('3,9000000000000000001'); --> 27000000000000000003|[9000000000000000001,0]|[0,3]
-- The gluing of ⟨3, 5, 7⟩ by n + 1 with ℕ by 8n.
SELECT betti_elements('300000000000000000003,500000000000000000005,700000000000000000007,800000000000000000000');
--> 1000000000000000000010,1200000000000000000012,1400000000000000000014,80000000000000000000800000000000000000000
SELECT is_complete_intersection('300000000000000000003,500000000000000000005,700000000000000000007,800000000000000000000'),
       is_complete_intersection('600000000000000000006,900000000000000000009,2000000000000000000020,1500000000000000000000'); --> 0|1
CREATE TABLE kept AS SELECT exact_element AS element FROM t, minimal_presentation(s);
SELECT element FROM kept; --> 10000000000000000000300000000000000000000

-- Popoviciu: qab has q + 1 factorizations.
SELECT denumerant('1000000007,1000000009', '10000000000000000000'); --> 10
SELECT denumerant(s, '70000000000000000002100000000000000000000'), count_representations(s, '70000000000000000002100000000000000000000') FROM t; --> 8|8
-- The count is about x^5/(120·Πa_j).
SELECT length(d), substr(d, 1, 6) FROM (SELECT denumerant('1009,2311,3701,5003,7717,9973', '1' || hex(zeroblob(200))) AS d); --> 1977|250786
SELECT denumerant('1000000007,1134567899,1298765431,1414213573,1570796333,1732050821,1837877071,1945910153,1999999973',
                  '1' || hex(zeroblob(20))); --! over the limit of about a minute

SELECT factorization, exact_length FROM factorizations('3,5,7', '100000000000000000000') LIMIT 2;
--> [33333333333333333330,2,0]|33333333333333333332
--> [33333333333333333325,5,0]|33333333333333333330
SELECT representation, exact_length FROM representations('100000000000000000000,2', '100000000000000000004');
--> [0,50000000000000000002]|50000000000000000002
--> [1,2]|3
-- Rows that lie billions of dead ends apart.
CREATE TABLE sparse AS SELECT '3000000000000000037,4142135623730950489,7320508075688772937' AS s, '30000000000000000000000000000' AS x;
SELECT (SELECT count(*) FROM factorizations(s, x)) = denumerant(s, x), denumerant(s, x) > 1 FROM sparse; --> 1|1
WITH RECURSIVE n(i, x) AS (SELECT 1, 48271 UNION ALL SELECT i + 1, x * 48271 % 2147483647 FROM n WHERE i < 12)
SELECT factorization FROM factorizations((SELECT group_concat(printf('1%010d%010d%010d%010d', x, x * 7 % 2147483629, x * x % 2147483587, x * x % 2147483579)) FROM n),
                                         '1' || hex(zeroblob(23))); --! the next row is too far on to walk to
WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 42)
SELECT betti_elements(group_concat('1000000000000000000' || i)) FROM n; --! at most 32 minimal generators, not 33
