-- Prints docs/functions.md from the function table: `make docs`.
.mode list
SELECT '# Function reference

<!-- `make docs` writes this page from the function table in ext/sqlite/functions. -->

`S`, `A` and `B` are semigroups in [any spelling](files.md#spellings), and `I` and `J` are lists. For the
functions that start with `affine_`, `A` is [an affine semigroup](affine.md).
[First steps](first-steps.md#terms) defines the basic terms, and
[Values](values.md) gives the forms of arguments and results. m is the multiplicity, e the
embedding dimension, F the Frobenius number, c = F + 1, g the genus, t the type, and
a_1 < … < a_e the minimal generators. "In GAP" gives a function''s names in the package
numericalsgps, whose arguments [may differ](gap.md). The same help is in the table `semigroup_functions`.
';
CREATE TEMP TABLE entry AS
  SELECT *, topic, example_output, gap_name,
         topic IS NOT lag(topic) OVER () AS opens_topic
  FROM semigroup_functions;
SELECT '| Topic | Functions |' || char(10) || '| --- | --- |';
SELECT printf('| [%s](#%s) | %s |', topic, replace(lower(topic), ' ', '-'),
              replace(group_concat(DISTINCT '`' || name || '`'), ',', ', '))
  FROM entry GROUP BY topic ORDER BY min(rowid);
SELECT iif(opens_topic, char(10) || '## ' || topic || char(10), '') || printf('
### `%s`

%s%s%s

```sql
%s;
-- %s
```',
    name || iif(kind = 'table' AND arguments = '', '', '(' || arguments || ')'), description,
    CASE WHEN kind = 'aggregate' THEN ' An aggregate.'
         WHEN kind <> 'scalar' THEN iif(kind = 'table', ' A table', ' Also a table') || ' of ' ||
           (SELECT group_concat('`' || c.name || '`', ', ') FROM pragma_table_info(entry.name) c) || '.'
    END,
    char(10) || char(10) || 'In GAP: `' || replace(gap_name, ', ', '`, `') || '`.',
    example, replace(example_output, char(10), char(10) || '-- '))
  FROM entry ORDER BY rowid;
