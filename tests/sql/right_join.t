#!/usr/bin/env perl
# A table function on the right of a RIGHT JOIN gives the right rows, or an error where SQLite
# withholds its arguments.
use strict;
use warnings;
use File::Temp;
use Test::More;

my $shell = $ENV{SQLITE3} // 'sqlite3';
my ($minor) = `$shell -version` =~ /^3\.(\d+)/;
plan skip_all => 'this SQLite has no RIGHT JOIN' if $minor < 39;

my %ANSWERS = (
  "count(*), sum(a) FROM t RIGHT JOIN gaps('5,7') ON a = value" => '12|8',
  "count(*), sum(a) FROM t RIGHT JOIN apery('3,5', 5) ON a = value" => '5|6',
  "count(*), count(a) FROM t FULL JOIN gaps('3,5') ON a = value" => '6|3',
  "count(*), count(a) FROM t RIGHT JOIN semigroup_children('2,3') ON a = removed" => '2|1',
);

for my $query (sort keys %ANSWERS) {
  my $script = File::Temp->new;
  print $script '.load ', $ENV{EXTENSION} // 'build/semigroup',
    "\nCREATE TABLE t(a);\nINSERT INTO t VALUES (2), (6), (99);\nSELECT $query;\n";
  close $script or die "$script: $!\n";
  my $output = `$shell -batch -init /dev/null :memory: < $script 2>&1`;
  my $refused = $minor < 42 && $output =~ /\A.*error.*use LEFT JOIN\s*\z/;
  ok $refused || $output =~ /\A\Q$ANSWERS{$query}\E\s*\z/, $query or diag $output;
}

done_testing;
