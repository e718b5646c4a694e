#!/usr/bin/env perl
# Each layout that a release stored is migrated whole, or not at all.
use strict;
use warnings;
use open IN => ':crlf';    # as the shell ends its lines on Windows
use File::Temp qw(tempdir);
use Test::More;

plan skip_all => 'the stored catalogs have a value past 64 bits' if ($ENV{GMP} // 1) eq '0';
my $folder = tempdir(CLEANUP => 1);
my $shell = $ENV{SQLITE3} // 'sqlite3';
my $load = '.load ' . ($ENV{EXTENSION} // 'build/semigroup');
my $upgrade = 'SELECT 1 WHERE semigroup_catalog() <> 3;';
my $database;

sub run {
  my (@lines) = @_;
  open my $file, '>', "$folder/script" or die "script: $!\n";
  print $file map {"$_\n"} $load, 'PRAGMA foreign_keys = ON;', @lines;
  close $file or die "script: $!\n";
  return scalar `$shell -batch -init /dev/null $folder/$database < $folder/script 2>&1`;
}

my @kept = (
  q{SELECT id, gens, type, med_closure, elasticity, minimal_presentation, "my ""note"", genus,",
           quote(raw), twice FROM catalog ORDER BY id;},
  'SELECT id, multiplicity, frobenius, genus, is_arf, conductor FROM catalog WHERE id <> 41 ORDER BY id;',
  'SELECT id, source, imported_at, added, duplicates, rejected, lent_by FROM catalog_sources;',
  'SELECT id, source_id, line, input, gens, error, fields FROM catalog_records ORDER BY id;',
  'SELECT source_id, hex(content) FROM catalog_files;',
  'SELECT count(*) FROM catalog INDEXED BY by_raw WHERE genus > 4;',
  map {"SELECT * FROM $_;"} 'catalog_origins ORDER BY 6, 3', 'named ORDER BY 1, 2',
  qw(catalog_rejects tags log semigroup_runs semigroup_parts));
my $objects = "SELECT type, name FROM sqlite_master WHERE name GLOB 'catalog*' "
  . "AND name NOT GLOB 'catalog_annotate_*' AND name <> 'catalog_by_med_closure' ORDER BY 2;";
$database = 'new.db';
my $layout = run($upgrade, $objects);

my @files = glob 'tests/data/catalogs/*.sql';
is scalar @files, 5, 'there are five layouts';
for my $file (@files) {
  ($database) = $file =~ /(\w+)\.sql$/;
  my ($format, $packed) = ($database =~ /format(\d)/, $database =~ /packed/);
  my @own_records = $packed ? () : 'SELECT id, checked FROM catalog_records INDEXED BY by_line;';
  run(".read $file");
  my ($dump, $before) = (run('.dump'), run(@kept, @own_records));
  unlike $before, qr/error near/, "$database is read as it is";

  like run('.read sql/catalog.sql'), qr/run SELECT semigroup_catalog/, 'the script names the step';
  like run('SELECT semigroup_catalog() FROM catalog;'), qr/by itself/, 'a reader is in the way';
  like run('PRAGMA max_page_count = 1;', $upgrade), qr/full/, 'so is a full disk'
    unless $format == 2;
  like run("SELECT semigroup_add('SELECT ''4,6''');"), qr/gcd 2/, 'a load fails';
  like run('BEGIN; CREATE TABLE catalog_withdrawn(mine);', $upgrade), qr/is taken/, 'a name is taken';
  like run('BEGIN; CREATE TABLE catalog_patterns(mine);', $upgrade), qr/is taken|exists/, 'or an old one';
  like run('BEGIN; ALTER TABLE catalog ADD exact_genus;', $upgrade), qr/rename it/, 'or a column';
  like run('BEGIN; ALTER TABLE catalog RENAME genus TO g;', $upgrade), qr/renamed/, 'or one is renamed';
  is run('BEGIN;', $upgrade, 'ROLLBACK;', '.dump'), $dump, 'and none of that changes it';

  is run("SELECT semigroup_add('SELECT ''3,5''');", 'SELECT count(*) FROM sqlite_temp_master;'),
    qq[{"added":0,"duplicates":1}\n0\n], 'a load migrates it';
  is run(@kept, @own_records), $before, 'with all that it held';
  is run($objects), $layout, 'to the one layout';
  is run('PRAGMA integrity_check; PRAGMA foreign_key_check;',
         'SELECT frobenius > 9e29, exact_frobenius, is_arf FROM catalog WHERE id = 41;',
         "SELECT gens FROM catalog WHERE genus = '4';",
         "SELECT gens_column, kind FROM catalog_sources WHERE source = 'gaps.txt';",
         'SELECT gens, max(owns_row) FROM catalog_withdrawn JOIN catalog_records USING (gens);',
         'SELECT group_concat(line) FROM catalog_warnings;'),
    "ok\n1|" . '9' x 30 . "|1\n3,5\n|gaps\n5,7|1\n" . ($format == 2 ? '3' : '') . "\n", 'and its rules';
  is run("INSERT INTO catalog(gens) VALUES ('3 2'); DELETE FROM catalog WHERE id = 40;",
         "SELECT group_concat(what), (SELECT count(*) FROM tags) FROM log;",
         "SELECT conductor FROM catalog WHERE gens = '2,3';",
         "SELECT count(*) FROM catalog WHERE conductor = '8';"),
    "added,gone|0\n" . ($format == 2 ? "2\n1\n" : "\n0\n"), 'triggers, keys and annotations work on';
  like run("UPDATE catalog SET raw = 'no';"), qr/CHECK/, 'and so do constraints';
}

done_testing;
