// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_WORKBENCH_HPP
#define MATCHING_TOOLS_BENCH_WORKBENCH_HPP

#include "library.hpp"

#include <filesystem>
#include <map>
#include <string>

namespace matching_tools::bench
{

struct settings
{
    int passes = 5;
    int shrink = 0; // halves every generated graph this many times
    weight_type type = weight_type::real;
    std::filesystem::path mesh_folder;
    std::filesystem::path results_folder;
};

// What the sections share: the settings, and each graph with its optimum.
class workbench : public settings
{
public:
    explicit workbench(settings chosen) : settings(std::move(chosen)) { }

    // A name is FAMILY, FAMILY:SCALE, one of `meshes`, or a path.
    const graph& load(const std::string& name);

    double optimum(const std::string& name);
    void note_optimum(const std::string& name, double weight);

    int scale_of(const std::string& family) const;
    std::size_t shrunk(std::size_t size) const;

private:
    graph build(const std::string& name) const;

    std::map< std::string, graph > m_graphs;
    std::map< std::string, double > m_optima;
};

// LEMON's result, checked.
double exact_optimum(const graph& g);

// Throws if a weight is above the optimum or a bound below it. Then records it
// as the "optimum" of "graph".
void hold_to_optimum(figures& measured, double optimum);

} // namespace matching_tools::bench

#endif
