// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_SECTION_HPP
#define MATCHING_TOOLS_BENCH_SECTION_HPP

#include "peers.hpp"
#include "report.hpp"
#include "workbench.hpp"

#include <cmath>
#include <string>

namespace matching_tools::bench
{

// A section measures one graph at a time, so every ratio is of runs side by
// side, and reports on whichever graphs it has figures for.
struct section
{
    std::string name;
    std::string purpose;
    name_list graphs;
    figures (*measure)(const std::string& graph_name, const workbench&);
    report (*summarise)(const sheet&);
    bool takes_any_graph = false;
};

section speed_section();
section rising_section();
section hard_section();
section weights_section();
section cliffs_section();
section sweep_section();
section perfect_section();
section assignment_section();
section points_section();
section two_sets_section();
section capacities_section();
section limits_section();
section updates_section();
section growth_section();
section reading_section();
section huge_section();
section paper_section();

inline std::vector< contender > operator+(
    std::vector< contender > first, const std::vector< contender >& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

inline double seconds(const figures& f, const std::string& who)
{
    return figure(f, who, "seconds");
}

inline double milliseconds(const figures& f, const std::string& who)
{
    return 1e3 * seconds(f, who);
}

inline double megabytes(const figures& f, const std::string& who)
{
    return figure(f, who, "bytes") / 1e6;
}

inline formula time_over(const std::string& other)
{
    return [other](const figures& f, const std::string& who)
    { return seconds(f, who) / seconds(f, other); };
}

// The time of the fastest of the peers, over that of `who`.
inline formula lead_over_best(const name_list& peers)
{
    return [peers](const figures& f, const std::string& who)
    {
        double best = NAN;
        for (const std::string& peer : peers)
            best = std::fmin(best, seconds(f, peer));
        return best / seconds(f, who);
    };
}

inline double percent_of_optimum(const figures& f, const std::string& who)
{
    return 100 * figure(f, who, "weight") / figure(f, exact, "weight");
}

inline double size_of(const figures& f, const std::string& what)
{
    return figure(f, "graph", what);
}

} // namespace matching_tools::bench

#endif
