packages:
  - packages/*
  - apps/*

# msw's install script only copies a browser worker, and esbuild's only checks the binary that it already has.
ignoredBuiltDependencies:
  - msw
  - esbuild

# .npmrc silences npm; pnpm should still speak.
loglevel: info
