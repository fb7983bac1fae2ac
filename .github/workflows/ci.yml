name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # The samples are others' data, kept in a private repository. Without it, skipped tests fail the run.
      - uses: actions/checkout@v4
        if: vars.SAMPLES_REPOSITORY != ''
        with:
          repository: ${{ vars.SAMPLES_REPOSITORY }}
          token: ${{ secrets.SAMPLES_TOKEN }}
          path: .samples
      - run: if [ -d .samples ]; then mv .samples "$RUNNER_TEMP/samples"; fi
      - run: bash .ci/run
        env:
          CROSSLEDGER_SAMPLES: ${{ runner.temp }}/samples
