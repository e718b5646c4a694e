#!/usr/bin/env perl
# Each link of the manual leads to a file and a heading, and each page that a source names is there.
use strict;
use warnings;
use Encode qw(decode_utf8);
use File::Basename qw(dirname);
use File::Find qw(find);
use FindBin;
use Test::More;
use lib $FindBin::Bin;
use Page;

sub prose { return decode_utf8(Page::text(@_)) =~ s/^ *```.*?^ *```$//msgr }

# GitHub's names for the headings.
sub anchors { return map { lc(s/[^\w -]//gr) =~ tr/ /-/r } prose(@_) =~ /^#+ (.*)/mg }

sub is_broken {
  my ($page, $link) = @_;
  my ($file, $anchor) = split /#/, $link;
  my $target = $file eq '' ? $page : dirname($page) . "/$file";
  return !-e $target || defined $anchor && !grep { $_ eq $anchor } anchors($target);
}

for my $page (Page::all()) {
  my @links = (prose($page) =~ s/`[^`\n]*`//gr) =~ /(?|\]\(([^)\s]+)\)|<img src="([^"]+)")/g;
  is join(' ', grep { !/^https?:/ && is_broken($page, $_) } @links), '', "$page has no broken link";
}

my @missing;
my $check = sub {
  my $source = $_;
  return unless -f $source && -T $source;
  push @missing, map {"$source: $_"} grep { !-e } Page::text($source) =~ m{\b(docs/[\w/-]+\.md)}g;
};
find({wanted => $check, no_chdir => 1}, qw(.ci Makefile ext include pyproject.toml python sql tests tools));
is "@missing", '', 'the pages that the sources name are there';
done_testing;
