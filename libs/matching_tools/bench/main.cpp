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
};

bool is_family_with_scale(const std::string& name)
{
    const std::size_t colon = name.find(':');
    const std::string scale = name.substr(colon + 1);
    return contains(families, name.substr(0, colon)) && !scale.empty()
        && scale.size() <= 2
        && scale.find_first_not_of("0123456789") == std::string::npos;
}

name_list graphs_for(const section& part, const selection& wanted)
{
    const bool on_request = part.name == "huge" || part.name == "paper";
    if (wanted.sections.empty() ? on_request
                                : !contains(wanted.sections, part.name))
        return {};
    if (wanted.graphs.empty() && wanted.files.empty())
        return part.graphs;
    name_list graphs;
    for (const std::string& name : wanted.graphs)
        if (contains(part.graphs, name)
            || (part.takes_any_graph
                && (contains(meshes, name) || is_family_with_scale(name))))
            graphs.push_back(name);
    // An absolute path cannot be taken for the name of a family.
    if (part.takes_any_graph)
        for (const std::string& file : wanted.files)
            graphs.push_back(std::filesystem::absolute(file).string());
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
                       "when named):\n";
    for (const section& part : sections)
    {
        text += "  " + part.name + ": " + part.purpose + "\n     ";
        for (const std::string& name : part.graphs)
            text += ' ' + name;
        text += part.takes_any_graph ? " FAMILY:SCALE FILE\n" : "\n";
    }
    return text;
}

} // namespace

int main(int argc, char** argv)
{
    const std::vector< section > sections { quality_section(), speed_section(),
        list_section(), memory_section(), threads_section(), rounds_section(),
        weights_section(), warm_section(), shapes_section(), ties_section(),
        growth_section(), reading_section(), huge_section(), paper_section() };
    name_list section_names;
    section_names.reserve(sections.size());
    for (const section& part : sections)
        section_names.push_back(part.name);

    selection wanted;
    settings chosen;
    std::string mesh_folder, docs, results = "results";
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
    app.add_option("--passes", chosen.passes, "Timed passes, of two runs each")
        ->capture_default_str()
        ->check(CLI::Range(1, 1000));
    auto* as_int = app.add_flag("--int", integers, "int weights, not double");
    auto* shrink = app.add_option("--shrink", chosen.shrink,
                          "Halve the generated graphs this many times")
                       ->check(CLI::Range(0, 10));
    app.add_flag("--keep", keep, "Add to the figures of earlier runs");
    auto* to_docs
        = app.add_flag("--docs", "Rewrite the tables and plots of the manual")
              ->excludes(as_int, shrink);
    // The script supplies the folders, so the help leaves them out.
    app.add_option("--mesh-folder", mesh_folder)->group("");
    app.add_option("--results-folder", results)->group("");
    to_docs->needs(app.add_option("--docs-folder", docs)->group(""));

    try
    {
        app.parse(argc, argv);
        chosen.type = integers ? weight_type::integer : weight_type::real;
        chosen.mesh_folder = mesh_folder;
        chosen.results_folder = std::filesystem::absolute(results);
        run_jobs(plan(sections, wanted), chosen, keep, *to_docs ? docs : "");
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
