// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

using namespace test;

namespace
{

std::string graphml(const std::string& keys, const std::string& body)
{
    return "<?xml version='1.0' encoding='utf-8'?>\n<graphml xmlns='x'>" + keys
        + "<graph edgedefault='undirected'>\n" + body + "</graph></graphml>\n";
}

std::string repeated(const std::string& text, std::size_t count)
{
    return replaced(std::string(count, '.'), '.', text);
}

} // namespace

BOOST_AUTO_TEST_SUITE(attribute_formats)

BOOST_AUTO_TEST_CASE(a_quote_does_not_cut_a_gml_name_short)
{
    const auto named = [](const std::string& lines)
    {
        return outcome("graph [\nnode [\nid 0\n" + lines
            + "\n]\nnode [ id 1 ]\nedge [ source 0 target 1 ]\n]\n");
    };
    for (const std::string name :
        { "say \"hi\"", "D \"The Rock\" J", "\"x\"", "5\" disk", "5\"" })
        expect(named("name \"" + name + '"'), name + "-1:1");
    expect(named(R"(name "say \"hi\"")"), "say \"hi\"-1:1");
    expect(named(R"(name "a" kind "b")"), "a-1:1");
    expect_parts(named(R"(x 1 name "say "hi"")"), { "error: f:4:", "&quot;" });
}

BOOST_AUTO_TEST_CASE(one_graph_in_each_format)
{
    for (const std::string& text :
        { graphml("<key id='d0' for='edge' "
                  "attr.name='weight'><default>2.5</default></key>"
                  "<key id='d1' for='node' attr.name='name'/>",
              "<node id='n0'><data key='d1'>A &amp; B</data></node><node "
              "id='n1'><data key='d1'>\xc3\xab</data></node>"
              "<edge source='n0' target='n1'/><edge source='n1' "
              "target='c'><data key='d0'>\n 4 </data></edge>"),
            std::string(
                "<gexf><graph><attributes class='edge'><attribute id='0' "
                "title='year'/></attributes>"
                "<nodes><node id='0' label='A &amp; B'/><node id='1' "
                "label='&#235;'/><node id='c'/></nodes><edges>"
                "<edge source='0' target='1' weight='2.5'><attvalues><attvalue "
                "for='0' value='2001'/></attvalues></edge>"
                "<edge source='1' target='c' "
                "weight='4.0'/></edges></graph></gexf>"),
            std::string(
                "Creator \"x [\"\ngraph\n[\n# note\nnode [ id 0 label \"A "
                "&amp; B\" graphics [ x 1 ] ]\nnode [ id 1 name \"&#235;\" ]"
                "edge [ source 0 target 1 value 2.5 ] edge [source 1 target 2 "
                "value 4] node [ id 2 label \"c\" ]\n]\n"),
            std::string(
                "/* note */\nstrict Graph \"g\" {\n// note\nrankdir=LR; node "
                "[shape=box]\n0 [label=\"A \" + \"& B\"]\n"
                "subgraph s { edge [weight=4] \xc3\xab:p:n -- c }\n0--\xc3\xab "
                "[label=<<b>1</b>>, weight=\"2.5\"][color=red];\n}\n"),
            std::string(
                "*Network n\n*Vertices 3\n1 \"A & B\" 0.1 0.2\n2 \xc3\xab\n3 "
                "\"c\"\n*Arcs :1 \"x\"\n1 2 2.5 c Red\n*Edges\n2 3 4\n"
                "*Partition p\n*Vertices 3\n1\n1\n2\n") })
        for (const std::string& dress :
            { text, replaced(text, '\n', "\r\n"), gzipped(text) })
            expect(costs(dress), "A & B-\xc3\xab:2.5 \xc3\xab-c:4");
}

BOOST_AUTO_TEST_CASE(the_weight_is_chosen_among_the_attributes)
{
    const std::string text
        = "graph { a -- b [cost=7, label=3]; b -- c [weight=5, cost=8] }";
    expect(costs(text), "a-b:1 b-c:5");
    expect(input(text).report.weight_attribute, "weight");
    expect(
        costs(text, "f", with(&read_options::weight, "Cost")), "a-b:7 b-c:8");
    expect(
        costs(text, "f", with(&read_options::weight, "none")), "a-b:1 b-c:1");
    expect_parts(costs(text, "f", with(&read_options::weight, "label")),
        { "a-b:3 b-c:1 warning:", "missing on 1 edge" });
    expect_parts(costs(text, "f", with(&read_options::weight, "km")),
        { "error:", "'km'", "'cost'" });
    expect_parts(costs("graph { a -- b [label=3] }"),
        { "a-b:1 warning:", "'label'", "--weight" });
    expect_parts(costs("graph { a -- b [cost=3, length=4] }"),
        { "a-b:3 warning:", "'length'" });
    expect_parts(
        costs("graph {\na -- b [weight=x] }"), { "error: f:2:", "'x'" });
    expect(costs("graph { a -- b [cost=-0.5]; b -- c [cost=inf]; c -- d "
                 "[weight=2] }"),
        "a-b:1 b-c:1 c-d:2");
    BOOST_TEST(
        input("graph {\n\na -- b [weight=inf]\n}").report.plus_infinity_line
        == 3U);
}

BOOST_AUTO_TEST_CASE(labels_stay_distinct)
{
    expect(
        costs(
            "graph { 1 [label=x]; 2 [label=x]; 3 [label=y]; 1 -- 2; 3 -- y }"),
        "x (1)-x (2):1 y (3)-y:1");
    expect(costs(graphml("<key id='d6' for='node' yfiles.type='nodegraphics'/>",
               "<node id='n0'><data "
               "key='d6'><y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/></"
               "y:NodeLabel></y:ShapeNode></data>"
               "<graph><node id='n0::n0'/></graph></node><edge source='n0' "
               "target='n0::n0'/>")),
        "Ann-n0::n0:1");
}

BOOST_AUTO_TEST_CASE(directions_and_sides)
{
    expect(costs("digraph { a -> b -> a; a -> { c d } }"), "a-b:1 a-c:1 a-d:1");
    expect(costs("graph { a -- b -- a }"), "a-b:1 a-b:1");
    expect(costs("digraph { a -> a; b -> a }", "f",
               with(&read_options::bipartite, true)),
        "(sides) a-a:1 b-a:1");
    expect(costs("*vertices 3 1\n*matrix\n4 0\n"), "(sides) 1-2:4");
    expect(costs("*Vertices 3\n*Edgeslist\n1 2 3\n"), "1-2:1 1-3:1");
}

BOOST_AUTO_TEST_CASE(entities_are_never_expanded_or_fetched)
{
    for (const char* doctype : { "<!DOCTYPE graphml [<!ENTITY a 'b'>]>",
             "<!DOCTYPE graphml [<!ENTITY a SYSTEM 'a.txt'>]>",
             "<!DOCTYPE graphml SYSTEM 'a.dtd'>" })
        expect_parts(outcome(doctype + std::string("<graphml>&a;</graphml>")),
            { "error: f:1:", "entit" });
    expect(outcome("<!DOCTYPE graphml SYSTEM 'a.dtd'>\n<graphml><graph><edge "
                   "source='a' target='b'/></graph></graphml>"),
        "a-b:1");
}

BOOST_AUTO_TEST_CASE(dot_is_read_as_graphviz_reads_it)
{
    expect(costs("strict graph { a--b [weight=8]; edge [weight=3]; b--a; c--d "
                 "[weight=x]; d--c [weight=2] }"),
        "a-b:8 c-d:2");
    expect(costs("strict digraph { a->b [weight=8]; b->a [weight=4]; a->b "
                 "[weight=2] }"),
        "a-b:2 a-b:4");
    expect(costs("graph { a--b [key=p,weight=8]; b--a [key=p,weight=2]; a--b "
                 "[key=q,weight=2] }"),
        "a-b:2 a-b:2");
    expect(costs("graph { subgraph s { edge [weight=7] } edge [weight=3]; "
                 "subgraph s { a--b } subgraph t { subgraph s { c--d } } }"),
        "a-b:7 c-d:3");
    expect(costs("graph { p,q [label=L]; p--q }"), "L (p)-L (q):1");
}

BOOST_AUTO_TEST_CASE(gml_has_integer_ids_and_named_entities)
{
    expect(
        costs("graph [ node [ id 7 label \"&Aring;sa &omega;&euro;&x;\" ] edge "
              "[ source +07 target -0 ] edge [ source 0 target \"00\" ] ]"),
        "\xc3\x85sa \xcf\x89\xe2\x82\xac&x;-0:1 0-00:1");
}

BOOST_AUTO_TEST_CASE(xml_has_its_declared_encoding_and_its_namespaces)
{
    const auto declared
        = [](const std::string& encoding, const std::string& name)
    {
        return costs("<?xml version='1.0'\n encoding='" + encoding
            + "'?>\n<graphml><graph><edge source='" + name
            + "' target='b'/></graph></graphml>");
    };
    expect(declared("Windows-1252", "\x80"), "\xe2\x82\xac-b:1");
    expect(declared("ISO-8859-15", "\xa4"), "\xe2\x82\xac-b:1");
    expect(declared("latin-1", "\xa4"), "\xc2\xa4-b:1");
    expect(declared("UTF-16", "\xc2\xa4"), "\xc2\xa4-b:1");
    expect_parts(declared("runes", "a"), { "error: f:1:", "'runes'" });
    expect(costs("<m:graphml xmlns:m='urn:m' xmlns:n='urn:m'><m:graph><n:edge "
                 "source='a' target='b'/>"
                 "<o:edge source='c' target='d'/><edge xmlns='urn:o' "
                 "source='e' target='f'/></m:graph></m:graphml>"),
        "a-b:1");
}

BOOST_AUTO_TEST_CASE(only_arcs_are_mirror_images)
{
    const std::string ab = "<edge source='a' target='b'",
                      ba = "<edge source='b' target='a'";
    expect(costs("<graphml><graph edgedefault='undirected'>" + ab
               + " directed='true'/>" + ba
               + " directed='true'/></graph></graphml>"),
        "a-b:1");
    expect(costs("<gexf><graph defaultedgetype='directed'>" + ab + "/>" + ba
               + " type='undirected'/></graph></gexf>"),
        "a-b:1 a-b:1");
    expect(costs("*Vertices 4\n*Edges\n3 4 -0.5\n4 3 -0.5\n2 3 2\n*Arcs\n1 2 "
                 "6\n2 1 6\n3 2 2\n"),
        "1-2:6 2-3:2 2-3:2 3-4:-0.5 3-4:-0.5");
}

BOOST_AUTO_TEST_CASE(pajek_ignores_signs_and_lets_a_label_end_in_a_backslash)
{
    expect(costs("*Vertices 2\n1 \"D:\\\" 0 0 ic \"Red\"\n2 \"a \\\" "
                 "b\"\n*Edgeslist\n-1 -2\n"),
        "D:\\-a \" b:1");
}

BOOST_AUTO_TEST_CASE(a_weight_in_an_open_interval_changes_over_time)
{
    expect_parts(costs("<gexf><edge source='a' target='b'><attvalue "
                       "for='weight' value='4' endopen='3'/></edge></gexf>"),
        { "a-b:4 warning:", "over time" });
}

BOOST_AUTO_TEST_CASE(faults_are_named_with_their_line)
{
    const std::tuple< std::string, const char*, const char* > faults[]
        = { { "<graphml>\n<graph>\n<edge source='a'", "f:3:", "truncated" },
              { graphml("", "\n<edge source='a'/>"), "f:4:", "'target'" },
              { graphml("", "<hyperedge/>"), "f:3:", "hyperedge" },
              { graphml("", "</graph><graph>"), "f:3:", "second graph" },
              { "<gexf>" + repeated("<a>", 300), "f:1:", "limit" },
              { "graph [\nedge [ source 1 ]\n]", "f:2:", "target" },
              { "graph [\nedge [ source 1 target 2 ]\n", "f:2:", "truncated" },
              { "graph [ a " + repeated("[", 100'000), "f:1:", "truncated" },
              { "graph {\na -- b\n", "f:2:", "truncated" },
              { "graph {\na -- \"b\n}\n", "f:2:", "not closed" },
              { "graph { a }\ngraph { b }", "f:2:", "one graph" },
              { "graph " + repeated("{", 100'000), "f:1:", "limit" },
              { "*Vertices 2\n*Edges\n1 3\n", "f:3:", "out of range" },
              { "*Vertices 2\n*Matrix\n0 1\n", "f:3:", "truncated" } };
    for (const auto& [text, place, cause] : faults)
        expect_parts(outcome(text), { std::string("error: ") + place, cause });

    std::string many;
    for (int i = 0; i < 1100; ++i)
        many += ' ' + std::to_string(i);
    expect_parts(outcome("graph { {" + many + "} -- {" + many + "} }"),
        { "error:", "limit" });
}

BOOST_AUTO_TEST_SUITE_END()
