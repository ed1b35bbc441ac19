using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Parsing;

namespace LlTools.Sentences;

/// <summary>A row of Compare-Grammar: a sentence that only one of two grammars has.</summary>
public sealed class GrammarDifference : IHasGrammar
{
    private readonly Grammar _grammar;

    private GrammarDifference(Grammar grammar, string sentence, string side) =>
        (_grammar, Sentence, SideIndicator) = (grammar, sentence, side);

    /// <summary>The grammar that was compared with the reference.</summary>
    public string Grammar => _grammar.Name;

    public string Sentence { get; }

    /// <summary>As in Compare-Object: &lt;= if only the reference has the sentence, and =&gt; if only the other does.</summary>
    public string SideIndicator { get; }

    Grammar IHasGrammar.Owner => _grammar;

    public override string ToString() => $"{SideIndicator} {Sentence}";

    /// <summary>Lists both languages by length. Terminals are the same if they are spelled or named alike.</summary>
    internal static List<GrammarDifference> Find(
        Grammar reference,
        Grammar other,
        int maxLength,
        int mostEach,
        Work work,
        out SearchBound bound
    )
    {
        Dictionary<(string, bool), char> codes = [];
        Side[] sides = [new(reference, "<=", codes, work), new(other, "=>", codes, work)];
        List<GrammarDifference> differences = [];
        int[] found = [0, 0];
        bound = new SearchBound(maxLength, IsCutShort: false);
        for (int length = 0; length <= Math.Min(maxLength, sides.Max(side => side.Longest)) && found.Min() < mostEach; length++)
        {
            work.Reached(length, maxLength);
            if (!Array.TrueForAll(sides, side => side.Advance()))
            {
                bound = new SearchBound(length - 1, IsCutShort: true);
                break;
            }

            for (int i = 0; i < 2; i++)
            {
                List<string> only = [.. sides[i].NotIn(sides[1 - i]).Take(mostEach - found[i])];
                differences.AddRange(only.Select(sentence => new GrammarDifference(other, sentence, sides[i].Indicator)));
                found[i] += only.Count;
            }
        }

        return differences;
    }

    private sealed class Side
    {
        private readonly SpellableGrammar _source;
        private readonly SentencesByLength? _levels;
        private readonly char[] _codes;
        private readonly Work _work;
        private List<string> _level = [];

        public Side(Grammar grammar, string indicator, Dictionary<(string, bool), char> codes, Work work)
        {
            (Indicator, _work) = (indicator, work);
            _source = SpellableGrammar.Of(grammar, work.Cancellation);
            _levels = _source.Grammar is null
                ? null
                : new SentencesByLength(_source, int.MaxValue, Limits.SearchedTokens, work.Cancellation);

            // A literal is another terminal only beside a pattern of its name, so id matches whether or not it has a pattern.
            HashSet<string> patterns =
            [
                .. grammar.TerminalDefinitions.Where(terminal => !terminal.IsLiteral).Select(terminal => terminal.Text),
            ];
            _codes =
            [
                .. grammar
                    .TerminalDefinitions.Select(terminal => (terminal.Text, terminal.IsLiteral && patterns.Contains(terminal.Text)))
                    .Select(key =>
                        codes.TryGetValue(key, out char code)
                            ? code
                            : codes[key] =
                                codes.Count <= char.MaxValue
                                    ? (char)codes.Count
                                    : throw Limits.Exceeded("Listing sentences", char.MaxValue, "terminals")
                    ),
            ];
        }

        public string Indicator { get; }

        public int Longest => _levels?.Longest ?? 0;

        public bool Advance()
        {
            List<string>? level = _levels is null ? [] : _levels.Next();
            _level = level ?? [];
            return level is not null;
        }

        public IEnumerable<string> NotIn(Side other)
        {
            HashSet<string> theirs = [.. other._level.Select(other.Encode)];
            return _level
                .Where(sentence => !theirs.Contains(Encode(sentence)))
                .Select(sentence => _source.Text.Spell(SentencesByLength.Terminals(sentence)))
                .Where(text => !other.Accepts(text));
        }

        // The two lexers may cut or name the same text differently.
        private bool Accepts(string text) =>
            new GeneralParser(_source.Given, ParseAlgorithm.Earley, _work with { OnProgress = null }).Accepts(
                ParserInput.FromText(_source.Given, new SourceText(text), _work.Cancellation)
            );

        private string Encode(string sentence) => new([.. sentence.Select(terminal => _codes[terminal])]);
    }
}
