// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

#include <cstdlib>
#include <numeric>
#include <random>
#include <set>
#include <vector>

// Random edge lists, matrices and points, with random labels, ids and further
// columns. Each must be read rightly, or draw a message that names an option.
namespace random_tables
{

using namespace test;
using words = std::vector< std::string >;
using facts = std::multiset< std::string >;

struct named_column
{
    std::string name;
    words cells;
};

struct table
{
    std::vector< named_column > columns;
    bool has_header = true;
    bool must_warn = false;
    bool must_advise = false; // with options under which it is read rightly
    read_options options;
    facts truth;
};

std::string edge_fact(const std::string& u, const std::string& v, double weight)
{
    return (std::min)(u, v) + '-' + (std::max)(u, v) + ':'
        + std::to_string(weight);
}

class table_writer
{
public:
    table edges()
    {
        const std::size_t size = between(4, 60), rows = between(size, 5 * size);
        const words vertices = labels(size, between(0, 7));
        const words ends = any< words >({ { "source", "target" }, { "u", "v" },
            { "mentor", "student" }, { "person1", "person2" }, { "a", "b" } });
        table t;
        t.columns = { { ends[0], {} }, { ends[1], {} } };
        const bool is_weighted = !chance(4);
        const words weights
            = is_weighted ? numbers(rows, chance(2)) : words(rows, "1");
        for (const std::string& weight : weights)
        {
            const std::size_t u = between(0, size - 1),
                              v = (u + between(1, size - 1)) % size;
            t.columns[0].cells.push_back(vertices[u]);
            t.columns[1].cells.push_back(vertices[v]);
            t.truth.insert(
                edge_fact(vertices[u], vertices[v], std::stod(weight)));
        }
        if (is_weighted)
            t.columns.push_back(
                { any< std::string >({ "weight", "w", "score", "fit", "km" }),
                    weights });
        // Without names, one more number in a row could only be its weight.
        t.has_header = !is_weighted || !chance(4);
        if (!is_weighted && chance(2))
        {
            // A lone third column, which is no weight.
            insert(t,
                chance(2) ? named_column { "age", numbers(rows, false) }
                          : named_column { "ref", labels(rows, between(5, 7)) },
                true);
            t.must_advise = true;
            return t;
        }
        if (chance(2))
            insert_mostly_first(t, id_column(rows));
        if (chance(3))
        {
            const named_column remark = remark_column(rows);
            insert(t, remark, !chance(4));
        }
        if (chance(8))
        {
            insert(t,
                { any< std::string >({ "bid", "status", "type" }),
                    drawn(rows - 2, { "yes", "maybe", "conflict" }) },
                true);
            t.columns.back().cells.insert(
                t.columns.back().cells.end(), { "yes", "conflict" });
            t.must_warn = true;
        }
        return t;
    }

    table matrix()
    {
        const bool is_symmetric = chance(2), are_real = chance(2);
        const std::size_t rows = between(4, 30),
                          width = is_symmetric ? rows : between(4, 30);
        const std::size_t style = between(0, 7);
        const words left = labels(rows, style),
                    top
            = is_symmetric ? left : labels(width, (style + between(1, 7)) % 8);
        table t;
        for (std::size_t j = 0; j < width; ++j)
        {
            t.columns.push_back({ top[j], numbers(rows, are_real) });
            for (std::size_t i = 0; is_symmetric && i <= j; ++i)
                t.columns[j].cells[i] = i == j ? "0" : t.columns[i].cells[j];
            for (std::size_t i = is_symmetric ? j + 1 : 0; i < rows; ++i)
                t.truth.insert(edge_fact(std::to_string(i),
                    std::to_string(is_symmetric ? j : rows + j),
                    std::stod(t.columns[j].cells[i])));
        }
        t.has_header = !chance(4);
        if (t.has_header && chance(5))
        {
            insert(t, total_column(t), true);
            insert(t, { "", left }, false);
            t.must_advise = true;
        }
        else if (chance(5) && (t.has_header || style < 4))
            insert(t, { any< std::string >({ "", "name", "worker" }), left },
                true);
        else if (!chance(4))
        {
            insert(t,
                { any< std::string >({ "", "", "name", "worker" }), left },
                false);
            if (chance(6))
                insert(
                    t, { "region", drawn(rows, { "north", "south" }) }, false);
            if (chance(6))
                insert(t,
                    { any< std::string >({ "remarks", "state" }),
                        drawn(rows, { "checked", "open" }) },
                    true);
        }
        if (chance(3))
            t.options.format = file_format::matrix;
        return t;
    }

    table points()
    {
        const std::size_t rows = between(6, 80);
        const words names = any< words >({ { "x", "y" }, { "lat", "lon" },
            { "age", "bmi", "income" }, { "dose", "pulse", "sugar", "iron" },
            { "f1", "f2", "f3", "f4", "f5" } });
        table t;
        words points(rows);
        for (const std::string& name : names)
        {
            t.columns.push_back(
                { name, numbers(rows, name == names[1] || chance(2)) });
            for (std::size_t i = 0; i < rows; ++i)
                points[i]
                    += std::to_string(std::stod(t.columns.back().cells[i]))
                    + ' ';
        }
        t.truth = { points.begin(), points.end() };
        t.has_header = !chance(4);
        if (!chance(4))
            insert_mostly_first(t, id_column(rows));
        // No rule can tell labels beside a series of names from a matrix, or
        // three numbers without names from an edge.
        if (names[0] == "f1" || (!t.has_header && t.columns.size() == 3)
            || !chance(4))
            t.options.format = file_format::points;
        return t;
    }

    std::string text_of(const table& t)
    {
        const char delimiter = any< char >({ ',', ',', '\t', ';', ' ' });
        const bool quotes_words = chance(4);
        std::string text = chance(8) ? "Results\n\n" : "";
        for (std::size_t i = t.has_header ? 0 : 1;
             i <= t.columns[0].cells.size(); ++i)
            for (const named_column& column : t.columns)
            {
                const std::string& cell
                    = i == 0 ? column.name : column.cells[i - 1];
                const bool is_quoted
                    = (quotes_words && (i == 0 || cell[0] > '9'))
                    || (delimiter == ' '
                        && (cell.empty() || cell.find(' ') != cell.npos));
                text += (is_quoted ? '"' + cell + '"' : cell)
                    + (&column == &t.columns.back() ? '\n' : delimiter);
            }
        return text;
    }

private:
    // The standard's distributions differ between libraries, and this does not.
    std::size_t between(std::size_t least, std::size_t most)
    {
        return least + m_random() % (most - least + 1);
    }
    bool chance(std::size_t one_in) { return between(1, one_in) == 1; }
    template < class T >
    T any(const std::vector< T >& choices)
    {
        return choices[between(0, choices.size() - 1)];
    }

    words drawn(std::size_t size, const words& choices)
    {
        words cells(size);
        for (std::string& cell : cells)
            cell = any(choices);
        return cells;
    }

    words numbers(std::size_t size, bool are_real)
    {
        words cells(size);
        for (std::string& cell : cells)
            cell = std::to_string(between(1, 99));
        for (std::size_t i = 0; are_real && i < size; ++i)
            cells[i] += '.' + std::to_string(between(10, 99));
        return cells;
    }

    words labels(std::size_t size, std::size_t style)
    {
        words cells;
        const std::size_t first_letter = between(0, 25);
        for (std::size_t i = 0, record = 100'000; i < size; ++i)
        {
            record += between(1, 40);
            const std::string letters = std::string(1 + (first_letter + i) / 26,
                char('A' + (first_letter + i) % 26));
            const std::size_t scrambled
                = 100'000 + (i * 7919 + first_letter) * 104'729 % 899'981;
            const words styles { letters, "site" + std::to_string(i),
                letters + "na", "Dr " + letters + "ee", std::to_string(i),
                std::to_string(i + 1), std::to_string(record),
                std::to_string(scrambled) };
            cells.push_back(styles[style]);
        }
        return cells;
    }

    named_column id_column(std::size_t rows)
    {
        if (chance(4))
            return { "", labels(rows, 4) };
        return { any< std::string >(
                     { "id", "record_id", "MRN", "ticket", "case", "ref" }),
            labels(rows, any< std::size_t >({ 1, 4, 5, 6, 7 })) };
    }

    named_column remark_column(std::size_t rows)
    {
        return any< named_column >(
            { { "date", drawn(rows, { "2024-01-02", "2024-03-04" }) },
                { "year", drawn(rows, { "2001", "2002", "2015" }) },
                { "note", drawn(rows, { "old", "new" }) },
                { "team", drawn(rows, { "red", "blue", "green" }) } });
    }

    named_column total_column(const table& t)
    {
        named_column total { any< std::string >({ "Total", "Gesamt" }), {} };
        for (std::size_t i = 0; i < t.columns[0].cells.size(); ++i)
        {
            double sum = 0;
            for (const named_column& column : t.columns)
                sum += std::stod(column.cells[i]);
            total.cells.push_back(std::to_string(sum));
        }
        return total;
    }

    static void insert(table& t, const named_column& column, bool is_last)
    {
        t.columns.insert(is_last ? t.columns.end() : t.columns.begin(), column);
    }

    // No call has two arguments that draw, as compilers order them differently.
    void insert_mostly_first(table& t, const named_column& column)
    {
        insert(t, column, chance(4));
    }

    std::mt19937 m_random { 24 };
};

// A matrix's vertices go by number, since it need not have labels.
facts facts_of(input_file file)
{
    using namespace matching_tools;
    facts found;
    if (const auto* points = std::get_if< point_set >(&file.content))
    {
        for (std::size_t v = 0; v < points->size; ++v)
        {
            std::string point;
            for (std::size_t i = 0; i < points->dimensions; ++i)
                point += std::to_string(
                             points->coordinates[v * points->dimensions + i])
                    + ' ';
            found.insert(point);
        }
        return found;
    }
    if (const auto* matrix = std::get_if< cost_matrix >(&file.content))
    {
        file.content = graph_of(*matrix);
        file.name_of = [](std::uint32_t v) { return std::to_string(v); };
    }
    std::visit(
        [&](const auto& graph)
        {
            for (const auto& e : graph.edges)
                found.insert(edge_fact(
                    file.name_of(e.u), file.name_of(e.v), double(e.weight)));
        },
        std::get< input_graph >(file.content).edges);
    return found;
}

// Whether the table is read rightly, and all that is said about it.
std::pair< bool, std::string > read_table(
    const table& t, const std::string& text, const read_options& options)
{
    try
    {
        const input_file file = input(text, "f", options);
        const words said(
            file.report.warnings.begin(), file.report.warnings.end());
        return { facts_of(file) == t.truth,
            std::accumulate(said.begin(), said.end(), std::string()) };
    }
    catch (const matching_tools::input_error& error)
    {
        return { false, error.what() };
    }
}

// Follows each --format and --columns of a message, and then of the next one.
bool advice_works(const table& t, const std::string& text,
    const read_options& options, int steps = 2)
{
    const auto [is_right, said] = read_table(t, text, options);
    std::istringstream message(steps > 0 && !is_right ? said : "");
    read_options advised = options;
    for (std::string word, value; message >> word;)
    {
        if (word == "--format" && message >> value)
            advised.format = value == "matrix" ? file_format::matrix
                                               : file_format::edge_list;
        else if (word == "--columns" && message >> value && value != "if")
        {
            std::istringstream list(value);
            advised.columns.clear();
            while (std::getline(list, value, ','))
                advised.columns.push_back(value);
        }
        else
            continue;
        if (advice_works(t, text, advised, steps - 1))
            return true;
    }
    return is_right;
}

// Most tables must be read in silence, or warning of all would pass the test.
// The environment may ask for more tables than CI has time for.
void check_tables(table (table_writer::*make)())
{
    const char* const asked = std::getenv("BGL_MATCHING_RANDOM_TABLES");
    const int count = asked != nullptr ? std::stoi(asked) : 200;
    table_writer writer;
    int silent = 0;
    for (int i = 0; i < count; ++i)
    {
        const table t = (writer.*make)();
        const std::string text = writer.text_of(t);
        const auto [is_right, said] = read_table(t, text, t.options);
        silent += said.empty() ? 1 : 0;
        BOOST_TEST((said.empty()           ? is_right && !t.must_warn
                           : t.must_advise ? advice_works(t, text, t.options)
                                           : said.find("--") != said.npos),
            said << '\n'
                 << text.substr(0, 300));
    }
    BOOST_TEST(5 * silent > 2 * count);
}

BOOST_AUTO_TEST_CASE(random_edge_lists) { check_tables(&table_writer::edges); }
BOOST_AUTO_TEST_CASE(random_matrices) { check_tables(&table_writer::matrix); }
BOOST_AUTO_TEST_CASE(random_points) { check_tables(&table_writer::points); }

} // namespace random_tables
