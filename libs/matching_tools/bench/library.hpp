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

inline const name_list algorithms { greedy, suitor, improved, twenty_rounds,
    adaptive, priced };

// For weights up to 1000, so that a proposer's masses differ by e^2 at most.
constexpr double standard_beta = 0.002;

// The values of K in the paper's experiment.
constexpr int round_counts[] = { 1, 2, 3, 6, 10, 15, 18, 20 };

// The algorithms that take an executor.
inline const name_list threaded_algorithms { suitor, twenty_rounds, priced };

inline const std::string edge_sort = "std::sort of the edges";
inline const std::string two_passes = "Two plain passes";

// The names of variants.
inline std::string on_list(const std::string& name) { return name + ", list"; }
inline std::string on_threads(const std::string& name, int threads)
{
    return name + ", threads = " + std::to_string(threads);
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

// On a compressed_sparse_row_graph stored both ways. A name is one of
// `algorithms`, edge_sort, in_rounds(k) for k up to 20, or on_threads(name, t)
// for t up to 2.
std::vector< contender > csr_contenders(
    const graph& g, weight_type type, const name_list& names);

// On an undirected adjacency_list. A name is one of `algorithms` or
// two_passes, and its contender is called on_list(name).
std::vector< contender > list_contenders(
    const graph& g, weight_type type, const name_list& names);

// A matching of priced proposals with its prices, from which to go on.
struct priced_state
{
    answer matching;
    std::vector< double > price;
};

// Starts afresh if the state is empty.
void run_priced(const graph& g, priced_state& state, meter& m);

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
