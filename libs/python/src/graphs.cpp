// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The algorithms on a stored graph. Each is compiled for two types of weight.

#include "bindings.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>

#include <boost/graph/detail/matching/blossom/optimal.hpp>
#include <boost/graph/detail/matching/capacities/b_suitor.hpp>
#include <boost/graph/detail/matching/capacities/optimal_b.hpp>
#include <boost/graph/detail/matching/greedy/greedy.hpp>
#include <boost/graph/detail/matching/greedy/suitor.hpp>
#include <boost/graph/detail/matching/priced/priced_proposals.hpp>
#include <boost/graph/detail/matching/sampling/random_proposals.hpp>

#include <optional>
#include <string>

namespace bgl_python
{
namespace
{

using boost::graph::matching_objective;

struct request
{
    std::string algorithm;
    matching_objective objective;
    double epsilon;
    std::optional< std::uint64_t > rounds;
    double beta;
    std::uint64_t seed;
};

template < class Weight >
struct found_edges
{
    void add(std::uint64_t u, std::uint64_t v, Weight w)
    {
        ends.push_back(static_cast< std::int64_t >(u));
        ends.push_back(static_cast< std::int64_t >(v));
        weights.push_back(w);
    }

    nb::tuple to_python() &&
    {
        return nb::make_tuple(
            to_numpy(std::move(ends)), to_numpy(std::move(weights)), bound);
    }

    std::vector< std::int64_t > ends;
    std::vector< Weight > weights;
    std::optional< double > bound;
};

template < class Weight >
impl::matching< Weight > run_kernel(const impl::rows< Weight >& g,
    const request& r, impl::kernel_context< false >& context,
    std::optional< double >& bound)
{
    if (r.algorithm == "exact")
        return impl::optimal(g, r.objective, context).pairs;
    if (r.objective != matching_objective::max_weight)
        throw std::invalid_argument("this objective needs the exact algorithm");
    if (r.algorithm == "greedy")
        return impl::greedy(g, context);
    if (r.algorithm == "suitor")
        return impl::suitor(g, context);
    if (r.algorithm == "priced")
    {
        auto priced = impl::priced_proposals(
            g, impl::not_negative(r.epsilon, "epsilon"), context);
        bound = priced.bound;
        return std::move(priced.pairs);
    }
    const std::uint64_t key = impl::keyed_random(r.seed, 0);
    if (!r.rounds)
        return impl::adaptive_random_proposals(g, key, context);
    impl::matching< Weight > m(g.size(), context.team);
    impl::random_proposals(g, m, *r.rounds,
        impl::decay_rule(impl::weight_scale::absolute, r.beta, "beta"), key,
        context);
    return m;
}

template < class Weight >
nb::tuple match(const graph_arrays& g, const request& r)
{
    return without_gil(
        [&](auto& context)
        {
            found_edges< Weight > found;
            const auto m = run_kernel(
                g.rows< Weight >(impl::rule_of(r.objective), context).view, r,
                context, found.bound);
            found.ends.reserve(m.size());
            found.weights.reserve(m.size() / 2);
            for (impl::vertex_id u = 0; u < m.size(); ++u)
                if (u < m.mate_or_self(u))
                    found.add(u, m.mate[u], m.matched_weight[u]);
            return found;
        })
        .to_python();
}

template < class Weight >
nb::tuple b_match(const graph_arrays& g, const any_vector& capacity,
    bool is_directed, bool is_exact, matching_objective objective)
{
    if (g.is_csr() || capacity.size() != g.size()
        || (!is_exact && objective != matching_objective::max_weight))
        throw std::invalid_argument("these arguments do not go together");
    return without_gil(
        [&](auto& context)
        {
            const auto* const wanted = data_of< std::int64_t >(capacity);
            impl::vertex_list limits(g.size());
            for (impl::vertex_id u = 0; u < g.size(); ++u)
                limits[u] = impl::checked_capacity(wanted[u], u);
            const auto edge_at = g.edges< Weight >();
            const auto list = impl::list_edges< Weight >(std::move(limits),
                g.count(), edge_at,
                is_directed ? impl::edge_listing::directed
                            : impl::edge_listing::undirected,
                impl::rule_of(objective), context.stop);
            const auto taken = is_exact
                ? impl::optimal_b(list, objective, context)
                : impl::b_suitor(list, context);
            found_edges< Weight > found;
            for (const std::size_t i : taken.positions)
                found.add(edge_at(i).u, edge_at(i).v, edge_at(i).weight);
            return found;
        })
        .to_python();
}

} // namespace

void bind_graphs(nb::module_& m)
{
    nb::enum_< matching_objective >(m, "Objective")
        .value("max_weight", matching_objective::max_weight)
        .value("most_pairs_heaviest", matching_objective::most_pairs_heaviest)
        .value("most_pairs_cheapest", matching_objective::most_pairs_cheapest);
    m.def(
        "match",
        [](const graph_arrays& g, const std::string& algorithm,
            matching_objective objective, double epsilon,
            std::optional< std::uint64_t > rounds, double beta,
            std::uint64_t seed)
        {
            const request r { algorithm, objective, epsilon, rounds, beta,
                seed };
            return g.has_integers() ? match< std::int64_t >(g, r)
                                    : match< double >(g, r);
        },
        nb::arg("graph"), nb::arg("algorithm"), nb::arg("objective"),
        nb::arg("epsilon"), nb::arg("rounds").none(), nb::arg("beta"),
        nb::arg("seed"));
    m.def("b_match",
        [](const graph_arrays& g, const any_vector& capacity, bool is_directed,
            bool is_exact, matching_objective objective)
        {
            return (g.has_integers() ? b_match< std::int64_t >
                                     : b_match< double >)(g, capacity,
                is_directed, is_exact, objective);
        });
}

} // namespace bgl_python
