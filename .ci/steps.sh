# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash disable=SC2154 # scripts/dependencies.sh sets those

# The steps of .ci/run. Compiling BGL is slow, so each covers several dimensions:
#
#   step        compiler  C++  Boost   what
#   test        g++       14   recent  everything, optimised, through ./run test
#   sanitizers  clang     20   recent  library and tools under ASan and UBSan
#   b2          g++       17   1.74    the library's tests and the examples
#   old_tools   g++       17   1.74    the tools and their tests
#   races       g++       20   recent  the threads suite under TSan
#   standards   g++       20   recent  the other suites, for warnings only
#               clang     14   1.74    all suites, for warnings only
#   lint        clang     17   recent  all C++, for warnings and clang-tidy
#
# Warnings are errors throughout. Only the first step has time for the path of ten
# million vertices.

ci_dir=$build_dir/ci
shorter_path=LONG_PATH_VERTICES=300000
strict=(-DBGL_MATCHING_WARNINGS_AS_ERRORS=ON)
if [[ -d ../shared ]]; then
    strict+=(-DBGL_MATCHING_SHARED_DIR="$(cd ../shared && pwd)")
fi

recent_boost() { find_recent_boost || fail "CI needs Boost 1.88 or later, or conda"; }

debian_boost() {
    need_file /usr/include/boost/version.hpp libboost-dev
    install_missing
    boost_include_dir=/usr/include
}

actionlint_path() {
    command -v actionlint ||
        { conda_environment actionlint actionlint && echo "$build_dir/deps/actionlint/bin/actionlint"; }
}

install_everything() {
    need_compiler_and_cmake
    install_missing
    need_tool_libraries
    need_header lemon/matching.h liblemon-dev
    need_header tbb/parallel_for.h libtbb-dev
    need_command ninja ninja-build
    need_command clang++ clang
    need_command clang-format-14 clang-format-14
    need_command clang-tidy-14 clang-tidy-14
    need_file /usr/share/doc/libclang-rt-14-dev libclang-rt-14-dev
    need_command shellcheck shellcheck
    need_command b2 libboost-tools-dev
    need_command dpkg-shlibdeps dpkg-dev
    need_command file file
    need_command npm npm
    debian_boost
    recent_boost
    actionlint_path >/dev/null
}

# variant NAME COMPILER STANDARD FLAGS [CMAKE_OPTION...] configures $ci_dir/NAME.
variant() {
    configure "$ci_dir/$1" "${strict[@]}" -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER="$2" \
        -DCMAKE_CXX_STANDARD="$3" -DCMAKE_CXX_FLAGS="$4" "${@:5}"
}

step_test() {
    recent_boost
    ./run test "${strict[@]}"
    if [[ -d ../shared ]] && grep -q '^SKIPPED' "$build_dir/Testing/Temporary/LastTest.log"; then
        fail "a test was skipped"
    fi
    ./run | grep -i suitor
}

step_sanitizers() {
    recent_boost
    variant sanitizers clang++ 20 \
        "-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS -D$shorter_path" \
        -DBGL_MATCHING_BUILD_EXAMPLES=OFF
    build "$ci_dir/sanitizers" {algorithms,types,threads}_test libs/matching_tools/all
    # ASan reserves more address space than memory_cap allows.
    run_ctest "$ci_dir/sanitizers" --exclude-regex '^(quality|memory_cap|wrong_.*)$'
}

step_b2() {
    debian_boost
    b2 -j"$(processors)" --build-dir="$ci_dir/b2" toolset=gcc cxxstd=17 warnings-as-errors=on \
        define=$shorter_path
}

step_old_tools() {
    debian_boost
    variant old_tools g++ 17 -O0 -DBGL_MATCHING_BUILD_EXAMPLES=OFF -DBGL_MATCHING_BUILD_BENCH=ON
    build "$ci_dir/old_tools" libs/matching_tools/all
    run_ctest "$ci_dir/old_tools/libs/matching_tools" --no-tests=error
}

step_races() {
    recent_boost
    variant races g++ 20 -fsanitize=thread -DBGL_MATCHING_BUILD_{TOOLS,EXAMPLES}=OFF
    build "$ci_dir/races" threads_test
    run_ctest "$ci_dir/races" --tests-regex '^threads$' --no-tests=error
}

step_standards() {
    local flags=(-fsyntax-only -Wall -Wextra -Wpedantic -Werror -I. -x c++ -)
    recent_boost
    printf '#include "%s"\n' test/*_test.cpp | clang++ -std=c++14 "${flags[@]}"
    printf '#include "%s"\n' test/*_test.cpp | grep -v threads_test |
        g++ -std=c++20 -isystem "$boost_include_dir" "${flags[@]}"
}

step_lint() {
    recent_boost
    .ci/lint "$boost_include_dir" "$ci_dir/lint"
}

step_format() {
    git ls-files -z '*.[ch]pp' | xargs -0 clang-format-14 --dry-run --Werror
    test/check_requirements_test
    scripts/check_requirements
}

step_scripts() {
    git grep -lzE '^(#!.*[/ ](ba)?sh|# shellcheck shell=.*)$' | xargs -0 shellcheck -x
    "$(actionlint_path)"
}

step_packages() {
    ./run >/dev/null
    test/package/run
}

step_docs() { ./run docs; }

step_export() {
    recent_boost
    libs/graph/test_export
}
