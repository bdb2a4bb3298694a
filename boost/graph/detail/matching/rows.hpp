// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The adjacency view that kernels read: a row of arcs for each vertex, over
// a CSR graph in place or over arrays of our own.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_ROWS_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// A Storage has size(), offset(u) for u in [0, size()], at(u, position) and
// prefetch functions. This adds the rows.
template < class Storage >
class rows : public Storage
{
public:
    using weight_type = typename Storage::weight_type;
    using Storage::Storage;

    class row
    {
    public:
        struct iterator
        {
            arc< weight_type > operator*() const
            {
                return storage->at(source, position);
            }
            void operator++() { ++position; }
            bool operator!=(const iterator& other) const
            {
                return position != other.position;
            }

            const Storage* storage;
            vertex_id source;
            std::size_t position;
        };

        row(const Storage& storage, vertex_id u)
        : m_begin { &storage, u, storage.offset(u) },
          m_end(storage.offset(u + 1))
        {
        }

        iterator begin() const { return m_begin; }
        iterator end() const
        {
            return { m_begin.storage, m_begin.source, m_end };
        }
        std::size_t size() const { return m_end - m_begin.position; }

        arc< weight_type > operator[](std::size_t i) const
        {
            return m_begin.storage->at(m_begin.source, m_begin.position + i);
        }

    private:
        iterator m_begin;
        std::size_t m_end;
    };

    row arcs(vertex_id u) const { return row(*this, u); }
    std::size_t degree(vertex_id u) const
    {
        return this->offset(u + 1) - this->offset(u);
    }
    std::size_t arc_count() const { return this->offset(this->size()); }

    // Budgets count work in arcs read. Reaching a row costs a few more.
    std::size_t row_cost(vertex_id u) const { return degree(u) + row_overhead; }
    std::size_t pass_cost() const
    {
        return arc_count() + row_overhead * this->size();
    }

    // Zero if u has no edge.
    weight_type heaviest_weight(vertex_id u) const
    {
        weight_type top = 0;
        for (const auto a : arcs(u))
            top = larger(a.weight, top);
        return top;
    }

    // Zero if there is no such edge.
    weight_type weight_between(vertex_id u, vertex_id v) const
    {
        for (const auto a : arcs(u))
            if (a.target == v && a.weight > 0)
                return a.weight;
        return 0;
    }

    BOOST_FORCEINLINE void prefetch_row(vertex_id u) const
    {
        const std::size_t begin = this->offset(u);
        const std::size_t end = this->offset(u + 1);
        if (begin == end)
            return;
        this->prefetch_arc(u, begin);
        this->prefetch_arc(u, begin + (end - begin) / 2);
        this->prefetch_arc(u, end - 1);
    }

private:
    static constexpr std::size_t row_overhead = 4;
};

template < class Weight >
struct flat_storage
{
    using weight_type = Weight;

    vertex_id size() const
    {
        return static_cast< vertex_id >(offsets.size() - 1);
    }
    std::size_t offset(vertex_id u) const { return offsets[u]; }

    arc< Weight > at(vertex_id, std::size_t position) const
    {
        return { targets[position], weights[position] };
    }

    void set(std::size_t position, vertex_id target, Weight weight)
    {
        targets[position] = target;
        weights[position] = weight;
    }

    void resize_arcs(std::size_t count)
    {
        targets.resize(count);
        weights.resize(count);
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id u) const
    {
        prefetch(&offsets[u]);
    }

    BOOST_FORCEINLINE void prefetch_arc(vertex_id, std::size_t position) const
    {
        prefetch(&targets[position]);
        prefetch(&weights[position]);
    }

    buffer< std::size_t > offsets;
    buffer< vertex_id > targets;
    buffer< Weight > weights;
};

template < class Weight >
using flat_rows = rows< flat_storage< Weight > >;

// A compressed_sparse_row_graph's own arrays, and the caller's weight map.
template < class Vertex, class EdgeIndex, class Edge, class WeightMap >
class csr_storage
{
public:
    using weight_type
        = std::remove_cv_t< typename property_traits< WeightMap >::value_type >;

    template < class Graph >
    csr_storage(const Graph& g, WeightMap weight)
    : m_offsets(g.m_forward.m_rowstart.data()),
      m_targets(g.m_forward.m_column.data()),
      m_weight(std::move(weight)),
      m_size(num_vertices(g))
    {
    }

    vertex_id size() const { return static_cast< vertex_id >(m_size); }
    std::size_t offset(vertex_id u) const
    {
        return static_cast< std::size_t >(m_offsets[u]);
    }

    // A loop reads as weight zero, so a matrix with a diagonal needs no copy.
    arc< weight_type > at(vertex_id u, std::size_t position) const
    {
        const auto v = static_cast< vertex_id >(m_targets[position]);
        if (BOOST_UNLIKELY(v == u))
            return { v, 0 };
        return { v, get(m_weight, edge(u, position)) };
    }

    BOOST_FORCEINLINE void prefetch_offset(vertex_id u) const
    {
        prefetch(m_offsets + u);
    }

    BOOST_FORCEINLINE void prefetch_arc(vertex_id u, std::size_t position) const
    {
        prefetch(m_targets + position);
        prefetch_weight(edge(u, position),
            std::is_lvalue_reference< decltype(get(
                m_weight, edge(u, position))) >());
    }

private:
    static Edge edge(vertex_id u, std::size_t position)
    {
        return Edge(
            static_cast< Vertex >(u), static_cast< EdgeIndex >(position));
    }

    BOOST_FORCEINLINE void prefetch_weight(const Edge& e, std::true_type) const
    {
        prefetch(std::addressof(get(m_weight, e)));
    }

    void prefetch_weight(const Edge&, std::false_type) const { }

    const EdgeIndex* m_offsets;
    const Vertex* m_targets;
    WeightMap m_weight;
    std::size_t m_size;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
