// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/xml.hpp"

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <expat.h>

#include <algorithm>
#include <array>
#include <exception>
#include <memory>
#include <new>
#include <set>
#include <utility>
#include <vector>

namespace matching_tools
{
namespace
{

using parser_pointer
    = std::unique_ptr< XML_ParserStruct, void (*)(XML_Parser) >;

// It is given UTF-8, whatever the document declares.
parser_pointer make_parser()
{
    parser_pointer parser(XML_ParserCreate("UTF-8"), XML_ParserFree);
    if (parser == nullptr)
        throw std::bad_alloc();
    return parser;
}

// What the declaration names, in lower case, or else nothing.
std::string declared_encoding(const preview& ahead)
{
    constexpr std::size_t longest = 200; // a declaration has some 60 bytes
    std::string head;
    for (std::size_t i = 0; i < ahead.lines.size() && head.size() < longest;
         ++i)
        head.append(trimmed(ahead.lines[i]).substr(0, longest)).append("\n");
    std::array< char, longest > name {};
    const parser_pointer parser = make_parser();
    XML_SetUserData(parser.get(), name.data());
    XML_SetXmlDeclHandler(parser.get(),
        [](void* result, const char*, const char* encoding, int)
        {
            std::string_view(encoding != nullptr ? encoding : "")
                .copy(static_cast< char* >(result), longest - 1);
        });
    XML_Parse(parser.get(), head.data(),
        int((std::min)(head.find('>'), head.size() - 1) + 1), 0);
    return lower_case(name.data());
}

// The lines that are left, each with its end.
byte_source rest_of(line_reader& lines)
{
    return [&lines, line = std::string_view(), is_open = false,
               is_first = true](char* buffer, std::size_t size) mutable
    {
        std::size_t given = 0;
        while (given < size && (is_open || lines.next(line)))
        {
            if (std::exchange(is_first, false))
                line.remove_prefix(
                    (std::min)(line.find_first_not_of(" \t"), line.size()));
            const std::size_t copied = line.copy(buffer + given, size - given);
            line.remove_prefix(copied);
            given += copied;
            is_open = given == size;
            if (!is_open)
                buffer[given++] = '\n';
        }
        return given;
    };
}

class xml_stream
{
public:
    xml_stream(
        const line_reader& lines, std::string_view root, xml_listener& listener)
    : m_lines(lines),
      m_root(root),
      m_listener(listener),
      m_lines_above(lines.number())
    {
        XML_Parser parser = m_parser.get();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser, call< &xml_stream::start >, call< &xml_stream::end >);
        XML_SetCharacterDataHandler(parser, call< &xml_stream::add_text >);
        XML_SetStartDoctypeDeclHandler(parser, call< &xml_stream::doctype >);
        XML_SetSkippedEntityHandler(
            parser, call< &xml_stream::unknown_entity >);
    }

    // Expat scans an unfinished tag anew on each call, so it gets large pieces.
    void read(const byte_source& source)
    {
        constexpr std::size_t piece = 1 << 20;
        for (std::size_t got = 1; got > 0;)
        {
            const std::size_t kept = m_pending.size();
            m_pending.resize(kept + piece / 64);
            got = source(&m_pending[kept], piece / 64);
            m_pending.resize(kept + got);
            if (got == 0 || m_pending.size() >= piece)
                parse(got == 0);
        }
    }

private:
    void parse(bool is_last)
    {
        // The last line's end would put a fault of truncation on the next line.
        const bool has_end = is_last && ends_with(m_pending, "\n");
        const XML_Status status = XML_Parse(m_parser.get(), m_pending.data(),
            int(m_pending.size()) - int(has_end), int(is_last));
        if (m_error)
            std::rethrow_exception(m_error);
        const XML_Error code = XML_GetErrorCode(m_parser.get());
        if (code == XML_ERROR_NO_MEMORY)
            throw std::bad_alloc();
        const bool is_cut
            = code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN;
        if (status != XML_STATUS_OK)
            fail(std::string("the XML is malformed: ") + XML_ErrorString(code)
                + (is_cut ? "; the file may be truncated" : ""));
        m_since_event += m_pending.size();
        if (m_since_event > std::size_t(17) << 20)
            fail("a tag or a comment is longer than the limit of 16 MiB");
        m_pending.clear();
    }

    // No exception may pass through Expat.
    template < auto Member, class... Arguments >
    static void call(void* data, Arguments... arguments)
    {
        auto& self = *static_cast< xml_stream* >(data);
        self.m_since_event = 0;
        try
        {
            if (!self.m_error)
                (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_error = std::current_exception();
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    std::uint64_t line() const
    {
        return m_lines_above + XML_GetCurrentLineNumber(m_parser.get());
    }
    [[noreturn]] void fail(const std::string& cause) const
    {
        m_lines.fail(line(), cause);
    }

    // Whether the element is in another namespace than the root, by its prefix
    // or by a default of its own. Expat's handling of namespaces would refuse a
    // prefix that is not declared, as some writers leave it.
    bool is_foreign(std::string_view prefix, const xml_tag& tag)
    {
        const auto bound = tag.find(
            prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix));
        if (m_open.empty())
        {
            m_namespace = bound.value_or("");
            m_prefixes = { std::string(prefix), "" };
            for (const char** pair = tag.attributes; *pair != nullptr;
                 pair += 2)
                if (starts_with(pair[0], "xmlns:") && pair[1] == m_namespace)
                    m_prefixes.emplace(pair[0] + 6);
            return false;
        }
        return starts_with(tag.parent, ":")
            || (bound && !bound->empty() && !m_namespace.empty()
                    ? *bound != m_namespace
                    : m_prefixes.count(prefix) == 0);
    }

    void start(const char* qualified, const char** attributes)
    {
        const std::string_view whole = qualified;
        const std::size_t colon = whole.find(':');
        xml_tag tag { {},
            m_open.empty() ? std::string_view() : m_open.back().name,
            attributes, line(), m_lines };
        std::string name(whole.substr(colon + 1));
        if (is_foreign(colon == whole.npos ? "" : whole.substr(0, colon), tag))
            name.insert(0, ":");
        tag.name = name;
        if (m_open.empty() && name != m_root)
            fail("the root element is " + cited(name) + ", not "
                + cited(m_root));
        if (m_open.size() == max_nesting)
            fail("elements are nested deeper than the limit of "
                + std::to_string(max_nesting));
        m_listener.start(tag);
        m_open.push_back({ std::move(name), {} });
    }

    void end(const char*)
    {
        const auto& [name, text] = m_open.back();
        m_listener.end(name,
            std::string_view(text).substr(
                0, text.find_last_not_of(white_space) + 1),
            line());
        m_open.pop_back();
    }

    // What is longer than any name is of no use, such as yEd's pictures.
    void add_text(const char* bytes, int size)
    {
        std::string& text = m_open.back().text;
        std::string_view piece(bytes, std::size_t(size));
        if (text.empty())
            piece.remove_prefix(
                (std::min)(piece.find_first_not_of(white_space), piece.size()));
        if (text.size() <= max_name_bytes)
            text.append(piece);
    }

    void doctype(const char*, const char*, const char*, int has_declarations)
    {
        if (has_declarations != 0)
            fail("the DOCTYPE declares entities or defaults, which are never "
                 "expanded; pass the file through xmllint --noent --dropdtd if "
                 "you trust it");
    }

    void unknown_entity(const char* name, int)
    {
        fail("the entity " + cited(name)
            + " is declared elsewhere, and nothing is fetched");
    }

    static constexpr const char* white_space = " \t\n";
    struct element
    {
        std::string name, text;
    };

    const line_reader& m_lines;
    std::string_view m_root;
    xml_listener& m_listener;
    parser_pointer m_parser = make_parser();
    std::uint64_t m_lines_above;
    std::vector< element > m_open;
    std::string m_namespace; // of the root
    std::set< std::string, std::less<> > m_prefixes; // that stand for it
    std::string m_pending;
    std::size_t m_since_event = 0;
    std::exception_ptr m_error;
};

} // namespace

std::optional< std::string_view > xml_tag::find(
    std::string_view attribute) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
        if (pair[0] == attribute)
            return pair[1];
    return std::nullopt;
}

std::string_view xml_tag::required(std::string_view attribute) const
{
    const auto value = find(attribute);
    if (!value)
        lines.fail(
            line, "the element " + cited(name) + " has no " + cited(attribute));
    return *value;
}

void parse_xml(
    line_reader& lines, std::string_view root, xml_listener& listener)
{
    const preview ahead = lines.look_ahead();
    if (ahead.lines.empty())
        lines.fail("there is no XML document");
    // Text that came in UTF-16 is UTF-8 by now, and Python spells Latin-1 with
    // a hyphen that iconv does not know.
    const std::string encoding = declared_encoding(ahead);
    const bool is_unicode = starts_with(encoding, "utf")
        || is_one_of(encoding, { "", "unicode", "ascii", "us-ascii" });
    xml_stream stream(lines, root, listener);
    try
    {
        stream.read(is_unicode
                ? rest_of(lines)
                : transcoded(rest_of(lines),
                    encoding == "latin-1" ? "latin1" : encoding));
    }
    catch (const source_error& error)
    {
        lines.fail(ahead.first_number, error.what());
    }
}

bool opens_element(std::string_view line, std::string_view name)
{
    if (!starts_with(line, "<"))
        line.remove_prefix((std::min)(line.find("-->"), line.size()));
    for (std::size_t start = line.find('<'); start != line.npos;
         start = line.find('<', start + 1))
    {
        const std::string_view tag = line.substr(
            start + 1, line.find_first_of(" \t<>", start + 1) - start - 1);
        if (tag.substr(tag.find(':') + 1) == name)
            return true;
    }
    return false;
}

} // namespace matching_tools
