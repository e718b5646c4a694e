-- Every function reads its arguments through the one parser. tests/text/spelling.c has the grammar.

SELECT DISTINCT semigroup(column1), frobenius(column1), (SELECT count(*) FROM gaps(column1))
FROM (VALUES ('7,24,33'), ('7, 24, 33,'), ('7 24 33'), ('7;24;33'), ('[7,24,33]'), ('(7,24,33)'),
  (char(65279, 55, 160, 50, 52, 9, 51, 51, 13, 10)), ('["7","24","33"]'), ('{7,24,33}'),
  ('<7,24,33>'), ('⟨7, 24, 33⟩'), ('$\langle 7, 24, 33 \rangle$'), ('S_4 = <7,24,33>'),
  ('NumericalSemigroup(7,24,33);'), ('NumericalSemigroup([7,24,33])'), ('7.0, 24.0, 33.0'),
  ('33,0,31,24,7,7'), (CAST('7 24 33' AS BLOB)));
--> 7,24,33|74|42
SELECT semigroup('[ 5 .. 9 ]'), semigroup('[ 5, 7 .. 13 ]'); --> 5,6,7,8,9|5,7,9,11,13
SELECT semigroup('{0,5,6,7,9,→}'), semigroup('\{0,3,\to\}'); --> 5,6,7,9|3,4,5
SELECT semigroup('7,240,330'), semigroup('1,234'); --> 7,240,330|1

-- Lists and integers take the same spellings.
SELECT ideal_conductor('3,5', '[ 0 .. 2 ]'), semigroup_contains('3,5', ' 8.0 '); --> 0|1
SELECT ideal_conductor('3,5', '0,3,->'); --! an arrow, where a finite list is expected
SELECT semigroup_contains('3,5', '1,000'); --! one integer is expected

-- The error names the function, the value, the position and the cause.
SELECT genus('7,,24'); --! genus: cannot read '7,,24' at position 3: an empty item
SELECT count(*), sum(is_semigroup(column1)), count(semigroup_error(column1))
FROM (VALUES ('7.24'), ('1,001, 1,003'), ('1,001'), ('7-9'), ('5,6,...'), ('7,24x'), ('7,5; 8,5'),
  ('{0,3,5,8,→}'), ('[[3,5],[4,7]]'), ('NumericalSemigroupByGaps([1,2,4])'), ('1.2E+15,7'),
  (CAST(x'332c35002c37' AS TEXT)), (x'332cff35'));
--> 13|0|13
SELECT semigroup('[ 2 .. 9000000000000000000 ]'); --! memory limit
SELECT semigroup(printf('%.*c', 5000000, '9')); --! limit of 10000 digits
SELECT semigroup(printf('%.*c', 5000000, '[')); --! nested

-- A truncated semigroup has the sums of its list, and every integer from its subscript on.
SELECT semigroup('⟨14,22,23⟩_56'); --> 14,22,23,57,61,62,63
SELECT semigroup('\langle 4,6 \rangle_{9}'), semigroup('⟨4, 6⟩₉'), semigroup('<4>_6'); --> 4,6,9,11|4,6,9,11|4,6,7,9
SELECT semigroup_truncated('', 3), semigroup_truncated('3,5', 0), semigroup_truncated('0,7', 4); --> 3,4,5|1|4,5,6,7
SELECT semigroup_truncated('3,5', 9223372036854775807); --> 3,5
SELECT semigroup_truncated('4,6', 9223372036854775807); --! 64
SELECT semigroup_truncated('4,-6', 9); --! negative
SELECT semigroup_truncated('4,6', -1); --! negative
SELECT semigroup('<4,6>_c'); --! a subscript must be a number
SELECT semigroup('<4,6>9'); --! write a subscript
SELECT is_semigroup('[4,6]_9'); --> 0
SELECT count(*), sum(semigroup_contains(semigroup_truncated('6,10,' || a.value, c.value), x.value) =
                     (x.value >= c.value OR count_representations('6,10,' || a.value, x.value) > 0))
FROM generate_series(4, 9) AS a, generate_series(0, 30) AS c, generate_series(0, 40) AS x;
--> 7626|7626

-- What PDFs, R and NumPy give. A scalar function ignores a 0, and takes one list only.
SELECT semigroup('h7, 24, 33i'), semigroup('c(3L, 5L)'), semigroup('array([np.int64(3), np.int64(5)])');
--> 7,24,33|3,5|3,5
SELECT semigroup('<0,3,5>'), is_semigroup('3 5; 4 7'), is_semigroup('3, 5, NA'); --> 3,5|0|0
SELECT genus(ideal_difference('5,7,9', '0', '0')); --! use semigroup_from_ideal
