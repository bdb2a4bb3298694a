// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_INPUT_HPP
#define MATCHING_TOOLS_INPUT_HPP

#include <matching_tools/edge_list.hpp>
#include <matching_tools/file_format.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

// What a file holds: a graph, a matrix of costs, or points.
namespace matching_tools
{

// Every edge but the loops, whatever its weight, and parallel edges too. An
// edge that its format states in both directions is here once.
//
// No one type holds all weights exactly, so take the edges through
// positive_edges() or finite_edges(), which choose the type for those they
// give.
struct input_graph
{
    // Integers, unless a positive weight is not one.
    file_edge_list edges;
    // Those whose weight does not fit that type: infinities, and negative ones
    // that are fractions among integers.
    std::vector< weighted_edge< double > > misfits;
};

// With two sides, row i is vertex i and column j is vertex rows + j. In one
// group both count the same vertices, and the diagonal is forbidden.
struct cost_matrix
{
    std::uint32_t rows = 0, columns = 0;
    bool has_two_sides = false;
    // In one group: if false, cells (i, j) and (j, i) are parallel edges.
    bool is_symmetric = false;
    // Row by row. A forbidden cell holds 0, and all others are finite.
    std::variant< std::vector< std::int64_t >, std::vector< double >,
        std::vector< matching_integer > >
        cells;
    std::vector< bool > is_forbidden;
};

// TSPLIB's kinds of distance, each of which is rounded to an integer.
enum class tsplib_rule
{
    euc_2d,
    euc_3d,
    ceil_2d,
    man_2d,
    man_3d,
    max_2d,
    max_3d,
    att,
    geo
};

// Every rule but geo, as one of the library's metrics.
class tsplib_metric
{
public:
    explicit tsplib_metric(tsplib_rule rule)
    : m_rule(rule),
      m_is_manhattan(
          rule == tsplib_rule::man_2d || rule == tsplib_rule::man_3d),
      m_is_maximum(rule == tsplib_rule::max_2d || rule == tsplib_rule::max_3d)
    {
    }

    double add(double sum, double difference) const
    {
        return m_is_maximum  ? (std::max)(sum, std::abs(difference))
            : m_is_manhattan ? sum + std::abs(difference)
                             : sum + difference * difference;
    }

    std::int64_t distance(double sum) const
    {
        if (m_rule == tsplib_rule::ceil_2d || m_rule == tsplib_rule::att)
            return std::int64_t(std::ceil(
                std::sqrt(m_rule == tsplib_rule::att ? sum / 10 : sum)));
        return std::int64_t(std::floor(
            (m_is_manhattan || m_is_maximum ? sum : std::sqrt(sum)) + 0.5));
    }

private:
    tsplib_rule m_rule;
    bool m_is_manhattan, m_is_maximum;
};

// Returns the distance of two points, each given by its first coordinate.
std::int64_t tsplib_distance(
    tsplib_rule rule, const double* a, const double* b);

struct point_set
{
    std::uint32_t size = 0;
    std::size_t dimensions = 0;
    std::vector< double > coordinates; // point by point, and finite
    std::vector< std::string > column_names; // one for each dimension
    // With a group column, its two values. The points of the first, which are
    // the treated ones if the values tell, come before the others.
    std::vector< std::string > groups;
    // With a strata column, each point has the number of one of its values.
    std::vector< std::uint32_t > strata;
    std::vector< std::string > stratum_names;
    std::optional< tsplib_rule > rule;
};

// Its text is one line: "file:line: cause", or "file: cause" if the line is 0
// because the fault is the whole file's, or without a file just the cause.
struct input_message
{
    input_message(
        std::string reason, std::string name = {}, std::uint64_t number = 0);
    operator std::string() const;

    std::string cause, file;
    std::uint64_t line;
};

struct read_report
{
    std::string file; // as messages name it
    file_format format = file_format::edge_list;
    bool bipartite = false;
    std::uint64_t vertices = 0; // declared, or distinct names
    std::uint64_t edges = 0; // distinct pairs, whatever their weight
    std::uint64_t loops = 0;
    std::uint64_t merged = 0; // entries that repeat a pair
    std::uint64_t non_positive = 0; // pairs without a weight above 0
    std::uint64_t negative_entries = 0;
    // The first line with such a weight, or 0. Plus infinity in a cost matrix
    // only forbids its pair, and is not noted.
    std::uint64_t plus_infinity_line = 0, minus_infinity_line = 0;

    // Of a table, the columns that were read, by name or else by number from 1:
    // the two ends and any weight, or the points' coordinates.
    std::vector< std::string > columns;
    std::string weight_attribute; // in formats that have attributes
    std::uint64_t heading_lines = 0; // titles and column names
    std::uint64_t skipped_lines = 0; // those, comments, and --skip's
    std::vector< input_message > warnings;
};

struct input_file
{
    // Isolated vertices are left out of a graph when a header declares far more
    // than the entries could touch.
    std::variant< input_graph, cost_matrix, point_set > content;
    // If there are two sides, the vertices below this number are the first.
    std::optional< std::uint32_t > first_side_size;
    // A vertex as the file writes it, or else its row counted from 1.
    std::function< std::string(std::uint32_t) > name_of;
    read_report report;
};

struct input_error : std::runtime_error, input_message
{
    input_error(std::string name, std::uint64_t number, std::string reason);
};

// How many vertices the content numbers.
std::uint32_t count_vertices(const input_file& file);

// An edge for each cell that is not forbidden.
input_graph graph_of(const cost_matrix& matrix);

enum class parallel_edges
{
    keep_heaviest,
    keep_all
};

// The edges that can add to a matching's weight. This uses up the file's graph
// or matrix. Throws input_error for points, or for a weight of plus infinity.
file_edge_list positive_edges(
    input_file& file, parallel_edges parallel = parallel_edges::keep_heaviest);

enum class infinity
{
    plus,
    minus
};

// Throws input_error, with its line, if the file has that infinity.
void refuse_infinity(const read_report& report, infinity sign);

// The same for all edges of finite weight, parallel ones too. The infinity that
// `forbids` a pair is left out, and the other is refused. It adds a warning to
// the file's report if integers are rounded.
file_edge_list finite_edges(input_file& file, infinity forbids);

} // namespace matching_tools

#endif
