// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The benchmark's command line. The script `run` beside this file builds it.

#include "driver.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <iostream>

namespace
{

using namespace matching_tools::bench;

struct selection
{
    name_list sections, graphs, files;
    name_list more_files, point_files; // beside the usual graphs
    bool all = false;
};

// Those that can be read and are large enough to time.
name_list graph_files_in(const std::string& folder)
{
    constexpr std::size_t least_edges = 1000;
    name_list files;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        try
        {
            const std::string path = entry.path().string();
            if (from_file(path).edges.size() < least_edges)
                throw std::runtime_error(path + ": fewer than "
                    + std::to_string(least_edges)
                    + " edges of positive weight");
            files.push_back(path);
        }
        catch (const std::runtime_error& error)
        {
            std::cerr << "SKIPPED: " << error.what() << '\n';
        }
    std::sort(files.begin(), files.end());
    return files;
}

// An absolute path cannot be taken for the name of a family.
name_list absolute(name_list files)
{
    for (std::string& file : files)
        file = std::filesystem::absolute(file).string();
    return files;
}

name_list graphs_for(const section& part, const selection& wanted)
{
    const bool on_request = part.name == "huge" || part.name == "paper";
    if (wanted.sections.empty() ? on_request && !wanted.all
                                : !contains(wanted.sections, part.name))
        return {};
    name_list graphs;
    if (wanted.graphs.empty() && wanted.files.empty())
        graphs = part.graphs;
    for (const std::string& name : wanted.graphs)
        if (contains(part.graphs, name)
            || (part.takes_any_graph && is_family(name)))
            graphs.push_back(name);
    if (part.takes_any_graph)
        graphs = graphs + absolute(wanted.files + wanted.more_files);
    if (part.name == "points")
        graphs = graphs + absolute(wanted.point_files);
    return graphs;
}

std::vector< job > plan(
    const std::vector< section >& sections, const selection& wanted)
{
    std::vector< job > jobs;
    name_list used;
    for (const section& part : sections)
    {
        jobs.push_back({ part, graphs_for(part, wanted) });
        used = used + jobs.back().graphs;
        if (jobs.back().graphs.empty() && contains(wanted.sections, part.name))
            throw CLI::ValidationError(
                "--section", part.name + " takes none of these graphs");
    }
    for (const std::string& name : wanted.graphs)
        if (!contains(used, name))
            throw CLI::ValidationError(
                "--graph", "no chosen section has " + name + "; see --help");
    return jobs;
}

std::string describe(const std::vector< section >& sections)
{
    std::string text = "Sections, and their graphs (huge and paper run only "
                       "when named, or with --all):\n";
    for (const section& part : sections)
    {
        text += "  " + part.name + ": " + part.purpose + "\n     ";
        for (const std::string& name : part.graphs)
            text += ' ' + name;
        text += part.takes_any_graph ? " FAMILY:SCALE[:WEIGHTS] FILE\n" : "\n";
    }
    return text;
}

} // namespace

int main(int argc, char** argv)
{
    const std::vector< section > sections { speed_section(), rising_section(),
        hard_section(), weights_section(), cliffs_section(), sweep_section(),
        perfect_section(), assignment_section(), points_section(),
        two_sets_section(), capacities_section(), limits_section(),
        updates_section(), paper_section(), growth_section(), reading_section(),
        huge_section() };
    name_list section_names;
    section_names.reserve(sections.size());
    for (const section& part : sections)
        section_names.push_back(part.name);

    selection wanted;
    workbench chosen;
    std::string mesh_folder, folder, results = "results";
    bool integers = false, keep = false;

    CLI::App app("Measures the library beside NetworKit, LEMON and BGL.");
    app.footer(describe(sections));
    app.add_option("FILE", wanted.files, "Graph files, as bgl-match reads them")
        ->check(CLI::ExistingFile);
    app.add_option(
           "-s,--section", wanted.sections, "Only these sections, a,b,c")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(section_names).description(""));
    app.add_option("-g,--graph", wanted.graphs, "Only these graphs, a,b,c")
        ->delimiter(',')
        ->allow_extra_args(false);
    app.add_flag("--all", wanted.all, "Also the sections huge and paper");
    app.add_option("--folder", folder, "Also the graph files in this folder")
        ->check(CLI::ExistingDirectory);
    app.add_option("--tsplib", wanted.point_files, "Also this file of points")
        ->allow_extra_args(false)
        ->check(CLI::ExistingFile);
    app.add_option("--passes", chosen.passes, "Timed passes, of two runs each")
        ->capture_default_str()
        ->check(CLI::Range(1, 1000));
    auto* as_int = app.add_flag("--int", integers, "int weights, not double");
    auto* shrink = app.add_option("--shrink", chosen.shrink,
                          "Halve the generated graphs this many times")
                       ->check(CLI::Range(0, 10));
    app.add_flag("--keep", keep, "Add to the figures of earlier runs");
    app.add_flag("--docs", "Rewrite the tables and plots of the manual")
        ->excludes(as_int, shrink);
    // The script supplies these, so the help leaves them out.
    app.add_option("--mesh-folder", mesh_folder)->group("");
    app.add_option("--results-folder", results)->group("");
    app.add_option("--python", chosen.python)->group("");

    try
    {
        app.parse(argc, argv);
        chosen.type = integers ? weight_type::integer : weight_type::real;
        chosen.mesh_folder = mesh_folder;
        chosen.results_folder = std::filesystem::absolute(results);
        if (!folder.empty())
            wanted.more_files = graph_files_in(folder);
        return run_jobs(plan(sections, wanted), chosen, keep) ? 0 : 1;
    }
    catch (const CLI::ParseError& error)
    {
        return app.exit(error) == 0 ? 0 : 2;
    }
    catch (const std::exception& error)
    {
        std::cerr << "\nerror: " << error.what() << '\n';
        return 1;
    }
}
