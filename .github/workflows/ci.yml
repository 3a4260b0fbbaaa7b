name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # Debian has Chromium as a plain package, where Ubuntu has only a snap.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: data
          key: data-${{ hashFiles('data-scripts/**/manifest.json') }}
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
