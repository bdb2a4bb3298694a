// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_INSTANCE_HPP
#define BGL_MATCHING_TEST_INSTANCE_HPP

// A graph as a plain list of edges, the form in which tests make and judge it.

#include <cstddef>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

namespace test
{

using mates = std::vector< std::size_t >;
constexpr std::size_t none = (std::numeric_limits< std::size_t >::max)();

template < class Weight >
struct weighted_edge
{
    std::size_t u, v;
    Weight weight;
};

template < class Weight >
struct instance
{
    std::size_t n;
    std::vector< weighted_edge< Weight > > edges;
    std::string name = "graph";
};

template < class To, class From, class Function >
instance< To > reweighted(const instance< From >& in, Function f)
{
    instance< To > out { in.n, {}, in.name };
    for (const auto& e : in.edges)
        out.edges.push_back({ e.u, e.v, static_cast< To >(f(e.weight)) });
    return out;
}

template < class To, class From >
instance< To > with_weight_type(const instance< From >& in)
{
    return reweighted< To >(in, [](From w) { return w; });
}

// Returns `holds`. When that is false it prints what is needed to repeat the
// failure, as in BOOST_TEST(on(graph, a == b)).
template < class Weight >
bool on(
    const instance< Weight >& in, bool holds, const std::string& detail = "")
{
    if (holds)
        return true;
    std::cout.precision(std::numeric_limits< long double >::max_digits10);
    std::cout << "failed on " << in.name << ", " << in.n << " vertices "
              << detail << '\n';
    if (in.edges.size() <= 200)
        for (const auto& e : in.edges)
            std::cout << "  " << e.u << ' ' << e.v << ' '
                      << static_cast< long double >(e.weight) << '\n';
    std::cout.precision(6);
    return false;
}

} // namespace test

#endif
