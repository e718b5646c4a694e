# The checks beyond `make test`. Each builds in its own folder under $(BUILD).

.PHONY: lint lint-scripts format sqlites sanitize races valgrind fuzz fuzz-run coverage aarch64

FILES ?= $(sort $(shell find include ext tests -name '*.[ch]'))
HOST_TEST := tests/host/connections.c
THREADED := $(HOST_TEST) tests/engine/census/walks.c tests/engine/residues/residues.c

# clang-format and clang-tidy; FILES=… picks some.
lint: $(patsubst %,tidy/%,$(filter %.c,$(FILES)))
	@echo clang-format
	@clang-format --dry-run --Werror $(FILES)

# At its default depth the analyzer takes half a minute on each file of big-integer arithmetic.
tidy/%: FORCE
	@echo "clang-tidy $*"
	@clang-tidy --quiet $* -- $(DIALECT) -DSG_ASSERTIONS $(CPPFLAGS) $(WARNINGS) -fno-caret-diagnostics \
	  -Xclang -analyzer-config -Xclang max-nodes=20000

# $(call scripts,LANGUAGE) finds the scripts by their first line.
scripts = $(shell find .ci ext tests tools -type f -perm -u+x -exec awk 'FNR == 1 && /^.!.*$(1)$$/ { print FILENAME }' {} +)

lint-scripts:
	@$(NEED) shellcheck debian:libperl-critic-perl
	shellcheck $(call scripts,sh)
	perlcritic --quiet $(call scripts,perl) $(wildcard tests/*/*.pm)

format:
	@clang-format -i $(FILES)

# The SQL and host tests and the demo on other versions of SQLite than the system's: the oldest that
# the extension loads in, the last whose values need a connection to be converted, and the newest.
SQLITES ?= 3.38.2 3.53.4 newest

sqlites:
	@for version in $(SQLITES); do folder=$$(tools/other-sqlite $$version) && \
	  PATH=$$folder/bin:$$PATH LD_LIBRARY_PATH=$$folder/lib sh -ec 'sqlite3 --version; \
	    $(MAKE) demo > /dev/null; $(MAKE) $(CHECK) BUILD=$(BUILD)/checked \
	    TESTS="$(filter tests/host/% tests/sql/%,$(TESTS))"' || exit; done

# The tests under AddressSanitizer and UndefinedBehaviorSanitizer, with GCC.
sanitize:
	@SQLITE3="env LD_PRELOAD=$$($(CC) -print-file-name=libasan.so) sqlite3" $(MAKE) $(CHECK) \
	  BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g' \
	  SANITIZE='-fsanitize=address,undefined -fno-sanitize-recover=all'

# Eight connections, and the threads that count and search, under ThreadSanitizer. Its fixed memory layout needs
# address randomization off on recent kernels.
races:
	@RUNNER='setarch -R' $(MAKE) $(CHECK) BUILD=$(BUILD)/races CFLAGS='-O1 -g' \
	  SANITIZE=-fsanitize=thread TESTS='$(THREADED)'

valgrind:
	@$(NEED) valgrind
	@RUNNER='valgrind -q --error-exitcode=9 --leak-check=full' $(MAKE) $(CHECK) \
	  BUILD=$(BUILD)/checked TESTS=$(HOST_TEST)

# libFuzzer, for FUZZ_SECONDS of CPU time on each of FUZZ, or for FUZZ_FLAGS=-runs=N. What it finds is
# saved under $(BUILD)/fuzz.
FUZZ ?= $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SECONDS ?= 600

fuzz: $(LOADABLE)
	@$(NEED) clang sqlite3 debian:libclang-rt-dev
	@tests/fuzz/seeds $(BUILD)/fuzz/seeds
	@$(MAKE) fuzz-run ASSERTIONS=1 CC=clang BUILD=$(BUILD)/fuzz CFLAGS='-O1 -g -DSG_EXACT_BLOCKS' \
	  SANITIZE='-fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

$(BUILD)/tests/fuzz/%: $(BUILD)/obj/tests/fuzz/%.o $(SUPPORT) $(STATIC)
	@mkdir -p $(@D)
	@$(LINK) -fsanitize=fuzzer $^ -lsqlite3 $(LIBS) -o $@

fuzz-run: $(FUZZ:%=$(BUILD)/tests/fuzz/%)
	@for name in $(FUZZ); do tests/fuzz/run $(BUILD) $$name $(FUZZ_SECONDS) $(FUZZ_FLAGS) || exit; done

# Line coverage of ext/ by the tests.
coverage:
	@$(NEED) gcovr
	@$(MAKE) $(CHECK) BUILD=$(BUILD)/coverage CFLAGS='-O1 -fno-inline --coverage -fprofile-update=atomic'
	gcovr --filter ext/ --sort-uncovered --print-summary $(BUILD)/coverage

# The engine's tests on AArch64, for the NEON kernel. It has no GMP there.
aarch64:
	@$(NEED) debian:gcc-aarch64-linux-gnu debian:libc6-dev-arm64-cross debian:qemu-user
	@RUNNER=qemu-aarch64 $(MAKE) $(CHECK) CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar GMP=0 \
	  BUILD=$(BUILD)/aarch64 LDFLAGS=-static CPPFLAGS='-idirafter /usr/include' \
	  TESTS='$(call sources,tests/engine)'
