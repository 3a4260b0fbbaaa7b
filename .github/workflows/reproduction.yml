# Runs the paper's adaptation experiment on its own nine pairs of domains, whose files need a network.
name: Reproduction

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  nine-pairs:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v6
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: pnpm
      - uses: actions/cache@v5
        with:
          path: data
          key: office-${{ hashFiles('data-scripts/manifest.json') }}
      - run: pnpm install --frozen-lockfile
      - name: Fetch and verify the features
        run: pnpm data:fetch office/caffenet4096 office/googlenet1024
      - name: Run the paper's methods
        run: >-
          pnpm exp:hda --dataset paper --direction decaf-googlenet,googlenet-decaf --nt 0,1,3,5
          --methods knn,cca,kcca,cca-index,kcca-index,egw,sgw,coot --out out/reproduction/hda
      - name: Publish the tables and verdicts on the run's page
        run: |
          pnpm exp:all --report-only --out out/reproduction
          cat out/reproduction/README.md out/reproduction/hda/tables.md out/reproduction/hda/verdicts.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: nine-pairs
          path: out/reproduction
      - name: Check them against the paper
        run: pnpm check:results --from out/reproduction
