// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One rank's part of the command's input.

#ifndef MATCHING_MPI_CLI_INPUT_PART_HPP
#define MATCHING_MPI_CLI_INPUT_PART_HPP

#include <matching_mpi/detail/channel.hpp>
#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace matching_mpi
{

// This is added to the ids on the second side of a bipartite graph.
constexpr std::uint64_t second_side = std::uint64_t(1) << 63;

struct input_part
{
    // All ranks hold the same alternative. A weight below 0 is given as 0, and
    // a vertex without an edge has a loop.
    std::variant< std::vector< edge< std::uint64_t > >,
        std::vector< edge< double > > >
        edges;

    // The report is of the whole input, with the warnings on rank 0. It lacks
    // the counts that only the distributed graph can give.
    matching_tools::read_report report;
    std::uint64_t entries = 0; // other than loops

    // These are set if the input declares them.
    std::optional< std::uint64_t > vertices, first_side_size;
};

// Collective, and to be run under link.together().
input_part read_part(detail::channel& link, const std::string& path,
    const matching_tools::read_options& options);

} // namespace matching_mpi

#endif
