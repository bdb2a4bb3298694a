// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the certificate of a graph with a dummy vertex into one without it.
//
// The dummy is the last vertex, has an edge of one weight to every other, and
// is matched. It lies in an odd set only if the matching is perfect. Then the
// set can give way to its complement, which is odd too and has the same cut:
// every edge keeps its cover if the vertices inside gain half the set's dual,
// and those outside lose as much. After that the dummy's edges show that its
// mate has the least dual of all, as a free vertex must.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_REMOVE_DUMMY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_REMOVE_DUMMY_HPP

#include <boost/graph/matching_certificate.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

inline void complement_sets_of_last(matching_certificate& proof)
{
    using value = matching_certificate::value_type;
    const std::uint32_t none = matching_certificate::no_set;
    const std::vector< matching_certificate::odd_set > old
        = std::exchange(proof.odd_sets, {});

    // A place is a set, or the outside of all. It has the set that its vertices
    // move to, and the change of their duals.
    struct place
    {
        bool is_placed = false;
        std::uint32_t set = matching_certificate::no_set;
        value shift = 0;
    };
    std::vector< place > places(old.size() + 1);
    const auto at = [&](std::uint32_t s) -> place& { return places[s + 1U]; };
    const auto add_set = [&](const value& dual, std::uint32_t parent)
    {
        proof.odd_sets.push_back({ dual, parent });
        return static_cast< std::uint32_t >(proof.odd_sets.size() - 1);
    };

    // The innermost set has the outermost complement.
    std::uint32_t s = proof.vertex_sets.back();
    at(s).is_placed = true;
    for (std::uint32_t t = s; t != none; t = old[t].parent)
        at(s).shift += old[t].dual / 2;
    for (; s != none; s = old[s].parent)
        at(old[s].parent) = { true, add_set(old[s].dual, at(s).set),
            at(s).shift - old[s].dual };
    for (s = 0; s < old.size(); ++s)
        if (!at(s).is_placed)
            at(s) = { true, add_set(old[s].dual, at(old[s].parent).set),
                at(old[s].parent).shift };

    for (std::size_t u = 0; u < proof.vertex_sets.size(); ++u)
    {
        proof.vertex_duals[u] += at(proof.vertex_sets[u]).shift;
        proof.vertex_sets[u] = at(proof.vertex_sets[u]).set;
    }
}

inline void remove_dummy(matching_certificate& proof)
{
    if (!proof.vertex_sets.empty())
    {
        complement_sets_of_last(proof);
        proof.vertex_sets.pop_back();
    }
    proof.vertex_duals.pop_back();
    proof.free_dual = *std::min_element(
        proof.vertex_duals.begin(), proof.vertex_duals.end());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
