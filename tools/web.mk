# make web        build/web/index.html: one file, with SQLite and the extension in WebAssembly
# make web-shell  build/wasm/bin/sqlite3: SQLite's shell on the same objects, for the tests
# make site       build/site: the manual, with that page as atlas.html

.PHONY: web web-shell site

WEB_LIBRARIES := libjs-chart.js libjs-codemirror libjs-katex node-dagre-layout

ifndef WASM_TOOLCHAIN

# One make for both goals, which share their objects.
web web-shell: wasm-goals
	@:

wasm-goals: FORCE
	@$(NEED) python3 esbuild $(WEB_LIBRARIES:%=debian:%)
	@toolchain=$$(tools/release/toolchain wasm) && $(MAKE) --no-print-directory \
	  $(or $(filter web web-shell,$(MAKECMDGOALS)),web) GMP=1 \
	  WASM_TOOLCHAIN=$$toolchain BUILD=$(BUILD)/wasm PAGE=$(BUILD)/web/index.html \
	  CC=$$toolchain/bin/cc AR=$$toolchain/bin/ar CPPFLAGS="-isystem $$toolchain/include" \
	  CFLAGS='$(WASM_CFLAGS)' LDFLAGS=

site: web
	@$(NEED) debian:python3-venv
	/usr/bin/python3 -m venv $(BUILD)/sphinx
	$(BUILD)/sphinx/bin/pip install --quiet --requirement tools/site/requirements.txt
	rm -rf $(BUILD)/site
	$(BUILD)/sphinx/bin/sphinx-build -q -W -E -c tools/site -d $(BUILD)/sphinx/trees docs $(BUILD)/site
	cp $(BUILD)/site/README.html $(BUILD)/site/index.html
	cp $(BUILD)/web/index.html $(BUILD)/site/atlas.html

# Every browser that can unpack the page has the vector instructions.
WASM_CFLAGS ?= -O2 -g0 -msimd128

else

COMPILE := $(filter-out -fPIC -pthread,$(COMPILE))
# The stack lies below the data, so that running out of it is a trap and overwrites nothing.
WASM_LINK = $(LINK) $^ -L$(WASM_TOOLCHAIN)/lib -lgmp -lz -Wl,-z,stack-size=8388608 -o $@

SQLITE_OPTIONS := -DSQLITE_THREADSAFE=0 -DSQLITE_TEMP_STORE=3 -DSQLITE_DEFAULT_MEMSTATUS=0 \
  -DSQLITE_ENABLE_MATH_FUNCTIONS -DSQLITE_OMIT_WAL -DSQLITE_OMIT_DEPRECATED \
  -DSQLITE_OMIT_SHARED_CACHE -DSQLITE_OMIT_LOCALTIME
COMPILE_SQLITE = $(CC) $(CPPFLAGS) -w -g0 $(SQLITE_OPTIONS)

$(BUILD)/sqlite3.o: $(WASM_TOOLCHAIN)/src/sqlite3.c $(BUILD)/flags
	@mkdir -p $(@D)
	@echo "cc sqlite3.c"
	@$(COMPILE_SQLITE) -Os -DSQLITE_OS_OTHER -DSQLITE_OMIT_LOAD_EXTENSION -c $< -o $@

# The module exports what the worker's binding declares.
EXPORTS = $(shell sed -n 's/^ \* @property .* \(sqlite3_[a-z0-9_]*\)$$/\1/p' ext/wasm/worker/module.js)

$(BUILD)/semigroup.wasm: $(BUILD)/obj/ext/wasm/host.o $(BUILD)/sqlite3.o $(STATIC) \
                         ext/wasm/worker/module.js
	@echo "ld $@"
	@$(filter-out %.js,$(WASM_LINK)) -s -mexec-model=reactor $(EXPORTS:%=-Wl,--export=%)

BUNDLE = NODE_PATH=/usr/share/javascript:/usr/share/nodejs esbuild --log-level=warning --bundle \
  --minify --preserve-symlinks --target=es2022 --outfile=$@ $<

$(BUILD)/%.js: ext/wasm/%/main.js $(wildcard ext/wasm/*/*.js)
	@$(BUNDLE)

$(BUILD)/style.css: ext/wasm/page/style.css $(wildcard ext/wasm/page/*.css)
	@$(BUNDLE)

$(PAGE): $(addprefix $(BUILD)/,semigroup.wasm page.js worker.js style.css) LICENSE \
         tools/release/NOTICE ext/wasm/page/index.html tools/assemble_page.py
	@mkdir -p $(@D)
	@python3 tools/assemble_page.py $(VERSION) $(BUILD) $(WASM_TOOLCHAIN)/licenses $@ \
	  $(WEB_LIBRARIES) node-graphlibrary node-lodash

web: $(PAGE)
	@echo "Open $(PAGE) in a browser. It is $$(($$(wc -c < $(PAGE)) / 1000)) kB."

include tests/web/shell.mk

endif
