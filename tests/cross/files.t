#!/usr/bin/env perl
# What `make release` wrote into $RELEASE_FOLDER for $PLATFORMS, read with LLVM's tools and not run: each
# file is for its platform, needs only the system, exports the entry points alone, keeps its
# threads and vector kernels, and is the same in its archive and in its wheel.
use strict;
use warnings;
use File::Temp qw(tempdir);
use Test::More;

my ($release, $version) = @ENV{qw(RELEASE_FOLDER VERSION)};

my %linux = (file => 'semigroup.so', needs => qr/^(?:lib(?:c|m|pthread|dl)|ld-linux-[\w-]+)\.so\.\d$/,
             thread => 'pthread_create');
my %macos = (file => 'semigroup.dylib', needs => qr{^/usr/lib/libSystem\.B\.dylib$},
             thread => '_pthread_create');
my @x86 = (qr/vpminub.*%ymm/, qr/vpminub.*%zmm/, qr/vpcompressq/, qr/\bcpuid\b/);
my @neon = (qr/\bumin(?:\.16b\s|\s+v\d+\.16b)/);
my %platforms = (
  'linux-x86_64' => {%linux, format => 'elf64-x86-64', code => \@x86, tag => 'manylinux_2_17_x86_64'},
  'linux-aarch64' =>
    {%linux, format => 'elf64-littleaarch64', code => \@neon, tag => 'manylinux_2_17_aarch64'},
  'macos-arm64' => {%macos, format => 'Mach-O arm64', code => \@neon, tag => 'macosx_11_0_arm64'},
  'macos-x86_64' => {%macos, format => 'Mach-O 64-bit x86-64', code => \@x86, tag => 'macosx_11_0_x86_64'},
  'windows-x86_64' => {file => 'semigroup.dll', format => 'COFF-x86-64', code => \@x86, tag => 'win_amd64',
                       needs => qr/^(?:KERNEL32|api-ms-win-crt-[\w-]+)\.dll$/, thread => '_beginthreadex'});

sub output {
  my $text = `@_`;
  BAIL_OUT("this failed: @_") if $?;
  return $text;
}

sub symbols {
  my ($file, $defined) = @_;
  if ($file =~ /\.dll$/) {
    return output('llvm-readobj --coff-exports', $file) =~ /Name: (\w+)/g if $defined;
    return output('llvm-readobj --coff-imports', $file) =~ /Symbol: (\w+)/g;
  }
  return output('llvm-nm -j', $file =~ /\.so$/ ? '-D' : '', '-u', $file) =~ /^(\w+)/mg unless $defined;
  return output('llvm-nm -j -D --defined-only', $file) =~ /^(\w+)/mg if $file =~ /\.so$/;
  # The linker adds two names of its own for the library's header.
  return grep { !/^(?:__dso_handle|_mh_dylib_header)$/ }
    output('llvm-objdump --macho --exports-trie', $file) =~ /^0x\w+ +_(\w+)/mg;
}

sub check_loadable {
  my ($file, $expected) = @_;
  my $summary = output('llvm-readobj --needed-libs', $file);
  like $summary, qr/^Format: \Q$expected->{format}\E$/m, 'it is for its platform';
  my @needed = grep { $_ ne '@rpath/semigroup.dylib' } $summary =~ /^  (\S+)$/mg;
  ok @needed && !grep({ $_ !~ $expected->{needs} } @needed), 'it needs only the system' or diag "@needed";
  is_deeply [sort +symbols($file, 1)], [qw(sqlite3_extension_init sqlite3_semigroup_init)],
    'it exports the entry points alone';
  my @imports = symbols($file, 0);
  is_deeply [grep {/gmp|inflate|sqlite3|sg_/} @imports], [], 'GMP and zlib are inside';
  ok grep({ $_ eq $expected->{thread} } @imports), 'it starts threads';
  my $code = output('llvm-objdump -d --no-show-raw-insn', $file);
  ok $code =~ $_, "its code has $_" for @{$expected->{code}};
  unlike output('llvm-strings', $file), qr/\Q$ENV{HOME}\E\/|\Q$ENV{PWD}\E/, 'it names no folder of this machine';
}

sub check_macos {
  my ($file, $platform) = @_;
  my $headers = output('llvm-objdump --macho --private-headers', $file);
  like $headers, qr/\bDYLIB\b.*\bTWOLEVEL\b/, 'it is a dynamic library';
  like $headers, qr/platform macos\s+sdk \S+\s+minos 11\.0$/m, 'it asks for macOS 11, as its wheel says';
  like $headers, qr/LC_CODE_SIGNATURE/, 'it is signed, as Apple silicon demands' if $platform =~ /arm64/;
}

sub check_wheel {
  my ($wheel, $folder, $tag) = @_;
  my $unpacked = tempdir(CLEANUP => 1);
  output("unzip -q $wheel -d $unpacked");
  is `diff -r -x tests $folder $unpacked/sqlite_semigroup | grep -v '^Only in $unpacked'`, '',
    'the wheel holds the same files';
  my $details = output("cat $unpacked/*.dist-info/WHEEL $unpacked/*.dist-info/METADATA");
  like $details, qr/^Tag: py3-none-$tag$/m, 'the wheel has its tag';
  like $details, qr/^License-Expression: .*LGPL-3\.0-or-later/m, "the wheel declares GMP's licence";
  return unless $tag =~ /^manylinux_2_(\d+)/;
  my $promised = $1;
  my $audit = output("auditwheel show $wheel") =~ s/\s+/ /gr;
  my ($found) = $audit =~ /consistent with the following platform tag: "manylinux_2_(\d+)_/;
  ok $found && $found <= $promised, 'auditwheel agrees with the tag' or diag $audit;
}

for my $platform (split ' ', $ENV{PLATFORMS}) {
  subtest $platform => sub {
    my $expected = $platforms{$platform};
    my $name = "sqlite-semigroup-$version-$platform";
    my ($folder, $unpacked) = ("$release/$name", tempdir(CLEANUP => 1));
    check_loadable("$folder/$expected->{file}", $expected);
    check_macos("$folder/$expected->{file}", $platform) if $platform =~ /^macos/;
    ok -s "$folder/$_", "$_ is beside it"
      for qw(LICENSE NOTICE licenses/gmp-lgpl-3.txt licenses/gmp-gpl-3.txt licenses/zlib.txt sql/catalog.sql);
    output($platform =~ /^windows/ ? "unzip -q $folder.zip -d $unpacked" : "tar -xf $folder.tar.gz -C $unpacked");
    is `diff -r $folder $unpacked/$name 2>&1`, '', 'the archive holds the same files';
    check_wheel("$release/sqlite_semigroup-$version-py3-none-$expected->{tag}.whl", $folder, $expected->{tag});
  };
}

my @checked = output("cd $release && sha256sum --check SHA256SUMS") =~ /^(.*): OK$/mg;
is_deeply [sort @checked, 'SHA256SUMS'], [sort map {s{.*/}{}r} grep {-f} glob "$release/*"],
  'every file has its checksum';
like output("tar -tf $release/gmp-source.tar.gz"), qr{^gmp-source/configure$}m, "GMP's source is there";
like output("tar -tf $release/sqlite-semigroup-$version.tar.gz"), qr{/tools/release/toolchain$}m,
  'and ours, with what links the two';
done_testing;
