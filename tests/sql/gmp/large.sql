-- Generators and answers past 64 bits.

CREATE TABLE zeros AS SELECT hex(zeroblob(1000)) AS digits;
CREATE VIEW power AS SELECT '1' || substr(digits, 1, 1998) AS head FROM zeros;

-- Sylvester at a = 10^20 and b = a + 1: F = a² − a − 1, and g = a(a − 1)/2.
SELECT quote(frobenius('100000000000000000000,100000000000000000001'));
--> '9999999999999999999899999999999999999999'
SELECT genus('100000000000000000000,100000000000000000001');
--> 4999999999999999999950000000000000000000
SELECT semigroup_contains('100000000000000000000,100000000000000000001', column1)
FROM (VALUES ('9999999999999999999899999999999999999999'), ('9999999999999999999900000000000000000000'));
--> 0
--> 1

-- Roberts at 2,000 digits: a = 10^1999, …, a + 5 has c = a²/5 = 2·10^3997.
SELECT conductor(head || '0,' || head || '1,' || head || '2,' || head || '3,' || head || '4,' || head || '5')
     = '2' || digits || substr(digits, 1, 1997) FROM power, zeros; --> 1
SELECT frobenius('3,' || head || '01') FROM power; --! has 2001 digits, over the limit of 2000 digits

-- A generator far above F is redundant.
SELECT semigroup('7,24,33,' || head), frobenius('7,24,33,' || head) FROM power; --> 7,24,33|74

-- A small multiplicity under huge generators: MED, so that PF is the generators less m.
CREATE TABLE med AS
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 49)
SELECT '50,' || group_concat(printf('1%099d', 50 + i)) AS gens FROM n;
SELECT is_med(gens), semigroup_type(gens), frobenius(gens) = printf('1%099d', 49) FROM med; --> 1|49|1

SELECT frobenius('200000000000000000000,600000000000000000002');
--! the generators 200000000000000000000,600000000000000000002 have gcd 2
SELECT semigroup_contains('100000000000000000000,100000000000000000001', printf('1%09999d', 0)); --> 1

-- A denumerant of an element past 64 bits. The values are from the quasi-polynomial of period 105.
SELECT denumerant('3,5,7', '100000000000000000000000'), denumerant('3,5,7', '9223372036854775808');
--> 47619047619047619047626190476190476190476191|405098055858260076210448725765541381
SELECT denumerant('1', '100000000000000000000'), denumerant('3,5', '-100000000000000000000'); --> 1|0
SELECT denumerant('3,5,7', '1' || hex(zeroblob(2600))); --! over the limit of 10000
