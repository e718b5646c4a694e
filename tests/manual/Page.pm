# Reads the examples of a page of the manual. README.md in this folder has the convention.
package Page;
use strict;
use warnings;
use File::Find qw(find);
use List::Util qw(uniq);

my %DISPLAYS = map { $_ => 1 } qw(text c csv json gap latex);
my %READERS = (
  sql => \&sql_steps,
  sh => sub { script_steps('shell', @_) },
  python => sub { script_steps('python', @_) },
  console => sub { prompt_steps('shell', qr/^\$ /, sub { $_[0] =~ /(?:\\|\||&&)$/ }, @_) },
  pycon => sub { prompt_steps('prompt', qr/^(?:>>>|\.\.\.)(?: |$)/, sub { $_[1] =~ /^\.\.\./ }, @_) },
);

sub text {
  my ($path) = @_;
  open my $file, '<', $path or die "$path: $!\n";
  local $/;
  return scalar <$file>;
}

# Every page, in the order of reading: README.md, those that its section "Manual" links, and the rest.
sub all {
  my ($contents) = text('README.md') =~ /^## Manual\n(.*)/ms or die "README.md has no contents\n";
  my @found;
  find({wanted => sub { push @found, $_ if /\.md$/ }, no_chdir => 1}, 'docs');
  return uniq 'README.md', $contents =~ m{\]\((docs/[^)#]+\.md)}g, sort(@found),
    qw(CHANGELOG.md python/README.md);
}

# The fenced blocks of a file, each with its language, the number of its first line, and its lines.
sub blocks {
  my ($path) = @_;
  open my $file, '<', $path or die "$path: $!\n";
  my (@blocks, $indent, $fence, $excuse);
  while (my $line = <$file>) {
    chomp $line;
    if (!$fence) {
      ($excuse) = $line =~ /^<!-- Not run: (.+) -->$/ unless $line =~ /^ *(?:`{3}|~{3})/;
      next unless ($indent, $fence, my $language) = $line =~ /^( *)(`{3,}|~{3,}) *(.*)$/;
      push @blocks, {language => $language, line => $. + 1, lines => [], excuse => $excuse};
      undef $excuse;
    } elsif ($line eq "$indent$fence") {
      undef $fence;
    } else {
      push @{$blocks[-1]{lines}}, $line =~ s/^$indent//r;
    }
  }
  die "$path:$blocks[-1]{line}: the block is not closed\n" if $fence;
  return @blocks;
}

# A step is `code` for one `kind` of session, from `line` on. It has `output` if the page shows it,
# and `excuse` if the page says why it is not run.
sub steps {
  my ($path) = @_;
  my @steps;
  for my $block (grep { !$DISPLAYS{$_->{language}} } blocks($path)) {
    my ($language, $line, $lines, $excuse) = @$block{qw(language line lines excuse)};
    my $reader = $READERS{$language}
      or die "$path:$line: a block must be one of @{[sort keys %READERS, keys %DISPLAYS]}\n";
    push @steps, $excuse ? {line => $line, code => '', excuse => $excuse}
                         : $reader->("$path:", $line, @$lines);
  }
  return @steps;
}

sub script_steps {
  my ($kind, undef, $line, @lines) = @_;
  return {kind => $kind, line => $line, code => join '', map {"$_\n"} @lines};
}

sub sql_steps {
  my ($place, $line, @lines) = @_;
  my @steps;
  for (@lines) {
    if (/^--(?: |$)(.*)/) {
      die "$place$line: output with no statement\n" unless @steps;
      $steps[-1]{output} .= "$1\n";
    } else {
      die "$place$line: a -- comment looks like output, and is not checked\n"
        if !/^\./ && s/'[^']*'//gr =~ /--/;
      push @steps, {kind => 'sql', line => $line} if !@steps || defined $steps[-1]{output};
      $steps[-1]{code} .= "$_\n";
    }
    $line++;
  }
  return @steps;
}

# A transcript. $continues says from the code so far and the next line whether that line is code too.
sub prompt_steps {
  my ($kind, $prompt, $continues, $place, $line, @lines) = @_;
  my @steps;
  for (@lines) {
    if (@steps && $steps[-1]{output} eq '' && $continues->($steps[-1]{code}, $_)) {
      $steps[-1]{code} .= s/$prompt//r . "\n";
    } elsif (/$prompt/ && !/^\.\.\./) {
      push @steps, {kind => $kind, line => $line, code => s/$prompt//r . "\n", output => ''};
    } else {
      die "$place$line: output with no prompt before it\n" unless @steps;
      $steps[-1]{output} .= "$_\n";
    }
    $line++;
  }
  return @steps;
}

1;
