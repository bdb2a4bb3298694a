// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The engine is shown only some edges of a complete graph. They form a Graph of
// blossom/search.hpp, which holds its weights scaled already, and can grow.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_GRAPH_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class candidate_graph
{
public:
    using dual_type = Dual;

    struct arc_iterator
    {
        arc< Dual > operator*() const { return { *target, *weight }; }
        void operator++()
        {
            ++target;
            ++weight;
        }
        bool operator!=(const arc_iterator& other) const
        {
            return target != other.target;
        }

        const vertex_id* target;
        const Dual* weight;
    };

    struct row
    {
        arc_iterator begin() const { return first; }
        arc_iterator end() const { return last; }

        arc_iterator first, last;
    };

    struct identity
    {
        Dual operator()(Dual w) const { return w; }
    };

    // The bounds hold for all edges, present or not.
    candidate_graph(vertex_id n, Dual least, Dual greatest)
    : m_offsets(std::size_t(n) + 1), m_least(least), m_greatest(greatest)
    {
    }

    vertex_id size() const
    {
        return static_cast< vertex_id >(m_offsets.size() - 1);
    }
    std::size_t arc_count() const { return m_targets.size(); }
    row arcs(vertex_id u) const
    {
        return { at(m_offsets[u]), at(m_offsets[u + 1]) };
    }
    identity scale() const { return {}; }
    Dual least() const { return m_least; }
    Dual greatest() const { return m_greatest; }

    Dual floor() const
    {
        return floor_for_most_pairs(size(), m_least, m_greatest);
    }

    std::size_t row_cost(vertex_id u) const
    {
        return m_offsets[u + 1] - m_offsets[u] + row_overhead;
    }
    std::uint64_t pass_cost() const
    {
        return arc_count() + row_overhead * size();
    }

    // Neighbours have close numbers, or else the graph is small.
    bool is_scattered() const { return false; }
    void prefetch_rows(const vertex_list&, std::size_t, const void*) const { }

    template < class WeightOf >
    void add(const std::vector< vertex_pair >& edges, const WeightOf& weight_of)
    {
        std::vector< std::size_t > next(size());
        for (const vertex_pair e : edges)
        {
            ++next[e.u];
            ++next[e.v];
        }
        std::size_t shift = 2 * edges.size();
        grow(m_targets, shift);
        grow(m_weights, shift);
        for (vertex_id u = size(); shift != 0 && u-- > 0;)
        {
            const std::size_t begin = m_offsets[u], end = m_offsets[u + 1];
            m_offsets[u + 1] += shift;
            shift -= next[u];
            next[u] = end + shift;
            move_up(m_targets.data(), begin, end, shift);
            move_up(m_weights.data(), begin, end, shift);
        }
        for (const vertex_pair e : edges)
        {
            const Dual w = weight_of(e);
            m_targets[next[e.u]] = e.v;
            m_weights[next[e.u]++] = w;
            m_targets[next[e.v]] = e.u;
            m_weights[next[e.v]++] = w;
        }
    }

    // The edges so far are never dropped.
    void make_permanent()
    {
        m_permanent.resize(size());
        for (vertex_id u = 0; u < size(); ++u)
            m_permanent[u] = vertex_id(m_offsets[u + 1] - m_offsets[u]);
    }

    // Drops those of the other edges whose slack(u, arc) is above the median,
    // which is estimated from every eighth.
    template < class Slack >
    void drop_slack_edges(const Slack& slack)
    {
        std::vector< Dual > sample;
        for (vertex_id u = 0; u < size(); ++u)
            for (std::size_t i = m_offsets[u] + m_permanent[u];
                 i < m_offsets[u + 1]; i += 8)
                sample.push_back(slack(u, *at(i)));
        if (sample.empty())
            return;
        const auto median = sample.begin() + sample.size() / 2;
        std::nth_element(sample.begin(), median, sample.end());

        std::size_t kept = 0;
        std::size_t i = 0;
        for (vertex_id u = 0; u < size(); m_offsets[++u] = kept)
            for (const std::size_t first = i; i < m_offsets[u + 1]; ++i)
                if (i - first < m_permanent[u] || slack(u, *at(i)) <= *median)
                {
                    m_targets[kept] = m_targets[i];
                    m_weights[kept++] = m_weights[i];
                }
        m_targets.resize(kept);
        m_weights.resize(kept);
    }

private:
    // Starting a row costs about as much as reading this many arcs.
    static constexpr std::size_t row_overhead = 4;

    arc_iterator at(std::size_t i) const
    {
        return { m_targets.data() + i, m_weights.data() + i };
    }

    // It leaves room for later rounds, which takes no memory until it is used.
    template < class T >
    static void grow(buffer< T >& array, std::size_t more)
    {
        const std::size_t size = array.size() + more;
        if (size > array.capacity())
            array.reserve(size + size / 2);
        array.resize(size);
    }

    template < class T >
    static void move_up(
        T* array, std::size_t begin, std::size_t end, std::size_t shift)
    {
        if (shift != 0)
            std::copy_backward(array + begin, array + end, array + end + shift);
    }

    std::vector< std::size_t > m_offsets;
    vertex_list m_permanent; // So many at the start of each row are kept.
    buffer< vertex_id > m_targets;
    buffer< Dual > m_weights;
    Dual m_least, m_greatest;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
