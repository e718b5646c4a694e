-- Tests a conjecture on the catalog: prints the tally, then the counterexamples, smallest first.
-- Put your hypothesis in the WHERE clause and your claim in `holds`.
--
-- The claim here, which is false: the MED closure of a symmetric semigroup is Arf.

DROP VIEW IF EXISTS temp.conjecture;

CREATE TEMP VIEW conjecture AS
SELECT gens, genus, med_closure, is_arf(med_closure) AS holds
FROM catalog
WHERE is_symmetric = 1;

SELECT count(*) AS cases, count(*) FILTER (WHERE NOT holds) AS counterexamples,
       count(*) - count(holds) AS undecided
FROM conjecture;

SELECT gens, genus, med_closure FROM conjecture WHERE NOT holds ORDER BY genus, gens;
