// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Peak extra memory.

#include "../section.hpp"

namespace matching_tools::bench
{
namespace
{

// The vertices of "kron" with about three times its edges.
const std::string denser_kron = "kron48";

figures measure_memory(const std::string& name, workbench& bench)
{
    const graph g = name == denser_kron
        ? generated(name, bench.scale_of("kron"))
        : bench.load(name);
    return race(g,
        csr_contenders(g, bench.type, algorithms)
            + list_contenders(g, bench.type, algorithms)
            + networkit_contenders(g, networkit_matchers),
        0);
}

double bytes_an_arc(const figures& f, const std::string& who)
{
    return figure(f, who, "bytes") / (2 * figure(f, "graph", "edges"));
}

double bytes_a_vertex(const figures& f, const std::string& who)
{
    return figure(f, who, "bytes") / figure(f, "graph", "vertices");
}

report summarise_memory(const sheet& all)
{
    report out;
    out.tables = { by_graph("Peak extra memory on CSR, in bytes an arc", all,
                       algorithms + networkit_matchers, bytes_an_arc, 1),
        by_graph("Peak extra memory on CSR, in bytes a vertex", all,
            { suitor, priced }, bytes_a_vertex, 1),
        by_graph(
            "Peak extra memory on adjacency_list, in bytes an arc", all,
            algorithms,
            [](const figures& f, const std::string& who)
            { return bytes_an_arc(f, on_list(who)); },
            1) };

    // O(n) shows as memory that stays put while the edges multiply.
    const figures* sparse = find_graph(all, "kron");
    const figures* dense = find_graph(all, denser_kron);
    if (sparse != nullptr && dense != nullptr)
        for (const std::string& who : { suitor, priced })
        {
            series growth;
            growth.add("kron48 over kron",
                figure(*dense, who, "bytes") / figure(*sparse, who, "bytes"));
            judge(out, who + ": memory with more edges, same vertices", growth,
                { requirement::each, requirement::at_most, 1.25 });
        }
    for (const std::string& who : { twenty_rounds, adaptive })
        judge(out, who + ": bytes an arc",
            series(families_in(all), bytes_an_arc, who),
            { requirement::each, requirement::at_most, 16, 1 });
    return out;
}

} // namespace

section memory_section()
{
    return { "memory", "peak extra memory",
        families + name_list { denser_kron } + meshes, measure_memory,
        summarise_memory, true };
}

} // namespace matching_tools::bench
