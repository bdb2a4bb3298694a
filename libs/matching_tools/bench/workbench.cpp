// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "workbench.hpp"

#include "peers.hpp"

#include <algorithm>
#include <stdexcept>

namespace matching_tools::bench
{

const graph& workbench::load(const std::string& name)
{
    if (m_graphs.count(name) == 0)
        m_graphs.emplace(name, build(name));
    return m_graphs.at(name);
}

graph workbench::build(const std::string& name) const
{
    if (contains(families, name))
        return generated(name, scale_of(name));
    if (contains(meshes, name))
        return with_random_weights(
            from_file((mesh_folder / (name + ".graph")).string()));
    const std::size_t colon = name.find(':');
    if (contains(families, name.substr(0, colon)))
        return generated(
            name.substr(0, colon), std::stoi(name.substr(colon + 1)));
    graph g = from_file(name);
    if (g.edges.empty())
        throw std::runtime_error(name + " has no edge of positive weight");
    return g;
}

double workbench::optimum(const std::string& name)
{
    if (m_optima.count(name) == 0)
        note_optimum(name, exact_optimum(load(name)));
    return m_optima.at(name);
}

void workbench::note_optimum(const std::string& name, double weight)
{
    m_optima[name] = weight;
}

int workbench::scale_of(const std::string& family) const
{
    return standard_scale(family) - shrink;
}

std::size_t workbench::shrunk(std::size_t size) const { return size >> shrink; }

double exact_optimum(const graph& g)
{
    return race(g, { lemon_contender(g) }, 0).at({ lemon_exact, "weight" });
}

void hold_to_optimum(figures& measured, double optimum)
{
    for (const auto& [key, value] : measured)
        if ((key.second == "weight" && !at_most(value, optimum))
            || (key.second == "bound" && !at_most(optimum, value)))
            throw std::runtime_error("the " + key.second + " of " + key.first
                + " contradicts LEMON's optimum");
    measured[{ "graph", "optimum" }] = optimum;
}

} // namespace matching_tools::bench
