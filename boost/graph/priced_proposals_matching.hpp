// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Proposals that are accepted on price: a matching close to the optimum, and
// the proof of how close.

#ifndef BOOST_GRAPH_PRICED_PROPOSALS_MATCHING_HPP
#define BOOST_GRAPH_PRICED_PROPOSALS_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/bgl/price_map.hpp>
#include <boost/graph/detail/matching/bgl/read_mates.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/detail/matching/priced/priced_proposals.hpp>
#include <boost/graph/detail/matching/priced/warm_start.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/property_map/property_map.hpp>

#include <limits>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

template < class Total >
struct priced_matching_result
{
    /// The weight of the matching.
    Total weight;

    /// No matching of the graph weighs more.
    matching_detail::real_t< Total > upper_bound;

    /// The share of the optimum that the matching is proved to reach. It is 1
    /// if only the rounding of the two totals parts them.
    double ratio() const
    {
        const auto reached = matching_detail::to_real(weight);
        const auto last_place
            = std::numeric_limits< decltype(upper_bound) >::epsilon();
        return reached >= upper_bound * (1 - 6 * last_place)
            ? 1
            : static_cast< double >(reached / upper_bound);
    }
};

namespace matching_detail
{
template < class Call, class PriceMap, class Kernel >
auto solve_priced(const Call& call, const PriceMap& price, const Kernel& kernel)
{
    auto state = call.run(kernel);
    const auto total = state.pairs.weight(call.team()).total();
    const auto bound = matching_detail::write_prices(
        state, price, call.numbering, call.team());
    call.write(state.pairs);
    return priced_matching_result< std::decay_t< decltype(total) > > { total,
        bound };
}
} // namespace matching_detail

/// Finds a matching within a share `epsilon` of the optimum and no lighter than
/// Greedy's, and a bound on the optimum. If `price` is given, it receives
/// prices with price[u] + price[v] >= w on every edge, and the bound is their
/// sum.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class PriceMap = dummy_property_map,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    if_executor< Executor > = 0 >
priced_matching_result< matching_total_t< WeightMap > >
priced_proposals_matching(Executor&& executor, const Graph& g, WeightMap weight,
    MateMap mate, double epsilon = default_matching_epsilon,
    PriceMap price = PriceMap(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    matching_detail::not_negative(epsilon, "epsilon");
    return matching_detail::with_call<
        priced_matching_result< matching_total_t< WeightMap > >,
        matching_detail::price_checks< Graph, PriceMap, false >::value >(
        executor, g, weight, mate, visitor, index,
        [&](const auto& call)
        {
            return matching_detail::solve_priced(call, price,
                [&](const auto& rows, auto& context)
                {
                    return matching_detail::priced_proposals(rows, epsilon,
                        context,
                        !std::is_same< PriceMap, dummy_property_map >::value);
                });
        });
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap,
    class PriceMap = dummy_property_map,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
priced_matching_result< matching_total_t< WeightMap > >
priced_proposals_matching(const Graph& g, WeightMap weight, MateMap mate,
    double epsilon = default_matching_epsilon, PriceMap price = PriceMap(),
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return graph::priced_proposals_matching(matching_detail::serial_executor(),
        g, weight, mate, epsilon, price, std::move(visitor), index);
}

/// Goes on from the matching in `mate` and the prices in `price`, after the
/// graph or its weights have changed. Pairs far from a change stay as they are.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class PriceMap, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index, if_executor< Executor > = 0 >
priced_matching_result< matching_total_t< WeightMap > >
priced_proposals_matching_no_init(Executor&& executor, const Graph& g,
    WeightMap weight, MateMap mate, double epsilon, PriceMap price,
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    matching_detail::not_negative(epsilon, "epsilon");
    return matching_detail::with_call<
        priced_matching_result< matching_total_t< WeightMap > >,
        matching_detail::price_checks< Graph, PriceMap, true >::value >(
        executor, g, weight, mate, visitor, index,
        [&](const auto& call)
        {
            const matching_detail::vertex_list mates
                = matching_detail::starting_mates(call);
            auto prices = matching_detail::read_prices<
                matching_detail::real_t< matching_total_t< WeightMap > > >(
                price, call.numbering);
            return matching_detail::solve_priced(call, price,
                [&](const auto& rows, auto& context)
                {
                    return matching_detail::resume_priced_proposals(
                        rows, mates, std::move(prices), epsilon, context);
                });
        });
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap, class PriceMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
priced_matching_result< matching_total_t< WeightMap > >
priced_proposals_matching_no_init(const Graph& g, WeightMap weight,
    MateMap mate, double epsilon, PriceMap price, Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::priced_proposals_matching_no_init(
        matching_detail::serial_executor(), g, weight, mate, epsilon, price,
        std::move(visitor), index);
}

} // namespace graph

using graph::priced_matching_result;
using graph::priced_proposals_matching;
using graph::priced_proposals_matching_no_init;

} // namespace boost

#endif
