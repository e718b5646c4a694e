-- Bad input names its cause.
SELECT semigroup_of_curve('t^4, t^6+t^8'); --! gcd 2
SELECT semigroup_of_curve('(t^2+t^3)^2, (t^2+t^3)^3'); --! gcd 2
SELECT semigroup_of_degrees('(t^2+t)^2, (t^2+t)^3'); --! gcd 2
SELECT semigroup_of_curve('t^2, s^3'); --! variable
SELECT semigroup_of_curve('t^2, t^3/0'); --! semigroup_of_curve
SELECT semigroup_of_curve('t^2, t^99999999999'); --! limit
SELECT semigroup_of_plane_curve('y^2 - '); --! the text ends where a number or a variable should come
SELECT semigroup_of_plane_curve('y^2 - x^2'); --! reducible
SELECT semigroup_of_plane_curve('y^2 + x^2'); --! reducible
SELECT semigroup_of_plane_curve('(y^2 - x^3)^2'); --! semigroup_of_plane_curve
SELECT semigroup_of_plane_curve('y^2 - x^3 + 1'); --! origin

-- Coefficients are exact, and constant terms do not matter.
SELECT semigroup_of_curve('t^4 + 5, t^6 + 1/3*t^7 - 2'); --> 4,6,13
SELECT semigroup_of_curve('t^4 + 2/3*t^5, t^6 + t^7'), semigroup_of_curve('t^4 + 2/3*t^5, t^6 + 1000001/1000000*t^7'); --> 4,6,15|4,6,13

-- Zariski's formula, for two characteristic exponents.
SELECT sum(semigroup_of_curve('t^6, t^9 + t^' || value) = semigroup(6, 9, 9 + value)) FROM generate_series(10, 40, 3); --> 11
-- A change of coordinates keeps the semigroup.
SELECT semigroup_of_plane_curve('(2*y + 3*x)^3 - (x - y^2)^7'), semigroup_of_plane_curve('((x - 5*y)^2 - y^3)^2 - 4*y^5*(x - 5*y) - y^7'); --> 3,7|4,6,13
SELECT semigroup_of_plane_curve('(y^2 - x^3) * (1 + x)'), semigroup_of_plane_curve('y - x^2'); --> 2,3|1

-- The table has each sequence of up to three terms that passes the test.
SELECT (SELECT count(*) FROM generate_series(2, 40) a, generate_series(2, a.value) b, generate_series(1, 40) c WHERE CASE WHEN gcd(a.value, b.value) > 1 AND is_delta_sequence(a.value || ',' || b.value || ',' || c.value) THEN frobenius(semigroup(a.value, b.value, c.value)) = 21 END) = (SELECT count(*) FROM delta_sequences(21) WHERE sequence GLOB '*,*,*' AND sequence NOT GLOB '*,*,*,*'); --> 1
SELECT min(is_delta_sequence(sequence) AND frobenius(gens) = 99) FROM delta_sequences(99); --> 1
