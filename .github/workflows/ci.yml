name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  debian:
    name: Debian ${{ matrix.release }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        release: [12, 13]
    container:
      image: debian:${{ matrix.release }}
      # The tests kill programs, whose children need an init to collect them. LeakSanitizer needs ptrace.
      options: --init --cap-add=SYS_PTRACE
    env:
      LC_ALL: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - name: Test, lint and sanitize
        run: .ci/run
