# NOT YET RUN. This workflow has been checked by actionlint only.
#
# It builds every file on one Linux machine, tests each on a real machine of its platform, and on a
# tag vVERSION publishes them. Publishing needs three settings: the environment `pypi` as a trusted
# publisher of the package, GitHub Pages with Actions as its source, and a rule for the tags `v*` in
# the environment `github-pages`. PyPI comes last, as it is the one step that cannot be repeated.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    container: debian:bookworm
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache/sqlite-semigroup
          key: cross-${{ hashFiles('tools/release/fetch', 'tools/release/toolchain', 'tests/cross/host') }}
      - run: make -j"$(nproc)" test-release site PROVE_FLAGS=
      - name: The tag is the version
        if: github.ref_type == 'tag'
        run: test -e "build/release/sqlite-semigroup-${GITHUB_REF_NAME#v}.tar.gz"
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: build/release
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site

  test:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, platform: linux-x86_64, tag: manylinux_2_17_x86_64 }
          - { runner: ubuntu-24.04-arm, platform: linux-aarch64, tag: manylinux_2_17_aarch64 }
          - { runner: macos-15, platform: macos-arm64, tag: macosx_11_0_arm64 }
          - { runner: macos-15-intel, platform: macos-x86_64, tag: macosx_11_0_x86_64 }
          - { runner: windows-2022, platform: windows-x86_64, tag: win_amd64 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: build/release
      - uses: actions/setup-python@v5
        with:
          python-version: '3.13'

      - name: A shell that loads extensions
        run: |
          case $RUNNER_OS in
          Linux) sudo apt-get update && sudo apt-get install -y sqlite3 ;;
          macOS) brew install sqlite && echo "$(brew --prefix sqlite)/bin" >> "$GITHUB_PATH" ;;
          Windows) choco install --yes sqlite && echo "TMPDIR=$(cygpath -m "$RUNNER_TEMP")" >> "$GITHUB_ENV" ;;
          esac
      - name: The SQL tests, on the loadable file
        run: |
          EXTENSION=$(echo build/release/*-${{ matrix.platform }})/semigroup
          export EXTENSION
          for file in tests/sql/*.sql tests/sql/gmp/*.sql; do perl tests/tools/tap "$file"; done

      - name: The Python tests, on the wheel
        run: |
          pip install "$(echo build/release/*-${{ matrix.tag }}.whl)[dask]" \
            --requirement python/tests/requirements.txt
          pytest --ignore python/tests/test_slurm.py --ignore python/tests/test_datasette.py \
            --ignore python/tests/test_manual.py

  page:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-24.04
    environment: github-pages
    permissions:
      id-token: write
      pages: write
    steps:
      - uses: actions/deploy-pages@v4

  publish:
    needs: page
    runs-on: ubuntu-24.04
    environment: pypi
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      # First, since the wheels' notice points to the GMP source among these files.
      - name: The downloads
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          find release -maxdepth 1 -type f -print0 |
            xargs -0 gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - run: mkdir dist && cp release/sqlite_semigroup-* dist
      - uses: pypa/gh-action-pypi-publish@release/v1
