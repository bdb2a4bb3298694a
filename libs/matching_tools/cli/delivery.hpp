// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_DELIVERY_HPP
#define MATCHING_TOOLS_DELIVERY_HPP

#include "report.hpp"
#include "writers.hpp"

namespace bgl_match
{

// Fails before the work if --output or --certificate cannot be written, or
// would overwrite something else of the call.
void check_outputs(const settings& s);

// Writes the summary and those files. Old files are replaced last, so that any
// failure leaves them whole. Only a drawing needs the positions.
void deliver(const run_report& report, const settings& s,
    const vertex_names& name_of, const plane_positions& positions = {});

} // namespace bgl_match

#endif
