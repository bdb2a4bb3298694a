// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One run of the command on a graph that has been read: match, then deliver.

#ifndef MATCHING_MPI_CLI_JOB_HPP
#define MATCHING_MPI_CLI_JOB_HPP

#include "input_part.hpp"
#include "pairs_writer.hpp"

#include <matching_mpi/matching.hpp>

#include <delivery.hpp>
#include <output_file.hpp>
#include <progress.hpp>

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace matching_mpi
{

// Every function is collective, and throws on all ranks or on none.
template < class Weight >
class job
{
    using algorithm = bgl_match::algorithm;

public:
    job(detail::channel& link, const bgl_match::settings& s,
        const distributed_graph< Weight >& g, bgl_match::run_report& report)
    : m_link(link), m_settings(s), m_graph(g), m_report(report)
    {
    }

    void run(const input_part& input)
    {
        m_link.together([&] { describe(input); });
        if (m_settings.schedule && m_settings.runs(algorithm::random_proposals))
            run_on(m_graph,
                [&](const auto& part, const auto&)
                { check_sampling(part.graph()); });
        for (const algorithm a : { algorithm::priced,
                 algorithm::random_proposals, algorithm::suitor })
            if (m_settings.runs(a))
                match(a);
        m_link.together([&] { deliver(); });
    }

private:
    void warn(const std::vector< std::string >& more)
    {
        m_report.warnings.insert(
            m_report.warnings.end(), more.begin(), more.end());
    }

    void describe(const input_part& input)
    {
        const graph_counts& counts = m_graph.counts();
        matching_tools::read_report& read = m_report.read = input.report;
        read.vertices = input.vertices.value_or(counts.vertices);
        read.edges = counts.edges;
        read.merged = input.entries - counts.edges;
        read.non_positive = counts.non_positive;
        const auto& ids = m_graph.vertices();
        if (read.bipartite)
            m_report.first_side_size = input.first_side_size.value_or(
                m_link.sum(std::lower_bound(ids.begin(), ids.end(), second_side)
                    - ids.begin()));
        warn(input_warnings(read, m_settings));
        warn(idle_option_warnings(m_settings));
    }

    // The advice rests on some of this rank's rows, each taken as a star of its
    // own.
    void check_sampling(const detail::rows< Weight >& g)
    {
        constexpr std::size_t stars = 1024, most_arms = 256;
        matching_tools::edge_list< double > sample;
        for (std::size_t u = 0; u < g.size(); u += 1 + g.size() / stars)
        {
            const auto row = g.arcs(detail::vertex_id(u));
            const std::uint32_t centre = sample.vertices++;
            for (std::size_t i = 0; i < (std::min)(row.size(), most_arms); ++i)
                sample.edges.push_back(
                    { centre, sample.vertices++, double(row[i].weight) });
        }
        if (const auto warning = sampling_warning(sample, *m_settings.schedule))
            warn({ *warning });
    }

    void match(algorithm a)
    {
        const bgl_match::stopwatch watch;
        bgl_match::matching summary;
        matching< Weight > m = call(a, summary.upper_bound);
        summary.seconds = watch.seconds();
        summary.found_by = a;
        summary.size = summary.matched_on_first_side = m.pairs;
        summary.weight = bgl_match::total_of< Weight >(m.weight);
        m_link.together([&] { m_report.results.push_back(summary); });
        if (a == m_settings.chosen && m_settings.output)
            m_chosen = std::move(m);
    }

    matching< Weight > call(algorithm a, std::optional< double >& bound) const
    {
        const auto& schedule = m_settings.schedule;
        if (a == algorithm::suitor)
            return suitor_matching(m_graph);
        if (a == algorithm::random_proposals)
            return schedule
                ? random_proposals_matching(m_graph, schedule->rounds,
                    schedule->masses(), m_settings.seed)
                : random_proposals_matching(m_graph, m_settings.seed);
        auto priced = priced_proposals_matching(
            m_graph, m_settings.epsilon.value_or(default_epsilon));
        bound = priced.upper_bound;
        return std::move(static_cast< matching< Weight >& >(priced));
    }

    // The old output is replaced last, so that any failure leaves it whole.
    void deliver()
    {
        const auto& path = m_settings.output;
        const bool pairs_are_printed = path
            && (*path == "-"
                || (*path != "/dev/null"
                    && bgl_match::is_same_file(*path, STDOUT_FILENO)));
        std::optional< bgl_match::output_file > file;
        if (path && !pairs_are_printed && m_link.rank() == 0)
            file.emplace(*path);
        if (path)
            pairs_writer< Weight >(*path, m_report.read.bipartite,
                [&](std::string_view text) {
                    file ? file->write(text)
                         : bgl_match::write_standard_output(text);
                })
                .write(m_link, m_graph.vertices(), m_chosen);
        if (m_link.rank() != 0)
            return;

        if (file)
            file->close();
        warn(proof_warnings(m_report, m_settings));
        const std::string summary = m_settings.json
            ? summary_json(m_report, m_settings)
            : summary_text(m_report, m_settings);
        if (pairs_are_printed)
            std::cerr << summary;
        else
            bgl_match::write_standard_output(summary);
        if (file)
            file->commit();
    }

    detail::channel& m_link;
    const bgl_match::settings& m_settings;
    const distributed_graph< Weight >& m_graph;
    bgl_match::run_report& m_report;
    matching< Weight > m_chosen;
};

} // namespace matching_mpi

#endif
