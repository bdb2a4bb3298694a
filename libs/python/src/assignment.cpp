// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The stand-ins for SciPy's linear_sum_assignment and lap's lapjv. A small call
// takes about a microsecond, so they use NumPy's own C interface, which makes
// an array several times faster than nanobind does.

#include "bindings.hpp"

#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <numpy/arrayobject.h>

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/linear_sum_assignment.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <future>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace bgl_python
{
namespace
{

constexpr double infinity = std::numeric_limits< double >::infinity();

nb::object checked(PyObject* object)
{
    if (object == nullptr)
        throw nb::python_error();
    return nb::steal(object);
}

PyArrayObject* as_array(nb::handle object)
{
    return reinterpret_cast< PyArrayObject* >(object.ptr());
}

// Returns an aligned array of floats or doubles, which is the object itself if
// that will do.
nb::object as_costs(nb::handle object, int flags = 0)
{
    const bool is_array = PyArray_Check(object.ptr());
    const int type = is_array ? PyArray_TYPE(as_array(object)) : NPY_NOTYPE;
    if ((type == NPY_FLOAT || type == NPY_DOUBLE)
        && PyArray_ISBEHAVED_RO(as_array(object)))
        return nb::borrow(object);
    return checked(
        PyArray_FromAny(object.ptr(), PyArray_DescrFromType(NPY_DOUBLE), 0, 0,
            flags | NPY_ARRAY_ALIGNED | NPY_ARRAY_NOTSWAPPED, nullptr));
}

// A new array of one dimension.
template < class T >
struct index_array
{
    explicit index_array(std::size_t size)
    {
        auto length = static_cast< npy_intp >(size);
        object = checked(PyArray_SimpleNew(
            1, &length, sizeof(T) == sizeof(npy_intp) ? NPY_INTP : NPY_INT32));
        data = static_cast< T* >(PyArray_DATA(as_array(object)));
    }

    nb::object object;
    T* data;
};

// Only Python's own thread may run the signal handlers. The threads that help
// it learn from a flag that the call has ended.
struct table_visitor : interruptible
{
    bool stop_requested()
    {
        return has_ended == nullptr ? interruptible::stop_requested()
                                    : has_ended->load();
    }

    const std::atomic< bool >* has_ended = nullptr;
};

// The last two dimensions of an array from as_costs(). It needs no GIL.
class table
{
public:
    explicit table(nb::handle costs, npy_intp index = 0)
    {
        PyArrayObject* const array = as_array(costs);
        const int first = PyArray_NDIM(array) - 2;
        rows = static_cast< std::size_t >(PyArray_DIM(array, first));
        columns = static_cast< std::size_t >(PyArray_DIM(array, first + 1));
        m_data = PyArray_BYTES(array) + index * PyArray_STRIDE(array, 0);
        m_row_bytes = PyArray_STRIDE(array, first);
        m_column_bytes = PyArray_STRIDE(array, first + 1);
        m_is_float = PyArray_TYPE(array) == NPY_FLOAT;
        // A field of a record can be aligned, yet not a whole number of doubles
        // from the next.
        const npy_intp size = m_is_float ? 4 : 8;
        if ((rows > 1 && m_row_bytes % size != 0)
            || (columns > 1 && m_column_bytes % size != 0))
            throw std::invalid_argument(
                "the strides are not multiples of an entry");
    }

    std::size_t most_pairs() const { return (std::min)(rows, columns); }

    double operator()(std::size_t i, std::size_t j) const
    {
        return m_is_float ? view< float >()(i, j) : view< double >()(i, j);
    }

    // A table of up to 1,000 cells takes microseconds, and getting the GIL back
    // from a busy thread would take milliseconds.
    bool is_small() const { return rows * columns <= 1000; }

    // Returns the number of pairs, or `invalid`.
    std::size_t solve(npy_intp* column_of_row, bool maximize, double limit,
        const table_visitor& visitor) const
    {
        const auto call = [&](const auto& cost)
        {
            return boost::linear_sum_assignment(
                cost, column_of_row, maximize, limit, visitor);
        };
        try
        {
            return most_pairs() == 0 ? 0
                : m_is_float         ? call(view< float >())
                                     : call(view< double >());
        }
        catch (const boost::bad_graph&)
        {
            return invalid;
        }
    }

    static constexpr std::size_t invalid = std::size_t(-1);
    std::size_t rows, columns;

private:
    template < class T >
    boost::cost_matrix< T > view() const
    {
        constexpr auto size = static_cast< npy_intp >(sizeof(T));
        return { static_cast< const T* >(m_data), rows, columns,
            m_row_bytes / size, m_column_bytes / size };
    }

    const void* m_data;
    npy_intp m_row_bytes, m_column_bytes;
    bool m_is_float;
};

table as_matrix(nb::handle costs)
{
    const int dimensions = PyArray_NDIM(as_array(costs));
    if (dimensions != 2)
        throw std::invalid_argument("expected a matrix (2-D array), got a "
            + std::to_string(dimensions) + " array");
    return table(costs);
}

// Returns SciPy's message if so many pairs are an error, and otherwise null.
const char* fault_of(const table& cost, std::size_t pairs)
{
    return pairs == table::invalid  ? "matrix contains invalid numeric entries"
        : pairs < cost.most_pairs() ? "cost matrix is infeasible"
                                    : nullptr;
}

// Returns the number of pairs, or table::invalid.
std::size_t solve_one(
    const table& cost, npy_intp* column_of_row, bool maximize, double limit)
{
    prepare_thread_for_exceptions();
    std::optional< nb::gil_scoped_release > released;
    if (!cost.is_small())
        released.emplace();
    return cost.solve(column_of_row, maximize, limit, table_visitor());
}

// An answer in SciPy's form.
struct pair_arrays
{
    explicit pair_arrays(const table& cost)
    : rows(cost.most_pairs()),
      columns(cost.most_pairs()),
      both(checked(PyTuple_Pack(2, rows.object.ptr(), columns.object.ptr())))
    {
    }

    void fill(const table& cost, const npy_intp* column_of_row) const
    {
        for (std::size_t i = 0, k = 0; k < cost.most_pairs(); ++i)
            if (column_of_row[i] >= 0)
            {
                rows.data[k] = static_cast< npy_intp >(i);
                columns.data[k++] = column_of_row[i];
            }
    }

    index_array< npy_intp > rows, columns;
    nb::object both;
};

nb::object assign(nb::handle cost_matrix, bool maximize)
{
    const nb::object costs = as_costs(cost_matrix);
    const table cost = as_matrix(costs);
    const pair_arrays answer(cost);
    std::vector< npy_intp > tall(
        cost.rows > cost.columns && cost.columns != 0 ? cost.rows : 0);
    npy_intp* const found = tall.empty() ? answer.columns.data : tall.data();
    if (const char* const fault
        = fault_of(cost, solve_one(cost, found, maximize, infinity)))
        throw std::invalid_argument(fault);
    answer.fill(cost, found);
    return answer.both;
}

template < class... Outputs >
void parse(PyObject* arguments, PyObject* keywords, const char* format,
    const std::array< const char*, sizeof...(Outputs) + 1 >& names,
    Outputs&... outputs)
{
    if (PyArg_ParseTupleAndKeywords(arguments, keywords, format,
            const_cast< char** >(names.data()), &outputs...)
        == 0)
        throw nb::python_error();
}

nb::object linear_sum_assignment(
    nb::handle module, PyObject* arguments, PyObject* keywords)
{
    PyObject* cost_matrix = nullptr;
    int maximize = 0;
    parse(arguments, keywords, "O|p:linear_sum_assignment",
        { "cost_matrix", "maximize" }, cost_matrix, maximize);
    const nb::object costs = as_costs(cost_matrix);
    // A call that may be long goes through the module, as all others do, where
    // the test of Ctrl-C wraps it.
    return PyArray_SIZE(as_array(costs)) > 1 << 16
        ? module.attr("assign")(costs, maximize != 0)
        : assign(costs, maximize != 0);
}

// The tables of a batch, and room for their answers.
class batch
{
public:
    explicit batch(nb::handle costs)
    {
        if (PyArray_Check(costs.ptr()) && PyArray_NDIM(as_array(costs)) == 3)
        {
            const nb::handle all = m_arrays.emplace_back(as_costs(costs));
            for (npy_intp k = 0; k < PyArray_DIM(as_array(all), 0); ++k)
                add(table(all, k));
        }
        else
            for (const nb::handle cost : costs)
                add(as_matrix(m_arrays.emplace_back(as_costs(cost))));
        m_columns.resize(m_row_count);
    }

    nb::object solve(bool maximize, std::size_t threads)
    {
        threads
            = std::max< std::size_t >(1, (std::min)(threads, m_jobs.size()));
        // A thread takes runs of tables, so that small ones share the cost of
        // the counter. With 64 runs each, all finish at about the same time.
        const std::size_t run = m_jobs.size() / (64 * threads) + 1;
        std::vector< std::future< void > > helpers;
        std::vector< pair_arrays > answers;
        try
        {
            table_visitor visitor;
            visitor.has_ended = &m_has_ended;
            while (helpers.size() + 1 < threads)
                helpers.push_back(std::async(std::launch::async,
                    [this, maximize, run, visitor]
                    { work(maximize, run, visitor); }));
            answers.reserve(m_jobs.size());
            for (const job& j : m_jobs)
                answers.emplace_back(j.cost);
            const nb::gil_scoped_release released;
            work(maximize, run, table_visitor());
            for (auto& helper : helpers)
            {
                while (helper.wait_for(std::chrono::milliseconds(20))
                    != std::future_status::ready)
                    check_signals();
                helper.get();
            }
        }
        catch (...)
        {
            m_has_ended = true;
            throw;
        }
        nb::list results;
        for (std::size_t k = 0; k < m_jobs.size(); ++k)
        {
            const job& j = m_jobs[k];
            if (const char* const fault = fault_of(j.cost, j.pairs))
                throw std::invalid_argument(
                    fault + (" (table " + std::to_string(k) + ")"));
            answers[k].fill(j.cost, m_columns.data() + j.first_row);
            results.append(answers[k].both);
        }
        return std::move(results);
    }

private:
    struct job
    {
        table cost;
        std::size_t first_row, pairs;
    };

    void add(const table& cost)
    {
        m_jobs.push_back({ cost, m_row_count, 0 });
        m_row_count += cost.columns == 0 ? 0 : cost.rows;
    }

    void work(bool maximize, std::size_t run, table_visitor visitor)
    {
        prepare_thread_for_exceptions();
        for (std::size_t k = 0; (k = m_next.fetch_add(run)) < m_jobs.size();)
            for (const auto end = (std::min)(k + run, m_jobs.size()); k < end;
                 ++k)
            {
                if (visitor.stop_requested())
                    return;
                job& j = m_jobs[k];
                j.pairs = j.cost.solve(m_columns.data() + j.first_row, maximize,
                    infinity, visitor);
            }
    }

    std::vector< nb::object > m_arrays;
    std::vector< job > m_jobs;
    std::size_t m_row_count = 0;
    std::vector< npy_intp > m_columns;
    std::atomic< std::size_t > m_next { 0 };
    std::atomic< bool > m_has_ended { false };
};

nb::object linear_sum_assignment_batch(
    nb::handle /*module*/, PyObject* arguments, PyObject* keywords)
{
    PyObject* costs = nullptr;
    int maximize = 0;
    Py_ssize_t threads = 1;
    parse(arguments, keywords, "O|pn:linear_sum_assignment_batch",
        { "costs", "maximize", "threads" }, costs, maximize, threads);
    if (threads < 1)
        throw std::invalid_argument("threads must be at least 1");
    return batch(costs).solve(
        maximize != 0, static_cast< std::size_t >(threads));
}

nb::object lapjv(nb::handle /*module*/, PyObject* arguments, PyObject* keywords)
{
    PyObject* object = nullptr;
    int extends = 0, returns_cost = 1;
    double limit = infinity;
    parse(arguments, keywords, "O|pdp:lapjv",
        { "cost", "extend_cost", "cost_limit", "return_cost" }, object, extends,
        limit, returns_cost);
    const nb::object costs = as_costs(object, NPY_ARRAY_FORCECAST);
    if (PyArray_NDIM(as_array(costs)) != 2)
        throw std::invalid_argument("2-dimensional array expected");
    const table cost(costs);
    if (cost.rows != cost.columns && extends == 0)
        throw std::invalid_argument(
            "Square cost array expected. If cost is intentionally non-square, "
            "pass extend_cost=True.");

    // A pair may cost just the limit. As in lap, NaN is no limit.
    const bool has_limit = limit < infinity;
    std::vector< npy_intp > found(cost.rows, -1);
    const std::size_t pairs = solve_one(cost, found.data(), false,
        has_limit ? std::nextafter(limit, infinity) : infinity);
    if (pairs == table::invalid)
        throw std::invalid_argument(fault_of(cost, pairs));

    const index_array< std::int32_t > x(cost.rows), y(cost.columns);
    std::fill_n(y.data, cost.columns, -1);
    for (std::size_t i = 0; i < cost.rows; ++i)
        if (found[i] >= 0)
            y.data[found[i]] = static_cast< std::int32_t >(i);
    // Without a limit, lap pairs those who are left over at an infinite cost.
    for (std::size_t i = 0, j = 0; i < cost.rows && !has_limit; ++i)
        for (; found[i] < 0 && j < cost.columns; ++j)
            if (y.data[j] < 0)
            {
                found[i] = static_cast< npy_intp >(j);
                y.data[j] = static_cast< std::int32_t >(i);
            }
    double total = 0;
    for (std::size_t i = 0; i < cost.rows; ++i)
    {
        x.data[i] = static_cast< std::int32_t >(found[i]);
        if (found[i] >= 0)
            total += cost(i, static_cast< std::size_t >(found[i]));
    }
    if (returns_cost == 0)
        return nb::make_tuple(x.object, y.object);
    return nb::make_tuple(total, x.object, y.object);
}

// As plain built-in functions they can be pickled, and have a signature.
template < auto Function >
PyMethodDef method(const char* name, const char* text)
{
    const PyCFunctionWithKeywords guarded
        = [](PyObject* module, PyObject* arguments,
              PyObject* keywords) noexcept -> PyObject*
    {
        try
        {
            return Function(module, arguments, keywords).release().ptr();
        }
        catch (nb::python_error& error)
        {
            error.restore();
        }
        catch (const std::bad_alloc&)
        {
            PyErr_NoMemory();
        }
        catch (const std::logic_error& error)
        {
            PyErr_SetString(PyExc_ValueError, error.what());
        }
        catch (const std::exception& error)
        {
            PyErr_SetString(PyExc_RuntimeError, error.what());
        }
        return nullptr;
    };
    return { name,
        reinterpret_cast< PyCFunction >(
            reinterpret_cast< void (*)() >(guarded)),
        METH_VARARGS | METH_KEYWORDS, text };
}

constexpr const char* sum_text
    = R"(linear_sum_assignment($module, /, cost_matrix, maximize=False)
--

Assign columns to rows at the lowest total, as SciPy's function does.

Returns:
    The rows, in ascending order, and their columns.

Raises:
    ValueError: If an entry is NaN or infinitely good, or if the infinitely bad
        ones leave no way to serve the smaller side.
)";

constexpr const char* batch_text
    = R"(linear_sum_assignment_batch($module, /, costs, maximize=False, threads=1)
--

Return a list of what linear_sum_assignment gives for each table.

Args:
    costs: An array of three dimensions, or any iterable of tables.
    threads: How many work at once. The results are the same for any number.

Raises:
    ValueError: For the first table that has an error, which it names.
)";

constexpr const char* lapjv_text
    = R"(lapjv($module, /, cost, extend_cost=False, cost_limit=1e999, return_cost=True)
--

Assign columns to rows at the lowest total, as lap's function does.

Args:
    extend_cost: Whether the table may be a rectangle.
    cost_limit: A pair is made only where it lowers the total of
        ``cost - cost_limit``.

Returns:
    The total, if ``return_cost``; each row's column; and each column's row.
    Whoever has no partner has -1.
)";

} // namespace

void bind_assignment(nb::module_& m)
{
    static PyMethodDef methods[]
        = { method< linear_sum_assignment >("linear_sum_assignment", sum_text),
              method< linear_sum_assignment_batch >(
                  "linear_sum_assignment_batch", batch_text),
              method< lapjv >("lapjv", lapjv_text), {} };
    if (_import_array() < 0 || PyModule_AddFunctions(m.ptr(), methods) < 0)
        throw nb::python_error();
    m.def("assign", assign);
}

} // namespace bgl_python
