# make            build/semigroup.so, the loadable extension; it installs no package
# make demo       install what is missing, build, and annotate a catalog
# make test       install what is missing, build, and run the tests; TESTS=… picks some files
# make bench      the speed ratios; BENCH=… picks programs of tests/bench
# make install    and uninstall, with PREFIX and DESTDIR
# make dist       build/sqlite-semigroup-VERSION.tar.gz
# make release    files and wheels for Linux, macOS and Windows, in build/release
# make web        the page for the browser, build/web/index.html
# make docs       docs/reference and the Python class Semigroup, from the function table
#
# GMP=0 builds without big integers. BUILD=… moves the output. tests/checks.mk has the further
# checks: lint, format, sqlites, sanitize, races, valgrind, fuzz, coverage and aarch64.

PREFIX ?= /usr/local
BUILD ?= build
GMP ?= 1
CFLAGS ?= -O2
VERSION := $(shell sed -n 's/^.define SG_VERSION "\(.*\)"/\1/p' include/semigroup.h)

ifeq ($(shell uname),Darwin)
  SUFFIX := dylib
  SHARED := -dynamiclib
  # The system's SQLite cannot load extensions, so prefer Homebrew's.
  BREW := $(shell brew --prefix 2>/dev/null)
  ifneq ($(BREW),)
    override CPPFLAGS += -I$(BREW)/opt/sqlite/include -I$(BREW)/include
    override LDFLAGS += -L$(BREW)/opt/sqlite/lib -L$(BREW)/lib
    export PATH := $(BREW)/opt/sqlite/bin:$(PATH)
  endif
else
  SUFFIX := so
  SHARED := -shared
endif

# -Wpsabi is about vectors that pass between files, and none do. Constants are enums, also in estimates.
# The rows of a table leave out their last fields, which are then 0.
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wno-psabi \
            -Wno-enum-float-conversion -Wno-missing-field-initializers
# Estimates choose between methods, and refuse work. Without fused steps, all processors agree on them.
DIALECT := -std=c11 -ffp-contract=off -D_DEFAULT_SOURCE -DSG_HAVE_GMP=$(GMP) -Iinclude -Iext -Itests \
           $(if $(ASSERTIONS),-DSG_ASSERTIONS)
COMPILE = $(CC) $(DIALECT) $(CPPFLAGS) -fPIC -fvisibility=hidden -pthread $(WARNINGS) \
          $(if $(WERROR),-Werror) $(CFLAGS) $(SANITIZE)
LINK = $(CC) $(CFLAGS) $(SANITIZE) $(LDFLAGS)
ENGINE_LIBS := $(if $(filter 1,$(GMP)),-lgmp) -lm -pthread
LIBS := -lz $(ENGINE_LIBS)
NEED = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' tools/prerequisites
TO_BUILD := cc sqlite-headers zlib $(if $(filter 1,$(GMP)),gmp)

sources = $(sort $(wildcard $(1)/*.c $(1)/*/*.c $(1)/*/*/*.c))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources,$(1)))
programs = $(patsubst %.c,$(BUILD)/%,$(call sources,$(1)))

LOADABLE := $(BUILD)/semigroup.$(SUFFIX)
ENGINE := $(BUILD)/libsemigroup.a
STATIC := $(BUILD)/libsqlite3_semigroup.a
TEXT := $(BUILD)/obj/text.a
SUPPORT := $(BUILD)/obj/support.a
export EXTENSION := $(BUILD)/semigroup

.PHONY: all demo docs test check bench install uninstall dist clean FORCE
.SECONDARY:
.DELETE_ON_ERROR:

all: $(LOADABLE)

# Building

# Every object waits for the prerequisites, and is rebuilt when the flags change.
$(BUILD)/flags: FORCE
	@$(NEED) --check $(TO_BUILD)
	@mkdir -p $(@D)
	@echo '$(COMPILE) $(LINK)' | cmp -s - $@ || echo '$(COMPILE) $(LINK)' > $@

$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo "cc $<"
	@$(COMPILE) -MMD -MP -c $< -o $@

# For static linking, the binding calls SQLite directly.
$(BUILD)/obj/static/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo "cc $< (static)"
	@$(COMPILE) -DSQLITE_CORE -MMD -MP -c $< -o $@

# The catalog's SQL, as the arrays of ext/sqlite/catalog/scripts.h.
SCRIPTS := $(BUILD)/obj/scripts.o
$(SCRIPTS): sql/catalog.sql $(wildcard sql/migration/*.sql) $(BUILD)/flags
	@mkdir -p $(@D)
	@for file in $(filter %.sql,$^); do echo "const char sg_script_$$(basename $$file .sql)[] = {"; \
	  od -An -v -to1 $$file | sed "s/[0-7][0-7]*/'\\\\&',/g"; echo '0};'; done > $(@:.o=.c)
	@$(COMPILE) -c $(@:.o=.c) -o $@

$(LOADABLE): $(call objects,ext/sqlite) $(SCRIPTS) $(call objects,ext/text) \
             $(call objects,ext/engine)
	@echo "ld $@"
	@$(LINK) $(SHARED) $^ $(LIBS) -o $@

$(ENGINE): $(call objects,ext/engine)
$(TEXT): $(call objects,ext/text)
$(SUPPORT): $(call objects,tests/support)
$(STATIC): $(subst /obj/,/obj/static/,$(call objects,ext/sqlite)) $(SCRIPTS) \
           $(call objects,ext/text) $(call objects,ext/engine)
$(ENGINE) $(STATIC) $(TEXT) $(SUPPORT):
	@rm -f $@
	@$(AR) qcs $@ $^

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

clean:
	rm -rf $(BUILD)

demo:
	@$(NEED) $(TO_BUILD) sqlite3
	@$(MAKE) --no-print-directory all
	@rm -f $(BUILD)/demo.db
	@sqlite3 -bail -init /dev/null $(BUILD)/demo.db '.load $(EXTENSION)' '.read sql/demo.sql'
	@printf "\nCarry on with:  sqlite3 -cmd '.load $(EXTENSION)' $(BUILD)/demo.db\n"

docs: $(LOADABLE)
	python3 tools/generate_methods.py $(EXTENSION) > $(BUILD)/methods.py
	mv $(BUILD)/methods.py python/sqlite_semigroup/methods.py
	python3 tools/generate_manual.py $(EXTENSION) docs

# Installing

INCLUDE_DIR = $(DESTDIR)$(PREFIX)/include
LIB_DIR = $(DESTDIR)$(PREFIX)/lib
DATA_DIR = $(DESTDIR)$(PREFIX)/share/sqlite-semigroup

# $(call pkg_config,NAME,DESCRIPTION,LIBS). The libraries are static, so LIBS has all they need.
pkg_config = printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$${prefix}/lib' \
  'includedir=$${prefix}/include' '' 'Name: $(1)' 'Description: $(2)' 'Version: $(VERSION)' \
  'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -l$(1) $(3)' > '$(LIB_DIR)/pkgconfig/$(1).pc'

install: $(LOADABLE) $(ENGINE) $(STATIC)
	install -d '$(INCLUDE_DIR)/semigroup' '$(LIB_DIR)/pkgconfig' '$(DATA_DIR)/sql/recipes'
	install -m 644 include/*.h '$(INCLUDE_DIR)'
	install -m 644 include/semigroup/*.h '$(INCLUDE_DIR)/semigroup'
	install -m 755 $(LOADABLE) '$(LIB_DIR)'
	install -m 644 $(ENGINE) $(STATIC) '$(LIB_DIR)'
	install -m 644 sql/*.sql '$(DATA_DIR)/sql'
	install -m 644 sql/recipes/*.sql '$(DATA_DIR)/sql/recipes'
	@$(call pkg_config,semigroup,Exact computation with numerical semigroups,$(ENGINE_LIBS))
	@$(call pkg_config,sqlite3_semigroup,Numerical semigroups for SQLite,-lsqlite3 $(LIBS))

uninstall:
	rm -f $(foreach file,$(wildcard include/*.h include/*/*.h),'$(INCLUDE_DIR)/$(file:include/%=%)') \
	  $(foreach file,$(LOADABLE) $(ENGINE) $(STATIC),'$(LIB_DIR)/$(notdir $(file))') \
	  '$(LIB_DIR)/pkgconfig/semigroup.pc' '$(LIB_DIR)/pkgconfig/sqlite3_semigroup.pc' \
	  $(foreach file,$(wildcard sql/*.sql sql/recipes/*.sql),'$(DATA_DIR)/$(file)')
	@rmdir '$(INCLUDE_DIR)/semigroup' '$(DATA_DIR)/sql/recipes' '$(DATA_DIR)/sql' '$(DATA_DIR)' \
	  2>/dev/null || true

RELEASE := sqlite-semigroup-$(VERSION)

dist:
	@rm -rf $(BUILD)/$(RELEASE) && mkdir -p $(BUILD)/$(RELEASE)
	@cp -Rp .biome.json .ci .clang-format .clang-tidy .git[ai]* .github CHANGELOG.md LICENSE Makefile \
	  README.md CITATION.cff pyproject.toml docs ext include python sql tests tools $(BUILD)/$(RELEASE)
	tar -C $(BUILD) --exclude __pycache__ --exclude '.*_cache' -czf $(BUILD)/$(RELEASE).tar.gz $(RELEASE)
	@rm -rf $(BUILD)/$(RELEASE)

# Testing

$(BUILD)/tests/engine/%: $(BUILD)/obj/tests/engine/%.o $(SUPPORT) $(ENGINE)
	@mkdir -p $(@D)
	@$(LINK) $^ $(ENGINE_LIBS) -o $@

$(BUILD)/tests/text/%: $(BUILD)/obj/tests/text/%.o $(SUPPORT) $(TEXT) $(ENGINE)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBS) -o $@

$(BUILD)/tests/host/%: $(BUILD)/obj/tests/host/%.o $(SUPPORT) $(STATIC) | $(LOADABLE)
	@mkdir -p $(@D)
	@$(LINK) $^ -lsqlite3 $(LIBS) -o $@

$(BUILD)/tests/host/libraries: $(BUILD)/obj/tests/host/libraries.o $(SUPPORT) $(ENGINE) | $(LOADABLE)
	@mkdir -p $(@D)
	@$(LINK) $^ -ldl $(ENGINE_LIBS) -o $@

TESTS ?= $(call sources,tests/engine) $(call sources,tests/text) $(call sources,tests/host) \
         $(sort $(wildcard tests/sql/*.sql tests/sql/*.t tests/manual/*.t tests/tools/*.t)) \
         $(if $(filter 1,$(GMP)),$(sort $(wildcard tests/sql/gmp/*.sql)))
RUNNABLE_TESTS = $(patsubst %.c,$(BUILD)/%,$(TESTS))

PROVE_FLAGS ?= --verbose
# The tests have a build of their own, in which a false assertion aborts.
CHECK = --no-print-directory check ASSERTIONS=1

test:
	@$(NEED) $(TO_BUILD) sqlite3 prove
	@$(MAKE) --no-print-directory all
	@$(MAKE) $(CHECK) BUILD=$(BUILD)/checked

# The tests on the build in $(BUILD), as it is.
check: $(RUNNABLE_TESTS) $(if $(filter-out %.c,$(TESTS)),$(LOADABLE))
	@GMP=$(GMP) prove $(PROVE_FLAGS) --exec tests/tools/tap $(RUNNABLE_TESTS)

include tests/checks.mk
include tools/release/release.mk
include tests/cross/cross.mk
include tools/web.mk

# Measuring

BENCH ?= $(filter-out bench gap,$(basename $(notdir $(wildcard tests/bench/*.c))))

$(BUILD)/tests/bench/%: $(BUILD)/obj/tests/bench/%.o $(BUILD)/obj/tests/bench/bench.o \
                        $(BUILD)/obj/tests/bench/gap.o $(SUPPORT) $(STATIC)
	@mkdir -p $(@D)
	@$(LINK) $^ -lsqlite3 $(LIBS) -o $@

bench: $(LOADABLE) $(BENCH:%=$(BUILD)/tests/bench/%)
	@$(NEED) sqlite3
	@for name in $(BENCH); do $(BUILD)/tests/bench/$$name || exit; done
