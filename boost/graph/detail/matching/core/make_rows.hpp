// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one place where rows are made, from any source of arcs. Arrays that
// already hold each edge once each way, and nothing else, are used in place.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_MAKE_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_MAKE_ROWS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/row_store.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/validate_rows.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct row_options
{
    row_options(edge_rule edges = edge_rule::positive) : rule(edges) { }

    // Lets a stop end the work, which then gives rows with no edges. Otherwise
    // the visitor is still asked, and may throw, but the rows are completed.
    row_options stoppable() const
    {
        row_options options = *this;
        options.is_stoppable = true;
        return options;
    }

    edge_rule rule;
    bool is_stoppable = false;
};

template < class Weight >
struct listed_edge
{
    std::uint64_t u, v;
    Weight weight;
};

// Each function throws bad_graph for a weight that the rule refuses.
template < class Weight >
class row_maker
{
public:
    using store = row_store< Weight >;

    row_maker(const row_options& options, const workers& team, stop_poll& stop)
    : m_options(options), m_team(team), m_stop(stop)
    {
    }

    // It reads edge_at(i) for i in [0, count), which has members u, v and
    // weight, as listed_edge does. It is fastest if u < v and the list is
    // sorted.
    template < class EdgeAt >
    store from_edges(std::size_t n, std::size_t count, const EdgeAt& edge_at)
    {
        return symmetrize(checked_vertex_count(n), count,
            edge_list_source< EdgeAt > { edge_at });
    }

    // It takes any arcs between vertices of arcs.view. If given, fill(begin,
    // end) is called, on any thread, before those rows are read. So they are
    // validated while they are in the cache.
    store from_arcs(store arcs,
        const std::function< void(vertex_id, vertex_id) >& fill = nullptr)
    {
        const rows< Weight > g = arcs.view;
        row_findings< Weight > found;
        std::mutex mutex;
        if (!for_row_ranges(g, 0, g.size(), m_team, *this,
                [&](vertex_id begin, vertex_id end)
                {
                    if (fill)
                        fill(begin, end);
                    const auto part
                        = validate_rows(g, begin, end, m_options.rule);
                    const std::lock_guard< std::mutex > lock(mutex);
                    found.add(part);
                }))
            return without_edges(g.size());
        if (!found.is_simple_and_symmetric())
            return symmetrize(g.size(), g.arc_count(), row_source { g, 0 });
        if (found.absent != 0)
            return drop_absent(std::move(arcs), found);
        arcs.view = g.with_range(found.range);
        return arcs;
    }

    // It tells the code that fills a store when to give up.
    bool poll(std::size_t work)
    {
        return m_stop.poll(work) && m_options.is_stoppable;
    }

    static store without_edges(vertex_id n)
    {
        store result;
        result.offsets.assign(std::size_t(n) + 1, 0);
        result.view_own_arrays();
        return result;
    }

private:
    // A source gives its arcs in order, and the target of any.
    template < class EdgeAt >
    struct edge_list_source
    {
        listed_edge< Weight > next(std::size_t i) const
        {
            const auto& e = edge_at(i);
            return { static_cast< std::uint64_t >(e.u),
                static_cast< std::uint64_t >(e.v), e.weight };
        }
        std::uint64_t target_at(std::size_t i) const { return next(i).v; }

        const EdgeAt& edge_at;
    };

    struct row_source
    {
        listed_edge< Weight > next(std::size_t i)
        {
            while (g.offset(u + 1) <= i)
                ++u;
            return { u, g.at(i).target, g.at(i).weight };
        }
        std::uint64_t target_at(std::size_t i) const { return g.at(i).target; }

        rows< Weight > g;
        vertex_id u;
    };

    [[noreturn]] BOOST_NOINLINE static void throw_bad_vertex(
        std::uint64_t v, std::size_t n)
    {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: an edge ends at vertex "
                + std::to_string(static_cast< std::int64_t >(v))
                + ", but the graph has " + std::to_string(n) + " vertices"));
    }

    static vertex_id check_vertex(std::uint64_t v, std::size_t n)
    {
        if (BOOST_UNLIKELY(v >= n))
            throw_bad_vertex(v, n);
        return static_cast< vertex_id >(v);
    }

    // Puts every edge in the rows of both its ends, by a counting sort. That
    // misses the cache for a row's cursor and for the place it points to, so
    // both are fetched some arcs ahead.
    template < class Source >
    store symmetrize(vertex_id n, std::size_t count, const Source& source)
    {
        constexpr std::size_t ahead = 16;
        const edge_rule rule = m_options.rule;

        // Counts go in two places late. Summed, offsets[u + 1] is the start of
        // row u, and filling the row moves it to the start of the next.
        store result;
        result.offsets.resize(std::size_t(n) + 2);
        std::fill(result.offsets.begin(), result.offsets.end(), std::size_t(0));
        std::size_t* const cursor = result.offsets.data() + 1;
        const auto cursor_at = [&](std::size_t i)
        { return cursor + smaller< std::uint64_t >(source.target_at(i), n); };

        weight_range< Weight > range;
        std::uint64_t previous = 0;
        bool is_ascending = true; // so that no edge comes twice
        Source counted = source;
        if (!for_chunks(0, count, *this,
                [&](std::size_t i, std::size_t end)
                {
                    for (; i < end; ++i)
                    {
                        if (i + 2 * ahead < count)
                            prefetch(cursor_at(i + 2 * ahead));
                        const listed_edge< Weight > e = counted.next(i);
                        const vertex_id u = check_vertex(e.u, n);
                        const vertex_id v = check_vertex(e.v, n);
                        if (!is_edge(rule, u, v, e.weight))
                            continue;
                        ++cursor[u + 1];
                        ++cursor[v + 1];
                        range.add(e.weight);
                        const std::uint64_t ends = (e.u << 32) | e.v;
                        is_ascending &= (u < v) & (previous < ends);
                        previous = ends;
                    }
                }))
            return without_edges(n);

        std::partial_sum(cursor, cursor + n + 1, cursor);
        result.targets.resize(cursor[n]);
        result.weights.resize(cursor[n]);
        Source placed = source;
        if (!for_chunks(0, count, *this,
                [&](std::size_t i, std::size_t end)
                {
                    for (; i < end; ++i)
                    {
                        if (i + 2 * ahead < count)
                        {
                            prefetch(cursor_at(i + 2 * ahead));
                            const std::size_t place = *cursor_at(i + ahead);
                            prefetch(result.targets.data() + place);
                            prefetch(result.weights.data() + place);
                        }
                        const listed_edge< Weight > e = placed.next(i);
                        const auto u = static_cast< vertex_id >(e.u);
                        const auto v = static_cast< vertex_id >(e.v);
                        if (!is_edge(rule, u, v, e.weight))
                            continue;
                        result.set(cursor[u]++, { v, e.weight });
                        result.set(cursor[v]++, { u, e.weight });
                    }
                }))
            return without_edges(n);

        result.offsets.pop_back();
        result.view_own_arrays(range);
        return is_ascending ? std::move(result)
                            : merge_repeats(std::move(result));
    }

    // Keeps one arc for each target in a row, the one that the rule prefers.
    store merge_repeats(store arcs)
    {
        const rows< Weight > g = arcs.view;
        // after[v] is one past the position where the target v was last put.
        std::vector< std::size_t > after(g.size(), 0);
        weight_range< Weight > range;
        std::size_t kept = 0;
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            if (poll(g.row_cost(u)))
                return without_edges(g.size());
            const std::size_t begin = kept;
            for (const auto a : g.arcs(u))
                if (after[a.target] <= begin)
                {
                    arcs.set(kept, a);
                    after[a.target] = ++kept;
                }
                else if (is_preferred(m_options.rule, a.weight,
                             arcs.weights[after[a.target] - 1]))
                    arcs.weights[after[a.target] - 1] = a.weight;
            for (std::size_t i = begin; i < kept; ++i)
                range.add(arcs.weights[i]);
            arcs.offsets[u] = begin;
        }
        arcs.offsets.back() = kept;
        arcs.view_own_arrays(range);
        return arcs;
    }

    // Arrays that the store owns are closed up in place.
    store drop_absent(store arcs, const row_findings< Weight >& found)
    {
        const rows< Weight > g = arcs.view;
        if (arcs.offsets.empty())
            arcs.offsets.resize(std::size_t(g.size()) + 1);
        if (arcs.targets.empty())
            arcs.targets.resize(g.arc_count() - found.absent);
        if (arcs.weights.empty())
            arcs.weights.resize(g.arc_count() - found.absent);
        std::size_t kept = 0;
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            if (poll(g.row_cost(u)))
                return without_edges(g.size());
            const auto row = g.arcs(u);
            arcs.offsets[u] = kept;
            for (const auto a : row)
                if (is_edge(m_options.rule, u, a.target, a.weight))
                    arcs.set(kept++, a);
        }
        arcs.offsets.back() = kept;
        arcs.view_own_arrays(found.range);
        return arcs;
    }

    row_options m_options;
    const workers& m_team;
    stop_poll& m_stop;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
