-- Lists each semigroup that the imported files hold more than once, with every place and spelling.
-- For a table of your own, make `given` read it:
--   SELECT semigroup(gens), rowid, gens FROM my_semigroups WHERE is_semigroup(gens)

WITH given(gens, place, spelling) AS (
  SELECT gens, source || ':' || line, input FROM catalog_origins
  WHERE source_id IN (SELECT source_id FROM catalog_latest)
),
counted AS (
  SELECT gens, count(*) OVER (PARTITION BY gens) AS times, place, spelling FROM given
)
SELECT * FROM counted WHERE times > 1 ORDER BY gens, place;
