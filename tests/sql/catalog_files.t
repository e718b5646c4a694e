#!/usr/bin/env perl
# Catalogs on disk: without the extension, dumped, of format 1, beside other tables, and killed.
use strict;
use warnings;
use File::Temp qw(tempdir);
use Test::More;
use Time::HiRes qw(sleep);

my $folder = tempdir(CLEANUP => 1);
my $shell = $ENV{SQLITE3} // 'sqlite3';
my $load = '.load ' . ($ENV{EXTENSION} // 'build/semigroup');
my $schema = '.read sql/catalog.sql';

sub write_file {
  my ($name, @lines) = @_;
  open my $file, '>', "$folder/$name" or die "$name: $!\n";
  print $file map {"$_\n"} @lines;
  close $file or die "$name: $!\n";
  return "$folder/$name";
}

sub command {
  my ($database, @lines) = @_;
  my $script = write_file('script', @lines);
  return "exec $shell -batch -init /dev/null $folder/$database < $script 2>&1";
}

sub run { my $command = command(@_); return scalar `$command` }

sub import_of { "INSERT INTO catalog_import(source, content) VALUES ('file', readfile('$_[0]'));" }

my $import = import_of('tests/data/notebook.csv');
my $counts = 'SELECT count(*), (SELECT count(*) FROM catalog_records) FROM catalog;';

is run('a.db', $load, $schema, $import), '', 'a catalog is made';
is run('a.db', 'PRAGMA integrity_check;', 'SELECT gens FROM catalog WHERE genus = 42;',
       'SELECT count(*) FROM catalog_rejects;'),
  "ok\n7,24,33\n2\n", 'it is read and checked without the extension';
like run('a.db', "INSERT INTO catalog(gens) VALUES ('4,6');"), qr/no such/,
  'nothing unchecked gets in without it';
my $dump = run('a.db', '.dump');
is run('b.db', $dump), '', 'its dump is restored without the extension';
is run('b.db', '.dump'), $dump, 'exactly';
is run('b.db', 'VACUUM;', $load, $import, $counts), "5|8\n", 'and still knows its file';

is run('old.db', '.read tests/data/catalog_format1.sql', $load, $schema,
       "INSERT INTO catalog(gens) VALUES ('3 2');", import_of('tests/data/genus3.gl.gz'),
       'SELECT gens, genus FROM catalog ORDER BY id;', '.read sql/recipes/audit.sql'),
  "3,5|4\n7,24,33|42\n2,3|1\n2,7|3\n3,4|3\n3,5,7|3\n4,5,6,7|3\n", 'format 1 is still opened';

for (['own.db', 'CREATE TABLE Catalog(gens, genus); INSERT INTO catalog VALUES (1, 2);'],
     ['b.db', 'UPDATE catalog_format SET version = 2; DROP TRIGGER catalog_compute;']) {
  my ($database, $change) = @$_;
  my $before = run($database, $change, '.dump');
  like run($database, $load, $schema), qr/a name of the catalog is taken/, "$database is refused";
  is run($database, '.dump'), $before, 'and left as it was';
}

SKIP: {
  skip 'this build has no GMP', 1 if ($ENV{GMP} // 1) eq '0';
  my $big = '1' . '0' x 29 . '1';
  is run('big.db', $load, $schema,
         "INSERT INTO catalog(gens) VALUES ('2,$big'), ('3,$big'), ('11,13'), ('2,3');",
         'SELECT frobenius, typeof(frobenius), is_arf, med_closure = gens FROM catalog',
         'WHERE frobenius > 100 ORDER BY length(frobenius);', '.read sql/recipes/audit.sql'),
    "119|integer|0|0\n" . '9' x 30 . "|text||1\n1" . '9' x 30 . "|text|0|\n",
    'integers past 64 bits stay exact';
}

# With so small a cache, the import writes its records to the database long before it ends.
my $size = -s "$folder/a.db";
my $long = write_file('long.txt', map {'2,' . (2 * $_ + 1)} 1 .. 200_000);
my $command = command('a.db', $load, 'PRAGMA cache_size = 10;', import_of($long));
my $child = fork // die "fork: $!\n";
exec $command or die "$shell: $!\n" unless $child;
for (1 .. 3000) {
  last if (-s "$folder/a.db") > $size + 2 * (-s $long);
  sleep 0.01;
}
kill 'KILL', $child;
waitpid $child, 0;
ok $? == 9 && (-s "$folder/a.db") > $size, 'an import is killed halfway';
is run('a.db', 'PRAGMA integrity_check;', '.dump'), "ok\n$dump", 'and the catalog is as before';

done_testing;
