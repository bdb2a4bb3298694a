// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// bgl_matching._core, whose types are in _core.pyi.

#include "bindings.hpp"

NB_MODULE(_core, m)
{
    using namespace bgl_python;
    prepare_thread_for_exceptions();
    nb::class_< graph_arrays >(m, "Arrays")
        .def(nb::init< std::size_t, any_vector, any_vector, any_vector, bool,
            bool >());
    bind_assignment(m);
    bind_goal(m);
    bind_graphs(m);
    bind_tables(m);
    bind_points(m);
    bind_dynamic(m);
}
