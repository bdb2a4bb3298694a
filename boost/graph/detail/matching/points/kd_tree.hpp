// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This k-d tree (Bentley) numbers its points in the order of its leaves, and
// knows the bounding box of each node. It works with a metric's sums, from
// which the distances follow.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_KD_TREE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_KD_TREE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class kd_tree
{
public:
    // Points are stored in blocks, one coordinate after another, so that the
    // compiler can work on several at once.
    enum : vertex_id
    {
        block = 8
    };

    struct node
    {
        bool is_leaf() const { return children == 0; }

        vertex_id first, last;
        std::uint32_t children; // This and the next come after their parent.
    };

    // The named points get the numbers from `first` on. After a stop the tree
    // has only some of its nodes.
    kd_tree(const double* coordinates, std::size_t dimensions, vertex_id first,
        vertex_list names, stop_poll& stop)
    : m_dimensions(dimensions),
      m_first(first),
      m_names(std::move(names)),
      m_nodes { { first, last(), 0 } }
    {
        std::vector< std::pair< double, vertex_id > > scratch(m_names.size());
        split(0, coordinates, scratch.data(), stop);
        m_blocks.resize((m_names.size() + block) * dimensions);
        for (vertex_id u = first; u < last(); ++u)
            for (std::size_t k = 0; k < dimensions; ++k)
                m_blocks[position(u) + k * block]
                    = coordinates[name(u) * dimensions + k];
    }

    const std::vector< node >& nodes() const { return m_nodes; }

    vertex_id first() const { return m_first; }
    vertex_id last() const { return m_first + vertex_id(m_names.size()); }

    // Returns the number that a point came with.
    vertex_id name(vertex_id u) const { return m_names[u - m_first]; }
    double coordinate(vertex_id u, std::size_t k) const
    {
        return m_blocks[position(u) + k * block];
    }

    // A box has the least and the greatest of each coordinate, in turn.
    const double* box(std::uint32_t id) const
    {
        return m_boxes.data() + 2 * m_dimensions * id;
    }

    // Goes through the nodes that may matter to the point x, the most promising
    // first. query.bound(id, sum) is given the least sum from x to a node, and
    // the node is skipped unless the result is below query.limit(). Then
    // query.visit(v, sum) is called for the points of leaves, if
    // query.may_visit(id, sum) for the least sum of a block. Returns the work.
    template < class Metric, class Query >
    std::size_t search(const Metric& metric, const double* x, Query& query,
        std::uint64_t lots, std::uint32_t id = 0) const
    {
        const node& here = m_nodes[id];
        if (here.is_leaf())
        {
            for (vertex_id v = here.first - (here.first - m_first) % block;
                 v < here.last; v += block)
                visit_block(metric, x, query, id, v);
            return here.last - here.first;
        }
        double sums[2] = {};
        const double* const boxes[2]
            = { box(here.children), box(here.children + 1) };
        for (std::size_t k = 0; k < m_dimensions; ++k)
            for (unsigned i = 0; i < 2; ++i)
                sums[i] = metric.add(sums[i],
                    larger(smaller(x[k], boxes[i][2 * k + 1]), boxes[i][2 * k])
                        - x[k]);
        const decltype(query.limit()) bounds[2]
            = { query.bound(here.children, sums[0]),
                  query.bound(here.children + 1, sums[1]) };

        // A tie goes by lot, or equal points would all find the same others.
        const unsigned best
            = bounds[0] == bounds[1] ? lots & 1 : bounds[1] < bounds[0];
        std::size_t work = 2;
        for (const unsigned i : { best, 1 - best })
            if (bounds[i] < query.limit())
                work += search(metric, x, query, lots >> 1, here.children + i);
        return work;
    }

private:
    std::size_t position(vertex_id u) const
    {
        const std::size_t i = u - m_first;
        return (i - i % block) * m_dimensions + i % block;
    }

    template < class Metric, class Query >
    void visit_block(const Metric& metric, const double* x, Query& query,
        std::uint32_t leaf, vertex_id first) const
    {
        // The sums are spelled out, so that they stay in registers.
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        const double* next = m_blocks.data() + position(first);
        for (std::size_t k = 0; k < m_dimensions; ++k, next += block)
        {
            s0 = metric.add(s0, next[0] - x[k]);
            s1 = metric.add(s1, next[1] - x[k]);
            s2 = metric.add(s2, next[2] - x[k]);
            s3 = metric.add(s3, next[3] - x[k]);
            s4 = metric.add(s4, next[4] - x[k]);
            s5 = metric.add(s5, next[5] - x[k]);
            s6 = metric.add(s6, next[6] - x[k]);
            s7 = metric.add(s7, next[7] - x[k]);
        }
        const double sums[block] = { s0, s1, s2, s3, s4, s5, s6, s7 };
        double least[block / 2];
        for (unsigned i = 0; i < block / 2; ++i)
            least[i] = smaller(sums[i], sums[i + block / 2]);
        if (!query.may_visit(leaf,
                smaller(
                    smaller(least[0], least[2]), smaller(least[1], least[3]))))
            return;
        const vertex_id last = smaller(m_nodes[leaf].last, first + block);
        for (vertex_id v = larger(m_nodes[leaf].first, first); v < last; ++v)
            query.visit(v, sums[v - first]);
    }

    // Orders the items round their median, and returns where to cut them. It
    // keeps equal coordinates together, or copies of one point would spread
    // over many leaves.
    static vertex_id cut(std::pair< double, vertex_id >* items, vertex_id size)
    {
        const vertex_id half = (size / 2 + block - 1) / block * block;
        std::nth_element(items, items + half, items + size,
            [](const auto& a, const auto& b) { return a.first < b.first; });
        const double median = items[half].first;
        const auto is_less = [=](const auto& a) { return a.first < median; };
        const auto is_median = [=](const auto& a) { return a.first == median; };
        const auto first
            = vertex_id(std::partition(items, items + half, is_less) - items);
        const auto last = vertex_id(
            std::partition(items + half, items + size, is_median) - items);
        if (last - first <= block || last - first == size)
            return half;
        return first > size - last ? first : last;
    }

    // Sets a node's box, and returns the coordinate in which it is widest.
    std::size_t measure(std::uint32_t id, const double* coordinates)
    {
        m_boxes.resize(2 * m_dimensions * m_nodes.size());
        double* const ends = m_boxes.data() + 2 * m_dimensions * id;
        std::size_t widest = 0;
        for (std::size_t k = 0; k < m_dimensions; ++k)
        {
            double least = std::numeric_limits< double >::infinity();
            double greatest = -least;
            for (vertex_id u = m_nodes[id].first; u < m_nodes[id].last; ++u)
            {
                const double x = coordinates[name(u) * m_dimensions + k];
                least = smaller(least, x);
                greatest = larger(greatest, x);
            }
            ends[2 * k] = least;
            ends[2 * k + 1] = greatest;
            if (greatest - least > ends[2 * widest + 1] - ends[2 * widest])
                widest = k;
        }
        return widest;
    }

    void split(std::uint32_t id, const double* coordinates,
        std::pair< double, vertex_id >* scratch, stop_poll& stop)
    {
        const std::size_t k = measure(id, coordinates);
        const node whole = m_nodes[id];
        const vertex_id size = whole.last - whole.first;
        // A box rules out less in more dimensions, so the leaves grow with
        // them, up to eight blocks.
        if (size <= block * smaller< std::size_t >(m_dimensions, 8)
            || stop.poll(size))
            return;
        vertex_id* const names = &m_names[whole.first - m_first];
        for (vertex_id i = 0; i < size; ++i)
            scratch[i] = { coordinates[names[i] * m_dimensions + k], names[i] };
        const vertex_id half = cut(scratch, size);
        for (vertex_id i = 0; i < size; ++i)
            names[i] = scratch[i].second;

        const auto children = static_cast< std::uint32_t >(m_nodes.size());
        m_nodes[id].children = children;
        m_nodes.push_back({ whole.first, whole.first + half, 0 });
        m_nodes.push_back({ whole.first + half, whole.last, 0 });
        split(children, coordinates, scratch, stop);
        split(children + 1, coordinates, scratch, stop);
    }

    std::size_t m_dimensions;
    vertex_id m_first;
    vertex_list m_names;
    std::vector< node > m_nodes;
    std::vector< double > m_boxes;
    std::vector< double > m_blocks;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
