# make release: the files to publish, in $(BUILD)/release. PLATFORMS=… picks some.

.PHONY: release

PLATFORMS ?= linux-x86_64 linux-aarch64 macos-arm64 macos-x86_64 windows-x86_64

release: dist $(PLATFORMS:%=cross/%)
	@tools/release/package $(BUILD) $(VERSION) $(PLATFORMS)

system = $(firstword $(subst -, ,$(1)))
SUFFIX_linux := so
SUFFIX_macos := dylib
SUFFIX_windows := dll
# GMP's assembly ignores -fvisibility, and a host may have a GMP of its own.
SHARED_linux := -Wl,--version-script=tools/release/exports.map -Wl,-z,noexecstack -Wl,--gc-sections
SHARED_macos := -Wl,-install_name,@rpath/semigroup.dylib -Wl,-dead_strip
SHARED_windows := -Wl,--gc-sections
# Microsoft's layout of a struct would align an sg_wide to 16, and a block is aligned to 8.
CFLAGS_windows := -mno-ms-bitfields

# $(call cross_make,PLATFORM) is this Makefile, for that platform, in $(BUILD)/cross/PLATFORM.
cross_make = tools=$$(tools/release/toolchain $(1)) && $(MAKE) BUILD=$(BUILD)/cross/$(1) GMP=1 \
  CC="$$tools/bin/cc" AR="$$tools/bin/ar" CPPFLAGS="-isystem $$tools/include" \
  CFLAGS='-O2 -g0 -ffunction-sections -fdata-sections $(CFLAGS_$(call system,$(1)))' \
  LDFLAGS="-s -L$$tools/lib" \
  SUFFIX=$(SUFFIX_$(call system,$(1))) SHARED='-shared $(SHARED_$(call system,$(1)))'

cross/%: FORCE
	+@$(call cross_make,$*) all
