SELECT max_denumerant('[500..999]') = count_representations('[1..499]', 499); --> 1
SELECT count(*) FROM hilbert_numerator('[1000..1999]'); --! additions past 64 bits, over the limit of 2^28
SELECT exact_degree FROM graded_betti_numbers('10000000019,10000000033') WHERE step = 1; --> 100000000520000000627
