-- Adds invariants to a table of your own, in place. Put its name for my_semigroups, and the name of
-- its column of generators for gens. If there is no such table, a sample is made.
--
-- The new columns start with sg_, so that none of yours is overwritten. A row that cannot be read
-- gets its reason in sg_error. To refresh the values later, run the two UPDATEs alone.

SAVEPOINT annotate;

CREATE TABLE IF NOT EXISTS my_semigroups AS
SELECT column1 AS name, column2 AS gens
FROM (VALUES ('first', '<33, 7, 24, 31>'), ('second', '5 3'), ('third', '4,6'));

-- Numbers that may pass 64 bits get no type, which would round them.
ALTER TABLE my_semigroups ADD COLUMN sg_gens TEXT;
ALTER TABLE my_semigroups ADD COLUMN sg_frobenius;
ALTER TABLE my_semigroups ADD COLUMN sg_genus;
ALTER TABLE my_semigroups ADD COLUMN sg_type INTEGER;
ALTER TABLE my_semigroups ADD COLUMN sg_is_med INTEGER;
ALTER TABLE my_semigroups ADD COLUMN sg_error TEXT;

UPDATE my_semigroups SET sg_error = semigroup_try(gens, 'catalog', 'error');

UPDATE my_semigroups
SET (sg_gens, sg_frobenius, sg_genus, sg_type, sg_is_med) = (
  SELECT semigroup(s), frobenius(s), genus(s), semigroup_type(s), is_med(s)
  FROM (SELECT CASE WHEN sg_error IS NULL THEN my_semigroups.gens END AS s));

RELEASE annotate;

SELECT * FROM my_semigroups;
