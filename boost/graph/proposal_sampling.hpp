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

#include <boost/concept/assert.hpp>
#include <boost/graph/detail/matching/bgl/sampling_concept.hpp>
#include <boost/graph/detail/matching/sampling/decay_rule.hpp>

namespace boost
{
namespace graph
{

/// The base of the four rules below. It holds any of them, for a choice at run
/// time.
using standard_sampling = matching_detail::decay_rule;

/// exp(beta * w): the paper's formula, on the weights as they are.
struct softmax_sampling : standard_sampling
{
    explicit softmax_sampling(double beta)
    : standard_sampling(matching_detail::weight_scale::absolute, beta, "beta")
    {
    }
};

/// exp(beta * w / heaviest): the same in any unit of weight.
struct relative_softmax_sampling : standard_sampling
{
    explicit relative_softmax_sampling(double beta)
    : standard_sampling(matching_detail::weight_scale::relative, beta, "beta")
    {
    }
};

/// w ^ exponent. With an exponent of 1 / beta it gives the paper's tables.
struct power_sampling : standard_sampling
{
    explicit power_sampling(double exponent)
    : standard_sampling(
        matching_detail::weight_scale::logarithmic, exponent, "the exponent")
    {
    }
};

/// Every neighbour alike.
struct uniform_sampling : standard_sampling
{
    uniform_sampling()
    : standard_sampling(matching_detail::weight_scale::absolute, 0, "beta")
    {
    }
};

} // namespace graph

using graph::power_sampling;
using graph::ProposalSamplingConcept;
using graph::relative_softmax_sampling;
using graph::softmax_sampling;
using graph::standard_sampling;
using graph::uniform_sampling;

} // namespace boost

#endif
