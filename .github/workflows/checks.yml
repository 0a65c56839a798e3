name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The end-to-end suites start Debian's WordPress, PostgreSQL, Redis and Chromium.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
        env:
          # The third-party schemas and corpus are not in this repository, so their tests skip here.
          SITEMILL_REQUIRE_SHARED: ''
          # The image has no micromamba, so the tests on conda-forge's programs skip too.
          SITEMILL_REQUIRE_CONDA: ''
