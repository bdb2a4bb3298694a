// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "matching.hpp"
#include "progress.hpp"

#include <boost/version.hpp>

// Before 1.88 it hangs, crashes or is wrong on ordinary graphs.
#define BGL_MATCH_HAS_EXACT (BOOST_VERSION >= 108800)
#if BGL_MATCH_HAS_EXACT
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weighted_matching.hpp>
#endif

#include <algorithm>
#include <limits>
#include <type_traits>

namespace bgl_match
{
namespace
{

using matching_tools::edge_list;

// Isolated vertices would cost the exact algorithm time in every stage.
struct active_vertices
{
    template < class Weight >
    explicit active_vertices(const edge_list< Weight >& graph)
    : number(graph.vertices)
    {
        for (const auto& e : graph.edges)
            number[e.u] = number[e.v] = 1;
        for (std::uint32_t& n : number)
            n = n == 0 ? 0 : count++;
    }

    std::vector< std::uint32_t > number;
    std::uint32_t count = 0;
};

#if BGL_MATCH_HAS_EXACT
template < class Weight >
void solve(const edge_list< Weight >& graph, matching& result)
{
    // It needs a signed type, and room for four times any weight.
    using signed_weight = std::conditional_t< std::is_integral_v< Weight >,
        std::int64_t, double >;
    constexpr auto limit
        = Weight((std::numeric_limits< signed_weight >::max)() / 4);
    using graph_type = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, boost::no_property,
        boost::property< boost::edge_weight_t, signed_weight > >;

    const active_vertices active(graph);
    graph_type g(active.count);
    for (const auto& e : graph.edges)
    {
        if (e.weight >= limit)
            throw std::range_error(
                std::string("a weight is too large for --algorithm exact, "
                            "which takes those below ")
                + (std::is_integral_v< Weight > ? "2^61 - 1" : "4.4e307")
                + "; the other algorithms take it");
        add_edge(
            active.number[e.u], active.number[e.v], signed_weight(e.weight), g);
    }
    std::vector< std::size_t > mate(active.count);
    if (active.count > 0)
        boost::maximum_weighted_matching(g, mate.data());

    edge_list< Weight > pairs { graph.vertices, {} };
    Weight total = 0;
    for (const auto& e : graph.edges)
        if (mate[active.number[e.u]] == active.number[e.v])
        {
            if (e.weight > (std::numeric_limits< Weight >::max)() - total)
                throw std::overflow_error("total weight");
            total += e.weight;
            pairs.edges.push_back(e);
        }
    result.weight = total;
    result.size = pairs.edges.size();
    result.pairs = std::move(pairs);
}
#else
template < class Weight >
void solve(const edge_list< Weight >&, matching&)
{
    require_exact_matching();
}
#endif

} // namespace

void require_exact_matching()
{
#if !BGL_MATCH_HAS_EXACT
    throw usage_error("--algorithm exact needs Boost 1.88 or later, as "
                      "maximum_weighted_matching is unsound before it, and "
                      "this bgl-match was built with "
        + std::to_string(BOOST_VERSION / 100000) + '.'
        + std::to_string(BOOST_VERSION / 100 % 1000)
        + "; --algorithm priced proves how near the best it is");
#endif
}

std::optional< std::string > exact_matching_warning(const any_edge_list& graph)
{
    const auto [vertices, edges] = std::visit([](const auto& g)
        { return std::pair(active_vertices(g).count, g.edges.size()); },
        graph);
    // It runs a stage for each pair, and a stage may scan the whole graph.
    if (double(vertices) * (double(vertices) + double(edges)) < 1e9)
        return std::nullopt;
    return "--algorithm exact may take very long on " + std::to_string(vertices)
        + " vertices and " + std::to_string(edges)
        + " edges, as its time grows at least with the square of the size; "
          "--algorithm priced takes linear time and proves how near the best "
          "it is";
}

matching match_exactly(const any_edge_list& graph)
{
    const progress_line line(name_of(algorithm::exact));
    matching result;
    result.found_by = algorithm::exact;
    const stopwatch watch;
    std::visit([&](const auto& g) { solve(g, result); }, graph);
    result.seconds = watch.seconds();
    return result;
}

} // namespace bgl_match
