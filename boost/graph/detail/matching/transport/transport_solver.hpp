// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairs between two sides, for a given pair dual, by price and
// repair: solve on some candidate pairs, ask the costs for the pairs that the
// duals do not cover, add them, and go on from there.
//
// A round may raise each dual only so far (the boxstep method of Marsten, Hogan
// and Blankenship), or too few candidates would drive the duals to the penalty.
// Where the nearest partners are a poor guide, the duals start from those of a
// coarser problem, as in Merigot's multiscale optimal transport.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_SOLVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_SOLVER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/transport/network.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

#include <algorithm>

#include <cmath>
#include <cstddef>
#include <cstdint>

#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct transport_setting
{
    const workers& team;
    stop_poll& stop;

    // One more pair outweighs any change among the others at this pair dual.
    transport_dual most_pairs;

    // The duals start from these, which go by the caller's numbers, or else
    // from 0.
    both_sides< dual_list > estimates;

    // An alternating path changes two loads, so this outweighs any pair dual.
    transport_dual penalty() const { return 4 * most_pairs; }
};

// Fills a shortlist for each of some vertices of one side, on the threads that
// the costs allow. open(u, list) opens one, and use(list) gets them in order.
// Returns the work.
template < class Open, class Use >
std::uint64_t for_each_shortlist(const transport_costs& costs, unsigned side,
    const vertex_list& vertices, const transport_setting& setting,
    const Open& open, const Use& use)
{
    // A batch reads at most some 2^24 costs, so that a stop need not wait long,
    // and its lists stay in the cache.
    const std::size_t block = transport_costs::lists_at_once;
    const std::size_t blocks = larger< std::size_t >(
        8, (std::size_t(1) << 20) / (costs.size(1 - side) + 16384));
    std::vector< shortlist > lists(smaller(block * blocks, vertices.size()));
    std::vector< std::size_t > work(blocks);
    std::uint64_t total = 0;
    for (std::size_t at = 0; at < vertices.size() && !setting.stop.stopped();
         at += lists.size())
    {
        const std::size_t count = smaller(lists.size(), vertices.size() - at);
        for (std::size_t i = 0; i < count; ++i)
            open(vertices[at + i], lists[i]);
        const auto fill = [&](std::size_t b)
        {
            work[b] = costs.fill(
                side, &lists[b * block], smaller(block, count - b * block));
        };
        if (setting.team.concurrent())
            setting.team.run(count_parts(count, block), fill);
        for (std::size_t b = 0; b < count_parts(count, block); ++b)
        {
            if (!setting.team.concurrent())
                fill(b);
            total += work[b];
            if (setting.stop.poll(work[b]))
                return total;
        }
        for (std::size_t i = 0; i < count; ++i)
            use(lists[i]);
    }
    return total;
}

class transport_solver
{
    using load_lists = both_sides< std::vector< class_loads > >;

public:
    // The leading side has the pair dual for its ground, and the other has 0.
    // It should be the side that can take fewer pairs.
    transport_solver(std::unique_ptr< transport_costs > costs, load_lists loads,
        unsigned lead, const transport_setting& setting)
    : m_network({}, 0),
      m_costs(std::move(costs)),
      m_loads(std::move(loads)),
      m_lead(lead),
      m_setting(setting)
    {
        for (const unsigned s : { 0U, 1U })
        {
            std::uint64_t members = 0;
            for (const class_loads& own : m_loads[s])
                members += own.members;
            m_mean[s] = { 0,
                vertex_id(total_capacity(m_loads[s]) / m_loads[s].size()),
                vertex_id(members / m_loads[s].size()) };
        }
    }

    const transport_costs& costs() const { return *m_costs; }
    unsigned lead() const { return m_lead; }

    // It has no vertices before the first solve.
    const transport_network& network() const { return m_network; }

    // Settles every vertex with all pairs covered, unless it is stopped. It
    // goes on from the last solution, if any, for as long as that seems to pay.
    void solve(const transport_dual& pair_dual)
    {
        m_pair_dual = pair_dual;
        if (m_network.size() == 0)
            start(given_duals());
        m_network.set_ground(m_lead, pair_dual);
        const std::uint64_t budget = can_merge(0) || can_merge(1)
            ? patience * m_start_work
            : UINT64_MAX;
        if (!repair(budget, false) && !m_setting.stop.stopped())
        {
            start(estimate_duals());
            repair(UINT64_MAX, false);
        }
    }

private:
    // These come from trials on clouds of points and on tables. The times
    // change little at half or twice of each.
    enum : std::size_t
    {
        // A vertex lists this many partners beyond those that it needs.
        spare_partners = 10,

        // A first box is this many times as high as a vertex's list is wide.
        first_box = 4,

        // The work of so many first lists is spent before a coarse start.
        patience = 3,

        // A coarse problem gets no more rounds than this.
        coarse_rounds = 12,

        // Each pass of searches may scan this many times more than the last.
        scan_growth = 16
    };

    unsigned other() const { return 1 - m_lead; }

    vertex_list everyone(unsigned side) const
    {
        vertex_list all(m_costs->size(side));
        std::iota(all.begin(), all.end(), vertex_id(0));
        return all;
    }

    // Fewer vertices than this are solved as fast as they are merged.
    bool can_merge(unsigned side) const { return m_costs->size(side) >= 64; }

    // A merged vertex is a class of all its members. There are no groups if the
    // side is not merged.
    std::vector< class_loads > coarse_loads(
        unsigned side, const vertex_list& groups) const
    {
        if (groups.empty())
            return m_loads[side];
        std::vector< class_loads > loads(
            count_parts(groups.size(), transport_costs::merge_factor));
        const auto add = [](vertex_id& sum, vertex_id term) {
            sum = smaller< vertex_id >(sum + smaller(term, 1U << 30), 1U << 30);
        };
        for (std::size_t u = 0; u < groups.size(); ++u)
        {
            add(loads[groups[u]].least, m_loads[side][u].least);
            add(loads[groups[u]].most, m_loads[side][u].most);
            add(loads[groups[u]].members, m_loads[side][u].members);
        }
        return loads;
    }

    // Returns the links that so many pairs need, if each goes to a class of the
    // mean size.
    static std::size_t links_for(
        vertex_id pairs, const class_loads& own, const class_loads& mean)
    {
        return count_parts(pairs, link_capacity(own, mean));
    }

    dual_list duals(unsigned side) const
    {
        dual_list all;
        for (vertex_id u = m_network.first(side); u < m_network.last(side); ++u)
            all.push_back(m_network[u].y);
        return all;
    }

    dual_list given_duals() const
    {
        const dual_list& known = m_setting.estimates[other()];
        dual_list all;
        for (const vertex_id name : m_costs->names(other()))
            all.push_back(known.empty() ? transport_dual(0) : known[name]);
        return all;
    }

    // Returns duals for the side that does not lead: the c-transform of those
    // that a coarser problem gives the leading side.
    dual_list estimate_duals()
    {
        dual_list estimate(m_costs->size(other()));
        if (!can_merge(0) && !can_merge(1))
            return estimate;
        std::unique_ptr< transport_costs > half;
        both_sides< vertex_list > groups;
        if (can_merge(m_lead))
            half = m_costs->merged(m_lead, groups[m_lead], m_setting.stop);
        transport_costs& between = half ? *half : *m_costs;
        auto costs = can_merge(other())
            ? between.merged(other(), groups[other()], m_setting.stop)
            : std::move(half);
        transport_solver coarse(std::move(costs),
            { { coarse_loads(0, groups[0]), coarse_loads(1, groups[1]) } },
            m_lead, m_setting);
        coarse.m_pair_dual = m_pair_dual;
        coarse.start(coarse.estimate_duals());
        coarse.repair(UINT64_MAX, true);
        if (!can_merge(other()))
            return coarse.duals(other());

        const dual_list lead_duals = coarse.duals(m_lead);
        between.set_duals(m_lead, lead_duals);
        link_values values;
        for_each_shortlist(
            between, other(), everyone(other()), m_setting,
            [&](vertex_id u, shortlist& list)
            {
                const class_loads loads = m_loads[other()][u];
                const std::size_t links
                    = links_for(loads.most, loads, coarse.m_mean[m_lead]);
                list.open(u, links + (loads.most != 1),
                    loads.least == 0 ? transport_dual(0) : unbounded());
            },
            [&](const shortlist& list)
            {
                values.clear();
                for (const shortlist::entry& e : list.entries())
                    values.emplace_back(e.key,
                        link_capacity(m_loads[other()][list.vertex()],
                            coarse.m_loads[m_lead][e.partner]));
                estimate[list.vertex()] = smaller(list.limit(),
                    best_dual(values, m_loads[other()][list.vertex()], 0,
                        m_setting.penalty()));
            });
        return estimate;
    }

    // Starts afresh from the duals of the side that does not lead.
    void start(const dual_list& estimate)
    {
        m_network = transport_network(m_loads, m_setting.penalty());
        m_network.set_ground(m_lead, m_pair_dual);
        m_widths.assign(m_network.size(), 0);
        m_marks.assign(m_network.size(), no_vertex);
        m_covered.assign(m_network.size(), 0);
        for (vertex_id u = m_network.first(m_lead); u < m_network.last(m_lead);
             ++u)
            m_network[u].y = unbounded();
        vertex_list wanting;
        for (vertex_id i = 0; i < estimate.size(); ++i)
        {
            const vertex_id u = m_network.first(other()) + i;
            m_covered[u] = m_network[u].y = estimate[i];
            if (m_network.wants_more(u))
                wanting.push_back(i);
        }
        m_work = 0;
        ask(m_lead, everyone(m_lead));

        ask(other(), wanting);
        m_start_work = m_work;
        m_most_candidates = 2 * m_network.pair_count();

        std::vector< double > widths;
        for (const double width : m_widths)
            if (width > 0 && width < HUGE_VAL)
                widths.push_back(width);
        const auto middle = widths.begin() + widths.size() / 2;
        std::nth_element(widths.begin(), middle, widths.end());
        m_usual_width = widths.empty() ? 4 : *middle;
    }

    // Returns y plus some times the spread of the values that u first listed.
    transport_dual raised(vertex_id u, double times) const
    {
        const double step = times * larger(m_widths[u], m_usual_width);
        return step < 1e37 // This is a quarter of unbounded().
            ? transport_dual(m_network[u].y
                + 2 * dual_cast< transport_dual >::ceiling(step / 2))
            : unbounded();
    }

    // Runs rounds until all are settled and covered. Returns false if it was
    // stopped, or ran out of its budget of work.
    bool repair(std::uint64_t budget, bool is_rough)
    {
        m_work = 0;
        if (m_setting.stop.stopped())
            return false;
        double box = first_box, growth = 2;
        for (unsigned round = 1;; ++round)
        {
            for (vertex_id u = 0; u < m_network.size(); ++u)
                m_network[u].ceiling = raised(u, box);
            if (!search_from_all(budget))
                return false;
            std::size_t short_of_pairs = 0;
            for (vertex_id u = 0; u < m_network.size(); ++u)
                short_of_pairs += m_network.wants_more(u);
            if (is_rough && round >= coarse_rounds)
                return true;
            const std::size_t uncovered = price();
            if (m_setting.stop.stopped())
                return false;
            if (uncovered + short_of_pairs == 0)
                return true;

            if (m_network.pair_count() > m_most_candidates)
                drop_slack_pairs();

            // Where only the box holds the duals back, it grows ever faster. It
            // waits while many are uncovered, as their duals would only swing
            // wider.
            growth = uncovered == 0 ? growth * growth : 2;
            if (short_of_pairs != 0 && 4 * uncovered <= m_network.size())
                box *= growth;
        }
    }

    // The short searches come first, so that neighbours settle with each other
    // before a long search can take what they need.
    bool search_from_all(std::uint64_t budget)
    {
        // Following a link takes about as long as reading this many costs.
        constexpr std::size_t link_work = 8;
        vertex_list roots;
        for (const unsigned side : { m_lead, other() })
            for (vertex_id u = m_network.first(side); u < m_network.last(side);
                 ++u)
                if (m_network.needs_search(u))
                    roots.push_back(u);
        for (std::size_t most_scans = scan_growth; !roots.empty();
             most_scans *= scan_growth)
        {

            for (vertex_id& u : roots)
            {
                bool has_moved = true;
                while (has_moved && m_network.needs_search(u))
                {
                    const transport_network::vertex before = m_network[u];
                    const std::size_t work = m_network.search(u, most_scans);
                    m_work += link_work * work;

                    if (m_setting.stop.poll(work) || m_work > budget)
                        return false;
                    has_moved = m_network[u].load != before.load
                        || m_network[u].y != before.y;
                }
                u = has_moved ? no_vertex : u;
            }
            close_gaps(roots);
        }
        return true;
    }

    // Every pair that is no candidate costs at least covered(u) + covered(v).
    // So only the vertices that have risen above that need new lists. Returns
    // how many of them had a pair that the duals did not cover.
    std::size_t price()
    {
        transport_dual rise = -unbounded();
        both_sides< vertex_list > risen;
        for (vertex_id u = 0; u < m_network.size(); ++u)
        {
            const unsigned side = m_network.side(u);
            if (m_network[u].y > m_covered[u])
                risen[side].push_back(u - m_network.first(side));
            if (side == other())
                rise = larger< transport_dual >(
                    rise, m_network[u].y - m_covered[u]);
        }

        // The leading side can answer for the other, by allowing for its
        // greatest rise. That is done if it reads fewer costs.
        const vertex_id first = m_network.first(m_lead);
        vertex_list exposed;
        for (vertex_id u = first; u < m_network.last(m_lead); ++u)
            if (m_network[u].y + rise > m_covered[u])
                exposed.push_back(u - first);
        const auto share = [&](const vertex_list& some, unsigned side)
        { return double(some.size()) / (m_costs->size(side) + 1); };
        const bool lead_alone
            = share(exposed, m_lead) <= share(risen[0], 0) + share(risen[1], 1);
        for (vertex_id u = 0; u < m_network.size(); ++u)
            if (m_network.side(u) == other())
                m_covered[u] = m_network[u].y;
            else if (!lead_alone)
                m_covered[u] = smaller(m_covered[u], m_network[u].y);
            else if (m_covered[u] < unbounded())
                m_covered[u] -= rise;
        if (lead_alone)
            return ask(m_lead, exposed);
        const std::size_t uncovered = ask(m_lead, risen[m_lead]);
        if (risen[other()].empty())
            return uncovered;
        for (const vertex_id i : risen[m_lead])
            m_covered[first + i] = m_network[first + i].y;
        return uncovered + ask(other(), risen[other()]);
    }

    // Lists the best partners of some vertices, and returns how many of those
    // vertices had to bid again.
    std::size_t ask(unsigned side, const vertex_list& vertices)
    {
        if (vertices.empty())
            return 0;

        // Among equal partners, the odd bit prefers those that have room.
        const vertex_id first = m_network.first(side);
        const vertex_id first_partner = m_network.first(1 - side);
        dual_list keyed = duals(1 - side);
        for (vertex_id i = 0; i < keyed.size(); ++i)
        {
            const transport_network::vertex& v = m_network[first_partner + i];
            keyed[i] -= v.load >= v.loads.most ? 1 : 0;
        }
        m_costs->set_duals(1 - side, keyed);
        std::size_t bids = 0;
        m_work += for_each_shortlist(
            *m_costs, side, vertices, m_setting,
            [&](vertex_id i, shortlist& list)
            {
                const vertex_id u = first + i;
                const transport_network::vertex& v = m_network[u];
                // The leading side usually fills up with what pays. Any other
                // list doubles until it is long enough.
                const bool fills = side == m_lead && v.loads.least == 0;
                const std::size_t needed = larger< std::size_t >(v.used,
                    smaller(links_for(v.loads.most, v.loads, m_mean[1 - side]),
                        fills ? std::size_t(-1)
                              : larger(links_for(v.loads.least, v.loads,
                                           m_mean[1 - side]),
                                  2 * (v.used + spare_partners))));
                list.open(i, needed + spare_partners,
                    m_widths[u] != 0 ? raised(u, 1)
                        : fills      ? m_pair_dual
                                     : unbounded());
            },
            [&](const shortlist& list)
            { bids += take(first + list.vertex(), list, keyed); });
        return bids;
    }

    // Makes candidates of the pairs in a list, and returns whether u bid again.
    bool take(vertex_id u, const shortlist& list, const dual_list& keyed)
    {
        const vertex_id first = m_network.first(1 - m_network.side(u));
        const auto even = [](const transport_dual& key)
        { return key % 2 == 0 ? key : transport_dual(key - 1); };
        for (const transport_network::link& l : m_network.links(u))
            m_marks[l.target] = u;
        transport_dual least = list.limit(), least_new = list.limit();
        for (const shortlist::entry& e : list.entries())
        {
            least = smaller(least, e.key);
            if (m_marks[first + e.partner] != u)
                least_new = smaller(least_new, e.key);
        }
        const bool is_first = m_widths[u] == 0;
        if (is_first)
        {
            // Ties show no spread. The costs' mean step stands in for it.
            m_widths[u] = list.limit() == unbounded() ? HUGE_VAL
                : list.limit() - least > 1
                ? rough_dual(list.limit() - least)
                : larger(rough_dual(m_setting.most_pairs) / m_network.size()
                        / m_network.size(),
                    1.0);
            m_network.reserve(u, 3 * list.entries().size() / 2);
        }

        const bool bids
            = least_new < m_network[u].y || m_network[u].y == unbounded();
        const bool adds = bids || is_first;
        if (adds)
            for (const shortlist::entry& e : list.entries())
                if (m_marks[first + e.partner] != u)
                    m_network.add(
                        u, first + e.partner, e.key + keyed[e.partner]);
        for (const transport_network::link& l : m_network.links(u))
            m_marks[l.target] = no_vertex;
        if (bids)
            m_network.bid(u, even(list.limit()));
        m_covered[u] = m_network.side(u) != m_lead
            ? m_network[u].y
            : even(adds ? list.limit() : least_new);
        return bids;
    }

    // Keeps the pairs that are among the tightest at either end. The limit
    // rises each time, so that pairs cannot come and go for ever.
    void drop_slack_pairs()
    {
        dual_list kept(m_network.size(), unbounded()), slacks;
        for (vertex_id u = 0; u < m_network.size(); ++u)
        {
            slacks.clear();
            for (const transport_network::link& l : m_network.links(u))
                slacks.push_back(m_network.slack(u, l));
            const std::size_t count = m_network[u].used + spare_partners;
            if (slacks.size() <= count)
                continue;
            std::nth_element(slacks.data(), slacks.data() + count,
                slacks.data() + slacks.size());
            kept[u] = slacks[count];
        }
        for (vertex_id u = m_network.first(m_lead); u < m_network.last(m_lead);
             ++u)
            for (auto k = vertex_id(m_network.links(u).size());
                 k-- > m_network[u].used;)
            {
                const transport_network::link& l = m_network.links(u)[k];
                if (m_network.slack(u, l) <= larger(kept[u], kept[l.target]))
                    continue;
                m_covered[u] = smaller< transport_dual >(
                    m_covered[u], l.cost - m_covered[l.target]);
                m_network.remove(u, k);
            }
        m_most_candidates = larger(m_most_candidates + m_network.size() / 4 + 1,
            m_network.pair_count() * 3 / 2);
    }

    transport_dual m_pair_dual = 0;
    transport_network m_network;
    std::unique_ptr< transport_costs > m_costs;
    load_lists m_loads;
    both_sides< class_loads > m_mean {};
    unsigned m_lead;
    const transport_setting& m_setting;

    // A width is the spread of the keys in a vertex's first list, or 0 before.
    std::vector< double > m_widths;
    double m_usual_width = 0;

    dual_list m_covered;
    vertex_list m_marks;
    std::size_t m_most_candidates = 0;
    std::uint64_t m_work = 0, m_start_work = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
