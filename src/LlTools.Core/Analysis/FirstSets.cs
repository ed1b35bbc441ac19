using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>
/// FIRST(A) ⊇ FIRST(X) for each A → α X β with α ⇒* ε. The sets leave ε to <see cref="Derivability"/>.
/// </summary>
internal sealed class FirstSets
{
    private readonly Grammar _grammar;
    private readonly Derivability _derivability;
    private readonly TerminalSet[] _sets;

    private FirstSets(
        Grammar grammar,
        IEnumerable<Production> productions,
        Digraph corners,
        CancellationToken cancellation
    )
    {
        _grammar = grammar;
        _derivability = Derivability.Of(grammar);
        _sets = SetPropagation.EmptySets(grammar);
        foreach (Production production in productions)
        {
            int first = _derivability.NullablePrefix(production.Right);
            if (first < production.Right.Length && production.Right[first].IsTerminal)
            {
                _sets[production.Left].Add(production.Right[first].Index);
            }
        }

        SetPropagation.Solve(_sets, corners, cancellation);
    }

    public TerminalSet this[int nonterminal] => _sets[nonterminal];

    public static FirstSets Of(Grammar grammar, CancellationToken cancellation) =>
        grammar.Cached(g => new FirstSets(g, g.Productions, LeftRecursion.Of(g).Corners, cancellation));

    /// <summary>
    /// Without the productions that derive no text, so that each member starts some string of terminals.
    /// </summary>
    public static FirstSets OfProductive(Grammar grammar, CancellationToken cancellation) =>
        grammar
            .Cached(g =>
            {
                List<Production> productive = [.. g.Productions.Where(Derivability.Of(g).IsProductive)];
                if (productive.Count == g.Productions.Count)
                {
                    return new Pruned(Of(g, cancellation));
                }

                var corners = new Digraph(g.NonterminalCount);
                foreach (Production production in productive)
                {
                    foreach (
                        Symbol corner in LeftRecursion.Of(g).CornersOf(production).Where(symbol => symbol.IsNonterminal)
                    )
                    {
                        corners.Add(production.Left, corner.Index);
                    }
                }

                return new Pruned(new FirstSets(g, productive, corners, cancellation));
            })
            .Sets;

    public TerminalSet OfSequence(IEnumerable<Symbol> symbols)
    {
        var set = new TerminalSet(_grammar);
        AddTo(set, symbols);
        return set;
    }

    /// <summary>Adds FIRST of a sequence, and says whether the sequence is nullable.</summary>
    public bool AddTo(TerminalSet set, IEnumerable<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols)
        {
            AddTo(set, symbol);
            if (!_derivability.IsNullable(symbol))
            {
                return false;
            }
        }

        return true;
    }

    public void AddTo(TerminalSet set, Symbol symbol)
    {
        if (symbol.IsTerminal)
        {
            set.Add(symbol.Index);
        }
        else
        {
            set.UnionWith(_sets[symbol.Index]);
        }
    }

    public bool Begins(Symbol symbol, int terminal) =>
        symbol.IsTerminal ? symbol.Index == terminal : _sets[symbol.Index].Contains(terminal);

    public bool Begins(Symbol[] symbols, int terminal)
    {
        foreach (Symbol symbol in symbols)
        {
            if (Begins(symbol, terminal))
            {
                return true;
            }

            if (!_derivability.IsNullable(symbol))
            {
                break;
            }
        }

        return false;
    }

    private sealed record Pruned(FirstSets Sets);
}
