# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# Turns the rows that measure.cpp prints into the manual's tables.

BEGIN {
    families = split("rgg er ba kron hex path", family)
    algorithms = split("suitor random priced", algorithm)
    title["sharing"] = "Sharing out"
    title["suitor"] = "Suitor"
    title["random"] = "Random Proposals"
    title["priced"] = "Priced"
}

$1 == "time" {
    has["time"]
    key = $2 SUBSEP $3
    value["nanoseconds", key] = 1e9 * $6 / $4
    value["over serial", key] = $6 / $5
    value["speedup", key] = $6 / $7
    value["serial", key] = 100 * $8
    value["quality", key] = 100 * $9
    value["proved", key] = int(10000 * $10) / 100
}

$1 == "memory" {
    has["memory"]
    value["peak", $2, $3] = $5 / 1e6
    if ($3 == 1)
        value["peak an edge", $2, 1] = $5 / $4
    else
        value["share", $2, $3] = 100 * $5 / 1e6 / value["peak", $2, 1]
}

$1 == "traffic" {
    has["traffic"]
    machines = $5
    value["rounds", $2, $3] = $6
    value["exchanges", $2, $3] = $7
    value["bytes", $2, $3] = $8 / $4
}

function open_table(caption, last,    f) {
    printf ".%s\n[%%header%%autowidth,cols=\"1*<,%d*>\"]\n|===\n| ", caption, families + (last != "")
    for (f = 1; f <= families; ++f)
        printf " | %s", family[f]
    print (last == "" ? "" : " | " last)
}

function close_table() { print "|===\n" }

function row(label, figure, of, format, with_mean,    f, x, logs) {
    printf "| %s", label
    for (f = 1; f <= families; ++f) {
        x = value[figure, family[f], of]
        printf " | " format, x
        logs += with_mean ? log(x) : 0
    }
    if (with_mean)
        printf " | " format, exp(logs / families)
    print ""
}

function rows(suffix, figure, format, with_mean,    a) {
    for (a = 1; a <= algorithms; ++a)
        row(title[algorithm[a]] suffix, figure, algorithm[a], format, with_mean)
}

function print_time() {
    print "// tag::quality[]"
    open_table("Weight, in percent of the optimum")
    row("Suitor, here and serial", "quality", "suitor", "%.2f")
    row("Random Proposals", "quality", "random", "%.2f")
    row("Random Proposals, serial", "serial", "random", "%.2f")
    row("Priced", "quality", "priced", "%.2f")
    row("Priced, proved", "proved", "priced", "%.2f")
    close_table()
    print "// end::quality[]\n// tag::time[]"
    open_table("Time on one rank, as a multiple of the serial call's", "geometric mean")
    rows("", "over serial", "%.2f", 1)
    close_table()
    open_table("Speed of two ranks, as a multiple of one's", "geometric mean")
    rows("", "speedup", "%.2f", 1)
    close_table()
    open_table("Time on one rank, in nanoseconds an edge")
    rows("", "nanoseconds", "%.0f")
    close_table()
    print "// end::time[]"
}

function print_memory() {
    print "// tag::memory[]"
    open_table("Peak memory")
    row("One rank, MB", "peak", 1, "%.0f")
    row("One rank, bytes an edge", "peak an edge", 1, "%.0f")
    row("The largest of 8 ranks, MB", "peak", 8, "%.0f")
    row("Its share, in percent", "share", 8, "%.1f")
    close_table()
    print "// end::memory[]"
}

function print_traffic() {
    print "// tag::traffic[]"
    open_table("Traffic among " machines " ranks")
    rows(", rounds", "rounds", "%d")
    rows(", exchanges", "exchanges", "%d")
    rows(", bytes an edge", "bytes", "%.1f")
    row("Sharing out, bytes an edge", "bytes", "sharing", "%.1f")
    close_table()
    print "// end::traffic[]"
}

END {
    if ("time" in has)
        print_time()
    if ("memory" in has)
        print_memory()
    if ("traffic" in has)
        print_traffic()
}
