name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        # `.ci/release` sets how old a system the downloads run on, so these may be the newest.
        system: [ubuntu-26.04, ubuntu-26.04-arm, macos-latest, macos-26-intel, windows-latest]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.14"
      - run: rustup update stable && pip install 'maturin[zig]'
      - run: bash .ci/release downloads
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: downloads

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
          path: downloads
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes downloads/*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
