#!/usr/bin/env perl
# examples.t fails on each kind of faulty page, and names the place.
use strict;
use warnings;
use File::Temp;
use FindBin;
use Test::More;

# Follows pages of one block each, given as a language and its text.
sub follow {
  my @pages = map {
    my $page = File::Temp->new(SUFFIX => '.md');
    print $page "```$_\n```\n";
    close $page;
    $page;
  } @_;
  my $report = `'$FindBin::Bin/examples.t' @pages 2>&1`;
  return $? ? $report =~ /(\Q$pages[-1]\E:\d+)/ ? 'fails' : $report : 'passes';
}

my @cases = (
  ['passes', 'right output', "sql\nSELECT gaps('2,5');\n-- 1,3"],
  ['fails', 'wrong output', "sql\nSELECT gaps('2,5');\n-- 1"],
  ['fails', 'a missing row', "sql\nSELECT value FROM gaps('2,5');\n-- 1"],
  ['passes', 'rows left out', "sql\nSELECT value FROM gaps('3,5');\n-- 1\n-- ...\n-- 7"],
  ['fails', 'an error that is not shown', "sql\nSELECT genus('4,6');"],
  ['fails', 'a dot command that fails', "sql\n.read nothing.sql"],
  ['fails', 'a result in a comment', "sql\nSELECT genus('2,5'); -- 3"],
  ['fails', 'a table of an earlier page', "sql\nCREATE TABLE t(x);", "sql\nCREATE TABLE t(x);"],
  ['fails', 'a command that fails', "sh\nfalse\ntrue"],
  ['fails', 'a pipe that fails', "sh\nfalse | cat"],
  ['fails', 'output that is not shown', "console\n\$ echo 1"],
  ['passes', 'an error that is shown', "console\n\$ echo no >&2 && \\\n  false\nno"],
  ['passes', 'a block that says why it is not run', "sh\ntrue\n```\n<!-- Not run: it fails. -->\n```sh\nfalse"],
  ['fails', 'an unknown language', "bash\ntrue"],
);
for (@cases) {
  my ($outcome, $name, @pages) = @$_;
  is follow(@pages), $outcome, "$name $outcome";
}
done_testing;
