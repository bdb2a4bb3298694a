// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The best matching between two sorted sets of points on a line, where a pair
// costs its distance or the square of that.
//
// Such costs have the Monge property, so some optimum pairs the k-th matched
// point of one set with the k-th of the other, and it is enough to say which
// points are matched. An alternating path then shifts a run of consecutive
// pairs by one, and one sweep finds the best set of disjoint paths. A matching
// that no path improves is optimal.
//
// The sweeps start from the optimum for every second point. That is within a
// few shifts of the goal everywhere, so a few sweeps do at each level, and all
// levels together take about linear time. No result depends on the start.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_MATCHING_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/line/line_costs.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Finds the best disjoint alternating paths along which each point of `a` moves
// on to the next matched point of `b`. A path starts by matching a free point
// of `a` or by freeing one of `b`, and ends by doing the opposite.
class line_sweep
{
public:
    // Each pair earns the reward, less its cost.
    line_sweep(const line_costs& costs, const wide_integer& reward)
    : m_costs(costs), m_reward(reward)
    {
    }

    // Returns whether it has improved the matching.
    bool run(line_points& a, line_points& b)
    {
        line_point *i = a.data(), *j = b.data();
        line_point *const a_end = i + a.size(), *const b_end = j + b.size();
        for (;;)
        {
            line_point* const next_a = next_matched(i, a_end);
            line_point* const next_b = next_matched(j, b_end);
            const bool is_last = next_a == a_end;
            if (!is_last)
                m_next_b = m_costs.place(*next_b);
            while (j != next_b || (i != next_a && !is_last))
                if (j == next_b || (i != next_a && !precedes(*j, *i)))
                    pass_free_a(*i++, !is_last);
                else
                    pass_free_b(*j++);
            if (is_last)
                break;
            pass_pair(*next_a, *next_b);
            i = next_a + 1;
            j = next_b + 1;
        }
        for (std::size_t k = m_best; k != 0; k = m_paths[k - 1].before)
            for (line_point* end :
                { m_paths[k - 1].first, m_paths[k - 1].last })
                end->is_matched = !end->is_matched;
        return m_best != 0;
    }

private:
    // Sets of paths share their earlier members. A set is named by the position
    // of its last path in m_paths, plus one.
    struct path
    {
        line_point *first, *last;
        std::size_t before;
    };

    // This is a set of paths and the start of one more. Its gain is counted
    // from that of the best set so far, and so cannot overflow.
    struct open_path
    {
        wide_integer gain = hopeless();
        line_point* first = nullptr;
        std::size_t before = 0;
    };

    // No path gains half as much as this loses.
    static wide_integer hopeless() { return -64 * line_costs::greatest(); }

    // A required point outweighs any reward together with any path's cost.
    static wide_integer prize(const line_point& p)
    {
        return p.is_required ? 8 * line_costs::greatest() : wide_integer(0);
    }

    // Returns what is left of the gain once the two are paired.
    wide_integer pay(const wide_integer& gain, const line_place& p,
        const line_place& q) const
    {
        return m_costs.allows(p, q) ? wide_integer(gain - m_costs(p, q))
                                    : hopeless();
    }

    void pass_free_a(line_point& p, bool has_next_pair)
    {
        const line_place here = m_costs.place(p);
        const open_path start { m_reward + prize(p), &p, m_best };
        m_from_free[p.is_required] = start;
        m_free_places[p.is_required] = here;
        const wide_integer gain = pay(start.gain, here, m_next_b);
        if (has_next_pair && gain > m_to_next.gain)
            m_to_next = { gain, &p, m_best };
    }

    void pass_free_b(line_point& q)
    {
        const line_place here = m_costs.place(q);
        close(m_shifted, pay(m_shifted.gain, m_last_a, here) + prize(q), q);
        for (const int kind : { 0, 1 })
            if (m_from_free[kind].first)
                close(m_from_free[kind],
                    pay(m_from_free[kind].gain, m_free_places[kind], here)
                        + prize(q),
                    q);
    }

    // Finds the best way to leave p without its partner q.
    void pass_pair(line_point& p, line_point& q)
    {
        m_shifted.gain = pay(m_shifted.gain, m_last_a, m_next_b);
        if (m_to_next.gain >= m_shifted.gain)
            m_shifted = m_to_next;
        if (-prize(q) >= m_shifted.gain)
            m_shifted = { -prize(q), &q, m_best };
        m_last_a = m_costs.place(p);
        m_shifted.gain += m_costs(m_last_a, m_next_b);
        m_to_next.gain = hopeless();
        m_from_free[0].first = m_from_free[1].first = nullptr;
        close(m_shifted, m_shifted.gain - m_reward - prize(p), p);
    }

    void close(const open_path& open, wide_integer gain, line_point& last)
    {
        if (gain <= 0)
            return;
        m_paths.push_back({ open.first, &last, open.before });
        m_best = m_paths.size();
        for (open_path* other :
            { &m_shifted, &m_to_next, &m_from_free[0], &m_from_free[1] })
            other->gain
                = larger< wide_integer >(other->gain - gain, hopeless());
    }

    const line_costs m_costs;
    const wide_integer m_reward;
    std::vector< path > m_paths;
    std::size_t m_best = 0;

    // The sweep is between the pair of m_last_a and the pair of m_next_b.
    line_place m_last_a {}, m_next_b {};
    open_path m_shifted; // It has taken the partner of m_last_a.
    open_path m_to_next; // It pairs a free point with m_next_b.

    // These start at the latest free point that is optional, or required.
    open_path m_from_free[2];
    line_place m_free_places[2] {};
};

// Keeps every second optional point, and every second required one.
inline line_points coarsen(const line_points& fine)
{
    line_points coarse;
    coarse.reserve(fine.size() / 2 + 2);
    bool is_kept[2] = {};
    for (const line_point& p : fine)
        if ((is_kept[p.is_required] = !is_kept[p.is_required]))
            coarse.push_back(p);
    return coarse;
}

// A point that coarsen() left out does as the one of its kind before it.
inline void refine(const line_points& coarse, line_points& fine)
{
    const line_point* next = coarse.data();
    bool is_kept[2] = {}, is_matched[2] = {};
    for (line_point& p : fine)
    {
        if ((is_kept[p.is_required] = !is_kept[p.is_required]))
            is_matched[p.is_required] = next++->is_matched;
        p.is_matched = is_matched[p.is_required];
    }
}

// Frees as few points as it takes for the others to pair in order.
inline void free_unpaired(
    const line_costs& costs, line_points& a, line_points& b)
{
    line_point *i = a.data(), *j = b.data();
    line_point *const a_end = i + a.size(), *const b_end = j + b.size();
    for (;;)
    {
        i = next_matched(i, a_end);
        j = next_matched(j, b_end);
        if (i == a_end && j == b_end)
            return;
        if (i != a_end && j != b_end && costs.allows(*i, *j))
        {
            ++i;
            ++j;
        }
        else if (j == b_end || (i != a_end && precedes(*i, *j)))
            i->is_matched = false;
        else
            j->is_matched = false;
    }
}

// Matches as many required points as can be, and then makes the total of reward
// less cost as high as it can be. The reward is within most_reward() of zero.
inline void match_on_line(const line_costs& costs, const wide_integer& reward,
    line_points& a, line_points& b, stop_poll& stop)
{
    // With more than four points, two are of one side and one kind.
    if (a.size() + b.size() > 4)
    {
        line_points coarse_a = coarsen(a), coarse_b = coarsen(b);
        match_on_line(costs, reward, coarse_a, coarse_b, stop);
        refine(coarse_a, a);
        refine(coarse_b, b);
    }
    free_unpaired(costs, a, b);
    line_points *from = &a, *to = &b;
    for (int idle = 0; idle < 2 && !stop.poll(a.size() + b.size());)
    {
        idle = line_sweep(costs, reward).run(*from, *to) ? 0 : idle + 1;
        std::swap(from, to);
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
