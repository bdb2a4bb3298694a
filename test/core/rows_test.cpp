// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Making rows: the rules for what is an edge, and the check for symmetry.

#include "../support/generate.hpp"
#include "../support/rows.hpp"

#include <boost/test/unit_test.hpp>

#include <numeric>

using namespace test;

namespace
{

constexpr impl::edge_rule edge_rules[] = { impl::edge_rule::positive,
    impl::edge_rule::heaviest, impl::edge_rule::cheapest };

// An instance's edges as arcs, each one way.
template < class Weight >
struct csr_arrays
{
    explicit csr_arrays(instance< Weight > in) : offsets(in.n + 1)
    {
        std::stable_sort(in.edges.begin(), in.edges.end(),
            [](const auto& a, const auto& b) { return a.u < b.u; });
        for (const auto& e : in.edges)
        {
            ++offsets[e.u + 1];
            targets.push_back(static_cast< impl::vertex_id >(e.v));
            weights.push_back(e.weight);
        }
        std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    }

    impl::row_store< Weight > rows(
        impl::edge_rule rule = impl::edge_rule::positive) const
    {
        const impl::workers team;
        impl::stop_poll never;
        impl::row_store< Weight > arcs;
        arcs.view = { static_cast< impl::vertex_id >(offsets.size() - 1),
            offsets.data(), targets.data(), weights.data() };
        return impl::row_maker< Weight >(rule, team, never)
            .from_arcs(std::move(arcs));
    }

    std::vector< std::size_t > offsets;
    impl::vertex_list targets;
    std::vector< Weight > weights;
};

template < class Weight >
instance< Weight > with_reverse_arcs(instance< Weight > in)
{
    for (std::size_t i = in.edges.size(); i-- > 0;)
        in.edges.push_back(
            { in.edges[i].v, in.edges[i].u, in.edges[i].weight });
    return in;
}

template < class Weight >
void check_rows_from_arcs(const instance< Weight >& in)
{
    const csr_arrays< Weight > arrays(in);
    for (const impl::edge_rule rule : edge_rules)
        BOOST_TEST(
            on(in, arcs_of(arrays.rows(rule).view) == expected_arcs(in, rule)));
}

} // namespace

BOOST_AUTO_TEST_CASE(each_rule_gives_the_same_rows_from_any_source)
{
    for (unsigned seed = 0; seed < 300; ++seed)
    {
        const auto in = small_graph(seed);
        for (const impl::edge_rule rule : edge_rules)
            BOOST_TEST(on(in,
                arcs_of(as_rows(in, rule).view) == expected_arcs(in, rule)));
        check_rows_from_arcs(in);
        check_rows_from_arcs(with_reverse_arcs(in));
    }
}

BOOST_AUTO_TEST_CASE(one_infinity_is_no_edge_and_the_other_throws)
{
    for (const impl::edge_rule rule : edge_rules)
    {
        const double absent = std::numeric_limits< double >::infinity()
            * (rule == impl::edge_rule::cheapest ? 1 : -1);
        const auto arcs_with = [&](double w)
        {
            return csr_arrays< double >(with_reverse_arcs< double >({ 3,
                                            { { 0, 1, 5 }, { 1, 2, w } } }))
                .rows(rule)
                .view.arc_count();
        };
        BOOST_TEST(arcs_with(absent) == 2u);
        BOOST_CHECK_THROW(arcs_with(-absent), boost::bad_graph);
        BOOST_CHECK_THROW(arcs_with(std::nan("")), boost::bad_graph);
    }
}

BOOST_AUTO_TEST_CASE(symmetric_arrays_are_used_in_place)
{
    const csr_arrays< integer > arrays(
        with_reverse_arcs(weighted(random_graph(300, 9000), weighting::wide)));
    const auto store = arrays.rows();
    BOOST_TEST(store.view.arc_count() == arrays.targets.size());
    BOOST_TEST((store.targets.empty() && store.weights.empty()));
}

BOOST_AUTO_TEST_CASE(no_small_digraph_passes_as_symmetric)
{
    for (unsigned code = 0; code < 4096; ++code)
    {
        instance< integer > in { 3, {} };
        for (std::size_t i = 0; i < 6; ++i)
        {
            const integer kind = code >> 2 * i & 3;
            for (int copy = 0; kind != 0 && copy <= (kind == 3); ++copy)
                in.edges.push_back({ i / 2, (i / 2 + 1 + i % 2) % 3, kind });
        }
        BOOST_TEST(on(in,
            arcs_of(csr_arrays< integer >(in).rows().view)
                == expected_arcs(in)));
    }
}

// Each of these weights would zero a product of the ends and the weight, if the
// hash had no secret in it.
BOOST_AUTO_TEST_CASE(weights_made_from_the_ends_do_not_pass_as_symmetric)
{
    for (const std::uint64_t mask : { std::uint64_t(0), std::uint64_t(1),
             std::uint64_t(impl::golden_gamma) })
    {
        auto in = with_weight_type< std::uint64_t >(clique(20));
        for (auto& e : in.edges)
            e.weight = (e.u + mask) * (e.v + mask);
        check_rows_from_arcs(in);
    }
}

BOOST_AUTO_TEST_CASE(directions_that_differ_in_the_last_bit_are_told_apart)
{
    const auto check = [](auto w)
    {
        using weight = decltype(w);
        for (const weight other : { std::nextafter(w, weight(9)), -w, 2 * w })
            check_rows_from_arcs< weight >(
                { 2, { { 0, 1, w }, { 1, 0, other } } });
    };
    check(0.1F);
    check(0.1);
    check(0.1L);
}
