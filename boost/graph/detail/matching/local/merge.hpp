// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where two matchings differ they form paths and cycles, and each of those
// can change sides on its own.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LOCAL_MERGE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LOCAL_MERGE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// A path or cycle on which the other matching is the heavier.
template < class Weight >
struct better_part
{
    vertex_list vertices;
    real_t< Weight > gain;
};

template < class Weight >
std::vector< better_part< Weight > > better_parts(
    const matching< Weight >& m, const matching< Weight >& other)
{
    std::vector< better_part< Weight > > parts;
    vertex_set seen(m.size());
    vertex_list part;
    for (vertex_id start = 0; start < m.size(); ++start)
    {
        if (m.mate[start] == other.mate[start] || seen.contains(start))
            continue;
        weight_sum< Weight > ours;
        weight_sum< Weight > theirs;
        part.assign(1, start);
        seen.insert(start);
        for (std::size_t i = 0; i < part.size(); ++i)
        {
            const vertex_id u = part[i];
            // A pair counts at its higher end.
            ours.add(m.mate[u] < u ? m.matched_weight[u] : Weight(0));
            theirs.add(other.mate[u] < u ? other.matched_weight[u] : Weight(0));
            for (const vertex_id v : { m.mate[u], other.mate[u] })
                if (v != no_vertex && !seen.contains(v))
                {
                    seen.insert(v);
                    part.push_back(v);
                }
        }
        if (theirs.exceeds(ours))
            parts.push_back({ part, theirs.estimate() - ours.estimate() });
    }
    return parts;
}

// Makes m at least as heavy as both, less `tolerance`. That is spent on
// leaving pairs alone: the parts that gain least for their size stay as they
// are.
template < class Weight, class Context >
void merge_from(const matching< Weight >& other, matching< Weight >& m,
    real_t< Weight > tolerance, Context& context)
{
    using real = real_t< Weight >;
    auto parts = better_parts(m, other);
    std::stable_sort(parts.begin(), parts.end(),
        [](const auto& a, const auto& b)
        {
            return a.gain / static_cast< real >(a.vertices.size())
                > b.gain / static_cast< real >(b.vertices.size());
        });
    real lacking = other.weight(context.team).estimate()
        - m.weight(context.team).estimate();
    for (const auto& part : parts)
    {
        if (tolerance > 0 && lacking <= tolerance)
            return;
        for (const vertex_id u : part.vertices)
            follow(m, other, u, context.events);
        lacking -= part.gain;
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
