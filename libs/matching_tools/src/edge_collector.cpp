// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "edge_collector.hpp"

#include "counting_sort.hpp"
#include "large_array.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <numeric>
#include <utility>

namespace matching_tools
{
namespace
{

template < class To, class From >
To same_bits(From from)
{
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

// Most rows are short, and there an insertion sort mispredicts once an edge.
// Counting the edges that go before each one has no such branch.
template < class Edge >
void sort_row(Edge* first, Edge* last)
{
    constexpr std::size_t short_row = 24;
    const auto by_upper_end
        = [](const Edge& a, const Edge& b) { return a.v < b.v; };
    const auto size = std::size_t(last - first);
    if (std::is_sorted(first, last, by_upper_end))
        return;
    if (size > short_row)
        return boost::sort::pdqsort_branchless(first, last, by_upper_end);

    // The keys are padded and signed, so that they compare four at a time.
    std::array< Edge, short_row > row;
    std::array< std::int32_t, short_row > keys;
    keys.fill((std::numeric_limits< std::int32_t >::max)());
    for (std::size_t i = 0; i < size; ++i)
    {
        row[i] = first[i];
        keys[i] = std::int32_t(std::int64_t(first[i].v) - 0x80000000LL);
    }
    std::array< std::uint32_t, short_row > ranks, repeats {};
    for (std::size_t i = 0; i < size; ++i)
    {
        std::uint32_t rank = 0;
#pragma GCC unroll 1
        for (const std::int32_t key : keys)
            rank += std::uint32_t(key < keys[i]);
        ranks[i] = rank;
    }
    for (std::size_t i = 0; i < size; ++i)
        first[ranks[i] + repeats[ranks[i]]++] = row[i];
}

// Sorts the edges of each lower end, and keeps a pair's heaviest if positive.
template < class Weight >
edge_list< Weight > merged(edge_list< Weight > graph, read_report& report)
{
    auto& edges = graph.edges;
    auto kept = edges.begin();
    for (auto first = edges.begin(); first != edges.end();)
    {
        const auto last = std::find_if(first, edges.end(),
            [u = first->u](const auto& e) { return e.u != u; });
        sort_row(&*first, &*first + (last - first));
        while (first != last)
        {
            weighted_edge< Weight > edge = *first;
            for (++first; first != last && first->v == edge.v; ++first)
                edge.weight = (std::max)(edge.weight, first->weight);
            ++report.edges;
            if (edge.weight > 0)
                *kept++ = edge;
        }
    }

    edges.erase(kept, edges.end());
    report.non_positive = report.edges - edges.size();
    return graph;
}

} // namespace

std::uint64_t edge_collector::encode(const number& weight)
{
    if (!weight.is_integer && std::isnan(weight.real))
        m_lines.fail("the weight is NaN, not a number");
    if (weight.is_negative && !m_absolute)
    {
        m_negative += std::uint64_t(weight.magnitude() > 0);
        return 0;
    }
    if (weight.is_integer)
        return m_real ? encode_as_real(weight.integer) : weight.integer;
    if (std::isinf(weight.real))
        m_lines.fail("the weight is infinite");
    if (!m_real)
    {
        m_real = true;
        m_first_real_line = m_lines.number();
        for_each([&](entry& e) { e.weight = encode_as_real(e.weight); });
    }
    return same_bits< std::uint64_t >(weight.real);
}

std::uint64_t edge_collector::encode_as_real(std::uint64_t integer)
{
    const auto real = double(integer);
    m_rounded
        += std::uint64_t(real >= 0x1p64 || std::uint64_t(real) != integer);
    return same_bits< std::uint64_t >(real);
}

void edge_collector::add_block()
{
    m_in_full_blocks = size();
    if (m_in_full_blocks > max_entries)
        m_lines.fail(
            "more entries than the limit of " + std::to_string(max_entries));
    m_blocks.push_back(room_for< entry >(
        std::clamp< std::uint64_t >(3 * m_in_full_blocks, 1 << 6, 1 << 21)));
}

// Counts the loops, and tells whether each other entry has a mirror image of
// the same weight, as in METIS files: half of them then need no sorting. The
// hashes of mirror images cancel, and others only with a chance of 2^-64.
bool edge_collector::survey(read_report& report)
{
    std::uint64_t forward = 0, backward = 0;
    for_each(
        [&](const entry& e)
        {
            forward += std::uint64_t(e.u < e.v);
            backward += std::uint64_t(e.u > e.v);
        });
    report.loops = size() - forward - backward;
    if (forward != backward)
        return false;

    std::uint64_t balance = 0;
    for_each(
        [&](const entry& e)
        {
            const std::uint64_t pair = std::uint64_t((std::min)(e.u, e.v)) << 32
                | (std::max)(e.u, e.v);
            const std::uint64_t sign
                = std::uint64_t(e.u < e.v) - std::uint64_t(e.u > e.v);
            balance += sign * scrambled(scrambled(pair) + e.weight);
        });
    return balance == 0;
}

// A counting sort of the entries, less the loops and mirror images.
template < class Weight >
edge_list< Weight > edge_collector::grouped_by_lower_end(
    std::uint32_t vertices, bool is_mirrored)
{
    for (auto& block : m_blocks)
    {
        auto kept = block.begin();
        for (const entry e : block)
        {
            *kept = { (std::min)(e.u, e.v), (std::max)(e.u, e.v), e.weight };
            kept += is_mirrored ? e.u < e.v : e.u != e.v;
        }
        block.erase(kept, block.end());
    }

    const auto key = [](const entry& e) { return e.u; };
    std::vector< std::size_t > next(std::size_t(vertices) + 1);
    for (const auto& block : m_blocks)
        for (std::size_t i = 0; i < block.size(); ++i)
        {
            prefetch_counting(block, i, key, next.data() + 1);
            ++next[std::size_t(block[i].u) + 1];
        }
    std::partial_sum(next.begin(), next.end(), next.begin());

    edge_list< Weight > graph { vertices,
        large_array< weighted_edge< Weight > >(next.back()) };
    for (const auto& block : std::exchange(m_blocks, {}))
        for (std::size_t i = 0; i < block.size(); ++i)
        {
            prefetch_placing(block, i, key, next.data(), graph.edges.data());
            const entry e = block[i];
            graph.edges[next[e.u]++]
                = { e.u, e.v, same_bits< Weight >(e.weight) };
        }
    return graph;
}

void edge_collector::finish(std::uint32_t vertices, graph_file& file)
{
    read_report& report = file.report;
    const std::uint64_t entries = size();
    const bool is_mirrored = survey(report);
    if (m_real)
        file.graph = merged(
            grouped_by_lower_end< double >(vertices, is_mirrored), report);
    else
        file.graph = merged(
            grouped_by_lower_end< std::uint64_t >(vertices, is_mirrored),
            report);

    report.merged = entries - report.loops - report.edges;
    report.negative_entries = m_negative;
    if (m_rounded > 0)
        report.warnings.push_back(m_lines.message(m_first_real_line,
            "this real weight makes all weights doubles, which rounds "
                + counted(m_rounded, "integer", "integers") + " above 2^53"));
}

} // namespace matching_tools
