name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Everything, on the oldest Node that is supported and on each maintained one.
  linux:
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24", "26"]
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # Debian has Chromium as a plain package, where Ubuntu has only a snap.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: data
          key: data-${{ hashFiles('data-scripts/**/manifest.json') }}
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run

  # What users run: the libraries, the command, the page and the install. The experiments are left to Linux.
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
            chrome: /Applications/Google Chrome.app/Contents/MacOS/Google Chrome
            firefox: /Applications/Firefox.app/Contents/MacOS/firefox
          - os: windows-latest
            chrome: C:\Program Files\Google\Chrome\Application\chrome.exe
            firefox: C:\Program Files\Mozilla Firefox\firefox.exe
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      COOT_CHROMIUM: ${{ matrix.chrome }}
      COOT_FIREFOX: ${{ matrix.firefox }}
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: pnpm
      - run: pnpm install --frozen-lockfile
      - run: pnpm lint
      - run: pnpm typecheck
      - run: pnpm test packages/ playground/
      - run: pnpm pack --out "$RUNNER_TEMP/coot.tgz"
      - name: Use the library and the command outside the checkout
        working-directory: ${{ runner.temp }}
        run: |
          npm init -y
          npm install ./coot.tgz
          node --input-type=module -e 'import { coot } from "coot"; console.log(coot([[1, 2], [3, 9]], [[9, 3], [2, 1]]).value)'
          npx --no coot cocluster node_modules/coot/examples/ratings.csv --rows 3 --columns 3 --out result
