using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Parsing;
using LlTools.Tests.Support;
using LlTools.Transforms;

namespace LlTools.Tests.Notations;

public class LabelTests
{
    private const string Antlr = """
        grammar g;
        e : l=e op=('+' | '-') r=e # Sum | f=ID '(' (args+=e (',' args+=e)*)? ')' # Call | v=ID # Var ;
        ID : [a-z]+ ; WS : ' ' -> skip ;
        """;

    private const string Labelled = "Sum l:Call f:f args:Var v:a args:Var v:b op:+ r:Var v:c";

    [Theory]
    [InlineData(GrammarFormat.Bnf)]
    [InlineData(GrammarFormat.Compact)]
    [InlineData(GrammarFormat.Ebnf)]
    [InlineData(GrammarFormat.Yaml)]
    [InlineData(GrammarFormat.Antlr)]
    public void Labels_survive_an_export(GrammarFormat format)
    {
        var reading = Reading.Of(Given.Write(Given.Read(Antlr), format), format);
        reading.Warns(null);
        Assert.Equal(Labelled, LabelsOf(reading.Grammar.Earley("f(a, b) + c")));
    }

    [Fact]
    public void Labels_survive_a_conversion()
    {
        Grammar converted = LL1Conversion.Apply(Given.Read(Antlr), Given.Quietly);
        Assert.Equal(Labelled, LabelsOf(converted.Parse("f(a, b) + c")));
    }

    [Fact]
    public void Yacc_has_labels_as_named_references()
    {
        string text = Given.Write(Given.Bnf("%labels", "S -> x=a y=S | b"), GrammarFormat.Yacc);
        Assert.Equal("x:a y:S", LabelsOf(Given.Read(text, GrammarFormat.Yacc).Earley("a b")));
    }

    [Theory]
    [InlineData("S -> x=a # One", "x=a", "")]
    [InlineData("%labels\nS -> x=a y+=';' # One", "a;", "One x:a y:;")]
    [InlineData("%labels\nS -> a # One | b ; # Two", "b;", "Two")]
    [InlineData("%labels\nS -> x=a # Two words", "a", "x:a")]
    [InlineData("%labels\nS ::= x=['a'] [y='b' z='c'] w=#x41 #One", "abcA", "One x:a y:b z:c w:A")]
    [InlineData("%labels\nS = x=(\"a\" | y=\"b\")+ ; # comment", "ab", "x:a y:b")]
    [InlineData("%labels\nS ::= 'a'\n  x=[b-c]", "ac", "x:c")]
    public void Labels_are_read_only_where_the_text_asks_for_them(string rules, string text, string labels) =>
        Assert.Equal(labels, LabelsOf(Given.Read(rules).Earley(text)));

    [Theory]
    [InlineData("%labels\nS -> a # One # Two", 8)]
    [InlineData("%labels\nS ::= ('a' # One\n | 'b')*", 12)]
    public void A_name_in_the_wrong_place_is_located(string text, int column) =>
        Reading.Fails(text, GrammarFormat.Auto, 2, column, "at its very end");

    [Theory]
    [InlineData("%labels\nS -> S2=a x=a x=S2\nS2 -> b", GrammarFormat.Antlr, "renamed or left out: 'x'")]
    [InlineData("%labels\nS -> a # One", GrammarFormat.Yacc, "lacks the names of its alternatives")]
    [InlineData("%leaf S\nS -> a", GrammarFormat.Antlr, "which rules are leaves")]
    public void What_a_notation_cannot_hold_is_warned_of(string rules, GrammarFormat format, string warning)
    {
        List<string> warnings = [];
        GrammarWriter.Write(new WriteContext(Given.Bnf(rules)) { OnWarning = warnings.Add }, format);
        Assert.Contains(warnings, message => message.Contains(warning));
    }

    [Theory]
    [InlineData("a + b * c", "[a+[b*c]]")]
    [InlineData("a * b - c - a", "[[[a*b]-c]-a]")]
    [InlineData("- a * b ^ c ^ a", "[[-a]*[b^[c^a]]]")]
    [InlineData("a < b < c", "rejected")]
    public void Precedence_reaches_into_a_rule_that_lists_operators(string text, string grouping)
    {
        Grammar grammar = Given.Bnf(
            "%nonassoc <",
            "%left + -",
            "%left *",
            "%right NEG",
            "%right ^",
            "exp -> exp binop exp | unop exp | a | b | c",
            "binop -> addop | * | ^ | <",
            "addop -> + | -",
            "unop -> - %prec NEG"
        );
        Assert.Equal(grouping, grammar.Grouping(text));
        foreach (
            ParseResult result in new[]
            {
                grammar.Adaptive().Parse(grammar.Input(text)),
                LL1Conversion.Apply(grammar, Given.Quietly).Parse(text),
            }
        )
        {
            Assert.Equal(grammar.Earley(text).SourceTree?.Brackets(), result.SourceTree?.Brackets());
            Assert.Equal(result.Accepted, result.SourceTree?.Brackets().Contains("[binop") == true);
        }
    }

    private static string LabelsOf(ParseResult result) =>
        string.Join(
            " ",
            result
                .SourceTree.Select(_ => true)
                .Where(node => node.Label is not null || node.Alternative is not null)
                .Select(node =>
                    (node.Label is null ? "" : node.Label + ":")
                    + (node.Alternative ?? (node.Production is null ? node.Text : node.Symbol))
                )
        );
}
