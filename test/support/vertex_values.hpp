// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TEST_SUPPORT_VERTEX_VALUES_HPP
#define BOOST_GRAPH_TEST_SUPPORT_VERTEX_VALUES_HPP

// Graphs whose weights are made from a value at each vertex, so that very many
// edges are tight at once.

#include "generate.hpp"

#include <algorithm>
#include <cstdlib>

namespace test
{

inline instance< integer > grid(std::size_t side)
{
    instance< integer > in { side * side, {}, "grid" };
    for (std::size_t u = 0; u < in.n; ++u)
    {
        if (u % side != 0)
            in.edges.push_back({ u - 1, u, 1 });
        if (u >= side)
            in.edges.push_back({ u - side, u, 1 });
    }
    return in;
}

inline instance< integer > wheel(std::size_t n)
{
    instance< integer > in = path(n);
    for (std::size_t u = 2; u < n; ++u)
        in.edges.push_back({ 0, u, 1 });
    in.name = "wheel";
    return in;
}

// Each of a few rows is joined to every column.
inline instance< integer > lopsided(std::size_t rows, std::size_t columns)
{
    instance< integer > in { rows + columns, {}, "lopsided" };
    for (std::size_t i = 0; i < rows * columns; ++i)
        in.edges.push_back({ i % rows, rows + i / rows, 1 });
    return in;
}

using value_rule = integer (*)(integer, integer);
inline integer sum_of(integer a, integer b) { return a + b; }
inline integer lesser_of(integer a, integer b) { return (std::min)(a, b); }
inline integer greater_of(integer a, integer b) { return (std::max)(a, b); }
inline integer difference_of(integer a, integer b)
{
    return std::abs(a - b) + 1;
}
constexpr value_rule value_rules[]
    = { sum_of, lesser_of, greater_of, difference_of };

// The values are random, from `least` to `greatest`.
inline instance< integer > from_values(instance< integer > in, value_rule rule,
    std::uint64_t seed = 1, integer least = 1, integer greatest = 1000000)
{
    std::mt19937_64 gen(seed);
    std::vector< integer > value(in.n);
    const auto count = static_cast< std::uint64_t >(greatest - least + 1);
    for (integer& x : value)
        x = least + static_cast< integer >(gen() % count);
    for (auto& e : in.edges)
        e.weight = rule(value[e.u], value[e.v]);
    return in;
}

} // namespace test

#endif
