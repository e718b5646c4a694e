-- Lists every stored invariant that differs from a fresh computation: those in the catalog, and
-- those that imported files gave in columns such as genus or Frobenius. No rows means all is well.

WITH stored(place, gens, invariant, value) AS (
  SELECT 'catalog', gens, key, value
  FROM catalog, json_each(json_object(
    'gens', gens,
    'multiplicity', coalesce(exact_multiplicity, multiplicity),
    'embedding_dimension', embedding_dimension,
    'frobenius', coalesce(exact_frobenius, frobenius),
    'genus', coalesce(exact_genus, genus),
    'type', catalog.type, 'is_med', is_med,
    'is_arf', is_arf, 'is_saturated', is_saturated, 'is_symmetric', is_symmetric,
    'is_pseudo_symmetric', is_pseudo_symmetric, 'is_almost_symmetric', is_almost_symmetric,
    'is_irreducible', is_irreducible, 'med_closure', med_closure))
  WHERE value IS NOT NULL OR key <> 'med_closure'
  UNION ALL
  SELECT source || ':' || line, gens, replace(lower(key), ' ', '_'), value
  FROM catalog_origins, json_each(fields)
  WHERE value <> '' AND source_id IN (SELECT source_id FROM catalog_latest)
),
compared AS (
  SELECT place, gens, invariant, value AS stored,
    CASE invariant
      WHEN 'gens' THEN iif(place = 'catalog', semigroup(gens), NULL)
      WHEN 'multiplicity' THEN multiplicity(gens)
      WHEN 'embedding_dimension' THEN embedding_dimension(gens)
      WHEN 'frobenius' THEN frobenius(gens)
      WHEN 'frobenius_number' THEN frobenius(gens)
      WHEN 'conductor' THEN conductor(gens)
      WHEN 'genus' THEN genus(gens)
      WHEN 'type' THEN semigroup_type(gens)
      WHEN 'is_med' THEN is_med(gens)
      WHEN 'is_arf' THEN is_arf(gens)
      WHEN 'is_saturated' THEN is_saturated(gens)
      WHEN 'is_symmetric' THEN is_symmetric(gens)
      WHEN 'is_pseudo_symmetric' THEN is_pseudo_symmetric(gens)
      WHEN 'is_almost_symmetric' THEN is_almost_symmetric(gens)
      WHEN 'is_irreducible' THEN is_irreducible(gens)
      WHEN 'med_closure' THEN iif(is_med(gens), semigroup(gens), med_closure(gens))
      WHEN 'small_elements' THEN small_elements(gens)
    END AS computed
  FROM stored
)
-- Values are compared as text, which is exact at any size. A file may also write 12.0 or TRUE, and
-- spell a closure its own way.
SELECT place, gens, invariant, stored, computed
FROM compared
WHERE computed IS NOT NULL
  AND CASE
    WHEN invariant = 'med_closure' AND is_semigroup(stored) THEN semigroup(stored) <> computed
    WHEN lower(stored) IN ('true', 'false') THEN (lower(stored) = 'true') <> computed
    ELSE coalesce(CAST(stored AS TEXT) NOT IN (computed || '', computed || '.0'), 1)
  END;
