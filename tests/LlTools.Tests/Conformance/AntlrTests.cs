using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Parsing;
using LlTools.Tests.Support;
using LlTools.Transforms;
using Xunit.Abstractions;

namespace LlTools.Tests.Conformance;

public class AntlrTests(ITestOutputHelper output)
{
    [Needs(Tools.Java, Tools.AntlrJar)]
    public void What_we_write_for_ANTLR_has_the_same_language()
    {
        List<string> inputs = RandomGrammars.Strings(4);
        List<Grammar> grammars =
        [
            .. RandomGrammars.Take(250, seed: 72).Where(grammar => !Derivability.Of(grammar).IsLanguageEmpty),
        ];
        List<string[]> answers = AntlrOracle.Ask([.. grammars.Select(grammar => (Write(grammar), inputs))]);
        foreach ((Grammar grammar, string[] trees) in grammars.Zip(answers))
        {
            SortedSet<string> accepted = [.. inputs.Where((_, i) => trees[i] != AntlrOracle.Rejected)];
            Assert.True(
                trees[0] != AntlrOracle.Refused && accepted.SetEquals(NaiveLanguage.Sentences(grammar, 4)),
                $"ANTLR accepts {string.Join(", ", accepted.Take(9))} ({trees[0]})\n{grammar}\n{Write(grammar)}"
            );
        }

        output.WriteLine($"Exports to ANTLR: {grammars.Count} grammars, {inputs.Count} inputs each.");
    }

    [Needs(Tools.Java, Tools.AntlrJar)]
    public void Ambiguous_grammars_get_ANTLRs_verdicts_and_trees()
    {
        var random = new Random(73);
        List<(string Text, IReadOnlyList<string> Inputs)> questions = [];
        while (questions.Count < 600)
        {
            string text = questions.Count % 2 == 0 ? RandomAntlr.Operators(random) : RandomAntlr.Loops(random);
            Grammar grammar = Given.Read(text);
            if (!Derivability.Of(grammar).IsLanguageEmpty)
            {
                questions.Add((text, RandomSentences.Of(grammar, random, count: 30)));
            }
        }

        (int compared, int ambiguous) = (0, 0);
        foreach (
            ((string text, IReadOnlyList<string> inputs), string[] trees) in questions.Zip(AntlrOracle.Ask(questions))
        )
        {
            Grammar grammar = Given.Read(text);
            foreach ((string input, string tree) in inputs.Zip(trees).Where(pair => pair.Second != AntlrOracle.Refused))
            {
                GeneralParseResult general = grammar.Earley(input);
                foreach (ParseResult result in new[] { general, grammar.Adaptive().Parse(grammar.Input(input)) })
                {
                    string ours = result.Accepted
                        ? result.SourceTree.Brackets().Replace(" ]", "]")
                        : AntlrOracle.Rejected;
                    Assert.True(ours == tree, $"{text}\n{input}\nANTLR: {tree}\nOurs:  {ours}");
                }

                compared++;
                ambiguous += general.IsAmbiguous == true ? 1 : 0;
            }
        }

        Assert.InRange(ambiguous, 1000, compared);
        output.WriteLine($"ANTLR's trees: {compared} inputs, {ambiguous} of them ambiguous.");
    }

    [Needs(Tools.Java, Tools.AntlrJar)]
    public void Recursive_lexer_rules_give_ANTLRs_tokens()
    {
        var random = new Random(74);
        string[] parts = ["A", "B", "A", ".", "'a'", "~[()]", "'<' .*? '>'", "'(' '('", "')' 'a'"];
        List<(string Text, IReadOnlyList<string> Inputs)> questions = [];
        while (questions.Count < 200)
        {
            string text =
                $"grammar g; s : (a | o)* EOF ; a : A ; o : O ; A : '(' {Loop()} ')' ; fragment B : "
                + $"'<' {Loop()} '>' ; O : . ;";
            questions.Add(
                (
                    text,
                    [
                        .. Enumerable
                            .Range(0, 40)
                            .Select(_ => new string(random.GetItems<char>("((()))<>a", random.Next(1, 22)))),
                    ]
                )
            );
        }

        foreach (
            ((string text, IReadOnlyList<string> inputs), string[] trees) in questions.Zip(AntlrOracle.Ask(questions))
        )
        {
            Grammar grammar = Given.Read(text);
            foreach ((string input, string tree) in inputs.Zip(trees))
            {
                string ours = grammar.Adaptive().Parse(grammar.Input(input)).SourceTree.Brackets().Replace(" ]", "]");
                Assert.True(ours == tree, $"{text}\n{input}\nANTLR: {tree}\nOurs:  {ours}");
            }
        }

        string Loop() =>
            $"({string.Join(" | ", random.GetItems(parts, random.Next(2, 4)))}){random.GetItems(["*", "*?", "*?", "+?", "?"], 1)[0]}";
    }

    [Needs(Tools.Java, Tools.Javac, Tools.AntlrJar)]
    public void What_we_write_for_ANTLR_compiles()
    {
        using var scratch = new Scratch();
        List<string> files = [];
        foreach ((int i, Grammar grammar) in Subjects.Grammars(random: 10).Index())
        {
            (string Suffix, GrammarPart Part)[] parts = grammar.Lexicon.HasModes
                ? [("Lexer", GrammarPart.Lexer), ("Parser", GrammarPart.Parser)]
                : [("", GrammarPart.Combined)];
            foreach ((string suffix, GrammarPart part) in parts)
            {
                files.Add($"G{i}{suffix}.g4");
                scratch.Write(files[^1], Write(grammar, files[^1], part));
            }
        }

        string jar = Tools.Find(Tools.AntlrJar);
        scratch.Run(Tools.Java, ["-cp", jar, "org.antlr.v4.Tool", "-encoding", "UTF-8", .. files]).Succeeds("");
        string[] sources = Directory.GetFiles(scratch.Folder, "*.java");
        scratch.Run(Tools.Javac, ["-cp", jar, "-encoding", "UTF-8", .. sources]).Succeeds("");
    }

    private static string Write(Grammar grammar, string path = "g.g4", GrammarPart part = GrammarPart.Combined) =>
        GrammarWriter.Write(
            new WriteContext(AntlrForm.Of(grammar, Given.Quietly)) { Path = path, Part = part },
            GrammarFormat.Antlr
        );
}
