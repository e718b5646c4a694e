#!/usr/bin/env perl
# Each SQL function of an engine topic has a public counterpart, named as semigroup.h says. Each
# public function is tested under faults, and each public header compiles on its own.
use strict;
use warnings;
use Test::More;

sub text_of { open my $file, '<', $_[0] or die "$_[0]: $!\n"; local $/; <$file> }

my @headers = glob 'include/semigroup/*.h';
my $api = join '', map { text_of($_) } @headers;
my %public = map { $_ => 1 } $api =~ /^sg_status sg_(\w+)\(/mg;
my %noted = map { $_ => 1 } map {/\w+/g} $api =~ /SQL:([^.]*)\./g;

for my $topic (grep { !/^(base|columns)$/ } map {m{(\w+)\.h$}} @headers) {
  my $rows = text_of("ext/sqlite/functions/$topic.c");
  my @names = $rows =~ /^    \{"(\w+)",/mg;
  cmp_ok scalar @names, '>', 3, "$topic has its rows";
  my @missing = grep {
    !($public{$_} || $public{s/^semigroup_//r} || $public{"${_}_iterator_new"} || $noted{$_})
  } @names;
  push @missing, grep { !$public{$_} } $rows =~ /CALL\(sg_(?!sql_|unary_)(\w+)\)/g;
  is "@missing", '', "the C API has all of $topic";
}

my %under_faults = map { $_ => 1 } text_of('tests/engine/faults.c') =~ /X\(\w+, (\w+),/g;
is join(' ', grep { !$under_faults{$_} && $_ ne 'iterator_next' } sort keys %public), '',
  'tests/engine/faults.c calls every public function';

is system('cc', qw(-std=c99 -Wall -Wextra -pedantic -Werror -fsyntax-only -x c), $_), 0,
  "$_ stands alone" for @headers;
done_testing;
