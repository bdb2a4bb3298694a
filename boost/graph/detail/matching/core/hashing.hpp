// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hashes under a key that is drawn once in each process and never shown, so
// that no input can be built to collide. No result depends on the key.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_HASHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_HASHING_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <random>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct hash_key
{
    std::uint64_t words[4];
};

inline hash_key draw_hash_key()
{
    // The time and an address are mixed in, in case the system has no source of
    // entropy.
    hash_key key {};
    std::uint64_t seed = mix(reinterpret_cast< std::uintptr_t >(&key))
        + static_cast< std::uint64_t >(
            std::chrono::steady_clock::now().time_since_epoch().count());
    BOOST_TRY
    {
        std::random_device device;
        seed ^= (std::uint64_t(device()) << 32) ^ device();
    }
    BOOST_CATCH(const std::exception&) { }
    BOOST_CATCH_END
    for (std::uint64_t i = 0; i < 4; ++i)
        key.words[i] = keyed_random(seed, i) | 1;
    return key;
}

inline const hash_key& secret_key()
{
    static const hash_key key = draw_hash_key();
    return key;
}

// The folded 128-bit product that wyhash is built on, times an odd number, so
// that carries break up what would cancel in an exclusive or. `a` must already
// depend on word 0 of the key.
inline std::uint64_t keyed_hash(
    const hash_key& key, std::uint64_t a, std::uint64_t b)
{
    return folded_product(a, b ^ key.words[1]) * key.words[2];
}

// A hash table of vertex numbers, with linear probing. It stores no keys: a
// function gives the key of each number.
class vertex_table
{
public:
    // Empties the table, and makes room for `count` numbers.
    void reset(std::size_t count)
    {
        std::size_t size = 2;
        while (size < 2 * count)
            size *= 2;
        m_cells.assign(size, no_vertex);
    }

    // Returns the number that has this key, or else no_vertex.
    template < class KeyOf >
    vertex_id find(std::uint64_t key, const KeyOf& key_of) const
    {
        return m_cells[position(key, key_of)];
    }

    // Returns false if a number with u's key was there already.
    template < class KeyOf >
    bool insert(vertex_id u, const KeyOf& key_of)
    {
        vertex_id& cell = m_cells[position(key_of(u), key_of)];
        const bool is_new = cell == no_vertex;
        cell = u;
        return is_new;
    }

private:
    template < class KeyOf >
    std::size_t position(std::uint64_t key, const KeyOf& key_of) const
    {
        const std::size_t mask = m_cells.size() - 1;
        auto i = static_cast< std::size_t >(
                     folded_product(key ^ m_secret, golden_gamma))
            & mask;
        while (m_cells[i] != no_vertex && key_of(m_cells[i]) != key)
            i = (i + 1) & mask;
        return i;
    }

    std::uint64_t m_secret = secret_key().words[3];
    vertex_list m_cells;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
