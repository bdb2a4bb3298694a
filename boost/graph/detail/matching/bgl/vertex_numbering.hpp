// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers the vertices of a graph in the order of vertices(g).

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_VERTEX_NUMBERING_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/hashing.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{

/// The default index map. Vertices that are integers or pointers need none, and
/// others are looked up in get(vertex_index, g).
struct automatic_index
{
};

namespace matching_detail
{

using graph::automatic_index;

// The keys of a pointer that serves as a map are signed, and clang warns unless
// the conversion is written out.
template < class Map, class Vertex >
using map_key = std::conditional_t< std::is_pointer< Map >::value
        && std::is_integral< Vertex >::value,
    std::ptrdiff_t, const Vertex& >;

template < class Map, class Vertex >
auto get_at(const Map& map, const Vertex& v)
{
    return get(map, static_cast< map_key< Map, Vertex > >(v));
}

template < class Map, class Vertex, class Value >
void put_at(Map& map, const Vertex& v, const Value& value)
{
    put(map, static_cast< map_key< Map, Vertex > >(v), value);
}

// Integers and pointers can be looked up by their own value.
template < class Vertex >
using is_own_key = bool_constant< std::is_integral< Vertex >::value
    || std::is_pointer< Vertex >::value >;

template < class Graph, class IndexMap >
IndexMap resolve_index(const Graph&, IndexMap index, bool)
{
    return index;
}

template < class Graph >
automatic_index resolve_index(const Graph&, automatic_index, std::true_type)
{
    return {};
}

template < class Graph >
auto resolve_index(const Graph& g, automatic_index, std::false_type)
{
    return get(vertex_index, g);
}

template < class Vertex, class IndexMap >
class vertex_numbering
{
public:
    template < class Graph >
    vertex_numbering(const Graph& g, IndexMap index) : m_index(index)
    {
        const std::size_t limit = matching_detail::checked_vertex_count(
            static_cast< std::uint64_t >(num_vertices(g)));
        check_index(g, limit, m_index);

        // A filtered_graph has fewer vertices than num_vertices says.
        std::size_t count = 0;
        auto rest = vertices(g);
        for (; std::is_integral< Vertex >::value && rest.first != rest.second
             && key(*rest.first) == count;
             ++rest.first)
            ++count;
        m_size = count;
        m_identity = rest.first == rest.second;
        if (m_identity)
            return;

        for (auto v = vertices(g); v.first != v.second; ++v.first)
            m_vertices.push_back(*v.first);
        m_size = m_vertices.size();
        for (const Vertex& v : m_vertices)
            m_hashed = m_hashed || key(v) >= limit;
        if (m_hashed)
            m_table.reset(m_size);
        else
            m_ids.assign(limit, no_vertex);
        for (vertex_id u = 0; u < size(); ++u)
            if (m_hashed)
                m_table.insert(u, key_of_id());
            else
                m_ids[static_cast< std::size_t >(key(m_vertices[u]))] = u;
    }

    // Whether the vertices are 0, 1, 2, ... and need no table.
    bool is_identity() const { return m_identity; }

    vertex_id size() const { return static_cast< vertex_id >(m_size); }

    Vertex vertex(vertex_id u) const
    {
        return vertex(u, std::is_integral< Vertex >());
    }

    // v must be a vertex of the graph.
    vertex_id id(const Vertex& v) const
    {
        if (m_identity)
            return static_cast< vertex_id >(key(v));
        return m_hashed ? m_table.find(key(v), key_of_id())
                        : m_ids[static_cast< std::size_t >(key(v))];
    }

    // Calls f with a function that does what id() does, without its branches if
    // the numbering is the identity.
    template < class Function >
    void with_id_function(const Function& f) const
    {
        if (std::is_integral< Vertex >::value && m_identity)
            f([this](const Vertex& v)
                { return static_cast< vertex_id >(key(v)); });
        else
            f([this](const Vertex& v) { return id(v); });
    }

    // Returns no_vertex if v is not a vertex of the graph.
    vertex_id find(const Vertex& v) const
    {
        return m_hashed || key(v) < (m_identity ? m_size : m_ids.size())
            ? id(v)
            : no_vertex;
    }

private:
    template < class Graph >
    static void check_index(const Graph&, std::size_t, automatic_index)
    {
    }

    template < class Graph, class Map >
    static void check_index(const Graph& g, std::size_t limit, const Map& index)
    {
        std::vector< bool > seen(limit);
        for (auto v = vertices(g); v.first != v.second; ++v.first)
        {
            const auto i = static_cast< std::size_t >(
                matching_detail::get_at(index, *v.first));
            if (i >= limit || seen[i])
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "weighted matching: the index map must give each vertex "
                    "its own number below num_vertices(g)"));
            seen[i] = true;
        }
    }

    Vertex vertex(vertex_id u, std::true_type) const
    {
        return m_identity ? static_cast< Vertex >(u) : m_vertices[u];
    }

    Vertex vertex(vertex_id u, std::false_type) const { return m_vertices[u]; }

    std::uint64_t key(const Vertex& v) const
    {
        return key(v, m_index, std::is_integral< Vertex >());
    }

    static std::uint64_t key(const Vertex& v, const IndexMap&, std::true_type)
    {
        return static_cast< std::uint64_t >(v);
    }

    static std::uint64_t key(const Vertex& v, automatic_index, std::false_type)
    {
        return reinterpret_cast< std::uintptr_t >(v);
    }

    template < class Map >
    static std::uint64_t key(const Vertex& v, const Map& index, std::false_type)
    {
        return static_cast< std::uint64_t >(matching_detail::get_at(index, v));
    }

    struct id_to_key
    {
        std::uint64_t operator()(vertex_id u) const
        {
            return self->key(self->m_vertices[u]);
        }

        const vertex_numbering* self;
    };
    id_to_key key_of_id() const { return { this }; }

    IndexMap m_index;
    std::size_t m_size = 0;
    bool m_identity = true;
    bool m_hashed = false;
    std::vector< Vertex > m_vertices;
    // Keys below num_vertices(g) index the list, and others go in the table.
    vertex_list m_ids;
    vertex_table m_table;
};

template < class Graph, class IndexMap >
auto number_vertices(const Graph& g, IndexMap index)
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    const auto resolved
        = matching_detail::resolve_index(g, index, is_own_key< vertex >());
    return vertex_numbering< vertex, std::decay_t< decltype(resolved) > >(
        g, resolved);
}

// A graph that is given as its own index map is its own numbering too.
template < class Graph >
Graph number_vertices(const Graph& g, const Graph&)
{
    return g;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
