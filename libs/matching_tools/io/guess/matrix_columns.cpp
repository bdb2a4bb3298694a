// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/cell_collector.hpp"
#include "guess/table_guess.hpp"
#include "tables/cells.hpp"
#include "text/number.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>
#include <set>

// A matrix is a block of cells that all hold one kind of thing, with at most a
// row and a column of labels.
namespace matching_tools
{
namespace
{

// An edge list or points without a header seldom have more columns.
constexpr std::size_t widest_list = 12;

struct cell_block
{
    const table_sample& sample;
    std::size_t top, left, right;

    std::size_t rows() const { return sample.rows.size() - top; }
    std::size_t columns() const { return right - left; }
    std::string_view at(std::size_t i, std::size_t j) const
    {
        return sample.rows[top + i][left + j];
    }
    // These three go as far as the sample shows.
    bool is_square() const
    {
        return sample.is_whole ? rows() == columns() : rows() <= columns();
    }
    bool is_symmetric() const
    {
        const std::size_t size
            = (std::min)({ rows(), columns(), sampled_columns - left });
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (at(i, j) != at(j, i)
                    && !nearly_equal(
                        rough_value(at(i, j)), rough_value(at(j, i))))
                    return false;
        return size > 1;
    }
    bool has_blank_diagonal() const
    {
        for (std::size_t i = 0; i < rows(); ++i)
            if (std::isnormal(rough_value(at(i, i))))
                return false;
        return is_square();
    }
    // The values of its first row or column after k.
    std::vector< double > line(bool is_row, std::size_t k) const
    {
        std::vector< double > values(
            is_row ? (std::min)(columns(), sampled_columns - left) : rows());
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = rough_value(is_row ? at(k, i) : at(i, k));
        return values;
    }
};

// Numbers in the first row or column may be labels, or cells that happen to
// count, as those of i * j and |i - j| do. `is_hinted` by the other columns.
bool are_labels(
    table_guess& guess, const cell_block& block, bool is_row, bool is_hinted)
{
    if (block.rows() < 2 || block.columns() < 2)
        return false;
    const std::vector< double > line = block.line(is_row, 0),
                                next = block.line(is_row, 1);
    const auto all_steps = [&](std::ptrdiff_t from, auto holds)
    {
        return std::adjacent_find(line.begin() + from, line.end(),
                   [&](double a, double b) { return !holds(b - a); })
            == line.end();
    };
    const auto is_one = [](double step) { return step == 1; };
    // Fewer than three count by chance, and so do fewer than five beside a
    // corner, while eight seldom even ascend.
    const std::size_t size = line.size();
    const bool counts = (size > 2 && all_steps(0, is_one))
        || (size > 4 && all_steps(1, is_one));
    const bool runs = counts
        || (size >= 8
            && all_steps(0,
                [](double step)
                { return step >= 1 && step == std::trunc(step); }));
    // Record numbers dwarf the cells beside them.
    const bool are_keys = size > 2
        && std::all_of(line.begin(), line.end(),
            [&](double x) {
                return x == std::trunc(x)
                    && std::count(line.begin(), line.end(), x) == 1;
            });
    const bool are_records = are_keys
        && std::all_of(line.begin(), line.end(),
            [&](double x) {
                return x >= 1000
                    && x > 10 * (std::max)(next[size / 2], next.back());
            });
    const bool numbers = counts && line[1] <= 2;
    const cell_block rest { block.sample, block.top + (is_row ? 1 : 0),
        block.left + (is_row ? 0 : 1), block.right };
    const bool is_symmetric = block.is_symmetric();
    if (!is_symmetric && are_keys && rest.is_square() && rest.is_symmetric())
        return true;
    if ((size <= 4 && is_symmetric)
        || (!is_hinted && !are_records
            && (!runs
                || (size == 3
                    && !(numbers && (rest.is_square() || line[0] == 0))))))
        return false;

    // One formula or one ranking may have made the next line too.
    const bool is_patterned = std::is_sorted(next.begin() + 1, next.end())
        || std::is_permutation(line.begin(), line.end(), next.begin());
    const bool result = !is_symmetric
        && (is_hinted
            || (size > 3
                && (numbers || are_records || (!is_row && block.columns() > 5))
                && !(size > 4 && is_patterned)
                && !(block.sample.is_whole && block.is_square())));
    const std::string option = is_row ? "header" : "row-labels";
    if (!(result && numbers && size > 4))
        guess.warn((is_row ? "the first row" : guess.cited_column(block.left))
            + " was read as " + (result ? "labels" : "cells") + "; pass --"
            + option + " if it holds labels, or --no-" + option + " if not");
    return result;
}

// A symmetric matrix with an empty diagonal also has an empty corner, and the
// same numbers beside and below it. Labels are in order, or unlike the cells.
bool labels_beside_corner(const table_guess& guess, std::size_t left)
{
    const sample_row &row = guess.row(0), &next = guess.row(1);
    const sample_column below(guess.sample, guess.first_row + 1, left);
    if (below.is_text() && !below.is_distinct() && row[left + 1].empty())
        return labels_beside_corner(guess, left + 1);
    const std::vector< std::string > names = row.from(left + 1);
    if (row.repeats() || names.empty())
        return false;
    if (row.width + 1 == next.width)
        return true;
    if (!row[left].empty())
        return below.is_text() ? names_an_id(row.fields[left])
                               : !is_cell(row[left]);
    const std::vector< std::string > cells = next.from(left + 2);
    return below.is_text()
        || (below.is_distinct()
            && std::none_of(names.begin(), names.end(), is_missing)
            && (!next[left + 1].empty()
                || (std::all_of(names.begin(), names.end(), all_digits)
                    && (!std::all_of(cells.begin(), cells.end(), all_digits)
                        || (names.size() > 3 && below.ascends())))));
}

// The lower one, whose rows each have one field more than the one before.
bool guess_triangle(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    const auto has_cells = [](const sample_row& row)
    {
        return !row.fields.empty()
            && std::all_of(row.fields.begin() + 1, row.fields.end(), is_cell);
    };
    std::size_t top = rows.size() - 1;
    while (top > 0 && rows[top - 1].width + 1 == rows[top].width
        && has_cells(rows[top - 1]))
        --top;
    if (rows.size() - top < 3 || rows[top].width > 2 || !has_cells(rows.back()))
        return false;
    const bool has_names
        = top > 0 && rows[top - 1].width + 1 >= rows.back().width;
    guess.set_heading(top, has_names ? std::optional(top - 1) : std::nullopt);
    if (has_names && rows[top - 1].width < rows.back().width)
        guess.add_corner();
    if (guess.options.row_labels.value_or(guess.column(0).words > 0))
    {
        guess.result.layout.labels = 0;
        guess.result.layout.first_cell = 1;
    }
    return true;
}

// Finds the block's edges and its labels, and doubts any other column.
cell_block find_block(table_guess& guess)
{
    const read_options& options = guess.options;
    table_layout& layout = guess.result.layout;
    if (opens_with_size(guess))
        guess.set_heading(guess.first_row + 1, std::nullopt);
    // A table may start some columns in from the sheet's edge. But the first
    // column of an upper triangle is empty too, and most of its second.
    std::size_t left = 0, right = guess.sample.width();
    const std::size_t known = (std::min)(right, sampled_columns);
    while (left + 2 < known && guess.column(left).filled == 0
        && guess.name(left).empty()
        && (!guess.names.empty()
            || !guess.row(guess.count_rows() / 2)[left + 1].empty()
            || guess.column(left + 1).filled == 0))
        ++left;
    if (!options.header && guess.count_rows() > 1
        && (guess.names.empty() || guess.row(0)[left].empty())
        && labels_beside_corner(guess, left))
    {
        guess.take_names();
        if (guess.sample.rows[guess.first_row - 1].width + 1 == right)
            guess.add_corner();
    }
    // A row of nothing but its label may open a triangle.
    if (guess.names.empty() && guess.first_row > 0
        && guess.row(0).fields.size() == 2
        && guess.sample.rows[guess.first_row - 1].width == right && right > 2)
        guess.set_heading(guess.first_row - 1, std::nullopt);

    std::vector< std::size_t > words;
    while (left + 1 < known && options.row_labels != false
        && (words.empty() ? guess.column(left).words > 0
                          : guess.column(left).is_text()))
        words.push_back(left++);
    for (const std::size_t i : words)
        if (!layout.labels || guess.column(i).is_distinct())
            layout.labels = i;
    while (
        right == known && right > left + 1 && guess.column(right - 1).is_text())
    {
        words.push_back(--right);
        layout.end_cell = right;
    }
    // Some writers end each row in a delimiter.
    if (right <= sampled_columns && right > left + 1
        && guess.column(right - 1).filled == 0 && guess.name(right - 1).empty()
        && guess.count_rows() != right - left)
        --right;

    if (guess.names.empty() && !options.header
        && are_labels(guess, { guess.sample, guess.first_row, left, right },
            true,
            layout.labels && right - left > 2
                && are_default_names(guess.row(0).from(left))))
        guess.take_names();
    const cell_block block { guess.sample, guess.first_row, left, right };
    const sample_column lead = guess.column(left),
                        second = guess.column(left + 1);
    const std::vector< std::string > names = guess.names_from(left + 1);
    const bool is_named = guess.names.empty()
        ? guess.row(0).quotes_only_first
        : (guess.role(left) == column_role::index
            || (names_an_id(guess.name(left)) && lead.is_distinct())
            || labels_agree(names, lead.cells, !guess.sample.is_whole));
    // Under names, a first column of ids differs from the rest in some way.
    const bool is_hinted = !guess.names.empty() && lead.is_whole()
        && lead.is_distinct() && !series_stem(guess.names_from(left))
        && (second.fractions > 0 || series_stem(names) || lead.counts()
            || (lead.is_long() && !second.is_long())
            || block.rows() + 1 == block.columns());
    if ((!layout.labels || !guess.column(*layout.labels).is_distinct())
        && left < right
        && (options.row_labels
                ? *options.row_labels && !layout.labels
                : is_named || are_labels(guess, block, false, is_hinted)))
        layout.labels = left++;
    layout.first_cell = left;
    for (const std::size_t i : words)
        if (i != layout.labels && !options.row_labels
            && guess.role(i) != column_role::description
            && !names_an_id(guess.name(i)))
            guess.doubt_column(guess.cited_column(i)
                + " holds no cells and was not read; pass --"
                + (layout.labels ? "" : "no-")
                + "row-labels if the rest is right");
    return { guess.sample, guess.first_row, left, right };
}

// The cells of one matrix are of one size, to an order of magnitude, and those
// of an edge list or of points need not be.
std::size_t count_unlike_columns(
    const table_guess& guess, const cell_block& block)
{
    std::vector< double > scales;
    std::size_t whole = 0, real = 0;
    for (std::size_t j = 0; j < (std::min)(block.columns(), widest_list); ++j)
    {
        const sample_column column = guess.column(block.left + j);
        if (column.scale() > 0)
            scales.push_back(column.scale());
        whole += column.is_whole() && column.scale() > 0 ? 1 : 0;
        real += column.fractions == block.rows() ? 1 : 0;
    }
    std::sort(scales.begin(), scales.end());
    const auto is_unlike = [&](double scale)
    { return std::abs(std::log10(scale / scales[scales.size() / 2])) > 1; };
    return (std::max)(
        std::size_t(std::count_if(scales.begin(), scales.end(), is_unlike)),
        block.rows() > 2 || block.columns() <= 3 ? (std::min)(whole, real) : 0);
}

bool shares_most_labels(const table_guess& guess, const cell_block& block)
{
    const auto labels = guess.result.layout.labels;
    if (!labels || guess.names.empty())
        return false;
    const sample_column lead = guess.column(*labels);
    std::vector< std::string > names = guess.names_from(block.left);
    names.resize((std::min)(names.size(), block.columns()));
    const auto shared = std::size_t(std::count_if(names.begin(), names.end(),
        [&](const std::string& name)
        {
            return std::binary_search(
                lead.distinct.begin(), lead.distinct.end(), name);
        }));
    return lead.is_distinct()
        && ((!are_default_names(names)
                && labels_agree(names, lead.cells, !guess.sample.is_whole))
            || (lead.is_text() && shared > 2 && 2 * shared > block.rows()));
}

} // namespace

bool guess_wrapped_matrix(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    std::uint64_t size = 0, cells = 0;
    if (rows.size() < 3 || rows[0].width != 1 || !parse_digits(rows[0][0], size)
        || size > max_columns)
        return false;
    bool is_wrapped = false;
    for (auto row = rows.begin() + 1; row != rows.end(); ++row)
    {
        if (!std::all_of(row->fields.begin(), row->fields.end(), looks_numeric))
            return false;
        cells += row->width;
        is_wrapped = is_wrapped || row->width != size;
    }
    // Lines of up to three numbers may be edges below their count.
    const bool fits
        = guess.sample.is_whole ? cells == size * size : cells < size * size;
    if (!fits || !is_wrapped || (rows[1].width <= 3 && !guess.options.format))
        return false;
    guess.set_heading(1, std::nullopt);
    guess.result.layout.wrapped_size = std::size_t(size);
    guess.result.format = file_format::matrix;
    return true;
}

std::optional< matrix_fit > guess_matrix(table_guess& guess)
{
    guess.result.format = file_format::matrix;
    if (guess.count_rows() == 0)
        return std::nullopt;
    if (guess_triangle(guess))
        return matrix_fit { true };
    const cell_block block = find_block(guess);
    if (shares_most_labels(guess, block))
        return matrix_fit { true };
    const std::size_t rows = block.rows(), columns = block.columns();
    const auto labels = guess.result.layout.labels;
    for (std::size_t i = 0; i < rows; ++i)
        if (guess.row(i).width != guess.sample.width())
            return std::nullopt;
    for (std::size_t j = block.left; j < (std::min)(block.right, widest_list);
         ++j)
    {
        const sample_column column = guess.column(j);
        if (column.is_text())
            return std::nullopt;
        guess.unexplained += column.words > 0 ? 1 : 0;
    }
    if (columns < 2
        || (labels && !guess.column(*labels).is_distinct()
            && columns <= widest_list))
        return std::nullopt;

    const sample_column u = guess.column(block.left),
                        v = guess.column(block.left + 1);
    const bool has_words = labels && guess.column(*labels).words > 0;
    const bool is_square = block.is_square(),
               are_whole = u.is_whole() && v.is_whole();
    const bool is_symmetric = is_square && block.is_symmetric(),
               is_hollow = block.has_blank_diagonal();
    // Three rows of three whole numbers have either mark by chance.
    if (columns > 3 || (columns == 3 && (has_words || !are_whole))
            ? is_symmetric || is_hollow
            : columns == 3 && is_symmetric && is_hollow)
        return matrix_fit { true };

    std::vector< std::string > names = guess.names_from(block.left);
    names.resize((std::min)(names.size(), columns));
    const bool is_named = !names.empty() && !are_default_names(names);
    const bool is_series = is_named && columns > 2 && series_stem(names);
    const bool is_tall = rows > 4 * columns, is_narrow = columns <= widest_list;
    const std::size_t unlike = is_series || (is_square && !is_narrow)
        ? 0
        : count_unlike_columns(guess, block);
    guess.unexplained += unlike + (has_words && guess.names.empty() ? 1 : 0);
    if (has_known_names(guess.names) && !is_series
        && !(has_words && names[0].size() == 1))
        ++guess.unexplained;

    // A matrix does not explain why two columns hold vertices, or one counts.
    const edge_likeness ends = u.compare_as_ends(v, guess.options.bipartite);
    const bool is_scattered = ends == edge_likeness::scattered;
    if (are_whole && is_narrow && !is_series
        && (!has_words || names_both_ends(names)
            || (is_tall && columns <= 3 && !guess.name(0).empty())))
    {
        if (ends == edge_likeness::ordered || is_tall
            || (ends == edge_likeness::recurring && unlike > 0)
            || (columns <= 5 && rows > 2 && !labels && u.counts()))
            guess.unexplained += columns;
        else if (ends == edge_likeness::recurring || rows == 1
            || (columns == 2 ? !(is_symmetric && is_hollow)
                             : columns == 3 && !is_square
                        && !(is_scattered && rows <= widest_list)))
            ++guess.unexplained;
    }

    matrix_fit fit;
    fit.is_small = are_whole && !has_words && columns <= 3;
    const bool is_measured = u.is_measured() && !u.recurs_with(v);
    fit.wins_ties = !is_tall && unlike == 0 && rows > 1
        && (!are_whole
            || (has_words ? columns > 2 || is_named
                          : columns > 3
                        || (is_square && columns == 3 && !is_named
                            && (is_scattered || is_hollow))));
    fit.is_points
        = (names_coordinates(guess.names) && !has_known_names(guess.names)
              && (!are_whole || has_words || names_a_place(guess.names)))
        || (is_measured && rows > columns && !(is_series && labels)
            && (columns == 2 ? !labels || guess.names.empty()
                             : is_tall && is_narrow));
    fit.may_be_points = is_series && labels
        ? is_tall
        : rows > (!are_whole                      ? 1
                         : !is_narrow             ? 4
                         : is_named && !is_series ? 1
                                                  : 2)
                    * columns
            || unlike > 0 || names_coordinates(guess.names)
            || (columns <= 3 && !labels && !are_whole);
    return fit;
}

} // namespace matching_tools
