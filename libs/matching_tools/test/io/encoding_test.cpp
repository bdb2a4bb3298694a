// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

#include <bzlib.h>
#include <lzma.h>
#include <zstd.h>

#include <cstdlib>
#include <map>
#include <random>
#include <tuple>
#include <utility>

using namespace test;

namespace
{

std::string utf16(const std::u16string& text, bool big_endian)
{
    std::string bytes;
    for (const char16_t unit : text)
        for (const int shift : { 0, 8 })
            bytes += char(unit >> (big_endian ? 8 - shift : shift));
    return bytes;
}

std::vector< std::string > packed_in_each_way(std::string text)
{
    std::string bz2(999, '\0'), xz = bz2, zstd = bz2;
    auto bz2_size = unsigned(bz2.size());
    BZ2_bzBuffToBuffCompress(
        bz2.data(), &bz2_size, text.data(), unsigned(text.size()), 1, 0, 0);
    std::size_t xz_size = 0;
    lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr,
        reinterpret_cast< std::uint8_t* >(text.data()), text.size(),
        reinterpret_cast< std::uint8_t* >(xz.data()), &xz_size, xz.size());
    zstd.resize(
        ZSTD_compress(zstd.data(), zstd.size(), text.data(), text.size(), 1));
    return { gzipped(text), bz2.substr(0, bz2_size), xz.substr(0, xz_size),
        zstd };
}

} // namespace

BOOST_AUTO_TEST_SUITE(encoding)

BOOST_AUTO_TEST_CASE(every_format_in_every_dress)
{
    for (const std::string clean : { "%%MatrixMarket matrix coordinate real "
                                     "general\n4 4 2\n1 2 5\n4 2 7\n",
             "4 2 1\n2 5\n1 5 4 7\n\n2 7\n", "p sp 4 2\na 1 2 5\na 4 2 7\n",
             "u v w\n1 2 5\n4 2 7\n" })
    {
        const std::string windows = replaced(clean, '\n', "\r\n");
        const std::u16string wide(windows.begin(), windows.end());
        for (const std::string& text :
            { clean, windows, replaced(clean, '\n', "\r"),
                replaced(clean, ' ', "\t"), replaced(clean, '\n', " \n"),
                clean.substr(0, clean.size() - 1), '\n' + clean + "\n\n",
                "\xef\xbb\xbf" + clean, "A title\n" + clean,
                utf16(u'\xfeff' + wide, false), utf16(u'\xfeff' + wide, true),
                utf16(wide, false), utf16(wide, true), gzipped(clean),
                gzipped(clean.substr(0, 9)) + gzipped(clean.substr(9)),
                gzipped(utf16(u'\xfeff' + wide, false)) })
            for (const std::size_t piece : { 1, 4096 })
                expect(outcome(text, "f", {}, piece), "1-2:5 2-4:7");
    }
}

BOOST_AUTO_TEST_CASE(utf16_names_become_utf8)
{
    const std::string padding
        = utf16(u'\xfeff' + std::u16string(300, '\n'), false);
    expect(
        outcome(padding + utf16(u"\u00eb \U0001f600 2\n", false), "f", {}, 1),
        "\xc3\xab-\xf0\x9f\x98\x80:2");
}

BOOST_AUTO_TEST_CASE(each_compression_may_have_members_and_padding)
{
    const auto first = packed_in_each_way("1 2 3\n3 "),
               second = packed_in_each_way("4 5\n");
    for (std::size_t i = 0; i < first.size(); ++i)
    {
        const std::string both = first[i] + second[i];
        for (const std::size_t piece : { 1, 4096 })
            expect(outcome(both + std::string(600, '\0'), "f", {}, piece),
                "1-2:3 3-4:5");
        for (std::size_t size = 10; size < first[i].size(); ++size)
            expect_parts(
                outcome(both.substr(0, size)), { "error: f:", "truncated" });
        expect_parts(
            outcome(both + "not packed at all\n"), { "error: f:", "damaged" });
    }
}

BOOST_AUTO_TEST_CASE(zstd_may_open_with_any_skippable_frame)
{
    for (char mark = 0x50; mark < 0x60; ++mark)
        expect(outcome(mark + std::string("*M\x18\1\0\0\0x", 8)
                   + packed_in_each_way("1 2 3\n").back()),
            "1-2:3");
}

BOOST_AUTO_TEST_CASE(damage_is_refused)
{
    const std::string packed = gzipped("1 2 3\n3 4 5\n");
    for (std::size_t size = 2; size < packed.size(); ++size)
        expect_parts(
            outcome(packed.substr(0, size)), { "error: f:", "truncated" });
    std::string flipped = packed;
    flipped[packed.size() - 6] ^= 1;
    expect_parts(outcome(flipped), { "error: f:", "damaged" });
    expect_parts(outcome(packed + "5 6 7\n"), { "error: f:", "damaged" });

    expect_parts(outcome(utf16(u"\xfeff"
                               "1 2\n3 4",
                             false)
                     + 'x'),
        { "error: f:2:", "truncated" });
    expect_parts(outcome(utf16(u"\xfeff"
                               "1 2\n3 \xd800 5\n",
                     false)),
        { "error: f:2:", "surrogate" });
    expect_parts(
        outcome(std::string("1 2 3\r\n3 4 5\r\n") + std::string(9, '\0')),
        { "error: f:3:", "NUL" });
}

BOOST_AUTO_TEST_CASE(lines_may_be_longer_than_a_block)
{
    constexpr unsigned leaves = 40'000;
    std::string text
        = std::to_string(leaves + 1) + ' ' + std::to_string(leaves) + '\n';
    for (unsigned v = 2; v <= leaves + 1; ++v)
        text += std::to_string(v) + ' ';
    for (unsigned v = 0; v < leaves; ++v)
        text += "\r\n1";
    BOOST_TEST(read(text).report.edges == leaves);
    expect_parts(outcome(text + 'x'), { "error: f:40002:" });
}

BOOST_AUTO_TEST_CASE(numbers_are_read_as_strtod_reads_them)
{
    std::mt19937_64 gen(1);
    std::string text;
    std::vector< double > expected;
    for (int i = 0; i < 20'000; ++i)
    {
        std::string weight = std::to_string(1 + (gen() >> (1 + gen() % 63)));
        if (i % 4 != 0)
            weight.insert(gen() % (weight.size() + 1), ".");
        if (i % 5 == 0)
            weight += 'e' + std::to_string(int(gen() % 400) - 200);
        expected.push_back(std::strtod(weight.c_str(), nullptr));
        text += "0 " + std::to_string(i + 1) + ' ' + weight + '\n';
    }
    const auto edges = std::get< 1 >(read(text).graph).edges;
    BOOST_TEST(std::equal(edges.begin(), edges.end(), expected.begin(),
        expected.end(), [](const auto& e, double w) { return e.weight == w; }));
}

// A blank at the end of each line keeps it from the one-pass parser.
BOOST_AUTO_TEST_CASE(plain_rows_are_read_as_all_others_are)
{
    const std::string mtx = "%%MatrixMarket matrix coordinate real general\n";
    const std::vector< std::string > ids { "1", "2", "30", "007", "99", "100" },
        names { "a", "b.c", "7", "\xc3\xab", "x#y", std::string(40, 'n') },
        weights { "5", "0", "-2", "0.25", "1e3", "9007199254740993", "+4" },
        faults { "", "0", "101", "x", "nan", "1 1" };
    const std::tuple< std::string, std::string, char, bool > forms[]
        = { { mtx + "100 100 200\n", "", ' ', false },
              { "p sp 100 200\n", "a ", ' ', false }, { "", "", '\t', false },
              { "from,to,weight\n", "", ',', true }, { "", "", ' ', true } };
    std::mt19937_64 gen(3);
    const auto any
        = [&](const auto& list) { return list[gen() % list.size()]; };
    for (const auto& [header, opening, gap, is_named] : forms)
        for (int trial = 0; trial < 30; ++trial)
        {
            std::string text = header;
            for (int row = 0; row < 200; ++row)
            {
                const bool is_spoilt = trial % 2 == 1 && row == 100;
                text.append(opening)
                    .append(any(is_named ? names : ids) + gap)
                    .append(any(is_spoilt ? faults
                            : is_named    ? names
                                          : ids))
                    .append(gap + any(weights))
                    .append("\n");
            }
            const std::string general = outcome(replaced(text, '\n', " \n"));
            expect(outcome(text), general);
            expect(outcome(replaced(text, '\n', "\r\n")), general);
            BOOST_TEST((trial % 2 == 1 || general.find("error") != 0), general);
        }
}

BOOST_AUTO_TEST_CASE(merging_agrees_with_a_map)
{
    std::mt19937_64 gen(2);
    for (const std::uint64_t vertices : { 5, 300, 30'000 })
        for (const std::string prefix : { "", "v", "90000000000" })
        {
            using pair = std::pair< std::string, std::string >;
            std::map< pair, std::uint64_t > expected, actual;
            std::string text;
            for (int i = 0; i < 20'000; ++i)
            {
                // Some vertices have many edges, and most have few.
                const std::string u = prefix
                    + std::to_string(gen() % (i % 8 == 0 ? 3 : vertices)),
                                  v = prefix + std::to_string(gen() % vertices);
                const std::uint64_t w = 2 + gen() % 1000;
                text.append(u)
                    .append(" ")
                    .append(v)
                    .append(" ")
                    .append(std::to_string(w))
                    .append("\n");
                if (u != v)
                    expected[std::minmax(u, v)]
                        = (std::max)(expected[std::minmax(u, v)], w);
            }
            const graph_file file = read(text);
            const auto& edges = std::get< 0 >(file.graph).edges;
            for (const auto& e : edges)
                actual[std::minmax(file.name_of(e.u), file.name_of(e.v))]
                    = e.weight;
            BOOST_TEST((actual == expected));
            BOOST_TEST(edges.size() == expected.size());
            BOOST_TEST(std::is_sorted(edges.begin(), edges.end(),
                [](const auto& a, const auto& b)
                { return std::pair(a.u, a.v) < std::pair(b.u, b.v); }));
        }
}

BOOST_AUTO_TEST_CASE(a_name_in_two_normal_forms_draws_a_warning)
{
    const std::string composed = "Zo\xC3\xAB", decomposed = "Zoe\xCC\x88";
    const auto is_warned = [](const std::string& text)
    { return outcome(text).find("two normal forms") != std::string::npos; };
    BOOST_TEST(is_warned(composed + " a 1\n" + decomposed + " b 2\n"));
    BOOST_TEST(is_warned(
        "graph { \"" + decomposed + "\" -- a; \"" + composed + "\" -- b }"));
    // The same two marks, in either order.
    BOOST_TEST(is_warned("q\xCC\x87\xCC\xA3 a 1\nq\xCC\xA3\xCC\x87 b 2\n"));
    BOOST_TEST(!is_warned(decomposed + " a 1\n" + decomposed + " Zoe 2\n"));
}

BOOST_AUTO_TEST_SUITE_END()
