using LlTools.Explanation;
using LlTools.Grammars;
using LlTools.Parsing;
using LlTools.Tests.Support;
using LlTools.Transforms;

namespace LlTools.Tests.Explanation;

public class AdviceTests
{
    [Theory]
    [InlineData("%left *\nE -> E + E | E * E | n", "Say how E -> E + E groups")]
    [InlineData("%left +\nE -> Add | n\nAdd -> E + E", "move Add -> E + E there")]
    [InlineData("%left + -\nE -> E Op E | n\nOp -> + | - | not in", "write a body for each")]
    [InlineData("E -> E Op E | n\nOp -> + | -", "Say how the operators of E group")]
    [InlineData("%left and\n%nonassoc between\nE -> E and E | E between E and E | n", "Get-LL1Conflict explains why")]
    [InlineData("S -> a S a | b S b | ε", "Get-LL1Conflict explains why")]
    public void Greedy_is_not_offered_where_it_would_do_harm(string rules, string advice)
    {
        string warning = ConflictAdvice.ForRemaining(
            LL1Conversion.Apply(Given.Bnf(rules), Given.Quietly).Table(),
            default
        );
        Assert.Contains(advice, warning);
        Assert.DoesNotContain("Greedy", warning);
    }

    [Theory]
    [InlineData("%left + plus\n%right NEG\nE -> E + E | - E %prec NEG | n", "plus")]
    [InlineData("%left +\nE -> Add | n\nAdd -> E + E", "+")]
    [InlineData("%right ? :\nE -> E ? E : E | n", "")]
    public void A_precedence_that_settles_nothing_is_a_finding(string rules, string operators) =>
        Assert.Equal(
            operators,
            string.Join(
                " ",
                new GrammarChecks(Given.Bnf(rules).Table(), default)
                    .Run()
                    .Where(row => row.Code == "LL012")
                    .Select(row => row.Symbol)
            )
        );

    [Fact]
    public void The_dangling_else_as_books_print_it_gets_the_books_way_out() =>
        Assert.StartsWith(
            "ConvertTo-LL1Grammar and then New-LL1Table -Resolve Greedy",
            new ConflictFacts(Given.Bnf("S -> if e then S | if e then S else S | s").Table(), 4, () => default)
                .Explain()
                .Single()
                .Suggestion
        );

    [Theory]
    [InlineData(@"\s+", true)]
    [InlineData("[ ]+", false)]
    public void A_line_break_that_a_skip_can_swallow_is_a_finding(string skip, bool isFound) =>
        Assert.Equal(
            isFound,
            new GrammarChecks(Given.Bnf(@"%token nl /\n/", $"%skip /{skip}/", "S -> a nl").Table(), default)
                .Run()
                .Any(row => row.Code == "LL013")
        );

    [Fact]
    public void A_misspelled_keyword_is_corrected()
    {
        Grammar grammar = Given.Bnf("%token id /[a-z]+/", "S -> select id L from id", "L -> , id L | A", "A -> id | ε");
        Assert.Equal(
            "replace 'selct' with 'select'",
            grammar
                .Table()
                .Parser(new(RecoveryMode.Repair))
                .Parse(grammar.Input("selct a from t"))
                .Errors[0]
                .Repair.ToString()
        );
    }

    [Theory]
    [InlineData("S -> a", "a $", "leave the $ out")]
    [InlineData("S -> a | ε", "ε", "written as ''")]
    [InlineData("S -> id", "x", "matches only its own spelling")]
    [InlineData("%skip /#.*/\nS -> a b", "a b", "spaces are skipped only if")]
    [InlineData("%skip /\\s+|\\/\\*.*?\\*\\//\nS -> a / a | b * b", "a /* b", "never closed")]
    [InlineData("%match /a/ token a push M\n%mode M\n%match /b/ token b\nS -> a . b", "a.b", "only in another mode")]
    [InlineData("%token open /\\{%/\nS -> open", "", "Expected '{%'.")]
    public void A_puzzling_token_gets_its_cause(string rules, string text, string cause) =>
        Assert.Contains(cause, Given.Bnf(rules).Parse(text).Errors[0].Message);
}
