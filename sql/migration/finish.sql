-- The last step from format 1 or 2, once the rows are back.

INSERT INTO catalog_annotations(name, function, error_column)
SELECT name, function, error_column FROM temp.semigroup_old_annotations;

-- An import added the semigroups that it was the first to have, if they are as many as it counted.
WITH firsts(id, source_id) AS MATERIALIZED (
  SELECT min(id), source_id FROM catalog_records WHERE error IS NULL GROUP BY gens)
UPDATE catalog_records SET owns_row = 1 WHERE id IN (
  SELECT id FROM firsts WHERE source_id IN (
    SELECT source_id FROM firsts GROUP BY source_id
    HAVING count(*) = (SELECT added FROM catalog_sources WHERE id = firsts.source_id)));
