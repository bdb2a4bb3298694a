// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How fast bgl-match's reader turns text into a sorted list of edges.

#include "../render.hpp"
#include "../section.hpp"

#include <matching_tools/read_input.hpp>

#include <algorithm>
#include <random>
#include <sstream>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

std::string metis_text(const graph& g)
{
    name_list lines(g.vertices);
    const auto add = [&](std::uint32_t from, std::uint32_t to, double weight)
    {
        lines[from] += std::to_string(to + 1) + ' '
            + std::to_string(static_cast< int >(weight)) + ' ';
    };
    for (const auto& e : g.edges)
    {
        add(e.u, e.v, e.weight);
        add(e.v, e.u, e.weight);
    }
    std::string text = std::to_string(g.vertices) + ' '
        + std::to_string(g.edges.size()) + " 1\n";
    for (const std::string& line : lines)
        text.append(line).push_back('\n');
    return text;
}

// The name of a case is that of its file.
std::string text_for(const std::string& name, graph g)
{
    if (name == "metis.graph")
        return metis_text(g);
    const bool real = name == "real.mtx", named = name == "named.csv";
    const bool dimacs = name == "dimacs.gr";
    std::ostringstream out;
    out.precision(15);
    if (real || name == "integer.mtx")
        out << "%%MatrixMarket matrix coordinate "
            << (real ? "real" : "integer") << " symmetric\n"
            << g.vertices << ' ' << g.vertices << ' ' << g.edges.size() << '\n';
    if (dimacs)
        out << "p sp " << g.vertices << ' ' << g.edges.size() << '\n';
    if (named)
        out << "source,target,weight\n";
    if (name == "shuffled.txt")
        std::shuffle(g.edges.begin(), g.edges.end(), std::mt19937_64(1));
    for (const auto& e : g.edges)
    {
        if (named)
            out << "user" << e.u << ",user" << e.v << ',';
        else if (name.find(".mtx") != std::string::npos)
            out << e.v + 1 << ' ' << e.u + 1 << ' ';
        else
            out << (dimacs ? "a " : "") << e.u + 1 << ' ' << e.v + 1 << ' ';
        if (real)
            out << e.weight / 997 << '\n';
        else
            out << static_cast< int >(e.weight) << '\n';
    }
    return out.str();
}

figures measure_reading(const std::string& name, const workbench& bench)
{
    const graph g = bench.load("er");
    const std::filesystem::path path = bench.results_folder / name;
    write_file(path, text_for(name, g));
    const auto read = [&path](meter& m) -> std::optional< answer >
    {
        m.start();
        input_file file = read_input(path.string());
        const auto edges = positive_edges(file);
        m.stop();
        return std::nullopt;
    };
    figures out = race(g, { { "reader", read } }, bench.passes);
    out[{ "file", "bytes" }]
        = static_cast< double >(std::filesystem::file_size(path));
    if (from_file(path.string()).edges.size() != g.edges.size())
        throw std::runtime_error("the reader lost edges of " + name);
    std::filesystem::remove(path);
    return out;
}

report summarise_reading(const sheet& all)
{
    const auto rate = [](const figures& f, const std::string& who)
    { return figure(f, "file", "bytes") / 1e6 / seconds(f, who); };
    report out;
    out.tables
        = { by_graph("Reading, in MB a second", all, { "reader" }, rate, 0) };
    judge(out, "Reading: MB a second", series(all, rate, "reader"),
        { requirement::each, requirement::at_least, 200, 0 });
    return out;
}

} // namespace

section reading_section()
{
    return { "reading", "the speed of bgl-match's reader",
        { "integer.mtx", "real.mtx", "metis.graph", "dimacs.gr", "sorted.txt",
            "shuffled.txt", "named.csv" },
        measure_reading, summarise_reading };
}

} // namespace matching_tools::bench
