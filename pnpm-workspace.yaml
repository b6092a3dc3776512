packages:
  - packages/*
  - apps/*
  - tooling/*

# Lets any script run on a bare checkout.
verifyDepsBeforeRun: install

# These need no install script: they ship their binaries as optional dependencies, or are never run.
ignoredBuiltDependencies:
  - edgedriver
  - esbuild
  - geckodriver
  - rs-module-lexer
  - sharp
  - webgpu

# The tests bundle the old postprocessing with the old three.js, whatever is installed beside it.
peerDependencyRules:
  allowedVersions:
    postprocessing>three: '*'
