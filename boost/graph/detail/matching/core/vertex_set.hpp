// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A set of vertices that can be walked in order while it changes.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_VERTEX_SET_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_VERTEX_SET_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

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

class vertex_set
{
public:
    // Threads may change different words at once.
    static constexpr vertex_id word_size = 64;

    explicit vertex_set(std::size_t n)
    : m_words((n + word_size - 1) / word_size)
    {
    }

    bool contains(vertex_id u) const
    {
        return ((m_words[u / word_size] >> (u % word_size)) & 1) != 0;
    }
    void insert(vertex_id u) { m_words[u / word_size] |= bit(u, true); }
    void insert_if(vertex_id u, bool condition)
    {
        m_words[u / word_size] |= bit(u, condition);
    }
    void erase(vertex_id u) { m_words[u / word_size] &= ~bit(u, true); }

    void assign(vertex_id u, bool member)
    {
        std::uint64_t& word = m_words[u / word_size];
        word = (word & ~bit(u, true)) | bit(u, member);
    }

    bool empty() const
    {
        return std::all_of(m_words.begin(), m_words.end(),
            [](std::uint64_t word) { return word == 0; });
    }

    // Ranges start at a word, and end at one or at the end of the set.
    void copy(const vertex_set& other, std::size_t begin, std::size_t end)
    {
        for (std::size_t i = begin / word_size; i * word_size < end; ++i)
            m_words[i] = other.m_words[i];
    }

    template < class Test >
    void assign_each(std::size_t begin, std::size_t end, const Test& is_member)
    {
        for (; begin < end; begin += word_size)
        {
            const auto count = smaller< std::size_t >(word_size, end - begin);
            std::uint64_t word = 0;
            for (std::size_t k = 0; k < count; ++k)
            {
                const auto u = static_cast< vertex_id >(begin + k);
                word |= std::uint64_t(is_member(u)) << k;
            }
            m_words[begin / word_size] = word;
        }
    }

    // Writes the members in the range to an array, and returns their number.
    std::size_t list(std::size_t begin, std::size_t end, vertex_id* out) const
    {
        std::size_t count = 0;
        for (std::size_t i = begin / word_size; i * word_size < end; ++i)
            for (std::uint64_t rest = m_words[i]; rest != 0; rest &= rest - 1)
                out[count++] = static_cast< vertex_id >(
                    i * word_size + lowest_bit(rest));
        return count;
    }

    // Visits the members in the range. A visit returns whether it may have
    // changed the set, and any member that it inserts further on is visited.
    template < class Visit >
    void for_each_while_changing(
        std::size_t begin, std::size_t end, const Visit& visit) const
    {
        for (std::size_t i = begin / word_size; i * word_size < end; ++i)
            for (std::uint64_t rest = m_words[i]; rest != 0;)
            {
                const unsigned position = lowest_bit(rest);
                rest &= rest - 1;
                if (visit(static_cast< vertex_id >(i * word_size + position)))
                    rest = m_words[i] & (~std::uint64_t(1) << position);
            }
    }

    // Any visit may change the set.
    template < class Visit >
    void for_each(std::size_t begin, std::size_t end, const Visit& visit) const
    {
        for_each_while_changing(begin, end,
            [&](vertex_id u)
            {
                visit(u);
                return true;
            });
    }

private:
    static std::uint64_t bit(vertex_id u, bool value)
    {
        return std::uint64_t(value) << (u % word_size);
    }

    std::vector< std::uint64_t > m_words;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
