-- Bad input names its cause.
SELECT affine_semigroup('[[1,2],[3]]'); --! entries
SELECT affine_semigroup('[[1,-2]]'); --! negative entry
SELECT affine_semigroup('[[1,2],[3,4]'); --! affine_semigroup
SELECT affine_semigroup('[[1,99999999999999999999]]'); --! 64 bits
SELECT affine_contains('[[1,2]]', '[1,2,3]'); --! has 3 entries, and the generators have 2
SELECT affine_gaps('[[2,0],[0,1]]'); --! infinitely many
SELECT affine_gaps('[[2,0],[3,0],[0,1]]'); --! infinitely many
SELECT affine_from_gaps('[[2,0]]'); --! [2,0]
SELECT affine_betti_elements('[[4611686018427387901],[4611686018427387903]]'); --! bits
SELECT * FROM generalized_semigroups(2); --! genus
SELECT count_generalized(0, 3); --! at least 1
SELECT count_generalized(2, 61); --! limit of 60
SELECT affine_svg('[[1,2,3]]'); --! two entries

-- Small cases.
SELECT affine_semigroup('[[0,0]]'), affine_gaps('[[1,0],[0,1]]'), affine_semigroup(NULL) IS NULL; --> []|[]|1
SELECT affine_contains('[[1,2]]', '[-1,-2]'), affine_contains('[[1,2]]', '[0,0]'); --> 0|1
SELECT affine_gaps('[[3],[5]]'), affine_pseudo_frobenius('[[3],[5]]'); --> [[1],[2],[4],[7]]|[[7]]
SELECT affine_denumerant('[[2,0],[3,0],[0,1]]', '[6000000000000,5]'); --> 1000000000001
SELECT affine_normalization('[[1,0],[1,1],[1,100]]') = affine_from_inequalities('[[100,-1]]'); --> 1

-- The table agrees with the functions of one semigroup, and with the counts.
SELECT count(*), sum(affine_gaps(gens) = gaps AND affine_from_gaps(gaps) = gens AND affine_type(gens) = type AND affine_embedding_dimension(gens) = embedding_dimension) FROM generalized_semigroups(2) WHERE genus = 7; --> 1894|1894
SELECT count(*), sum(affine_gaps(gens) = gaps AND affine_type(gens) = type) FROM generalized_semigroups(3) WHERE genus = 5; --> 1215|1215
SELECT sum(count_generalized(d.value, g.value) <> (SELECT count(*) FROM generalized_semigroups(d.value) WHERE genus = g.value)) FROM generate_series(1, 7) d, generate_series(0, 5) g; --> 0
SELECT count(*) = count_generalized(2, 11) FROM generalized_semigroups(2) WHERE genus = 11; --> 1
SELECT count(*) FROM generalized_semigroups(2) WHERE genus <= 9 AND wilf_number < 0; --> 0
SELECT count(*), count(DISTINCT gaps) FROM generate_series(0, 4), generalized_semigroups(2) WHERE genus = 7 AND shards = 5 AND shard = value; --> 1894|1894

-- Stored runs rely on the shard of each semigroup.
SELECT group_concat(shard, '') FROM generalized_semigroups(2) WHERE genus = 3 AND shards = 7; --> 00000000000044411133331

-- In one dimension these are the numerical functions.
SELECT count(*), sum(affine_catenary_degree(a) = catenary_degree(gens) AND affine_tame_degree(a) = tame_degree(gens) AND affine_omega_primality(a) = omega_primality(gens) AND affine_delta_set(a) = delta_set(gens) AND affine_is_uniquely_presented(a) = is_uniquely_presented(gens)) FROM (SELECT gens, '[[' || replace(gens, ',', '],[') || ']]' AS a FROM semigroups WHERE genus = 8); --> 67|67

-- No bound past 64 bits reads as "there is none".
SELECT count(*) FROM generalized_semigroups(2) WHERE genus = 100000000000000000000; --! bound genus
SELECT count(*) FROM semigroups WHERE frobenius IN (3, 1e20); --! limit
SELECT count(*) FROM semigroups WHERE genus = 3 AND frobenius < 1e20; --> 4
