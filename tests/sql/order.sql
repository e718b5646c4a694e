-- Each table function gives its rows in the order that the reference states.
CREATE TABLE small AS SELECT gens AS s FROM semigroups WHERE genus BETWEEN 1 AND 7;
INSERT INTO small VALUES ('30,42,70,105'), ('8,12,18,27'), ('10,14,15,21');
CREATE TABLE seen(name, input, place, key);

INSERT INTO seen SELECT 'kunz_poset', s, t.rowid, lower * 100 + upper FROM small, kunz_poset(s) AS t;
INSERT INTO seen SELECT 'med_witnesses', s, t.rowid, residue FROM small, med_witnesses(s) AS t;
INSERT INTO seen SELECT 'irreducible_components', s, t.rowid, -frobenius(gens)
FROM small, irreducible_components(s) AS t;
INSERT INTO seen SELECT 'oversemigroups', s, t.rowid, (SELECT -total(1 << value) FROM gaps(t.gens))
FROM small, oversemigroups(s) AS t WHERE genus(s) <= 7;
INSERT INTO seen SELECT 'normalized_ideals', s, t.rowid,
  (SELECT group_concat(printf('%02d', value)) FROM json_each('[' || ideal || ']'))
FROM small, normalized_ideals(s) AS t WHERE genus(s) <= 7;
INSERT INTO seen SELECT 'gluings', s, t.rowid,
  (SELECT -sum(1 << (20 - g.rowid)) FROM minimal_generators(s) AS g
   WHERE instr(',' || first || ',', ',' || g.value || ','))
FROM small, gluings(s) AS t;
INSERT INTO seen SELECT 'factorizations', s, t.rowid, (SELECT sum(value << (5 * key)) FROM json_each(factorization))
FROM small, factorizations(s, 30) AS t;
INSERT INTO seen SELECT 'representations', '', t.rowid, printf('%02d %02d %02d %02d', representation ->> 0,
  representation ->> 2, representation ->> 3, representation ->> 1)
FROM representations('7,3,5,3', 30) AS t;
INSERT INTO seen SELECT 'rf_matrices', s, t.rowid,
  (SELECT group_concat((SELECT printf('%012d', sum((value + 1) << (4 * key))) FROM json_each(line.value)))
   FROM json_each(matrix) AS line)
FROM small, rf_matrices(s, frobenius(s)) AS t WHERE genus(s) <= 5;
-- With three generators, an element has three classes only if each has one factorization.
INSERT INTO seen SELECT 'minimal_relations', s, t.rowid, printf('%05d', element) ||
  (SELECT printf(' %09d', sum(value << (8 * key))) FROM json_each(rhs)) ||
  (SELECT printf(' %09d', sum(value << (8 * key))) FROM json_each(lhs))
FROM small, minimal_relations(s) AS t WHERE embedding_dimension(s) = 3;

CREATE INDEX by_place ON seen(name, input, place);
SELECT a.name, count(*) > 3, sum(a.key >= b.key)
FROM seen AS a JOIN seen AS b ON (b.name, b.input, b.place) = (a.name, a.input, a.place + 1) GROUP BY 1;
--> factorizations|1|0
--> gluings|1|0
--> irreducible_components|1|0
--> kunz_poset|1|0
--> med_witnesses|1|0
--> minimal_relations|1|0
--> normalized_ideals|1|0
--> oversemigroups|1|0
--> representations|1|0
--> rf_matrices|1|0

-- The MED semigroups with m = 7 have one Kunz poset.
SELECT count(DISTINCT (SELECT group_concat(lower || '<' || upper) FROM kunz_poset(gens)))
FROM semigroups WHERE multiplicity = 7 AND genus <= 20 AND is_med = 1; --> 1

-- A search gives its rows in one order, however S is spelled.
SELECT count(*) FROM small WHERE genus(s) <= 7 AND
  (SELECT group_concat(gaps, ' ') FROM associated_numerical_sets(s)) <>
  (SELECT group_concat(gaps, ' ') FROM associated_numerical_sets((3 * multiplicity(s)) || ',' || s)); --> 0
SELECT count(*) FROM small WHERE
  (SELECT group_concat(lhs || rhs) FROM minimal_presentation(s)) <>
  (SELECT group_concat(lhs || rhs) FROM minimal_presentation((3 * multiplicity(s)) || ',' || s)); --> 0
