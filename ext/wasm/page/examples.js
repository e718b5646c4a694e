// The queries that the SQL panel offers, by title. The first fills the editor at the start.

export const EXAMPLES = {
  "All of genus 5": `SELECT gens, frobenius, type, is_symmetric, med_closure
FROM semigroups
WHERE genus = 5;`,

  "Count by genus": `SELECT value AS genus, count_by_genus(value) AS semigroups
FROM generate_series(0, 40);`,

  "Wilf's conjecture": `-- The Wilf number is e·n − c, and the conjecture is that it is never negative.
SELECT count(*) AS counterexamples
FROM semigroups
WHERE genus <= 60 AND wilf_number < 0;`,

  "MED and not Arf": `SELECT gens, genus, arf_closure(gens)
FROM semigroups
WHERE genus <= 8 AND is_med = 1 AND is_arf = 0
ORDER BY genus
LIMIT 5;`,

  "Commonest closures": `SELECT med_closure, count(*) AS semigroups
FROM semigroups
WHERE genus = 18
GROUP BY med_closure
ORDER BY semigroups DESC
LIMIT 10;`,

  "A family": `SELECT value AS a, gens, frobenius(gens), betti_elements(gens)
FROM (SELECT value, semigroup(value, value + 1, value + 3) AS gens FROM generate_series(4, 20));`,

  "Guess a formula": `SELECT guess_formula(value, genus(semigroup(value, value + 1, value + 3))) ->> 'latex'
FROM generate_series(4, 100);`,

  Factorizations: `SELECT * FROM factorizations('6,9,20', 60);
SELECT * FROM minimal_presentation('6,9,20');`,

  "Large generators": `-- Quotes keep an integer past 64 bits exact.
SELECT frobenius(gens), genus(gens), semigroup_type(gens)
FROM (SELECT '100000000000000000039, 314159265358979323846, 271828182845904523536' AS gens);`,

  "Fill a catalog": `-- The table catalog also holds the semigroups of the files that you drop.
SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus <= 10');
SELECT genus, count(*) AS semigroups, sum(is_med) AS med, sum(is_symmetric) AS symmetric
FROM catalog
GROUP BY genus;`,
};
