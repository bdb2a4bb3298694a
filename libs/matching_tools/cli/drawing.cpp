// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "writers.hpp"

#include <algorithm>
#include <cmath>

namespace bgl_match
{
namespace
{

// Fits the points into a picture, at one scale on both axes.
class picture_frame
{
public:
    explicit picture_frame(const plane_positions& positions)
    : m_least(positions.at(0)), m_most(m_least)
    {
        for (const auto& p : positions)
            for (const std::size_t axis : { 0, 1 })
            {
                m_least[axis] = (std::min)(m_least[axis], p[axis]);
                m_most[axis] = (std::max)(m_most[axis], p[axis]);
            }
        m_half_extent = (std::max)(
            m_most[0] / 2 - m_least[0] / 2, m_most[1] / 2 - m_least[1] / 2);
    }

    double x(const std::array< double, 2 >& p) const
    {
        return margin + length(m_least[0], p[0]);
    }
    double y(const std::array< double, 2 >& p) const
    {
        return margin + length(p[1], m_most[1]);
    }
    double width() const { return x(m_most) + margin; }
    double height() const { return y(m_least) + margin; }

private:
    static constexpr double side = 960, margin = 20;

    // In halves, which cannot overflow.
    double length(double from, double to) const
    {
        return m_half_extent > 0 ? (to / 2 - from / 2) / m_half_extent * side
                                 : 0;
    }

    std::array< double, 2 > m_least, m_most;
    double m_half_extent;
};

std::string attribute(const char* name, double value)
{
    return ' ' + std::string(name) + "=\""
        + exact_text(std::round(value * 100) / 100) + '"';
}

} // namespace

void draw_pairs(const matching& m, const plane_positions& positions,
    std::optional< std::uint64_t > first_side_size, const text_sink& write)
{
    const picture_frame frame(positions);
    // About a tenth of the spacing of points that are spread evenly.
    const double radius
        = (std::min)(5.0, 110 / std::sqrt(double(positions.size())));
    text_buffer out(write);
    const std::string size = attribute("width", frame.width())
        + attribute("height", frame.height());
    out << "<svg xmlns=\"http://www.w3.org/2000/svg\"" << size
        << " viewBox=\"0 0 " << exact_text(frame.width()) << " "
        << exact_text(frame.height()) << "\">\n<rect" << size
        << " fill=\"white\"/>\n<g stroke=\"#444444\""
        << attribute("stroke-width", 0.6 * radius) << ">\n";

    m.for_each_pair(
        [&](std::uint32_t u, std::uint32_t v)
        {
            const auto &a = positions[u], &b = positions[v];
            out << "<line" << attribute("x1", frame.x(a))
                << attribute("y1", frame.y(a)) << attribute("x2", frame.x(b))
                << attribute("y2", frame.y(b)) << "/>\n";
        });

    const std::vector< std::uint32_t > load = m.loads();
    for (std::size_t v = 0; v < positions.size(); ++v)
    {
        // Blue and vermilion, which the colour-blind can tell apart.
        const char* const colour = v == 0 ? "#0072b2" : "#d55e00";
        if (v == 0 || v == first_side_size)
            out << "</g>\n<g fill=\"" << colour << "\" stroke=\"" << colour
                << "\"" << attribute("stroke-width", 0.4 * radius) << ">\n";
        out << "<circle" << attribute("cx", frame.x(positions[v]))
            << attribute("cy", frame.y(positions[v])) << attribute("r", radius)
            << (load[v] != 0 ? "/>\n" : " fill=\"white\"/>\n");
    }
    out << "</g>\n</svg>\n";
    out.flush();
}

} // namespace bgl_match
