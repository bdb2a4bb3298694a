# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash disable=SC2154 # scripts/dependencies.sh sets those

# The steps of .ci/run. Compiling is nearly all of the cost, so everything is built
# and run once, and each other step compiles only what it is there to check:
#
#   step        compiler    C++     Boost   what
#   test        g++         14      recent  everything, optimised, through ./run test
#   sanitizers  clang       20      recent  five suites and the readers, under ASan and UBSan
#   old_tools   g++         17      1.74    bgl-match and the benchmark, unoptimised
#   races       g++         20      recent  tests named *threads_test, under TSan
#   compilers   recent two  14, 23  recent  headers and examples, for warnings
#   headers     both        14      both    the public headers beside other code
#   b2          g++         17      1.74    the Jamfiles, and the layer that knows BGL
#   mpi         g++         17      1.74    libs/mpi on 1, 3 and 4 ranks, on loopback
#   cross       four more   14      recent  seeded matchings on Windows, ARM, 32-bit x86 and libc++
#   writers                             files from networkx, pandas, numpy and scipy
#   python      recent gcc  17      recent  the manylinux wheel from the source archive; pytest, ruff and mypy
#   lint        clang       17      recent  all C++, for warnings and clang-tidy
#
# Warnings are errors throughout. Only the first step has time for the path of ten
# million vertices.

ci_dir=$build_dir/ci
smaller_graphs=(-DLONG_PATH_VERTICES=100000 -DTHREADED_VERTICES=33000)
warnings=(-Wall -Wextra -Wpedantic -Werror)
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

python_tools() {
    python_environment || fail "CI needs conda, for Python, ruff and mypy"
    python_bin=$build_dir/deps/python/bin
}

recent_compilers() {
    conda_environment compilers 'gxx_linux-64>=14' 'clangxx>=19' || fail "CI needs conda, for recent compilers"
    recent_gcc=$build_dir/deps/compilers/bin/x86_64-conda-linux-gnu-g++
    recent_clang=$build_dir/deps/compilers/bin/clang++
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
    need_command help2man help2man
    need_command man man-db
    need_command npm npm
    need_mpi
    need_cross_compilers
    debian_boost
    recent_boost
    recent_compilers
    python_tools
    actionlint_path >/dev/null
}

# variant NAME COMPILER STANDARD FLAGS [CMAKE_OPTION...] configures $ci_dir/NAME.
variant() {
    configure "$ci_dir/$1" "${strict[@]}" -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER="$2" \
        -DCMAKE_CXX_STANDARD="$3" -DCMAKE_CXX_FLAGS="$4" "${@:5}"
}

step_test() {
    recent_boost
    ./run test "${strict[@]}" -DCMAKE_CXX_FLAGS=-DLONG_PATH_VERTICES=10000000
    if [[ -d ../shared ]] && grep -q '^SKIPPED' "$build_dir/Testing/Temporary/LastTest.log"; then
        fail "a test was skipped"
    fi
    ./run | grep -i suitor
    python_tools
    libs/matching_tools/test/certificate_test "$build_dir/bgl-match" "$python_bin/python" \
        "$PWD/example/check_certificate.py"
}

# configure_sanitizers SUITES
configure_sanitizers() {
    recent_boost
    variant sanitizers clang++ 20 \
        "-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS ${smaller_graphs[*]}" \
        -DBGL_MATCHING_BUILD_EXAMPLES=OFF -DBGL_MATCHING_TEST_QUALITY=OFF -DBGL_MATCHING_TEST_SUITES="$1"
}

# These do the most with raw pointers and vector loads.
step_sanitizers() {
    configure_sanitizers 'assignment|bgl|capacities|core|sides'
    build "$ci_dir/sanitizers" suites readers_test
    run_ctest "$ci_dir/sanitizers" --tests-regex '^(graphs|tables|types|readers)$' --no-tests=error
}

# It takes 25 minutes of CPU time, so it runs only when it is named.
step_all_sanitizers() {
    configure_sanitizers '.*'
    build "$ci_dir/sanitizers" suites libs/matching_tools/all
    run_ctest "$ci_dir/sanitizers" --label-regex suite --no-tests=error
    # ASan reserves more address space than memory_cap allows.
    run_ctest "$ci_dir/sanitizers/libs/matching_tools" --exclude-regex '^memory_cap' --no-tests=error
}

step_old_tools() {
    debian_boost
    variant old_tools g++ 17 -O0 -DBGL_MATCHING_BUILD_EXAMPLES=OFF -DBGL_MATCHING_BUILD_BENCH=ON
    build "$ci_dir/old_tools" bgl-match libs/matching_tools/bench/all
    run_ctest "$ci_dir/old_tools" --tests-regex '^(command|bench_test)$' --no-tests=error
}

step_races() {
    recent_boost
    mkdir -p "$ci_dir"
    git ls-files 'test/*threads_test.cpp' | xargs scripts/unite >"$ci_dir/races.cpp"
    g++ -std=c++20 -O1 -fsanitize=thread "${warnings[@]}" "${smaller_graphs[@]}" \
        -I. -isystem "$boost_include_dir" -include test/main.cpp "$ci_dir/races.cpp" -o "$ci_dir/races"
    "$ci_dir/races" --report_level=short
}

step_compilers() {
    recent_boost
    recent_compilers
    mkdir -p "$ci_dir"
    local compiler standard unit=$ci_dir/compilers.cpp every_call=test/headers/every_call.cpp
    # oneTBB's headers are the system's.
    local flags=("${warnings[@]}" -I. -isystem "$boost_include_dir" -idirafter /usr/include)
    printf '#include <%s>\n' boost/graph/*.hpp >"$unit"
    scripts/unite example/*.cpp >>"$unit"
    for compiler in "$recent_gcc" "$recent_clang"; do
        for standard in 14 23; do
            "$compiler" -std=c++$standard "${flags[@]}" -fsyntax-only "$unit"
        done
    done
    flags+=(-std=c++23 -include stdfloat)
    "$recent_gcc" "${flags[@]}" -DWEIGHT=std::float16_t -fsyntax-only $every_call
    "$recent_gcc" "${flags[@]}" -DWEIGHT=std::float64_t -pthread -static-libstdc++ $every_call -o "$ci_dir/float64"
    "$ci_dir/float64"
    # As on a compiler without 128-bit integers. Costs of 64 bits take the wide duals.
    g++ -std=c++14 "${warnings[@]}" -U__SIZEOF_INT128__ -I. -isystem "$boost_include_dir" -pthread \
        test/headers/wide_duals.cpp -o "$ci_dir/wide_duals"
    "$ci_dir/wide_duals"
}

step_headers() {
    recent_boost
    CXX=g++ test/headers/run "$boost_include_dir" clashes lookup conversions_and_linkage
    debian_boost
    CXX=clang++ test/headers/run "$boost_include_dir" clashes alone macros
    # Everywhere else the examples are one unit, which would hide a missing include.
    clang++ -std=c++14 "${warnings[@]}" -I. -fsyntax-only example/*.cpp
}

# The dry run finds a target that cannot be made.
step_b2() {
    debian_boost
    local options=(--build-dir="$ci_dir/b2" toolset=gcc cxxstd=17 warnings-as-errors=on)
    b2 -n "${options[@]}" >/dev/null
    b2 -j"$(processors)" "${options[@]}" test//{graph_types_test,right_arguments,wrong_mate} example//quick_start
}

step_mpi() {
    need_mpi
    debian_boost
    # The first step has built the command to compare with, unless this one runs alone.
    local serial=$build_dir/bgl-match
    [[ -x $serial ]] || serial=
    variant mpi g++ 17 "-O1 -D_GLIBCXX_ASSERTIONS" -DBGL_MATCHING_BUILD_MPI=ON \
        -DBGL_MATCHING_BUILD_EXAMPLES=OFF -DBGL_MATCHING_SERIAL_COMMAND="$serial"
    build "$ci_dir/mpi" libs/mpi/all
    run_ctest "$ci_dir/mpi/libs/mpi" --no-tests=error
}

step_python() {
    recent_boost
    ./run python lint
    ./run wheel
}

step_lint() {
    python_tools
    need_mpi
    install_missing
    recent_boost
    .ci/lint "$boost_include_dir" "$ci_dir/lint" "$python_bin/python"
}

step_writers() {
    python_tools
    [[ -x $build_dir/bgl-match ]] || ./run >/dev/null
    "$python_bin/python" -B libs/matching_tools/test/io/writers_test.py "$build_dir/bgl-match"
}

step_format() {
    git ls-files -z '*.[ch]pp' | xargs -0 clang-format-14 --dry-run --Werror
    test/check_requirements_test
    scripts/check_requirements
    test/check_layers_test
}

step_scripts() {
    git grep -lzE '^(#!.*[/ ](ba)?sh|# shellcheck shell=.*)$' | xargs -0 shellcheck -x
    "$(actionlint_path)"
    python_tools
    git ls-files -z '*.py' | xargs -0 "$python_bin/ruff" check --no-cache
    MYPYPATH=libs/python "$python_bin/mypy" --strict --cache-dir "$ci_dir/mypy" example/*.py
}

step_packages() {
    ./run >/dev/null
    test/package/run
}

step_cross() { ./run cross quick; }

step_docs() { ./run docs; }

step_export() {
    recent_boost
    CXX=clang++ libs/graph/test_export
}
