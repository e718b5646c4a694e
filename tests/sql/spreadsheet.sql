-- Text that a spreadsheet would run, round or convert gets an apostrophe, and no other text does.
SELECT column1 FROM (VALUES ('=1+1'), (' @x'), ('+a'), ('-a'), (char(9) || 'a'), ('TRUE'), (' false '), ('#N/A'),
  ('#DIV/0!'), ('007'), ('-0'), ('1.50'), ('7,240'), ('1234567890123456'), ('1e5'), ('3-5'), ('March 5'),
  ('5 SEPT 2020'), ('10:30 pm'), ('2020-01-02T03:04Z'), ('5%'), ('€5'), ('(5)'), ('١٢'), (' 5'), ('''007'), ('''''=1'))
WHERE spreadsheet_text(column1) <> '''' || column1;
SELECT column1 FROM (VALUES (''), ('0'), ('-12'), ('123456789012345'), ('March'), ('S4'), ('e5'), ('5 apples'),
  ('<3,5>'), ('[1,2]'), ('⟨3,5⟩'), ('α1'), ('x²'), ('1_2'), ('#1 of all'), ('truest'), ('''tis'), ('''12'), (' '))
WHERE spreadsheet_text(column1) <> column1;
