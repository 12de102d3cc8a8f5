name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # `.ci/run` installs Debian's packages. Ubuntu's Chromium is only a snap.
    container: rust:1.95-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: |
          apt-get update && apt-get install -y python3-venv
          rustup component add clippy rustfmt
          rustup target add wasm32-unknown-unknown
          git config --global --add safe.directory '*'
      - name: Install elan, which fetches the Lean that lean/lean-toolchain names
        shell: bash
        run: |
          curl -sSfL https://elan.lean-lang.org/elan-init.sh | sh -s -- -y --no-modify-path --default-toolchain none
          echo "$HOME/.elan/bin" >> "$GITHUB_PATH"
      - run: .ci/run

  # What a plain `cargo install` gets: the newest dependencies, and none of .cargo/config.toml.
  newest-dependencies:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rm -r .cargo && rustup update stable
      - run: cargo install --debug --path crates/pileplan-cli
      - run: pileplan sort new-deck --to mnemonica

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup update stable
      - run: cargo test --locked
