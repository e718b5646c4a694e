-- Prints the catalog as CSV that a spreadsheet opens unharmed, and that can be imported again.
--
--   .output catalog.csv
--   .read sql/recipes/export_csv.sql
--   .output
--
-- A spreadsheet takes 7,240 for a number, so lists stand in <>. spreadsheet_text puts an apostrophe
-- before whatever else it would run, round or convert.

.mode csv
.headers on
SELECT '<' || gens || '>' AS gens,
       spreadsheet_text(coalesce(exact_multiplicity, multiplicity)) AS multiplicity,
       embedding_dimension,
       spreadsheet_text(coalesce(exact_frobenius, frobenius)) AS frobenius,
       spreadsheet_text(coalesce(exact_genus, genus)) AS genus,
       type, is_med, is_arf, is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric,
       is_irreducible,
       '<' || med_closure || '>' AS med_closure,
       spreadsheet_text((SELECT source FROM catalog_origins WHERE gens = catalog.gens
                         ORDER BY source_id)) AS source
FROM catalog
ORDER BY id;
