// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

namespace matching_tools
{

byte_source transcoded(byte_source source, const std::string& encoding)
{
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast< std::intptr_t >(opened) == -1)
        throw source_error("the encoding " + cited(encoding)
            + " is not known; save the file as UTF-8");
    return [converter = std::shared_ptr< void >(opened,
                [](void* c) { iconv_close(static_cast< iconv_t >(c)); }),
               source = std::move(source), encoding, bytes = std::string(),
               text = std::string()](char* buffer, std::size_t size) mutable
    {
        constexpr std::size_t block = 1 << 14;
        while (text.empty())
        {
            const std::size_t kept = bytes.size();
            bytes.resize(kept + block);
            bytes.resize(kept + source(&bytes[kept], block));
            if (bytes.empty())
                break;
            text.resize(4 * bytes.size()); // UTF-8's longest character
            char *in = bytes.data(), *out = text.data();
            std::size_t unread = bytes.size(), room = text.size();
            const bool is_illegal
                = iconv(static_cast< iconv_t >(converter.get()), &in, &unread,
                      &out, &room)
                    == std::size_t(-1)
                && errno == EILSEQ;
            // The text before a fault goes out first, so that its line is
            // known.
            if (room == text.size() && (is_illegal || bytes.size() == kept))
                throw source_error("the " + encoding + " text "
                    + (is_illegal ? "has an illegal character, such as half of "
                                    "a surrogate pair"
                                  : "ends inside a character: the file is "
                                    "truncated"));
            text.resize(text.size() - room);
            bytes.erase(0, bytes.size() - unread);
        }
        const std::size_t copied = text.copy(buffer, size);
        text.erase(0, copied);
        return copied;
    };
}

} // namespace matching_tools
