// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What an exact solver is asked for: an objective, and limits on the pairs.

#ifndef BOOST_GRAPH_MATCHING_GOAL_HPP
#define BOOST_GRAPH_MATCHING_GOAL_HPP

#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

enum class matching_objective
{
    max_weight, ///< The heaviest matching, of any size.
    min_cost_perfect, ///< The cheapest that leaves nobody out.
    most_pairs_heaviest, ///< The heaviest of those with the most pairs.
    most_pairs_cheapest ///< The cheapest of those with the most pairs.
};

namespace matching_detail
{

inline edge_rule rule_of(matching_objective objective)
{
    switch (objective)
    {
    case matching_objective::max_weight:
        return edge_rule::positive;
    case matching_objective::most_pairs_heaviest:
        return edge_rule::heaviest;
    case matching_objective::min_cost_perfect:
    case matching_objective::most_pairs_cheapest:
        return edge_rule::cheapest;
    }
    BOOST_THROW_EXCEPTION(std::invalid_argument(
        "weighted matching: the objective is not a matching_objective"));
}

} // namespace matching_detail

/// A signed integer of 128 bits, for duals and for weights that need more than
/// 64.
using matching_integer = matching_detail::wide_integer;

/// An upper bound on a cost, which compares exactly with integers and with
/// floating-point numbers. It converts to false if it is plus infinity.
class cost_bound
{
public:
    cost_bound() : cost_bound(std::numeric_limits< double >::infinity()) { }

    template < class Number >
    explicit cost_bound(Number x)
    : m_real(static_cast< long double >(x)),
      m_floor(floor_of(x, std::is_floating_point< Number >()))
    {
    }

    explicit operator bool() const { return !std::isinf(m_real) || m_real < 0; }

    long double real() const { return m_real; }
    bool is_whole() const { return std::floor(m_real) == m_real; }

    /// The greatest integer that it admits, or the nearest within 2^126 of 0.
    matching_integer floor() const { return m_floor; }

    /// Whether the cost is no greater than the bound.
    template < class Cost >
    bool admits(Cost cost) const
    {
        return std::is_floating_point< Cost >::value
            ? static_cast< long double >(cost) <= m_real
            : static_cast< matching_integer >(cost) <= m_floor;
    }

private:
    template < class Integer >
    static matching_integer floor_of(Integer x, std::false_type)
    {
        return x;
    }

    static matching_integer floor_of(long double x, std::true_type)
    {
        if (std::isnan(x))
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "weighted matching: a caliper or a cost limit cannot be NaN"));
        const matching_integer most = matching_integer(1) << 126;
        if (std::fabs(x) < static_cast< long double >(most))
            return static_cast< matching_integer >(std::floor(x));
        return x < 0 ? matching_integer(-most) : most;
    }

    long double m_real;
    matching_integer m_floor;
};

/// An objective with limits, such as matching_goal(objective).caliper(0.2). A
/// limit that has no meaning under the objective throws std::invalid_argument.
class matching_goal
{
public:
    matching_goal(matching_objective objective = matching_objective::max_weight)
    : m_objective(objective)
    {
    }

    /// Returns a goal that also forbids each pair that costs more than x.
    template < class Number >
    matching_goal caliper(Number x) const
    {
        matching_goal goal = *this;
        goal.m_caliper = cost_bound(x);
        require(!goal.m_caliper || minimizes(),
            "a caliper needs an objective that minimizes a cost");
        return goal;
    }

    /// Returns a goal that asks for the lowest total of cost - x in place of
    /// the most pairs, so that a pair is made only where it pays.
    template < class Number >
    matching_goal cost_limit(Number x) const
    {
        matching_goal goal = *this;
        goal.m_cost_limit = cost_bound(x);
        require(!goal.m_cost_limit
                || m_objective == matching_objective::most_pairs_cheapest,
            "a cost limit needs the objective of the most pairs at the lowest "
            "cost");
        return goal;
    }

    /// Returns a goal that also allows no more than k pairs.
    template < class Integer >
    matching_goal max_pairs(Integer k) const
    {
        static_assert(std::is_integral< Integer >::value,
            "weighted matching: max_pairs must be an integer");
        require(static_cast< double >(k) >= 0, "max pairs cannot be negative");
        matching_goal goal = *this;
        goal.m_max_pairs = static_cast< std::size_t >(
            (std::min< unsigned long long >)(static_cast< unsigned long long >(
                                                 k),
                std::size_t(-1)));
        require(!goal.has_max_pairs()
                || m_objective != matching_objective::min_cost_perfect,
            "max pairs cannot be combined with a perfect matching");
        return goal;
    }

    matching_objective objective() const { return m_objective; }
    const cost_bound& caliper() const { return m_caliper; }
    const cost_bound& cost_limit() const { return m_cost_limit; }

    /// It is std::size_t(-1) unless it was set.
    std::size_t max_pairs() const { return m_max_pairs; }
    bool has_max_pairs() const { return m_max_pairs != std::size_t(-1); }

    bool has_limits() const
    {
        return m_caliper || m_cost_limit || has_max_pairs();
    }

    /// Whether the numbers are costs, as opposed to weights.
    bool minimizes() const
    {
        return m_objective == matching_objective::min_cost_perfect
            || m_objective == matching_objective::most_pairs_cheapest;
    }

private:
    static void require(bool holds, const char* message)
    {
        if (!holds)
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                std::string("weighted matching: ") + message));
    }

    matching_objective m_objective;
    cost_bound m_caliper, m_cost_limit;
    std::size_t m_max_pairs = std::size_t(-1);
};

/// The fewest and the most pairs of each vertex. Each is an integer, or a
/// property map from vertices to integers.
template < class Least, class Most >
struct capacity_bounds
{
    Least least;
    Most most;
};

template < class Least, class Most >
capacity_bounds< Least, Most > capacity_range(Least least, Most most)
{
    return { std::move(least), std::move(most) };
}

} // namespace graph

using graph::capacity_bounds;
using graph::capacity_range;
using graph::cost_bound;
using graph::matching_goal;
using graph::matching_integer;
using graph::matching_objective;

} // namespace boost

#endif
