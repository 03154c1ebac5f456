# The README's test command on each system. .ci/run has the full checks.
name: tests
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: tools/test.sh

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: brew install boost catch2 && python3 -m pip install mpmath
      - run: BOYS_HAVE_PACKAGES=1 tools/test.sh

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          pacboy: gcc:p cmake:p ninja:p boost:p catch:p python-mpmath:p
      - run: BOYS_HAVE_PACKAGES=1 tools/test.sh
