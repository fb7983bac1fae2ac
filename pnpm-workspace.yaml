packages:
  - packages/*
  - apps/*

# msw's install script only copies a browser worker, which nothing here uses.
ignoredBuiltDependencies:
  - msw

# .npmrc silences npm; pnpm should still speak.
loglevel: info
