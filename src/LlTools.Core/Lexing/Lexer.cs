using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// A grammar's token rules, compiled. One DFA serves them all, with a start state for each set that can compete.
/// </summary>
internal sealed class Lexer
{
    private const int MostCellsOfOneTable = 4_000_000;
    private const int MostCellsOfAllTables = 12_000_000;
    private const int MostStartsKept = 10_000;

    private readonly Dictionary<string, int> _modes;
    private readonly (ModeAction Action, int Mode)[][] _changes;
    private readonly int[][] _rulesByMode;
    private readonly object?[] _starts;
    private readonly Dictionary<Subset, LexerStart> _startsBySubset = [];
    private int _tableCells;

    internal Lexer(Grammar grammar, CancellationToken cancellation, int capacity = LazyDfa.UsualCapacity)
    {
        Grammar = grammar;
        Rules = TokenRules.Of(grammar);
        Dfa = new LazyDfa(Rules, cancellation, capacity);
        _modes = grammar
            .Lexicon.Modes.Select((name, index) => (name, index))
            .ToDictionary(mode => mode.name, mode => mode.index);
        _changes = [.. Rules.Select(rule => (rule.Source?.Changes ?? []).Select(Numbered).ToArray())];
        ILookup<string, int> byMode = Enumerable.Range(0, Rules.Count).ToLookup(rule => Rules[rule].Mode);
        _rulesByMode = [.. grammar.Lexicon.Modes.Select(mode => byMode[mode].ToArray())];
        _starts = new object?[ModeCount];
        Results = [.. Rules.Select(rule => rule.Result)];
        HasActions = [.. Rules.Select(rule => rule.Source is { IsMore: true } or { Changes.Count: > 0 })];
        Offside = grammar.Lexicon.Offside is OffsideRule offside ? new OffsideTokens(grammar, offside) : null;

        (ModeAction, int) Numbered(ModeChange change) =>
            (change.Action, change.Action == ModeAction.Pop ? 0 : _modes[change.Mode]);
    }

    public Grammar Grammar { get; }

    public IReadOnlyList<TokenRule> Rules { get; }

    public LazyDfa Dfa { get; }

    /// <summary>By rule, what it yields.</summary>
    public int[] Results { get; }

    /// <summary>By rule, whether it changes the mode or keeps its text for the next match.</summary>
    public bool[] HasActions { get; }

    public OffsideTokens? Offside { get; }

    public int ModeCount => _rulesByMode.Length;

    public static Lexer Of(Grammar grammar, CancellationToken cancellation) =>
        grammar.Cached(g => new Lexer(g, cancellation));

    public int ModeOf(int rule) => _modes[Rules[rule].Mode];

    public int ResultOf(int rule) => rule == DfaState.None ? DfaState.None : Results[rule];

    /// <summary>
    /// Where a match starts in a mode. In a context, only its terminals compete with what is skipped.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LexerStart Start(int mode, TokenContext? context) =>
        (context is null ? _starts : context.Starts)?[mode] as LexerStart ?? AddStart(mode, context);

    /// <summary>The state in which all the rules of a mode compete.</summary>
    public DfaState StartOf(int mode) => Start(mode, null).State;

    /// <summary>Null once the tables have taken all their room.</summary>
    public RunningTable? NewTable(DfaState start, CancellationToken cancellation)
    {
        if (_tableCells > MostCellsOfAllTables)
        {
            return null;
        }

        var table = new RunningTable(this, start, MostCellsOfOneTable, cancellation);
        Interlocked.Add(ref _tableCells, table.Moves.Length);
        return table;
    }

    /// <summary>The modes after a rule has matched, or null if it pops where nothing was pushed.</summary>
    public ModeStack? After(int rule, ModeStack modes)
    {
        foreach ((ModeAction action, int mode) in _changes[rule])
        {
            if (action == ModeAction.Pop && modes.Below is null)
            {
                return null;
            }

            modes =
                action == ModeAction.Pop
                    ? modes.Below!
                    : new ModeStack(mode, action == ModeAction.Push ? modes : modes.Below);
        }

        return modes;
    }

    private LexerStart AddStart(int mode, TokenContext? context)
    {
        DfaState state = Dfa.Start(Array.FindAll(_rulesByMode[mode], Competes));
        LexerStart? start;
        lock (_startsBySubset)
        {
            if (!_startsBySubset.TryGetValue(state.Subset, out start))
            {
                start = new LexerStart(this, state);
                if (_startsBySubset.Count < MostStartsKept)
                {
                    _startsBySubset[state.Subset] = start;
                }
            }
        }

        object?[] starts = context is null ? _starts : context.Starts ??= new object?[ModeCount];
        Volatile.Write(ref starts[mode], start);
        return start;

        // A line break may be skipped anywhere, so it always competes.
        bool Competes(int rule) =>
            context is null
            || Results[rule] == Token.Skip
            || Results[rule] == Offside?.Newline
            || context.Has(Results[rule]);
    }
}
