-- Lists each semigroup that the imported files hold more than once, with every place and spelling.
-- For a table of your own, make `given` read it: SELECT rowid, gens FROM my_semigroups.

WITH given(place, spelling) AS (
  SELECT source || ':' || line, input FROM catalog_origins
  WHERE source_id IN (SELECT max(id) FROM catalog_sources GROUP BY source)
),
counted AS (
  SELECT semigroup(spelling) AS gens, count(*) OVER (PARTITION BY semigroup(spelling)) AS times,
         place, spelling
  FROM given
  WHERE is_semigroup(spelling)
)
SELECT gens, times, place, spelling FROM counted WHERE times > 1 ORDER BY gens, place;
