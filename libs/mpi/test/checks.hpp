// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the tests of the library calls have in common.

#ifndef MATCHING_MPI_TEST_CHECKS_HPP
#define MATCHING_MPI_TEST_CHECKS_HPP

#include <boost/core/lightweight_test.hpp>
#include <boost/mpi/communicator.hpp>
#include <matching_mpi/matching.hpp>

#include <algorithm>
#include <cstdint>
#include <cmath>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace matching_mpi
{

template < class Weight >
bool operator==(const edge< Weight >& a, const edge< Weight >& b)
{
    return std::tie(a.u, a.v, a.weight) == std::tie(b.u, b.v, b.weight);
}

template < class Weight >
bool operator<(const edge< Weight >& a, const edge< Weight >& b)
{
    return std::tie(a.u, a.v, a.weight) < std::tie(b.u, b.v, b.weight);
}

namespace test
{

using boost::mpi::communicator;
using real_edges = std::vector< edge< double > >;

inline communicator alone()
{
    return { MPI_COMM_SELF, boost::mpi::comm_attach };
}

// The lists of all ranks, one after another.
template < class Item >
std::vector< Item > joined(const communicator& world, std::vector< Item > own)
{
    detail::channel link(world);
    std::vector< std::vector< Item > > in(link.size());
    link.exchange(std::vector(link.size(), own), in);
    in[link.rank()] = std::move(own);
    std::vector< Item > all;
    for (const auto& part : in)
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

// This rank's edges when they are dealt out like cards.
template < class Item >
std::vector< Item > dealt(
    const communicator& world, const std::vector< Item >& all)
{
    std::vector< Item > own;
    for (std::size_t i = world.rank(); i < all.size(); i += world.size())
        own.push_back(all[i]);
    return own;
}

// Every matched vertex with its mate, in order.
template < class Weight >
std::vector< edge< Weight > > mates_of(const communicator& world,
    const distributed_graph< Weight >& g, const matching< Weight >& m)
{
    std::vector< edge< Weight > > own;
    for (std::size_t i = 0; i < g.vertices().size(); ++i)
        if (m.mate.at(i) != no_mate)
            own.push_back({ g.vertices()[i], m.mate[i], m.mate_weight.at(i) });
        else
            BOOST_TEST_EQ(m.mate_weight.at(i), Weight(0));
    return joined(world, std::move(own));
}

// The edges that count: the heaviest of each pair, if it is above 0. Their
// lower ends come first, and they are in order.
inline real_edges simplified(const real_edges& edges)
{
    real_edges all, kept;
    for (const auto& e : edges)
        if (e.u != e.v && e.weight > 0)
            all.push_back(
                { (std::min)(e.u, e.v), (std::max)(e.u, e.v), e.weight });
    std::sort(all.begin(), all.end());
    for (const auto& e : all)
        if (!kept.empty() && kept.back().u == e.u && kept.back().v == e.v)
            kept.back() = e;
        else
            kept.push_back(e);
    return kept;
}

// `mates` are mutual, are edges of `simple`, and add up to the totals in `m`.
inline bool is_matching(const real_edges& simple, const real_edges& mates,
    const matching< double >& m)
{
    long double weight = 0;
    for (std::size_t i = 0; i < mates.size(); ++i)
    {
        const auto [u, v, w] = mates[i];
        if ((i > 0 && mates[i - 1].u >= u)
            || !std::binary_search(
                mates.begin(), mates.end(), edge< double > { v, u, w })
            || (u < v
                && !std::binary_search(simple.begin(), simple.end(), mates[i])))
            return false;
        weight += u < v ? w : 0;
    }
    return mates.size() == 2 * m.pairs
        && std::abs(weight - m.weight) <= 1e-15L * weight;
}

// Whether the call throws that kind of exception, with `text` in its message.
template < class Error, class Call >
bool throws(const std::string& text, const Call& call)
{
    try
    {
        call();
    }
    catch (const Error& error)
    {
        return std::string(error.what()).find(text) != std::string::npos;
    }
    return false;
}

} // namespace test
} // namespace matching_mpi

#endif
