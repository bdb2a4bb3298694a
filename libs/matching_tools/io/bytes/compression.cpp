// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include <algorithm>
#include <memory>
#include <new>
#include <string>
#include <utility>
#include <vector>

namespace matching_tools
{
namespace
{

struct byte_range
{
    char* data;
    std::size_t size;
};

enum class codec_status
{
    going,
    ended,
    damaged
};

// A codec unpacks one member of a file. Its step() moves both ranges on.
template < class Stream, class Function >
auto step_stream(Stream& s, byte_range& in, byte_range& out, Function step)
{
    s.next_in = reinterpret_cast< decltype(s.next_out) >(in.data);
    s.avail_in = unsigned(in.size);
    s.next_out = reinterpret_cast< decltype(s.next_out) >(out.data);
    s.avail_out = unsigned(out.size);
    const auto status = step();
    in = { in.data + (in.size - s.avail_in), s.avail_in };
    out = { out.data + (out.size - s.avail_out), s.avail_out };
    return status;
}

void check_memory(bool suffices)
{
    if (!suffices)
        throw std::bad_alloc();
}

codec_status status_of(bool has_ended, bool is_sound)
{
    return has_ended ? codec_status::ended
        : is_sound   ? codec_status::going
                     : codec_status::damaged;
}

struct gzip_codec
{
    static constexpr const char* name = "gzip";
    static constexpr int gzip_wrapper = 16;
    z_stream s {};

    gzip_codec()
    {
        check_memory(inflateInit2(&s, MAX_WBITS + gzip_wrapper) == Z_OK);
    }
    ~gzip_codec() { inflateEnd(&s); }

    codec_status step(byte_range& in, byte_range& out)
    {
        const int status
            = step_stream(s, in, out, [&] { return inflate(&s, Z_NO_FLUSH); });
        check_memory(status != Z_MEM_ERROR);
        return status_of(
            status == Z_STREAM_END, status == Z_OK || status == Z_BUF_ERROR);
    }
};

struct bzip2_codec
{
    static constexpr const char* name = "bzip2";
    bz_stream s {};

    bzip2_codec() { check_memory(BZ2_bzDecompressInit(&s, 0, 0) == BZ_OK); }
    ~bzip2_codec() { BZ2_bzDecompressEnd(&s); }

    codec_status step(byte_range& in, byte_range& out)
    {
        const int status
            = step_stream(s, in, out, [&] { return BZ2_bzDecompress(&s); });
        check_memory(status != BZ_MEM_ERROR);
        return status_of(status == BZ_STREAM_END, status == BZ_OK);
    }
};

struct xz_codec
{
    static constexpr const char* name = "xz";
    // xz -9 needs 65 MiB. A header may claim 4 GiB.
    static constexpr std::uint64_t memory_limit = 1 << 28;
    lzma_stream s {};

    xz_codec()
    {
        check_memory(lzma_stream_decoder(&s, memory_limit, 0) == LZMA_OK);
    }
    ~xz_codec() { lzma_end(&s); }

    codec_status step(byte_range& in, byte_range& out)
    {
        const lzma_ret status
            = step_stream(s, in, out, [&] { return lzma_code(&s, LZMA_RUN); });
        check_memory(status != LZMA_MEM_ERROR);
        if (status == LZMA_MEMLIMIT_ERROR)
            throw source_error("the xz dictionary is above the limit of 256 "
                               "MiB; pipe the file through xzcat");
        return status_of(status == LZMA_STREAM_END,
            status == LZMA_OK || status == LZMA_BUF_ERROR);
    }
};

struct zstd_codec
{
    static constexpr const char* name = "zstd";
    ZSTD_DStream* s = ZSTD_createDStream();

    zstd_codec() { check_memory(s != nullptr); }
    ~zstd_codec() { ZSTD_freeDStream(s); }

    codec_status step(byte_range& in, byte_range& out)
    {
        ZSTD_inBuffer from { in.data, in.size, 0 };
        ZSTD_outBuffer to { out.data, out.size, 0 };
        const std::size_t hint = ZSTD_decompressStream(s, &to, &from);
        if (ZSTD_isError(hint) != 0)
            throw source_error(
                std::string("the zstd data is damaged, or needs zstdcat: ")
                + ZSTD_getErrorName(hint));
        in = { in.data + from.pos, in.size - from.pos };
        out = { out.data + to.pos, out.size - to.pos };
        return status_of(hint == 0, true);
    }
};

// `cat a.gz b.gz` is a gzip file too, and tapes pad one with zeros. The same
// holds for the other three. Boost.Iostreams refuses such padding, and takes a
// truncated zstd file for a whole one, so the codecs are called directly.
template < class Codec >
class unpacker
{
public:
    explicit unpacker(byte_source source) : m_source(std::move(source)) { }

    std::size_t read(char* buffer, std::size_t size)
    {
        byte_range out { buffer, (std::min)(size, std::size_t(1) << 30) };
        while (out.data == buffer)
        {
            if (m_in.size == 0)
                m_in = { m_input.data(),
                    m_source(m_input.data(), m_input.size()) };
            const bool is_at_end = m_in.size == 0;
            if (!m_codec && is_at_end)
                break;
            if (!m_codec && *m_in.data == 0)
            {
                m_in = { m_in.data + 1, m_in.size - 1 };
                continue;
            }
            if (!m_codec)
                m_codec = std::make_unique< Codec >();
            const codec_status status = m_codec->step(m_in, out);
            if (status == codec_status::ended)
                m_codec.reset();
            else if (status == codec_status::damaged)
                fail("is damaged");
            else if (is_at_end && out.data == buffer)
                fail("ends early: the file is truncated");
        }
        return std::size_t(out.data - buffer);
    }

private:
    [[noreturn]] static void fail(const char* cause)
    {
        throw source_error(
            std::string("the ") + Codec::name + " data " + cause);
    }

    byte_source m_source;
    std::vector< char > m_input = std::vector< char >(std::size_t(1) << 16);
    byte_range m_in { nullptr, 0 };
    std::unique_ptr< Codec > m_codec; // none between members
};

template < class Codec >
byte_source unpacked(byte_source source)
{
    return [state = std::make_shared< unpacker< Codec > >(std::move(source))](
               char* buffer, std::size_t size)
    { return state->read(buffer, size); };
}

} // namespace

source_filter unpacker_for(std::string_view head)
{
    if (starts_with(head, "\x1f\x8b"))
        return unpacked< gzip_codec >;
    if (starts_with(head, "BZh") && head.size() >= 10
        && is_one_of(head.substr(4, 6), { "1AY&SY", "\x17rE8P\x90" }))
        return unpacked< bzip2_codec >;
    if (starts_with(head, "\xfd\x37zXZ"))
        return unpacked< xz_codec >;
    // A frame that is to be skipped, as pzstd's first, has one of sixteen
    // marks.
    if (starts_with(head, "\x28\xb5\x2f\xfd")
        || (head.size() >= 4 && (head[0] & 0xf0) == 0x50
            && head.substr(1, 3) == "*M\x18"))
        return unpacked< zstd_codec >;
    return nullptr;
}

} // namespace matching_tools
