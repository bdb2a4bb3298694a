// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// These are the editable rows as the search sees them. Each pair of the last
// update weighs a little more, so the optimum of these rows is the optimal
// matching that keeps the most of those pairs.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_BIASED_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_BIASED_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/dynamic/editable_rows.hpp>
#include <boost/graph/detail/matching/dynamic/fixed_point.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
class biased_rows
{
    using entry = typename editable_rows< Weight >::entry;

public:
    using weight_type = wide_integer;
    using dual_type = wide_integer;

    // The bonus is the least that keeps weights even.
    static int bonus() { return 2; }

    struct row
    {
        struct iterator
        {
            BOOST_FORCEINLINE arc< wide_integer > operator*() const
            {
                return { at->target,
                    (*units)(at->weight) + (at->target == kept ? bonus() : 0) };
            }
            void operator++() { ++at; }
            bool operator!=(const iterator& other) const
            {
                return at != other.at;
            }

            const entry* at;
            const fixed_point< Weight >* units;
            vertex_id kept;
        };

        iterator begin() const { return first; }
        iterator end() const { return { first.at + count, nullptr, 0 }; }
        std::size_t size() const { return count; }

        iterator first;
        std::size_t count;
    };

    explicit biased_rows(editable_rows< Weight > g)
    : edges(std::move(g)), kept(edges.size(), no_vertex)
    {
    }

    // Fits the units to the weights.
    void rescale(bool may_close_gaps)
    {
        const auto for_each = [this](const auto& visit)
        {
            for (vertex_id u = 0; u < size(); ++u)
                for (const entry& e : edges.row(u))
                    if (u < e.target)
                        visit(e.weight);
        };
        units.fit(size(), may_close_gaps, for_each);
        Weight greatest = 0;
        blurred = 0;
        for_each(
            [&](Weight w)
            {
                greatest = larger(greatest, w);
                blurred += units.blurs(w);
            });
        m_greatest = units(greatest) + bonus();
    }

    vertex_id size() const { return edges.size(); }
    BOOST_FORCEINLINE row arcs(vertex_id u) const
    {
        return { { edges.row(u).data(), &units, kept[u] }, edges.degree(u) };
    }
    auto scale() const
    {
        return [](const wide_integer& w) { return w; };
    }

    std::size_t row_cost(vertex_id u) const { return edges.degree(u) + 4; }
    std::uint64_t pass_cost() const
    {
        return 2 * edges.edge_count() + 4 * std::size_t(size());
    }
    bool is_scattered() const { return true; }

    // The lists of an update are short, so this looks only a little ahead.
    template < class Value >
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list& list, std::size_t i, const Value* by_vertex) const
    {
        if (i + 4 < list.size())
        {
            prefetch(&edges.row(list[i + 4]));
            prefetch(&kept[list[i + 4]]);
        }
        if (i + 2 < list.size())
            prefetch(edges.row(list[i + 2]).data());
        if (i + 1 < list.size() && edges.degree(list[i + 1]) <= 64)
            for (const entry& e : edges.row(list[i + 1]))
                prefetch(by_vertex + e.target);
    }

    wide_integer least() const { return 0; }
    // Returns the greatest weight at the time of the last rescale().
    wide_integer greatest() const { return m_greatest; }
    wide_integer floor() const { return 0; }

    editable_rows< Weight > edges;
    // These are the mates that the last update left.
    vertex_list kept;
    fixed_point< Weight > units;
    // This counts the edges whose weights the units blur.
    std::size_t blurred = 0;

private:
    wide_integer m_greatest = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
