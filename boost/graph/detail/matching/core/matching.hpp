// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The matching that a kernel works on.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_MATCHING_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
struct matching
{
    // The caller must set() each of the n vertices.
    explicit matching(vertex_id n) : mate(n), matched_weight(n) { }

    // Makes the empty matching on n vertices.
    matching(vertex_id n, const workers& team) : matching(n)
    {
        team.for_blocks(n,
            [this](vertex_id begin, vertex_id end)
            {
                std::fill(mate.begin() + begin, mate.begin() + end, no_vertex);
                std::fill(matched_weight.begin() + begin,
                    matched_weight.begin() + end, Weight(0));
            });
    }

    vertex_id size() const { return static_cast< vertex_id >(mate.size()); }
    bool is_free(vertex_id u) const { return mate[u] == no_vertex; }
    vertex_id mate_or_self(vertex_id u) const
    {
        return choose(is_free(u), u, mate[u]);
    }

    std::size_t pair_count() const
    {
        return (mate.size()
                   - static_cast< std::size_t >(
                       std::count(mate.begin(), mate.end(), no_vertex)))
            / 2;
    }

    // Assertions use this to check that mates are mutual and agree on the
    // weight.
    bool is_consistent() const
    {
        for (vertex_id u = 0; u < size(); ++u)
            if (is_free(u) ? matched_weight[u] != 0
                           : mate[u] == u || mate[mate[u]] != u
                        || matched_weight[mate[u]] != matched_weight[u])
                return false;
        return true;
    }

    // Pairs the ends of the arc, which are free.
    template < class Events >
    void pair(vertex_id u, arc< Weight > a, const Events& events)
    {
        BOOST_ASSERT(u != a.target);
        set_pair(u, a);
        events.match(u, a.target);
    }

    void set_pair(vertex_id u, arc< Weight > a)
    {
        set(u, a.target, a.weight);
        set(a.target, u, a.weight);
    }

    void set(vertex_id u, vertex_id v, Weight w)
    {
        mate[u] = v;
        matched_weight[u] = w;
    }

    weight_sum< Weight > weight(const workers& team) const
    {
        // Counting each pair at both ends needs no look at the mates, so it is
        // faster.
        auto twice = team.sum< weight_sum< Weight > >(
            size(), [this](std::size_t u) { return matched_weight[u]; });
        twice.halve();
        return twice;
    }

    buffer< vertex_id > mate; // no_vertex when free
    buffer< Weight > matched_weight; // of the edge to the mate, 0 when free
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
