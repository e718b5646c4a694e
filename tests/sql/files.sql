-- read_semigroups on whole files. tests/text/files.c has the details of each format.

SELECT line, input, gens, error IS NULL, json_extract(fields, '$.note')
FROM read_semigroups(readfile('tests/data/notebook.csv'))
WHERE line BETWEEN 4 AND 6;
--> 4|[5, 3, 8]|3,5|1|José's copy
--> 5|{0,4,6,→}|4,6,7,9|1|
--> 6|4, 6|NULL|0|gcd 2

SELECT column1, group_concat(line || ':' || gens, ' ')
FROM (VALUES ('genus3.gl.gz'), ('lines.txt'), ('objects.json'), ('objects.jsonl'), ('spread.tsv'),
             ('table.tex')), read_semigroups(readfile('tests/data/' || column1))
GROUP BY column1;
--> genus3.gl.gz|1:2,7 1:3,4 3:3,5,7 5:4,5,6,7
--> lines.txt|2:7,24,33 3:3,5 5:5,6,7,8,9 6:4,6,7,9
--> objects.json|2:7,24,33 3:3,5 4:5,7,9
--> objects.jsonl|1:7,24,33 2:3,5 3:5,7,9
--> spread.tsv|2:7,24,33 3:3,5 4:5,7,9 5:1001,1003
--> table.tex|4:7,24,33 5:3,5

SELECT sum(json_extract(fields, '$.small_elements') = small_elements(gens))
FROM read_semigroups(readfile('tests/data/genus3.gl.gz'));
--> 4

-- Content is a BLOB or TEXT, and the column a name or a number.
SELECT gens FROM read_semigroups('x,y' || char(10) || '3 5,4 7', 'y'); --> 4,7
SELECT gens FROM read_semigroups(CAST('x,y' || char(10) || '3 5,4 7' AS BLOB), 1); --> 3,5
SELECT gens FROM read_semigroups('3,5', ''); --> 3,5
SELECT gens FROM read_semigroups('3,5', NULL);
SELECT gens FROM read_semigroups(NULL);
SELECT gens FROM read_semigroups(x'');
SELECT gens FROM read_semigroups('x,y' || char(10) || '3 5,4 7');
--! read_semigroups: cannot tell which column holds the generators; the columns are x, y
SELECT gens FROM read_semigroups(x'504b0304140000'); --! save it as CSV

-- An id or a genus is never taken for a generator, and no generator is dropped.
CREATE TEMP VIEW nl AS SELECT char(10) AS n;
SELECT gens, error LIKE '%3 cells%' FROM nl, read_semigroups('gens genus' || n || '3 5 4'); --> NULL|1
SELECT gens, fields FROM read_semigroups('[["id","a1","a2"],[2,4,7]]'); --> 4,7|{"id":2}
SELECT sum(error LIKE '%row numbers%') FROM nl, read_semigroups('1,3,5' || n || '2,4,7' || n || '3,5,9'); --> 3
SELECT sum(error LIKE '%row numbers%') FROM nl, read_semigroups('0 3 5' || n || '1 4 7'); --> 2
SELECT group_concat(gens, ' ') FROM nl, read_semigroups('1,3,5' || n || '2,4,7', '', 'generators'); --> 1 2,7
SELECT group_concat(gens, ' ') FROM nl, read_semigroups('1' || n || '2,3' || n || '3,4,5');
--> 1 2,3 3,4,5
SELECT gens FROM nl, read_semigroups('m,n2,n3' || n || '3,5,7'); --! cannot tell which column
SELECT gens, error LIKE '%beside%' FROM nl, read_semigroups('a1,a2,' || n || '3,5,7'); --> NULL|1
SELECT gens FROM nl, read_semigroups('m,a1,a2' || n || '3,5,7' || n || '3,5,3');
--> NULL
--> 3,5
SELECT gens FROM nl, read_semigroups('Gaps' || n || '1,2,4'); --> 3,5,7
SELECT is_semigroup('G(S) = {1,2,4}'), is_semigroup('Ap={0,4,5}'), is_semigroup('G = <3,5>'); --> 0|0|1

-- A list has a kind. tests/data/forms.txt has many more files.
SELECT gens FROM read_semigroups('1 2 4', '', 'gaps'); --> 3,5,7
SELECT gens FROM read_semigroups('0 3 5', '', 'Small elements'); --> 3,5,7
SELECT gens FROM read_semigroups('0 7 5', '', 'Apéry'); --> 3,5,7
SELECT gens FROM read_semigroups('2 1', '', 'kunz'); --> 3,5,7
SELECT gens FROM read_semigroups('0 3 5', '', 'generators'); --> 3,5
SELECT gens FROM read_semigroups('3 5', '', 'holes'); --! there is no kind 'holes'
SELECT error FROM read_semigroups('0 16 7 13 14');
--> the list starts with 0, so it does not look like generators; give 'apery' as the kind argument, or else 'generators'
SELECT error LIKE 'as gaps: %' FROM read_semigroups('1 4', '', 'gaps'); --> 1
SELECT error LIKE '%use semigroup(readfile(…))' FROM nl, read_semigroups('5' || n || '7') LIMIT 1; --> 1
SELECT semigroup(CAST('5' || n || '7' || n AS BLOB)) FROM nl; --> 5,7
SELECT error LIKE '%a date%spreadsheet%' FROM nl, read_semigroups('id,gens' || n || '1,5-Mar'); --> 1
SELECT error LIKE '%a date%' FROM nl, read_semigroups('a1,a2' || n || '3,2007-03-05'); --> 1
SELECT error LIKE '%decimal%spreadsheet%' FROM nl, read_semigroups('gens' || n || '7.24'); --> 1
SELECT error LIKE '%removed the commas%' FROM nl, read_semigroups('id,gens' || n || '1,7240331'); --> 1
SELECT error LIKE '%made a date%' FROM nl, read_semigroups('id,gens' || n || '1,39146'); --> 1
SELECT error FROM nl, read_semigroups('id,gens' || n || '1,'); --> the cell for the semigroup is empty
SELECT fields FROM nl, read_semigroups('gens & my\_note \\' || n || '3, 5 & a \& b \\');
--> {"my_note":"a & b"}

-- A warning is for a stated invariant that disagrees, and for text that is not UTF-8.
SELECT * FROM read_semigroups('5 3'); --> 1|5 3|3,5|NULL|{}|NULL
SELECT warning FROM nl, read_semigroups('gens,g,F' || n || '3 5,5,8');
--> the file gives the genus as 5, but it is 4; the file gives the Frobenius number as 8, but it is 7
SELECT warning LIKE '%Windows-1252%'
FROM nl, read_semigroups(CAST('gens,note' || n || '3 5,' || x'eff0e8ece5f0' || n || '4 7,x' AS BLOB));
--> 1
--> NULL
SELECT warning FROM nl, read_semigroups('gens,note' || n || '3 5,José'); --> NULL

-- The user may state the layout.
SELECT gens FROM nl, read_semigroups('x:gens' || n || 'A:3,5', '', '', '{"delimiter": ":"}'); --> 3,5
SELECT gens FROM read_semigroups('3,5', '', '', '{"format": "xml"}'); --! there is no format 'xml'
SELECT gens FROM read_semigroups('3,5', '', '', '{"header": 1}'); --! a layout has only
SELECT gens FROM read_semigroups('3,5', '', '', 'table'); --! the layout must be JSON
SELECT gens FROM read_semigroups('3,5', '', '', '{"header_line": 7}'); --! line 7 is empty
SELECT gens FROM read_semigroups('3,5', '', '', '{"format": "text", "delimiter": ";"}'); --! only a table
SELECT gens FROM nl, read_semigroups('PRAGMA foreign_keys=OFF;' || n || 'BEGIN TRANSACTION;'); --! an SQL dump

-- Each list of a cell is a record.
SELECT line, input, gens, fields FROM nl, read_semigroups('g;gens' || n || '4;{3,5}, {4,5,6}');
--> 2|{3,5}|3,5|{"g":"4"}
--> 2|{4,5,6}|4,5,6|{"g":"4"}

SELECT written, value FROM split_row('a, "b,""c" ,<3,5>' || char(10) || 'next', ',');
--> a|a
-->  "b,""c" |b,"c
--> <3,5>|<3,5>
SELECT count(value) FROM split_row('a,"b', ','); --> 0

-- What a line has beside its semigroup is kept.
SELECT fields FROM read_semigroups('Example 2: <3,5>, symmetric # mine');
--> {"label":"Example 2","note":"symmetric","comment":"mine"}
SELECT fields FROM read_semigroups('{"gens":{"0":[3,5],"x":[4,7]},"genus":{"0":4,"x":9}}');
--> {"genus":4}
--> {"genus":9,"index":"x"}
SELECT fields FROM read_semigroups('{''gens'': [3, 5], ''note'': ''it\''s'', ''ok'': True}');
--> {"note":"it's","ok":true}

SELECT key, value FROM nl, describe_file('My table' || n || '# of March' || n || '# by me' || n ||
                                         'id;gaps' || n || '1;1,2,4' || n || '2;1,4');
--> encoding|UTF-8
--> format|CSV
--> header_line|4
--> delimiter|;
--> column|gaps
--> kind|gaps
--> records|2
--> accepted|1
--> rejected|1
--> warnings|0
--> skipped|line 1: a title
--> skipped|lines 2-3: a comment
SELECT group_concat(value, '|') FROM describe_file(readfile('tests/data/genus3.gl.gz'));
--> UTF-8, gzip|numericalsgps catalog|generators|4|4|0|0
SELECT value FROM describe_file('') WHERE key = 'records'; --> 0
SELECT value FROM nl, describe_file('x,y' || n || '3,5'); --! describe_file: cannot tell which column

-- It opens no file: a path is only a line that is no semigroup.
SELECT gens, error LIKE 'cannot read%' FROM read_semigroups('tests/data/lines.txt'); --> NULL|1

-- Users' text stays text.
SELECT json_valid(fields), hex(json_extract(fields, '$.a'))
FROM read_semigroups(CAST('gens,a' || x'0a' || '2 3,"x""\' || x'010a00e9' || '"' AS BLOB));
--> 1|78225C010AEFBFBDC3A9

SELECT semigroup_limit_error('1009,1013,1019,1021,1031'); --> NULL
SELECT semigroup_limit_error('4,6'); --! gcd 2

-- The limits of a header
SELECT * FROM read_semigroups('gens' || replace(hex(zeroblob(8200)), '0', ',c') || char(10) || '3 5');
--! 16401 columns, over the limit of 16384
SELECT value FROM describe_file('gens,' || printf('%.*c', 1100000, 'x') || char(10) || '3,5')
  WHERE key = 'header_line'; --> NULL
SELECT gens FROM read_semigroups(
  replace(hex(zeroblob(60)), '0', 'a title' || char(10)) || 'id,gens' || char(10) || '7,3 5'); --> 3,5
