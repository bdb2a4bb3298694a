// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_PAIRING_COMPLETE_HPP
#define BGL_MATCHING_TEST_PAIRING_COMPLETE_HPP

// Complete graphs written out, to compare the calls that never store them.

#include "../optimal/solve.hpp"

#include <boost/graph/optimal_pairing.hpp>

#include <cmath>
#include <functional>
#include <limits>
#include <random>
#include <string>

namespace test
{

constexpr double forbidden = std::numeric_limits< double >::infinity();

inline double fraction(std::mt19937_64& gen)
{
    return std::ldexp(static_cast< double >(gen() >> 11), -53);
}

// With two sides, the columns are numbered after the rows.
template < class Cost >
struct complete_graph
{
    static complete_graph one_side(std::size_t n) { return { n, n, 0, {} }; }
    static complete_graph two_sides(std::size_t rows, std::size_t columns)
    {
        return { rows, columns, rows, {} };
    }

    template < class Function >
    complete_graph with(Function f) const
    {
        complete_graph g = *this;
        g.costs.resize(rows * columns);
        for_each_pair([&](std::size_t i, std::size_t j)
            { g.costs[i * columns + j] = static_cast< Cost >(f(i, j)); });
        return g;
    }

    template < class Visit >
    void for_each_pair(Visit visit) const
    {
        for (std::size_t i = 0; i < rows; ++i)
            for (std::size_t j = first_column ? 0 : i + 1; j < columns; ++j)
                visit(i, j);
    }

    Cost operator()(std::size_t i, std::size_t j) const
    {
        return costs.at(first_column || i < j ? i * columns + j : costs.size());
    }

    template < class Visitor = boost::default_matching_visitor >
    auto solve(mates& mate, Visitor visitor = Visitor()) const
    {
        mate.resize(rows);
        return first_column
            ? boost::optimal_assignment(
                rows, columns, *this, mate.data(), visitor)
            : boost::optimal_pairing(rows, *this, mate.data(), visitor);
    }

    instance< Cost > allowed_pairs() const
    {
        instance< Cost > in { first_column + columns, {} };
        for_each_pair(
            [&](std::size_t i, std::size_t j)
            {
                if (!impl::is_forbidden((*this)(i, j)))
                    in.edges.push_back({ i, first_column + j, (*this)(i, j) });
            });
        return in;
    }

    // It is found by brute force, or else by the solver for stored graphs.
    score< Cost > optimum() const
    {
        const instance< Cost > in = allowed_pairs();
        return in.n <= 12
            ? brute_force(in, objective::most_pairs_cheapest)
            : solve_rows(in, objective::most_pairs_cheapest).reached;
    }

    // Whether `mate` is a matching, of which the result tells the truth.
    template < class Result >
    bool agrees(const mates& mate, const Result& result) const
    {
        score< Cost > found { 0, 0 };
        std::vector< bool > is_taken(columns);
        for (std::size_t i = 0; i < rows; ++i)
        {
            const std::size_t j = mate[i];
            if (j == none)
                continue;
            if (j >= columns || is_taken[j]
                || (!first_column && (j == i || mate[j] != i)))
                return false;
            is_taken[j] = true;
            if (first_column || i < j)
                found = { found.pairs + 1, found.total + (*this)(i, j) };
        }
        return tells(result, found);
    }

    template < class Result >
    bool is_optimum(const mates& mate, const Result& result) const
    {
        return result.is_optimal && agrees(mate, result)
            && tells(result, optimum());
    }

    bool is_solved() const
    {
        mates mate;
        const auto result = solve(mate);
        return is_optimum(mate, result);
    }

    template < class Result >
    static bool tells(const Result& result, const score< Cost >& s)
    {
        const auto error = static_cast< long double >(result.weight - s.total);
        return result.pairs == s.pairs
            && std::fabs(error)
            <= (std::is_integral< Cost >::value ? 0 : 1e-15L)
                * std::fabs(static_cast< long double >(s.total));
    }

    std::size_t rows, columns, first_column;
    std::vector< Cost > costs;
};

// One side or two, square or not, of up to `most` vertices.
template < class Cost >
complete_graph< Cost > any_shape(std::mt19937_64& gen, std::size_t most)
{
    const std::size_t n = 2 + gen() % (most - 1);
    const std::size_t kind = gen() % 4;
    const std::size_t rows = kind == 0 ? n / 2 : 1 + gen() % (n - 1);
    return kind < 2 ? complete_graph< Cost >::two_sides(rows, n - rows)
                    : complete_graph< Cost >::one_side(n);
}

// Whole costs, of kinds in which near neighbours are a good guide or none.
inline std::function< integer(std::size_t, std::size_t) > any_costs(
    std::mt19937_64& gen)
{
    const std::uint64_t kind = gen() % 7, key = gen();
    const std::uint64_t spreads[] = { 1, 2, 5, 100, 100000 };
    const std::uint64_t spread = spreads[gen() % 5];
    const integer offset = integer(gen() % 3) - 1;
    return [=](std::size_t i, std::size_t j)
    {
        const auto own = [=](std::uint64_t u, std::uint64_t below)
        { return integer(impl::keyed_random(key, u) % below); };
        const integer noise = own(std::uint64_t(i + 1) << 32 | j, spread);
        const integer kinds[] = { noise, integer(i * j), -integer(i * j),
            own(i, 1000) + own(j, 1000) + noise,
            own(i, 1000) * own(j, 1000) + noise,
            (own(i, 5) == own(j, 5) ? 0 : 1000000) + noise,
            std::abs(own(i, 500) - own(j, 500)) + noise };
        return kinds[kind] + 50 * offset;
    };
}

enum class layout
{
    uniform,
    duplicates,
    clusters,
    collinear,
    two_halves, // so that two sides lie apart
    many_scales,
    count
};

inline std::vector< double > make_points(
    layout kind, std::size_t n, std::size_t dimensions, std::mt19937_64& gen)
{
    std::vector< double > points;
    const std::uint64_t key = gen(), clusters = 2 + gen() % 12;
    for (std::size_t i = 0; i < n; ++i)
    {
        const std::uint64_t cluster = gen() % clusters;
        const double along = std::floor(300 * fraction(gen));
        for (std::size_t k = 0; k < dimensions; ++k)
        {
            const double x = 100 * fraction(gen);
            const auto centre = static_cast< double >(
                impl::keyed_random(key, 100 * cluster + k) % 1000);
            const double kinds[] = { x, centre, 1000 * centre + x, along,
                x + (i < n / 2 ? 0 : 70), std::ldexp(x, int(cluster) * 3) };
            points.push_back(kinds[static_cast< int >(kind)]);
        }
    }
    return points;
}

struct rounded_metric : boost::euclidean_metric
{
    static integer distance(double sum) { return std::llround(std::sqrt(sum)); }
};

template < class Error, class Call >
std::string message_of(Call call)
{
    try
    {
        call();
    }
    catch (const Error& error)
    {
        return error.what();
    }
    return "no error";
}

} // namespace test

#endif
