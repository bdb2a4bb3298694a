// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sampling rules: how Random Proposals chooses whom a vertex proposes to.
//
// A rule is called as rule(w, heaviest) for each edge at a vertex, where
// `heaviest` is the largest weight there. It returns a finite mass, not
// negative, and the vertex proposes in proportion to the masses.

#ifndef BOOST_GRAPH_PROPOSAL_SAMPLING_HPP
#define BOOST_GRAPH_PROPOSAL_SAMPLING_HPP

#include <boost/concept/usage.hpp>
#include <boost/graph/detail/matching/parameter_checks.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>

#include <cmath>
#include <limits>

namespace boost
{
namespace graph
{

namespace matching_detail
{
// A rule with this base is given the weights in their own type, so that it
// can tell apart integers which are the same as doubles.
struct exact_rule
{
};

// exp(-beta * gap), where an infinite beta and no gap make 1.
template < class Real >
double decay(double beta, Real gap)
{
    const Real exponent = -beta * gap;
    return std::exp(static_cast< double >(exponent < 0 ? exponent : 0));
}
} // namespace matching_detail

/// exp(beta * w): the paper's formula, on the weights as they are.
class softmax_sampling : matching_detail::exact_rule
{
public:
    explicit softmax_sampling(double beta)
    : m_beta(matching_detail::not_negative(beta, "beta"))
    {
    }

    template < class Weight >
    double operator()(Weight w, Weight heaviest) const
    {
        return matching_detail::decay(
            m_beta, matching_detail::to_real(heaviest - w));
    }

private:
    double m_beta;
};

/// exp(beta * w / heaviest): the same in any unit of weight.
class relative_softmax_sampling : matching_detail::exact_rule
{
public:
    explicit relative_softmax_sampling(double beta)
    : m_beta(matching_detail::not_negative(beta, "beta"))
    {
    }

    template < class Weight >
    double operator()(Weight w, Weight heaviest) const
    {
        using matching_detail::to_real;
        return matching_detail::decay(
            m_beta, to_real(heaviest - w) / to_real(heaviest));
    }

private:
    double m_beta;
};

/// w ^ exponent. With an exponent of 1 / beta it gives the paper's tables.
class power_sampling : matching_detail::exact_rule
{
public:
    explicit power_sampling(double exponent)
    : m_exponent(matching_detail::not_negative(exponent, "the exponent"))
    {
    }

    template < class Weight >
    double operator()(Weight w, Weight heaviest) const
    {
        using matching_detail::to_real;
        // The ratio of two weights can round to 1, or underflow.
        const auto ratio = to_real(w) / to_real(heaviest);
        const auto gap = ratio > 0.999
            ? -std::log1p(-to_real(heaviest - w) / to_real(heaviest))
            : std::isnormal(ratio)
            ? -std::log(ratio)
            : std::log(to_real(heaviest)) - std::log(to_real(w));
        return matching_detail::decay(m_exponent, gap);
    }

private:
    double m_exponent;
};

/// Every neighbour alike.
struct uniform_sampling : private matching_detail::exact_rule
{
    template < class Weight >
    double operator()(Weight, Weight) const
    {
        return 1;
    }
};

template < class Rule >
struct ProposalSamplingConcept
{
    BOOST_CONCEPT_USAGE(ProposalSamplingConcept)
    {
        m_mass = (*m_rule)(1.0, 1.0);
    }

private:
    const Rule* m_rule;
    double m_mass;
};

} // namespace graph

using graph::power_sampling;
using graph::ProposalSamplingConcept;
using graph::relative_softmax_sampling;
using graph::softmax_sampling;
using graph::uniform_sampling;

} // namespace boost

#endif
