-- Users rely on the order of the columns, which `semigroups` shares.
SELECT group_concat(name, ' ') FROM pragma_table_info('semigroup_info');
--> gens multiplicity embedding_dimension frobenius conductor genus type is_med is_arf is_saturated is_symmetric is_pseudo_symmetric is_almost_symmetric is_irreducible med_closure left_count depth weight wilf_number eliahou_number
SELECT * FROM semigroup_info('20,9,6'); --> 6,9,20|6|3|43|44|22|1|0|0|0|1|0|1|1|6,9,20,23,34,37|22|8|120|22|22
SELECT * FROM semigroup_info(1); --> 1|1|1|-1|0|0|1|1|1|1|1|0|1|1|1|0|0|0|0|0
SELECT group_concat(value, '|') FROM json_each(semigroup_json('20,9,6')); --> 6,9,20|6|3|43|44|22|1|0|0|0|1|0|1|1|6,9,20,23,34,37|22|8|120|22|22

-- The census gives what the functions give.
SELECT count(*) FROM semigroups WHERE genus <= 12 AND (depth, weight, wilf_number, eliahou_number)
  = (semigroup_depth(gens), semigroup_weight(gens), wilf_number(gens), eliahou_number(gens)); --> 1413

-- Only the columns read are computed: the weight would need a table of 10^9 residues.
SELECT depth, wilf_number FROM semigroup_info('1000000007,1000000009,1500000001'); --> 60000019|30000004960000408
SELECT weight FROM semigroup_info('1000000007,1000000009,1500000001'); --! memory limit
