// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "driver.hpp"

#include "overview.hpp"
#include "render.hpp"

#include <chrono>
#include <iostream>
#include <map>

namespace matching_tools::bench
{
namespace
{

namespace fs = std::filesystem;

// Figures taken under other settings are never mixed.
fs::path sheet_path(const settings& chosen, std::string name)
{
    if (chosen.type == weight_type::integer)
        name += "-int";
    if (chosen.shrink != 0)
        name += "-shrink" + std::to_string(chosen.shrink);
    return chosen.results_folder / (name + ".tsv");
}

// Just those graphs, in that order; empty if one is missing.
sheet exactly(const sheet& all, const name_list& graphs)
{
    sheet some;
    for (const std::string& name : graphs)
    {
        const figures* found = find_graph(all, name);
        if (found == nullptr)
            return {};
        some.emplace_back(name, *found);
    }
    return some;
}

void measure_job(const job& work, workbench& bench, sheet& measured)
{
    for (const std::string& name : work.graphs)
    {
        std::cerr << work.part.name << ": " << name << std::flush;
        const auto start = std::chrono::steady_clock::now();
        put_graph(measured, name, work.part.measure(name, bench));
        const std::chrono::duration< double > taken
            = std::chrono::steady_clock::now() - start;
        std::cerr << ", " << fixed(taken.count(), 1) << " s\n";
        write_file(sheet_path(bench, work.part.name), format_sheet(measured));
    }
}

void write_partial(
    const fs::path& docs, const std::string& name, const report& content)
{
    if (!docs.empty())
        write_file(docs / (name + ".adoc"), as_asciidoc(content));
}

void write_overview(std::map< std::string, sheet >& sheets,
    const fs::path& results, const fs::path& docs)
{
    const sheet quality = exactly(sheets["quality"], families);
    const sheet speed = exactly(sheets["speed"], families);
    const sheet rounds = exactly(sheets["rounds"], families);
    if (!rounds.empty())
        write_file(results / "rounds.dat", rounds_data(rounds));
    if (quality.empty() || speed.empty())
        return;
    const report overall { { summary(quality, speed) }, {} };
    std::cout << as_text(overall);
    write_partial(docs, "summary", overall);
    write_partial(docs, "machine", { { machine() }, {} });
    write_file(results / "summary.md", as_markdown(overall.tables[0]));
    if (!rounds.empty())
        write_file(
            results / "tradeoff.dat", tradeoff_data(quality, speed, rounds));
}

} // namespace

void run_jobs(const std::vector< job >& jobs, const settings& chosen, bool keep,
    const fs::path& docs)
{
    std::cout << as_text({ { machine() }, {} }) << std::flush;
    workbench bench(chosen);
    std::map< std::string, sheet > sheets;
    for (const job& work : jobs)
    {
        const section& part = work.part;
        sheet& measured = sheets[part.name];
        if (keep)
            measured = load_sheet(sheet_path(chosen, part.name).string());
        if (work.graphs.empty())
            continue;
        std::cout << "\n== " << part.name << ": " << part.purpose << std::endl;
        measure_job(work, bench, measured);
        std::cout << as_text(part.summarise(measured)) << std::flush;

        const sheet whole = exactly(measured, part.graphs);
        if (!whole.empty())
            write_partial(docs, part.name, part.summarise(whole));
        else if (!docs.empty())
            std::cerr << part.name << ": graphs are missing, so the manual's "
                      << "tables stay as they are\n";
    }
    write_overview(sheets, chosen.results_folder, docs);
}

} // namespace matching_tools::bench
