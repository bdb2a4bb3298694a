// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The matching that a kernel works on.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_MATCHING_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <algorithm>
#include <cmath>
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
    // The empty matching on n vertices.
    matching(vertex_id n, const workers& team) : mate(n), held(n)
    {
        team.for_blocks(n,
            [this](vertex_id begin, vertex_id end)
            {
                std::fill(mate.begin() + begin, mate.begin() + end, no_vertex);
                std::fill(held.begin() + begin, held.begin() + end, Weight(0));
            });
    }

    vertex_id size() const { return static_cast< vertex_id >(mate.size()); }
    bool is_free(vertex_id u) const { return mate[u] == no_vertex; }
    vertex_id mate_or_self(vertex_id u) const
    {
        return choose(is_free(u), u, mate[u]);
    }

    BOOST_FORCEINLINE void prefetch_vertex(vertex_id u) const
    {
        prefetch(&mate[u]);
        prefetch(&held[u]);
    }

    // The paper's test: is the arc heavier than the pairs it would break?
    bool is_improved_by(vertex_id u, arc< Weight > a) const
    {
        return outweighs(a.weight, held[u], held[a.target]);
    }

    // Frees u and its mate, if it has one.
    template < class Observer >
    void release(vertex_id u, Observer& observer)
    {
        const vertex_id v = mate_or_self(u);
        if (v != u)
            observer.unmatch(u, v);
        set(u, no_vertex, 0);
        set(v, no_vertex, 0);
    }

    // Pairs the ends of the arc, which are free.
    template < class Observer >
    void pair(vertex_id u, arc< Weight > a, Observer& observer)
    {
        set_pair(u, a);
        observer.match(u, a.target);
    }

    // Frees the ends of the arc, then pairs them.
    template < class Observer >
    void join(vertex_id u, arc< Weight > a, Observer& observer)
    {
        release(u, observer);
        release(a.target, observer);
        pair(u, a, observer);
    }

    // Gives u the mate that it has in `other`.
    template < class Observer >
    void follow(const matching& other, vertex_id u, Observer& observer)
    {
        if (mate[u] == other.mate[u])
            return;
        if (other.is_free(u))
            release(u, observer);
        else
            join(u, { other.mate[u], other.held[u] }, observer);
    }

    template < class Observer >
    void become(const matching& other, Observer& observer)
    {
        for (vertex_id u = 0; u < size(); ++u)
            follow(other, u, observer);
    }

    void set_pair(vertex_id u, arc< Weight > a)
    {
        set(u, a.target, a.weight);
        set(a.target, u, a.weight);
    }

    void set(vertex_id u, vertex_id v, Weight w)
    {
        mate[u] = v;
        held[u] = w;
    }

    // The weight of u's pair if u is its higher end, or else zero.
    Weight counted_at(vertex_id u) const
    {
        return static_cast< Weight >(held[u] * Weight(mate[u] < u));
    }

    tally< Weight > weight(const workers& team) const
    {
        // Counting each pair at both ends is the faster way, if that fits.
        auto twice = team.sum< tally< Weight > >(
            size(), [this](std::size_t u) { return held[u]; });
        twice.halve();
        if (std::isfinite(twice.estimate()))
            return twice;
        return team.sum< tally< Weight > >(size(),
            [this](std::size_t u)
            { return counted_at(static_cast< vertex_id >(u)); });
    }

    buffer< vertex_id > mate; // no_vertex when free
    buffer< Weight > held; // the weight of the edge to the mate, 0 when free
};

// The matching of those pairs in `mates` that are edges of g.
template < class Rows, class Observer >
matching< typename Rows::weight_type > surviving_pairs(
    const Rows& g, const vertex_list& mates, Observer& observer)
{
    matching< typename Rows::weight_type > m(g.size(), observer.team());
    observer.event_team().for_blocks(static_cast< vertex_id >(mates.size()),
        [&](vertex_id begin, vertex_id end)
        {
            for (vertex_id u = begin; u < end; ++u)
            {
                const vertex_id v = mates[u];
                if (v == no_vertex || v <= u)
                    continue;
                const auto w = g.weight_between(u, v);
                if (w > 0)
                    m.set_pair(u, { v, w });
                else
                    observer.unmatch(u, v);
            }
        });
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
