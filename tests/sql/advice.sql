SELECT semigroup_advice('no such function: ' || column1) FROM (VALUES
  ('frobenuis'), ('FrobeniusNumber'), ('GenusOfNumericalSemigroup'), ('type'), ('IsArf'), ('symmetric'),
  ('AperyList'), ('minimal_presentation'), ('sqrt'), ('x'));
--> did you mean frobenius(S)?
--> did you mean frobenius(S)?
--> did you mean genus(S)?
--> did you mean semigroup_type(S)?
--> did you mean is_arf(S)?
--> did you mean is_symmetric(S)?
--> did you mean apery(S [, s])?
--> did you mean SELECT * FROM minimal_presentation(S)?
--> NULL
--> NULL
SELECT semigroup_advice('no such column: ' || column1) FROM (VALUES
  ('s.gneus'), ('frobenius_number'), ('EmbeddingDimension'), ('wilf_number'), ('year'));
--> did you mean genus?
--> did you mean frobenius?
--> did you mean embedding_dimension?
--> for a table that lacks it, write wilf_number(gens)
--> NULL
SELECT semigroup_advice('no such table: ' || column1) FROM (VALUES ('main.semigrups'), ('frobenius'), ('catalog'));
--> did you mean semigroups?
--> did you mean SELECT frobenius(S)?
--> did you mean SELECT semigroup_catalog()?
SELECT semigroup_advice('wrong number of arguments to function frobenius()');
--> write frobenius(S), with the generators in quotes, as in SELECT frobenius('7,24,33')
SELECT semigroup_advice('wrong number of arguments to function abs()'), semigroup_advice('disk full'); --> NULL|NULL

-- Each column is described once.
SELECT count(*) = count(DISTINCT column_name), count(*) = count(DISTINCT title),
       count(*) = (SELECT count(*) FROM pragma_table_xinfo('semigroups')) - 2
FROM semigroup_functions WHERE column_name NOT NULL;
--> 1|1|1
SELECT column_name, title, symbol, is_costly FROM semigroup_functions
WHERE name IN ('semigroup_type', 'is_almost_symmetric', 'tame_degree', 'denumerant');
--> type|Type|t|0
--> is_almost_symmetric|Almost symmetric|NULL|0
--> NULL|NULL|NULL|NULL
--> tame_degree|Tame degree|\mathrm{tame}|1
SELECT elasticity_fraction('1'), elasticity_fraction('3,5', 0), elasticity_fraction('2,9007199254740993');
--> 1|1|9007199254740993/2
