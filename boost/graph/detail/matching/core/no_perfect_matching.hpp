// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/matching_types.hpp>
