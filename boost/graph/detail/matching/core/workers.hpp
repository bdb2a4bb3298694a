// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The caller's executor with its type erased, so that a kernel is compiled
// once whatever runs it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_WORKERS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_WORKERS_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct serial_executor
{
    template < class Task >
    void operator()(std::size_t n, Task task) const
    {
        for (std::size_t i = 0; i < n; ++i)
            task(i);
    }
};

// What an executor is given to run.
class task_ref
{
public:
    template < class Task >
    explicit task_ref(const Task* task)
    : m_task(task),
      m_call([](const void* t, std::size_t i)
          { (*static_cast< const Task* >(t))(i); })
    {
    }

    void operator()(std::size_t i) const { m_call(m_task, i); }

private:
    const void* m_task;
    void (*m_call)(const void*, std::size_t);
};

template < class Executor >
using executor_call = decltype(std::declval< Executor& >()(
    std::size_t(), std::declval< task_ref& >()));

template < class T >
using if_executor
    = std::enable_if_t< mp11::mp_valid< executor_call, T >::value, int >;

template < class T >
using unless_executor
    = std::enable_if_t< !mp11::mp_valid< executor_call, T >::value, int >;

// Has the executor run task(i) for i in [0, n). If some throw, the lowest
// one's exception is thrown here, and the executor sees none.
template < class Task, class Executor >
void run_guarded(std::size_t n, Task& task, const Executor& executor)
{
    std::mutex mutex;
    std::exception_ptr error;
    std::size_t failed = n;
    const auto guarded = [&](std::size_t i)
    {
        BOOST_TRY { task(i); }
        BOOST_CATCH(...)
        {
            const std::lock_guard< std::mutex > lock(mutex);
            if (i < failed)
            {
                failed = i;
                error = std::current_exception();
            }
        }
        BOOST_CATCH_END
    };
    executor(n, task_ref(&guarded));
    if (error)
        std::rethrow_exception(error);
}

// The usual size of a block of vertices. No size may depend on the executor, so
// that sums round the same way on any number of threads.
static constexpr const std::size_t& block_size
    = std::integral_constant< std::size_t, 4096 >::value;

inline std::size_t count_parts(std::size_t n, std::size_t part)
{
    return (n + part - 1) / part;
}

class workers
{
public:
    // Runs everything on the calling thread.
    workers() = default;

    // `executor` must outlive this object.
    template < class Executor, if_executor< Executor > = 0 >
    explicit workers(Executor& executor)
    {
        if (may_overlap(executor, 0))
            m_executor = [&executor](std::size_t n, task_ref task)
            { executor(n, task); };
    }

    bool concurrent() const { return static_cast< bool >(m_executor); }

    // Runs task(i) for i in [0, n).
    template < class Task >
    void run(std::size_t n, const Task& task) const
    {
        run_erased(n, task_ref(&task));
    }

    // Runs task(begin, end) over the blocks of [0, n).
    template < class Task >
    void for_blocks(
        vertex_id n, const Task& task, std::size_t size = block_size) const
    {
        run(count_parts(n, size),
            [&](std::size_t i)
            {
                const std::size_t begin = i * size;
                task(static_cast< vertex_id >(begin),
                    static_cast< vertex_id >(
                        (std::min)(begin + size, std::size_t(n))));
            });
    }

    // The values of task(begin, end) over the blocks of [0, n), in order.
    template < class Task >
    auto map_blocks(
        vertex_id n, const Task& task, std::size_t size = block_size) const
    {
        std::vector< decltype(task(n, n)) > results(count_parts(n, size));
        for_blocks(
            n,
            [&](vertex_id begin, vertex_id end)
            { results[begin / size] = task(begin, end); },
            size);
        return results;
    }

    // The vertices in [0, n) that pass `test`, in order.
    template < class Test >
    vertex_list select(vertex_id n, const Test& test) const
    {
        const auto parts = map_blocks(n,
            [&](vertex_id begin, vertex_id end)
            {
                vertex_list part;
                for (vertex_id u = begin; u < end; ++u)
                    if (test(u))
                        part.push_back(u);
                return part;
            });
        vertex_list all;
        for (const vertex_list& part : parts)
            all.insert(all.end(), part.begin(), part.end());
        return all;
    }

    // The sum of term(u) over [0, n).
    template < class Sum, class Term >
    Sum sum(vertex_id n, const Term& term) const
    {
        const auto parts = map_blocks(n,
            [&](vertex_id begin, vertex_id end)
            {
                Sum part;
                part.add_each(begin, end, term);
                return part;
            });
        Sum all;
        for (const Sum& part : parts)
            all.add(part);
        return all;
    }

private:
    static bool may_overlap(const serial_executor&, int) { return false; }

    template < class Executor >
    static auto may_overlap(const Executor& executor, int)
        -> decltype(executor.thread_count() > 1)
    {
        return executor.thread_count() > 1;
    }

    template < class Executor >
    static bool may_overlap(const Executor&, long)
    {
        return true;
    }

    void run_erased(std::size_t n, task_ref task) const
    {
        if (n < 2 || !concurrent())
            serial_executor()(n, task);
        else
            matching_detail::run_guarded(n, task, m_executor);
    }

    std::function< void(std::size_t, task_ref) > m_executor;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
