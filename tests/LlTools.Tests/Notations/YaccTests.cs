using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Sentences;
using LlTools.Tests.Support;

namespace LlTools.Tests.Notations;

public class YaccTests
{
    [Theory]
    [InlineData("%token A B\n%%\ns: A t t: B | ;", "s -> A t // t -> B | ε")]
    [InlineData("%%\ns: '{' s '}' ; | %empty ;;", "s -> { s } | ε")]
    [InlineData("%token <std::map<a, b>> A 300 <p->q> B\n%%\ns[r]: A[x] <int>{ }[mid] B { }", "s -> A B")]
    [InlineData("%token END 0 \"end of file\"\n%%\ns: 'a' END | 'b' \"end of file\" | YYEOF", "s -> a $ | b $ | $")]
    [InlineData("%token EQ \"==\" NE _(\"!=\")\n%%\ns: \"==\" NE \"!=\"", "s -> == NE NE")]
    [InlineData("%start b.c\n%%\na-1: error ; %token X; b.c: a-1 X %expect 0", "a-1 -> error // b.c -> a-1 X")]
    [InlineData(
        "%name-prefix=\"a\\q\"\n%union u { int i; }\n%destructor { f($$); } <*> 'a'\n%expect 0\n%%\ns: "
            + "'a' = { }\n%%\n/* ' {",
        "s -> a"
    )]
    [InlineData("%%\ns: '\\x41' '\\102' '\\'' '\\\\' \"\\u00e9x\"", "s -> A B ' \\ éx")]
    public void Declarations_and_rules_are_read(string text, string rules) => Reading.Of(text).Is(rules);

    [Theory]
    [InlineData("""{ puts("}\"}"); }""")]
    [InlineData("{ c = '}'; d = '\\''; e = '\"'; }")]
    [InlineData("{ /* } ' */ // } \"\n }")]
    [InlineData("{ s := `}\n\\`; { } }")]
    [InlineData("""{ auto s = R"x(})")x"; }""")]
    [InlineData("{ n = 1'000; } { m = u8'}'; }")]
    [InlineData("{ # don't\n }")]
    public void Code_ends_at_its_own_brace(string action) =>
        Reading.Of($"%{{ char *s = \"%}}\"; {{ %}}\n%%\ns: 'a' {action} 'b' | 'c' ;").Is("s -> a b | c");

    [Theory]
    [InlineData("NUM - NUM - NUM;", "[[[NUM-NUM]-NUM];]")]
    [InlineData("NUM + NUM * NUM;", "[[NUM+[NUM*NUM]];]")]
    [InlineData("- NUM ** NUM ** NUM * NUM;", "[[[-[NUM**[NUM**NUM]]]*NUM];]")]
    public void Precedence_shapes_the_tree(string input, string tree) =>
        Assert.Equal(tree, Trying.ExampleFile("calc.y").Grouping(input));

    [Fact]
    public void A_name_that_only_marks_precedence_is_no_token() =>
        Assert.Equal(
            ["-", "n"],
            Given
                .Read("%token NEG\n%left NEG\n%%\ne: '-' e %prec NEG | 'n'")
                .Lexicon.Terminals.Select(terminal => terminal.Text)
        );

    [Fact]
    public void A_name_a_character_and_a_string_stay_three_tokens()
    {
        Grammar grammar = Given.Read("%token a\n%%\ns: a 'a' \"a\"");
        Assert.Equal(3, grammar.Terminals.Count);
        Assert.Equal("<a> a \"a\"", SampleText.Of(grammar, default).TrySpell([0, 1, 2]));
    }

    [Fact]
    public void A_token_that_rules_name_matches_its_name_and_its_alias() =>
        Assert.Equal("LE:<= LE:LE", Given.Read("%token LE \"<=\"\n%%\ns: LE LE").Tokens("<= LE"));

    [Theory]
    [InlineData(
        "%%\nlist: itme | item ; item: 'x'",
        "Line 2, column 7: The name 'itme' is not defined, so it matches only its own spelling. "
            + "Give it a rule, or declare it with %token. Did you mean 'item'?"
    )]
    [InlineData("%tokn A\n%%\ns: 'a'", "Did you mean '%token'?")]
    [InlineData("%%\ns: %?{ ok } 'a'", "Line 2, column 4: This predicate is code")]
    [InlineData("%%\ns: 'a' %prec 'b'", "so neither has the body")]
    [InlineData("%glr-parser\n%%\ns: 'a' %dprec 1", "Line 3, column 8: The %dprec is ignored")]
    [InlineData("%glr-parser\n%%\ns: 'a' %merge <f>", "The %merge is ignored")]
    public void What_is_doubtful_gets_a_warning(string text, string warning) => Reading.Of(text).Warns(warning);

    [Theory]
    [InlineData("%%\ns: 'a' { \"}\" ;", 2, 8, "This { is never closed")]
    [InlineData("%{\n%%\ns: 'a'", 1, 1, "This %{ is never closed")]
    [InlineData("%%\ns: s + s", 2, 6, "needs its quotes")]
    [InlineData("%%\ns: 'a' %empty", 2, 8, "not empty")]
    [InlineData("%token A B: 'b'\n%%\ns: A", 1, 10, "among the declarations")]
    [InlineData("%token s\n%%\ns: 'a'", 1, 8, "heads a rule")]
    [InlineData("%%\ns: '\\q'", 2, 5, "no such escape")]
    [InlineData("%%\ns ::= a.", 2, 3, "Lemon")]
    [InlineData("%token A\n%%\n", 1, 1, "no rules")]
    public void A_fault_is_located(string text, int line, int column, string cause) =>
        Reading.Fails(text, GrammarFormat.Auto, line, column, cause);
}
