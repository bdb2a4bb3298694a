// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What all the exact solvers take and give: the goal, the groups, the
// certificate, and the error for a problem that cannot be met.

#include "bindings.hpp"

#include <nanobind/stl/vector.h>

#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>

namespace bgl_python
{
namespace
{

using boost::matching_goal;
using boost::matching_group;
using boost::matching_objective;

using label_vector = nb::ndarray< const std::int64_t, nb::ndim< 1 >,
    nb::c_contig, nb::device::cpu >;

// A group checks the size of a container, but cannot know that of a pointer.
template < class Array >
auto as_vector(const Array& array)
{
    return std::vector(array.data(), array.data() + array.size());
}

// Returns limit(x) for a float, or for the words of an integer.
template < class Limit >
matching_goal with_number(nb::handle x, const Limit& limit)
{
    if (nb::isinstance< nb::float_ >(x))
        return limit(nb::cast< double >(x));
    return limit(from_words(
        nb::cast< std::uint64_t >(x[0]), nb::cast< std::uint64_t >(x[1])));
}

void raise_shortfall(const std::exception_ptr& thrown, void* type)
{
    try
    {
        std::rethrow_exception(thrown);
    }
    catch (const boost::no_perfect_matching& error)
    {
        using cause = boost::no_perfect_matching::cause;
        PyErr_SetObject(static_cast< PyObject* >(type),
            nb::make_tuple(error.most_pairs(), error.unmatched(),
                error.why() != cause::perfect, error.why() == cause::max_pairs)
                .ptr());
    }
}

} // namespace

nb::object to_python(boost::matching_certificate certificate, std::size_t pairs)
{
    if (certificate.vertex_duals.empty())
        return nb::none();
    const double total = certificate.total(pairs);
    std::vector< boost::matching_integer > duals
        = std::move(certificate.vertex_duals);
    std::vector< std::uint32_t > parents;
    for (const auto& set : certificate.odd_sets)
    {
        duals.push_back(set.dual);
        parents.push_back(set.parent);
    }
    duals.push_back(certificate.free_dual);
    nb::list tiers;
    for (const auto& tier : certificate.tiers)
        tiers.append(nb::make_tuple(static_cast< double >(tier.unit),
            static_cast< double >(tier.closed_unit)));
    return nb::make_tuple(total, certificate.exponent, to_numpy(duals),
        to_numpy(std::move(certificate.vertex_sets)),
        to_numpy(std::move(parents)), tiers);
}

void bind_goal(nb::module_& m)
{
    nb::enum_< matching_objective >(m, "Objective")
        .value("max_weight", matching_objective::max_weight)
        .value("min_cost_perfect", matching_objective::min_cost_perfect)
        .value("most_pairs_heaviest", matching_objective::most_pairs_heaviest)
        .value("most_pairs_cheapest", matching_objective::most_pairs_cheapest);
    nb::class_< matching_goal >(m, "Goal")
        .def(nb::init< matching_objective >())
        .def("caliper",
            [](const matching_goal& goal, nb::handle x) {
                return with_number(
                    x, [&](auto number) { return goal.caliper(number); });
            })
        .def("cost_limit",
            [](const matching_goal& goal, nb::handle x)
            {
                return with_number(
                    x, [&](auto number) { return goal.cost_limit(number); });
            })
        .def("max_pairs",
            [](const matching_goal& goal, std::uint64_t k)
            { return goal.max_pairs(k); });
    nb::class_< matching_group >(m, "Group")
        .def(nb::init< std::size_t >())
        .def("capacity",
            [](const matching_group& group, const count_vector& least,
                const count_vector& most)
            {
                return group.capacity(
                    boost::capacity_range(as_vector(least), as_vector(most)));
            })
        .def("strata",
            [](const matching_group& group, const label_vector& labels)
            { return group.strata(as_vector(labels)); });

    const nb::object shortfall = nb::steal(PyErr_NewException(
        "bgl_matching._core.Shortfall", PyExc_ValueError, nullptr));
    m.attr("Shortfall") = shortfall;
    nb::register_exception_translator(raise_shortfall, shortfall.ptr());
}

} // namespace bgl_python
