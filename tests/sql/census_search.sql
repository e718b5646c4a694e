-- The hidden columns of `semigroups`, its conditions on text, and the semigroups between two.

CREATE TABLE stored AS SELECT *,
    CAST(is_complete_intersection(gens) AS INTEGER) AS is_complete_intersection,
    CAST(is_free(gens) AS INTEGER) AS is_free, CAST(is_telescopic(gens) AS INTEGER) AS is_telescopic,
    CAST(max_primitive(gens) AS INTEGER) AS max_primitive,
    CAST(pseudo_frobenius(gens) AS TEXT) AS pseudo_frobenius
  FROM semigroups WHERE genus <= 7;
SELECT * FROM stored EXCEPT SELECT *, is_complete_intersection, is_free, is_telescopic, max_primitive,
  pseudo_frobenius FROM semigroups WHERE genus <= 7;

-- Families, far out. ⟨8, 33, 55⟩ is among the 646, though numericalsgps 1.4 lists it only as free.
SELECT count(*), sum(is_free), sum(is_telescopic), sum(gens = '8,33,55') FROM semigroups WHERE frobenius = 157 AND is_complete_intersection = 1; --> 646|637|250|1
SELECT count(*) FROM semigroups WHERE frobenius = 157 AND is_free = 1 AND is_telescopic = 0; --> 387
SELECT count(*) FROM semigroups WHERE frobenius = 41 AND is_almost_symmetric = 1; --> 14966
SELECT count(*), min(pseudo_frobenius(gens) = '58,64,75') FROM semigroups WHERE pseudo_frobenius = '58,64,75'; --> 561|1
SELECT count(*), min(max_primitive(gens) = 19) FROM semigroups WHERE max_primitive = 19; --> 960|1
SELECT count(*) FROM semigroups WHERE max_primitive IN (12, 13); --> 140
-- For large F there are as many of type F − 2g as there are semigroups of genus g.
SELECT count(*) FROM semigroups WHERE frobenius IN (101, 301) AND is_almost_symmetric = 1 AND type = frobenius - 16 AND left_count = 9; --> 134

-- Past F = 255.
SELECT count(*) FROM semigroups WHERE multiplicity = 5 AND genus = 152; --> 28132
SELECT count(*) FROM semigroups WHERE multiplicity = 3 AND genus = 9000; --> 3001
SELECT count(*) FROM semigroups WHERE embedding_dimension = 3 AND frobenius = 285; --> 442
SELECT gens FROM semigroups WHERE frobenius = 10000 LIMIT 1; --> 3,5003,10003
SELECT multiplicity, embedding_dimension FROM semigroups WHERE genus = 25000 LIMIT 1; --> 25001|25001
SELECT genus(gens), frobenius(gens) FROM semigroups WHERE frobenius = 10000 AND multiplicity = 3001 LIMIT 1; --> 5001|10000
SELECT gens FROM semigroups WHERE frobenius = 10001 AND is_telescopic = 1 LIMIT 1; --> 2,10003
SELECT gens FROM semigroups WHERE frobenius = 499999999 AND multiplicity = 2 AND is_free = 1; --> 2,500000001
SELECT count(*) FROM semigroups WHERE multiplicity = 3 AND depth <= 2; --> 4

-- Pruning never changes the rows or their order: each condition is put to the table and to the
-- stored copy. The text columns meet numbers, collations and lists that no row has.
CREATE TABLE bounds(v);
INSERT INTO bounds(v) VALUES (-1), (0), (1), (2), (7), (7.0), (2.5), ('7'), ('07'), ('7.0'), ('-1'), ('1'), (''),
  (NULL), (x'37'), (9223372036854775807), (-9223372036854775808), ('4,5');
CREATE TABLE lists(v);
INSERT INTO lists VALUES (-1), (0), (1), (2), ('5'), (7), ('7'), ('-1'), ('1'), (''), (NULL), ('4,5'), ('2,4'), ('2,7'),
  ('3,4,5'), ('3,4'), ('3,6,9'), ('3,7,11'), ('4,5,6,7'), ('9223372036854775807');
CREATE TABLE conditions AS
  WITH columns(c) AS (VALUES ('type'), ('depth'), ('left_count'), ('weight'), ('wilf_number'),
         ('eliahou_number'), ('max_primitive'), ('is_almost_symmetric'), ('is_complete_intersection'),
         ('is_free'), ('is_telescopic')),
       forms(f) AS (VALUES ('%s = v'), ('%s < v'), ('%s >= v'), ('%s IN (v, 4, NULL, ''1'', 0.5)'),
         ('%s IN (SELECT v FROM bounds WHERE rowid > 3)')),
       texts(c) AS (VALUES ('gens'), ('med_closure'), ('pseudo_frobenius')),
       text_forms(f) AS (VALUES ('%s = v'), ('%s IS v'), ('%s <> v'), ('%s IS NOT v'), ('%s = +v'),
         ('%s = v COLLATE NOCASE'), ('%s = v COLLATE RTRIM'), ('%s = v COLLATE uint'), ('%s <= v'),
         ('%s IN (v, ''3,4,5'', 7)'), ('%s = v AND type = 2'), ('%s = v AND is_arf = 1'),
         ('%s = v AND med_closure = ''3,4,5'''))
  SELECT printf(f, c) AS condition, 'NULL' AS sorting, 'bounds' AS given FROM columns, forms
  UNION ALL SELECT printf(f, c), iif(f LIKE '% IN %', '1', 'NULL'), 'lists' FROM texts, text_forms;
SELECT writefile('@TMP@/conditions.sql', group_concat(printf(
    'INSERT INTO outcomes SELECT %Q, (%s), (%s);', condition,
    printf(query, given, 'semigroups', condition, sorting),
    printf(query, given, 'stored NOT INDEXED', condition, sorting)),
    char(10))) > 0
  FROM conditions, (SELECT 'SELECT group_concat(r) FROM (SELECT given.rowid || '':'' || gens AS r'
    || ' FROM %s AS given CROSS JOIN %s WHERE genus <= 7 AND %s ORDER BY %s)' AS query); --> 1
CREATE TABLE outcomes(condition, pruned, filtered);
PRAGMA automatic_index = off;
.read @TMP@/conditions.sql
SELECT count(*), count(filtered) FROM outcomes; --> 94|94
SELECT condition FROM outcomes WHERE pruned IS NOT filtered;

-- An equality on text is bound enough, and is refused if its rows may be past the limit.
SELECT gens FROM semigroups WHERE pseudo_frobenius = '-1'; --> 1
SELECT gens FROM semigroups WHERE med_closure = '1'; --> 1
SELECT genus FROM semigroups WHERE gens = '7,24,33'; --> 42
SELECT genus FROM semigroups WHERE gens = '1'; --> 0
SELECT gens FROM semigroups WHERE max_primitive <= 30000; --! max_primitive 30000 is past the limit
SELECT gens FROM semigroups WHERE max_primitive > 5; --! there are infinitely many
SELECT s.gens FROM bounds LEFT JOIN semigroups AS s ON s.type = v WHERE s.genus <= 3; --! the bound belongs in ON
SELECT c.count FROM bounds LEFT JOIN semigroup_counts AS c ON c.multiplicity = v WHERE c.genus <= 3; --! the bound belongs in ON

-- Shards add up.
SELECT count(*), count(DISTINCT gens), count(DISTINCT shard) FROM generate_series(0, 2), semigroups
  WHERE shards = 3 AND shard = value AND pseudo_frobenius = '58,64,75'; --> 561|561|3
SELECT count(*), count(DISTINCT gens), count(DISTINCT shard) FROM generate_series(0, 2), semigroups
  WHERE shards = 3 AND shard = value AND frobenius = 75 AND is_free = 1; --> 61|61|3

-- Between two semigroups.
SELECT group_concat(gens, ' ') FROM semigroups_between('3,4', '1'); --> 1 2,3 3,4,5 3,4
SELECT gens FROM semigroups_between('1', '1'); --> 1
SELECT gens FROM semigroups_between('3,4', '2,5');
SELECT gens FROM semigroups_between('3,4', NULL);
SELECT gens FROM semigroups_between('4,6', '1'); --! gcd 2
SELECT gens FROM semigroups_between('5000,5001', '1'); --! may be past the limit
SELECT (SELECT count(*) FROM semigroups_between('7,9', '1')) = count(*) FROM oversemigroups('7,9'); --> 1
SELECT count(*) FROM semigroups_between('14,33,34', med_closure('14,33,34')); --> 8237
SELECT count(*), count(DISTINCT gens), count(DISTINCT med_closure(gens)) FROM med_class('8,11,20'); --> 316|316|1
SELECT group_concat(gens, ' ') FROM med_class('3,300001'); --> 3,300001,599999 3,300001
SELECT gens FROM med_class('1'); --> 1
SELECT count(*) > 30, sum(n <> (SELECT count(*) FROM med_class(med_closure) WHERE genus(gens) <= 7))
  FROM (SELECT med_closure, count(*) AS n FROM stored GROUP BY 1); --> 1|0

-- The plan names the conditions that the search took over.
EXPLAIN QUERY PLAN SELECT gens FROM semigroups WHERE genus <= 9 AND type > 2 AND weight IN (1, 3) AND depth <> 2 AND is_med;
--> QUERY PLAN
--> `--SCAN semigroups VIRTUAL TABLE INDEX 0:genus<=? AND type>? AND weight IN ?

-- The first rows come before a long search ends, and a tally takes those too.
SELECT gens FROM semigroups WHERE max_primitive <= 100 AND eliahou_number < 0 LIMIT 1;
--> 14,22,23,57,61,62,63
SELECT genus = genus(gens) FROM semigroups WHERE gens = '1001,2003,2500' ORDER BY genus DESC; --> 1
SELECT sum(count * value) = (SELECT sum(type + weight) FROM semigroups WHERE max_primitive <= 18)
FROM semigroup_tally('type + weight', 'max_primitive <= 18');
--> 1
