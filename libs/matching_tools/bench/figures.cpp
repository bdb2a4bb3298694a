// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "figures.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

figures& entry_for(sheet& all, const std::string& name)
{
    for (auto& entry : all)
        if (entry.first == name)
            return entry.second;
    return all.emplace_back(name, figures()).second;
}

} // namespace

const figures* find_graph(const sheet& all, const std::string& name)
{
    for (const auto& entry : all)
        if (entry.first == name)
            return &entry.second;
    return nullptr;
}

void put_graph(sheet& all, const std::string& name, figures measured)
{
    entry_for(all, name) = std::move(measured);
}

std::string format_sheet(const sheet& all)
{
    std::ostringstream out;
    out.precision(17);
    for (const auto& [name, measured] : all)
        for (const auto& [key, value] : measured)
            out << name << '\t' << key.first << '\t' << key.second << '\t'
                << value << '\n';
    return out.str();
}

sheet load_sheet(const std::string& path)
{
    sheet all;
    std::ifstream in(path);
    for (std::string line; std::getline(in, line);)
    {
        std::istringstream fields(line);
        std::string name, who, what;
        for (std::string* field : { &name, &who, &what })
            std::getline(fields, *field, '\t');
        if (!(fields >> entry_for(all, name)[{ who, what }]))
            throw std::runtime_error(path + " is damaged; run without --keep");
    }
    return all;
}

} // namespace matching_tools::bench
