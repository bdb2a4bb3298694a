# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        compiler: [g++, clang++]
    env:
      CXX: ${{ matrix.compiler }}
    steps:
      - uses: actions/checkout@v4
      # The runner has conda, through which the script gets a recent Boost.
      - run: ./run test

  # bgl-match needs POSIX and Debian's packages, so these run the library's tests and examples.
  library:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, windows-2022]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: micromamba create --yes --prefix ./build/deps/boost --channel conda-forge libboost-headers
      - name: Configure, with Apple's clang or MSVC
        run: |
          headers=$PWD/build/deps/boost/include
          [[ $RUNNER_OS != Windows ]] || headers=$PWD/build/deps/boost/Library/include
          cmake -S . -B build -DBoost_INCLUDE_DIR="$headers" -DBGL_MATCHING_BUILD_TOOLS=OFF
      - run: cmake --build build --config Release --parallel 3
      - run: ctest --test-dir build --build-config Release --output-on-failure --parallel 3
