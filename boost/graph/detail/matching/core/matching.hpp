// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The matching that a kernel works on.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_MATCHING_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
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

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        prefetch(&mate[u]);
        prefetch(&matched_weight[u]);
    }

    // The paper's test: is the arc heavier than the pairs it would break? Their
    // weights must not be negative. Taking off the larger first makes it exact
    // in floating point too.
    bool is_improved_by(vertex_id u, arc< Weight > a) const
    {
        const Weight here = matched_weight[u];
        const Weight there = matched_weight[a.target];
        return outweighs(a.weight, larger(here, there), smaller(here, there));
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

    // Frees u and its mate, if it has one.
    template < class Events >
    void release(vertex_id u, const Events& events)
    {
        const vertex_id v = mate_or_self(u);
        if (v != u)
            events.unmatch(u, v);
        set(u, no_vertex, 0);
        set(v, no_vertex, 0);
    }

    // Pairs the ends of the arc, which are free.
    template < class Events >
    void pair(vertex_id u, arc< Weight > a, const Events& events)
    {
        BOOST_ASSERT(u != a.target);
        set_pair(u, a);
        events.match(u, a.target);
    }

    // Frees the ends of the arc, then pairs them.
    template < class Events >
    void join(vertex_id u, arc< Weight > a, const Events& events)
    {
        // Both mates are read first, so that no load waits for a store.
        const vertex_id v = a.target;
        const vertex_id left_by_u = mate_or_self(u),
                        left_by_v = mate_or_self(v);
        if (left_by_u != u)
            events.unmatch(u, left_by_u);
        if (left_by_v != v && left_by_v != u)
            events.unmatch(v, left_by_v);
        set(left_by_u, no_vertex, 0);
        set(left_by_v, no_vertex, 0);
        pair(u, a, events);
    }

    // Gives u the mate that it has in `other`.
    template < class Events >
    void follow(const matching& other, vertex_id u, const Events& events)
    {
        if (mate[u] == other.mate[u])
            return;
        if (other.is_free(u))
            release(u, events);
        else
            join(u, { other.mate[u], other.matched_weight[u] }, events);
    }

    template < class Events >
    void become(const matching& other, const Events& events)
    {
        for (vertex_id u = 0; u < size(); ++u)
            follow(other, u, events);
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

    // The weight of u's pair if u is its higher end, or else zero.
    Weight counted_at(vertex_id u) const
    {
        return static_cast< Weight >(matched_weight[u] * Weight(mate[u] < u));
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

// The matching of those pairs in `mates` that are edges of g.
template < class Weight, class Context >
matching< Weight > surviving_pairs(
    const rows< Weight >& g, const vertex_list& mates, Context& context)
{
    matching< Weight > m(g.size(), context.team);
    context.event_team().for_blocks(static_cast< vertex_id >(mates.size()),
        [&](vertex_id begin, vertex_id end)
        {
            for (vertex_id u = begin; u < end; ++u)
            {
                const vertex_id v = mates[u];
                if (v == no_vertex || v <= u)
                    continue;
                const arc< Weight > a = g.find_arc(u, v);
                if (a.target == v)
                    m.set_pair(u, a);
                else
                    context.events.unmatch(u, v);
            }
        });
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
