// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"
#include "writers.hpp"

#include <string>
#include <vector>

namespace bgl_match
{
namespace
{

constexpr std::uint32_t no_index = matching_certificate::no_set;

// A dual is a string, as many readers of JSON would round a number of 128 bits.
std::string dual_text(matching_certificate::value_type value)
{
    return '"' + exact_text(value) + '"';
}

std::string index_text(std::uint32_t index)
{
    return index == no_index ? "null" : std::to_string(index);
}

} // namespace

void write_certificate(const matching& m, const vertex_names& name_of,
    std::optional< std::uint64_t > first_side_size, const text_sink& write)
{
    const matching_certificate& proof = *m.certificate;
    text_buffer out(write);
    // Tiers change what the duals mean, so a reader of version 1 must refuse
    // them.
    out << "{\"format_version\":" << (proof.tiers.empty() ? "1" : "2")
        << ",\"objective\":" << json_string(bgl_match::name_of(proof.objective))
        << ",\"weight_type\":"
        << (std::holds_alternative< double >(m.weight) ? "\"double\""
                                                       : "\"integer\"")
        << ",\"exponent\":" << std::to_string(proof.exponent)
        << ",\"free_dual\":" << dual_text(proof.free_dual) << ",\"first_side\":"
        << (first_side_size ? std::to_string(*first_side_size) : "null")
        << ",\n\"vertices\":[";
    const std::vector< std::uint32_t > mates = m.mates();
    for (std::uint32_t v = 0; v < mates.size(); ++v)
        out << (v == 0 ? "\n" : ",\n")
            << "{\"name\":" << json_string(name_of(v))
            << ",\"mate\":" << index_text(mates[v])
            << ",\"dual\":" << dual_text(proof.vertex_duals[v]) << ",\"set\":"
            << index_text(
                   proof.vertex_sets.empty() ? no_index : proof.vertex_sets[v])
            << "}";
    out << "],\n\"odd_sets\":[";
    for (const auto& set : proof.odd_sets)
        out << (&set == proof.odd_sets.data() ? "\n" : ",\n")
            << "{\"dual\":" << dual_text(set.dual)
            << ",\"parent\":" << index_text(set.parent) << "}";
    for (const auto& tier : proof.tiers)
        out << (&tier == proof.tiers.data() ? "],\n\"tiers\":[" : ",")
            << "{\"unit\":" << exact_text(double(tier.unit))
            << ",\"closed_unit\":" << exact_text(double(tier.closed_unit))
            << "}";
    out << "]}\n";
    out.flush();
}

} // namespace bgl_match
