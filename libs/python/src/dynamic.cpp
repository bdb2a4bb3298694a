// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The matching that follows edits.

#include "bindings.hpp"

#include <nanobind/stl/vector.h>

#include <boost/graph/detail/matching/dynamic/dynamic_solver.hpp>

namespace bgl_python
{
namespace
{

template < class Weight >
class dynamic
{
    using id = impl::vertex_id;

public:
    dynamic(const graph_arrays& g, double epsilon)
    : m_solver(
        without_gil([&](auto& context) { return copy(g, context); }), epsilon)
    {
    }

    static void bind(nb::module_& m, const char* name)
    {
        nb::class_< dynamic >(m, name)
            .def(nb::init< const graph_arrays&, double >())
            .def("set_edge",
                [](dynamic& d, id u, id v, Weight w)
                { d.at(impl::larger(u, v)).set_edge(u, v, w); })
            .def("add_vertex", [](dynamic& d) { return d.idle().add_vertex(); })
            .def("clear_vertex",
                [](dynamic& d, id u) { d.at(u).clear_vertex(u); })
            .def("update", &dynamic::update)
            .def("mate",
                [](dynamic& d, id u)
                {
                    const id v = d.at(u).mate(u);
                    return v == impl::no_vertex ? -1 : std::int64_t(v);
                })
            .def("weight", [](dynamic& d) { return d.idle().weight(); })
            .def("upper_bound", [](dynamic& d) { return d.idle().bound(); });
    }

private:
    static impl::editable_rows< Weight > copy(
        const graph_arrays& g, impl::round_context& context)
    {
        return { static_cast< id >(g.size()),
            g.rows< Weight >(impl::edge_rule::positive, context).view,
            [](id u) { return u; }, [](id, const auto& a) { return a.weight; },
            context.stop };
    }

    impl::dynamic_solver< Weight >& idle()
    {
        if (m_is_busy)
            throw std::runtime_error("the matching is being updated");
        return m_solver;
    }

    impl::dynamic_solver< Weight >& at(id u)
    {
        if (u >= idle().size())
            throw std::invalid_argument("there is no such vertex");
        return m_solver;
    }

    impl::vertex_list update()
    {
        auto& solver = idle();
        m_is_busy = true;
        const auto done = [](bool* is_busy) { *is_busy = false; };
        const std::unique_ptr< bool, decltype(done) > guard(&m_is_busy, done);
        return without_gil([&](auto& context)
            { return solver.template update< id >(context.stop); });
    }

    impl::dynamic_solver< Weight > m_solver;
    bool m_is_busy = false; // guarded by the GIL
};

} // namespace

void bind_dynamic(nb::module_& m)
{
    dynamic< std::int64_t >::bind(m, "DynamicIntegers");
    dynamic< double >::bind(m, "DynamicFloats");
}

} // namespace bgl_python
