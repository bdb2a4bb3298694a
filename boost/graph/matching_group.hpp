// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rows or the columns of a table, or a set of points: how many there are,
// how many pairs each may have, and with whom.

#ifndef BOOST_GRAPH_MATCHING_GROUP_HPP
#define BOOST_GRAPH_MATCHING_GROUP_HPP

#include <boost/graph/matching_goal.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

/// Members 0, ..., n - 1, each of which may have one pair unless capacity()
/// says otherwise. Arrays are pointers, iterators or containers, and are
/// copied. A wrong one throws std::invalid_argument.
class matching_group
{
public:
    explicit matching_group(std::size_t n) : m_size(n) { }

    /// Returns a group whose members may have so many pairs: an integer, an
    /// array of them, or a capacity_range of either.
    template < class Most >
    matching_group capacity(const Most& most) const
    {
        return capacity_from(0, most);
    }
    template < class Least, class Most >
    matching_group capacity(const capacity_bounds< Least, Most >& range) const
    {
        return capacity_from(range.least, range.most);
    }

    /// Returns a group whose members pair only with those of the same label,
    /// given an array of integers.
    template < class Labels >
    matching_group strata(const Labels& labels) const
    {
        check_array(labels, "strata");
        matching_group group = *this;
        group.m_has_strata = true;
        group.m_strata.resize(m_size);
        for (std::size_t i = 0; i < m_size; ++i)
            group.m_strata[i] = static_cast< std::int64_t >(labels[i]);
        return group;
    }

    std::size_t size() const { return m_size; }
    std::size_t least(std::size_t i) const { return m_least[i]; }
    std::size_t most(std::size_t i) const { return m_most[i]; }

    /// Whether some member must have a pair, or may have other than one.
    bool has_capacities() const { return m_has_capacities; }

    bool has_strata() const { return m_has_strata; }

    /// It is 0 without strata.
    std::int64_t stratum(std::size_t i) const
    {
        return m_has_strata ? m_strata[i] : 0;
    }

private:
    // These are one count for all members, or one for each.
    struct counts
    {
        std::size_t operator[](std::size_t i) const
        {
            return each.empty() ? all : each[i];
        }

        std::size_t all;
        std::vector< std::size_t > each;
    };

    template < class Least, class Most >
    matching_group capacity_from(const Least& least, const Most& most) const
    {
        matching_group group = *this;
        group.m_least = read(least, std::is_arithmetic< Least >());
        group.m_most = read(most, std::is_arithmetic< Most >());
        group.m_has_capacities = false;
        for (std::size_t i = 0; i < m_size; ++i)
        {
            if (group.least(i) > group.most(i))
                refuse("the least load of member " + std::to_string(i)
                    + " is above its capacity");
            group.m_has_capacities |= group.least(i) != 0 || group.most(i) != 1;
        }
        return group;
    }

    template < class Integer >
    static counts read(Integer count, std::true_type /*is one number*/)
    {
        static_assert(std::is_integral< Integer >::value,
            "weighted matching: a capacity must be an integer");
        if (static_cast< double >(count) < 0)
            refuse("a capacity or a least load cannot be negative");
        const auto size = static_cast< std::size_t >(count);
        return { static_cast< Integer >(size) == count ? size : std::size_t(-1),
            {} };
    }

    template < class Array >
    counts read(const Array& array, std::false_type) const
    {
        check_array(array, "capacities");
        counts result { 0, std::vector< std::size_t >(m_size) };
        for (std::size_t i = 0; i < m_size; ++i)
            result.each[i] = read(+array[i], std::true_type()).all;
        return result;
    }

    template < class Array >
    using size_of = decltype(std::declval< const Array& >().size());

    template < class Array >
    void check_array(const Array& array, const char* what) const
    {
        static_assert(std::is_integral< decltype(+array[0]) >::value,
            "weighted matching: capacities and strata must be integers");
        const std::size_t n = length(array, mp11::mp_valid< size_of, Array >());
        if (n != m_size)
            refuse("a group of " + std::to_string(m_size) + " was given "
                + std::to_string(n) + ' ' + what);
    }

    template < class Array >
    static std::size_t length(const Array& array, std::true_type /*has size*/)
    {
        return static_cast< std::size_t >(array.size());
    }
    template < class Array >
    std::size_t length(const Array&, std::false_type) const
    {
        return m_size;
    }

    [[noreturn]] static void refuse(const std::string& cause)
    {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: " + cause));
    }

    std::size_t m_size;
    counts m_least { 0, {} }, m_most { 1, {} };
    std::vector< std::int64_t > m_strata;
    bool m_has_capacities = false, m_has_strata = false;
};

} // namespace graph

using graph::matching_group;

} // namespace boost

#endif
