#!/usr/bin/env perl
# Catalogs on disk: without the extension, dumped, beside other tables, and killed.
use strict;
use warnings;
use open IN => ':crlf';    # as the shell ends its lines on Windows
use File::Temp qw(tempdir);
use Test::More;
use Time::HiRes qw(sleep);

my $folder = tempdir(CLEANUP => 1);
my $shell = $ENV{SQLITE3} // 'sqlite3';
my $load = '.load ' . ($ENV{EXTENSION} // 'build/semigroup');
my $schema = '.read sql/catalog.sql';
my $upgrade = 'SELECT 1 WHERE semigroup_catalog() <> 3;';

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

sub import_of { "SELECT 1 WHERE semigroup_import('file', readfile('$_[0]')) IS NULL;" }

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

is run('new.db', $load, $import, '.schema'), run('a.db', '.schema'), 'the function makes the same';

for (['own.db', 'CREATE TABLE Catalog(gens, genus); INSERT INTO catalog VALUES (1, 2);', qr/is taken/],
     ['b.db', 'UPDATE catalog_format SET version = 4; DROP TRIGGER catalog_compute;', qr/has.* format/]) {
  my ($database, $change, $cause) = @$_;
  my $before = run($database, $change, '.dump');
  like run($database, $load, $schema), $cause, "$database is refused";
  like run($database, $load, $upgrade), $cause, 'by semigroup_catalog too';
  is run($database, '.dump'), $before, 'and left as it was';
}

is run('new.db', 'CREATE TABLE mine(a); ALTER TABLE mine RENAME TO yours;',
       'ALTER TABLE yours RENAME a TO b; ALTER TABLE catalog ADD note; ALTER TABLE catalog ADD x;',
       'ALTER TABLE catalog RENAME note TO remark; ALTER TABLE catalog DROP x;',
       "UPDATE catalog SET remark = 'a' WHERE id = 1; DELETE FROM catalog WHERE id = 2; VACUUM;",
       $counts, 'PRAGMA integrity_check;'),
  "4|8\nok\n", 'without the extension, tables and columns are renamed, edited and checked';
is run('other.db', $load, "ATTACH '$folder/new.db' AS a;",
       "INSERT INTO a.catalog(gens) VALUES ('7 5');",
       "SELECT genus FROM a.catalog WHERE gens = '5,7';"), "12\n", 'it works when attached';
is run('new.db', $load, 'PRAGMA query_only = ON;', $upgrade), '', 'a sound catalog is only read';

# With so small a cache, an import writes its records to the database long before it ends.
my $long = write_file('long.txt', map {'2,' . (2 * $_ + 1)} 1 .. 200_000);
for my $database ('a.db', 'new.db') {
  my ($size, $before) = (-s "$folder/$database", run($database, '.dump'));
  my $command = command($database, $load, 'PRAGMA cache_size = 10;', import_of($long));
  my $child = fork // die "fork: $!\n";
  exec $command or die "$shell: $!\n" unless $child;
  for (1 .. 6000) {
    last if (-s "$folder/$database") > $size + 2 * (-s $long);
    sleep 0.005;
  }
  kill 'KILL', $child;
  waitpid $child, 0;
  ok $? == 9 && (-s "$folder/$database") > $size, "an import into $database is killed halfway";
  is run($database, 'PRAGMA integrity_check;', '.dump'), "ok\n$before", 'and it is as before';
}

done_testing;
