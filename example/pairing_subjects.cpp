// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pair the subjects of a trial so that partners are as alike as possible.

#include <boost/graph/optimal_pairing.hpp>
#include <cmath>
#include <iostream>
#include <limits>
#include <vector>

int main()
{
    // Age and blood pressure, each in standard deviations from its mean.
    const std::vector< double > subjects = { -1.4, -0.9, 0.3, 0.1, 1.5, 1.1,
        -0.9, -1.2, 0.1, 0.6, 0.9, 1.3, -0.5, -1.0 };
    const std::size_t n = subjects.size() / 2;

    // Before treatment anyone can go with anyone.
    std::vector< std::size_t > mate(n);
    const auto all = boost::optimal_point_pairing(subjects, n, 2, mate.data());
    std::cout << all.pairs << " pairs, " << all.weight << " apart in all\n";
    for (std::size_t i = 0; i < n; ++i)
        if (mate[i] == std::size_t(-1))
            std::cout << "  " << i << " is left over\n";
        else if (i < mate[i])
            std::cout << "  " << i << " with " << mate[i] << '\n';

    // Suppose instead that the first three were treated. Each needs one of the
    // others as a control, whose age must be within 0.7 of theirs.
    const std::size_t treated = 3;
    const auto cost = [&](std::size_t i, std::size_t j)
    {
        const double *a = &subjects[2 * i], *b = &subjects[2 * (treated + j)];
        return std::fabs(a[0] - b[0]) > 0.7
            ? std::numeric_limits< double >::infinity()
            : std::hypot(a[0] - b[0], a[1] - b[1]);
    };
    std::vector< int > control(treated);
    const auto some
        = boost::optimal_assignment(treated, n - treated, cost, control.data());
    std::cout << some.pairs << " controls, " << some.weight
              << " apart in all\n";
    for (std::size_t i = 0; i < treated; ++i)
        if (control[i] != -1)
            std::cout << "  " << i << " with " << treated + control[i] << '\n';
    return 0;
}
