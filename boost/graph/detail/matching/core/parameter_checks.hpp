// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The check that a parameter is a number, and is not negative.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_PARAMETER_CHECKS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_PARAMETER_CHECKS_HPP

#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Number >
Number not_negative(Number x, const char* name)
{
    if (!(static_cast< long double >(x) >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument(std::string("weighted matching: ") + name
                + " must be a number that is not negative"));
    return x;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif
