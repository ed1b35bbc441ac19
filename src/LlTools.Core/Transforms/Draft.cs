using LlTools.Analysis;
using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>
/// A grammar being rewritten. Every body starts as a production of the basis with that production's mark at
/// its end. A rewrite must keep the sequence of terminals and marks that each nonterminal derives.
/// </summary>
internal sealed class Draft
{
    private readonly List<Nonterminal> _nonterminals;
    private readonly List<IReadOnlyList<Alternative>?> _rules;
    private readonly List<int> _anchors;
    private readonly HashSet<int> _rewritten = [];
    private readonly List<int[]> _shared = [];
    private readonly Dictionary<int, Item> _emptyTrees = [];
    private long _size;

    public Draft(Grammar basis, TransformContext context)
    {
        Basis = basis;
        Context = context;
        Start = basis.StartIndex;
        _nonterminals = [.. basis.NonterminalDefinitions];
        _rules = [.. new IReadOnlyList<Alternative>?[basis.NonterminalCount]];
        _anchors = [.. Enumerable.Range(0, basis.NonterminalCount)];
    }

    public Grammar Basis { get; }

    public TransformContext Context { get; }

    public int Start { get; set; }

    public int Count => _rules.Count;

    private FreshNames Names => field ??= new FreshNames(Basis);

    public IReadOnlyList<Alternative> this[int nonterminal] => _rules[nonterminal] ??= Array.ConvertAll(Basis.Rules[nonterminal], Alternative.Of);

    public string NameOf(int nonterminal) => _nonterminals[nonterminal].Name;

    /// <summary>Adds a nonterminal, named and listed after <paramref name="parent"/> unless a name is wanted.</summary>
    public int AddNonterminal(int parent, string? wanted = null)
    {
        _nonterminals.Add(new Nonterminal(wanted is null ? Names.After(NameOf(parent)) : Names.Like(wanted), _nonterminals[parent].Position));
        _rules.Add([]);
        _anchors.Add(_anchors[parent]);
        return Count - 1;
    }

    /// <summary>Gives a nonterminal new alternatives, counting them against the limit as they are made.</summary>
    /// <remarks>One that is left with none disappears, with every body that uses it.</remarks>
    public void Replace(int nonterminal, IEnumerable<Alternative> alternatives)
    {
        List<Alternative> list = [];
        foreach (Alternative alternative in alternatives)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            list.Add(alternative);
            if ((_size += alternative.Items.Length) > Limits.GrammarSymbols)
            {
                throw Limits.Exceeded($"The transformed grammar {Prose.Quote(Basis.Name)}", Limits.GrammarSymbols, "symbols");
            }
        }

        _rules[nonterminal] = list;
        _rewritten.Add(nonterminal);
    }

    /// <summary>One mark that stands for a run of marks.</summary>
    public Item Share(IEnumerable<Item> marks)
    {
        _shared.Add([.. marks.Select(mark => mark.Entry)]);
        return new Item(default, Provenance.Call(_shared.Count - 1));
    }

    /// <summary>The mark that takes the place of a nullable nonterminal of the basis when it is left out.</summary>
    public Item EmptyTree(Symbol nullable)
    {
        var pending = new Queue<(int Nonterminal, Item Mark)>();
        Item root = MarkOf(nullable);
        while (pending.Count > 0)
        {
            (int nonterminal, Item mark) = pending.Dequeue();
            Production production = Derivability.Of(Basis).EmptyDerivation(nonterminal);
            int[] entries = [.. production.Right.Select(child => MarkOf(child).Entry), production.Index];
            _shared[Provenance.Call(mark.Entry)] = entries;
        }

        return root;

        Item MarkOf(Symbol symbol)
        {
            if (!_emptyTrees.TryGetValue(symbol.Index, out Item mark))
            {
                _emptyTrees[symbol.Index] = mark = Share([]);
                pending.Enqueue((symbol.Index, mark));
            }

            return mark;
        }
    }

    /// <summary>Tells what was done, followed by the rules as they now stand.</summary>
    public void Narrate(string deed, params IEnumerable<int> nonterminals)
    {
        Context.Narrate?.Invoke(string.Join("\n    ", nonterminals.Where(n => this[n].Count > 0).Select(TextOfRule).Prepend(deed)));

        string TextOfRule(int n) => $"{NameOf(n)} -> {string.Join(" | ", this[n].Select(alternative => TextOf(alternative.Symbols)))}";
    }

    public string TextOf(Symbol[] symbols) => symbols.Length == 0
        ? SymbolNames.Epsilon
        : string.Join(" ", symbols.Select(symbol => symbol.IsTerminal ? Basis.Names.TextOf(symbol) : NameOf(symbol.Index)));

    /// <summary>The basis itself if nothing was changed.</summary>
    /// <param name="dropOrphans">Drops the nonterminals that the rewrite cut off from the start symbol.</param>
    public Grammar ToGrammar(bool dropOrphans = false)
    {
        if (_rewritten.Count == 0)
        {
            return Basis;
        }

        DraftCleanup.DropDeadEnds(this);
        if (dropOrphans)
        {
            DraftCleanup.DropOrphans(this);
        }

        List<ProductionDefinition> productions = [];
        List<int[]> templates = [];
        foreach (int head in Enumerable.Range(0, Count).OrderBy(n => n == Start && Start != Basis.StartIndex ? -1 : _anchors[n]))
        {
            // A rewrite can arrive at one body in two ways. Either way back is a right one.
            HashSet<Symbol[]> seen = new(SequenceComparer<Symbol>.Instance);
            foreach (Alternative alternative in this[head].Where(alternative => !_rewritten.Contains(head) || seen.Add(alternative.Symbols)))
            {
                Production origin = alternative.Origin;
                bool isIntact = origin.Prec is not null && origin.Left == head && alternative.Symbols.SequenceEqual(origin.Right);
                productions.Add(new ProductionDefinition(head, alternative.Symbols, origin.Position, isIntact ? origin.Prec : null));
                templates.Add(Array.ConvertAll(alternative.Items, item => item.Entry));
            }
        }

        return new Grammar(new GrammarDefinition
        {
            Name = Basis.Name,
            Path = Basis.Path,
            Lexicon = Basis.Lexicon,
            Terminals = Basis.TerminalDefinitions,
            Nonterminals = _nonterminals,
            Productions = productions,
            Start = Start,
            Precedence = Basis.Precedence,
            Provenance = new Provenance(Basis.Source, Basis.Provenance, [.. templates], [.. _shared]),
        });
    }
}
