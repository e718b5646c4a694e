#!/usr/bin/env perl
# Each example of the function table prints what it says, docs/reference/gap.md has every GAP name,
# the demo runs, and the library exports its entry points alone and loads under any name.
use strict;
use warnings;
use open IN => ':crlf';    # as the shell ends its lines on Windows
use File::Copy qw(copy);
use File::Temp qw(tempdir tempfile);
use Test::More;

my $extension = $ENV{EXTENSION} // 'build/semigroup';
my $shell = $ENV{SQLITE3} // 'sqlite3';

sub run_sql {
  my ($handle, $script) = tempfile(UNLINK => 1);
  print $handle ".load $extension\n@_\n";
  close $handle;
  return scalar `$shell -bail -batch -init /dev/null :memory: < $script 2>&1`;
}

my @rows = map { [map { pack 'H*', $_ } split /\|/, $_, -1] } split /\n/,
  run_sql('SELECT hex(name), hex(example), hex(example_output) FROM semigroup_functions;');
my @outputs = split /^@@@\n/m, run_sql(join '', map {"$_->[1];\n.print @@@\n"} @rows);
cmp_ok scalar @rows, '>', 100, 'the function table is there';
for my $row (@rows) {
  my ($name, $example, $output) = @$row;
  ok index($example, $name) >= 0, "the example of $name uses it";
  is shift @outputs, "$output\n", "the example of $name prints its output";
}

open my $gap_page, '<', 'docs/reference/gap.md' or die "docs/reference/gap.md: $!\n";
my %on_page = map { $_ => 1 } map {/\w+/g} <$gap_page>;
my @gap_names = split /, |\n/,
  run_sql('SELECT gap_name FROM semigroup_functions WHERE gap_name IS NOT NULL;');
cmp_ok scalar @gap_names, '>', 200, 'the functions have their GAP names';
is_deeply [grep { !$on_page{$_} } @gap_names], [], 'docs/reference/gap.md has every GAP name';

my $demo = run_sql('.read sql/demo.sql');
is $?, 0, 'the demo runs' or diag $demo;
like $demo, qr/7,24,33,41,50,58,67/, 'the demo shows a closure';

my ($suffix) = grep { -e "$extension.$_" } qw(so dylib dll);
SKIP: {
  skip 'tests/cross/files.t reads the exports of a DLL', 1 if $suffix eq 'dll';
  my $options = $suffix eq 'so' ? '-D --defined-only' : '-gU';
  is_deeply [grep { !/^_*(?:odr_asan|gcov|mangle_path)/ }
               `nm $options $extension.$suffix` =~ /^\S+ [A-Z] _?(\S+)$/mg],
    [qw(sqlite3_extension_init sqlite3_semigroup_init)], 'only the entry points are exported';
}

my $folder = tempdir(CLEANUP => 1);
for my $name ('sqlite-semigroup', 'semigroup (1)', 'libsg-0.2.linux') {
  copy "$extension.$suffix", "$folder/$name.$suffix" or die "$name: $!\n";
  is `$shell -batch -init /dev/null :memory: '.load "$folder/$name"' "SELECT genus('3,5')" 2>&1`, "4\n",
    "a copy named $name loads";
}

mkdir "$folder/José's ⟨work⟩" or die "$folder: $!\n";
copy "$extension.$suffix", "$folder/José's ⟨work⟩/copy.$suffix" or die "copy: $!\n";
is run_sql(qq{.load "$folder/José's ⟨work⟩/copy"\nSELECT semigroup('⟨5, 3⟩');}), "3,5\n",
  'a folder may have any name';
done_testing;
