packages:
  - packages/*
  - data-scripts
  - experiments
  - playground

# Any root script works on a bare clone: pnpm installs first.
verifyDepsBeforeRun: install
# That install ignores -s, and must stay out of a script's own output.
useStderr: true

# Both ship their binaries as optional dependencies, and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
