SELECT max_denumerant('[500..999]') = count_representations('[1..499]', 499); --> 1
SELECT count(*) FROM hilbert_numerator('[1000..1999]'); --! additions past 64 bits, over the limit of 2^28
SELECT exact_degree FROM graded_betti_numbers('10000000019,10000000033') WHERE step = 1; --> 100000000520000000627

-- A MED semigroup has βᵢ = i·C(m, i + 1).
SELECT exact_value FROM betti_numbers('[100..199]') LIMIT 1 OFFSET 49; --> 4943675882732645473405812365544
SELECT sum(count) FROM graded_betti_numbers('[30..59]') WHERE step = 14; --> 2171645280
