using LlTools.Explanation;
using LlTools.Tests.Support;

namespace LlTools.Tests.Explanation;

public class DiagnosticTests
{
    [Theory]
    [InlineData("S -> a b | a", "g:1:6: error LL001: FIRST/FIRST conflict on 'a' between S -> a b and S -> a.")]
    [InlineData(
        "S -> A a | b\nA -> S d",
        "g:1:1: error LL002: The nonterminal 'S' is left-recursive through S -> A a and A -> S d."
    )]
    [InlineData(
        "S -> A N | b\nA -> S\nN -> ε",
        "g:1:1: error LL003: The nonterminal 'S' is on a cycle: it derives itself through A without reading anything."
    )]
    [InlineData(
        "S -> a\nU -> b",
        "g:2:1: warning LL004: The nonterminal 'U' is unreachable from the start symbol 'S'."
    )]
    [InlineData(
        "S -> a | b U\nU -> c U",
        "g:2:1: warning LL005: The nonterminal 'U' is unproductive: no derivation from it ever ends."
    )]
    [InlineData(
        "S -> a S",
        "g:1:1: error LL005: The nonterminal 'S' is unproductive: "
            + "no derivation from it ever ends, so the language is empty."
    )]
    [InlineData(
        "S -> a b\n   | a b",
        "g:2:6: warning LL006: The production S -> a b is a duplicate of the one on line 1."
    )]
    [InlineData(
        "Expression -> ( Expresion ) | n",
        "g:1:17: warning LL007: The symbol 'Expresion' has no rule, so it is a terminal. "
            + "Did you mean 'Expression'? If not, quote it."
    )]
    [InlineData("%token n /[0-9]/\nS -> a", "g:1:8: warning LL008: The token 'n' is unused: no rule has it.")]
    [InlineData(
        "%token id /[a-z]+/\n%token if /if/\nS -> if id",
        "g:2:8: error LL009: The token 'if' is always hidden by another: 'if', for one, is read as id. "
            + "Declare it earlier, or use %lexer contextual if the two never compete."
    )]
    [InlineData(
        "S = { [ \"a\" ] } \"b\" .",
        "g:1:5: warning LL010: This is a repetition of something nullable, "
            + "which can repeat any number of times without reading anything."
    )]
    [InlineData(
        "A -> c / ε | d",
        "g:1:10: warning LL011: This ε stands beside other symbols, where it adds nothing. "
            + "If it is an alternative of its own, put | before it."
    )]
    public void A_fault_is_found_at_its_place(string text, string finding) => Assert.Contains(finding, Check(text));

    [Theory]
    [InlineData("json.bnf")]
    [InlineData("pl0.ebnf")]
    public void A_sound_grammar_has_no_findings(string example) => Assert.Empty(Check(Given.ExampleText(example)));

    private static IEnumerable<string> Check(string text) =>
        new GrammarChecks(Given.Read(text).Table(), default).Run().Select(finding => finding.ToString());
}
