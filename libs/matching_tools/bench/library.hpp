// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_LIBRARY_HPP
#define MATCHING_TOOLS_BENCH_LIBRARY_HPP

// This library, behind functions that spare the sections BGL's headers. Each
// set of contenders shares one copy of the graph, built before any timing.

#include "race.hpp"

#include <string>
#include <vector>

namespace matching_tools::bench
{

inline const std::string greedy = "Greedy";
inline const std::string suitor = "Suitor";
inline const std::string improved = "Suitor, then improve";
inline const std::string twenty_rounds = "Random Proposals, K = 20";
inline const std::string adaptive = "Random Proposals, adaptive";
inline const std::string priced = "Priced proposals";

// These three throw unless verify_matching accepts their certificate.
inline const std::string exact = "Optimal matching";
inline const std::string perfect = "Cheapest perfect matching";
inline const std::string cheapest = "Most pairs, cheapest";

inline const name_list algorithms { greedy, suitor, improved, twenty_rounds,
    adaptive, priced, exact };

// The algorithms that take an executor.
inline const name_list threaded_algorithms { suitor, twenty_rounds, priced,
    exact };

// The values of K in the paper's experiment.
constexpr int round_counts[] = { 1, 2, 3, 6, 10, 15, 18, 20 };

// The names of variants.
inline std::string on_list(const std::string& name) { return name + ", list"; }
inline std::string on_two_threads(const std::string& name)
{
    return name + ", two threads";
}
inline std::string in_rounds(int rounds)
{
    return "Random Proposals, K = " + std::to_string(rounds);
}

enum class weight_type
{
    real,
    integer
};

// On a compressed_sparse_row_graph stored both ways. A name is `perfect`,
// `cheapest`, one
// of `algorithms`, in_rounds(k) for k up to 20, or on_two_threads(name).
std::vector< contender > csr_contenders(
    const graph& g, weight_type type, const name_list& names);

// All `algorithms` on an undirected adjacency_list, called on_list(name).
std::vector< contender > list_contenders(const graph& g, weight_type type);

enum class paper_rule
{
    as_written, // exp(beta * w)
    power // w ^ (1 / beta)
};

// The weight after each round of one run of Random Proposals, with the last
// matching checked.
std::vector< double > weights_by_round(
    const graph& g, paper_rule rule, double beta, int rounds);

} // namespace matching_tools::bench

#endif
