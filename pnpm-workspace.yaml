packages:
  - packages/*
  - apps/*
  - tooling/*

# Lets any script run on a bare checkout.
verifyDepsBeforeRun: install

# These ship their binaries as optional dependencies and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - sharp
