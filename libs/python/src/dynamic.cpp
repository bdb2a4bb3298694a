// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The matching that follows edits.

#include "bindings.hpp"

#include <nanobind/stl/vector.h>

#include <boost/graph/dynamic_matching.hpp>

namespace bgl_python
{
namespace
{

template < class Weight >
class dynamic
{
    using matching = boost::dynamic_matching< Weight >;
    using id = std::size_t;

public:
    dynamic(const graph_arrays& g, double epsilon)
    : m_matching(without_gil(
        [&](interruptible visitor)
        {
            return matching(g.view(), data_of< Weight >(g.weights), epsilon,
                boost::identity_property_map(), visitor);
        }))
    {
    }

    static void bind(nb::module_& m, const char* name)
    {
        nb::class_< dynamic >(m, name)
            .def(nb::init< const graph_arrays&, double >())
            .def("set_edge",
                [](dynamic& d, id u, id v, Weight w)
                { d.idle().set_edge(u, v, w); })
            .def("add_vertex", [](dynamic& d) { return d.idle().add_vertex(); })
            .def("clear_vertex",
                [](dynamic& d, id u) { d.idle().clear_vertex(u); })
            .def("update", &dynamic::update)
            .def("mate",
                [](dynamic& d, id u)
                { return static_cast< std::ptrdiff_t >(d.idle().mate(u)); })
            .def("weight", [](dynamic& d) { return d.idle().weight(); })
            .def("upper_bound",
                [](dynamic& d) { return d.idle().upper_bound(); });
    }

private:
    matching& idle()
    {
        if (m_is_busy)
            throw std::runtime_error("the matching is being updated");
        return m_matching;
    }

    std::vector< id > update()
    {
        matching& m = idle();
        m_is_busy = true;
        const auto done = [](bool* is_busy) { *is_busy = false; };
        const std::unique_ptr< bool, decltype(done) > guard(&m_is_busy, done);
        return without_gil(
            [&](interruptible visitor) { return m.update(visitor); });
    }

    matching m_matching;
    bool m_is_busy = false; // The GIL guards it.
};

} // namespace

void bind_dynamic(nb::module_& m)
{
    dynamic< std::int64_t >::bind(m, "DynamicIntegers");
    dynamic< double >::bind(m, "DynamicFloats");
}

} // namespace bgl_python
