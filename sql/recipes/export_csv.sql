-- Prints the catalog as CSV that a spreadsheet opens unharmed, and that can be imported again.
--
--   .output catalog.csv
--   .read sql/recipes/export_csv.sql
--   .output
--
-- A spreadsheet takes 7,240 for a number, so lists stand in <>. It rounds past 15 digits and runs
-- text that starts like a formula, so those cells start with an apostrophe.

.mode csv
.headers on
WITH rows AS (
  SELECT *, (SELECT source FROM catalog_origins WHERE gens = catalog.gens ORDER BY source_id)
            AS first_source
  FROM catalog
)
SELECT '<' || gens || '>' AS gens,
       iif(length(multiplicity) > 15, '''' || multiplicity, multiplicity) AS multiplicity,
       embedding_dimension,
       iif(length(frobenius) > 15, '''' || frobenius, frobenius) AS frobenius,
       iif(length(genus) > 15, '''' || genus, genus) AS genus,
       type, is_med, is_arf, is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric,
       is_irreducible,
       '<' || med_closure || '>' AS med_closure,
       iif(first_source GLOB '[A-Za-z]*', first_source, '''' || first_source) AS source
FROM rows
ORDER BY id;
