# make            build/semigroup.so, the loadable extension
# make demo       annotate a catalog
# make test       the tests, as TAP under prove; TESTS=… picks some
# make sanitize   the same under AddressSanitizer and UndefinedBehaviorSanitizer
# make lint       clang-format and clang-tidy; FILES=… picks some. `make format` rewrites.
# make bench      the speed ratios; BENCH=… picks programs of tests/bench
# make docs       docs/functions.md, from the function table
#
# GMP=0 builds without big integers. BUILD=… moves the output.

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

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
DIALECT := -std=c11 -D_DEFAULT_SOURCE -DSG_HAVE_GMP=$(GMP) -Iinclude -Iext -Itests
COMPILE = $(CC) $(DIALECT) $(CPPFLAGS) -fPIC -fvisibility=hidden -pthread $(WARNINGS) \
          $(if $(WERROR),-Werror) $(CFLAGS) $(SANITIZE)
LINK = $(CC) $(CFLAGS) $(SANITIZE) $(LDFLAGS)
ENGINE_LIBS := $(if $(filter 1,$(GMP)),-lgmp) -lm -pthread
LIBS := -lz $(ENGINE_LIBS)
NEED = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' tests/tools/prerequisites

sources = $(sort $(wildcard $(1)/*.c $(1)/*/*.c))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources,$(1)))
programs = $(patsubst %.c,$(BUILD)/%,$(call sources,$(1)))

LOADABLE := $(BUILD)/semigroup.$(SUFFIX)
ENGINE := $(BUILD)/libsemigroup.a
TEXT := $(BUILD)/obj/text.a
SUPPORT := $(BUILD)/obj/support.a
export EXTENSION := $(BUILD)/semigroup

.PHONY: all test sanitize lint format bench clean FORCE
.SECONDARY:
.DELETE_ON_ERROR:

all: $(LOADABLE)

# Building

# Every object waits for the prerequisites, and is rebuilt when the flags change.
$(BUILD)/flags: FORCE
	@$(NEED) cc sqlite-headers zlib $(if $(filter 1,$(GMP)),gmp)
	@mkdir -p $(@D)
	@echo '$(COMPILE) $(LINK)' | cmp -s - $@ || echo '$(COMPILE) $(LINK)' > $@

$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo "cc $<"
	@$(COMPILE) -MMD -MP -c $< -o $@

$(LOADABLE): $(call objects,ext/sqlite) $(call objects,ext/text) $(call objects,ext/engine)
	@echo "ld $@"
	@$(LINK) $(SHARED) $^ $(LIBS) -o $@

$(ENGINE): $(call objects,ext/engine)
$(TEXT): $(call objects,ext/text)
$(SUPPORT): $(call objects,tests/support)
$(ENGINE) $(TEXT) $(SUPPORT):
	@rm -f $@
	@$(AR) rcs $@ $^

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

clean:
	rm -rf $(BUILD)

# Testing

$(BUILD)/tests/engine/%: $(BUILD)/obj/tests/engine/%.o $(SUPPORT) $(ENGINE)
	@mkdir -p $(@D)
	@$(LINK) $^ $(ENGINE_LIBS) -o $@

$(BUILD)/tests/text/%: $(BUILD)/obj/tests/text/%.o $(SUPPORT) $(TEXT) $(ENGINE)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBS) -o $@

TESTS ?= $(call programs,tests/engine) $(call programs,tests/text) \
         $(sort $(wildcard tests/sql/*.sql tests/sql/*.t))

test: $(TESTS) $(if $(filter tests/%,$(TESTS)),$(LOADABLE))
	@$(NEED) sqlite3 prove
	@GMP=$(GMP) prove $(PROVE_FLAGS) --exec tests/tools/tap $(TESTS)

sanitize:
	@SQLITE3="env LD_PRELOAD=$$($(CC) -print-file-name=libasan.so) sqlite3" $(MAKE) test \
	  BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g' \
	  SANITIZE='-fsanitize=address,undefined -fno-sanitize-recover=all'

FILES ?= $(sort $(shell find include ext tests -name '*.[ch]'))

lint: $(patsubst %,tidy/%,$(filter %.c,$(FILES)))
	clang-format --dry-run --Werror $(FILES)

tidy/%: FORCE
	@echo "clang-tidy $*"
	@clang-tidy --quiet $* -- $(DIALECT) $(CPPFLAGS) $(WARNINGS) -fno-caret-diagnostics

format:
	clang-format -i $(FILES)

# Measuring

BENCH ?= $(filter-out bench,$(basename $(notdir $(wildcard tests/bench/*.c))))

$(BUILD)/tests/bench/%: $(BUILD)/obj/tests/bench/%.o $(BUILD)/obj/tests/bench/bench.o $(SUPPORT) \
                        $(ENGINE)
	@mkdir -p $(@D)
	@$(LINK) $^ -lsqlite3 $(LIBS) -o $@

bench: $(LOADABLE) $(BENCH:%=$(BUILD)/tests/bench/%)
	@$(NEED) sqlite3
	@for name in $(BENCH); do $(BUILD)/tests/bench/$$name || exit; done
