// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rank 0 writes the pairs, and takes them from the ranks in turn, a batch at a
// time. So it never holds them all, and they are in bgl-match's order.

#ifndef MATCHING_MPI_CLI_PAIRS_WRITER_HPP
#define MATCHING_MPI_CLI_PAIRS_WRITER_HPP

#include "input_part.hpp"

#include <matching_mpi/detail/mailbox.hpp>
#include <writers.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace matching_mpi
{

template < class Weight >
class pairs_writer
{
public:
    pairs_writer(std::string path, bool is_bipartite, bgl_match::text_sink sink)
    : m_path(std::move(path)),
      m_id_mask(is_bipartite ? second_side - 1 : no_mate),
      m_sink(std::move(sink))
    {
    }

    // Collective, and to be run under link.together().
    void write(detail::channel& link, const std::vector< std::uint64_t >& ids,
        const matching< Weight >& m)
    {
        const auto own_pairs = [&](const auto& send)
        {
            for (std::size_t i = 0; i < ids.size(); ++i)
                if (m.mate[i] != no_mate && ids[i] < m.mate[i])
                    send(0, { ids[i], m.mate[i], m.mate_weight[i] });
        };
        detail::mailbox< edge< Weight > > post(link);
        for (std::size_t turn = 0; turn < link.size(); ++turn)
            post.stream(
                [&](const auto& send)
                {
                    if (turn == link.rank())
                        own_pairs(send);
                },
                [&](std::size_t, const edge< Weight >& pair) { add(pair); });
        flush();
    }

private:
    void add(const edge< Weight >& pair)
    {
        const auto number = std::uint32_t(m_ids.size());
        m_batch.edges.push_back({ number, number + 1, pair.weight });
        m_ids.insert(m_ids.end(), { pair.u & m_id_mask, pair.v & m_id_mask });
        if (m_batch.edges.size() == 1 << 14)
            flush();
    }

    void flush()
    {
        if (m_ids.empty())
            return;
        bgl_match::write_pairs(
            std::exchange(m_batch, {}),
            [&](std::uint32_t number) { return std::to_string(m_ids[number]); },
            m_path, m_sink);
        m_ids.clear();
    }

    std::string m_path;
    std::uint64_t m_id_mask;
    bgl_match::text_sink m_sink;
    // The ends of these edges are indices into m_ids.
    matching_tools::edge_list< bgl_match::total_of< Weight > > m_batch;
    std::vector< std::uint64_t > m_ids;
};

} // namespace matching_mpi

#endif
