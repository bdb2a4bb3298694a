// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the transport solver asks of the costs between two sides, which it never
// stores: for some vertices of one side, the few partners of least cost minus
// dual. Costs and duals are exact integers. Floating point only rules pairs
// out, and is always rounded so that it rules out too few.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_COSTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_COSTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/potentials.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/transport/two_sides.hpp>
#include <boost/graph/matching_goal.hpp>

#include <algorithm>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Costs are multiples of 4, and duals are even. That leaves room for a pair
// dual between two costs, and for one bit that settles ties.
using transport_dual = wide_integer;
using dual_list = std::vector< transport_dual >;

// No cost or dual comes near this, and the sum of three such still fits.
inline transport_dual unbounded() { return transport_dual(1) << 125; }

// Converting two halves is several times faster than the compiler's routine.
// The result is within one unit in the last place.
inline double rough_dual(const transport_dual& y)
{
    constexpr std::int64_t unit = std::int64_t(1) << 62;
    const transport_dual size = y < 0 ? transport_dual(-y) : y;
    const double x = double(static_cast< std::uint64_t >(size >> 62)) * unit
        + double(static_cast< std::int64_t >(size & (unit - 1)));
    return y < 0 ? -x : x;
}

// Calls visit(i) for each i below n, in an order that the lots decide. Equal
// vertices then meet equal partners in different orders.
template < class Visit >
void for_each_by_lot(std::size_t n, std::uint64_t lots, const Visit& visit)
{
    const std::size_t span = std::size_t(1)
        << bit_count(std::int64_t(n - (n != 0)));
    for (std::size_t i = 0; i < span; ++i)
        if ((i ^ (lots & (span - 1))) < n)
            visit(std::size_t(i ^ (lots & (span - 1))));
}

// A shortlist keeps the partners of one vertex that have the least keys, where
// a key is the pair's cost minus the partner's dual. In a tie the first stays.
class shortlist
{
public:
    struct entry
    {
        bool operator<(const entry& other) const { return key < other.key; }

        transport_dual key;
        vertex_id partner;
    };

    void open(vertex_id vertex, std::size_t room, const transport_dual& limit)
    {
        m_vertex = vertex;
        m_room = room;
        m_limit = limit;
        m_heap.clear();
    }

    vertex_id vertex() const { return m_vertex; }
    const std::vector< entry >& entries() const { return m_heap; }

    // No partner that was left out has a lower key.
    const transport_dual& limit() const { return m_limit; }

    // If several entries tie at the limit, it empties the list so that the same
    // keys can fill it again, and returns true.
    bool reopen_if_tied()
    {
        const auto is_tied = [&](std::size_t i)
        { return i < m_heap.size() && m_heap[i].key == m_limit; };
        if (!is_tied(1) && !is_tied(2))
            return false;
        open(m_vertex, m_room, m_limit + 1);
        return true;
    }

    // Returns whether the limit may have fallen.
    bool offer(vertex_id partner, const transport_dual& key)
    {
        if (key >= m_limit)
            return false;
        std::size_t hole = m_heap.size();
        if (hole < m_room)
        {
            m_heap.emplace_back();
            for (; hole != 0 && m_heap[(hole - 1) / 2].key < key;
                 hole = (hole - 1) / 2)
                m_heap[hole] = m_heap[(hole - 1) / 2];
        }
        else
        {
            hole = 0;
            for (std::size_t child = 1; child < m_room; child = 2 * hole + 1)
            {
                child
                    += child + 1 < m_room && m_heap[child] < m_heap[child + 1];
                if (m_heap[child].key <= key)
                    break;
                m_heap[hole] = m_heap[child];
                hole = child;
            }
        }
        m_heap[hole].key = key;
        m_heap[hole].partner = partner;
        if (m_heap.size() < m_room)
            return false;
        m_limit = m_heap.front().key;
        return true;
    }

private:
    transport_dual m_limit = 0;
    std::vector< entry > m_heap; // The greatest key comes first.
    std::size_t m_room = 0;
    vertex_id m_vertex = 0;
};

// A source of costs numbers the vertices of each side from zero, in an order of
// its own.
class transport_costs
{
public:
    enum : vertex_id
    {
        // A merged vertex stands for this many that are alike.
        merge_factor = 4,

        // fill() takes up to this many lists, so that a source can use what it
        // has brought into the cache several times.
        lists_at_once = 16
    };

    virtual ~transport_costs() = default;

    // These are the caller's numbers, in the source's order. Of a merged side
    // only their count has a meaning.
    virtual const vertex_list& names(unsigned side) const = 0;

    // Returns the costs of a coarser problem, in which one side is merged. It
    // sets the merged vertex of each of that side.
    virtual std::unique_ptr< transport_costs > merged(
        unsigned side, vertex_list& groups, stop_poll& stop) const = 0;

    // The duals must stay in place while the other side's lists are filled.
    virtual void set_duals(unsigned side, const dual_list& duals) = 0;

    // Offers every allowed partner to the lists of some vertices of one side,
    // but for those that would be refused. Returns the work, in costs read.
    // Several threads may call it at once.
    virtual std::size_t fill(
        unsigned side, shortlist* lists, std::size_t count) const = 0;

    vertex_id size(unsigned side) const
    {
        return static_cast< vertex_id >(names(side).size());
    }
};

// Converts between the caller's numbers, the solver's integers, and the doubles
// that rule pairs out. The last two are always costs: weights change sign.
template < class Cost >
class cost_units
{
    using real = real_t< Cost >;

public:
    cost_units(const scale_choice& choice, const matching_goal& goal)
    : m_choice(choice),
      m_scale(m_choice),
      m_rough_unit(-choice.exponent - 2),
      m_cap(smaller(std::ldexp(-choice.least, -choice.exponent), most())),
      m_caliper(goal.caliper()),
      m_cost_limit(goal.cost_limit()),
      m_greatest(static_cast< double >(larger< long double >(
          smaller< long double >(goal.caliper().real(), most()), -most())))
    {
        if (m_choice.tiers)
            m_greatest = most();
        else if (m_greatest < most())
            m_greatest = std::nextafter(m_greatest, most());
    }

    bool allows(Cost c) const
    {
        return std::isfinite(to_real(c)) && m_caliper.admits(c);
    }

    transport_dual exact(Cost c) const { return -2 * m_scale(c); }

    // A rough cost is infinite for an infinite cost, and only for that. It has
    // the cap of the exact one, or the duals would pass over the pairs above.
    void roughen(const Cost* costs, std::size_t count, double* out) const
    {
        const double sign = m_choice.negates ? 1 : -1;
        std::size_t done = 0;
        if (!m_choice.tiers && std::is_same< real, double >::value)
            done = with_vectors(
                [=, cap = m_cap](auto width)
                {
                    using doubles = pack< double, decltype(width) >;
                    std::size_t j = 0;
                    for (; j + doubles::size <= count; j += doubles::size)
                    {
                        const auto x = doubles::load(costs + j) * doubles(sign);
                        choose(
                            x < doubles(HUGE_VAL), smaller(x, doubles(cap)), x)
                            .store(out + j);
                    }
                    return j;
                });
        for (std::size_t j = done; j < count; ++j)
        {
            real x = sign * to_real(costs[j]);
            if (m_choice.tiers && !std::isinf(x))
                x = closed_weight(*m_choice.tiers, x);
            out[j] = static_cast< double >(std::isinf(x)
                    ? x
                    : larger< real >(smaller< real >(x, m_cap), -most()));
        }
    }

    // No allowed pair has a greater rough cost.
    double greatest() const { return m_greatest; }

    // If exact(c) < a + b, then rough(c) <= above(a) + above(b). The margins
    // are one step of the scale, and 16 times the rounding of the sums.
    double above(const transport_dual& y) const
    {
        const double x = rough_dual(y);
        const double raised = m_rough_unit(x + std::fabs(x) * 4e-15 + 4);
        return y >= unbounded()
            ? HUGE_VAL
            : larger(raised + (std::numeric_limits< double >::min)(), -most());
    }

    // Returns more than the margins of above() for duals of this total size.
    double doubt(double size) const { return size * 1e-14 + m_rough_unit(16); }

    // Turns potentials into the caller's numbers.
    std::vector< real > restore(dual_list potentials) const
    {
        for (transport_dual& y : potentials)
            y /= m_choice.negates ? 2 : -2;
        std::vector< real > restored
            = unscale_potentials< real >(m_choice, potentials);

        // Among integers, one half has stood for the cost limit's fraction.
        const long double limit = m_cost_limit.real();
        if (!std::is_floating_point< Cost >::value && !m_cost_limit.is_whole())
            for (std::size_t u = 0; u < restored.size(); ++u)
                if (potentials[u] % 2 != 0)
                    restored[u] += static_cast< real >(
                        limit - std::floor(limit) - 0.5L);
        return restored;
    }

    // Returns a pair dual that admits the same pairs as the cost limit does.
    transport_dual pair_dual() const
    {
        return std::is_floating_point< Cost >::value
            ? exact(static_cast< Cost >(m_cost_limit.real()))
            : 4 * m_cost_limit.floor() + (m_cost_limit.is_whole() ? 0 : 2);
    }

private:
    static double most() { return (std::numeric_limits< double >::max)(); }

    scale_choice m_choice;
    dual_scale< Cost, transport_dual > m_scale;
    power_of_two< double > m_rough_unit;
    double m_cap;
    cost_bound m_caliper, m_cost_limit;
    double m_greatest;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
