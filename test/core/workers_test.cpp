// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How work is divided among an executor's tasks.

#include <boost/graph/detail/matching/core/workers.hpp>

#include <boost/test/unit_test.hpp>

#include <stdexcept>

namespace
{

using boost::graph::matching_detail::vertex_id;
using boost::graph::matching_detail::vertex_list;
using boost::graph::matching_detail::workers;

struct backward_executor
{
    template < class Task >
    void operator()(std::size_t n, Task task) const
    {
        while (n-- > 0)
            task(n);
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(a_selection_ascends_in_whatever_order_the_tasks_run)
{
    const backward_executor executor;
    for (const vertex_id n : { 0U, 1U, 4096U, 4097U, 20000U })
    {
        vertex_list expected;
        for (vertex_id u = 0; u < n; u += 4)
            expected.push_back(u);
        BOOST_TEST(
            (workers(executor).select(n, [](vertex_id u) { return u % 4 == 0; })
                == expected));
    }
}

BOOST_AUTO_TEST_CASE(the_exception_of_the_lowest_task_is_thrown)
{
    const backward_executor executor;
    const auto task = [](std::size_t i)
    {
        if (i == 2)
            throw std::range_error("the lowest");
        if (i > 2)
            throw std::domain_error("another");
    };
    BOOST_CHECK_THROW(workers(executor).run(5, task), std::range_error);
}
