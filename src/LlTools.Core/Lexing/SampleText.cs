using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>Spells terminals as text that the grammar's own lexer reads back, by a breadth-first search of its DFA.</summary>
internal sealed class SampleText
{
    private readonly Grammar _grammar;
    private readonly Dfa _dfa;
    private readonly string?[] _samples;
    private readonly List<string> _separators = [];

    private SampleText(Grammar grammar, CancellationToken cancellation)
    {
        _grammar = grammar;
        _dfa = Dfa.Of(grammar, cancellation);
        _samples = new string?[grammar.End];
        List<string> skips = [];
        foreach ((int result, string text) in ShortestMatches(_dfa, cancellation))
        {
            if (result == Dfa.Skip)
            {
                skips.Add(text);
            }
            else
            {
                _samples[result] = grammar.TerminalDefinitions[result] is { IsLiteral: true } literal ? literal.Text : text;
            }
        }

        _separators.AddRange(((string[])[" ", "", "\n", "\t", .. skips]).Where(separator => ReadsAs(separator, [])));
    }

    /// <summary>Null for a terminal that other tokens always hide.</summary>
    public string? this[int terminal] => _samples[terminal];

    public static SampleText Of(Grammar grammar, CancellationToken cancellation) => grammar.Cached(g => new SampleText(g, cancellation));

    /// <summary>Null if the tokens run together however they are separated. A token may bring its own text.</summary>
    public string? TrySpell(IReadOnlyList<int> terminals, IReadOnlyList<string?>? texts = null) =>
        _separators.Select(separator => string.Join(separator, Words(terminals, texts))).FirstOrDefault(text => ReadsAs(text, terminals));

    /// <summary>For a sentence that has to be shown even if no text reads as it.</summary>
    public string Spell(IReadOnlyList<int> terminals, IReadOnlyList<string?>? texts = null) => TrySpell(terminals, texts) ?? string.Join(" ", Words(terminals, texts));

    /// <summary>A text that a hidden terminal's own pattern matches, and the terminal that it is read as instead.</summary>
    public (string Text, int Terminal)? HiderOf(int terminal, CancellationToken cancellation)
    {
        Dfa alone = SubsetConstruction.Build([(TokenRules.PatternOf(_grammar.TerminalDefinitions[terminal], _grammar.Lexicon.IgnoreCase), 0)], cancellation);
        var block = new Token[1];
        return ShortestMatches(alone, cancellation).FirstOrDefault().Text is string text && new Scanner(_grammar, _dfa, text).Read(block) > 0 && block[0].Terminal < _grammar.End
            ? (text, block[0].Terminal)
            : null;
    }

    private IEnumerable<string> Words(IReadOnlyList<int> terminals, IReadOnlyList<string?>? texts) =>
        terminals.Select((terminal, i) => texts?[i] ?? _samples[terminal] ?? _grammar.NameOfTerminal(terminal));

    private bool ReadsAs(string text, IReadOnlyList<int> terminals)
    {
        var block = new Token[terminals.Count + 1];
        return new Scanner(_grammar, _dfa, text).Read(block) == block.Length && block.Select(token => token.Terminal).SequenceEqual(terminals.Append(_grammar.End));
    }

    private static IEnumerable<(int Result, string Text)> ShortestMatches(Dfa dfa, CancellationToken cancellation)
    {
        List<string> alphabet = [.. dfa.Representatives()];
        Dictionary<int, (int From, string By)> reached = new() { [Dfa.Dead] = default, [dfa.Start] = default };
        HashSet<int> found = [Dfa.NoMatch];
        var pending = new Queue<int>([dfa.Start]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int state = pending.Dequeue();
            if (found.Add(dfa.Table[state]))
            {
                var path = new Stack<string>();
                for (int at = state; at != dfa.Start; at = reached[at].From)
                {
                    path.Push(reached[at].By);
                }

                yield return (dfa.Table[state], string.Concat(path));
            }

            foreach (string character in alphabet)
            {
                int offset = 0;
                int next = dfa.Step(state, character, ref offset);
                if (!reached.ContainsKey(next))
                {
                    reached[next] = (state, character);
                    pending.Enqueue(next);
                }
            }
        }
    }
}
