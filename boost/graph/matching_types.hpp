// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The types that callers of the matching algorithms name: what is asked for,
// what comes back, and the error when it cannot be had. matching_total_t comes
// with them.

#ifndef BOOST_GRAPH_MATCHING_TYPES_HPP
#define BOOST_GRAPH_MATCHING_TYPES_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/matching_certificate.hpp>
#include <boost/graph/matching_goal.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

namespace graph
{
/// The share of the optimum that priced proposals may miss by default.
constexpr double default_matching_epsilon = 0.001;

/// The members that the results of all exact solvers have.
template < class Total >
struct matching_result
{
    matching_result(
        Total total = Total(), std::size_t count = 0, bool optimal = false)
    : weight(total), pairs(count), is_optimal(optimal)
    {
    }

    /// The total weight, or cost, of the pairs.
    Total weight;

    std::size_t pairs;

    /// It is false only after a visitor's stop.
    bool is_optimal;

    /// The weights span more bits than the duals have, so the answer is optimal
    /// for weights that were rounded.
    bool is_rounded = false;

    /// A structured binding names the weight, the pairs and is_optimal.
    template < std::size_t I >
    auto& get()
    {
        return std::get< I >(std::tie(weight, pairs, is_optimal));
    }
    template < std::size_t I >
    auto& get() const
    {
        return std::get< I >(std::tie(weight, pairs, is_optimal));
    }
};

template < class Total >
struct optimal_matching_result : matching_result< Total >
{
    optimal_matching_result(Total total = Total(), std::size_t count = 0,
        bool optimal = false, matching_certificate proof = {})
    : matching_result< Total >(total, count, optimal),
      certificate(std::move(proof))
    {
    }

    /// verify_matching() checks it. It is empty after a visitor's stop.
    matching_certificate certificate;

    /// A structured binding names the certificate too.
    template < std::size_t I >
    auto& get()
    {
        return std::get< I >(
            std::tie(this->weight, this->pairs, this->is_optimal, certificate));
    }
    template < std::size_t I >
    auto& get() const
    {
        return std::get< I >(
            std::tie(this->weight, this->pairs, this->is_optimal, certificate));
    }
};

template < class Total >
struct optimal_b_matching_result : matching_result< Total >
{
    using matching_result< Total >::matching_result;

    /// With pair_dual they prove the answer, in the units of the weights. There
    /// are none after a stop, or if the proof needs odd sets, which it never
    /// does on a bipartite graph.
    std::vector< double > duals;
    double pair_dual = 0;
};

template < class Total >
struct optimal_pairing_result : matching_result< Total >
{
    using matching_result< Total >::matching_result;

    /// It holds for the graph of all allowed pairs, and is empty after a stop.
    matching_certificate certificate;
};

/// The pairs between two sides, and the duals that prove them optimal.
///
/// For costs, cost - row dual - column dual - pair_dual is at most 0 for a pair
/// that is made, and at least 0 for any other that is allowed. A dual is below
/// 0 only at a member's capacity, and above 0 only at its least load. For
/// weights all these signs are reversed. Under a most-pairs objective without a
/// cost limit, a side that is wholly at capacity takes up pair_dual, which is
/// then 0, and has duals of either sign.
template < class Total >
struct optimal_assignment_result : optimal_pairing_result< Total >
{
    using dual_type = matching_detail::real_t< Total >;
    using optimal_pairing_result< Total >::optimal_pairing_result;

    /// Pair k is (rows[k], columns[k]). They are in ascending order.
    std::vector< std::size_t > rows, columns;

    /// They are empty after a visitor's stop.
    std::vector< dual_type > row_duals, column_duals;
    dual_type pair_dual = 0;
};

/// Some vertices cannot have as many pairs as they must.
class no_perfect_matching : public bad_graph
{
public:
    enum class cause
    {
        perfect, ///< The capacities cannot all be filled.
        least_loads, ///< The least loads cannot all be met.
        max_pairs ///< They can be, but only with more pairs than are allowed.
    };

    no_perfect_matching(std::size_t pairs, std::vector< std::size_t > left_over,
        cause reason = cause::perfect)
    : bad_graph(describe(pairs, left_over, reason)),
      m_cause(reason),
      m_most_pairs(pairs),
      m_unmatched(std::make_shared< const std::vector< std::size_t > >(
          std::move(left_over)))
    {
    }

    cause why() const { return m_cause; }

    /// The pairs of a matching that falls short. If it was to be perfect, none
    /// has more.
    std::size_t most_pairs() const { return m_most_pairs; }

    /// The indices of the vertices that this matching leaves short.
    const std::vector< std::size_t >& unmatched() const { return *m_unmatched; }

private:
    static std::string describe(std::size_t pairs,
        const std::vector< std::size_t >& left_over, cause reason)
    {
        std::string text = "weighted matching: ";
        if (reason == cause::perfect)
            text += "there is no perfect matching; the most pairs possible are "
                + std::to_string(pairs) + ", with these vertices left over:";
        else if (reason == cause::least_loads)
            text += "the least loads cannot all be met; one best attempt "
                    "leaves these vertices short:";
        else
            text += "the least loads need more than the max pairs of "
                + std::to_string(pairs) + ", which leave these vertices short:";
        for (std::size_t i = 0; i < left_over.size() && i < 5; ++i)
            text += (i == 0 ? " " : ", ") + std::to_string(left_over[i]);
        if (left_over.size() > 5)
            text += " and " + std::to_string(left_over.size() - 5) + " more";
        return text;
    }

    cause m_cause;
    std::size_t m_most_pairs;
    // Shared, so that copying the exception cannot throw.
    std::shared_ptr< const std::vector< std::size_t > > m_unmatched;
};

namespace matching_detail
{
template < class Matching >
void require_everyone(const Matching& m)
{
    std::vector< std::size_t > left_over;
    for (decltype(m.size()) u = 0; u < m.size(); ++u)
        if (m.is_free(u))
            left_over.push_back(u);
    if (!left_over.empty())
        BOOST_THROW_EXCEPTION(
            no_perfect_matching(m.pair_count(), std::move(left_over)));
}

template < std::size_t I, class Result >
struct bound_member
{
    using type = std::remove_reference_t<
        decltype(std::declval< Result& >().template get< I >()) >;
};
} // namespace matching_detail
} // namespace graph

using graph::default_matching_epsilon;
using graph::matching_result;
using graph::no_perfect_matching;
using graph::optimal_assignment_result;
using graph::optimal_b_matching_result;
using graph::optimal_matching_result;
using graph::optimal_pairing_result;

} // namespace boost

#define BOOST_GRAPH_MATCHING_BINDING(Result, Count)                            \
    template < class Total >                                                   \
    struct tuple_size< boost::Result< Total > >                                \
    : integral_constant< size_t, Count >                                       \
    {                                                                          \
    };                                                                         \
    template < size_t I, class Total >                                         \
    struct tuple_element< I, boost::Result< Total > >                          \
    : boost::graph::matching_detail::bound_member< I, boost::Result< Total > > \
    {                                                                          \
    };

// With these, a result can gain members and its structured bindings still hold.
namespace std
{
BOOST_GRAPH_MATCHING_BINDING(optimal_matching_result, 4)
BOOST_GRAPH_MATCHING_BINDING(optimal_assignment_result, 3)
BOOST_GRAPH_MATCHING_BINDING(optimal_b_matching_result, 3)
BOOST_GRAPH_MATCHING_BINDING(optimal_pairing_result, 3)
} // namespace std

#undef BOOST_GRAPH_MATCHING_BINDING

#endif
