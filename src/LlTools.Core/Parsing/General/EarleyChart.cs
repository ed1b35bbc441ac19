using System.Runtime.CompilerServices;
using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

internal enum ChartPurpose
{
    Verdict,

    /// <summary>Keeps the links, which are the shared forest.</summary>
    Trees,

    /// <summary>Keeps the links, and makes an item for every node, with no jumps.</summary>
    WholeForest,

    /// <summary>The textbook's chart: no lookahead, and every completion written out.</summary>
    Trace,
}

/// <summary>
/// Earley's recogniser. Nullable symbols are stepped over when predicted (Aycock and Horspool), and a chain of
/// completions with only one way to go jumps to its top (Leo), which makes right recursion linear.
/// </summary>
internal sealed class EarleyChart
{
    private const int StepsBetweenChecks = 1 << 15;

    private readonly ChartPurpose _purpose;
    private readonly long _mostSteps;
    private readonly Work _work;
    private readonly Func<int, (int Terminal, long Done, long Total)> _read;
    private readonly Func<TokenContext, int>? _settle;
    private readonly int[] _predictedIn;
    private readonly List<int> _scanning = [];
    private readonly WaitingItems _waiting;

    // Most items have one link, which they hold themselves. The others are chained, the latest first.
    private readonly BlockList<(EarleyLink Link, int Next)> _otherLinks = [];
    private readonly Dictionary<int, int> _latestLinks = [];
    private readonly ItemIndex _advanced = new();
    private (long Done, long Total) _progress;
    private long _steps;

    private EarleyChart(
        DottedRules rules,
        Func<int, (int, long, long)> read,
        ChartPurpose purpose,
        Work work,
        long mostSteps,
        Func<TokenContext, int>? settle = null
    )
    {
        _settle = settle;
        (Rules, _read, _purpose, _work, _mostSteps) = (rules, read, purpose, work, mostSteps);
        _predictedIn = new int[rules.Grammar.NonterminalCount];
        _waiting = new WaitingItems(rules, Items);
        Run();
    }

    public DottedRules Rules { get; }

    public BlockList<EarleyItem> Items { get; } = [];

    /// <summary>Whether some item was reached in more than one way.</summary>
    public bool HasChoices => _otherLinks.Count > 0;

    /// <summary>Where each set starts in <see cref="Items"/>.</summary>
    public BlockList<int> SetStarts { get; } = [];

    /// <summary>The item S′ → S • at the end of input, or null if the input is rejected.</summary>
    public int? Root { get; private set; }

    /// <summary>The index of the token at which the parse stopped.</summary>
    public int Stop { get; private set; }

    public static EarleyChart Parse(
        DottedRules rules,
        TokenList tokens,
        ChartPurpose purpose,
        Work work,
        long mostSteps = Limits.EarleySteps
    ) => new(rules, i => Read(tokens, i), purpose, work, mostSteps, context => tokens.Settle(context));

    public static EarleyChart Parse(DottedRules rules, IReadOnlyList<int> terminals, ChartPurpose purpose, Work work) =>
        new(
            rules,
            i => (i < terminals.Count ? terminals[i] : rules.Given.End, i, terminals.Count),
            purpose,
            work,
            Limits.EarleySteps
        );

    /// <summary>What can come before each of some terminals, for as long as they start a sentence.</summary>
    public static List<TokenContext> ContextsAlong(DottedRules rules, IReadOnlyList<int> terminals, Work work)
    {
        List<TokenContext> contexts = [];
        _ = new EarleyChart(
            rules,
            i => (i < terminals.Count ? ParserStep.Unsettled : rules.Given.End, i, terminals.Count),
            ChartPurpose.Verdict,
            work,
            Limits.EarleySteps,
            context =>
            {
                contexts.Add(context);
                return terminals[contexts.Count - 1];
            }
        );
        return contexts;
    }

    /// <summary>For a second opinion, which is not worth a long wait. Null if it would be one.</summary>
    public static EarleyChart? TryParse(DottedRules rules, TokenList tokens, ChartPurpose purpose, Work work)
    {
        try
        {
            return Parse(rules, tokens, purpose, work, Limits.SecondOpinionSteps);
        }
        catch (GrammarException fault) when (fault.Id == ErrorId.LimitExceeded)
        {
            return null;
        }
    }

    public bool HasSeveralLinks(int item) => _latestLinks.ContainsKey(item);

    /// <summary>The ways to reach an item. The first alone is sure to lead to older items.</summary>
    public List<EarleyLink> LinksOf(int item)
    {
        List<EarleyLink> links = [Items[item].FirstLink];
        for (int index = LatestLink(item); index >= 0; index = _otherLinks[index].Next)
        {
            links.Add(_otherLinks[index].Link);
        }

        return links;
    }

    public int EndOfSet(int set) => set + 1 < SetStarts.Count ? SetStarts[set + 1] : Items.Count;

    /// <summary>The only item that waits for a complete one, if it is complete after that itself.</summary>
    public int? SoleParent(int item) => _waiting.SoleParent(item);

    public SyntaxError Error(TokenList tokens)
    {
        TerminalSet expected = Expected();
        IEnumerable<(Symbol, int)> next =
            from index in Enumerable.Range(SetStarts[Stop], EndOfSet(Stop) - SetStarts[Stop])
            let item = Items[index]
            where (item.Origin < Stop || item.State == 0) && Rules.Next[item.State] is not null
            select (Rules.Next[item.State]!.Value, Rules.Productions[item.State]?.Left ?? -1);
        return new(
            tokens.Input,
            tokens[Stop],
            expected,
            rules: ExpectedRules.Of(Rules.Given)?.Describe(Rules.Grammar, next, expected, Rules.Given)
        );
    }

    /// <summary>The terminals of the given grammar that could have come where the parse stopped.</summary>
    public TerminalSet Expected()
    {
        TerminalSet given = CanCome(Stop);
        if (CouldEnd())
        {
            given.Add(Rules.Given.End);
        }

        return given;
    }

    private static (int Terminal, long Done, long Total) Read(TokenList tokens, int index)
    {
        int terminal = tokens.TerminalAt(index);
        int known = terminal == ParserStep.Unsettled ? index - 1 : index;
        return (terminal, known < 0 ? 0 : tokens[known].Start, tokens.Input.Source.Text.Length);
    }

    // Without the end of input, and numbered as in the given grammar.
    private TerminalSet CanCome(int set)
    {
        var expected = new TerminalSet(Rules.Grammar);
        for (int item = SetStarts[set]; item < EndOfSet(set) && !Rules.Derivability.IsLanguageEmpty; item++)
        {
            if (Rules.Next[Items[item].State] is Symbol next)
            {
                Rules.First.AddTo(expected, next);
            }
        }

        var given = new TerminalSet(Rules.Given);
        foreach (int terminal in expected.Members().Where(terminal => terminal != Rules.Grammar.End))
        {
            given.Add(Rules.GivenTerminals[terminal]);
        }

        return given;
    }

    // With a $ in some body, only a parse of the tokens so far can tell.
    private bool CouldEnd() =>
        Rules.MostEndMarkers == 0
            ? AcceptingItem() is not null
            : new EarleyChart(
                Rules,
                i => i < Stop ? _read(i) : (Rules.Given.End, _progress.Done, _progress.Total),
                ChartPurpose.Verdict,
                _work,
                _mostSteps
            ).Root
                is not null;

    [MethodImpl(Jit.Optimize)]
    private void Run()
    {
        SetStarts.Add(0);
        Items.Add(new EarleyItem(0, 0, EarleyLink.None));
        for (int set = 0, markers = 0; !Rules.Derivability.IsLanguageEmpty; set++)
        {
            (int terminal, _progress.Done, _progress.Total) = _read(set);
            if (terminal == ParserStep.Unsettled)
            {
                terminal = CloseAndSettle(set);
            }
            else
            {
                Close(set, SetStarts[set], Rules.TerminalMap[terminal]);
            }

            _waiting.EndSet();
            bool atEnd = terminal == Rules.Given.End;
            Stop = set - markers;
            Root = atEnd ? AcceptingItem() : null;
            if (Root is not null || _scanning.Count == 0 || (atEnd && markers++ == Rules.MostEndMarkers))
            {
                return;
            }

            _advanced.StartSet(Items.Count);
            SetStarts.Add(Items.Count);
            foreach (int item in _scanning)
            {
                Add(item, EarleyLink.Token);
            }

            _scanning.Clear();
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Close(int set, int from, int lookahead)
    {
        for (int index = from; index < Items.Count; index++)
        {
            EarleyItem item = Items[index];
            switch (Rules.Next[item.State])
            {
                case null when item.Origin < set && item.State != DottedRules.Accepting:
                    Complete(index);
                    break;
                case { IsTerminal: true } terminal when terminal.Index == lookahead:
                    _scanning.Add(index);
                    break;
                case { IsNonterminal: true } nonterminal:
                    Predict(index, nonterminal.Index, set, lookahead);
                    break;
            }
        }
    }

    // Completions alone tell what can come. Once the token is known, the items so far predict and scan for it.
    private int CloseAndSettle(int set)
    {
        Close(set, SetStarts[set], Token.Unknown(Rules.Grammar));
        int terminal = _settle!(ViableTerminals.ContextsOf(Rules.Given).Of(CanCome(set).Words));
        (int lookahead, int closed) = (Rules.TerminalMap[terminal], Items.Count);
        HashSet<int> predicted = [];
        for (int index = SetStarts[set]; index < closed; index++)
        {
            Symbol? next = Rules.Next[Items[index].State];
            if (next == Symbol.Terminal(lookahead))
            {
                _scanning.Add(index);
            }
            else if (
                next is { IsNonterminal: true, Index: int n }
                && _purpose != ChartPurpose.Trace
                && predicted.Add(n)
            )
            {
                AddPredictions(n, set, lookahead);
            }
        }

        Close(set, closed, lookahead);
        return terminal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPredictions(int nonterminal, int set, int lookahead)
    {
        foreach (int state in Rules.Predict(nonterminal, _purpose == ChartPurpose.Trace ? null : lookahead))
        {
            Step();
            Items.Add(new EarleyItem(state, set, EarleyLink.None));
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Predict(int item, int nonterminal, int set, int lookahead)
    {
        _waiting.Add(nonterminal, item);
        if (_predictedIn[nonterminal] <= set)
        {
            _predictedIn[nonterminal] = set + 1;
            AddPredictions(nonterminal, set, lookahead);
        }

        if (Rules.Derivability.IsNullable(nonterminal))
        {
            Advance(item, EarleyLink.Vanished);
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Complete(int item)
    {
        (int from, int to) = _waiting.For(item);
        if (
            _purpose is ChartPurpose.Verdict or ChartPurpose.Trees
            && _waiting.Topmost((from, to)) is int top and not WaitingItems.None
        )
        {
            Advance(top, item);
            return;
        }

        for (; from < to; from++)
        {
            Advance(_waiting[from], item);
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Advance(int previous, int child)
    {
        int known = _advanced.FindOrAdd(Items[previous].State + 1, Items[previous].Origin, Items.Count);
        if (known == ItemIndex.None)
        {
            Add(previous, child);
            return;
        }

        Step();
        if (_purpose is ChartPurpose.Trees or ChartPurpose.WholeForest)
        {
            _otherLinks.Add((new EarleyLink(previous, child), LatestLink(known)));
            _latestLinks[known] = _otherLinks.Count - 1;
        }
    }

    private int LatestLink(int item) => _latestLinks.TryGetValue(item, out int index) ? index : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int previous, int child)
    {
        Step();
        ref EarleyItem before = ref Items[previous];
        Items.Add(new EarleyItem(before.State + 1, before.Origin, new EarleyLink(previous, child)));
    }

    private int? AcceptingItem() =>
        _advanced.Find(DottedRules.Accepting, 0) is int item and not ItemIndex.None ? item : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step()
    {
        if (++_steps % StepsBetweenChecks == 0 || _steps > _mostSteps)
        {
            Check();
        }
    }

    private void Check()
    {
        _work.Reached(_progress.Done, _progress.Total);
        if (_steps > _mostSteps)
        {
            throw Limits.Exceeded(
                "The Earley parse",
                _mostSteps,
                "steps",
                "An ambiguous grammar takes cubic time: declare precedence, or try Invoke-PredictiveParse -Adaptive."
            );
        }
    }
}
