# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# shellcheck shell=bash

# For the tests of bgl-match, whose path is their first argument. They run in a
# folder of their own.

set -uo pipefail
export LC_ALL=C
program=$1
passed=0 failed=0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# check WHAT COMMAND...
check() {
    if "${@:2}"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $1: ${*:2}"
        head -n 20 out err
    fi
}

# match ARGUMENT...: leaves the output in `out` and `err`, and sets `status`.
match() {
    "$program" "$@" >out 2>err
    status=$?
}

has_content() { [[ $(<"$1") == "$2" ]]; }

# field KEY: its first value in the JSON of the last call.
field() { grep -o "\"$1\":[^,}]*" out | head -n 1 | cut -d: -f2; }

# holds CONDITION: in awk's arithmetic.
holds() { awk "BEGIN { exit !($1) }"; }

# Integers are compared as text, since awk would round them. The tables of
# expected totals round other numbers to twelve digits.
is_total() {
    if [[ $1$2 =~ ^[-0-9]+$ ]]; then
        [[ $1 == "$2" ]]
    else
        holds "($1 - ($2)) ^ 2 <= 1e-20 || sprintf(\"%.12g\", $1) == \"$2\""
    fi
}

# was_refused STATUS PATTERN: the last call gave one line, and no result.
was_refused() {
    [[ $status == "$1" && ! -s out && $(wc -l <err) == 1 ]] && grep -qE -- "$2" err
}

# refuses STATUS PATTERN ARGUMENT...
refuses() {
    match "${@:3}"
    check "bgl-match ${*:3}" was_refused "$1" "$2"
}

# says FILE PATTERN ARGUMENT...
says() {
    match "${@:3}"
    check "bgl-match ${*:3}" test "$status" = 0
    check "bgl-match ${*:3}" grep -qE -- "$2" "$1"
}

finish() {
    echo "$passed passed, $failed failed"
    ((failed == 0 && passed > 0))
}
