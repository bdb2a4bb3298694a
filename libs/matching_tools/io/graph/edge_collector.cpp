// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/edge_collector.hpp"

#include "graph/edge_sorting.hpp"
#include "graph/large_array.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace matching_tools
{
namespace
{

template < class Weight >
void count_pairs(const std::vector< weighted_edge< Weight > >& edges,
    const std::vector< weighted_edge< double > >& misfits, read_report& report)
{
    // No edge is a loop, so 0 stands for no pair.
    std::uint64_t last = 0, last_positive = 0, pairs = 0, positive = 0;
    const auto pair_of
        = [](const auto& e) { return std::uint64_t(e.u) << 32 | e.v; };
    const auto count = [&](const auto& e)
    {
        pairs += std::uint64_t(std::exchange(last, pair_of(e)) != pair_of(e));
        if (e.weight > 0)
            positive
                += std::uint64_t(std::exchange(last_positive, last) != last);
    };
    auto misfit = misfits.begin();
    for (const auto& e : edges)
    {
        for (; misfit != misfits.end() && pair_of(*misfit) < pair_of(e);
             ++misfit)
            count(*misfit);
        count(e);
    }
    std::for_each(misfit, misfits.end(), count);
    report.edges = pairs;
    report.non_positive = pairs - positive;
}

} // namespace

edge_collector::entry& edge_collector::add_other(
    std::uint32_t u, std::uint32_t v, number weight)
{
    if (!weight.is_integer && std::isnan(weight.real))
        m_lines.fail(line(), "the weight is NaN, not a number");
    weight.is_negative
        = weight.is_negative && !m_absolute && weight.magnitude() > 0;
    m_negative += std::uint64_t(weight.is_negative);

    const bool is_finite = weight.is_integer || !std::isinf(weight.real);
    if (!m_real && is_finite && !weight.is_whole() && !weight.is_negative)
    {
        m_real = true;
        m_first_real_line = line();
        for (auto& block : m_blocks)
            for (entry& e : block)
            {
                m_rounded += std::uint64_t(!fits_double(e.weight));
                e.weight = same_bits< std::int64_t >(double(e.weight));
            }
    }
    if (m_real && is_finite)
        return store(u, v, real_bits(weight));
    if (weight.fits_int64())
        return store(u, v, std::int64_t(weight.whole()));
    m_misfits.push_back({ { u, v, 0 }, weight, line() });
    return m_misfits.back().ends;
}

void edge_collector::forget_weights()
{
    for_each([](entry& e) { e.weight = 1; });
    for (misfit& m : m_misfits)
        m.weight = number();
    m_negative = m_rounded = 0;
    m_real = false;
}

std::int64_t edge_collector::real_bits(const number& weight)
{
    m_rounded
        += std::uint64_t(weight.is_whole() && !fits_double(weight.whole()));
    return same_bits< std::int64_t >(weight.value());
}

void edge_collector::add_block()
{
    m_in_full_blocks = stored();
    if (m_in_full_blocks > max_entries)
        m_lines.fail(
            "more entries than the limit of " + std::to_string(max_entries));
    m_blocks.push_back(room_for< entry >(
        std::clamp< std::uint64_t >(3 * m_in_full_blocks, 1 << 6, 1 << 21)));
}

// Now that the type is known, stores the misfits that it holds, and adds the
// integers that need more than 64 bits to `wide`. Returns the others.
std::vector< weighted_edge< double > > edge_collector::settle_misfits(
    wide_block& wide, read_report& report)
{
    std::vector< weighted_edge< double > > left;
    for (const misfit& m : std::exchange(m_misfits, {}))
    {
        const auto [u, v, unused] = m.ends;
        const bool is_infinite = std::isinf(m.weight.magnitude());
        if (m_real && !is_infinite)
            store(u, v, real_bits(m.weight));
        else if (m.weight.is_whole())
            wide.push_back({ u, v, m.weight.whole() });
        else
            left.push_back({ u, v, m.weight.value() });
        std::uint64_t& line = m.weight.is_negative ? report.minus_infinity_line
                                                   : report.plus_infinity_line;
        if (is_infinite && u != v && line == 0)
            line = m.line;
    }
    return left;
}

void edge_collector::mark_undirected(const entry& last)
{
    if (!m_misfits.empty() && &last == &m_misfits.back().ends)
        m_misfits.back().is_undirected = true;
    else
    {
        m_is_undirected.resize(stored() - 1);
        m_is_undirected.push_back(true);
    }
}

// An undirected entry gets its own mirror image, and so takes no other's.
void edge_collector::mirror_undirected()
{
    for (std::size_t i = 0, block = 0, place = 0; i < m_is_undirected.size();
         ++i, ++place)
    {
        if (place == m_blocks[block].size())
        {
            ++block;
            place = 0;
        }
        if (const entry e = m_blocks[block][place]; m_is_undirected[i])
            store(e.v, e.u, e.weight);
    }
    for (std::size_t i = m_misfits.size(); i-- > 0;)
        if (misfit m = m_misfits[i]; m.is_undirected)
        {
            std::swap(m.ends.u, m.ends.v);
            m_misfits.push_back(m);
        }
}

mirror_facts edge_collector::finish(
    std::uint32_t vertices, mirror_images mirrors, input_file& file)
{
    read_report& report = file.report;
    const std::uint64_t entries = size();
    std::uint64_t loops = 0;
    for_each([&](const entry& e) { loops += std::uint64_t(e.u == e.v); });

    if (mirrors == mirror_images::one_edge)
        mirror_undirected();
    input_graph graph;
    mirror_facts facts;
    const auto sorted = [&](const auto& blocks, auto weight)
    {
        return edge_list< decltype(weight) > { vertices,
            sorted_edges< decltype(weight) >(blocks, vertices,
                mirrors == mirror_images::one_edge ? &facts : nullptr) };
    };
    std::array< wide_block, 1 > wide;
    if (!m_misfits.empty())
        graph.misfits
            = sorted(std::array { settle_misfits(wide[0], report) }, 0.0).edges;
    if (m_real)
        graph.edges = sorted(m_blocks, 0.0);
    else if (wide[0].empty())
        graph.edges = sorted(m_blocks, std::int64_t());
    else
    {
        for_each(
            [&](const entry& e) {
                wide[0].push_back({ e.u, e.v, e.weight });
            });
        graph.edges = sorted(wide, matching_integer());
    }
    m_blocks.clear();
    std::visit([&](const auto& list)
        { count_pairs(list.edges, graph.misfits, report); },
        graph.edges);
    file.content = std::move(graph);

    report.loops = loops;
    report.merged = entries - loops - report.edges;
    report.negative_entries = m_negative;
    if (m_rounded > 0)
        report.warnings.push_back(m_lines.message(m_first_real_line,
            "this real weight makes all weights doubles, which rounds "
                + counted(m_rounded, "integer", "integers") + " above 2^53"));
    return facts;
}

} // namespace matching_tools
