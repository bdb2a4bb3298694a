// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the parts of the module share. The package has put each array into one
// of a few types, and names vertices by index.

#ifndef BGL_MATCHING_PYTHON_BINDINGS_HPP
#define BGL_MATCHING_PYTHON_BINDINGS_HPP

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <boost/graph/array_graph.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <chrono>
#include <cstdint>
#include <exception>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace bgl_python
{

namespace nb = nanobind;

using any_vector
    = nb::ndarray< nb::ro, nb::ndim< 1 >, nb::c_contig, nb::device::cpu >;

using count_vector = nb::ndarray< const std::uint64_t, nb::ndim< 1 >,
    nb::c_contig, nb::device::cpu >;

void bind_assignment(nb::module_& m);
void bind_goal(nb::module_& m);
void bind_graphs(nb::module_& m);
void bind_tables(nb::module_& m);
void bind_points(nb::module_& m);
void bind_dynamic(nb::module_& m);

// Runs Python's signal handlers, from a thread that has released the GIL.
inline void check_signals()
{
    const nb::gil_scoped_acquire acquired;
    if (PyErr_CheckSignals() != 0)
        throw nb::python_error();
}

// A C++ runtime that was loaded late allocates a thread's record of exceptions
// at its first use, and glibc aborts if that fails. Without this call, the
// first use may be the throwing of std::bad_alloc.
inline void prepare_thread_for_exceptions()
{
    [[maybe_unused]] const volatile int in_flight = std::uncaught_exceptions();
}

// A visitor that ends a call on Ctrl-C.
class interruptible : public boost::default_matching_visitor
{
public:
    // It is asked before every round, but taking the GIL can cost Python's
    // switch interval of 5 ms, so it looks for signals only once in 15 ms.
    bool stop_requested()
    {
        if (clock::now() - m_last_check >= std::chrono::milliseconds(15))
        {
            check_signals();
            m_last_check = clock::now();
        }
        return false;
    }

private:
    using clock = std::chrono::steady_clock;
    clock::time_point m_last_check = clock::now();
};

// Returns work(visitor), which runs without the GIL and ends on Ctrl-C.
template < class Work >
auto without_gil(const Work& work)
{
    prepare_thread_for_exceptions();
    const nb::gil_scoped_release released;
    return work(interruptible());
}

template < class T >
nb::object to_numpy(std::vector< T > values)
{
    using vector = std::vector< T >;
    auto held = std::make_unique< vector >(std::move(values));
    const nb::capsule owner(
        held.get(), [](void* p) noexcept { delete static_cast< vector* >(p); });
    vector* const kept = held.release();
    return nb::cast(
        nb::ndarray< nb::numpy, T >(kept->data(), { kept->size() }, owner));
}

// NumPy has no integer of 128 bits, so each crosses as two of 64: the low word,
// and the high one in two's complement.
inline boost::matching_integer from_words(std::uint64_t low, std::uint64_t high)
{
    return boost::matching_integer(static_cast< std::int64_t >(high))
        * (boost::matching_integer(1) << 64)
        + low;
}

inline nb::object to_numpy(const std::vector< boost::matching_integer >& values)
{
    std::vector< std::uint64_t > words;
    words.reserve(2 * values.size());
    for (const boost::matching_integer& value : values)
    {
        words.push_back(static_cast< std::uint64_t >(value));
        words.push_back(static_cast< std::uint64_t >(value >> 64));
    }
    return to_numpy(std::move(words));
}

// Returns the arguments of the package's Certificate, or None for an empty one.
nb::object to_python(
    boost::matching_certificate certificate, std::size_t pairs);

// Returns the arguments of the package's Sides.result.
template < class Total >
nb::tuple to_python(boost::optimal_assignment_result< Total > found)
{
    const auto reals = [](const auto& duals)
    { return to_numpy(std::vector< double >(duals.begin(), duals.end())); };
    return nb::make_tuple(found.weight, to_numpy(std::move(found.rows)),
        to_numpy(std::move(found.columns)), reals(found.row_duals),
        reals(found.column_duals), static_cast< double >(found.pair_dual),
        found.is_rounded);
}

template < class T, class Array >
bool holds(const Array& array)
{
    return array.dtype() == nb::dtype< T >();
}

template < class T, class Array >
const T* data_of(const Array& array)
{
    if (!holds< T >(array))
        throw nb::type_error("an array has the wrong dtype");
    return static_cast< const T* >(array.data());
}

// Edges as (u, v, weight), or rows as (offsets, targets, weight). Both arrays
// of indices have 32 bits, or both 64. Unsigned weights are the words of wide
// integers.
struct graph_arrays
{
    // It checks the arrays, and needs no GIL.
    boost::array_graph view() const
    {
        return holds< std::int32_t >(first) ? view_as< std::int32_t >()
                                            : view_as< std::int64_t >();
    }

    template < class Index >
    boost::array_graph view_as() const
    {
        const Index* const u = data_of< Index >(first);
        const Index* const v = data_of< Index >(second);
        const std::size_t count = second.size();
        if (weights.size() != (holds< std::uint64_t >(weights) ? 2 : 1) * count
            || first.size() != (is_csr ? size + 1 : count)
            || (is_csr && static_cast< std::size_t >(u[size]) > count))
            throw std::invalid_argument("the arrays differ in length");
        if (is_csr)
            return boost::array_graph::from_csr(size, u, v);
        const auto g = boost::array_graph::from_edges(size, count, u, v);
        return is_directed ? g.as_directed() : g;
    }

    std::size_t size;
    any_vector first, second, weights;
    bool is_csr, is_directed;
};

} // namespace bgl_python

#endif
