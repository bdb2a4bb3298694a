# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash

# Finds what the project needs, and installs only what is missing, after saying
# so. Source it from bash. Messages go to standard error, and nothing here reads
# standard input.

project_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_dir=${BGL_MATCHING_BUILD_DIR:-$project_dir/build}
missing_packages=()

say() { printf '%s\n' "$*" >&2; }

fail() {
    say "error: $*"
    exit 1
}

have_command() { command -v "$1" >/dev/null; }

# have_header HEADER: whether the compiler finds it.
have_header() {
    printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" |
        "${CXX:-c++}" -x c++ -E - >/dev/null 2>&1
}

# need_command COMMAND PACKAGE, need_header HEADER PACKAGE, need_file PATH
# PACKAGE: note the Debian package for install_missing, unless it is not needed.
need_command() { have_command "$1" || missing_packages+=("$2"); }
need_header() { have_header "$1" || missing_packages+=("$2"); }
need_file() { [[ -e $1 ]] || missing_packages+=("$2"); }

need_compiler_and_cmake() {
    need_command "${CXX:-c++}" g++
    need_command cmake cmake
    have_command ninja || need_command make make
}

need_tool_libraries() {
    need_header CLI/CLI.hpp libcli11-dev
    need_header nlohmann/json.hpp nlohmann-json3-dev
    need_header zlib.h zlib1g-dev
    need_header bzlib.h libbz2-dev
    need_header lzma.h liblzma-dev
    need_header zstd.h libzstd-dev
    need_header expat.h libexpat1-dev
    need_header utf8proc.h libutf8proc-dev
}

need_mpi() {
    need_command mpirun openmpi-bin
    # Debian's libboost-dev has the headers even without the library.
    [[ $("${CXX:-c++}" -print-file-name=libboost_mpi.so 2>/dev/null) == /* ]] ||
        missing_packages+=(libboost-mpi-dev)
}

need_cross_compilers() {
    need_command x86_64-w64-mingw32-g++-posix g++-mingw-w64-x86-64-posix
    need_command wine wine
    need_file /usr/lib/wine/wine64 wine64
    need_command aarch64-linux-gnu-g++ g++-aarch64-linux-gnu
    need_command qemu-aarch64 qemu-user
    need_command i686-linux-gnu-g++ g++-i686-linux-gnu
    need_command clang++ clang
    need_file /usr/include/c++/v1 libc++-dev
    need_file /usr/lib/x86_64-linux-gnu/libc++abi.so libc++abi-dev
}

# Installs the packages noted so far, through sudo unless run by root.
install_missing() {
    ((${#missing_packages[@]})) || return 0
    local packages="${missing_packages[*]}" apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    have_command apt-get ||
        fail "please install your system's equivalent of these Debian packages: $packages"
    if ((EUID != 0)); then
        have_command sudo || fail "please have root run: apt-get install $packages"
        apt=(sudo "${apt[@]}")
    fi
    say "About to install with apt-get, as root: $packages"
    # One unreachable source fails the update, though the others may be enough.
    "${apt[@]}" update </dev/null >&2 || true
    "${apt[@]}" install -y --no-install-recommends "${missing_packages[@]}" </dev/null >/dev/null ||
        fail "could not install: $packages"
    missing_packages=()
}

# conda_environment NAME PACKAGE...: makes $build_dir/deps/NAME from conda-forge
# unless it is there already. Returns 1 if it cannot.
conda_environment() {
    local prefix=$build_dir/deps/$1 client
    shift
    [[ -f $prefix/installed && $(<"$prefix/installed") == "$*" ]] && return
    for client in micromamba mamba conda; do
        have_command $client || continue
        say "About to install from conda-forge into $prefix: $*"
        rm -rf "$prefix"
        $client create --quiet --yes --prefix "$prefix" --override-channels \
            --channel conda-forge "$@" </dev/null >&2 || continue
        echo "$*" >"$prefix/installed"
        return
    done
    return 1
}

# Makes the one environment for all that needs Python. Its interpreter is
# $build_dir/deps/python/bin/python. Returns 1 if conda-forge is out of reach.
python_environment() {
    local packages=(
        python=3.12
        lap
        mypy
        nanobind
        'networkx>=3.6'
        numpy
        pandas
        pip
        pot
        pytest
        python-build
        ruff
        rustworkx
        scikit-build-core
        scipy
    )
    conda_environment python "${packages[@]}"
}

# installed_boost VERSION: sets boost_include_dir to the first Boost whose
# BOOST_VERSION is at least that. Returns 1 if there is none.
installed_boost() {
    local dir version
    for dir in ${BOOST_ROOT:+"$BOOST_ROOT" "$BOOST_ROOT/include"} \
        "$build_dir/deps/boost/include" ${CONDA_PREFIX:+"$CONDA_PREFIX/include"} \
        /usr/local/include /opt/homebrew/include /usr/include; do
        [[ -f $dir/boost/version.hpp && -f $dir/boost/graph/graph_traits.hpp ]] || continue
        version=$(awk '$1 == "#define" && $2 == "BOOST_VERSION" { print $3 + 0 }' \
            "$dir/boost/version.hpp")
        if ((version >= $1)); then
            boost_include_dir=$dir
            return
        fi
    done
    return 1
}

# Sets boost_include_dir to a Boost with a sound maximum_weighted_matching, 1.88
# or later. Returns 1 if none is installed and conda-forge is out of reach.
find_recent_boost() {
    installed_boost 108800 ||
        { conda_environment boost 'libboost-headers>=1.88' && installed_boost 108800; }
}

# Sets boost_include_dir to any Boost that the library supports.
find_boost() {
    installed_boost 107400 || find_recent_boost || {
        missing_packages+=(libboost-dev)
        install_missing
        installed_boost 107400 || fail "Boost 1.74 or later is needed; set BOOST_ROOT"
    }
}

# configure DIR [CMAKE_OPTION...], after find_boost. Silent unless it fails.
configure() {
    local dir=$1 output generator=()
    shift
    [[ -f $dir/CMakeCache.txt ]] || ! have_command ninja || generator=(-G Ninja)
    output=$(cmake -S "$project_dir" -B "$dir" ${generator[@]+"${generator[@]}"} \
        -DBoost_INCLUDE_DIR="$boost_include_dir" "$@" 2>&1 </dev/null) || fail "$output"
}

processors() { getconf _NPROCESSORS_ONLN; }

# build DIR [TARGET...]
build() {
    local dir=$1
    shift
    cmake --build "$dir" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(processors)}" \
        ${1:+--target} "$@" </dev/null >&2
}

# run_ctest DIR [CTEST_OPTION...]. CTest hides the output of a test that passes,
# so the lines in which one says what it left out are shown afterwards.
run_ctest() (
    cd "$1" || exit
    ctest --output-on-failure --parallel "$(processors)" "${@:2}" </dev/null || exit
    grep '^SKIPPED:' Testing/Temporary/LastTest.log | sort -u || true
)
