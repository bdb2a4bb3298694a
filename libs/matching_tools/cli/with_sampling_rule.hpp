// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_WITH_SAMPLING_RULE_HPP
#define MATCHING_TOOLS_WITH_SAMPLING_RULE_HPP

#include "settings.hpp"

#include <boost/graph/proposal_sampling.hpp>

namespace bgl_match
{

template < class Function >
auto with_sampling_rule(const fixed_schedule& schedule, Function f)
{
    if (schedule.rule == sampling::softmax)
        return f(boost::softmax_sampling(schedule.beta));
    if (schedule.rule == sampling::relative)
        return f(boost::relative_softmax_sampling(schedule.beta));
    if (schedule.rule == sampling::power)
        return f(boost::power_sampling(schedule.beta));
    return f(boost::uniform_sampling());
}

} // namespace bgl_match

#endif
