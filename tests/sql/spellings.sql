-- Every function reads its arguments through the one parser. tests/text/spelling.c has the grammar.

SELECT DISTINCT semigroup(column1), frobenius(column1), (SELECT count(*) FROM gaps(column1))
FROM (VALUES ('7,24,33'), ('7, 24, 33,'), ('7 24 33'), ('7;24;33'), ('[7,24,33]'), ('(7,24,33)'),
  (char(65279, 55, 160, 50, 52, 9, 51, 51, 13, 10)), ('["7","24","33"]'), ('{7,24,33}'),
  ('<7,24,33>'), ('⟨7, 24, 33⟩'), ('$\langle 7, 24, 33 \rangle$'), ('S_4 = <7,24,33>'),
  ('NumericalSemigroup(7,24,33);'), ('NumericalSemigroup([7,24,33])'), ('7.0, 24.0, 33.0'),
  ('0,33,31,24,7,7'), (CAST('7 24 33' AS BLOB)));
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
