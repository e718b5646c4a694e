SELECT semigroup_diagram('3,7');
--> S = ⟨3, 7⟩
--> Frobenius number 11, genus 6, type 1
-->
-->  (0)   .    .
-->  [3]   .    .
-->   6   [7]   .
-->   9   10  +11*
-->  12   13  (14)
-->
-->  n   element              .   gap
--> [n]  minimal generator    n*  pseudo-Frobenius number
--> (n)  Apéry element       +n   added by the MED closure
--> Each generator but the first is an Apéry element too.
SELECT instr(semigroup_diagram(1), '(0)' || char(10) || '[1]') > 0; --> 1
SELECT instr(semigroup_svg('[ 20 .. 39 ]'), '<title>S = ⟨20, 21, 22, 23, 24, 25, 26, 27, 28, 29, …, 39⟩</title>') > 0; --> 1

SELECT substr(dot, instr(dot, '  n0 ')) FROM (SELECT semigroup_dot('4,5,11', 'apery') AS dot);
-->   n0 [label="0"];
-->   n1 [label="5", fillcolor="#596578", fontcolor=white];
-->   n2 [label="10", penwidth=3];
-->   n3 [label="11", penwidth=3, fillcolor="#596578", fontcolor=white];
-->   n0 -> n1 [label="+5"];
-->   n0 -> n3 [label="+11"];
-->   n1 -> n2 [label="+5"];
--> }

CREATE TABLE asked(gens, kind, x);
CREATE VIEW arrows AS
  SELECT asked.*, graph -> 'nodes' -> (edge.value ->> 'from') AS tail,
         graph -> 'nodes' -> (edge.value ->> 'to') AS head, edge.value ->> 'label' AS label
  FROM (SELECT *, iif(x IS NULL, semigroup_graph(gens, kind), semigroup_graph(gens, kind, x)) AS graph
        FROM asked) AS asked, json_each(graph, '$.edges') AS edge;
INSERT INTO asked VALUES ('7,24,33', 'MED_steps', NULL), ('3,5,7', 'tree', NULL), ('6,9,20', 'factorizations', 36);
SELECT tail ->> 'label', head ->> 'label', head ->> 'bold', label FROM arrows;
--> ⟨7, 24, 33⟩|⟨7, 24, 33, 41, 50⟩|0|41, 50, 65, 74
--> ⟨7, 24, 33, 41, 50⟩|⟨7, 24, 33, 41, 50, 58, 67⟩|1|58, 67
--> ⟨3, 5, 7⟩|⟨3, 7, 8⟩|0|−5
--> ⟨3, 7, 8⟩|⟨3, 8, 10⟩|0|−7
--> ⟨3, 7, 8⟩|⟨3, 7, 11⟩|0|−8
--> ⟨3, 5, 7⟩|⟨3, 5⟩|1|−7
--> (6, 0, 0)|(3, 2, 0)|0|
--> (3, 2, 0)|(0, 4, 0)|0|
DELETE FROM asked;
INSERT INTO asked VALUES ('5,7,9', 'oversemigroups', NULL), ('11,13,18,25', 'kunz', NULL);
SELECT count(*) = (SELECT count(*) FROM oversemigroups('5,7,9'), special_gaps(gens)),
       min(semigroup_adjoin(tail ->> 'gens', label) = head ->> 'gens' AND head ->> 'bold' = is_irreducible(head ->> 'gens'))
FROM arrows WHERE kind = 'oversemigroups';
--> 1|1
SELECT count(*) = (SELECT count(*) FROM kunz_poset('11,13,18,25')), count(*) = count(lower)
FROM arrows LEFT JOIN kunz_poset('11,13,18,25') ON lower = tail ->> 'label' AND upper = head ->> 'label'
WHERE kind = 'kunz';
--> 1|1
SELECT semigroup_graph('6,9,20', 'factorizations') ->> 'legend' LIKE 'The factorizations of 18.%'; --> 1
SELECT semigroup_svg('3,5', 'integers') = semigroup_svg('3,5'); --> 1
SELECT semigroup_svg('3,5', 'factorizations', 7); --! 7 is not in the semigroup
SELECT semigroup_svg('3,5', 'apery', 7); --! only 'tree' and 'factorizations' take a number
SELECT semigroup_dot('3,5', 'integers'); --! no kind 'integers' of graph

-- A user's names stay text.
SELECT instr(implications_svg(query), '>&lt;a&amp;"$\<') > 0, instr(implications_tikz(query), ' $<$a\&"\$\textbackslash{}}') > 0,
       instr(implications_dot(query), '"<a&\"$\\"') > 0
FROM (SELECT 'SELECT 1 AS [<a&"$\], 0 AS b' AS query);
--> 1|1|1

-- Each limit, from both sides
SELECT instr(semigroup_svg('2,19999'), '>19999<') > 0; --> 1
SELECT semigroup_svg('2,20001'); --! limit of 20000 integers
SELECT semigroup_diagram('1000003,1000033'); --! limit of 20000 integers
SELECT instr(semigroup_dot('1000,1001', 'apery'), '"999999"') > 0; --> 1
SELECT semigroup_dot('1001,1002', 'apery'); --! limit of 1000 nodes
SELECT semigroup_dot('[ 1000 .. 1200 ]', 'apery'); --! limit of 10000 edges
SELECT semigroup_dot('1001,1002', 'med_steps'); --! limit of 1000
SELECT instr(semigroup_dot('2,1999', 'oversemigroups'), 'n998 -> n999') > 0; --> 1
SELECT semigroup_dot('2,2001', 'oversemigroups'); --! limit of 1000 nodes
SELECT semigroup_dot('11,13', 'oversemigroups'); --! limit of 1000 nodes
SELECT semigroup_dot('3,5', '"tree"'); --! there is no kind '"tree"' of graph; choose 'apery'
SELECT semigroup_tikz('2,9999'); --! too large for TeX
SELECT semigroup_svg('1', 'tree', 13); --! limit of 1000 nodes

-- The picture in the README is the one that is drawn today.
SELECT semigroup_svg('7,24,33') = CAST(readfile('docs/semigroup.svg') AS TEXT); --> 1
