using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Tests.Support;

namespace LlTools.Tests.Notations;

public class YamlTests
{
    [Fact]
    public void The_two_calculators_are_one_grammar() =>
        GrammarChecks.AreSame(Given.Example("calc.bnf"), Given.Example("calc.yaml"));

    [Fact]
    public void Scalars_are_never_guessed_at() =>
        Assert.Equal(
            ["no -> null | on | ~ | 1.0 | a b | ε"],
            Yaml("rules:\n  no: [null, on, ~, 1.0, a b, '']").Lines()
        );

    [Fact]
    public void A_later_version_is_refused_by_name_before_its_keys()
    {
        GrammarException error = Assert.Throws<GrammarException>(() => Yaml("modes: []\nversion: 2\nrules: {S: a}"));
        Assert.Equal(ErrorId.UnsupportedVersion, error.Id);
        Assert.Equal(
            "This grammar is in version 2 of the Yaml format, and this LlTools reads only version 1. Update LlTools.",
            error.Reason
        );
    }

    [Theory]
    [InlineData("rules:\n  S: a\n  S: b", 3, 3, "already on line 2")]
    [InlineData("rules:\n  S: [*a]", 2, 7, "in quotes")]
    [InlineData("rules:\n  S:\n    - * a", 3, 7, "in quotes")]
    [InlineData("rules:\n  S:\n    - '!' a", 3, 11, "in quotes")]
    [InlineData("rules:\n  S:\n    - ! a", 3, 7, "in quotes")]
    [InlineData("rules:\n  S:\n    - { a }", 3, 7, "in quotes")]
    [InlineData("rules:\n  S:\n    - - S", 3, 7, "in quotes")]
    [InlineData("rules:\n  S:\n    - [ S ]", 3, 7, "in quotes")]
    [InlineData("tokens:\n  n: \"\\d+\"\nrules:\n  S: n", 2, 6, "single quotes")]
    [InlineData("rule:\n  S: a", 1, 1, "Did you mean 'rules'?")]
    [InlineData("tokens:\n  n: 'a(?>b)'\nrules:\n  S: n", 2, 8, "atomic group")]
    [InlineData("rules:\n  S: []", 2, 6, "no bodies")]
    [InlineData("# 😀\nrules:\n  S: a\n---\nrules:\n  T: b", 4, 1, "second YAML document")]
    public void A_fault_is_located(string text, int line, int column, string cause)
    {
        GrammarException error = Assert.Throws<GrammarException>(() => Yaml(text));
        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains(cause, error.Reason);
    }

    [Theory]
    [InlineData("tokens:\n  n: a\nrules:\n\tS: n", 4, 1)]
    [InlineData("version: 1\nrules:\n  S:\n\t- a", 4, 1)]
    [InlineData("version: 1\r\nrules:\r\n  S: a\r\n  \tT: b\r\n\tU: c", 4, 3)]
    [InlineData("rules:\n  S: [a,\n   \tb]\n  T:\n\t- c", 5, 1)]
    public void A_tab_that_indents_is_named_and_located(string text, int line, int column) =>
        Reading.Fails(text, GrammarFormat.Yaml, line, column, "A tab cannot indent");

    [Theory]
    [InlineData("tokens:\n  n: |\n    [0-9]+\nrules:\n  S: n")]
    [InlineData("tokens:\n  n: >\r\n    [0-9]+\r\n\r\nrules:\n  S: n")]
    [InlineData("start: |\n  S\nskip: |\n  [4]\nrules:\n  S: 2")]
    public void The_line_break_that_ends_a_block_is_no_part_of_it(string text)
    {
        var reading = Reading.Of(text, GrammarFormat.Yaml);
        reading.Warns(null);
        Assert.True(reading.Grammar.Takes("42"));
    }

    [Theory]
    [InlineData("tokens:\n  if: null\nrules:\n  S: if", "Line 2, column 7: This matches the text 'null'")]
    [InlineData("skip: ~\nrules:\n  S: a", "This matches the text '~'")]
    [InlineData("rules:\n  S: [a S, ~]", "Write ε for the empty body")]
    [InlineData("tokens:\n  n: |\n    a\n    |b\nrules:\n  S: n", "Start the pattern with (?x)")]
    [InlineData("tokens:\n  nil: 'null'\nrules:\n  S: [nil, true, null]", null)]
    public void What_other_readers_take_differently_gets_a_warning(string text, string warning) =>
        Reading.Of(text, GrammarFormat.Yaml).Warns(warning);

    // The words are examples of the types in YAML 1.1's type repository and in 1.2's core schema.
    [Fact]
    public void Text_that_YAML_gives_another_type_is_written_in_quotes()
    {
        string[] words = "true False y n on NO null ~ = 12 0x1F 0o17 0b1 1_000 1.5 1e3 2001-12-14".Split(' ');
        foreach (string word in words)
        {
            Grammar grammar = Given.Bnf("%notation bnf", $"S -> {word} | <<");
            string text = Given.Write(grammar, GrammarFormat.Yaml);
            Assert.EndsWith($"    - '{word}'\n    - '<<'\n", text.Replace("\"", ""));
            GrammarChecks.AreSame(grammar, Yaml(text));
        }

        Assert.Equal(
            "version: 1\nstart: 'No'\nignorecase: true\nrules:\n  'No':\n    - a\n",
            Given.Write(Given.Bnf("%ignorecase", "No -> a"), GrammarFormat.Yaml)
        );
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains(
            "in quotes",
            Assert.Throws<GrammarException>(() => Yaml("rules: " + new string('[', 100_000))).Reason
        );

    [Fact]
    public void A_pattern_over_several_lines_can_be_written_as_Bnf()
    {
        Grammar grammar = Yaml("tokens:\n  n: |\n    (?x) [0-9]+  # whole part\n         (/ [0-9]+)?\nrules:\n  S: n");
        Assert.True(Given.Bnf(Given.Write(grammar, GrammarFormat.Bnf)).Accepts("22/7"));
    }

    private static Grammar Yaml(string text) => Given.Read(text, GrammarFormat.Yaml);
}
