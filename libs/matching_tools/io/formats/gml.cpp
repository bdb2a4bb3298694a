// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/labelled_graph.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <charconv>
#include <iterator>
#include <string>
#include <utility>

// M. Himsolt's Graph Modelling Language: keys, each followed by a number, a
// string or a list in brackets.
namespace matching_tools
{
namespace
{

// HTML 4's names for letters and punctuation, in runs of code points.
constexpr std::pair< std::uint32_t, std::string_view > entity_names[] = {
    { 34, "quot" }, { 38, "amp apos" }, { 60, "lt" }, { 62, "gt" },
    { 160,
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not "
        "shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 "
        "ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde "
        "Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc "
        "Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
        "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml "
        "aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml "
        "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
        "uacute ucirc uuml yacute thorn yuml" },
    { 338, "OElig oelig" }, { 352, "Scaron scaron" }, { 376, "Yuml" },
    { 402, "fnof" }, { 710, "circ" }, { 732, "tilde" },
    { 913,
        "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu "
        "Xi Omicron Pi Rho" },
    { 931, "Sigma Tau Upsilon Phi Chi Psi Omega" },
    { 945,
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu "
        "xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega" },
    { 977, "thetasym upsih" }, { 982, "piv" }, { 8194, "ensp emsp" },
    { 8201, "thinsp" }, { 8204, "zwnj zwj lrm rlm" }, { 8211, "ndash mdash" },
    { 8216, "lsquo rsquo sbquo" }, { 8220, "ldquo rdquo bdquo" },
    { 8224, "dagger Dagger bull" }, { 8230, "hellip" }, { 8240, "permil" },
    { 8242, "prime Prime" }, { 8249, "lsaquo rsaquo" }, { 8254, "oline" },
    { 8260, "frasl" }, { 8364, "euro" }, { 8482, "trade" }
};

// What stands between & and ; in a string, or 0.
std::uint32_t gml_entity(std::string_view name)
{
    for (const auto& [first, names] : entity_names)
        if (names.find(name) != names.npos && has_word(names, name))
        {
            const std::size_t place = (' ' + std::string(names) + ' ')
                                          .find(' ' + std::string(name) + ' ');
            return first
                + std::uint32_t(
                    std::count(names.begin(), names.begin() + place, ' '));
        }
    if (!starts_with(name, "#"))
        return 0;
    const bool is_hex = starts_with(name, "#x");
    std::uint32_t code = 0;
    const char* const end = name.data() + name.size();
    const bool is_whole = std::from_chars(name.data() + (is_hex ? 2 : 1), end,
                              code, is_hex ? 16 : 10)
                              .ptr
        == end;
    return is_whole && boost::locale::utf::is_valid_codepoint(code) ? code : 0;
}

std::string without_entities(std::string_view text)
{
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        const std::size_t size
            = text[i] == '&' ? text.substr(i, 12).find(';') : text.npos;
        const std::uint32_t code
            = size == text.npos ? 0 : gml_entity(text.substr(i + 1, size - 1));
        if (code == 0)
            result += text[i];
        else
            boost::locale::utf::utf_traits< char >::encode(
                code, std::back_inserter(result));
        i += code == 0 ? 0 : size;
    }
    return result;
}

// In the rest of a line after an opening quote: whether the next quote cannot
// be the closing one, as in igraph's "Dwayne "Rock" Johnson" or "5" disk".
bool has_inner_quote(std::string_view rest)
{
    const std::size_t next = rest.find('"');
    if (next == rest.npos || next + 1 == rest.size())
        return false;
    const auto is_among
        = [](char c, std::string_view set) { return set.find(c) != set.npos; };
    if (!is_among(rest[next + 1], " \t]#"))
        return rest.find('"', next + 1) != rest.npos;
    return rest.back() == '"' && !is_among(rest[rest.size() - 2], " \t")
        && std::count(rest.begin(), rest.end(), '"') % 2 == 0
        && !starts_with(trimmed(rest.substr(next + 1)), "#");
}

class gml_reader
{
public:
    gml_reader(line_reader& lines, const read_options& options)
    : m_lines(lines), m_graph(lines, options)
    {
    }

    input_file read()
    {
        bool has_graph = false;
        while (advance() != token::end)
        {
            const bool is_graph = m_kind == token::word && m_text == "graph";
            if (m_kind == token::close)
                m_lines.fail("this ']' closes nothing");
            if (is_graph && advance() == token::open)
            {
                if (std::exchange(has_graph, true))
                    m_lines.fail(
                        "a second graph starts here; keep one in the file");
                read_graph();
            }
            else if (m_kind == token::open)
                skip_list();
        }
        if (!has_graph)
            m_lines.fail("there is no 'graph [' in this GML");
        if (!m_is_directed)
            m_graph.forget_directions();
        return m_graph.finish(false);
    }

private:
    enum class token
    {
        word,
        string,
        open,
        close,
        end
    };

    token advance()
    {
        for (m_rest = trimmed(m_rest); m_rest.empty() || m_rest[0] == '#';
             m_rest = trimmed(m_rest))
        {
            if (!m_lines.next_data(m_rest))
                return m_kind = token::end;
            m_tokens = 0;
        }
        ++m_tokens;
        const char first = m_rest[0];
        if (first == '"')
            return take_string();
        const std::size_t size = first == '[' || first == ']'
            ? 1
            : (std::min)(m_rest.find_first_of(" \t[]\""), m_rest.size());
        m_text = m_rest.substr(0, size);
        m_rest.remove_prefix(size);
        return m_kind = first == '[' ? token::open
            : first == ']'           ? token::close
                                     : token::word;
    }

    token take_string()
    {
        const std::uint64_t line = m_lines.number();
        m_text.clear();
        m_rest.remove_prefix(1);
        if (has_inner_quote(m_rest))
            return take_rest_of_line();
        while (m_rest.find('"') == m_rest.npos)
        {
            m_text.append(m_rest).append("\n");
            if (!m_lines.next(m_rest))
                m_lines.fail(line, "a quote is not closed");
        }
        const std::size_t size = m_rest.find('"');
        m_text = without_entities(m_text.append(m_rest.substr(0, size)));
        m_rest.remove_prefix(size + 1);
        return m_kind = token::string;
    }

    // Only a line of one key and its value shows where such a string ends.
    token take_rest_of_line()
    {
        if (m_tokens != 2 || m_rest.back() != '"')
            m_lines.fail("a string has a quote inside, so its end is unclear; "
                         "write that quote as &quot;");
        m_rest.remove_suffix(1);
        for (std::size_t i = 0; i < m_rest.size(); ++i)
            if (m_rest.substr(i, 2) != "\\\"")
                m_text += m_rest[i];
        m_text = without_entities(m_text);
        m_rest = {};
        return m_kind = token::string;
    }

    token advance_in_list()
    {
        if (advance() == token::end)
            m_lines.fail("a list is not closed: the file is truncated");
        return m_kind;
    }

    void skip_list()
    {
        for (std::uint64_t depth = 1; depth > 0;)
        {
            advance_in_list();
            depth = depth + (m_kind == token::open) - (m_kind == token::close);
        }
    }

    // Takes a key and the first token of its value, unless the list ends.
    bool next_pair(std::string& key)
    {
        if (advance_in_list() == token::close)
            return false;
        if (m_kind != token::word || !may_be_title(m_text))
            m_lines.fail("a key is expected, not " + cited(m_text));
        key = m_text;
        if (advance_in_list() == token::close)
            m_lines.fail("the key " + cited(key) + " has no value");
        return true;
    }

    void read_graph()
    {
        for (std::string key; next_pair(key);)
            if (m_kind != token::open)
                m_is_directed
                    = key == "directed" ? m_text != "0" : m_is_directed;
            else if (key == "node")
                read_node();
            else if (key == "edge")
                read_edge();
            else
                skip_list();
    }

    // Ids are integers, so 3, +3 and 03 are one. A string stays as it is.
    std::string id_in_text() const
    {
        const bool is_negative = starts_with(m_text, "-");
        const std::string digits
            = m_text.substr(is_negative || starts_with(m_text, "+") ? 1 : 0);
        if (m_kind != token::word || !all_digits(digits))
            return m_text;
        const std::size_t first = digits.find_first_not_of('0');
        return first == digits.npos
            ? "0"
            : (is_negative ? "-" : "") + digits.substr(first);
    }

    void read_node()
    {
        std::optional< std::string > id;
        std::string label, name;
        for (std::string key; next_pair(key);)
            if (m_kind == token::open)
                skip_list();
            else if (key == "id")
                id = id_in_text();
            else if (key == "label" || key == "name")
                (key == "label" ? label : name) = m_text;
        if (!id && label.empty())
            m_lines.fail("the node has no id");
        const std::uint32_t v = m_graph.vertex(id.value_or(label));
        m_graph.labels().offer(v, "label", label);
        m_graph.labels().offer(v, "name", name);
    }

    void read_edge()
    {
        std::optional< std::uint32_t > u, v;
        for (std::string key; next_pair(key);)
            if (m_kind == token::open)
                skip_list();
            else if (key == "source" || key == "target")
                (key == "source" ? u : v) = m_graph.vertex(id_in_text());
            else
                m_graph.edges().offer(key, m_text, m_lines.number());
        if (!u || !v)
            m_lines.fail("the edge lacks its source or its target");
        m_graph.add_edge(*u, *v, true);
    }

    line_reader& m_lines;
    labelled_graph m_graph;
    std::string_view m_rest; // of the line
    std::size_t m_tokens = 0; // taken from the line
    token m_kind = token::end;
    std::string m_text;
    bool m_is_directed = false;
};

} // namespace

bool opens_gml(std::string_view line, std::string_view next)
{
    if (starts_with(line, "Creator \"") || starts_with(line, "Creator\t\""))
        line = trimmed(
            line.substr((std::min)(line.find('"', 9), line.size() - 1) + 1));
    if (!starts_with(line, "graph"))
        return false;
    line = trimmed(line.substr(5));
    // "graph [rankdir=LR]" is DOT's.
    return line.empty() ? starts_with(next, "[")
                        : line[0] == '['
            && line.substr(0, line.find('"')).find('=') == line.npos;
}

input_file read_gml(line_reader& lines, const read_options& options)
{
    return gml_reader(lines, options).read();
}

} // namespace matching_tools
