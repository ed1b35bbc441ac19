using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>
/// Says what was expected by the names of rules, where the terminals are single characters and would tell a reader
/// little.
/// </summary>
internal sealed class ExpectedRules
{
    private readonly Grammar _source;
    private readonly bool _isOfCharacters;

    // By the name of a rule.
    private readonly HashSet<string> _leaves;
    private readonly HashSet<string> _leadToLeaves = [];
    private readonly HashSet<string> _outside = [];

    private ExpectedRules(Grammar source)
    {
        _source = source;
        _leaves = [.. source.NonterminalDefinitions.Where(rule => rule.IsLeaf).Select(rule => rule.Name)];
        _isOfCharacters =
            source.Lexicon is { Skips: [], Matches.Count: 0 }
            && source.TerminalDefinitions.Any(TokenProse.IsClass)
            && source.TerminalDefinitions.All(terminal =>
                TokenProse.IsClass(terminal) || (terminal.IsLiteral && Characters.Single(terminal.Text) is not null)
            );
        if (_leaves.Count == 0)
        {
            return;
        }

        Digraph corners = LeftRecursion.Of(source).Corners;
        foreach (int[] component in corners.Components())
        {
            IEnumerable<string> below = component.SelectMany(n => corners[n]).Select(source.NameOfNonterminal);
            if (below.Any(name => _leaves.Contains(name) || _leadToLeaves.Contains(name)))
            {
                _leadToLeaves.UnionWith(component.Select(source.NameOfNonterminal));
            }
        }

        for (Stack<int> pending = new([source.StartIndex]); pending.Count > 0; )
        {
            int n = pending.Pop();
            if (!source.NonterminalDefinitions[n].IsLeaf && _outside.Add(source.NameOfNonterminal(n)))
            {
                source
                    .Rules[n]
                    .SelectMany(p => p.Right)
                    .Where(symbol => symbol.IsNonterminal)
                    .ToList()
                    .ForEach(symbol => pending.Push(symbol.Index));
            }
        }
    }

    /// <summary>Null for a grammar whose terminals say enough.</summary>
    public static ExpectedRules? Of(Grammar grammar) =>
        grammar.Source.Cached(g => new ExpectedRules(g)) is var rules
        && (rules._isOfCharacters || rules._leaves.Count > 0)
            ? rules
            : null;

    /// <param name="form">The grammar that the parser runs.</param>
    /// <param name="next">Its symbols that can come next, each with a rule in whose body it stands, or -1.</param>
    /// <param name="expected">The terminals that can come, numbered as in the input's grammar.</param>
    /// <param name="given">The input's grammar.</param>
    public List<string> Describe(
        Grammar form,
        IEnumerable<(Symbol Symbol, int Owner)> next,
        TerminalSet expected,
        Grammar given
    )
    {
        var first = FirstSets.OfProductive(form, CancellationToken.None);
        int[] terminals = given.MapTerminalsFrom(form);
        List<(string Phrase, bool IsMinor)> found = [];
        HashSet<Symbol> seen = [];
        for (Stack<(Symbol Symbol, int Owner)> pending = new(next.Reverse()); pending.Count > 0; )
        {
            (Symbol symbol, int owner) = pending.Pop();
            List<int> starts =
            [
                .. first
                    .OfSequence([symbol])
                    .Members()
                    .Select(t => terminals[t])
                    .Where(t => t != given.End && expected.Contains(t)),
            ];
            if (starts.Count == 0 || !seen.Add(symbol))
            {
                continue;
            }

            bool isInsideLeaf =
                IsInsideLeaf(form, owner)
                || (symbol.IsNonterminal && !IsOwnRule(form, symbol.Index) && IsInsideLeaf(form, symbol.Index));
            if (symbol.IsTerminal || IsNamed(form, symbol.Index))
            {
                string phrase = symbol.IsTerminal
                    ? TokenProse.Terminal(given, starts[0])
                    : form.NameOfNonterminal(symbol.Index);
                found.Add((phrase, isInsideLeaf || starts.TrueForAll(t => IsBlank(given.TerminalDefinitions[t]))));
                continue;
            }

            foreach (Symbol corner in form.Rules[symbol.Index].SelectMany(LeftRecursion.Of(form).CornersOf).Reverse())
            {
                pending.Push((corner, symbol.Index));
            }
        }

        // More white space, or more of a leaf that could end here, is seldom what was meant.
        List<string> phrases = [.. found.Where(item => !item.IsMinor).Select(item => item.Phrase)];
        phrases.AddRange(expected.Contains(given.End) ? [TokenProse.Terminal(given, given.End)] : []);
        return [.. (phrases.Count > 0 ? phrases : found.Select(item => item.Phrase)).Distinct()];
    }

    private static bool IsBlank(Terminal terminal) =>
        TokenRules
            .PatternOf(terminal, ignoreCase: false)
            .Sets()
            .All(set => set.Except(CharSet.Of([('\t', '\t'), (' ', ' ')])).Ranges.Count == 0);

    private static bool IsOwnRule(Grammar form, int nonterminal) =>
        form.NonterminalDefinitions[nonterminal] is { Helper: HelperKind.None } rule && rule.Rule == rule.Name;

    private bool IsInsideLeaf(Grammar form, int owner) =>
        _leaves.Count > 0 && owner >= 0 && !_outside.Contains(form.NonterminalDefinitions[owner].Rule);

    private bool IsNamed(Grammar form, int nonterminal) =>
        IsOwnRule(form, nonterminal)
        && form.NameOfNonterminal(nonterminal) is var name
        && (_leaves.Contains(name) || (_isOfCharacters && name != _source.Start && !_leadToLeaves.Contains(name)));
}
