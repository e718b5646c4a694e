-- gcd
SELECT gcd(12, -18), gcd(0, 0), gcd('4,6', 9), gcd(7), gcd(4, NULL); --> 6|0|1|7|NULL
SELECT gcd(2.5, 5); --! 2.5

-- Formulas
CREATE TABLE family AS SELECT value AS n, frobenius(semigroup(value, value + 6, value + 9, value + 20)) AS f
  FROM generate_series(2, 1500);
CREATE TABLE guess AS SELECT guess_formula(n, f) AS formula FROM family;
SELECT formula ->> 'period', formula ->> 'degree', formula ->> 'start', formula ->> 'points' FROM guess;
--> 20|2|44|1457
SELECT formula_value(formula, 1000003) = frobenius('1000003,1000009,1000012,1000023') FROM guess; --> 1
SELECT max(n) FROM family, guess WHERE formula_value(formula, n) <> f; --> 43
-- Neither the order of the rows nor repeated ones matter.
SELECT guess_formula(n, f) = (SELECT formula FROM guess)
FROM (SELECT * FROM (SELECT * FROM family UNION ALL SELECT * FROM family) ORDER BY n * 7919 % 1009);
--> 1
SELECT guess_formula(n, f) ->> 'coefficients' = (SELECT formula ->> 'coefficients' FROM guess)
FROM family WHERE n % 7 NOT IN (2, 3);
--> 1
-- Each period and degree is found again, after a start that does not fit.
SELECT count(*) FROM generate_series(2, 12) AS p, generate_series(0, 3) AS d
WHERE (SELECT json_extract(guess_formula(n.value, iif(n.value < -20, n.value * n.value * 31 % 1000 + 1000,
         (n.value + 600) % p.value + (d.value > 0) * iif(d.value > 1, n.value, 1) * iif(d.value > 2, n.value, 1) * n.value)),
         '$.period', '$.degree', '$.start') FROM generate_series(-30, 200) AS n) = json_array(p.value, d.value, -20);
--> 44
SELECT guess_formula(value, value * value) IS NULL FROM generate_series(1, 6); --> 1
SELECT guess_formula(value, value * value) ->> 'latex' FROM generate_series(1, 7); --> n^{2}
SELECT guess_formula(value, 1 << value) FROM generate_series(1, 60); --> NULL
SELECT guess_formula(1, 2), decimal_sum('12'); --> NULL|12
SELECT guess_formula(value, value) FROM generate_series(1, 0); --> NULL
SELECT guess_formula(value / 2, value) FROM generate_series(1, 20); --! n = 
SELECT guess_formula(value, value / 2.0) FROM generate_series(1, 20); --! 0.5
SELECT formula_value(guess_formula(2 * value, value), 7) FROM generate_series(1, 9); --> 7/2
SELECT formula_value('7,24', 1); --! guess_formula

-- Inequalities
SELECT * FROM sharp_inequalities('SELECT genus, frobenius, conductor FROM semigroups WHERE genus BETWEEN 1 AND 6');
--> conductor = frobenius + 1|[0,-1,1,-1]|49
--> genus <= 6|[-1,0,0,6]|23
--> frobenius <= 2*genus - 1|[2,-1,0,-1]|16
--> genus <= frobenius|[-1,1,0,0]|6
SELECT tight = (SELECT count(*) FROM semigroups WHERE genus BETWEEN 1 AND 16 AND is_almost_symmetric = 1)
FROM sharp_inequalities('SELECT frobenius, genus, type FROM semigroups WHERE genus BETWEEN 1 AND 16')
WHERE inequality = 'frobenius + type <= 2*genus';
--> 1
SELECT inequality FROM sharp_inequalities('SELECT 3 AS x'); --> x = 3
SELECT count(*) FROM sharp_inequalities('SELECT 3 AS x WHERE 0'); --> 0
SELECT * FROM sharp_inequalities('SELECT 1, 2, 3, 4, 5, 6'); --! 5
SELECT * FROM sharp_inequalities('SELECT 1 AS x UNION ALL SELECT NULL'); --! in row 2 of the query, the column x is NULL
SELECT * FROM sharp_inequalities('DELETE FROM family RETURNING n'); --! a single SELECT
SELECT * FROM sharp_inequalities('SELECT 1; DELETE FROM family'); --! a single SELECT
SELECT count(*) FROM family; --> 1499

-- Implications
SELECT * FROM implications('SELECT gens, is_symmetric, type = 1 AS gorenstein FROM semigroups WHERE genus <= 6');
--> is_symmetric|gorenstein|17|0|NULL
--> gorenstein|is_symmetric|17|0|NULL
SELECT cases, failures, counterexample FROM implications('SELECT gens FROM semigroups WHERE genus <= 9')
WHERE premise = 'is_med' AND conclusion = 'is_arf';
--> 92|27|3,7,11
SELECT * FROM implications('SELECT gens, is_arf, genus FROM semigroups WHERE genus <= 3'); --! two columns that hold only 0 and 1
-- The diagram has no edge that two others imply.
SELECT instr(dot, 'n0 -> n1') > 0, instr(dot, 'n1 -> n2') > 0, instr(dot, 'n0 -> n2') FROM
  (SELECT implications_dot('SELECT is_saturated, is_arf, is_med FROM semigroups WHERE genus <= 12') AS dot);
--> 1|1|0

-- One multiplicity
SELECT count_by_genus(3000000000000, 3), count_by_genus(9, 2), count_by_genus(9, 1), count_by_genus(9, 11), count_by_genus(9, -1);
--> 1000000000001|1|0|0|0
SELECT sum(count), count_by_genus(2136, 5) FROM semigroup_counts WHERE genus = 2136 AND multiplicity = 5;
--> 72595307|72595307
SELECT sum(count), count_by_genus(130, 129) FROM semigroup_counts WHERE genus = 130 AND multiplicity = 129;
--> 8129|8129
SELECT count(*) = count_by_genus(120, 6) FROM semigroups WHERE genus = 120 AND multiplicity = 6; --> 1
SELECT count_by_genus(1000, 40); --! multiplicity 40 is past the limit at this genus

-- The Kunz cone. Normaliz gives the same f-vector.
SELECT group_concat(n) FROM (SELECT count(*) AS n FROM kunz_faces(12) GROUP BY dimension);
--> 1684,20374,84128,171503,196314,131763,51539,11196,1231,60,1
SELECT count(*) = count(DISTINCT face), sum(dimension % 2 * 2 - 1) FROM kunz_faces(9); --> 1|1
CREATE TABLE faces AS SELECT * FROM kunz_faces(7);
SELECT min(dimension IS kunz_face_dimension(gens)) FROM semigroups LEFT JOIN faces ON face = kunz_face
WHERE multiplicity = 7 AND genus <= 18;
--> 1
-- An inequality is in `face` just if it is tight on every ray.
SELECT count(*) FROM faces, generate_series(1, 6) AS i, generate_series(i.value, 6) AS j
WHERE i.value + j.value <> 7 AND (instr(face, json_array(i.value, j.value)) > 0) = EXISTS (
  SELECT 1 FROM json_each(rays) AS r WHERE (r.value ->> (i.value - 1)) + (r.value ->> (j.value - 1))
    <> r.value ->> ((i.value + j.value) % 7 - 1));
--> 0
SELECT kunz_face('1'), kunz_face('3,4,5'), kunz_face('4,5'); --> []|[]|[[1,1],[1,2]]
SELECT count(*) FROM kunz_faces(1); --> 0
SELECT count(*) FROM kunz_faces(18); --! 17
SELECT * FROM kunz_faces(3) WHERE face = '[[1, 1]]'; --! [[1,1]]
SELECT gens FROM semigroups WHERE genus = 6 AND kunz_face = '[[1,2],[1,1]]'; --! write '[[1,1],[1,2]]'
SELECT gens FROM semigroups WHERE genus = 6 AND kunz_face = '[[1,1],[1,2]]'; --> 4,5
SELECT * FROM kunz_faces(3) WHERE rays = '[[1,2],[2]]'; --! the vector [2] has 1 entries
SELECT * FROM kunz_faces(3) WHERE rays = '[1,2]'; --! is not a list of vectors
