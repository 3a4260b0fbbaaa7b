packages:
  - packages/*
  - data-scripts
  - experiments

# Any root script works on a bare clone: pnpm installs first.
verifyDepsBeforeRun: install

# Both ship their binaries as optional dependencies, and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
