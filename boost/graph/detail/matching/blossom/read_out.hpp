// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// These functions read the matching, the odd sets and the sums that a
// primal_dual stands for, and leave it unchanged.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_READ_OUT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_READ_OUT_HPP

#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Sets mate[u] for each member of a blossom node. Calls paired(u, v, z) for
// each pair inside, with the sum of z over the blossoms that hold both.
template < class Dual, class Paired >
void write_blossom_mates(const primal_dual< Dual >& state, node_id n,
    vertex_id* mate, const Paired& paired)
{
    // Until a vertex has its mate, its entry is its position among the members.
    struct part
    {
        blossom_id id;
        vertex_id first, base; // Both are positions among the members.
        Dual z;
    };
    const vertex_list& members = state.members(n);
    for (vertex_id i = 0; i < members.size(); ++i)
        mate[members[i]] = i;
    const vertex_id base = state.base(members[0]);
    std::vector< part > todo { { state.blossom_of(n), 0, mate[base],
        state.z(n) } };
    mate[base] = state.outer_mate(base);

    std::vector< part > children;
    while (!todo.empty())
    {
        part whole = todo.back();
        todo.pop_back();
        const auto& cycle = state.blossom_at(whole.id).cycle;
        std::size_t with_base = 0;
        children.clear();
        for (const cycle_edge& edge : cycle)
        {
            if (whole.first <= whole.base)
                with_base = children.size();
            children.push_back(
                { edge.child, whole.first, whole.base, whole.z });
            whole.first += edge.child == no_vertex
                ? 1
                : state.blossom_at(edge.child).size;
        }
        for (std::size_t step = 1; step < cycle.size(); step += 2)
        {
            const std::size_t i = (with_base + step) % cycle.size();
            children[i].base = mate[cycle[i].from];
            children[(i + 1) % cycle.size()].base = mate[cycle[i].to];
            mate[cycle[i].from] = cycle[i].to;
            mate[cycle[i].to] = cycle[i].from;
            paired(cycle[i].from, cycle[i].to, whole.z);
        }
        for (const part& child : children)
            if (child.id != no_vertex)
                todo.push_back({ child.id, child.first, child.base,
                    child.z + state.blossom_at(child.id).z });
    }
}

template < class Dual >
void write_blossom_mates(
    const primal_dual< Dual >& state, node_id n, vertex_id* mate)
{
    write_blossom_mates(state, n, mate, [](vertex_id, vertex_id, Dual) {});
}

// Calls visit(n) for each top-level blossom.
template < class Dual, class Visit >
void for_each_blossom_node(const primal_dual< Dual >& state, const Visit& visit)
{
    for (node_id n = 0; n < state.node_count(); ++n)
        if (!state.members(n).empty())
            visit(n);
}

// A pair is tight, so its duals give its weight unless that was rounded.
template < class Weight, class Dual >
matching< Weight > read_matching(const scaled_rows< Weight, Dual >& g,
    const primal_dual< Dual >& state, const workers& team)
{
    matching< Weight > m(g.size());
    // It is zero for u == v, which stands for a free vertex without a branch.
    const auto weight_of = [&, scale = g.scale(), exact = g.choice().is_exact](
                               vertex_id u, vertex_id v, Dual z)
    {
        if (!exact)
            return u == v ? Weight(0) : g.unscaled().find_arc(u, v).weight;
        return scale.weight_of((state.y(u) + state.y(v) + z) * Dual(u != v));
    };
    team.for_blocks(g.size(),
        [&](vertex_id begin, vertex_id end)
        {
            const auto local = weight_of; // No store can alias this copy.
            for (vertex_id u = begin; u < end; ++u)
            {
                const vertex_id v = state.vertices()[u].mate;
                m.set(u, v, local(u, choose(v == no_vertex, u, v), 0));
            }
        });
    for_each_blossom_node(state,
        [&](node_id n)
        {
            write_blossom_mates(state, n, m.mate.data(),
                [&](vertex_id u, vertex_id v, Dual z) {
                    m.matched_weight[u] = m.matched_weight[v]
                        = weight_of(u, v, z);
                });
        });
    return m;
}

// Calls visit_set(z, size, parent) for each blossom with a z above zero, after
// those that hold it, and visit_vertex(u, set) for each vertex in one. Sets are
// numbered in that order.
template < class Dual, class VisitSet, class VisitVertex >
void for_each_odd_set(const primal_dual< Dual >& state,
    const VisitSet& visit_set, const VisitVertex& visit_vertex)
{
    struct part
    {
        blossom_id id;
        std::uint32_t parent;
        Dual z;
    };
    std::vector< part > todo;
    for_each_blossom_node(state,
        [&](node_id n)
        {
            todo.push_back({ state.blossom_of(n), matching_certificate::no_set,
                state.z(n) });
        });
    for (std::uint32_t count = 0; !todo.empty();)
    {
        const part whole = todo.back();
        todo.pop_back();
        const blossom< Dual >& b = state.blossom_at(whole.id);
        const std::uint32_t set = whole.z == 0 ? whole.parent : count++;
        if (whole.z != 0)
            visit_set(whole.z, b.size, whole.parent);
        for (const cycle_edge& edge : b.cycle)
            if (edge.child != no_vertex)
                todo.push_back(
                    { edge.child, set, state.blossom_at(edge.child).z });
            else if (set != matching_certificate::no_set)
                visit_vertex(edge.from, set);
    }
}

template < class Dual >
matching_certificate read_certificate(const primal_dual< Dual >& state,
    matching_objective objective, const scale_choice& scale)
{
    matching_certificate proof;
    proof.objective = objective;
    proof.exponent = -scale.exponent - 1;
    proof.free_dual = state.floor();
    if (scale.tiers)
        proof.tiers = *scale.tiers;
    proof.vertex_duals.reserve(state.size());
    for (vertex_id u = 0; u < state.size(); ++u)
        proof.vertex_duals.push_back(state.y(u));
    for_each_odd_set(
        state,
        [&](Dual z, vertex_id, std::uint32_t parent)
        {
            proof.vertex_sets.resize(
                state.size(), matching_certificate::no_set);
            proof.odd_sets.push_back({ z, parent });
        },
        [&](vertex_id u, std::uint32_t set) { proof.vertex_sets[u] = set; });
    return proof;
}

// If the floor is zero, no matching has a greater scaled weight than this.
template < class Dual >
wide_integer dual_objective(const primal_dual< Dual >& state)
{
    wide_integer sum = 0;
    for (vertex_id u = 0; u < state.size(); ++u)
        sum += state.vertices()[u].y;
    for_each_blossom_node(state,
        [&](node_id n)
        { sum += wide_integer(state.shift(n)) * state.members(n).size(); });
    for_each_odd_set(
        state,
        [&](Dual z, vertex_id size, std::uint32_t)
        { sum += wide_integer(z) * (size / 2); },
        [](vertex_id, std::uint32_t) {});
    return sum;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
