// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphs of the kinds that broke other matching libraries. Each file in
// BGL_MATCHING_SHARED_DIR/cases has "# optimum W", a comment, then "u v w"
// lines.

#include "../support/promises.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <sstream>

using namespace test;

BOOST_AUTO_TEST_CASE(promises_hold_on_the_shared_cases)
{
    const char* const list = std::getenv("BGL_MATCHING_CASES");
    if (list == nullptr)
    {
        std::cout << "SKIPPED: the extra cases, as BGL_MATCHING_SHARED_DIR is "
                     "not set.\n";
        return;
    }
    BOOST_TEST(*list != '\0'); // or else the folder has no cases
    std::istringstream paths(list);
    for (std::string file_name; std::getline(paths, file_name, '|');)
    {
        std::ifstream file(file_name);
        std::string word;
        double optimum = 0;
        std::getline(file >> word >> word >> optimum >> std::ws, word);
        instance< double > in { 0, {}, file_name };
        for (weighted_edge< double > e {}; file >> e.u >> e.v >> e.weight;)
        {
            in.edges.push_back(e);
            in.n = (std::max)({ in.n, e.u + 1, e.v + 1 });
        }
        BOOST_TEST(on(in, file.eof() && !in.edges.empty()));
        BOOST_TEST(on(in, same_total(in, brute_force_optimum(in), optimum)));
        const auto g = as_csr(in);
        BOOST_TEST(keeps_promises(in, g, optimum));
        BOOST_TEST(
            on(in, solve(algorithm::priced, g).weight >= 0.999 * optimum));
    }
}
