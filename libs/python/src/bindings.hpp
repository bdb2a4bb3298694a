// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the parts of the module share. The package has put each array into one
// of a few types, and names vertices by index.

#ifndef BGL_MATCHING_PYTHON_BINDINGS_HPP
#define BGL_MATCHING_PYTHON_BINDINGS_HPP

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/make_rows.hpp>

#include <cstdint>
#include <exception>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace bgl_python
{

namespace nb = nanobind;
namespace impl = boost::graph::matching_detail;

using any_vector
    = nb::ndarray< nb::ro, nb::ndim< 1 >, nb::c_contig, nb::device::cpu >;

void bind_graphs(nb::module_& m);
void bind_pairing(nb::module_& m);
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

// Returns work(context), which runs without the GIL and ends on Ctrl-C.
template < class Work >
auto without_gil(const Work& work)
{
    prepare_thread_for_exceptions();
    const nb::gil_scoped_release released;
    const impl::workers team;
    impl::stop_poll stop(
        []
        {
            check_signals();
            return false;
        });
    impl::kernel_context< false > context(team, stop);
    return work(context);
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

template < class T >
bool holds(const any_vector& array)
{
    return array.dtype() == nb::dtype< T >();
}

template < class T >
const T* data_of(const any_vector& array)
{
    if (!holds< T >(array))
        throw nb::type_error("an array has the wrong dtype");
    return static_cast< const T* >(array.data());
}

// Edges as (u, v, weight), or rows as (offsets, targets, weight). Both arrays
// of indices have 32 bits, or both 64.
class graph_arrays
{
public:
    graph_arrays(std::size_t n, any_vector first, any_vector second,
        any_vector weights, bool is_csr)
    : m_size(impl::checked_vertex_count(n)),
      m_first(std::move(first)),
      m_second(std::move(second)),
      m_weights(std::move(weights)),
      m_is_csr(is_csr)
    {
        const auto fit = [&](const auto* offsets, const auto*)
        {
            return m_first.size() == n + 1
                && static_cast< std::size_t >(offsets[n]) <= count();
        };
        if (m_second.size() != count()
            || !(is_csr ? with_indices(fit) : m_first.size() == count()))
            throw std::invalid_argument("the arrays differ in length");
    }

    std::size_t size() const { return m_size; }
    std::size_t count() const { return m_weights.size(); }
    bool is_csr() const { return m_is_csr; }
    bool has_integers() const { return holds< std::int64_t >(m_weights); }

    // A function from a position to a listed_edge, unless is_csr().
    template < class Weight >
    auto edges() const
    {
        return [u = m_first.data(), v = m_second.data(),
                   w = data_of< Weight >(m_weights),
                   is_wide = with_indices([](const auto* first, const auto*)
                       { return sizeof *first == 8; })](std::size_t i)
        {
            const auto at = [&](const void* array) -> std::uint64_t
            {
                return is_wide ? static_cast< const std::int64_t* >(array)[i]
                               : static_cast< const std::int32_t* >(array)[i];
            };
            return impl::listed_edge< Weight > { at(u), at(v), w[i] };
        };
    }

    template < class Weight >
    impl::row_store< Weight > rows(
        impl::edge_rule rule, impl::round_context& context) const
    {
        impl::row_maker< Weight > maker(rule, context.team, context.stop);
        if (!m_is_csr)
            return maker.from_edges(m_size, count(), edges< Weight >());
        impl::row_store< Weight > store;
        with_indices(
            [&](const auto* offsets, const auto* targets)
            {
                store = maker.from_csr(
                    m_size, offsets, targets, data_of< Weight >(m_weights));
                return true;
            });
        return store;
    }

private:
    template < class Use >
    bool with_indices(const Use& use) const
    {
        return holds< std::int32_t >(m_first)
            ? use(data_of< std::int32_t >(m_first),
                data_of< std::int32_t >(m_second))
            : use(data_of< std::int64_t >(m_first),
                data_of< std::int64_t >(m_second));
    }

    std::size_t m_size;
    any_vector m_first, m_second, m_weights;
    bool m_is_csr;
};

} // namespace bgl_python

#endif
