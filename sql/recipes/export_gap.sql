-- Prints the catalog for GAP with numericalsgps, which then reads it with Read("catalog.g").
--
--   .output catalog.g
--   .read sql/recipes/export_gap.sql
--   .output

.mode list
.headers off
SELECT 'catalog := [';
SELECT '  NumericalSemigroup([' || gens || ']),' FROM catalog ORDER BY id;
SELECT '];;';
