// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace matching_tools
{
namespace
{

std::string first_bytes(const byte_source& source)
{
    std::string head(512, '\0');
    std::size_t size = 0;
    while (size < head.size())
    {
        const std::size_t got = source(&head[size], head.size() - size);
        if (got == 0)
            break;
        size += got;
    }
    head.resize(size);
    return head;
}

byte_source preceded_by(std::string head, byte_source rest)
{
    return [head = std::move(head), rest = std::move(rest)](
               char* buffer, std::size_t size) mutable
    {
        if (head.empty())
            return rest(buffer, size);
        const std::size_t copied = head.copy(buffer, size);
        head.erase(0, copied);
        return copied;
    };
}

// Without a byte-order mark UTF-16 still shows: the high bytes of digits and
// separators are zero, and they fall on one side.
bool has_zero_high_bytes(std::string_view head, std::size_t high)
{
    std::size_t lead = 0, against = 0;
    for (std::size_t i = 0; i + 1 < head.size(); i += 2)
    {
        lead += std::size_t(head[i + high] == 0);
        against += std::size_t(head[i + 1 - high] == 0);
    }
    return lead > against + head.size() / 8 + 1;
}

} // namespace

byte_source decoded(byte_source source)
{
    std::string head = first_bytes(source);
    if (const source_filter unpack = unpacker_for(head))
    {
        source = unpack(preceded_by(head, std::move(source)));
        head = first_bytes(source);
    }

    for (const bool big_endian : { false, true })
        if (starts_with(head, big_endian ? "\xfe\xff" : "\xff\xfe"))
            return transcoded(preceded_by(head.substr(2), std::move(source)),
                big_endian ? "UTF-16BE" : "UTF-16LE");
    for (const bool big_endian : { false, true })
        if (has_zero_high_bytes(head, big_endian ? 0 : 1))
            return transcoded(preceded_by(head, std::move(source)),
                big_endian ? "UTF-16BE" : "UTF-16LE");

    while (starts_with(head, "\xef\xbb\xbf"))
        head.erase(0, 3);
    return preceded_by(head, std::move(source));
}

} // namespace matching_tools
