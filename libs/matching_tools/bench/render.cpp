// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "render.hpp"

#include <algorithm>
#include <fstream>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

std::string barred(const name_list& row)
{
    std::string line = "|";
    for (std::size_t i = 0; i < row.size(); ++i)
        line.append(i == 0 ? " " : " | ").append(row[i]);
    return line;
}

} // namespace

std::string as_text(const table& content)
{
    if (content.rows.size() < 2)
        return "";
    std::vector< std::size_t > widths(content.rows.front().size());
    for (const name_list& row : content.rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = (std::max)(widths[i], row[i].size());
    std::string out = '\n' + content.title + '\n';
    for (const name_list& row : content.rows)
    {
        for (std::size_t i = 0; i < row.size(); ++i)
        {
            const std::string gap(widths[i] - row[i].size(), ' ');
            out += "  ";
            out += i < content.label_columns ? row[i] + gap : gap + row[i];
        }
        out.erase(out.find_last_not_of(' ') + 1);
        out += '\n';
    }
    return out;
}

std::string as_asciidoc(const table& content)
{
    std::string out
        = "// Copyright 2026 The bgl_matching authors.\n"
          "// Distributed under the Boost Software License, Version 1.0.\n"
          "// (See accompanying file LICENSE or "
          "https://www.boost.org/LICENSE_1_0.txt)\n\n"
          "// Written by the benchmark's --docs option. Do not edit.\n\n.";
    const std::size_t numbers = content.rows[0].size() - content.label_columns;
    out += content.title + "\n[%header%autowidth,cols=\""
        + std::to_string(content.label_columns) + "*<";
    if (numbers > 0)
        out += ',' + std::to_string(numbers) + "*>";
    out += "\"]\n|===\n";
    for (const name_list& row : content.rows)
        out += barred(row) + '\n';
    return out + "|===\n";
}

void write_file(const std::filesystem::path& path, const std::string& text)
{
    std::filesystem::create_directories(path.parent_path());
    const std::string draft = path.string() + ".part";
    std::ofstream out(draft, std::ios::binary);
    out << text;
    out.close();
    if (!out)
    {
        std::filesystem::remove(draft);
        throw std::runtime_error("cannot write " + path.string());
    }
    std::filesystem::rename(draft, path);
}

} // namespace matching_tools::bench
