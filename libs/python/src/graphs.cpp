// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The algorithms on a stored graph.

#include "bindings.hpp"

#include <boost/graph/find_matching.hpp>
#include <boost/graph/thread_executor.hpp>

namespace bgl_python
{
namespace
{

using boost::matching_algorithm;
using boost::matching_options;

template < class Weight >
nb::tuple match_weights(const graph_arrays& g, const Weight* weights,
    const matching_options& options)
{
    auto found = without_gil(
        [&](interruptible visitor)
        {
            return boost::find_matching(boost::graph::thread_executor(1),
                g.view(), weights, options, visitor);
        });
    const std::size_t count = found.pairs.size();
    std::vector< std::int64_t > ends(2 * count);
    std::vector< Weight > taken(count);
    for (std::size_t i = 0; i < count; ++i)
    {
        ends[2 * i] = found.pairs[i].u;
        ends[2 * i + 1] = found.pairs[i].v;
        taken[i] = found.pairs[i].weight;
    }
    return nb::make_tuple(to_numpy(std::move(ends)), to_numpy(std::move(taken)),
        found.upper_bound, found.is_rounded,
        to_python(std::move(found.certificate), count),
        to_numpy(std::move(found.duals)), found.pair_dual);
}

nb::tuple match(const graph_arrays& g, const matching_options& options)
{
    if (holds< std::int64_t >(g.weights))
        return match_weights(g, data_of< std::int64_t >(g.weights), options);
    if (holds< double >(g.weights))
        return match_weights(g, data_of< double >(g.weights), options);
    const std::uint64_t* const words = data_of< std::uint64_t >(g.weights);
    std::vector< boost::matching_integer > wide(g.weights.size() / 2);
    for (std::size_t e = 0; e < wide.size(); ++e)
        wide[e] = from_words(words[2 * e], words[2 * e + 1]);
    return match_weights(g, wide.data(), options);
}

nb::tuple b_match(const graph_arrays& g, matching_options options,
    const count_vector& capacity, const count_vector& least)
{
    if (capacity.size() != g.size
        || (least.size() != 0 && least.size() != g.size))
        throw std::invalid_argument("the arrays differ in length");
    options.capacity = capacity.data();
    options.least = least.size() == 0 ? nullptr : least.data();
    return match(g, options);
}

} // namespace

void bind_graphs(nb::module_& m)
{
    nb::enum_< matching_algorithm >(m, "Algorithm")
        .value("exact", matching_algorithm::exact)
        .value("priced", matching_algorithm::priced)
        .value("random_proposals", matching_algorithm::random_proposals)
        .value("suitor", matching_algorithm::suitor)
        .value("greedy", matching_algorithm::greedy);
    nb::class_< matching_options >(m, "Options")
        .def(nb::init<>())
        .def_rw("algorithm", &matching_options::algorithm)
        .def_rw("goal", &matching_options::goal)
        .def_rw("epsilon", &matching_options::epsilon)
        .def_rw("key", &matching_options::key)
        .def("fix_schedule",
            [](matching_options& options, std::uint64_t rounds, double beta)
            {
                options.is_adaptive = false;
                options.rounds = rounds;
                options.sampling = boost::softmax_sampling(beta);
            })
        .def("refusal",
            [](const matching_options& options, bool has_capacities,
                bool has_least)
            {
                const char* const why = boost::matching_refusal(
                    options.algorithm, options.goal, has_capacities, has_least);
                return why ? why : "";
            });
    m.def("match", match);
    m.def("b_match", b_match);
}

} // namespace bgl_python
