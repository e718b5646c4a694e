-- Groups the catalog by MED closure, largest class first. `most_added` is the most elements that
-- the closure adds to a member, unless a genus is past 64 bits. Rows whose closure is too large
-- to store are left out.

SELECT med_closure, count(*) AS members,
       iif(typeof(max(genus)) = 'integer', max(genus) - genus(med_closure), NULL) AS most_added,
       group_concat('<' || gens || '>', ' ') AS semigroups
FROM catalog
WHERE med_closure IS NOT NULL
GROUP BY med_closure
ORDER BY members DESC, med_closure;
