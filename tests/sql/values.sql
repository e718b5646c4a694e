-- The forms of arguments and results, and the errors for bad ones.

-- ℕ
SELECT frobenius(1), genus('1'), pseudo_frobenius('1'), semigroup_type('1'), gaps('1'),
  kunz_coordinates('1'), apery('1'), selmer_bound('1'), med_length_bound('1'), med_generators('1');
--> -1|0|-1|1|||0|NULL|NULL|1
SELECT * FROM med_steps('1'), med_witnesses('1'); --> 1|1|1||0|1|1|[1]
SELECT adjoin_pseudo_frobenius('1', 1); --! r must be 0

-- Integers
SELECT typeof(frobenius('2,3')), typeof(semigroup(1)), typeof(gaps('2,3')); --> integer|text|text
SELECT semigroup_contains('5,7', column1) FROM (VALUES ('12'), (12.0), (-5));
--> 1
--> 1
--> 0
SELECT semigroup_contains('5,7', 12.5); --! semigroup_contains: 12.5 is not an integer
SELECT semigroup_contains('5,7', 1e18); --! may have been rounded
SELECT semigroup_contains('5,7', 'twelve'); --! twelve
SELECT semigroup_le('5,7', -9223372036854775807, 9223372036854775807),
  semigroup_le('5,7', 9223372036854775807, -9223372036854775807);
--> 1|0
SELECT frobenius('2,9223372036854775807'), genus('2,9223372036854775807'),
  is_arf('2,9223372036854775807'), med_closure('2,9223372036854775807', 'effective');
--> 9223372036854775805|4611686018427387903|1|2,9223372036854775807
SELECT apery('3,9223372036854775807'); --! past 64 bits
SELECT med_closure('3,9223372036854775807'); --! past 64 bits
SELECT med_closure('3,9223372036854775807', 'effective'); --! past 64 bits
SELECT arf_closure('3,9223372036854775807'); --! past 64 bits
SELECT ideal_conductor('3,5', 9223372036854775806); --! past 64 bits
SELECT max_length('3,5', '99999999999999999999'); --! past 64 bits
SELECT max_length('3,5', 9223372036854775807); --> 3074457345618258601
SELECT max_length('4294967311,4294967357', 8589934668); --> 2

-- Semigroups
SELECT semigroup(33, '24', 7.0, 0, '31, 14'), semigroup('33,24,7,7,0,500'), semigroup(x'332c35');
--> 7,24,33|7,24,33|3,5
SELECT frobenius('4,6');
--! frobenius: the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1
SELECT genus(7); --! genus: the generators 7 have gcd 7
SELECT genus('3,-5'); --! the generator -5 is negative
SELECT genus(''); --! empty
SELECT genus('<0>'); --! empty
SELECT semigroup(); --! empty
SELECT semigroup(3, '', 5); --! argument 2 is empty
SELECT genus(7.24); --! 7.24 is not an integer
SELECT genus('3,5' || char(0) || '1'); --! genus:
SELECT is_semigroup('abc'), is_semigroup(2.5), is_semigroup(x'ff'), is_semigroup(x''),
  is_semigroup('[2..9000000000000000000]'), is_semigroup(NULL), semigroup_error('3,5');
--> 0|0|0|0|0|NULL|NULL

-- NULL wins over a bad argument.
SELECT frobenius(NULL), apery('4,6', NULL), semigroup(3, NULL), med_closure('3,5', NULL);
--> NULL|NULL|NULL|NULL

-- Other arguments
SELECT semigroup_from_small_elements('{0,3,5,6,8,→}'); --> 3,5
SELECT apery('3,5', 4); --! apery: 4 is not in the semigroup 3,5
SELECT apery('3,5', 0); --! nonzero element
SELECT apery_hat('3,5', -3); --! -3 is not in the semigroup
SELECT is_arf_element('3,5', 7); --! 7 is not in the semigroup
SELECT max_length('3,5', 7); --! 7 is not in the semigroup
SELECT med_closure('3,5', 'fast'); --! there is no method 'fast'
SELECT med_generators('3,5'); --! 3,5 is not a MED semigroup
SELECT adjoin_pseudo_frobenius('3,5', 2); --! from 0 to the type, 1
SELECT ideal_conductor('3,5', ''); --! empty

-- Nothing is as large as the conductor.
SELECT is_arf('3,1000000000000000000,1000000000000000001'),
  saturated_closure('4,6,1000000000000000001'), arf_witness('3,1000000000000000000', 3);
--> 1|4,6,1000000000000000001,1000000000000000003|1000000000000000000,1000000000000000000

-- A result is a good argument.
SELECT is_med(closure), embedding_dimension(closure), med_generators(closure)
  FROM (SELECT med_closure('200003,312345,456789,567891') AS closure LIMIT 1);
--> 1|200003|200003,312345,456789,567891

-- Remembered semigroups are never confused with each other.
SELECT sum(is_subsemigroup(a, b)), sum(frobenius(a) = frobenius(b)), sum(genus(b))
  FROM (SELECT '2,' || (2 * value + 101) AS a FROM generate_series(0, 29)),
       (SELECT '2,' || (2 * value + 101) AS b FROM generate_series(0, 29));
--> 465|30|58050
