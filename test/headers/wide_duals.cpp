// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weights that need duals of 128 bits. CI builds this as a compiler without
// such a type would, so that portable_int128 stands in.

#include "../support/graphs.hpp"
#include "../support/objectives.hpp"

#include <boost/graph/optimal_matching.hpp>

template < class Weight, class Convert >
bool proves_each_optimum(Convert convert)
{
    for (unsigned seed = 0; seed < 200; ++seed)
    {
        const auto g = test::as_csr(
            test::reweighted< Weight >(test::tied_graph(seed, 24), convert));
        test::mates mate(num_vertices(g));
        const auto result = boost::optimal_matching(g, test::weights(g),
            mate.data(), test::objective::most_pairs_cheapest);
        if (!boost::verify_matching(
                g, test::weights(g), mate.data(), result.certificate))
            return false;
    }
    return true;
}

int main()
{
    return proves_each_optimum< test::integer >([](test::integer w)
               { return w * (test::integer(1) << 52) + w % 3; })
            && proves_each_optimum< boost::matching_integer >(
                [](test::integer w)
                { return w * (boost::matching_integer(1) << 100) + w % 3; })
            && proves_each_optimum< double >(
                [](test::integer w) { return static_cast< double >(w) / 7; })
        ? 0
        : 1;
}
