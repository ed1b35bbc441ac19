using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Tests.Support;

namespace LlTools.Tests.Lexing;

public class ScannerTests
{
    [Theory]
    [InlineData("S -> id + id", "id+id", "id:id +:+ id:id")]
    [InlineData("%token id /[A-Za-z]+/\nS -> do id | id", "door do", "id:door do:do")]
    [InlineData("%token hex /[a-f]+/\n%token id /[a-z]+/\nS -> id hex", "abc abcx", "hex:abc id:abcx")]
    [InlineData("%token id /[a-z]+/\nS -> 'id' id", "id x", "'id':id id:x")]
    [InlineData("%ignorecase\n%token id /[a-z]+/\nS -> été id", "ÉTÉ Abc", "été:ÉTÉ id:Abc")]
    [InlineData("S -> a '\\n' a", "a  \n  a", "a:a '\\n':\n a:a")]
    [InlineData("%skip /\\/\\*.*?\\*\\/| /\nS -> a", "/* x */ a /* y */", "a:a")]
    [InlineData("%token w /\\p{L}+/\n%token face /[😀-🙏]/\nS -> w face", "a𝒳b😀🙏", "w:a𝒳b face:😀 face:🙏")]
    [InlineData("%token c /[^ ]/\nS -> c", "😀é", "c:😀 c:é")]
    [InlineData("%token c /\\uD83D\\uDE00|\\u{1F601}/\nS -> c", "😀😁", "c:😀 c:😁")]
    [InlineData("S -> . | ...", ".....", "...:... .:. .:.")]
    public void The_longest_match_wins_then_a_literal_then_the_earlier_pattern(
        string rules,
        string text,
        string tokens
    ) =>
        Assert.Equal(
            tokens,
            string.Join(" ", Scan(Given.Bnf(rules), text).Select(token => $"{token.Terminal}:{token.Text}"))
        );

    [Fact]
    public void Positions_count_characters_and_every_kind_of_line_break() =>
        Assert.Equal(
            [(1, 1), (1, 3), (2, 2), (3, 1), (5, 1)],
            Scan(Given.Bnf("S -> a | 😀"), "😀 a\r\n a\ra\n\na").Select(token => (token.Line, token.Column))
        );

    [Fact]
    public void Unknown_text_is_reported_and_passed_over()
    {
        List<string> errors = [];
        List<GrammarToken> tokens =
        [
            .. GrammarToken.List(new TokenList(Given.Example("json.bnf").Input("[hello, \"a\n😀]")), error =>
                errors.Add($"{error.Line}:{error.Column} {error.Reason}")
            ),
        ];
        Assert.Equal(["[", ",", "]"], tokens.Select(token => token.Text));
        Assert.Equal(
            [
                "1:2 Unknown text 'hello'.",
                "1:9 Unfinished string '\"a', which breaks off at the end of the line.",
                "2:1 Unknown character '😀'.",
            ],
            errors
        );
    }

    [Fact]
    public void Backing_up_far_gives_the_same_tokens()
    {
        Grammar grammar = Given.Bnf("%token long /(aa)*b/", "S -> a | long");
        Assert.Equal(300_000, Scan(grammar, new string('a', 300_000)).Count(token => token.Text == "a"));
        Assert.Equal([1, 101, 1], Scan(grammar, new string('a', 101) + "ba").Select(token => token.Text.Length));
    }

    [Theory]
    [InlineData(TokenList.BlockSize - 1)]
    [InlineData(TokenList.BlockSize)]
    [InlineData(TokenList.BlockSize + 1)]
    public void The_end_of_input_comes_at_any_place_in_a_block(int count)
    {
        Grammar grammar = Given.Bnf("S -> a S | ε");
        string text = new('a', count);
        Assert.Equal(count, Scan(grammar, text).Count);
        Assert.True(grammar.Accepts(text));
        Assert.Equal(text, grammar.Parse(text).Tree.Text);
    }

    private static List<GrammarToken> Scan(Grammar grammar, string text) =>
        [.. GrammarToken.List(new TokenList(grammar.Input(text)), error => throw error)];
}
