// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The measurements of bench/run, which formats them. Rank 0 prints a row of
// words for each algorithm on the graph named:
//
//   measure time|memory|traffic FAMILY SCALE

#include "../cli/generated_part.hpp"
#include "../cli/process_memory.hpp"
#include "../test/serial.hpp"

#include <boost/mpi/environment.hpp>
#include <matching_mpi/matching.hpp>

#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <iostream>
#include <optional>
#include <string>

using namespace matching_mpi;
using boost::mpi::communicator;

namespace
{

using graph = distributed_graph< double >;

constexpr int rounds = 20;
constexpr double beta = 0.002;

struct algorithm
{
    const char* name;
    std::function< priced_matching< double >(const graph&) > distributed;
    std::function< double(serial_graph&) > serial;
};

const algorithm algorithms[] = {
    { "suitor",
        [](const graph& g)
        { return priced_matching< double > { suitor_matching(g) }; },
        &serial_graph::suitor },
    { "random",
        [](const graph& g)
        {
            return priced_matching< double > { random_proposals_matching(
                g, rounds, beta) };
        },
        [](serial_graph& g) { return g.random_proposals(rounds, beta); } },
    { "priced", [](const graph& g) { return priced_proposals_matching(g); },
        &serial_graph::priced_proposals },
};

struct family
{
    std::vector< edge< double > > part_on(const communicator& ranks) const
    {
        detail::channel link(ranks);
        return generated_part< double >(link, name, scale);
    }

    std::string name;
    int scale;
};

void keep_least_time(double& least, const std::function< void() >& call)
{
    const auto start = std::chrono::steady_clock::now();
    call();
    const std::chrono::duration< double > time
        = std::chrono::steady_clock::now() - start;
    least = (std::min)(least, time.count());
}

// The serial call, one rank and all ranks take turns, so that a busy spell on
// the machine slows all three.
void measure_time(const communicator& world, const family& f)
{
    const graph shared(world, f.part_on(world));
    std::optional< graph > whole;
    std::optional< serial_graph > serial;
    double optimum = 0;
    if (world.rank() == 0)
    {
        const communicator alone(MPI_COMM_SELF, boost::mpi::comm_attach);
        const auto edges = f.part_on(alone);
        whole.emplace(alone, edges);
        optimum = serial.emplace(edges).optimum();
    }
    for (const algorithm& a : algorithms)
    {
        double serial_time = HUGE_VAL, one = HUGE_VAL, all = HUGE_VAL;
        double serial_weight = 0;
        priced_matching< double > m;
        for (int turn = 0; turn < 5; ++turn)
        {
            if (world.rank() == 0)
            {
                keep_least_time(
                    serial_time, [&] { serial_weight = a.serial(*serial); });
                keep_least_time(one, [&] { a.distributed(*whole); });
            }
            m = {};
            world.barrier();
            keep_least_time(all, [&] { m = a.distributed(shared); });
        }
        if (world.rank() == 0)
            std::cout << "time " << f.name << ' ' << a.name << ' '
                      << shared.counts().edges << ' ' << serial_time << ' '
                      << one << ' ' << all << ' ' << serial_weight / optimum
                      << ' ' << m.weight / optimum << ' ' << m.ratio() << '\n';
    }
}

// The peak is that of the whole process: MPI, generating, sharing out and every
// algorithm.
void measure_memory(const communicator& world, const family& f)
{
    return_freed_memory(); // as bgl-match-mpi does
    const graph g(world, f.part_on(world));
    for (const algorithm& a : algorithms)
        a.distributed(g);
    rusage usage {};
    getrusage(RUSAGE_SELF, &usage);
    const auto peaks = detail::channel(world).gather(usage.ru_maxrss);
    if (world.rank() == 0)
        std::cout << "memory " << f.name << ' ' << world.size() << ' '
                  << g.counts().edges << ' '
                  << 1024 * *std::max_element(peaks.begin(), peaks.end())
                  << '\n';
}

void measure_traffic(const communicator& world, const family& f)
{
    const graph g(world, f.part_on(world));
    const auto print = [&](const char* name, std::uint64_t count, traffic sent)
    {
        if (world.rank() == 0)
            std::cout << "traffic " << f.name << ' ' << name << ' '
                      << g.counts().edges << ' ' << world.size() << ' ' << count
                      << ' ' << sent.exchanges << ' ' << sent.bytes << '\n';
    };
    print("sharing", 0, g.sent());
    for (const algorithm& a : algorithms)
    {
        const auto m = a.distributed(g);
        print(a.name, m.rounds, m.sent);
    }
}

} // namespace

int main(int argc, char** argv)
{
    const boost::mpi::environment environment;
    const std::string what = argc == 4 ? argv[1] : "";
    const auto measure = what == "time" ? measure_time
        : what == "memory"              ? measure_memory
        : what == "traffic"             ? measure_traffic
                                        : nullptr;
    if (measure == nullptr)
    {
        std::cerr << "usage: measure time|memory|traffic FAMILY SCALE\n";
        return 2;
    }
    measure(communicator(), { argv[2], std::stoi(argv[3]) });
}
