// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Boost.Test's runner, which every suite links.

#define BOOST_TEST_MODULE bgl_matching
#include <boost/test/included/unit_test.hpp>
