// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_PAPER_PUBLISHED_HPP
#define MATCHING_TOOLS_BENCH_PAPER_PUBLISHED_HPP

// Figures from A. M. Alzuhair and A. Alherz, "Random Proposals: A Softmax-Based
// Local-Improvement Framework for Maximum Weighted Matching", arXiv:2606.12692.
// Weights are in percent of the optimum.

namespace matching_tools::bench::published
{

constexpr int betas[] = { 12, 25, 50, 75, 100, 115 };

struct best_result
{
    const char* graph;
    const char* stand_in; // our choice
    double proposals, greedy, suitor;
    double proposals_seconds, greedy_seconds, suitor_seconds;
};

// Table 1: Random Proposals at K = 20 and its best beta.
constexpr best_result best_results[] = {
    { "kron_g500-logn21", "kron48", 86.96, 78.14, 78.18, 9.53, 37.907, 2.8819 },
    { "europe_osm", "path", 96.72, 96.29, 96.29, 113.78, 24.050, 4.0690 },
    { "com-LiveJournal", "social", 90.30, 85.12, 85.07, 18.29, 13.596, 2.4346 },
    { "rgg_n_2_23_s0", "rgg", 89.46, 92.67, 92.68, 23.26, 27.675, 3.2798 },
    { "mtx2010", "planar", 93.28, 91.66, 91.66, 2.60, 0.803, 0.1414 },
    { "kmer_V2a", "path", 96.87, 96.34, 96.34, 161.87, 27.632, 9.3311 },
    { "asia_osm", "path", 96.72, 96.32, 96.32, 28.25, 5.280, 0.8119 },
    { "nlpkkt200", "cube", 88.38, 94.31, 94.31, 69.99, 101.727, 10.6408 },
    { "hugebubbles-00010", "hex", 95.05, 94.90, 94.90, 69.95, 12.999, 4.6539 },
    { "ab305", "ba", 91.21, 88.35, 88.38, 157.46, 71.973, 22.1548 },
    { "ab205", "ba", 91.21, 88.36, 88.39, 96.11, 53.455, 15.3804 },
    { "ab105", "ba", 91.21, 88.35, 88.38, 45.90, 26.438, 6.7433 },
    { "er1", "er", 82.12, 77.16, 77.84, 5.55, 20.733, 1.9945 },
};

struct grid
{
    int table;
    const char* graph;
    const char* stand_in;
    double weight[8][6]; // by K, then beta
};

// Tables 2 to 5.
constexpr grid grids[] = {
    { 2, "kron_g500-logn21", "kron48",
        {
            { 47.46, 46.91, 46.65, 46.55, 46.51, 46.49 },
            { 58.90, 58.40, 58.16, 58.07, 58.04, 58.02 },
            { 65.54, 65.10, 64.90, 64.81, 64.78, 64.77 },
            { 75.65, 75.35, 75.20, 75.14, 75.12, 75.11 },
            { 81.44, 81.25, 81.15, 81.11, 81.09, 81.09 },
            { 85.00, 84.89, 84.83, 84.80, 84.80, 84.79 },
            { 86.30, 86.21, 86.17, 86.14, 86.13, 86.13 },
            { 86.96, 86.89, 86.85, 86.83, 86.82, 86.81 },
        } },
    { 3, "europe_osm", "path",
        {
            { 84.36, 83.27, 82.76, 82.57, 82.49, 82.45 },
            { 92.84, 92.46, 92.28, 92.21, 92.18, 92.17 },
            { 95.34, 95.23, 95.17, 95.14, 95.13, 95.13 },
            { 96.60, 96.63, 96.63, 96.63, 96.63, 96.63 },
            { 96.67, 96.71, 96.71, 96.71, 96.71, 96.71 },
            { 96.68, 96.71, 96.72, 96.72, 96.72, 96.72 },
            { 96.68, 96.71, 96.72, 96.72, 96.72, 96.72 },
            { 96.68, 96.71, 96.72, 96.72, 96.72, 96.72 },
        } },
    { 4, "com-LiveJournal", "social",
        {
            { 65.92, 65.03, 64.62, 64.47, 64.41, 64.38 },
            { 76.06, 75.40, 75.08, 74.97, 74.92, 74.90 },
            { 80.67, 80.16, 79.92, 79.83, 79.79, 79.77 },
            { 86.17, 85.90, 85.77, 85.72, 85.70, 85.69 },
            { 88.60, 88.44, 88.37, 88.34, 88.33, 88.32 },
            { 89.77, 89.67, 89.62, 89.61, 89.60, 89.59 },
            { 90.13, 90.05, 90.01, 89.99, 89.99, 89.98 },
            { 90.30, 90.23, 90.19, 90.18, 90.17, 90.17 },
        } },
    { 5, "rgg_n_2_23_s0", "rgg",
        {
            { 55.73, 54.95, 54.59, 54.46, 54.40, 54.38 },
            { 67.94, 67.34, 67.05, 66.95, 66.91, 66.89 },
            { 73.87, 73.40, 73.17, 73.09, 73.06, 73.04 },
            { 81.74, 81.46, 81.32, 81.27, 81.25, 81.24 },
            { 85.85, 85.67, 85.58, 85.56, 85.54, 85.54 },
            { 88.21, 88.10, 88.04, 88.03, 88.02, 88.01 },
            { 89.04, 88.95, 88.91, 88.90, 88.89, 88.88 },
            { 89.46, 89.38, 89.34, 89.33, 89.33, 89.32 },
        } },
};

} // namespace matching_tools::bench::published

#endif
