# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# awk -v absolute=0|1 -v total=W -v count=N -f is_matching.awk GRAPH PAIRS
#
# Succeeds if PAIRS is a matching of GRAPH, with that many pairs and that
# weight. It reads tidy files only, and shares no code with bgl-match.

function pair(u, v) {
    return is_bipartite || u + 0 < v + 0 ? (u + 0) " " (v + 0) : (v + 0) " " (u + 0)
}

function add(u, v, w) {
    w = w < 0 && (absolute || is_skew) ? -w : w + 0
    if (w > weight[pair(u, v)] + 0)
        weight[pair(u, v)] = w
}

function is_close(a, b) { return a <= b * (1 + 1e-9) && b <= a * (1 + 1e-9) }

function metis_row(i) {
    if (row++ == 0) {
        stride = 1 + $3 % 10
        skipped = int($3 / 10) % 10 == 0 ? 0 : NF > 3 ? $4 : 1
        return
    }
    for (i = 1 + skipped; i <= NF; i += stride)
        add(row - 1, $i, stride == 2 ? $(i + 1) : 1)
}

FILENAME == ARGV[2] {
    if (used[$1]++ || used[(is_bipartite ? "column " : "") $2]++ ||
        !($3 > 0 && is_close($3, weight[pair($1, $2)]))) {
        print "not in a matching: " $0
        is_wrong = 1
    }
    sum += $3
    ++pairs
    next
}
/^%%MatrixMarket/ { is_skew = /skew/; is_complex = /complex/ }
/^[%c]/ { next }
FILENAME ~ /\.m?graph$/ { metis_row(); next }
FILENAME ~ /\.gr$/ { if ($1 == "a") add($2, $3, $4); next }
FILENAME ~ /\.mtx$/ && row++ == 0 { is_bipartite = $1 != $2; next }
{
    gsub(/,/, " ")
    add($1, $2, NF < 3 ? 1 : is_complex ? sqrt($3 * $3 + $4 * $4) : $3)
}

END { exit is_wrong || count == "" || pairs != count + 0 || !is_close(sum, total) }
